//! The higher prime powers, by which ψ exceeds θ.

use super::{MAX_X, seeds};

/// (p^i, p) for i ≥ 2 and p^i in (from, to], ascending.
///
/// # Panics
/// If `to` exceeds [`MAX_X`].
pub fn higher_powers(from: u64, to: u64) -> Vec<(u64, u64)> {
    assert!(to <= MAX_X, "{to} is beyond the sieve's limit");
    let primes = seeds::between(0, to.isqrt());
    let mut powers = Vec::new();
    for exponent in 2..=to.max(1).ilog2() {
        let power = |p: u32| u64::from(p).saturating_pow(exponent);
        let first = primes.partition_point(|&p| power(p) <= from);
        let above = primes[first..].iter().map(|&p| (power(p), u64::from(p)));
        powers.extend(above.take_while(|&(power, _)| power <= to));
    }
    powers.sort_unstable();
    powers
}
