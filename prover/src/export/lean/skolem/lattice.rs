//! The lattice 1, α, aα² of a reduced form, its unit, and its real and complex values.

use crate::arith::cubic::field::MOST_BITS;
use crate::arith::cubic::lattice;
use crate::arith::cubic::matrix::{Matrix, Vector};
use crate::arith::field::complex::Complex;
use crate::arith::field::places::Places;
use crate::arith::field::reduction;
use crate::arith::form::{Change, Form};
use crate::error::Refusal;
use crate::solve::methods::skolem::least_unit;
use rug::{Float, Integer};
use std::array::from_fn;

/// The bits of the real numbers that are rounded to evidence.
pub(super) const PRECISION: u32 = 512;
/// The unit, and the ratio from each node to the next, are at least this.
pub(super) const LEAST_RATIO: f64 = 2.5;
/// The budget ends sooner.
const MOST_REGULATOR: u32 = 100_000;

/// The real value of a number, and the real and imaginary parts of a conjugate.
pub(super) type Image = [Float; 3];

pub(super) struct Lattice {
    /// Reduced and primitive, with a > 0.
    pub form: Form,
    /// The form that was given is this positive number times the norm.
    pub content: Integer,
    /// The matrix of aα.
    pub theta: Matrix,
    pub unit: Matrix,
    /// Unimodular. It takes x − αy to the given form's pair, with 0 as the third entry.
    pub to_pairs: Matrix,
    /// Those of the basis, to enough places for any number from 1 to the unit.
    images: [Image; 3],
}

pub(super) fn lopsided() -> Refusal {
    Refusal::limit("the form's lattice is too lopsided for the evidence that Lean needs")
}

impl Lattice {
    /// For an irreducible cubic with one real root.
    pub fn of(given: &Form) -> Result<Self, Refusal> {
        let change = reduction::small(&given.divided_by(&given.signed_content().abs()));
        let reduced = given.after(&change);
        let (content, form) = (reduced.signed_content(), reduced.primitive());
        let places = Places::of(&form).filter(|_| form.bits() <= MOST_BITS).ok_or_else(lopsided)?;
        let own = lattice::Lattice::own(&form);
        let unit = least_unit(&own, MOST_REGULATOR)?;
        let images = images(places, 2 * (PRECISION + unit.trace().significant_bits()));
        let to_pairs = to_pairs(change);
        let mut lattice = Self { form, content, theta: own.theta, unit, to_pairs, images };
        while lattice.regulator() < LEAST_RATIO.ln() {
            lattice.unit = lattice.unit.times(&lattice.unit);
        }
        Ok(lattice)
    }

    pub fn image(&self, vector: &Vector) -> Image {
        from_fn(|part| {
            let terms = self.images.iter().zip(vector).map(|(image, n)| image[part].clone() * n);
            let sum = terms.reduce(|sum, term| sum + term).expect("a vector has entries");
            Float::with_val(PRECISION, sum)
        })
    }

    /// The logarithm of the unit.
    pub fn regulator(&self) -> Float {
        let [real, ..] = self.image(&self.unit.0[0]);
        real.ln()
    }
}

fn images(mut places: Places, bits: u32) -> [Image; 3] {
    places.refine(bits);
    let roots = [0, 1].map(|place| places.roots[place].with_bits(bits));
    let ones = [(); 2].map(|()| Complex::new(bits, 1.0, 0.0));
    let squares = roots.each_ref().map(|root| root.clone().times(root));
    let [one, root, square] = [ones, roots, squares].map(|[real, it]| [real.re, it.re, it.im]);
    [one, root, square.map(|part| part * places.form.leading())]
}

fn to_pairs(Change([[p, q], [r, s]]): Change) -> Matrix {
    let sign = q.clone() * &r - &p * &s;
    Matrix([[p, r, 0.into()], [-q, -s, 0.into()], [0.into(), 0.into(), sign]])
}
