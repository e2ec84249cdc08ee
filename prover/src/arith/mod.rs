//! Arithmetic that knows nothing of certificates.

pub mod primes;
pub mod quotients;
