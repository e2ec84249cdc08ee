//! Intervals that contain a real number.
//!
//! Every operation rounds outwards. One that has no answer (a division by an interval that holds
//! zero, the logarithm of a negative number, an absurd exponent) gives the *unknown* interval,
//! which spreads through later operations and makes every comparison false. So a comparison
//! proves something when it is true and nothing when it is false: never negate one.
//!
//! Each interval carries its precision: the bits that it keeps in each end. A result has the larger
//! precision of its operands. Precision affects the width of a result, and never its truth.

use super::decimal::Decimal;
use super::integer::{index, signed};
use dashu_int::IBig;
use dashu_int::Sign::{Negative, Positive};
use dashu_int::ops::{BitTest, DivEuclid};
use std::cmp::Ordering;
use std::{fmt, ops};

/// The usual precision: that of [`Real::new`], [`Real::int`] and a `u64` operand.
pub const PRECISION: usize = 192;
/// A request for less gets this.
const LEAST_PRECISION: usize = 16;

/// An interval with an exponent beyond this is unknown, so sums of exponents cannot overflow.
const MAX_EXPONENT: u64 = 1 << 40;
/// Bits below the precision that a sum keeps until it is rounded.
const SUM_GUARD: usize = 8;
/// Integers of this many bits are made of an interval whatever its precision.
const INTEGER_BITS: usize = 1 << 20;

/// [lo·2^exp, hi·2^exp].
#[derive(Clone, Debug)]
pub(super) struct Ends {
    pub lo: IBig,
    pub hi: IBig,
    pub exp: i64,
    pub precision: usize,
}

/// An interval that contains a computed real number.
#[derive(Clone, Debug)]
pub struct Real(pub(super) Option<Ends>);

/// ⌊n·2^shift⌋.
fn shift_down(n: IBig, shift: i64) -> IBig {
    let size = index(shift.unsigned_abs());
    match shift {
        0 => n,
        1.. => n << size,
        ..0 => n >> size,
    }
}

/// ⌈n·2^shift⌉.
fn shift_up(n: IBig, shift: i64) -> IBig {
    -shift_down(-n, shift)
}

/// Compares a·2^shift with b, exactly. A shift beyond the length of the other changes nothing.
fn compare(a: &IBig, shift: i64, b: &IBig) -> Ordering {
    let size = index(shift.unsigned_abs());
    if shift >= 0 {
        (a << size.min(b.bit_len())).cmp(b)
    } else {
        a.cmp(&(b << size.min(a.bit_len())))
    }
}

impl Ends {
    /// The bit length of the larger end, without its sign.
    fn bits(&self) -> usize {
        self.lo.bit_len().max(self.hi.bit_len())
    }

    /// Both ends are below 2^top in size. Zero has the lowest top of all.
    pub fn top(&self) -> i64 {
        if self.bits() == 0 { -(1 << 50) } else { self.exp + signed(self.bits()) }
    }

    /// The ends in units of 2^exp, rounded outwards.
    pub fn at(self, exp: i64) -> (IBig, IBig) {
        (shift_down(self.lo, self.exp - exp), shift_up(self.hi, self.exp - exp))
    }

    /// The least and the largest product of a point here and a point of `other`, without the
    /// powers of 2. They are at corners, and the signs of the ends say at which.
    fn products(&self, other: &Ends) -> (IBig, IBig) {
        let (a, b) = (&self.lo, &self.hi);
        let (c, d) = (&other.lo, &other.hi);
        match [a.sign(), b.sign(), c.sign(), d.sign()] {
            [Positive, Positive, Positive, Positive] => (a * c, b * d),
            [Positive, Positive, Negative, Negative] => (b * c, a * d),
            [Negative, Negative, Positive, Positive] => (a * d, b * c),
            [Negative, Negative, Negative, Negative] => (b * d, a * c),
            _ => {
                let mut corners = [a * c, a * d, b * c, b * d];
                corners.sort();
                let [least, _, _, largest] = corners;
                (least, largest)
            }
        }
    }
}

impl Real {
    /// The interval of which nothing is known.
    pub const UNKNOWN: Real = Real(None);

