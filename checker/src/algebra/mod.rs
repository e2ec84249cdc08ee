//! Polynomials and matrices. Nothing here knows of certificates.

pub mod form;
pub mod matrix;
pub mod matrix3;
pub mod polynomial;
