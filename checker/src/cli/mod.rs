//! The command line and its output. There is no mathematics here.

pub mod arguments;
pub mod print;
pub mod progress;
