//! Attempts to get something false past the checker. `docs/development.md` gives an overview.

#[path = "../forgeries/check.rs"]
mod check;
mod command;
mod cubic;
mod fields;
mod kernel;
mod limits;
mod options;
mod referee;
mod released;
mod schemas;
mod sieves;
mod tables;
mod thue;
