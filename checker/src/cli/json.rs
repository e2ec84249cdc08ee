//! The verdict for a program.

use super::expect::Agreement;
use super::run::Outcome;
use crate::kernel::print::safe;
use crate::lists::line::Line;
use crate::lists::list::{List, Member};
use crate::lists::problem::Letters;
use crate::run::report::Verdict;
use crate::{Fault, Statement};
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::fmt::Display;
use std::io::{self, Write};

/// Writes the one object of `--json`.
pub fn write(
    out: &mut dyn Write,
    word: &str,
    outcome: &Outcome,
    ignored: &BTreeSet<String>,
) -> io::Result<()> {
    let success = outcome.as_ref().ok();
    let verdict = success.map(|success| &success.verdict);
    let report = verdict.map(|verdict| &verdict.report);
    let failure = outcome.as_ref().err();
    let faults = failure.map_or(&[][..], |failure| &failure.faults);
    let unchecked = failure.map_or(0, |failure| failure.unsupported + failure.slow);

    let mut writer = serde_json::Serializer::pretty(&mut *out);
    let mut object = writer.serialize_map(None)?;
    object
        .serialize_entry("assumptions", &all_safe(report.iter().flat_map(|r| r.assumptions())))?;
    object.serialize_entry("error", &faults.first().map(error))?;
    object.serialize_entry("errors", &Vec::from_iter(faults.iter().map(error)))?;
    object.serialize_entry("fingerprint", &report.map(|r| r.fingerprint().to_string()))?;
    object.serialize_entry("ignored", &all_safe(ignored))?;
    object.serialize_entry("skipped", &all_safe(report.iter().flat_map(|r| &r.skipped)))?;
    object.serialize_entry("statements", &Statements(verdict))?;
    object.serialize_entry("table", &success.and_then(|s| s.table.as_ref()).map(table))?;
    object.serialize_entry("unchecked", &unchecked)?;
    object.serialize_entry("verdict", word)?;
    object.end()?;
    writeln!(out)
}

/// Each statement is built only when it is written, since there may be a million.
struct Statements<'a>(Option<&'a Verdict>);

impl Serialize for Statements<'_> {
    fn serialize<S: Serializer>(&self, writer: S) -> Result<S::Ok, S::Error> {
        let entries = self.0.into_iter().flat_map(Verdict::entries);
        writer.collect_seq(entries.map(|(own, list)| statement(own, list)))
    }
}

fn all_safe(items: impl IntoIterator<Item = impl Display>) -> Vec<String> {
    items.into_iter().map(safe).collect()
}

fn statement(statement: &Statement, list: Option<&List>) -> Value {
    let mut object = json!({
        "file": safe(&statement.file),
        "kind": statement.kind,
        "digest": statement.digest.to_string(),
        "statement": safe(&statement.text),
        "complete": statement.complete,
        "assumes": all_safe(&statement.assumes),
    });
    if let Some(list) = list {
        let Letters(letters) = list.problem.letters();
        object["problem"] = json!(list.problem.to_string());
        object["letters"] = json!(letters);
        object["status"] = json!(list.status());
        object["count"] = json!(list.count());
        object["solutions"] = list.members.iter().map(solution).collect();
        object["lines"] = list.lines.iter().map(line).collect();
        object["y_limit"] = json!(list.limit.as_ref().map(ToString::to_string));
    }
    object
}

fn solution(member: &Member) -> Value {
    let [x, y] = &member.point;
    let mut object = json!({"x": x.to_string(), "y": y.to_string()});
    if let Some(value) = &member.value {
        object["value"] = json!(value.to_string());
    }
    object
}

fn line(line: &Line) -> Value {
    json!({
        "factor": all_safe(&line.factor.0),
        "equals": line.equals.to_string(),
        "value": line.value.to_string(),
    })
}

fn table(agreement: &Agreement) -> Value {
    json!({
        "file": safe(&agreement.file),
        "agree": agreement.agree,
        "refused": agreement.refused,
        "checked_columns": agreement.checked_columns,
        "unchecked_columns": all_safe(&agreement.unchecked_columns),
        "lists_without_row": agreement.lists_without_row,
    })
}

fn error(fault: &Fault) -> Value {
    json!({
        "file": fault.file.as_ref().map(safe),
        "record": fault.record.as_ref().map(safe),
        "condition": fault.condition,
        "message": safe(&fault.message),
    })
}
