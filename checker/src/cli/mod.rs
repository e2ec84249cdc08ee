//! The command line and its output. There is no mathematics here.

mod arguments;
mod csv;
mod expect;
mod json;
pub mod pages;
mod progress;
mod run;
mod text;

pub use run::run_command;
