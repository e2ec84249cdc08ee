//! Rational enclosures of x = (s·r + t)/(u·r + v), for a real cube root r.
//!
//! With R = ⌊2^k·r⌋, we have 2^k·r = R + θ for some 0 ≤ θ < 1. So x is exactly
//! (s·R + t·2^k + s·θ)/(u·R + v·2^k + u·θ): a ratio of known integers, off by at most |s| and |u|.

use rug::ops::DivRounding;
use rug::{Complete, Integer, Rational};

use super::bit_length;

/// A real number (a + δ)/(b + ε), where |δ|, |ε| ≤ 2^error_bits and a ≥ b > 0.
pub struct Enclosure {
    pub a: Integer,
    pub b: Integer,
    pub error_bits: usize,
}

/// The irrational number (s·r + t)/(u·r + v), where r³ = radicand and map = [s, t, u, v].
pub struct CubicNumber<'a> {
    radicand: &'a Rational,
    map: [Integer; 4],
}

impl<'a> CubicNumber<'a> {
    /// Panics on a rational number, for which the search for enough precision might never end.
    pub fn new(radicand: &'a Rational, map: &[Integer; 4]) -> Self {
        let is_cube = |n: &Integer| n.root_rem_ref(3).complete().1.is_zero();
        let [s, t, u, v] = map;
        assert!(radicand.is_positive(), "the radicand is not positive");
        assert!(
            !(is_cube(radicand.numer()) && is_cube(radicand.denom())),
            "the radicand is a cube"
        );
        assert!((s * v).complete() != (t * u).complete(), "the map is constant");
        Self { radicand, map: map.clone() }
    }

    /// An estimate of the precision lost to the size of the radicand and the map.
    pub fn height_bits(&self) -> usize {
        let map_bits = self.map.iter().map(bit_length).max().unwrap_or(0);
        2 * map_bits + bit_length(self.radicand.numer()) + bit_length(self.radicand.denom())
    }

    /// ⌊x⌋ and the complete quotient 1/(x − ⌊x⌋).
    pub fn split(self) -> (Integer, Self) {
        let mut precision = self.height_bits() + 32;
        let floor = loop {
            match self.floor(precision) {
                Some(floor) => break floor,
                None => precision *= 2,
            }
        };
        let [mut s, mut t, u, v] = self.map;
        s -= &floor * &u;
        t -= &floor * &v;
        (floor, Self { radicand: self.radicand, map: [u, v, s, t] })
    }

    /// Encloses x > 1, or gives `None` if the precision is too low even to suggest that x ≥ 1.
    pub fn enclose(&self, precision: usize) -> Option<Enclosure> {
        let [s, _, u, _] = &self.map;
        let (mut a, mut b) = self.at_truncated_root(precision);
        if b.is_negative() {
            (a, b) = (-a, -b);
        }
        let error_bits = bit_length(s).max(bit_length(u));
        (a >= b && b.is_positive()).then_some(Enclosure { a, b, error_bits })
    }

    /// ⌊x⌋, if θ = 0 and θ = 1 agree on it and no pole lies between them.
    fn floor(&self, precision: usize) -> Option<Integer> {
        let [s, _, u, _] = &self.map;
        let (a, b) = self.at_truncated_root(precision);
        let (other_a, other_b) = ((&a + s).complete(), (&b + u).complete());
        if b.is_zero() || b.cmp0() != other_b.cmp0() {
            return None;
        }
        let floor = a.div_floor(b);
        (floor == other_a.div_floor(other_b)).then_some(floor)
    }

    /// (s·R + t·2^k, u·R + v·2^k) for k = precision.
    fn at_truncated_root(&self, precision: usize) -> (Integer, Integer) {
        // ⌊∛y⌋ = ⌊∛⌊y⌋⌋, so the division loses nothing.
        let scaled = (self.radicand.numer() << (3 * precision)).complete() / self.radicand.denom();
        let root = scaled.root_ref(3).complete();
        let [s, t, u, v] = &self.map;
        ((t << precision).complete() + s * &root, (v << precision).complete() + u * &root)
    }
}
