//! The kinds that serve only the audit of the paper. No other kind rests on them.
//! `range` holds what several of them share.

pub mod excess;
pub mod ingredients;
pub mod minimum;
pub mod numerators;
mod range;
pub mod search;
pub mod uniform;
