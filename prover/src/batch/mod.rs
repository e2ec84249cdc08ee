//! Families and files of problems, and their tables.
//!
//! A member's evidence is dropped once it is written. What stays in memory is the text of the table.

mod answer;
mod family;
mod pages;
mod problem_file;
mod row;
mod solver;
mod table;
mod tally;

pub use answer::{Answer, grounds};
pub use family::{Family, Share};
pub use pages::write_pages;
pub use problem_file::is_standard_input;
pub use solver::Solver;
pub use table::{Layout, Table};
pub use tally::Tally;
