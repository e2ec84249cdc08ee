//! The number field of a binary form of any degree: its places, a large order, and units of that order.
//!
//! All of this is search. A checker tests what it finds, so nothing here needs to be proved maximal or fundamental.

pub mod complex;
mod guesses;
pub mod order;
pub mod places;
pub mod reduction;
pub mod units;
