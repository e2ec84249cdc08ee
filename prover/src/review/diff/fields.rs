//! How the fields of two certificates of one kind differ, with long lists summed up.

use crate::data::AnyCertificate;
use crate::prose::words::{grouped, span};
use serde_json::Value;
use std::collections::{HashMap, HashSet};

/// The lists whose records are compared one by one.
const RECORDS: &str =
    "segments blocks pieces solutions points lines factors forms characters slices rows walked";
/// A longer value is not printed.
const LONGEST_SHOWN: usize = 300;

/// The fields, with null for each digest and without those in lists. Their changes are followed to their cause.
fn unlinked(certificate: &AnyCertificate) -> Value {
    fn strip(value: &mut Value, is_link: &impl Fn(&Value) -> bool) {
        match value {
            Value::Array(items) => items.retain(|it| !is_link(it)),
            Value::Object(fields) => fields.values_mut().for_each(|it| strip(it, is_link)),
            _ if is_link(value) => *value = Value::Null,
            _ => {}
        }
    }
    let links: HashSet<_> =
        certificate.claim().rests_on().iter().map(|it| it.to_string()).collect();
    let mut fields = serde_json::to_value(certificate).unwrap_or_default();
    strip(&mut fields, &|value| value.as_str().is_some_and(|text| links.contains(text)));
    fields
}

/// A sentence for each field that differs. If `restated`, those that the statement shows are passed over.
pub fn differences(old: &AnyCertificate, new: &AnyCertificate, restated: bool) -> Vec<String> {
    if old.kind() != new.kind() {
        return vec![format!(
            "it is now of the kind {}, and was of the kind {}",
            new.kind(),
            old.kind()
        )];
    }
    let ([before, after], unstated) = ([old, new].map(unlinked), new.profile().unstated);
    let difference = |(field, now): (&String, &Value)| {
        let is_stated = !now.is_array() && !unstated.contains(&field.as_str());
        (before[field] != *now && !(restated && is_stated))
            .then(|| change(field, &before[field], now))
    };
    after.as_object().into_iter().flatten().filter_map(difference).collect()
}

fn change(field: &str, was: &Value, now: &Value) -> String {
    let shown = [was, now].map(bare);
    match (was, now) {
        (Value::Array(was), Value::Array(now)) if RECORDS.split(' ').any(|it| it == field) => {
            records(field, was, now)
        }
        _ if was["method"] != now["method"] => {
            format!("{field}: the method {} -> {}", bare(&was["method"]), bare(&now["method"]))
        }
        _ if shown.iter().all(|it| it.len() <= LONGEST_SHOWN) => {
            format!("{field}: {} -> {}", shown[0], shown[1])
        }
        (Value::Object(_), Value::Object(fields)) => {
            let differing = fields.keys().filter(|&name| was[name] != now[name]);
            format!("{field} differs, in {}", Vec::from_iter(differing.cloned()).join(", "))
        }
        _ => format!("{field} differs"),
    }
}

fn bare(value: &Value) -> String {
    value.to_string().replace('"', "")
}

/// Where a record lies. Records in the same place are compared with each other.
fn place(list: &str, index: usize, record: &Value) -> String {
    let field = |name: &str| bare(&record[name]);
    match list {
        "segments" => {
            span(record["from"].as_u64().unwrap_or(0), record["to"].as_u64().unwrap_or(0))
        }
        "blocks" => format!("a_{} to a_{}", field("from"), field("to")),
        "pieces" => format!("r = {}", field("from")),
        "factors" | "forms" => field("form"),
        "solutions" | "points" => format!("({},{})", field("x"), field("y")),
        "characters" => format!("conductor {}", field("conductor")),
        "slices" => format!("slice {}", index + 1),
        "rows" if record["r"].is_null() => format!("n = {}", field("n")),
        "rows" => format!("r = {}", field("r")),
        _ => bare(record),
    }
}

fn records(list: &str, old: &[Value], new: &[Value]) -> String {
    let [old, new] = [old, new].map(|side| {
        side.iter().enumerate().map(|(index, it)| (place(list, index, it), it)).collect::<Vec<_>>()
    });
    let before: HashMap<_, _> = old.iter().map(|(place, it)| (place, *it)).collect();
    let after: HashSet<_> = new.iter().map(|(place, _)| place).collect();
    let noun = if list == "walked" { "walked segments" } else { list };
    let summary = |found: &[&(String, &Value)], of: usize, verbs: [&str; 2]| {
        let (count, of) = (grouped(found.len()), grouped(of));
        match found {
            [] => None,
            [only] => Some(format!("1 of {of} {noun} {}, at {}", verbs[0], only.0)),
            [first, .., last] => Some(format!(
                "{count} of {of} {noun} {}, first at {}, last at {}",
                verbs[1], first.0, last.0
            )),
        }
    };
    let changed: Vec<_> =
        new.iter().filter(|(place, it)| before.get(place).is_some_and(|was| was != it)).collect();
    let added: Vec<_> = new.iter().filter(|(place, _)| !before.contains_key(place)).collect();
    let removed: Vec<_> = old.iter().filter(|(place, _)| !after.contains(place)).collect();
    let fields =
        changed.first().and_then(|(_, it)| it.as_object()).into_iter().flat_map(|it| it.keys());
    let differs =
        |field: &&str| changed.iter().any(|(place, it)| before[place][field] != it[field]);
    let fields: Vec<_> = fields.map(String::as_str).filter(differs).collect();
    let parts = [
        summary(&changed, new.len(), ["differs", "differ"])
            .map(|text| format!("{text}, in {}", fields.join(", "))),
        summary(&added, new.len(), ["is new", "are new"]),
        summary(&removed, old.len(), ["is gone", "are gone"]),
    ];
    match parts.into_iter().flatten().collect::<Vec<_>>() {
        parts if parts.is_empty() => format!("the {noun} are reordered or repeated"),
        parts => parts.join("; "),
    }
}
