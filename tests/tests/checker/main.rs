//! Attempts to get something false past the checker. `docs/assurance.md` gives an overview.
//!
//! The modules `arith`, `fields`, `forgeries` and `options` call the library, and are quick enough to run on
//! each mutant. The others run the commands or read the shipped certificates.

mod arith;
mod command;
mod fields;
mod forgeries;
mod limits;
mod options;
mod schemas;
mod set;
