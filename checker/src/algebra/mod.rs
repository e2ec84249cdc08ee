//! Polynomials and matrices. Nothing here knows of certificates.

pub mod divisors;
pub mod form;
pub mod matrix;
pub mod matrix3;
pub mod modular;
pub mod polynomial;
pub mod preimage;
pub mod residues;
