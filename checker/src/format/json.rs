//! Strict JSON (FORM-1) and its canonical form.

use crate::arith::integer::index;
use crate::fault::{Fault, Result, require};
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::fmt;
use std::ops::Range;
use std::rc::Rc;

/// The largest size of a JSON number.
pub const MAX_INT: i64 = 1_000_000_000_000_000;
const MAX_DEPTH: usize = 8;
const TOO_DEEP: &str = "nested more than 8 levels deep";

/// A JSON value whose numbers are ints. The methods named after a type give `None` for any other.
pub struct Json {
    document: Rc<Document>,
    level: usize,
    place: usize,
}

/// All values of a file. An allocation for each would cost more than the rest of reading it.
#[derive(Default)]
struct Document {
    /// Level d has the nodes inside d lists and objects, so those of each one lie together.
    levels: [Vec<Node>; MAX_DEPTH + 1],
    /// All strings, end to end.
    strings: String,
}

#[derive(Clone, Copy)]
enum Node {
    Null,
    Bool(bool),
    Int(i64),
    Text(Span),
    /// The places of the items in the next level.
    List(Span),
    /// Likewise, with keys and values in turn.
    Object(Span),
}

#[derive(Clone, Copy)]
struct Span(u32, u32);

impl Span {
    fn new<E: de::Error>(start: usize, end: usize) -> Parsed<Span, E> {
        Ok(Span(start.try_into().map_err(E::custom)?, end.try_into().map_err(E::custom)?))
    }

    fn range(self) -> Range<usize> {
        index(self.0.into())..index(self.1.into())
    }
}

impl Json {
    /// The outermost value of a document.
    fn root(document: Document) -> Json {
        Json { document: Rc::new(document), level: 0, place: 0 }
    }

    fn node(&self) -> &Node {
        &self.document.levels[self.level][self.place]
    }

    fn inner(&self, place: usize) -> Json {
        Json { document: self.document.clone(), level: self.level + 1, place }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.node(), Node::Null)
    }

    pub fn boolean(&self) -> Option<bool> {
        if let Node::Bool(value) = *self.node() { Some(value) } else { None }
    }

    pub fn int(&self) -> Option<i64> {
        if let Node::Int(n) = *self.node() { Some(n) } else { None }
    }

    pub fn text(&self) -> Option<&str> {
        self.document.text(self.node())
    }

    pub fn list(&self) -> Option<impl ExactSizeIterator<Item = Json>> {
        let Node::List(span) = self.node() else { return None };
        Some(span.range().map(|place| self.inner(place)))
    }

    /// The keys and values. After [`parse`], the keys are sorted and distinct.
    pub fn object(&self) -> Option<impl Iterator<Item = (&str, Json)>> {
        let Node::Object(span) = self.node() else { return None };
        let key = |place| self.document.text(&self.document.levels[self.level + 1][place]);
        Some(span.range().step_by(2).map(move |i| (key(i).unwrap_or_default(), self.inner(i + 1))))
    }

    /// The first value of this key, if this is an object that has one.
    pub fn field(&self, name: &str) -> Option<Json> {
        self.object()?.find(|(key, _)| *key == name).map(|(_, value)| value)
    }

    /// The canonical form. No string of a valid certificate needs an escape.
    pub fn canonical(&self) -> Vec<u8> {
        let mut out = Vec::new();
        self.document.write(self.level, self.node(), &mut out);
        out
    }
}

impl Document {
    fn text(&self, node: &Node) -> Option<&str> {
        if let Node::Text(span) = node { Some(&self.strings[span.range()]) } else { None }
    }

    // Inlining saves a call for each int and string.
    #[inline(always)]
    fn write(&self, level: usize, node: &Node, out: &mut Vec<u8>) {
        match *node {
            Node::Null => out.extend(b"null"),
            Node::Bool(value) => out.extend(value.to_string().bytes()),
            // This is much faster than `write!`. Writing to a vector cannot fail.
            Node::Int(n) => drop(serde_json::to_writer(out, &n)),
            Node::Text(span) => {
                out.push(b'"');
                out.extend(&self.strings.as_bytes()[span.range()]);
                out.push(b'"');
            }
            Node::List(span) => self.write_all(level + 1, span, *b"[,]", out),
            Node::Object(span) => self.write_all(level + 1, span, *b"{:}", out),
        }
    }

    /// Writes a list or an object. The marks between its nodes are `odd` and a comma in turn.
    fn write_all(&self, level: usize, span: Span, [open, odd, close]: [u8; 3], out: &mut Vec<u8>) {
        out.push(open);
        for (i, node) in self.levels[level][span.range()].iter().enumerate() {
            if i > 0 {
                out.push(if i % 2 == 1 { odd } else { b',' });
            }
            self.write(level, node, out);
        }
        out.push(close);
    }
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
    let mut document = Document::default();
    let parsed = Strict(&mut document, 0).deserialize(&mut reader).and_then(|()| reader.end());
    parsed.map_err(|error| match error.to_string() {
        message if message.starts_with(TOO_DEEP) => Fault::new("FORM-6", message),
        message => Fault::new("FORM-1", format!("not strict JSON: {message}")),
    })?;
    let json = Json::root(document);
    require("FORM-1", json.object().is_some(), || "the file is not a JSON object".into())?;
    Ok(json)
}

/// Any JSON, however loose, cut down to its top-level `format` and `kind`, which may be repeated.
/// `None` if it is not well formed.
pub fn heading(bytes: &[u8]) -> Option<Json> {
    let (text, mut document) = (text(bytes).ok()?, Document::default());
    let mut reader = serde_json::Deserializer::from_str(text);
    if text.trim_start().starts_with('{') {
        reader.deserialize_map(Heading(&mut document)).ok()?;
    } else {
        reader.deserialize_ignored_any(IgnoredAny).ok()?;
        document.levels[0].push(Node::Null);
    }
    reader.end().ok().map(|()| Json::root(document))
}

type Parsed<T, E> = std::result::Result<T, E>;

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
        self.add(Node::Text(Span::new(start, start + text.len())?))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Parsed<(), A::Error> {
        let (level, start) = self.deeper()?;
        while list.next_element_seed(Strict(self.0, level))?.is_some() {}
        let span = Span::new(start, self.deeper()?.1)?;
        self.add(Node::List(span))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Parsed<(), A::Error> {
        let (level, start) = self.deeper()?;
        while map.next_key_seed(Strict(self.0, level))?.is_some() {
            map.next_value_seed(Strict(self.0, level))?;
        }
        let span = Span::new(start, self.deeper()?.1)?;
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

struct Heading<'a>(&'a mut Document);

impl<'de> Visitor<'de> for Heading<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Parsed<(), A::Error> {
        while let Some(key) = map.next_key::<String>()? {
            if key == "format" || key == "kind" {
                Strict(self.0, 1).visit_str(&key)?;
                map.next_value_seed(Strict(self.0, 1))?;
            } else {
                map.next_value::<IgnoredAny>()?;
            }
        }
        let span = Span::new(0, self.0.levels[1].len())?;
        Strict(self.0, 0).add(Node::Object(span))
    }
}
