//! SHA-256 digests.

use sha2::{Digest as _, Sha256};
use std::fmt;

/// A SHA-256 digest, spelt in 64 lower-case hexadecimal digits. Digests sort as their spellings do.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Digest(u128, u128);

impl Digest {
    /// Reads a digest in its one spelling.
    pub fn parse(text: &str) -> Option<Digest> {
        let hex = text.bytes().all(|c| matches!(c, b'0'..=b'9' | b'a'..=b'f'));
        let (high, low) = (text.len() == 64 && hex).then(|| text.split_at(32))?;
        Some(Digest(u128::from_str_radix(high, 16).ok()?, u128::from_str_radix(low, 16).ok()?))
    }

    pub(crate) fn of(text: impl AsRef<[u8]>) -> Digest {
        Digest::finish(Sha256::new_with_prefix(text))
    }

    pub(crate) fn finish(hasher: Sha256) -> Digest {
        let number = |bytes: &[u8]| bytes.iter().fold(0, |n, &byte| 256 * n + u128::from(byte));
        let bytes = hasher.finalize();
        Digest(number(&bytes[..16]), number(&bytes[16..]))
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&format!("{:032x}{:032x}", self.0, self.1))
    }
}

impl fmt::Debug for Digest {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
