//! An irrational real root, narrowed by quadratic interval refinement (J. Abbott, 2006).
//!
//! A step cuts the interval into 2^n parts and lets the secant name one. Exact signs at its ends
//! accept or reject it, and n is then doubled or halved. So a bad guess costs time, never truth.

use super::isolate::Cell;
use crate::arith::polynomial::Polynomial;
use crate::arith::quotients::{Quotients, expand_binary};
use rug::{Integer, Rational};

/// The polynomial's values are kept exactly, and have about degree·precision bits.
const MAX_VALUE_BITS: usize = 1 << 30;

#[derive(Clone, Debug, PartialEq)]
pub struct Algebraic {
    polynomial: Polynomial,
    place: usize,
    cell: Cell,
}

/// The root lies strictly between index/2^bits and (index + 1)/2^bits.
struct Bracket<'a> {
    polynomial: &'a Polynomial,
    index: Integer,
    bits: usize,
    /// The scaled values at both ends, which differ in sign.
    values: [Integer; 2],
    /// The bits that the next step tries to gain.
    stride: usize,
}

impl Bracket<'_> {
    /// Gains `gain` bits, unless the secant names the wrong part. One bit is bisection, and never fails.
    fn step(&mut self, gain: usize) -> bool {
        let [left, right] = &self.values;
        // The low bits of the values cannot move the guess.
        let span = Integer::from(left - right);
        let cut = span.significant_digits::<bool>().saturating_sub(gain + 32);
        let guess = ((Integer::from(left >> cut)) << gain).div_rem_round(span >> cut).0;
        let last = (Integer::from(1) << gain) - 1u32;
        let point = Integer::from(&self.index << gain) + guess.clamp(&Integer::from(1), &last);

        let bits = self.bits + gain;
        let value_at = |point: &Integer| self.polynomial.scaled_value(point, bits);
        let value = value_at(&point);
        let (index, values) = if value.cmp0() == left.cmp0() {
            let next = value_at(&(point.clone() + 1));
            (point, [value, next])
        } else {
            let index = point - 1;
            let before = value_at(&index);
            (index, [before, value])
        };
        let holds_root = values[0].cmp0() != values[1].cmp0();
        if holds_root {
            (self.index, self.bits, self.values) = (index, bits, values);
        }
        holds_root
    }

    /// ⌊2^bits·root⌋.
    fn floor(&mut self, bits: usize) -> Integer {
        while self.bits < bits {
            let gain = self.stride.min(bits - self.bits);
            self.stride = if self.step(gain) { 2 * gain } else { gain / 2 };
        }
        Integer::from(&self.index >> (self.bits - bits))
    }
}

impl Algebraic {
    /// The polynomial has no rational root, and just one in the cell, whose width is at most 1.
    pub(super) fn new(polynomial: Polynomial, place: usize, cell: Cell) -> Self {
        Self { polynomial, place, cell }
    }

    /// Its number among the real roots of the polynomial, from 1 on the left.
    pub fn place(&self) -> usize {
        self.place
    }

    /// It is squarefree and primitive, and has no rational root. It may be reducible.
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// Consecutive multiples of a power of 2, between which the polynomial has no other root.
    pub fn bounds(&self) -> (Rational, Rational) {
        (self.cell.low(), self.cell.high())
    }

    /// The bounds are 2 to the minus this apart.
    pub(crate) fn bounds_bits(&self) -> u32 {
        self.cell.bits as u32
    }

    fn bracket(&self) -> Bracket<'_> {
        let (index, bits) = (self.cell.index.clone(), self.cell.bits.unsigned_abs());
        let values = [0, 1].map(|end| self.polynomial.scaled_value(&(index.clone() + end), bits));
        Bracket { polynomial: &self.polynomial, index, bits, values, stride: 1 }
    }

    /// The multiples of 2^−bits just below and just above the root.
    pub fn enclosure(&self, bits: usize) -> (Rational, Rational) {
        let floor = Rational::from(self.bracket().floor(bits));
        (floor.clone() >> bits, (floor + 1u32) >> bits)
    }

    /// The decimal expansion, cut off after ten places, or more if the root is tiny or close to another.
    pub fn leading_digits(&self) -> String {
        let mut places = 10 + self.cell.bits.unsigned_abs() / 3;
        let mut bits = 4 * places;
        loop {
            let (low, high) = self.enclosure(bits);
            let sign = if low < 0 { "-" } else { "" };
            let scale = Integer::from(Integer::u_pow_u(10, places as u32));
            let [one, other] =
                [low, high].map(|end| Integer::from((end * &scale).abs().floor_ref()));
            if one == other && one != 0 {
                let (whole, fraction) = one.div_rem(scale);
                return format!("{sign}{whole}.{fraction:0places$}");
            }
            places += if one == other { 10 } else { 0 };
            bits += 40;
        }
    }

    /// The partial quotients a_0 to a_terms, unless they take more than 2^30/degree bits of the root.
    pub fn quotients(&self, terms: usize) -> Option<Quotients> {
        let mut bracket = self.bracket();
        expand_binary(terms, self.most_bits(), |bits| bracket.floor(bits))
    }

    /// The binary places to which the root is narrowed at most.
    pub(crate) fn most_bits(&self) -> usize {
        MAX_VALUE_BITS / self.polynomial.degree()
    }
}
