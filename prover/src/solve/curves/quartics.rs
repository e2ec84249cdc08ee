//! The quartic forms (a,b,c,d,e) with a curve's invariants I and J (Lemma 32).

use super::model::Invariants;
use super::squares::square_values;
use super::{Listing, exactly};
use crate::arith::field::complex::Complex;
use crate::arith::field::places::Places;
use crate::arith::form::{Form, Pair};
use crate::data::proof::Roots;
use crate::progress::Progress;
use rug::ops::Pow;
use rug::{Float, Integer};
use std::collections::BTreeSet;

/// A checker may raise each bound by less than 1.
const MARGIN: f64 = 1.001;
/// Beyond this the values of a are not gone through, even to count the trials.
const MOST_FIRST: i64 = 1_000_000;

pub(super) struct Quartics {
    invariants: Invariants,
    roots: Roots,
    /// Re φ_i and w_i: each class has a form with |H − 4a·Re φ_i| ≤ w_i for each i.
    bands: Vec<(Float, Float)>,
    /// The bound on |a| that follows.
    most_a: i64,
    /// The bound on b where a = 0, and so H = −3b².
    most_b: i64,
}

impl Quartics {
    /// For a curve that is not singular. None if the bounds are far too large for any search.
    pub fn new(invariants: Invariants) -> Option<Self> {
        let Invariants { i, j, .. } = &invariants;
        let resolvent = Form::new([1.into(), Integer::ZERO, i.clone() * -3, j.clone()]);
        let mut places = Places::of(&resolvent)?;
        let bits = 64 + resolvent.bits() + places.scale();
        places.refine(bits);
        let mut roots = places.roots.clone();
        roots.extend(places.roots[places.real..].iter().map(Complex::conjugate));

        // w_i = (4/3)·|φ_i² − I|.
        let square_less_i = [1.into(), Integer::ZERO, -i.clone()];
        let width =
            |root: &Complex| root.value_of(&square_less_i).square_size().sqrt() * 4u32 / 3u32;
        let widths: Vec<_> = roots.iter().map(width).collect();
        let bound = |(i, j): (usize, usize)| {
            let distance = roots[i].clone().minus(&roots[j]).square_size().sqrt();
            ((widths[i].clone() + &widths[j]) / distance / 4u32).to_f64() + MARGIN
        };
        let most_a = [(0, 1), (0, 2), (1, 2)].map(bound).into_iter().fold(f64::INFINITY, f64::min);
        let least_width = widths.iter().map(Float::to_f64).fold(f64::INFINITY, f64::min);
        let most_b = ((least_width + MARGIN) / 3.0).sqrt();
        let bands = roots.into_iter().zip(widths).map(|(root, width)| (root.re, width + MARGIN));
        (most_a.max(most_b) <= MOST_FIRST as f64).then(|| Self {
            roots: Roots::new(&places, bits),
            bands: bands.collect(),
            most_a: most_a as i64,
            most_b: most_b as i64,
            invariants,
        })
    }

    /// A square mod 4 starts with 0 or 1 mod 4.
    fn firsts(&self) -> impl Iterator<Item = i64> {
        (-self.most_a..=self.most_a).filter(|a| *a != 0 && a.rem_euclid(4) < 2)
    }

    /// The first h = H/4 that is near a, and how many there are.
    fn near(&self, a: i64) -> (Integer, Integer) {
        let end =
            |(centre, width): &(Float, Float), side: f64| centre.clone() * a + width.clone() * side;
        let whole = |x: Float| x.to_integer().unwrap_or_default();
        let first = self.bands.iter().map(|band| whole(end(band, -0.25).ceil())).max();
        let last = self.bands.iter().map(|band| whole(end(band, 0.25).floor())).min();
        let first = first.unwrap_or_default();
        let count = last.unwrap_or_default() - &first + 1u32;
        (first, count.max(Integer::ZERO))
    }

