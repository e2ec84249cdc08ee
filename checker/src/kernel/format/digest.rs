//! SHA-256 digests.

use sha2::{Digest as _, Sha256};
use std::fmt;

/// A SHA-256 digest, spelt in 64 lower-case hexadecimal digits. Digests sort as their spellings do.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Digest(pub(crate) String);

impl Digest {
    /// Reads a digest in its one spelling.
    pub fn parse(text: &str) -> Option<Digest> {
        let hex = text.bytes().all(|c| matches!(c, b'0'..=b'9' | b'a'..=b'f'));
        (text.len() == 64 && hex).then(|| Digest(text.into()))
    }

    pub(crate) fn of(text: impl AsRef<[u8]>) -> Digest {
        Digest(format!("{:x}", Sha256::digest(text)))
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl fmt::Debug for Digest {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
