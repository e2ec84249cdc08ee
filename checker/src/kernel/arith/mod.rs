//! Exact and interval arithmetic. Nothing here knows of certificates.

pub mod decimal;
pub mod elementary;
pub mod integer;
pub mod log;
pub mod quotients;
pub mod real;
pub mod sieve;
pub mod surd;
pub mod tally;
