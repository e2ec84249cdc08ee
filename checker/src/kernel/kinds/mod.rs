//! The kinds on which a measure rests, one module to each. `class` and `approximants` hold what
//! several of them share.

pub mod analytic;
pub mod approximants;
pub mod class;
pub mod coverage;
pub mod denominators;
pub mod fraction;
pub mod growth;
pub mod measure;
pub mod theta;
