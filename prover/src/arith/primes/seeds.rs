//! The sieving primes, from a plain sieve of Eratosthenes that runs once for each power of two.

use std::sync::OnceLock;

use super::MAX_X;

const TABLES: usize = MAX_X.isqrt().ilog2() as usize + 2;

/// The primes in (from, to], for to ≤ √`MAX_X`.
pub fn between(from: u64, to: u64) -> &'static [u32] {
    static PRIMES: [OnceLock<Vec<u32>>; TABLES] = [const { OnceLock::new() }; TABLES];
    let bound = to.next_power_of_two();
    let primes = PRIMES[bound.ilog2() as usize].get_or_init(|| primes_up_to(bound as usize));
    let primes = &primes[..primes.partition_point(|&p| u64::from(p) <= to)];
    &primes[primes.partition_point(|&p| u64::from(p) <= from)..]
}

fn primes_up_to(bound: usize) -> Vec<u32> {
    let mut odd_composite = vec![false; bound / 2 + 1];
    let mut primes = vec![2];
    for n in (3..=bound).step_by(2) {
        if !odd_composite[n / 2] {
            primes.push(n as u32);
            for half in (n.saturating_mul(n) / 2..odd_composite.len()).step_by(n) {
                odd_composite[half] = true;
            }
        }
    }
    primes
}
