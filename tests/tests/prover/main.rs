//! The prover's commands as a user runs them, with the checker as judge.

mod command_line;
mod links;
mod long_runs;
mod measures;
mod shipped;
mod thue;
