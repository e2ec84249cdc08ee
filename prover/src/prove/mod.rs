//! The search for each kind of certificate. Each `prove` saves its result in a folder, with all that it rests on.

pub mod algebraic;
pub mod analytic;
mod band;
pub mod bound;
pub mod coverage;
pub mod denominators;
pub mod envelope;
pub mod excess;
pub mod fraction;
pub mod growth;
pub mod ingredients;
pub mod measure;
pub mod minimum;
pub mod numerators;
pub mod search;
pub mod theta;
pub mod uniform;
pub mod values;
pub mod violation;

/// Work of at most so many core-seconds is done again, and compared with any file that claims its result.
pub(crate) const CHEAP: f64 = 0.3;
