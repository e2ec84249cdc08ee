//! Rectangles that contain a complex number.

use super::reals::square;
use crate::kernel::{IBig, Real};

#[derive(Clone, Debug)]
pub struct Complex {
    pub re: Real,
    pub im: Real,
}

impl Complex {
    pub fn conjugate(&self) -> Complex {
        Complex { re: self.re.clone(), im: -&self.im }
    }

    pub fn minus(&self, other: &Complex) -> Complex {
        Complex { re: &self.re - &other.re, im: &self.im - &other.im }
    }

    pub fn times(&self, other: &Complex) -> Complex {
        let re = &self.re * &other.re - &self.im * &other.im;
        let im = &self.re * &other.im + &self.im * &other.re;
        Complex { re, im }
    }

    pub fn with_precision(&self, precision: usize) -> Complex {
        Complex { re: self.re.with_precision(precision), im: self.im.with_precision(precision) }
    }

    /// |z|².
    pub fn size_squared(&self) -> Real {
        square(&self.re) + square(&self.im)
    }

    /// The values here of a_0, of a_0·X + a_1, and so on to the whole polynomial, by Horner's rule.
    pub fn horner(&self, coefficients: &[IBig]) -> Vec<Complex> {
        let int = |n: &IBig| Real::int_at(n.clone(), self.re.precision());
        let mut sum = Complex { re: int(&IBig::ZERO), im: int(&IBig::ZERO) };
        let step = |coefficient| {
            let product = sum.times(self);
            sum = Complex { re: product.re + int(coefficient), im: product.im };
            sum.clone()
        };
        coefficients.iter().map(step).collect()
    }
}
