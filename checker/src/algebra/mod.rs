//! Polynomials and matrices. Nothing here knows of certificates.

pub mod matrix;
pub mod polynomial;
