//! From the command line to the exit code.

use super::arguments::{self, Check, Request};
use super::expect::{Agreement, Table};
use super::progress::Progress;
use super::{csv, json, text};
use crate::kernel::print::{fail, finish};
use crate::run::load::{Hold, load_all};
use crate::run::report::{Failure, Verdict};
use crate::run::schedule::SECOND;
use crate::run::verify::verify_all;
use std::collections::BTreeSet;
use std::io::{Write, stderr};
use std::process::ExitCode;

const NAME: &str = "surdcheck";
/// After a fault, a certificate that would take longer than this is checked only with `--all`.
const PATIENCE: u128 = 10 * SECOND;

/// All that there is to print if nothing failed.
pub struct Success {
    pub verdict: Verdict,
    /// How the table of `--expect` agrees with the lists.
    pub table: Option<Agreement>,
}

pub type Outcome = Result<Success, Failure>;

/// The `main` of `surdcheck`.
pub fn run_command() -> ExitCode {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    let as_json = words.iter().take_while(|word| *word != "--").any(|word| word == "--json");
    let word_count = words.len();
    let mut ignored = BTreeSet::new();
    let (outcome, request) = match arguments::parse(words) {
        Ok(Request::Show { text, words }) => {
            // Beside a path, help must not pass for a verdict on it.
            let code = if words == word_count { 0 } else { 2 };
            return finish(NAME, code, |out| out.write_all(text.as_bytes()));
        }
        Ok(Request::Check(request)) => (check(&request, &mut ignored), request),
        Err(fault) => (Err(fault.into()), Check::default()),
    };
    let (word, code) = match &outcome {
        Ok(success) if success.verdict.report.is_verified() => ("verified", 0),
        Ok(_) => ("partial", 3),
        Err(failure) if failure.first().is_refusal() => ("refused", 2),
        Err(_) => ("failed", 1),
    };
    match &outcome {
        _ if as_json => finish(NAME, code, |out| json::write(out, word, &outcome, &ignored)),
        Ok(success) if request.csv => finish(NAME, code, |out| {
            csv::write(out, &success.verdict)?;
            out.flush()?;
            let _ = stderr().write_all(text::after_table(success, &ignored).as_bytes());
            Ok(())
        }),
        Ok(success) => finish(NAME, code, |out| text::write(out, success, &ignored, request.all)),
        Err(failure) => {
            for fault in &failure.faults {
                fail(NAME, fault);
            }
            for note in text::notes(failure) {
                let _ = writeln!(stderr(), "{NAME}: {note}");
            }
            ExitCode::from(code)
        }
    }
}

fn check(request: &Check, ignored: &mut BTreeSet<String>) -> Outcome {
    let Check { paths, options, all, expect, .. } = request;
    // A table that cannot be read is refused before any long work.
    let table = expect.as_deref().map(Table::read).transpose()?;
    let progress = Progress::new();
    let (loaded, faults) = load_all(paths, options.threads, Hold::Fewest)?;
    *ignored = loaded.ignored;
    let patience = if *all { u128::MAX } else { PATIENCE };
    let show = |work, total| progress.add(work, total);
    let verdict = verify_all(&loaded.certificates, faults, options, patience, show)?;
    let table = table.map(|table| table.compare(&verdict)).transpose()?;
    Ok(Success { verdict, table })
}
