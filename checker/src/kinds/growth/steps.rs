//! ln Δ_r − ln Δ_(r−1) = ln u(3r−1) − ln u(3r+1) for every r, by an additive sieve.
//!
//! ⌈v_p(x)/2⌉ counts the odd powers of p that divide x. So ln u(x) has one term ln p for each
//! prime power q = p^i ≡ 2 mod 3 that divides x. A multiple q·t is 3r − 1 if t ≡ 1 mod 3, and
//! 3r + 1 if t ≡ 2 mod 3.

use crate::arith::integer::index;
use crate::arith::log::ln_bounds;
use crate::arith::sieve::{Sieve, cut};

/// Steps count units of 2^−48, which is 2^`COARSE` of the units of `ln_bounds`.
pub const COARSE: u32 = 16;
/// How many r to take at once. Primes above this hit a block at most twice.
pub const BLOCK: u64 = 1 << 16;

/// 2^48·ln p, rounded down by less than 1.002. The same value is added and later subtracted, so
/// the error in ln Δ_r is only that of the factors that it has at the time.
pub fn log(p: u64) -> Option<i64> {
    (ln_bounds(p).0 >> COARSE).try_into().ok()
}

pub struct Steps {
    /// (q, log p) for the primes up to `BLOCK`, and for all higher powers.
    small: Vec<(u64, i64)>,
    /// The other primes, and their logarithms.
    large: Vec<u32>,
    large_logs: Vec<i64>,
    /// For each t, how many of the large primes have had their multiple q·t used.
    used: Vec<usize>,
}

impl Steps {
    /// Prepares for r ≤ `last`.
    pub fn new(last: u64) -> Option<Steps> {
        let limit = 3 * last + 1;
        let sieve = Sieve::reaching(limit)?;
        let (mut small, mut large, mut large_logs) = (Vec::new(), Vec::new(), Vec::new());
        for (q, p) in sieve.powers(0, limit)?.into_iter().filter(|(q, _)| q % 3 == 2) {
            small.push((q, log(p)?));
        }
        for (a, b) in cut(0, limit, 1 << 26) {
            for p in sieve.window(a, b)?.primes(a, b).filter(|p| p % 3 == 2) {
                if p <= BLOCK {
                    small.push((p, log(p)?));
                } else {
                    large.push(p.try_into().ok()?);
                    large_logs.push(log(p)?);
                }
            }
        }
        Some(Steps { small, large, large_logs, used: vec![0; index(limit / BLOCK) + 1] })
    }

    /// The steps for a < r ≤ b. Successive calls must take successive ranges, starting from 0.
    pub fn block(&mut self, a: u64, b: u64) -> Vec<i64> {
        let mut steps = vec![0; index(b - a)];
        for &(q, log) in &self.small {
            // t = 1 and t = 2 give the first r of each sort, and then it recurs every q.
            for (first, log) in [((q + 1) / 3, log), ((2 * q - 1) / 3, -log)] {
                let mut i = index((first + q - 1 - a % q) % q);
                while i < steps.len() {
                    steps[i] += log;
                    i += index(q);
                }
            }
        }
        for t in (1..=(3 * b + 1) / BLOCK).filter(|t| t % 3 != 0) {
            let (used, sign) = (&mut self.used[index(t)], if t % 3 == 1 { 1 } else { -1 });
            for (&q, &log) in self.large[*used..].iter().zip(&self.large_logs[*used..]) {
                let r = (u64::from(q) * t + 1) / 3;
                if r > b {
                    break;
                }
                steps[index(r - a - 1)] += sign * log;
                *used += 1;
            }
        }
        steps
    }
}
