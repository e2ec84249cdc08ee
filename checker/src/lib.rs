//! Rechecks surdcert certificates with exact integers.
//!
//! The format and its numbered conditions are in `schema/SPEC.md`. [`load`] finds certificates on
//! disk, [`Certificate::parse`] reads one from bytes, and [`verify`] checks a set of them.
//!

#![allow(dead_code)] // Until every kind is there.

pub mod arith;
mod certificate;
mod claim;
mod fault;
mod format;
mod kinds;
mod load;
mod pool;
mod verify;

pub use certificate::Certificate;
pub use claim::Assumption;
pub use fault::{Fault, Result};
pub use format::digest::Digest;
pub use load::{Loaded, load, load_file};
pub use verify::{Options, Report, Sample, Statement, verify};
