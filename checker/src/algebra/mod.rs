//! Polynomials, their roots, and matrices. Nothing here knows of certificates.

pub mod complex;
pub mod discs;
pub mod divisors;
pub mod form;
pub mod inverse;
pub mod matrix;
pub mod matrix3;
pub mod modular;
pub mod polynomial;
pub mod preimage;
pub mod reals;
pub mod residues;
