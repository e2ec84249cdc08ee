//! Small tools on integers.

use dashu_int::UBig;

const _: () = assert!(usize::BITS == 64, "surdcheck needs a 64-bit target");

/// The same number as a `usize`, which has 64 bits.
pub fn index(n: u64) -> usize {
    usize::from_ne_bytes(n.to_ne_bytes())
}

/// The same number as a `u64`.
pub fn wide(n: usize) -> u64 {
    u64::from_ne_bytes(n.to_ne_bytes())
}

/// A count of bits as a signed number. No integer in memory has 2^62 bits.
pub(crate) fn signed(bits: usize) -> i64 {
    i64::try_from(bits).unwrap_or(i64::MAX)
}

/// The greatest common divisor.
pub fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// ⌊n^(1/3)⌋.
pub fn cube_root(n: &UBig) -> UBig {
    n.nth_root(3)
}

/// The primes up to and including `limit`, by the plain sieve of Eratosthenes.
pub fn primes_to(limit: u64) -> Vec<u64> {
    let mut composite = vec![false; index(limit) + 1];
    let mut primes = Vec::new();
    for n in 2..=index(limit) {
        if !composite[n] {
            primes.push(wide(n));
            for multiple in (n * n..=index(limit)).step_by(n) {
                composite[multiple] = true;
            }
        }
    }
    primes
}

/// ⌊a/b⌋, for b > 0.
pub(crate) fn div_down(a: i128, b: i128) -> i128 {
    a.div_euclid(b)
}

/// ⌈a/b⌉, for b > 0.
pub(crate) fn div_up(a: i128, b: i128) -> i128 {
    -div_down(-a, b)
}
