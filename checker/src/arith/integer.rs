//! Small tools on integers.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

const _: () = assert!(usize::BITS == 64, "surdcheck needs a 64-bit target");

/// The same number as a `usize`, which has 64 bits.
#[inline]
pub fn index(n: u64) -> usize {
    usize::from_ne_bytes(n.to_ne_bytes())
}

/// The same number as a `u64`.
#[inline]
pub fn wide(n: usize) -> u64 {
    u64::from_ne_bytes(n.to_ne_bytes())
}

/// The greatest common divisor.
pub fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The primes up to and including `limit`, by the plain sieve of Eratosthenes.
pub fn primes_to(limit: u64) -> Vec<u64> {
    let mut composite = vec![false; index(limit) + 1];
    let mut primes = Vec::new();
    for n in 2..=index(limit) {
        if !composite[n] {
            primes.push(wide(n));
            (n * n..=index(limit)).step_by(n).for_each(|m| composite[m] = true);
        }
    }
    primes
}

/// ⌊n^(1/3)⌋.
pub fn cube_root(n: &UBig) -> UBig {
    if n.is_zero() {
        return UBig::ZERO;
    }
    // Any positive start will do; the root of the upper half of n makes one step enough.
    let mut x = match (n.bit_len() / 6).checked_sub(4) {
        None | Some(0) => UBig::ONE << n.bit_len().div_ceil(3),
        Some(k) => cube_root(&(n >> (3 * k))) << k,
    };
    loop {
        // The mean of x, x and n/x² is at least n^(1/3), so x is never below the answer.
        x = (n / x.sqr() + (x << 1)) / 3u8;
        if x.cubic() <= *n {
            return x;
        }
    }
}
