//! Discs that hold a root of a polynomial (Lemma 25).
//!
//! The disc about any w of radius n·|f(w)/f′(w)| holds a root. Both values are found exactly.
//! Newton's method moves w so that the disc is small, and nothing rests on how well it does.

use super::complex::Complex;
use super::form::Form;
use crate::kernel::{IBig, Real, index, signed};
use dashu_int::ops::BitTest;

/// The bits that a step of Newton's method keeps beyond those that it can get right.
const GUARD: usize = 32;

/// re + im·√−1.
#[derive(Clone, Debug)]
pub struct Gaussian {
    pub re: IBig,
    pub im: IBig,
}

impl Gaussian {
    /// The bits of the larger part. Unless it is 0, its size is from 2^(bits−1) to 2^(bits+1).
    pub fn bits(&self) -> usize {
        self.re.bit_len().max(self.im.bit_len())
    }

    fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// This times w, plus a term.
    fn times_plus(&self, w: &Gaussian, term: Gaussian) -> Gaussian {
        let re = &self.re * &w.re - &self.im * &w.im + term.re;
        let im = &self.re * &w.im + &self.im * &w.re + term.im;
        Gaussian { re, im }
    }

    /// About 2^shift times this over a divisor that is not 0, from the divisor's leading bits.
    fn over(&self, divisor: &Gaussian, shift: usize, leading: usize) -> Gaussian {
        let cut = divisor.bits().saturating_sub(leading);
        let (c, d) = (&divisor.re >> cut, &divisor.im >> cut);
        let (a, b) = ((&self.re << shift) >> cut, (&self.im << shift) >> cut);
        let size_squared = &c * &c + &d * &d;
        Gaussian { re: (&a * &c + &b * &d) / &size_squared, im: (b * c - a * d) / size_squared }
    }
}

/// The point w = `numerator`/2^`scale`.
#[derive(Clone, Debug)]
pub struct Centre {
    pub numerator: Gaussian,
    pub scale: usize,
}

impl Centre {
    /// The bits of the whole part of w, and at least 1.
    pub fn whole_bits(&self) -> usize {
        self.numerator.bits().saturating_sub(self.scale).max(1)
    }

    /// 2^(n·scale)·f(w) and 2^((n−1)·scale)·f′(w), by Horner's rule.
    fn value_and_slope(&self, f: &Form) -> (Gaussian, Gaussian) {
        let mut value = Gaussian { re: IBig::ZERO, im: IBig::ZERO };
        let mut slope = value.clone();
        for (k, coefficient) in f.0.iter().enumerate() {
            let term = Gaussian { re: coefficient << (k * self.scale), im: IBig::ZERO };
            let next = value.times_plus(&self.numerator, term);
            slope = slope.times_plus(&self.numerator, value);
            value = next;
        }
        (value, slope)
    }

    /// The square about w that reaches 2^−accuracy each way, or w alone.
    fn square(&self, accuracy: Option<i64>, precision: usize) -> Complex {
        let radius = |accuracy: i64| Real::new_at(-IBig::ONE, IBig::ONE, -accuracy, precision);
        let radius = accuracy.map_or(Real::int_at(0, precision), radius);
        let part = |n: &IBig| Real::int_at(n.clone(), precision).scaled(-signed(self.scale));
        Complex { re: part(&self.numerator.re) + &radius, im: part(&self.numerator.im) + radius }
    }
}

/// The most times that [`disc`] evaluates f.
pub fn most_steps(places: usize) -> usize {
    index(places.max(2).ilog2().into())
}

/// A square that holds a disc with a root of f = F(X,1) in it. From a good start it is within
/// 2^−places of the root. The disc's centre is real if the start is. `None` if f′ is 0 at a centre.
pub fn disc(f: &Form, start: &Centre, places: usize) -> Option<Complex> {
    let whole = start.whole_bits();
    let precision = places + whole + GUARD;
    // 2^spread ≥ 4n, and |value/slope| < 4·2^(the difference of their bits).
    let spread = i64::from(f.degree().next_power_of_two().ilog2()) + 2;
    let mut w = start.clone();
    let mut steps_left = most_steps(places);
    loop {
        let (value, slope) = w.value_and_slope(f);
        if slope.is_zero() {
            return None;
        } else if value.is_zero() {
            return Some(w.square(None, precision));
        }
        // The radius is below 2^−accuracy.
        let accuracy = signed(w.scale + slope.bits()) - signed(value.bits()) - spread;
        steps_left -= 1;
        let is_lost = accuracy < -signed(whole) - spread;
        if accuracy >= signed(places) || steps_left == 0 || is_lost {
            return Some(w.square(Some(accuracy), precision));
        }
        let doubled = 2 * usize::try_from(accuracy + spread).unwrap_or(0) + whole;
        let scale = (doubled.min(places) + GUARD).max(w.scale);
        let shift = scale - w.scale;
        let step = value.over(&slope, shift, scale + whole + GUARD);
        let Gaussian { re, im } = w.numerator;
        let numerator = Gaussian { re: (re << shift) - step.re, im: (im << shift) - step.im };
        w = Centre { numerator, scale };
    }
}
