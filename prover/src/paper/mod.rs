//! The paper's computed claims: what it prints, the certificates that bear on each, and the verdicts.

mod audit;
mod evidence;
pub mod printed;

pub use audit::{Finding, Verdict, audit};
pub use evidence::{FULL_SIEVE, prove, prove_theorem};
