//! The kinds on which the theorems rest, one module to each.

pub mod class;
pub mod coverage;
pub mod theta;
