//! The first line of an export, by which one that nobody has edited is known.

use crate::format::Digest;

/// How a language opens and closes a comment.
pub(super) struct Comment(&'static str, &'static str);

impl Comment {
    pub const COQ: Self = Self("(*", "*)");
    pub const LEAN: Self = Self("/-", "-/");

    /// The text, after a line that holds its digest.
    pub fn sealed(&self, rest: &str) -> String {
        let Self(open, close) = self;
        let digest = Digest::of(rest.as_bytes());
        format!("{open} surdcert export, sha256 of the rest: {digest} {close}\n{rest}")
    }
}

/// Whether these are the bytes of an export that nobody has edited.
pub fn is_unedited(bytes: &[u8]) -> bool {
    let lines = str::from_utf8(bytes).ok().and_then(|text| text.split_once('\n'));
    lines.is_some_and(|(_, rest)| {
        [Comment::COQ, Comment::LEAN].iter().any(|it| it.sealed(rest).as_bytes() == bytes)
    })
}
