//! The kinds that state lists of solutions.

pub mod algebraic;
pub mod cubic;
pub mod limited;
pub mod reducible;
pub mod skolem;
pub mod thue;
