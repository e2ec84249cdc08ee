//! The `surdcheck` command.

mod cli;

use cli::arguments::{self, Request};
use cli::{print, progress::Progress};
use std::collections::BTreeSet;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    let json = words.iter().take_while(|word| *word != "--").any(|word| word == "--json");
    // Among other words, `-V` may be a file that the shell has listed. It must not pass for a verdict.
    let code_for_help = if words.len() == 1 { 0 } else { 2 };
    let mut ignored = BTreeSet::new();
    let outcome = match arguments::parse(words) {
        Ok(Request::Show(text)) => return finish(text, code_for_help),
        Ok(Request::Check(paths, options)) => surdcheck::load(&paths).and_then(|loaded| {
            ignored = loaded.ignored;
            let progress = Progress::new();
            surdcheck::verify(&loaded.certificates, &options, |work, total| {
                progress.add(work, total)
            })
        }),
        Err(fault) => Err(fault),
    };
    let (verdict, code) = match &outcome {
        Ok(report) if report.is_verified() => ("verified", 0),
        Ok(_) => ("partial", 3),
        Err(fault) if fault.is_refusal() => ("refused", 2),
        Err(_) => ("failed", 1),
    };
    match &outcome {
        _ if json => finish(&print::json(verdict, &outcome, &ignored), code),
        Ok(report) => finish(&print::text(report, &ignored), code),
        Err(fault) => {
            let _ = writeln!(std::io::stderr(), "surdcheck: {verdict}: {}", print::safe(fault));
            ExitCode::from(code)
        }
    }
}

/// Prints the result. A reader that has closed the pipe does not change the exit code.
fn finish(text: &str, code: u8) -> ExitCode {
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            let _ = writeln!(std::io::stderr(), "surdcheck: cannot write the result: {error}");
            ExitCode::from(2)
        }
        _ => ExitCode::from(code),
    }
}
