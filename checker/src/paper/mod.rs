//! The kinds that serve only the audit of the paper. No theorem in `kinds` rests on them.
//! `band` and `range` hold what several of them share.

mod band;
pub mod envelope;
pub mod excess;
pub mod ingredients;
pub mod minimum;
pub mod numerators;
mod range;
pub mod search;
pub mod uniform;
pub mod violation;
