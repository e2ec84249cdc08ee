//! End-to-end tests of `surdcert show`, `diff`, `report` and `completions`.

mod across_kinds;
mod audit;
mod checker;
mod claims;
mod completions;
mod diff;
mod git;
mod lists;
mod report;
mod samples;
mod show;
mod unchecked;
