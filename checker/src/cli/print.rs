//! The verdict, as text or as JSON.

use serde_json::json;
use std::collections::BTreeSet;
use std::fmt::Display;
use surdcheck::{Assumption, Report, Result, Statement};

/// Text with its control and invisible characters escaped, since it may come from a file.
pub fn safe(text: impl Display) -> String {
    let escape = |c: char| {
        if "\"'\\".contains(c) { c.to_string() } else { c.escape_debug().to_string() }
    };
    text.to_string().chars().map(escape).collect()
}

fn all_safe(items: impl IntoIterator<Item = impl Display>) -> Vec<String> {
    items.into_iter().map(safe).collect()
}

/// A heading and its lines, or nothing if there are no lines.
fn section(heading: &str, lines: Vec<String>) -> String {
    if lines.is_empty() {
        String::new()
    } else {
        format!("{heading}:\n  {}\n\n", lines.join("\n  "))
    }
}

/// The report for a person.
pub fn text(report: &Report, ignored: &BTreeSet<String>) -> String {
    let statements = |complete: bool| {
        let chosen = report.statements.iter().filter(|s| s.complete == complete);
        chosen.flat_map(|s| [safe(&s.file), format!("  {}", safe(&s.text))]).collect()
    };
    let (mut lemmas, mut assumed) = (Vec::new(), Vec::new());
    for assumption in report.assumptions() {
        match assumption {
            Assumption::Lemma(n) => lemmas.push(n.to_string()),
            other => assumed.push(safe(other)),
        }
    }
    if !lemmas.is_empty() {
        let plural = if lemmas.len() > 1 { "s" } else { "" };
        assumed.insert(0, format!("Lemma{plural} {} of docs/proof.md", lemmas.join(", ")));
    }
    let count = report.statements.len();
    let open = report.statements.iter().filter(|s| !s.complete).count();
    let verdict = match count {
        _ if !report.is_verified() => {
            format!(
                "Partial: nothing failed, but {open} of {count} statements were not fully checked.\n"
            )
        }
        1 => "Verified: 1 certificate.\n".into(),
        _ => format!("Verified: {count} certificates.\n"),
    };
    [
        section("Proved", statements(true)),
        section("Claimed, but NOT fully checked", statements(false)),
        section("Assumed", assumed),
        section("Skipped", all_safe(&report.skipped)),
        section("Ignored, as not certificates", all_safe(ignored)),
        verdict,
    ]
    .concat()
}

/// The outcome for a program.
pub fn json(verdict: &str, outcome: &Result<Report>, ignored: &BTreeSet<String>) -> String {
    let statement = |s: &Statement| {
        json!({
            "file": safe(&s.file), "kind": s.kind, "digest": s.digest.to_string(),
            "statement": safe(&s.text), "complete": s.complete, "assumes": all_safe(&s.assumes),
        })
    };
    let error = outcome.as_ref().err().map(|fault| {
        json!({
            "file": fault.file.as_ref().map(safe), "record": fault.record.as_ref().map(safe),
            "condition": fault.condition, "message": safe(&fault.message),
        })
    });
    let report = || outcome.iter();
    let object = json!({
        "verdict": verdict,
        "statements": report().flat_map(|r| &r.statements).map(statement).collect::<Vec<_>>(),
        "assumptions": all_safe(report().flat_map(Report::assumptions)),
        "skipped": all_safe(report().flat_map(|r| &r.skipped)),
        "ignored": all_safe(ignored),
        "error": error,
    });
    format!("{object:#}\n")
}
