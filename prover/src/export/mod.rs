//! Statements of certificates, as files that a proof assistant proves.

mod coq;
mod lean;
mod seal;

pub use coq::to_coq;
pub use lean::{LeanExport, LeanLibrary, to_lean};
pub use seal::is_unedited;
