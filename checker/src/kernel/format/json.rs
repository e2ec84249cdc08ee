//! Strict JSON (FORM-1), and its canonical form.

use crate::kernel::{Fault, Result};
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde::{Serialize, Serializer};
use std::fmt;

const MAX_INT: u64 = 10u64.pow(15);
const MAX_DEPTH: u8 = 8;
const TOO_DEEP: &str = "nested more than 8 levels deep";

pub enum Json {
    Null,
    Bool(bool),
    /// At most 10^15 in size.
    Int(i64),
    Text(Box<str>),
    List(Box<[Json]>),
    /// The keys are sorted and distinct.
    Object(Box<[(String, Json)]>),
}

/// The text of a file, without its byte-order mark.
pub fn text(bytes: &[u8]) -> Result<&str> {
    let has_utf_16_mark = matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]);
    let has_utf_16_letter = matches!(bytes, [0, (1..), ..] | [(1..), 0, ..]);
    if has_utf_16_mark || has_utf_16_letter {
        return Err(Fault::new("FORM-1", "the file seems to be in UTF-16; convert it to UTF-8"));
    }
    match str::from_utf8(bytes) {
        Ok(text) => Ok(text.strip_prefix('\u{feff}').unwrap_or(text)),
        Err(error) => Err(Fault::new("FORM-1", format!("not UTF-8: {error}"))),
    }
}

impl Json {
    /// Reads one JSON object.
    pub fn parse(bytes: &[u8]) -> Result<Json> {
        let mut reader = serde_json::Deserializer::from_str(text(bytes)?);
        let parsed = Strict(MAX_DEPTH).deserialize(&mut reader);
        let parsed = parsed.and_then(|json| reader.end().map(|()| json));
        match parsed.map_err(|error| error.to_string()) {
            Ok(json @ Json::Object(_)) => Ok(json),
            Ok(_) => Err(Fault::new("FORM-1", "the file is not a JSON object")),
            Err(message) if message.starts_with(TOO_DEEP) => Err(Fault::new("FORM-6", message)),
            Err(message) => Err(Fault::new("FORM-1", format!("not strict JSON: {message}"))),
        }
    }

    /// No string of a valid certificate needs an escape. Writing to a string cannot fail.
    pub fn canonical(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn int(&self) -> Option<i64> {
        if let Json::Int(n) = self { Some(*n) } else { None }
    }

    pub fn text(&self) -> Option<&str> {
        if let Json::Text(text) = self { Some(text) } else { None }
    }
}

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, writer: S) -> std::result::Result<S::Ok, S::Error> {
        match self {
            Json::Null => writer.serialize_unit(),
            Json::Bool(value) => value.serialize(writer),
            Json::Int(n) => n.serialize(writer),
            Json::Text(text) => text.serialize(writer),
            Json::List(items) => writer.collect_seq(items),
            Json::Object(fields) => writer.collect_map(fields.iter().map(|(k, v)| (k, v))),
        }
    }
}

type Parsed<E> = std::result::Result<Json, E>;

/// Reads a value that nests at most this deep. It has no method for floats, which is how
/// serde_json presents `1.0`, `1e3` and `-0`, so serde refuses them.
struct Strict(u8);

impl<'de> DeserializeSeed<'de> for Strict {
    type Value = Json;
    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Parsed<D::Error> {
        reader.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Strict {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an int, in digits alone and at most 10^15 in size")
    }

    fn visit_unit<E>(self) -> Parsed<E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Parsed<E> {
        Ok(Json::Bool(value))
    }

    fn visit_i64<E: Error>(self, n: i64) -> Parsed<E> {
        let fits = n.unsigned_abs() <= MAX_INT;
        if fits { Ok(Json::Int(n)) } else { Err(E::custom("a number is over 10^15 in size")) }
    }

    fn visit_u64<E: Error>(self, n: u64) -> Parsed<E> {
        self.visit_i64(i64::try_from(n).unwrap_or(i64::MAX))
    }

    fn visit_str<E>(self, text: &str) -> Parsed<E> {
        Ok(Json::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Parsed<A::Error> {
        let depth = self.0.checked_sub(1).ok_or_else(|| Error::custom(TOO_DEEP))?;
        // With the usual room for four, a file of nested lists would take 50 times its size.
        let mut items = Vec::with_capacity(1);
        while let Some(item) = list.next_element_seed(Strict(depth))? {
            items.push(item);
        }
        Ok(Json::List(items.into()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Parsed<A::Error> {
        let depth = self.0.checked_sub(1).ok_or_else(|| Error::custom(TOO_DEEP))?;
        let mut fields: Vec<(String, Json)> = Vec::with_capacity(1);
        while let Some(key) = map.next_key()? {
            fields.push((key, map.next_value_seed(Strict(depth))?));
        }
        fields.sort_unstable_by(|(a, _), (b, _)| a.cmp(b));
        match fields.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some(pair) => Err(Error::custom(format!("the key \"{:.60}\" occurs twice", pair[0].0))),
            None => Ok(Json::Object(fields.into())),
        }
    }
}
