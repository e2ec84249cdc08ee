//! The type *roots*: the places of a polynomial, each enclosed apart from the others (Lemma 25).

use super::condition::existing;
use super::fields::MAX_DEGREE;
use crate::algebra::complex::Complex;
use crate::algebra::discs::{Centre, Gaussian, disc};
use crate::algebra::form::Form;
use crate::algebra::reals::smaller;
use crate::kernel::{
    IBig, Reader, Real, Result, array, big, each, int, list, object, require, short_list, such_that,
};

/// The largest `bits`.
pub const MAX_BITS: usize = 1_000_000;

/// The precision of sizes and bounds, in which nothing cancels. Such an interval needs no heap.
pub const ROUGH: usize = 60;

/// What a certificate says of the roots.
pub struct Roots {
    pub bits: usize,
    pub centres: Vec<Centre>,
}

/// A real root α, or one of two conjugate roots.
pub struct Place {
    /// α. If it is real, its imaginary part is exactly 0.
    pub root: Complex,
    pub is_real: bool,
    /// |f′(α)|.
    pub slope: Real,
    /// The distance from α to the nearest other root.
    pub separation: Real,
}

/// Reads roots whose `bits` are at most so many.
pub fn roots(most_bits: usize) -> impl Reader<Roots> {
    object(move |f| {
        let bits = f.get("bits", int(64..=most_bits))?;
        let scale = f.get("scale", int(0..=3000))?;
        let is_upper = |[_, im]: &[IBig; 2]| *im >= IBig::ZERO;
        let centre = such_that(array(big(..)), "two bigs, the second at least 0", is_upper);
        let in_order = |all: &Vec<[IBig; 2]>| all.is_sorted_by_key(|[_, im]| !im.is_zero());
        let centres = short_list(MAX_DEGREE, list(centre));
        let centres = f.get("centres", such_that(centres, "the real centres first", in_order))?;
        let centre = |[re, im]: [IBig; 2]| Centre { numerator: Gaussian { re, im }, scale };
        Ok(Roots { bits, centres: centres.into_iter().map(centre).collect() })
    })
}

impl Roots {
    /// The binary places to which the roots are refined, if f has this degree and coefficients of
    /// so many bits. Besides `bits` they make up for a small root, and for the powers of a large one.
    pub fn binary_places(&self, degree: usize, coefficient_bits: usize) -> usize {
        let whole = self.centres.iter().map(Centre::whole_bits).max().unwrap_or(0);
        self.bits + coefficient_bits + degree * (whole + 1) + 16
    }

    /// Tests ROOTS-1 for f = F(X,1), of degree at least 2, and gives its places in their order.
    pub fn enclose(&self, f: &Form) -> Result<Vec<Place>> {
        self.places(f).map_err(|fault| fault.within("roots"))
    }

    fn places(&self, f: &Form) -> Result<Vec<Place>> {
        let n = f.degree();
        require("ROOTS-1", !f.0[0].is_zero(), || "the first coefficient is 0".into())?;
        let is_real = |centre: &Centre| centre.numerator.im.is_zero();
        let real = self.centres.iter().filter(|centre| is_real(centre)).count();
        let count = 2 * self.centres.len() - real;
        require("ROOTS-1", count == n, || format!("the centres stand for {count} roots, not {n}"))?;

        let binary_places = self.binary_places(n, f.bits());
        let discs = self.centres.iter().map(|centre| disc(f, centre, binary_places));
        let discs: Option<Vec<Complex>> = discs.collect();
        let mut discs = existing("ROOTS-1", discs, "the derivative is 0 at a centre")?;
        discs.extend(Vec::from_iter(discs[real..].iter().map(Complex::conjugate)));

        let mut places = Vec::new();
        each("centres", &self.centres, |i, centre| {
            places.push(place(f, &discs, i, is_real(centre))?);
            Ok(())
        })?;
        Ok(places)
    }
}

/// The place of the i-th disc, which must be apart from each other disc.
fn place(f: &Form, discs: &[Complex], i: usize, is_real: bool) -> Result<Place> {
    let zero = Real::int_at(0, ROUGH);
    let others = discs.iter().enumerate().filter(|(j, _)| *j != i);
    let distance = |(_, other)| discs[i].minus(other).with_precision(ROUGH).size_squared();
    let squares = Vec::from_iter(others.map(distance));
    let is_apart = squares.iter().all(|square| zero.lt(square));
    require("ROOTS-1", is_apart, || "its disc meets another, or a mirror image".into())?;

    // f′(α) is a times the product of the α − β over the other roots β.
    let product = squares.iter().fold(Real::int_at(1, ROUGH), |product, square| product * square);
    let slope = Real::int_at(f.0[0].clone(), ROUGH).abs() * product.sqrt();
    let nearest = squares.into_iter().reduce(smaller);
    let separation = nearest.map_or(Real::UNKNOWN, |square| square.sqrt());
    let Complex { re, im } = discs[i].clone();
    let root = Complex { re, im: if is_real { zero } else { im } };
    Ok(Place { root, is_real, slope, separation })
}