    /// [lo·2^exp, hi·2^exp], rounded outwards to the usual precision; unknown if lo > hi.
    pub fn new(lo: IBig, hi: IBig, exp: i64) -> Real {
        Real::new_at(lo, hi, exp, PRECISION)
    }

    /// The same at a given precision.
    pub fn new_at(lo: IBig, hi: IBig, exp: i64, precision: usize) -> Real {
        if lo > hi || exp.unsigned_abs() > MAX_EXPONENT {
            return Real::UNKNOWN;
        }
        let precision = precision.max(LEAST_PRECISION);
        let ends = Ends { lo, hi, exp, precision };
        let exp = match ends.bits() {
            0 => 0,
            bits if bits <= precision => return Real(Some(ends)),
            bits => exp + signed(bits - precision),
        };
        let (lo, hi) = ends.at(exp);
        Real(Some(Ends { lo, hi, exp, precision }))
    }

    /// An integer, rounded to the usual precision.
    pub fn int(n: impl Into<IBig>) -> Real {
        Real::int_at(n, PRECISION)
    }

    /// An integer, rounded to a given precision.
    pub fn int_at(n: impl Into<IBig>, precision: usize) -> Real {
        let n = n.into();
        Real::new_at(n.clone(), n, 0, precision)
    }

    /// A quotient of integers, at the usual precision.
    pub fn ratio(numerator: impl Into<IBig>, denominator: impl Into<IBig>) -> Real {
        Real::int(numerator) / Real::int(denominator)
    }

    /// The bits that this interval keeps in each end.
    pub fn precision(&self) -> usize {
        self.0.as_ref().map_or(PRECISION, |x| x.precision)
    }

    /// This interval at another precision. A higher one serves later results; it narrows nothing.
    pub fn with_precision(&self, precision: usize) -> Real {
        self.map(|x| Real::new_at(x.lo.clone(), x.hi.clone(), x.exp, precision))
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
        self.map(|x| Real::new_at(x.lo.clone(), x.lo.clone(), x.exp, x.precision))
    }

    /// The upper end alone.
    pub fn upper(&self) -> Real {
        self.map(|x| Real::new_at(x.hi.clone(), x.hi.clone(), x.exp, x.precision))
    }

    /// Applies f, which increases in both arguments and commutes with scaling, end by end.
    fn combine(self, other: Real, f: impl Fn(IBig, IBig) -> IBig) -> Real {
        let (Some(x), Some(y)) = (self.0, other.0) else { return Real::UNKNOWN };
        let precision = x.precision.max(y.precision);
        // Bits far below the precision of the result are rounded away first.
        let finest = x.top().max(y.top()) - signed(precision + SUM_GUARD);
        let exp = x.exp.min(y.exp).max(finest);
        let (x_lo, x_hi) = x.at(exp);
        let (y_lo, y_hi) = y.at(exp);
        Real::new_at(f(x_lo, y_lo), f(x_hi, y_hi), exp, precision)
    }

    /// From this interval's lower end to the other's upper end.
    pub fn up_to(&self, other: &Real) -> Real {
        let width = (other.upper() - self.lower()).upper();
        self.lower() + width.map(|w| Real::new_at(IBig::ZERO, w.hi.clone(), w.exp, w.precision))
    }

    /// The larger of two numbers.
    pub fn max(&self, other: &Real) -> Real {
        self.clone().combine(other.clone(), IBig::max)
    }

    /// The absolute value.
    pub fn abs(&self) -> Real {
        self.map(|x| {
            let least = (-&x.hi).max(x.lo.clone()).max(IBig::ZERO);
            let largest = (-&x.lo).max(x.hi.clone());
            Real::new_at(least, largest, x.exp, x.precision)
        })
    }

    /// This number times 2^shift.
    pub fn scaled(&self, shift: i64) -> Real {
        self.map(|x| {
            Real::new_at(x.lo.clone(), x.hi.clone(), x.exp.saturating_add(shift), x.precision)
        })
    }

    /// This number to the power n.
    pub fn powi(&self, n: u64) -> Real {
        if n == 0 {
            return self.map(|x| Real::int_at(1, x.precision));
        }
        let half = self.powi(n / 2);
        if n % 2 == 1 { &half * &half * self } else { &half * &half }
    }

