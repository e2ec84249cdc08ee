//! ln Δ_r − ln Δ_(r−1) = ln u(3r−1) − ln u(3r+1), a block of r at a time, in bounded memory.
//!
//! ⌈v_p(x)/2⌉ counts the odd powers of p that divide x. So ln u(x) has one term ln p for each
//! prime power q = p^i ≡ 2 mod 3 that divides x. A multiple q·t is 3r − 1 if t ≡ 1 mod 3, and
//! 3r + 1 if t ≡ 2 mod 3.

use crate::kernel::{Sieve, index, ln_bounds};

/// Steps count units of 2^−48, which is 2^`COARSE` of the units of `ln_bounds`.
pub const COARSE: u32 = 16;
/// How many r to take at once.
pub const BLOCK: u64 = 1 << 17;
/// Primes up to this are kept in a list. Larger ones are sieved for anew in each block.
pub const KEPT: u64 = 1 << 27;

/// 2^48·ln p, rounded down by less than 1.002. The same value is added and later subtracted, so
/// the error in ln Δ_r is only that of the factors that it has at the time.
pub fn log_down(p: u64) -> Option<i64> {
    (ln_bounds(p).0 >> COARSE).try_into().ok()
}

/// A power q = p^i ≡ 2 mod 3, with the [`log_down`] of p.
#[derive(Clone, Copy)]
pub struct Power {
    q: u64,
    log: i64,
}

/// The powers up to `limit`, in order, but for the primes above `KEPT`.
pub fn kept_powers(limit: u64) -> Option<Vec<Power>> {
    let sieve = Sieve::reaching(limit)?;
    let window = sieve.window(0, limit.min(KEPT))?;
    let primes = window.primes(0, KEPT).map(|p| (p, p));
    let mut kept = Vec::new();
    for (q, p) in primes.chain(sieve.powers(0, limit)?) {
        if q % 3 == 2 {
            kept.push(Power { q, log: log_down(p)? });
        }
    }
    kept.sort_by_key(|power| power.q);
    Some(kept)
}

/// The steps for a < r ≤ b, given the kept powers up to 3b + 1 or beyond.
pub fn steps(kept: &[Power], a: u64, b: u64) -> Option<Vec<i64>> {
    let mut steps = vec![0; index(b - a)];
    let (small, large) = kept.split_at(kept.partition_point(|power| power.q <= BLOCK));
    for &Power { q, log } in small {
        // t = 1 and t = 2 give the first r of each sort, and then it recurs every q.
        for (first, log) in [((q + 1) / 3, log), ((2 * q - 1) / 3, -log)] {
            let mut i = index((first + q - 1 - a % q) % q);
            while i < steps.len() {
                steps[i] += log;
                i += index(q);
            }
        }
    }
    // For each t, the larger q with 3a + 1 < q·t ≤ 3b + 1 are those in (from, to].
    for t in (1..=(3 * b + 1) / BLOCK).filter(|t| t % 3 != 0) {
        let from = (3 * a + 1) / t;
        let to = (3 * b + 1) / t;
        let sign = if t % 3 == 1 { 1 } else { -1 };
        let place = |q: u64| index((q * t + 1) / 3 - a - 1);
        let above = &large[large.partition_point(|power| power.q <= from)..];
        for power in above.iter().take_while(|power| power.q <= to) {
            steps[place(power.q)] += sign * power.log;
        }
        if to > KEPT {
            let window = Sieve::reaching(to)?.window(from.max(KEPT), to)?;
            for p in window.primes(from, to).filter(|p| p % 3 == 2) {
                steps[place(p)] += sign * log_down(p)?;
            }
        }
    }
    Some(steps)
}
