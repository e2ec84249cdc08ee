//! Proves results on cube roots.

pub mod arith;
