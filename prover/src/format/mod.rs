//! The certificate format of `schema/SPEC.md`: its values, its bytes and its files.

pub mod files;
mod layout;
mod values;

pub use values::{Big, Digest, Range};