    /// True only if every point here is below every point of `other`.
    pub fn lt(&self, other: &Real) -> bool {
        let (Some(x), Some(y)) = (&self.0, &other.0) else { return false };
        compare(&x.hi, x.exp - y.exp, &y.lo).is_lt()
    }

    /// True only if no point here is above a point of `other`.
    pub fn le(&self, other: &Real) -> bool {
        let (Some(x), Some(y)) = (&self.0, &other.0) else { return false };
        compare(&x.hi, x.exp - y.exp, &y.lo).is_le()
    }

    /// Integers (⌊lower end⌋, ⌈upper end⌉), unless they are unknown or are absurdly long:
    /// over 2^20 bits, and over twice the precision.
    pub fn integers(&self) -> Option<(IBig, IBig)> {
        let ends = self.0.clone()?;
        let longest = (2 * ends.precision).max(INTEGER_BITS);
        (ends.top() <= signed(longest)).then(|| ends.at(0))
    }

    fn plus(self, other: Real) -> Real {
        self.combine(other, |a, b| a + b)
    }

    fn minus(self, other: Real) -> Real {
        self.plus(-other)
    }

    fn times(self, other: Real) -> Real {
        let (Some(x), Some(y)) = (&self.0, &other.0) else { return Real::UNKNOWN };
        let (lo, hi) = x.products(y);
        Real::new_at(lo, hi, x.exp + y.exp, x.precision.max(y.precision))
    }

    fn over(self, other: Real) -> Real {
        let (Some(x), Some(y)) = (&self.0, &other.0) else { return Real::UNKNOWN };
        if y.hi < IBig::ZERO {
            return (-self).over(-other);
        } else if y.lo <= IBig::ZERO {
            return Real::UNKNOWN;
        }
        let precision = x.precision.max(y.precision);
        let shift = precision + 2 + y.bits() - x.bits().min(precision);
        // The least value of n·2^shift/y across y, rounded down, and the largest, rounded up.
        let down = |n: &IBig| (n << shift).div_euclid(if *n < IBig::ZERO { &y.lo } else { &y.hi });
        let up = |n: &IBig| -down(&-n);
        Real::new_at(down(&x.lo), up(&x.hi), x.exp - y.exp - signed(shift), precision)
    }
}

impl ops::Neg for Real {
    type Output = Real;
    fn neg(self) -> Real {
        Real(self.0.map(|x| Ends { lo: -x.hi, hi: -x.lo, ..x }))
    }
}

impl ops::Neg for &Real {
    type Output = Real;
    fn neg(self) -> Real {
        -self.clone()
    }
}

/// Lets an operator take a `Real`, a `&Real` or, on the right, a `u64`.
macro_rules! operator {
    ($name:ident, $method:ident, $body:ident) => {
        impl<T: Into<Real>> ops::$name<T> for Real {
            type Output = Real;
            fn $method(self, other: T) -> Real {
                self.$body(other.into())
            }
        }

        impl<T: Into<Real>> ops::$name<T> for &Real {
            type Output = Real;
            fn $method(self, other: T) -> Real {
                self.clone().$body(other.into())
            }
        }
    };
}
operator!(Add, add, plus);
operator!(Sub, sub, minus);
operator!(Mul, mul, times);
operator!(Div, div, over);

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
        if x.hi.is_zero() || (x.lo == x.hi && x.exp == 0 && x.bits() <= PRECISION) {
            return write!(f, "{}", x.hi);
        }
        let size = self.upper().with_precision(PRECISION).abs();
        let tens = (size.ln() / Real::int(10).ln()).integers().unwrap_or_default().0 - 11u8;
        let scaled = size / Real::int(10).pow(&Real::int(tens.clone())) + Real::ratio(1, 2);
        let digits = scaled.integers().unwrap_or_default().0.to_string();
        // Near the largest exponent the digits come out unknown.
        let decimal = Decimal::new(&digits, tens.try_into().unwrap_or(0));
        let decimal = decimal.map_or(format!("2^{}", x.top()), |decimal| decimal.to_string());
        write!(f, "about {}{decimal}", if x.hi < IBig::ZERO { "-" } else { "" })
    }
}
