//! Arithmetic that knows nothing of certificates.

pub(crate) mod cubic;
pub mod decimal;
pub(crate) mod excess;
pub(crate) mod factor;
pub(crate) mod field;
pub(crate) mod form;
#[doc(hidden)]
pub mod integers;
pub mod interval;
pub(crate) mod lll;
pub(crate) mod matrix;
pub(crate) mod polynomial;
#[doc(hidden)]
pub mod primes;
#[doc(hidden)]
pub mod quotients;
pub(crate) mod roots;
pub mod surd;
#[doc(hidden)]
pub mod sweep;
