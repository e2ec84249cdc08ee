//! The top-level `format` and `kind` of any JSON, however loose. No claim is read this way.

use crate::kernel;
use serde::de::IgnoredAny;

/// What a file says that it is. Either key may be repeated.
#[derive(Default)]
pub struct Heading {
    /// Each `format`: `None` if it is not an int.
    pub formats: Vec<Option<i64>>,
    /// Each `kind` that is a string.
    pub kinds: Vec<String>,
}

impl Heading {
    /// `None` if the JSON is not well formed.
    pub fn read(bytes: &[u8]) -> Option<Heading> {
        let (text, mut heading) = (kernel::text(bytes).ok()?, Heading::default());
        serde_json::from_str::<IgnoredAny>(text).ok()?;
        // The text is well formed, so an object is keys and values in turn up to its last brace.
        let mut rest = text.trim_ascii().strip_prefix('{').unwrap_or("}");
        while rest.trim_ascii_start() != "}" {
            let (key, value) = (take(&mut rest)?, take(&mut rest)?);
            match string(key).as_deref() {
                Some("format") => heading.formats.push(value.parse().ok()),
                Some("kind") => heading.kinds.extend(string(value)),
                _ => {}
            }
        }
        Some(heading)
    }
}

/// Cuts off the text of the next key or value, without building it.
fn take<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let text = rest.trim_start_matches([' ', '\t', '\r', '\n', ':', ',']);
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>();
    values.next()?.ok()?;
    let (value, after) = text.split_at_checked(values.byte_offset())?;
    *rest = after;
    Some(value)
}

/// The string that this JSON spells, if any. The first test saves the cost of an error.
fn string(value: &str) -> Option<String> {
    if value.starts_with('"') { serde_json::from_str(value).ok() } else { None }
}
