//! The kinds that bound θ and ψ on a range, or refute a bound. `band` and `table` hold what they share.

pub mod band;
pub mod envelope;
pub mod table;
pub mod violation;
