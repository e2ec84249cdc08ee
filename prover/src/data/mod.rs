//! The fields of each kind of certificate. Nothing here knows of folders, or of how a certificate is found.

pub mod algebraic;
pub mod analytic;
pub mod binary;
pub mod corridor;
pub mod coverage;
pub mod cubic;
pub mod denominators;
pub mod elliptic;
pub mod envelope;
pub mod excess;
pub mod fraction;
pub mod growth;
pub mod ingredients;
pub mod lemmas;
pub mod limited;
pub mod list;
pub mod measure;
pub mod minimum;
pub mod numerators;
pub mod problem;
pub mod profile;
pub mod proof;
pub mod reducible;
pub mod search;
pub mod skolem;
pub mod theta;
pub mod thue;
pub mod uniform;
pub mod violation;

#[macro_use]
mod registry;

pub use registry::{AnyKind, Claim, Fact, Kind};

// Each kind rests only on those before it. `Certificate` is closed, so a new kind goes at the end of `later`.
kinds! {
    first: [
        theta::Theta = "theta",
        coverage::Coverage = "coverage",
        analytic::Analytic = "analytic",
        denominators::Denominators = "denominators",
        growth::Growth = "growth",
        fraction::Fraction = "fraction",
        measure::Measure = "measure",
        thue::Thue = "thue",
        envelope::Envelope = "envelope",
        violation::Violation = "violation",
        ingredients::Ingredients = "ingredients",
        numerators::Numerators = "numerators",
        minimum::Minimum = "minimum",
        excess::Excess = "excess",
        uniform::Uniform = "uniform",
        search::Search = "search",
    ]
    later: [
        corridor::Corridor = "corridor",
        algebraic::Algebraic = "algebraic",
        skolem::Skolem = "skolem",
        reducible::Reducible = "reducible",
        limited::Limited = "limited",
        binary::Binary = "binary",
        elliptic::Elliptic = "elliptic",
    ]
}

/// The kinds in the order of reading: theorems first, and tables last.
pub const READING_ORDER: &[&str] = &[
    "elliptic",
    "binary",
    "thue",
    "skolem",
    "reducible",
    "limited",
    "measure",
    "uniform",
    "growth",
    "envelope",
    "corridor",
    "violation",
    "minimum",
    "excess",
    "search",
    "ingredients",
    "analytic",
    "fraction",
    "algebraic",
    "denominators",
    "numerators",
    "coverage",
    "theta",
];

#[test]
fn every_kind_has_its_place() {
    assert!(AnyCertificate::KINDS.iter().all(|kind| READING_ORDER.contains(kind)));
}
