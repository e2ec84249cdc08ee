//! Exact values of ⌊S·ln n⌋, and the places where it steps.
//!
//! Double precision decides wherever it is clear by a margin, and MPFR with directed rounding
//! decides the rest. The margins hold if the system's `ln` and `exp` are within 50 units in the
//! last place; common libraries are within one.

use rug::Float;
use rug::float::Round;
use rug::ops::MulAssignRound;

use super::MAX_X;

pub const MAX_SCALE: u64 = 1_000_000_000;

/// Relative margin on S·ln n, 2^-46: it covers `ln` and one product.
const LOG_MARGIN: f64 = 64.0 * f64::EPSILON;
/// Relative margin on e^(j/S), 2^-45: it covers `exp`, and 2^-48 from rounding j/S < 64.
const EXP_MARGIN: f64 = 128.0 * f64::EPSILON;

/// Exactly ⌊scale·ln n⌋.
///
/// # Panics
/// Unless 1 ≤ n ≤ [`MAX_X`] and 1 ≤ scale ≤ 10^9.
pub fn floor_log(n: u64, scale: u64) -> u64 {
    assert!((1..=MAX_X).contains(&n), "{n} is out of range");
    assert!((1..=MAX_SCALE).contains(&scale), "scale {scale} is out of range");
    let (below, above) = floors_around(scale as f64 * (n as f64).ln(), LOG_MARGIN);
    if below == above { below } else { floor_log_by_mpfr(n, scale) }
}

/// The largest n ≤ [`MAX_X`] with ⌊scale·ln n⌋ ≤ level, for level ≤ scale·ln `MAX_X`.
#[inline]
pub fn last_at_level(level: u64, scale: u64) -> u64 {
    let breakpoint = ((level + 1) as f64 / scale as f64).exp();
    let (below, above) = floors_around(breakpoint, EXP_MARGIN);
    let mut last = below.min(MAX_X);
    while last < above.min(MAX_X) && floor_log(last + 1, scale) <= level {
        last += 1;
    }
    last
}

/// The floors of x·(1 − margin) and x·(1 + margin), for 0 ≤ x < 2^62.
#[inline]
fn floors_around(x: f64, margin: f64) -> (u64, u64) {
    let floor = |y: f64| y as i64 as u64;
    (floor(x * (1.0 - margin)), floor(x * (1.0 + margin)))
}

/// Terminates because ln n is irrational for n > 1, and exact for n = 1.
#[cold]
fn floor_log_by_mpfr(n: u64, scale: u64) -> u64 {
    let mut precision = 64;
    loop {
        let [below, above] = [Round::Down, Round::Up].map(|round| {
            let mut value = Float::with_val(precision, n);
            value.ln_round(round);
            value.mul_assign_round(scale, round);
            // Rounding down to a double keeps the floor, which is below 2^53.
            value.to_f64_round(Round::Down) as u64
        });
        if below == above {
            return below;
        }
        precision *= 2;
    }
}
