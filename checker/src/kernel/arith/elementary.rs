//! ln, exp, roots and π on intervals. Each series is summed with a bound for its rounding and for
//! its tail. So the number of terms and of guard bits affects the width of a result, not its truth.

use super::integer::{index, signed, wide};
use super::real::{Ends, PRECISION, Real};
use dashu_int::ops::{BitTest, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::sync::{LazyLock, OnceLock};

/// Bits that a series carries beyond the precision of its result.
const GUARD: usize = 16;

/// ln 2. It is found once for each precision that is a power of two.
fn ln_2(precision: usize) -> Real {
    static FOUND: [OnceLock<Real>; 64] = [const { OnceLock::new() }; 64];
    let enough = precision.next_power_of_two();
    let place = &FOUND[index(enough.ilog2().into())];
    place.get_or_init(|| ln_ratio(&UBig::from(2u8), &UBig::ONE, enough)).with_precision(precision)
}

/// (lo, hi) with lo ≤ 2^bits·ln(a/b) ≤ hi, for 0 < b ≤ a ≤ 2b.
///
/// After k square roots y = (a/b)^(1/2^k), and ln(a/b) = 2^(k+1)·atanh z, where z = (y−1)/(y+1) is
/// from 0 to 1/3. Every step rounds down. The losses, in units of 2^−bits, are these.
/// - Each y is at least 1, so its ln loses under 1. In ln(a/b) that is under 1 + 2 + … + 2^k.
/// - z loses under 1, so atanh z, whose slope is at most 9/8, loses under 2.
/// - If a power of z has lost under 2, the next loses under 2/9 + 1/3 + 1 < 2.
/// - So each of the n terms loses under 3. The power that ends the sum is under 2, and the tail
///   from it on is under 2·9/8 < 3.
///
/// In all that is under 2^(k+1)·(1 + 2 + 3n + 3).
pub fn ln_fixed(a: &UBig, b: &UBig, bits: usize, roots: usize) -> (UBig, UBig) {
    let one = UBig::ONE << bits;
    let mut y = (a << bits) / b;
    for _ in 0..roots {
        y = (y << bits).sqrt();
    }
    let z = ((&y - &one) << bits) / (y + one);
    let z_squared = z.sqr() >> bits;
    let mut power = z;
    let mut sum = UBig::ZERO;
    let mut terms = 0u64;
    while !power.is_zero() {
        sum += &power / (2 * terms + 1);
        power = (power * &z_squared) >> bits;
        terms += 1;
    }
    let upper = &sum + (3 * terms + 6);
    (sum << (roots + 1), upper << (roots + 1))
}

/// ln(a/b), for 0 < b ≤ a ≤ 2b.
fn ln_ratio(a: &UBig, b: &UBig, precision: usize) -> Real {
    if a == b {
        return Real::int_at(0, precision);
    }
    // The result is about 2^−small in size. Each root halves z, and so shortens the series.
    let small = b.bit_len() - (a - b).bit_len();
    let roots = (precision.isqrt() / 4).saturating_sub(small);
    let bits = precision + small + roots + GUARD;
    let (lo, hi) = ln_fixed(a, b, bits, roots);
    Real::new_at(lo.into(), hi.into(), -signed(bits), precision)
}

/// ln(n·2^exp), for n > 0, as a sum of two terms that have the same sign.
fn ln_point(n: &IBig, exp: i64, precision: usize) -> Real {
    let n = n.unsigned_abs();
    let length = n.bit_len();
    // 2^(top−1) ≤ n·2^exp < 2^top.
    let top = exp + signed(length);
    let ln_power = |k: i64| ln_2(precision) * Real::int_at(k, precision);
    if top >= 1 {
        ln_power(top - 1) + ln_ratio(&n, &(UBig::ONE << (length - 1)), precision)
    } else {
        ln_power(top) - ln_ratio(&(UBig::ONE << length), &n, precision)
    }
}

fn ln_interval(Ends { lo, hi, exp, precision }: &Ends) -> Real {
    if *lo <= IBig::ZERO {
        return Real::UNKNOWN;
    }
    let at_lo = ln_point(lo, *exp, *precision);
    let width = hi - lo;
    if width.is_zero() {
        at_lo
    } else if width.bit_len() + precision / 2 < lo.bit_len() {
        // ln hi − ln lo ≤ (hi − lo)/lo, which for so narrow an interval is as good as exact.
        let rough = PRECISION.min(*precision);
        at_lo + Real::new_at(IBig::ZERO, width, 0, rough) / Real::int_at(lo.clone(), rough)
    } else {
        at_lo.up_to(&ln_point(hi, *exp, *precision))
    }
}

/// [−|x|, |x|].
fn plus_or_minus(x: &Real) -> Real {
    (-x.abs()).up_to(&x.abs())
}

/// atan z = Σ (−1)^k·z^(2k+1)/(2k+1), for |z| ≤ 1/2.
/// The terms from z^n on add up to at most |z|^n/(1 − z²) ≤ 2|z|^n in size.
pub fn atan_series(z: &Real, terms: u64) -> Real {
    let step = -(z * z);
    let mut sum = Real::int(0);
    let mut power = z.clone();
    for k in 0..terms {
        sum = sum + &power / (2 * k + 1);
        power = power * &step;
    }
    if z.abs().le(&Real::ratio(1, 2)) { sum + plus_or_minus(&(power * 2)) } else { Real::UNKNOWN }
}

/// e^t = Σ t^n/n! for |t| ≤ 1. For n ≥ 1 each term is at most half the last, so the terms from
/// t^n/n! on add up to at most 2|t|^n/n! in size.
pub fn exp_series(t: &Real, terms: u64) -> Real {
    let mut sum = Real::int(1);
    let mut term = t.clone();
    for n in 1..terms {
        sum = sum + &term;
        term = term * t / (n + 1);
    }
    if t.abs().le(&Real::int(1)) { sum + plus_or_minus(&(term * 2)) } else { Real::UNKNOWN }
}

/// e^x = 2^k·e^t, where t = x − k·ln 2 and k is an integer near x/ln 2.
/// The series is summed for t/2^s, and then squared s times.
fn exp_point(x: &Real) -> Real {
    let nearest = (x / ln_2(PRECISION) + Real::ratio(1, 2)).integers();
    let Some(k) = nearest.and_then(|(k, _)| i64::try_from(k).ok()) else { return Real::UNKNOWN };
    let halvings = x.precision().isqrt();
    let working = x.precision() + halvings + GUARD;
    let t = x - ln_2(working) * Real::int(k);
    // Each term is below 2^−s times the last.
    let terms = wide(working / halvings + 1);
    let mut power = exp_series(&t.scaled(-signed(halvings)), terms);
    for _ in 0..halvings {
        power = &power * &power;
    }
    power.scaled(k).with_precision(x.precision())
}

impl Real {
    /// π at the usual precision, by Machin's formula: π = 16·atan(1/5) − 4·atan(1/239).
    pub fn pi() -> Real {
        static PI: LazyLock<Real> = LazyLock::new(|| {
            // Each term is below 2^−4 times the last.
            let atan = |n: u64| atan_series(&Real::ratio(1, n), wide(PRECISION / 4));
            atan(5) * 16 - atan(239) * 4
        });
        PI.clone()
    }

    /// The natural logarithm; unknown unless the interval is positive.
    pub fn ln(&self) -> Real {
        self.map(ln_interval)
    }

    /// The exponential.
    pub fn exp(&self) -> Real {
        exp_point(&self.lower()).up_to(&exp_point(&self.upper()))
    }

    /// This positive number to a real power.
    pub fn pow(&self, exponent: &Real) -> Real {
        (self.ln() * exponent).exp()
    }

    /// The square root; unknown if the interval reaches below zero.
    pub fn sqrt(&self) -> Real {
        self.root(2)
    }

    /// The cube root; unknown if the interval reaches below zero.
    pub fn cbrt(&self) -> Real {
        self.root(3)
    }

    /// The root of a positive degree; unknown if the interval reaches below zero.
    pub fn root(&self, degree: u8) -> Real {
        let Some(x) = self.0.clone() else { return Real::UNKNOWN };
        if x.lo < IBig::ZERO || degree == 0 {
            return Real::UNKNOWN;
        }
        // The root counts units of 2^exp, and has a bit or two more than the precision.
        let exp = x.top().max(x.exp).div_euclid(degree.into()) - signed(x.precision + 2);
        let (lo, hi) = x.at(exp * i64::from(degree));
        let down = lo.nth_root(degree.into());
        let mut up = hi.nth_root(degree.into());
        if up.pow(degree.into()) < hi {
            up += 1;
        }
        Real::new_at(down, up, exp, self.precision())
    }
}
