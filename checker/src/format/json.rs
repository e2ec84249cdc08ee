//! Strict JSON (FORM-1) and its canonical form.

use crate::fault::{Fault, Result, require};
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::fmt;

/// The largest size of a JSON number.
pub const MAX_INT: i64 = 1_000_000_000_000_000;
const MAX_DEPTH: u8 = 8;
const TOO_DEEP: &str = "nested more than 8 levels deep";

/// A JSON value whose numbers are ints. An object's keys are sorted and distinct.
#[derive(PartialEq)]
pub enum Json {
    Null,
    Bool(bool),
    Int(i64),
    Text(Box<str>),
    List(Box<[Json]>),
    Object(Box<[(Box<str>, Json)]>),
}

/// The text of a file, without its byte-order mark.
fn text(bytes: &[u8]) -> Result<&str> {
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
    let parsed = Strict(0).deserialize(&mut reader).and_then(|json| reader.end().map(|()| json));
    let json = parsed.map_err(|error| match error.to_string() {
        message if message.starts_with(TOO_DEEP) => Fault::new("FORM-6", message),
        message => Fault::new("FORM-1", format!("not strict JSON: {message}")),
    })?;
    require("FORM-1", matches!(json, Json::Object(_)), || "the file is not a JSON object".into())?;
    Ok(json)
}

/// The top-level `format` and `kind` of any JSON, however loose; `None` if it is not well formed.
pub fn heading(bytes: &[u8]) -> Option<Vec<(String, Json)>> {
    let text = text(bytes).ok()?;
    if !text.trim_start().starts_with('{') {
        return serde_json::from_str::<IgnoredAny>(text).ok().map(|_| Vec::new());
    }
    let mut reader = serde_json::Deserializer::from_str(text);
    reader.deserialize_map(Heading).ok().filter(|_| reader.end().is_ok())
}

/// The canonical form. No string of a valid certificate needs an escape.
impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let comma = |i| if i == 0 { "" } else { "," };
        match self {
            Json::Null => f.write_str("null"),
            Json::Bool(value) => value.fmt(f),
            Json::Int(value) => value.fmt(f),
            Json::Text(text) => write!(f, "\"{text}\""),
            Json::List(items) => {
                f.write_str("[")?;
                for (i, item) in items.iter().enumerate() {
                    f.write_str(comma(i))?;
                    item.fmt(f)?;
                }
                f.write_str("]")
            }
            Json::Object(fields) => {
                f.write_str("{")?;
                for (i, (key, value)) in fields.iter().enumerate() {
                    write!(f, "{}\"{key}\":{value}", comma(i))?;
                }
                f.write_str("}")
            }
        }
    }
}

type Parsed<T, E> = std::result::Result<T, E>;

/// Reads a value that lies inside this many lists and objects. It has no method for floats, which
/// is how serde_json presents `1.0`, `1e3` and `-0`, so serde refuses them.
#[derive(Clone, Copy)]
struct Strict(u8);

impl Strict {
    fn deeper<E: de::Error>(self) -> Parsed<Strict, E> {
        if self.0 < MAX_DEPTH { Ok(Strict(self.0 + 1)) } else { Err(E::custom(TOO_DEEP)) }
    }
}

impl<'de> DeserializeSeed<'de> for Strict {
    type Value = Json;
    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Parsed<Json, D::Error> {
        reader.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Strict {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an int, in digits alone and at most 10^15 in size")
    }

    fn visit_unit<E>(self) -> Parsed<Json, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Parsed<Json, E> {
        Ok(Json::Bool(value))
    }

    fn visit_i64<E: de::Error>(self, n: i64) -> Parsed<Json, E> {
        let fits = (-MAX_INT..=MAX_INT).contains(&n);
        if fits { Ok(Json::Int(n)) } else { Err(E::custom("a number is over 10^15 in size")) }
    }

    fn visit_u64<E: de::Error>(self, n: u64) -> Parsed<Json, E> {
        self.visit_i64(i64::try_from(n).unwrap_or(i64::MAX))
    }

    fn visit_str<E>(self, text: &str) -> Parsed<Json, E> {
        Ok(Json::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Parsed<Json, A::Error> {
        let (inner, mut items) = (self.deeper()?, Vec::with_capacity(1));
        while let Some(item) = list.next_element_seed(inner)? {
            items.push(item);
        }
        Ok(Json::List(items.into()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Parsed<Json, A::Error> {
        let (inner, mut fields) = (self.deeper()?, Vec::with_capacity(1));
        while let Some(key) = map.next_key::<Box<str>>()? {
            fields.push((key, map.next_value_seed(inner)?));
        }
        fields.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        match fields.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some(pair) => {
                Err(de::Error::custom(format!("the key \"{:.60}\" occurs twice", pair[0].0)))
            }
            None => Ok(Json::Object(fields.into())),
        }
    }
}

struct Heading;

impl<'de> Visitor<'de> for Heading {
    type Value = Vec<(String, Json)>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Parsed<Self::Value, A::Error> {
        let mut found = Vec::new();
        while let Some(key) = map.next_key::<String>()? {
            if key == "format" || key == "kind" {
                found.push((key, map.next_value_seed(Strict(1))?));
            } else {
                map.next_value::<IgnoredAny>()?;
            }
        }
        Ok(found)
    }
}
