//! Complex numbers of any precision, rounded to nearest.

use rug::{Float, Integer};
use std::f64::consts::LN_2;

/// A result has the precision of the left operand.
#[derive(Clone, Debug)]
pub struct Complex {
    pub re: Float,
    pub im: Float,
}

impl Complex {
    pub fn new(bits: u32, re: f64, im: f64) -> Self {
        Self { re: Float::with_val(bits, re), im: Float::with_val(bits, im) }
    }

    pub fn bits(&self) -> u32 {
        self.re.prec()
    }

    pub fn with_bits(&self, bits: u32) -> Self {
        Self { re: Float::with_val(bits, &self.re), im: Float::with_val(bits, &self.im) }
    }

    pub fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: -self.im.clone() }
    }

    pub fn plus(mut self, other: &Self) -> Self {
        self.re += &other.re;
        self.im += &other.im;
        self
    }

    pub fn minus(mut self, other: &Self) -> Self {
        self.re -= &other.re;
        self.im -= &other.im;
        self
    }

    pub fn times(mut self, other: &Self) -> Self {
        let cross = self.re.clone() * &other.im;
        self.re.mul_sub_mul_mut(&other.re, &self.im, &other.im);
        self.im *= &other.re;
        self.im += cross;
        self
    }

    pub fn reciprocal(self) -> Self {
        let square = self.square_size();
        Self { re: self.re / &square, im: -self.im / &square }
    }

    pub fn square_size(&self) -> Float {
        self.re.clone().mul_add_mul(&self.re, &self.im, &self.im)
    }

    /// ln |z|, roughly.
    pub fn log_size(&self) -> f64 {
        let (re, im) = (rough_log(&self.re), rough_log(&self.im));
        match re.min(im) {
            f64::NEG_INFINITY => re.max(im),
            smaller => re.max(im) + libm::log1p(libm::exp(2.0 * (smaller - re.max(im)))) / 2.0,
        }
    }

    /// The value here of the polynomial with these coefficients, from the highest power down.
    pub fn value_of(&self, coefficients: &[Integer]) -> Self {
        let step = |value: Self, coefficient: &Integer| {
            let mut value = value.times(self);
            value.re += coefficient;
            value
        };
        coefficients.iter().fold(Self::new(self.bits(), 0.0, 0.0), step)
    }
}

/// ln |x| in machine precision, for any exponent.
pub fn rough_log(x: &Float) -> f64 {
    let (mantissa, exponent) = x.to_f64_exp();
    libm::log(mantissa.abs()) + f64::from(exponent) * LN_2
}

/// ln |n| in machine precision.
pub fn integer_log(n: &Integer) -> f64 {
    let (mantissa, exponent) = n.to_f64_exp();
    libm::log(mantissa.abs()) + f64::from(exponent) * LN_2
}

/// The bits of a number with this logarithm, and 0 below 1.
pub fn bits_of(log: f64) -> u32 {
    (log / LN_2).ceil().max(0.0) as u32
}

/// The integer nearest to x·2^places.
pub fn fixed(x: &Float, places: u32) -> Integer {
    (x.clone() << places).to_integer().unwrap_or_default()
}