    /// With H = 4h, the identity 27R² = 48·I·a²·H − H³ − 64·J·a³ says that 9R/8 is a root of 3·(3Ia²h − h³ − Ja³).
    fn with_first(&self, a: i64) -> Vec<Form> {
        let Invariants { i, j, .. } = &self.invariants;
        let (first, count) = self.near(a);
        let (slope, constant) = (i.clone() * (9 * a * a), j.clone() * (-3 * a * a) * a);
        // The same, in h less the first.
        let shifted = [
            Integer::from(-3),
            first.clone() * -9,
            first.clone().square() * -9 + &slope,
            first.clone().pow(3) * -3 + slope * &first + constant,
        ];
        let mut forms = Vec::new();
        for (offset, root) in square_values(&shifted, 0, count.to_i64_wrapping() - 1) {
            let Some(size) = exactly(root * 8u32, 9) else { continue };
            let hessian = (first.clone() + offset) * 4u32;
            let residue = (hessian.clone() % (8 * a)).to_i64_wrapping();
            for b in (0..=2 * a.abs()).step_by(2).filter(|b| (residue + 3 * b * b) % (8 * a) == 0) {
                let c = (hessian.clone() + 3 * b * b) / (8 * a);
                let both = [size.clone(), -size.clone()];
                forms.extend(both.into_iter().filter_map(|r| self.completed(a, b, c.clone(), r)));
            }
        }
        forms
    }

    /// R = b³ + 8a²d − 4abc gives d, and I = 12ae − 3bd + c² gives e.
    fn completed(&self, a: i64, b: i64, c: Integer, r: Integer) -> Option<Form> {
        let d = exactly(r + (c.clone() * (4 * a) - b * b) * b, 8 * a * a)?;
        let e = exactly(d.clone() * (3 * b) - &c * &c + &self.invariants.i, 12 * a)?;
        Some(Form::new([a.into(), b.into(), c, d, e]))
    }

    /// With a = 0, I = c² − 3bd and J = 9bcd − 27eb² − 2c³.
    fn with_second(&self, b: i64) -> Vec<Form> {
        let Invariants { i, j, .. } = &self.invariants;
        let residue = (i.clone() % (3 * b)).to_i64_wrapping();
        let form = |c: i64| {
            let d = (c * c - i.clone()) / (3 * b);
            let e = exactly((d.clone() * (9 * b) - 2 * c * c) * c - j, 27 * b * b)?;
            Some(Form::new([Integer::ZERO, b.into(), c.into(), d, e]))
        };
        (0..3 * b).filter(|c| (c * c - residue) % (3 * b) == 0).filter_map(form).collect()
    }
}

impl Listing for Quartics {
    fn roots(&self) -> Option<Roots> {
        Some(self.roots.clone())
    }

    fn trials(&self) -> Integer {
        let evens = self.most_b / 2;
        self.firsts().map(|a| self.near(a).1 + 1u32).sum::<Integer>() + 3 * evens * (evens + 1)
    }

    fn forms(&self, progress: &dyn Progress) -> BTreeSet<Form> {
        let seconds = (2..=self.most_b).step_by(2);
        let mut forms: BTreeSet<_> = seconds.flat_map(|b| self.with_second(b)).collect();
        progress.stage("forms", self.firsts().count() as u64);
        for a in self.firsts() {
            forms.extend(self.with_first(a));
            progress.advance(1);
        }
        forms.retain(is_a_square_mod_4);
        forms
    }

    /// (−H/4 − b_2)/12, for the Hessian H.
    fn abscissa(&self, form: &Form, [s, t]: &Pair) -> Option<Integer> {
        let [a, b, c, d, e] = form.coefficients() else { return None };
        let times = |factor: i32, x: &Integer, y: &Integer| x.clone() * y * factor;
        let hessian = Form::new([
            times(8, a, c) - times(3, b, b),
            times(24, a, d) - times(4, b, c),
            times(48, a, e) + times(6, b, d) - times(4, c, c),
            times(24, b, e) - times(4, c, d),
            times(8, c, e) - times(3, d, d),
        ]);
        exactly(-hessian.at(s, t) - self.invariants.b2.clone() * 4u32, 48)
    }
}

/// The square of (p,q,r) is (p², 2pq, q² + 2pr, 2qr, r²), and mod 4 that depends only on p, q and r mod 2.
fn is_a_square_mod_4(form: &Form) -> bool {
    let residues: Vec<_> = form.coefficients().iter().map(|c| c.mod_u(4)).collect();
    let [p, q, r] = [0, 2, 4].map(|place| residues[place] % 2);
    residues == [p, 2 * p * q, q + 2 * p * r, 2 * q * r, r]
}
