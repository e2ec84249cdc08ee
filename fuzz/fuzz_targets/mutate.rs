//! Most changes to bytes would not get past the parser. So most changes here replace a number, or
//! take a record out of its list.

use libfuzzer_sys::fuzzer_mutate;
use serde_json::Value;

/// Values at the edges of the fields' bounds.
const EDGES: &str = "0 1 2 3 9 10 32 64 72 100 999 1000 2001 3000 10000 100000 1000000 4294967296 \
    -1 -1000000000 1000000000 100000000000000 1000000000000000 -1000000000000000 \
    9223372036854775808 18446744073709551616 100000000000000000000 1000000000000000000000000 \
    340282366920938463463374607431768211456 0.01 0.5 0.9 0.999 1e-30 1e-100000 1e100000";

/// Changes `data[..size]`, and returns the new size.
pub fn mutate(data: &mut [u8], size: usize, max_size: usize, seed: usize) -> usize {
    let changed = match seed % 8 {
        0 => None,
        1 => without_record(&data[..size], seed / 8),
        sort => with_number(&data[..size], seed / 8, |old| match (sort, old.parse::<i64>()) {
            (2, Ok(n)) => n.saturating_add(1).to_string(),
            (3, Ok(n)) => n.saturating_sub(1).to_string(),
            (4, _) if seed >> 28 == 0 => "9".repeat(100),
            _ => pick(&Vec::from_iter(EDGES.split(' ')), seed >> 16).unwrap().into(),
        }),
    };
    let Some(changed) = changed else { return fuzzer_mutate(data, size, max_size) };
    let size = changed.len().min(max_size);
    data[..size].copy_from_slice(&changed[..size]);
    size
}

fn pick<T: Clone>(items: &[T], seed: usize) -> Option<T> {
    items.get(seed.checked_rem(items.len())?).cloned()
}

fn with_number(text: &[u8], seed: usize, change: impl Fn(&str) -> String) -> Option<Vec<u8>> {
    let in_number = |c: &u8| c.is_ascii_digit() || b".e-".contains(c);
    let starts_number = |c: u8| c.is_ascii_digit() || c == b'-';
    let opens = |&i: &usize| b" :[,\"".contains(&text[i - 1]) && starts_number(text[i]);
    let start = pick(&Vec::from_iter((1..text.len()).filter(opens)), seed)?;
    let end = start + text[start..].iter().take_while(|c| in_number(c)).count();
    let new = change(str::from_utf8(&text[start..end]).ok()?);
    Some([&text[..start], new.as_bytes(), &text[end..]].concat())
}

fn without_record(text: &[u8], seed: usize) -> Option<Vec<u8>> {
    let mut certificate: Value = serde_json::from_slice(text).ok()?;
    let mut records = Vec::new();
    find_records(&certificate, "", &mut records);
    let (list, place) = pick(&records, seed)?;
    certificate.pointer_mut(&list)?.as_array_mut()?.remove(place);
    Some(certificate.to_string().into())
}

/// Adds the pointer to the list, and the place in it, of each object that stands in a list.
fn find_records(value: &Value, pointer: &str, records: &mut Vec<(String, usize)>) {
    for (key, field) in value.as_object().into_iter().flatten() {
        find_records(field, &format!("{pointer}/{key}"), records);
    }
    for (i, item) in value.as_array().into_iter().flatten().enumerate() {
        if item.is_object() {
            records.push((pointer.into(), i));
            find_records(item, &format!("{pointer}/{i}"), records);
        }
    }
}
