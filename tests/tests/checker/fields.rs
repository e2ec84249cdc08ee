//! Changes every field of a small certificate of each kind in turn.

use crate::check::{check, statement};
use rug::Integer;
use serde_json::{Value, json};
use surdcert_tests::cases::put;
use surdcert_tests::set::{Set, fixture, names};
use surdcert_tests::snapshot;

/// The fixtures that only serve others, and are too slow to check hundreds of times.
const LARGE: [&str; 6] = [
    "binary-sublattices",
    "denominators-long",
    "elliptic-ends",
    "elliptic-quartic",
    "fraction-long",
    "theta-far",
];

/// Those that have the fields of another, and would only repeat its part of the snapshot.
const ALIKE: [&str; 6] =
    ["baker", "baker-empty", "baker-long3", "baker-long4", "baker-long5", "baker-tree"];

/// Fields that are no part of a claim, and of which a statement gives only totals or methods.
const EVIDENCE: [&str; 7] =
    ["/slices/", "/factors/", "/proof/", "/scale", "/roots/", "/trials", "/forms/"];

const WORDS: [&[&str]; 7] = [
    &["fine", "ratio"],
    &["at_most", "equals"],
    &["sqrt", "linear"],
    &["theta", "psi"],
    &["at", "before"],
    &["above", "below"],
    &["0", "1", "3/2"],
];

/// Other strings of the same sort: words, links, digests, bigs or decimals.
fn neighbours(text: &str) -> Vec<String> {
    let groups = WORDS.iter().filter(|group| group.contains(&text));
    let mut found: Vec<_> = groups.flat_map(|group| *group).map(|&word| word.into()).collect();
    if let Some(name) = text.strip_prefix('@') {
        let kind = name.split('-').next().unwrap();
        found.extend(names().filter(|other| other.starts_with(kind)).map(|n| format!("@{n}")));
    } else if text.len() == 64 {
        found.push(text.chars().rev().collect());
    } else if let Ok(n) = text.parse::<Integer>() {
        found.extend([n.clone() - 1u8, n.clone() + 1u8, -n].map(|n| n.to_string()));
    } else {
        // The last digit, one up and one down.
        let end = text.find('e').unwrap_or(text.len()).max(1);
        let digits = text[end - 1..end].parse::<u8>().into_iter().flat_map(|d| [d + 9, d + 1]);
        found.extend(digits.map(|d| format!("{}{}{}", &text[..end - 1], d % 10, &text[end..])));
    }
    found.sort();
    found.dedup();
    found
}

/// The changes to a value and to all within it, as pointers and new values. `None` removes.
pub fn changes(pointer: &str, value: &Value) -> Vec<(String, Option<Value>)> {
    let (mut inner, mut others) = (Vec::new(), vec![Value::Null]);
    match value {
        Value::Null => others.extend([json!(1), json!("1")]),
        Value::Bool(flag) => others.push(json!(!flag)),
        Value::Number(n) => {
            others.extend([-1, 1, 1 << 32].map(|step| json!(n.as_i64().unwrap() + step)));
        }
        Value::String(text) => others.extend(neighbours(text).into_iter().map(Value::from)),
        Value::Array(items) => {
            others.extend([json!([]), items.iter().rev().cloned().collect()]);
            others.push(items.iter().chain(items.last()).cloned().collect());
            for (i, item) in items.iter().enumerate() {
                inner.extend(changes(&format!("{pointer}/{i}"), item));
            }
        }
        Value::Object(fields) => {
            inner.push((format!("{pointer}/extra"), Some(json!(0))));
            for (key, field) in fields {
                inner.extend(changes(&format!("{pointer}/{key}"), field));
            }
        }
    }
    if !pointer.is_empty() {
        let others = others.into_iter().filter(|other| other != value).map(Some);
        inner.extend(others.chain([None]).map(|new| (pointer.into(), new)));
    }
    inner
}

pub fn small_fixtures() -> impl Iterator<Item = &'static str> {
    names().filter(|name| !LARGE.contains(name) && !ALIKE.contains(name))
}

/// The snapshot lists the changes that are accepted. Each must be a true claim.
#[test]
fn each_change_is_rejected_or_shows_in_what_is_printed() {
    let printed = |report: &surdcheck::Report, name: &str| {
        let own = statement(report, name).to_owned();
        let others = report.statements.iter().filter(|s| s.file != name).map(|s| s.text.clone());
        (own, others.collect::<Vec<_>>())
    };
    let mut text = String::new();
    for name in small_fixtures() {
        let before = printed(&check(Set::default().inputs(name)).unwrap(), name);
        let changes = changes("", fixture(name));
        text += &format!("{name}: of {} changes, these hold\n", changes.len());
        for (pointer, new) in changes {
            let mut set = Set::default();
            put(set.edit(name), &pointer, new.clone());
            let Ok(report) = check(set.inputs(name)) else { continue };
            let new = new.map_or("removed".into(), |new| new.to_string());
            let after = printed(&report, name);
            // Another certificate to rest on shows in the statements that come before.
            let shows =
                if new.starts_with("\"@") { after.1 != before.1 } else { after.0 != before.0 };
            let shows = shows || EVIDENCE.iter().any(|field| pointer.starts_with(field));
            assert!(shows, "{name}{pointer} {new} is accepted and does not show");
            text += &format!("    {pointer} {new}\n");
        }
    }
    snapshot!("fields", text);
}
