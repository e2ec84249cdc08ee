//! ln, exp, roots and π on intervals. Each series is summed in interval arithmetic, and a bound
//! for its tail is added. So the number of terms affects the width of a result, not its truth.

use super::real::{PRECISION, Real, signed};
use dashu_int::IBig;
use std::sync::LazyLock;

/// ln 2 = 2·atanh(1/3).
static LN_2: LazyLock<Real> = LazyLock::new(|| odd_series(&Real::ratio(1, 3), 1, 64) * 2);
/// Machin's formula: π = 16·atan(1/5) − 4·atan(1/239).
static PI: LazyLock<Real> = LazyLock::new(|| {
    let atan = |n: u64| odd_series(&Real::ratio(1, n), -1, 44);
    atan(5) * 16 - atan(239) * 4
});

/// [−|x|, |x|].
fn plus_or_minus(x: &Real) -> Real {
    (-&x.abs()).up_to(&x.abs())
}

/// Σ sign^k·z^(2k+1)/(2k+1) for |z| ≤ 1/2: atanh z if sign is 1, atan z if it is −1.
/// The terms from z^n on add up to at most |z|^n/(1 − z²) ≤ 2|z|^n in size.
pub fn odd_series(z: &Real, sign: i8, terms: u64) -> Real {
    let step = z * z * Real::int(sign);
    let mut sum = Real::int(0);
    let mut power = z.clone();
    for k in 0..terms {
        sum = sum + &power / (2 * k + 1);
        power = power * &step;
    }
    if z.abs().le(&Real::ratio(1, 2)) { sum + plus_or_minus(&(power * 2)) } else { Real::UNKNOWN }
}

/// ln x = k·ln 2 + 2·atanh((y − 1)/(y + 1)), where y = x/2^k lies in [2/3, 4/3].
/// For x ≤ 0 the argument of atanh is at least 1 in size, so the result is unknown.
fn ln_point(x: &Real) -> Real {
    (x * 3).map(|triple| {
        let k = triple.top() - 2;
        let y = x.scaled(-k);
        &*LN_2 * Real::int(k) + odd_series(&((&y - 1) / (&y + 1)), 1, 44) * 2
    })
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
fn exp_point(x: &Real) -> Real {
    let k = (x / &*LN_2 + Real::ratio(1, 2)).integers().and_then(|(k, _)| i64::try_from(k).ok());
    let Some(k) = k else { return Real::UNKNOWN };
    exp_series(&(x - &*LN_2 * Real::int(k)), 40).scaled(k)
}

impl Real {
    /// π.
    pub fn pi() -> Real {
        PI.clone()
    }

    /// The natural logarithm; unknown unless the interval is positive.
    pub fn ln(&self) -> Real {
        ln_point(&self.lower()).up_to(&ln_point(&self.upper()))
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

    fn root(&self, degree: u8) -> Real {
        self.map(|x| {
            let exp = x.exp.div_euclid(degree.into()) - signed(PRECISION);
            let (lo, hi) = x.at(exp * i64::from(degree));
            let down = |n: &IBig| n.nth_root(degree.into());
            let up = |n: &IBig| down(n) + u8::from(down(n).pow(degree.into()) != *n);
            if lo < IBig::ZERO { Real::UNKNOWN } else { Real::new(down(&lo), up(&hi), exp) }
        })
    }
}
