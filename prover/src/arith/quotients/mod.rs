//! Partial quotients of (s·r + t)/(u·r + v), for a real cube root r.
//!
//! One integer cube root encloses the number (`enclosure`). Euclid's algorithm then runs on the
//! enclosure by divide and conquer (`euclid`), and takes only the steps that hold for every point
//! in it. So the precision decides how many quotients come out, never what they are.

mod enclosure;
mod euclid;
mod matrix;
mod store;
#[cfg(test)]
mod tests;
mod word;

use rug::{Integer, Rational};

use enclosure::CubicNumber;
pub use store::{Quotient, Quotients};

/// Exactly a_0, …, a_terms of (s·r + t)/(u·r + v), where r is the real cube root of `radicand`
/// and `map` is [s, t, u, v].
///
/// # Panics
///
/// If the radicand is a cube or is not positive, or if sv − tu = 0.
pub fn expand(radicand: &Rational, map: &[Integer; 4], terms: usize) -> Quotients {
    let (integer_part, tail) = CubicNumber::new(radicand, map).split();
    // The bits needed have a standard deviation of about 2.7·√terms.
    let mut spare_bits = tail.height_bits() + 16 * terms.isqrt() + terms / 256 + 32;
    loop {
        let mut quotients = Quotients::with_capacity(integer_part.clone(), terms + spare_bits);
        if let Some(enclosure) = tail.enclose(typical_bits(terms) + spare_bits) {
            euclid::push_common_quotients(enclosure, &mut quotients);
        }
        if quotients.terms() >= terms {
            quotients.truncate(terms);
            return quotients;
        }
        spare_bits = 2 * (spare_bits + typical_bits(terms - quotients.terms()));
    }
}

/// The precision that `terms` quotients of a typical number need: π²/(6·ln² 2) < 3.424 bits each
/// (Lochs's theorem).
fn typical_bits(terms: usize) -> usize {
    terms * 3424 / 1000
}

/// The least n with |value| < 2^n.
fn bit_length(value: &Integer) -> usize {
    value.significant_digits::<bool>()
}
