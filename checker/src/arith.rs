//! Exact and interval arithmetic. Nothing here knows of certificates.

pub use crate::kernel::arith::{decimal, log, quotients, real, sieve, surd, tally};
pub use crate::kernel::{IBig, Real, UBig};

/// Small tools on integers.
pub mod integer {
    pub use crate::kernel::arith::integer::{cube_root, gcd, index, primes_to, wide};
}
