//! Intervals that contain a real number.
//!
//! Every operation rounds outwards. One that has no answer (a division by an interval that holds
//! zero, the logarithm of a negative number, an absurd exponent) gives the *unknown* interval,
//! which spreads through later operations and makes every comparison false. So a comparison
//! proves something when it is true and nothing when it is false: never negate one.

use super::decimal::Decimal;
use super::integer::index;
use dashu_int::IBig;
use dashu_int::ops::{BitTest, DivEuclid, UnsignedAbs};
use std::{fmt, ops};

/// The bits kept in each end.
pub const PRECISION: usize = 192;

/// [lo·2^exp, hi·2^exp].
#[derive(Clone, Debug)]
pub(crate) struct Ends {
    pub lo: IBig,
    pub hi: IBig,
    pub exp: i64,
}

/// An interval that contains a computed real number.
#[derive(Clone, Debug)]
pub struct Real(pub(crate) Option<Ends>);

/// A count of bits as a signed number. No integer in memory has 2^62 bits.
pub(super) fn signed(bits: usize) -> i64 {
    i64::try_from(bits).unwrap_or(i64::MAX)
}

/// ⌊n·2^shift⌋.
fn shift_down(n: &IBig, shift: i64) -> IBig {
    let size = index(shift.unsigned_abs());
    if shift >= 0 { n << size } else { n >> size }
}

/// ⌈n·2^shift⌉.
fn shift_up(n: &IBig, shift: i64) -> IBig {
    -shift_down(&-n, shift)
}

impl Ends {
    /// The bit length of the larger end.
    fn bits(&self) -> usize {
        (&self.lo).unsigned_abs().bit_len().max((&self.hi).unsigned_abs().bit_len())
    }

    /// Both ends are below 2^top in size. Zero has the lowest top of all.
    pub fn top(&self) -> i64 {
        if self.bits() == 0 { -(1 << 50) } else { self.exp + signed(self.bits()) }
    }

    /// The ends in units of 2^exp, rounded outwards.
    pub fn at(&self, exp: i64) -> (IBig, IBig) {
        (shift_down(&self.lo, self.exp - exp), shift_up(&self.hi, self.exp - exp))
    }
}

impl Real {
    /// The interval of which nothing is known.
    pub const UNKNOWN: Real = Real(None);

    /// [lo·2^exp, hi·2^exp], rounded outwards; unknown if lo > hi.
    pub fn new(lo: IBig, hi: IBig, exp: i64) -> Real {
        if lo > hi || exp.unsigned_abs() > 1 << 40 {
            return Real::UNKNOWN;
        }
        let ends = Ends { lo, hi, exp };
        let excess = signed(ends.bits().saturating_sub(PRECISION));
        let exp = if ends.bits() == 0 { 0 } else { exp + excess };
        let (lo, hi) = ends.at(exp);
        Real(Some(Ends { lo, hi, exp }))
    }

    /// An integer.
    pub fn int(n: impl Into<IBig>) -> Real {
        let n = n.into();
        Real::new(n.clone(), n, 0)
    }

    /// A quotient of integers.
    pub fn ratio(numerator: impl Into<IBig>, denominator: impl Into<IBig>) -> Real {
        Real::int(numerator) / Real::int(denominator)
    }

    pub(super) fn map(&self, f: impl FnOnce(&Ends) -> Real) -> Real {
        self.0.as_ref().map_or(Real::UNKNOWN, f)
    }

    /// (lo, hi, e) for the interval [lo·2^e, hi·2^e], unless it is unknown.
    pub fn ends(&self) -> Option<(&IBig, &IBig, i64)> {
        self.0.as_ref().map(|x| (&x.lo, &x.hi, x.exp))
    }

    /// The floor, if it is the same across the interval.
    pub fn floor(&self) -> Option<IBig> {
        let low = self.lower().integers()?.0;
        let high = self.upper().integers()?.0;
        (low == high).then_some(low)
    }

    /// The lower end alone.
    pub fn lower(&self) -> Real {
        self.map(|x| Real::new(x.lo.clone(), x.lo.clone(), x.exp))
    }

    /// The upper end alone.
    pub fn upper(&self) -> Real {
        self.map(|x| Real::new(x.hi.clone(), x.hi.clone(), x.exp))
    }

    /// Applies f, which increases in both arguments and commutes with scaling, end by end.
    fn combine(&self, other: &Real, f: impl Fn(IBig, IBig) -> IBig) -> Real {
        let (Some(x), Some(y)) = (&self.0, &other.0) else { return Real::UNKNOWN };
        let exp = x.exp.min(y.exp).max(x.top().max(y.top()) - signed(PRECISION + 8));
        let ((a, b), (c, d)) = (x.at(exp), y.at(exp));
        Real::new(f(a, c), f(b, d), exp)
    }

