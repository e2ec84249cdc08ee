//! From the command line to the exit code.

use super::arguments::{self, Request};
use super::{json::json, progress::Progress, text::text};
use crate::kernel::print::{fail, finish};
use std::collections::BTreeSet;
use std::process::ExitCode;

const NAME: &str = "surdcheck";

/// The `main` of `surdcheck`.
pub fn run_command() -> ExitCode {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    let as_json = words.iter().take_while(|word| *word != "--").any(|word| word == "--json");
    // Beside a path, help must not pass for a verdict on it.
    let code_for_help = if words.len() == 1 { 0 } else { 2 };
    let mut ignored = BTreeSet::new();
    let outcome = match arguments::parse(words) {
        Ok(Request::Show(text)) => return finish(NAME, code_for_help, |out| write!(out, "{text}")),
        Ok(Request::Check(paths, options)) => crate::load(&paths).and_then(|loaded| {
            ignored = loaded.ignored;
            let progress = Progress::new();
            crate::verify(&loaded.certificates, &options, |work, total| progress.add(work, total))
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
        _ if as_json => {
            finish(NAME, code, |out| write!(out, "{}", json(verdict, &outcome, &ignored)))
        }
        Ok(report) => finish(NAME, code, |out| write!(out, "{}", text(report, &ignored))),
        Err(fault) => fail(NAME, fault),
    }
}
