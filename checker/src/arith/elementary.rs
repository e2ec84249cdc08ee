//! ln, exp, roots and π on intervals. Each series is summed in interval arithmetic, and a bound
//! for its tail is added.

use super::integer::cube_root;
use super::real::{PRECISION, Real, signed};
use dashu_int::ops::SquareRoot;
use dashu_int::{IBig, UBig};
use std::sync::LazyLock;

/// ln 2 = 2·atanh(1/3).
static LN_2: LazyLock<Real> = LazyLock::new(|| odd_series(&Real::ratio(1, 3), 1, PRECISION) * 2);
/// Machin's formula: π = 16·atan(1/5) − 4·atan(1/239).
static PI: LazyLock<Real> = LazyLock::new(|| {
    let atan = |n: u64| odd_series(&Real::ratio(1, n), -1, PRECISION);
    atan(5) * 16 - atan(239) * 4
});

/// [−|x|, |x|].
fn plus_or_minus(x: &Real) -> Real {
    (-&x.abs()).up_to(&x.abs())
}

/// Whether a series may stop at this term, as it is well below 2^−bits. That affects the width of
/// the result, not its truth.
fn negligible(term: &Real, bits: usize) -> bool {
    term.0.as_ref().is_none_or(|x| x.top() < -signed(bits))
}

/// Σ sign^k·z^(2k+1)/(2k+1) for |z| ≤ 1/2: atanh z if sign is 1, atan z if it is −1.
/// The terms from z^n on add up to at most |z|^n/(1 − z²) ≤ 2|z|^n in size.
fn odd_series(z: &Real, sign: i8, bits: usize) -> Real {
    if !z.abs().le(&Real::ratio(1, 2)) {
        return Real::UNKNOWN;
    }
    let step = z * z * Real::int(sign);
    let (mut sum, mut power, mut n) = (Real::int(0), z.clone(), 1);
    while !negligible(&power, bits) {
        sum = sum + &power / n;
        power = power * &step;
        n += 2;
    }
    sum + plus_or_minus(&(power * 2))
}

/// ln x = k·ln 2 + 2·atanh((y − 1)/(y + 1)), where y = x/2^k lies in [2/3, 4/3].
fn ln_point(x: &Real) -> Real {
    if !Real::int(0).lt(x) {
        return Real::UNKNOWN;
    }
    (x * 3).map(|triple| {
        let k = triple.top() - 2;
        let y = x.scaled(-k);
        &*LN_2 * Real::int(k) + odd_series(&((&y - 1) / (&y + 1)), 1, PRECISION) * 2
    })
}

/// e^t = Σ t^n/n! for |t| ≤ 1. For n ≥ 1 each term is at most half the last, so the terms from
/// t^n/n! on add up to at most 2|t|^n/n! in size.
fn exp_series(t: &Real, bits: usize) -> Real {
    if !t.abs().le(&Real::int(1)) {
        return Real::UNKNOWN;
    }
    let (mut sum, mut term, mut n) = (Real::int(1), t.clone(), 1);
    while !negligible(&term, bits) {
        sum = sum + &term;
        n += 1;
        term = term * t / n;
    }
    sum + plus_or_minus(&(term * 2))
}

/// e^x = 2^k·e^t, where t = x − k·ln 2 and k is an integer near x/ln 2.
fn exp_point(x: &Real) -> Real {
    let k = (x / &*LN_2 + Real::ratio(1, 2)).integers().and_then(|(k, _)| i64::try_from(k).ok());
    let Some(k) = k else { return Real::UNKNOWN };
    exp_series(&(x - &*LN_2 * Real::int(k)), PRECISION).scaled(k)
}

impl Real {
    /// π.
    pub fn pi() -> Real {
        PI.clone()
    }

    /// An increasing function, from its values at the two ends.
    fn increasing(&self, f: fn(&Real) -> Real) -> Real {
        match &self.0 {
            Some(x) if x.lo == x.hi => f(self),
            _ => f(&self.lower()).up_to(&f(&self.upper())),
        }
    }

    /// The natural logarithm; unknown unless the interval is positive.
    pub fn ln(&self) -> Real {
        self.increasing(ln_point)
    }

    /// The exponential.
    pub fn exp(&self) -> Real {
        self.increasing(exp_point)
    }

    /// This positive number to a real power.
    pub fn pow(&self, exponent: &Real) -> Real {
        (self.ln() * exponent).exp()
    }

    /// The square root; unknown if the interval reaches below zero.
    pub fn sqrt(&self) -> Real {
        self.root(2, |n| n.sqrt())
    }

    /// The cube root; unknown if the interval reaches below zero.
    pub fn cbrt(&self) -> Real {
        self.root(3, cube_root)
    }

    /// The root of a degree, given its floor on integers.
    fn root(&self, degree: u8, floor_root: fn(&UBig) -> UBig) -> Real {
        self.map(|x| {
            let exp = x.exp.div_euclid(degree.into()) - signed(PRECISION);
            let (lo, hi) = x.at(exp * i64::from(degree));
            let (Ok(lo), Ok(hi)) = (UBig::try_from(lo), UBig::try_from(hi)) else {
                return Real::UNKNOWN;
            };
            let top = floor_root(&hi);
            let inexact = top.pow(degree.into()) != hi;
            Real::new(floor_root(&lo).into(), IBig::from(top) + u8::from(inexact), exp)
        })
    }
}

/// At full precision a tail is lost in the rounding, so only an early stop can test its bound.
#[test]
fn a_series_that_stops_early_contains_its_sum() {
    let series: [fn(&Real, usize) -> Real; 3] = [
        exp_series,
        |t, bits| odd_series(&(t / 2), 1, bits),
        |t, bits| odd_series(&(t / 2), -1, bits),
    ];
    for (i, sum) in series.into_iter().enumerate() {
        for n in -12..=12 {
            let t = Real::ratio(n, 12);
            let full = sum(&t, PRECISION);
            for bits in 0..=48 {
                let early = sum(&t, bits);
                let inside = early.lower().le(&full) && full.le(&early.upper());
                assert!(inside, "series {i} at t = {n}/12, to {bits} bits");
            }
        }
    }
    assert!(series.iter().all(|sum| sum(&Real::ratio(13, 12), 8).ends().is_none()));
}
