//! The prover's commands as a user runs them, with the checker as judge.

mod binary_forms;
mod bounds;
mod command_line;
mod cubic_forms;
mod curves;
mod export;
mod export_lean;
mod families;
mod folders;
mod fractions;
mod links;
mod long_runs;
mod manual;
mod measures;
mod reading;
mod reuse;
mod sharing;
mod shipped;
mod structure;
mod thue;
