//! The irrational numbers (s·∛R + t)/(u·∛R + v), and their continued fractions.

use super::integer::index;
use super::quotients::{Ball, expand};
use super::real::Real;
use dashu_int::ops::{DivRemEuclid, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::fmt;

/// The quotients past a convergent that narrow the enclosure of its distance.
const TAIL_TERMS: u64 = 100;

/// The map x ↦ (s·x + t)/(u·x + v), as [s, t, u, v].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Map(pub [IBig; 4]);

impl Map {
    /// x ↦ x.
    pub const IDENTITY: Map = Map([IBig::ONE, IBig::ZERO, IBig::ZERO, IBig::ONE]);

    /// sv − tu.
    pub fn determinant(&self) -> IBig {
        let [s, t, u, v] = &self.0;
        s * v - t * u
    }

    /// This map after another: the product of the matrices.
    pub fn after(&self, other: &Map) -> Map {
        let [s, t, u, v] = &self.0;
        let [a, b, c, d] = &other.0;
        Map([s * a + t * c, s * b + t * d, u * a + v * c, u * b + v * d])
    }
}

/// A map applied to the cube root of a positive fraction R. It is always irrational.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Surd {
    /// R, in lowest terms.
    pub(crate) radicand: (UBig, UBig),
    pub(crate) map: Map,
}

/// a/b in lowest terms, for b > 0.
pub fn lowest_terms(a: UBig, b: UBig) -> (UBig, UBig) {
    let divisor = (&a).gcd(&b);
    (a / &divisor, b / divisor)
}

impl Surd {
    /// The map applied to ∛(a/b); `None` unless that is irrational.
    pub fn new(a: UBig, b: UBig, map: Map) -> Option<Surd> {
        if a.is_zero() || b.is_zero() || map.determinant().is_zero() {
            return None;
        }
        let (a, b) = lowest_terms(a, b);
        let is_cube = |n: &UBig| n.nth_root(3).cubic() == *n;
        (!is_cube(&a) || !is_cube(&b)).then_some(Surd { radicand: (a, b), map })
    }

    /// R, in lowest terms.
    pub fn radicand(&self) -> &(UBig, UBig) {
        &self.radicand
    }

    /// The map.
    pub fn map(&self) -> &Map {
        &self.map
    }

    /// s·x + t for x = ∛R, as (s³R + t³)/(s²x² − s·t·x + t²), in which nothing cancels.
    pub fn linear(&self, s: &IBig, t: &IBig) -> Real {
        let (a, b) = self.radicand.clone();
        let norm = Real::ratio(s.cubic() * &a + t.cubic() * &b, b.clone());
        let sx = Real::ratio(a, b).cbrt() * Real::int(s.clone());
        let t = Real::int(t.clone());
        norm / (&sx * &sx - &sx * &t + &t * &t)
    }

    /// Calls `emit` with i and a_i for i = 1, …, `count`, in order. Returns a_0.
    pub fn quotients(&self, count: u64, mut emit: impl FnMut(u64, &UBig)) -> IBig {
        // A typical quotient uses 3.424 bits. If they run out, start again with twice as many.
        let typical = count * 343 / 100;
        let slack = 16 * count.isqrt() + 256;
        let mut bits = index(typical + slack);
        // The first quotient that no earlier attempt has reached.
        let mut next = 0;
        loop {
            if let Some((whole, u, v)) = self.split(bits) {
                let mut i = 0;
                expand(u, v, &mut |a| {
                    if i == next && (1..=count).contains(&i) {
                        emit(i, a);
                    }
                    i += 1;
                    next = next.max(i);
                });
                if i > count {
                    return whole;
                }
            }
            bits *= 2;
        }
    }

    /// (n, u, v) such that this number is n + u/v, with the centre of u below that of v. So if
    /// `expand` takes a step on (u, v), its quotient is 0, and that proves that n is a_0.
    fn split(&self, bits: usize) -> Option<(IBig, Ball, Ball)> {
        // 2^bits·∛R is within 1 of this.
        let root = ((&self.radicand.0 << (3 * bits)) / &self.radicand.1).nth_root(3);
        let [s, t, u, v] = &self.map.0;
        let top = s * &root + (t << bits);
        let bottom = u * &root + (v << bits);
        if bottom.is_zero() {
            return None;
        }
        let sign = bottom.signum();
        let (whole, centre) = (top * &sign).div_rem_euclid(&bottom * sign);
        let rest = Ball { centre, error: (s - &whole * u).unsigned_abs() };
        let bottom = Ball { centre: bottom.unsigned_abs(), error: u.unsigned_abs() };
        Some((whole, rest, bottom))
    }

    /// The convergents p_i/q_i for i < `count`.
    pub fn convergents(&self, count: u64) -> Vec<Convergent> {
        let mut quotients = Vec::new();
        let whole = self.quotients(count + TAIL_TERMS, |_, a| quotients.push(a.clone()));
        // tails[i] encloses 1/[a_(i+1); a_(i+2), …], which lies between 0 and 1.
        let mut tails = vec![Real::int(0).up_to(&Real::int(1)); quotients.len() + 1];
        for (i, a) in quotients.iter().enumerate().rev() {
            tails[i] = Real::int(1) / (Real::int(a.clone()) + &tails[i + 1]);
        }
        let (mut p_before, mut p) = (IBig::ONE, whole);
        let (mut q_before, mut q) = (UBig::ZERO, UBig::ONE);
        let mut found = Vec::new();
        for (a, tail) in quotients.iter().zip(&tails).take(index(count)) {
            // |q_i·α − p_i| = 1/(q_i·[a_(i+1); …] + q_(i−1)).
            let distance = tail / (tail * Real::int(q_before.clone()) + Real::int(q.clone()));
            found.push(Convergent { p: p.clone(), q: q.clone(), distance });
            (p, p_before) = (a * &p + p_before, p);
            (q, q_before) = (a * &q + q_before, q);
        }
        found
    }
}

/// A convergent p/q of a number α.
pub struct Convergent {
    /// The numerator.
    pub p: IBig,
    /// The denominator.
    pub q: UBig,
    /// |q·α − p|.
    pub distance: Real,
}

impl fmt::Display for Surd {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (a, b) = &self.radicand;
        let root = if b.is_one() { format!("{a}^(1/3)") } else { format!("({a}/{b})^(1/3)") };
        if self.map == Map::IDENTITY {
            return f.write_str(&root);
        }
        let [s, t, u, v] = &self.map.0;
        write!(f, "({})/({})", sum([(s, &root), (t, "")]), sum([(u, &root), (v, "")]))
    }
}

/// Two terms, each a coefficient and a symbol or "", as they are written by hand: `x^3 - 2*y^3`.
pub fn sum([(a, x), (b, y)]: [(&IBig, &str); 2]) -> String {
    written(&[a.clone(), b.clone()], [x, y])
}

/// Any number of terms as they are written by hand. A constant has the symbol "".
pub(crate) fn written(
    coefficients: &[IBig],
    symbols: impl IntoIterator<Item: AsRef<str>>,
) -> String {
    let mut terms = Vec::new();
    for (coefficient, symbol) in coefficients.iter().zip(symbols) {
        match (coefficient.to_string().as_str(), symbol.as_ref()) {
            ("0", _) => {}
            (constant, "") => terms.push(constant.to_string()),
            ("1", symbol) => terms.push(symbol.to_string()),
            ("-1", symbol) => terms.push(format!("-{symbol}")),
            (coefficient, symbol) => terms.push(format!("{coefficient}*{symbol}")),
        }
    }
    terms.join(" + ").replace("+ -", "- ")
}
