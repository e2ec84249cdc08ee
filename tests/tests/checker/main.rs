//! Attempts to get something false past the checker. `docs/assurance.md` gives an overview.

mod arith;
mod command;
mod fields;
mod forgeries;
mod limits;
mod options;
mod schemas;
mod set;
mod thue;
