//! Exact positive decimals, each with one spelling.

use super::integer::{index, signed};
use super::real::Real;
use dashu_int::{IBig, UBig};
use std::cmp::Ordering;
use std::fmt;

const MAX_DIGITS: usize = 40;
const MAX_EXPONENT: i64 = 100_000;

/// The positive number d.ddd·10^exponent. The digits neither start nor end with 0, so the derived
/// order, by exponent and then by digits as text, is the order of the numbers.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Decimal {
    exponent: i64,
    digits: String,
}

impl Decimal {
    /// Reads a decimal of at most 40 digits and |exponent| ≤ 100,000, spelt as it would be printed.
    pub fn parse(text: &str) -> Option<Decimal> {
        let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let shift = i64::from(exponent.parse::<i32>().ok()?) - signed(fraction.len());
        let value = Decimal::new(&[whole, fraction].concat(), shift)?;
        let small = value.digits.len() <= MAX_DIGITS && value.exponent.abs() <= MAX_EXPONENT;
        (small && value.to_string() == text).then_some(value)
    }

    /// digits·10^shift.
    pub(super) fn new(digits: &str, shift: i64) -> Option<Decimal> {
        let digits = digits.trim_start_matches('0');
        let exponent = shift + signed(digits.len()) - 1;
        let valid = !digits.is_empty() && digits.bytes().all(|c| c.is_ascii_digit());
        valid.then(|| Decimal { exponent, digits: digits.trim_end_matches('0').into() })
    }

    /// (n, s) such that this is n·10^s.
    pub(crate) fn parts(&self) -> (UBig, i64) {
        let n = self.digits.bytes().fold(UBig::ZERO, |n, digit| n * 10u8 + (digit - b'0'));
        (n, self.exponent + 1 - signed(self.digits.len()))
    }

    /// Whether this is a whole number.
    pub fn is_whole(&self) -> bool {
        self.parts().1 >= 0
    }

    /// A numerator and a denominator, which is a power of ten.
    pub fn fraction(&self) -> (UBig, UBig) {
        let (n, shift) = self.parts();
        let power = UBig::from(10u8).pow(index(shift.unsigned_abs()));
        if shift >= 0 { (n * power, UBig::ONE) } else { (n, power) }
    }

    /// Compares this with a/b, exactly.
    pub fn compare(&self, a: impl Into<UBig>, b: impl Into<UBig>) -> Ordering {
        let (numerator, denominator) = self.fraction();
        (numerator * b.into()).cmp(&(a.into() * denominator))
    }

    /// An enclosure.
    pub fn real(&self) -> Real {
        let (n, shift) = self.parts();
        let power = Real::int(10).powi(shift.unsigned_abs());
        if shift >= 0 { Real::int(n) * power } else { Real::int(n) / power }
    }

    /// s times this number plus t, exactly, if that is positive.
    pub fn linear(&self, s: i8, t: i8) -> Option<Decimal> {
        let (numerator, denominator) = self.fraction();
        let top = IBig::from(numerator) * s + IBig::from(denominator) * t;
        Decimal::new(&top.to_string(), self.parts().1.min(0))
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let digits = &self.digits;
        let size = index(self.exponent.unsigned_abs());
        match self.exponent {
            -6..0 => write!(f, "0.{}{digits}", "0".repeat(size - 1)),
            0..=20 if digits.len() <= size + 1 => write!(f, "{digits:0<width$}", width = size + 1),
            0..=20 => write!(f, "{}.{}", &digits[..=size], &digits[size + 1..]),
            exponent if digits.len() == 1 => write!(f, "{digits}e{exponent}"),
            exponent => write!(f, "{}.{}e{exponent}", &digits[..1], &digits[1..]),
        }
    }
}