    /// From this interval's lower end to the other's upper end.
    pub fn up_to(&self, other: &Real) -> Real {
        let width = (other.upper() - self.lower()).upper();
        self.lower() + width.map(|w| Real::new(IBig::ZERO, w.hi.clone(), w.exp))
    }

    /// The larger of two numbers.
    pub fn max(&self, other: &Real) -> Real {
        self.combine(other, IBig::max)
    }

    /// The absolute value.
    pub fn abs(&self) -> Real {
        self.max(&-self).max(&Real::int(0))
    }

    /// This number times 2^shift.
    pub fn scaled(&self, shift: i64) -> Real {
        self.map(|x| Real::new(x.lo.clone(), x.hi.clone(), x.exp.saturating_add(shift)))
    }

    /// This number to the power n.
    pub fn powi(&self, n: u64) -> Real {
        if n == 0 {
            return self.map(|_| Real::int(1));
        }
        let half = self.powi(n / 2);
        if n % 2 == 1 { &half * &half * self } else { &half * &half }
    }

    /// True only if every point here is below every point of `other`.
    pub fn lt(&self, other: &Real) -> bool {
        (other.lower() - self.upper()).0.is_some_and(|gap| gap.lo > IBig::ZERO)
    }

    /// True only if no point here is above a point of `other`.
    pub fn le(&self, other: &Real) -> bool {
        (other.lower() - self.upper()).0.is_some_and(|gap| gap.lo >= IBig::ZERO)
    }

    /// Integers (⌊lower end⌋, ⌈upper end⌉), unless they are unknown or have over 2^20 bits.
    pub fn integers(&self) -> Option<(IBig, IBig)> {
        self.0.as_ref().filter(|x| x.top() <= 1 << 20).map(|x| x.at(0))
    }

    fn times(&self, other: &Real) -> Real {
        let (Some(x), Some(y)) = (&self.0, &other.0) else { return Real::UNKNOWN };
        let mut products = [&x.lo * &y.lo, &x.lo * &y.hi, &x.hi * &y.lo, &x.hi * &y.hi];
        products.sort();
        let [lo, _, _, hi] = products;
        Real::new(lo, hi, x.exp + y.exp)
    }

    fn over(&self, other: &Real) -> Real {
        let (Some(x), Some(y)) = (&self.0, &other.0) else { return Real::UNKNOWN };
        if y.hi < IBig::ZERO {
            return (-self).over(&-other);
        } else if y.lo <= IBig::ZERO {
            return Real::UNKNOWN;
        }
        let shift = PRECISION + 2 + y.bits() - x.bits().min(PRECISION);
        // The least value of n·2^shift/y across y, rounded down, and the largest, rounded up.
        let down = |n: &IBig| (n << shift).div_euclid(if *n < IBig::ZERO { &y.lo } else { &y.hi });
        let up = |n: &IBig| -down(&-n);
        Real::new(down(&x.lo), up(&x.hi), x.exp - y.exp - signed(shift))
    }
}

impl ops::Neg for &Real {
    type Output = Real;
    fn neg(self) -> Real {
        self.map(|x| Real::new(-&x.hi, -&x.lo, x.exp))
    }
}

/// Lets an operator take a `Real`, a `&Real` or, on the right, a `u64`.
macro_rules! operator {
    ($name:ident, $method:ident, $body:expr, $($left:ty),*) => {
        $(impl<T: Into<Real>> ops::$name<T> for $left {
            type Output = Real;
            fn $method(self, other: T) -> Real {
                let body: fn(&Real, &Real) -> Real = $body;
                body(&self, &other.into())
            }
        })*
    };
}
operator!(Add, add, |x, y| x.combine(y, |a, b| a + b), Real, &Real);
operator!(Sub, sub, |x, y| x + -y, Real, &Real);
operator!(Mul, mul, Real::times, Real, &Real);
operator!(Div, div, Real::over, Real, &Real);

impl From<&Real> for Real {
    fn from(x: &Real) -> Real {
        x.clone()
    }
}

impl From<u64> for Real {
    fn from(n: u64) -> Real {
        Real::int(n)
    }
}

/// About twelve digits of the upper end. This is for error messages and proves nothing.
impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Some(x) = &self.0 else { return write!(f, "undefined") };
        if x.hi.is_zero() || x.lo == x.hi && x.exp == 0 {
            return write!(f, "{}", x.hi);
        }
        let size = self.upper().abs();
        let tens = (size.ln() / Real::int(10).ln()).integers().unwrap_or_default().0 - 11u8;
        let scaled = size / Real::int(10).pow(&Real::int(tens.clone())) + Real::ratio(1, 2);
        let digits = scaled.integers().unwrap_or_default().0.to_string();
        // Near the largest exponent the digits come out unknown.
        let decimal = Decimal::new(&digits, tens.try_into().unwrap_or(0));
        let decimal = decimal.map_or(format!("2^{}", x.top()), |decimal| decimal.to_string());
        write!(f, "about {}{decimal}", if x.hi < IBig::ZERO { "-" } else { "" })
    }
}
