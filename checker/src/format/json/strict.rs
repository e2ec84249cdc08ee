//! The parser of strict JSON (FORM-1).

use super::{Document, Json, MAX_DEPTH, Node, Span};
use crate::fault::{Fault, Result, require};
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use std::fmt;
use std::rc::Rc;

/// The largest size of a JSON number.
const MAX_INT: i64 = 1_000_000_000_000_000;
const TOO_DEEP: &str = "nested more than 8 levels deep";

/// The text of a file, without its byte-order mark.
pub fn text(bytes: &[u8]) -> Result<&str> {
    let utf16 =
        matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, 1..=255, ..] | [1..=255, 0, ..]);
    require("FORM-1", !utf16, || "the file seems to be in UTF-16; convert it to UTF-8".into())?;
    let text =
        str::from_utf8(bytes).map_err(|e| Fault::new("FORM-1", format!("not UTF-8: {e}")))?;
    Ok(text.strip_prefix('\u{feff}').unwrap_or(text))
}

/// Reads one JSON object.
pub fn parse(bytes: &[u8]) -> Result<Json> {
    let mut reader = serde_json::Deserializer::from_str(text(bytes)?);
    let mut document = Document::default();
    let parsed = Strict(&mut document, 0).deserialize(&mut reader).and_then(|()| reader.end());
    parsed.map_err(|error| match error.to_string() {
        message if message.starts_with(TOO_DEEP) => Fault::new("FORM-6", message),
        message => Fault::new("FORM-1", format!("not strict JSON: {message}")),
    })?;
    let json = Json { document: Rc::new(document), level: 0, place: 0 };
    require("FORM-1", json.object().is_some(), || "the file is not a JSON object".into())?;
    Ok(json)
}

type Parsed<T, E> = std::result::Result<T, E>;

fn span<E: de::Error>(start: usize, end: usize) -> Parsed<Span, E> {
    Ok(Span(start.try_into().map_err(E::custom)?, end.try_into().map_err(E::custom)?))
}

/// Reads a value, and adds its node to this level. It has no method for floats, which is how
/// serde_json presents `1.0`, `1e3` and `-0`, so serde refuses them.
struct Strict<'a>(&'a mut Document, usize);

impl Strict<'_> {
    fn add<E>(self, node: Node) -> Parsed<(), E> {
        self.0.levels[self.1].push(node);
        Ok(())
    }

    /// The next level, and the number of nodes in it.
    fn deeper<E: de::Error>(&self) -> Parsed<(usize, usize), E> {
        let level = self.1 + 1;
        if level > MAX_DEPTH {
            return Err(E::custom(TOO_DEEP));
        }
        Ok((level, self.0.levels[level].len()))
    }
}

impl<'de> DeserializeSeed<'de> for Strict<'_> {
    type Value = ();
    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Parsed<(), D::Error> {
        reader.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Strict<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an int, in digits alone and at most 10^15 in size")
    }

    fn visit_unit<E>(self) -> Parsed<(), E> {
        self.add(Node::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Parsed<(), E> {
        self.add(Node::Bool(value))
    }

    fn visit_i64<E: de::Error>(self, n: i64) -> Parsed<(), E> {
        let fits = (-MAX_INT..=MAX_INT).contains(&n);
        if fits { self.add(Node::Int(n)) } else { Err(E::custom("a number is over 10^15 in size")) }
    }

    fn visit_u64<E: de::Error>(self, n: u64) -> Parsed<(), E> {
        self.visit_i64(i64::try_from(n).unwrap_or(i64::MAX))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Parsed<(), E> {
        let start = self.0.strings.len();
        self.0.strings.push_str(text);
        self.add(Node::Text(span(start, start + text.len())?))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Parsed<(), A::Error> {
        let (level, start) = self.deeper()?;
        while list.next_element_seed(Strict(self.0, level))?.is_some() {}
        let span = span(start, self.deeper()?.1)?;
        self.add(Node::List(span))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Parsed<(), A::Error> {
        let (level, start) = self.deeper()?;
        while map.next_key_seed(Strict(self.0, level))?.is_some() {
            map.next_value_seed(Strict(self.0, level))?;
        }
        let span = span(start, self.deeper()?.1)?;
        let fields = self.0.levels[level][start..].as_chunks_mut().0;
        let key = |field: &[Node; 2]| match field[0] {
            Node::Text(span) => &self.0.strings.as_bytes()[span.range()],
            _ => &[], // serde_json allows only strings as keys.
        };
        fields.sort_unstable_by_key(key);
        match fields.windows(2).find(|pair| key(&pair[0]) == key(&pair[1])) {
            Some(pair) => {
                let key = String::from_utf8_lossy(key(&pair[0]));
                Err(de::Error::custom(format!("the key \"{key:.60}\" occurs twice")))
            }
            None => self.add(Node::Object(span)),
        }
    }
}
