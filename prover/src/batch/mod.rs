//! Families and files of problems, and their tables.

mod answer;

pub use answer::Answer;
