//! A JSON value and its canonical form.

mod strict;

use crate::arith::integer::index;
use std::ops::Range;
use std::rc::Rc;
pub use strict::{parse, text};

const MAX_DEPTH: usize = 8;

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
    fn range(self) -> Range<usize> {
        index(self.0.into())..index(self.1.into())
    }
}

impl Json {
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

    /// The keys and values. The keys are sorted and distinct.
    pub fn object(&self) -> Option<impl Iterator<Item = (&str, Json)>> {
        let Node::Object(span) = self.node() else { return None };
        let key = |place| self.document.text(&self.document.levels[self.level + 1][place]);
        Some(span.range().step_by(2).map(move |i| (key(i).unwrap_or_default(), self.inner(i + 1))))
    }

    /// The value of this key, if this is an object that has one.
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
