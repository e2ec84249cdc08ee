//! Primes and their logarithms.
//!
//! `sieve` yields blocks of bits laid out as in `wheel`; `patterns`, `medium` and `large` each
//! cross off the multiples of one size of prime. `sums` turns the bits into counts and sums of
//! ⌊S·ln p⌋, and `tally` adds higher powers and drift bounds.

mod isa;
mod large;
mod logs;
mod medium;
mod patterns;
mod powers;
pub(super) mod seeds;
mod sieve;
mod sums;
mod tally;
#[cfg(test)]
mod tests;
mod wheel;

pub use logs::floor_log;
pub use powers::higher_powers;
pub use sieve::for_each_prime;
pub(crate) use tally::tally_powers;
pub use tally::{Tally, running_sums_2_mod_3, tally};

/// The largest number that can be sieved.
pub const MAX_X: u64 = 100_000_000_000_000;

/// (k, l) for the primes congruent to l mod k.
pub const CLASSES: [(u64, u64); 7] = [(1, 0), (3, 1), (3, 2), (4, 1), (4, 3), (6, 1), (6, 5)];
