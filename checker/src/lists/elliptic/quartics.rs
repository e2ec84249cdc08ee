//! The quartic forms (a, b, c, d, e) of a curve with the invariants I and J (Lemma 32).

use super::Family;
use super::model::Model;
use super::squares::each_square;
use crate::algebra::complex::Complex;
use crate::algebra::form::{Form, Point, quotient};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::residues::residue;
use crate::kernel::{IBig, Real, Result, decided};
use crate::lists::roots::Roots;
use dashu_int::ops::SquareRoot;

/// Where the trials can be counted, 4a·φ_i has under 120 bits before the point.
const PRECISION: usize = 192;

pub struct Quartics {
    model: Model,
    /// Re φ_i and w_i/4, for each place. An H near a has H/4 within the second of a times the first.
    strips: Vec<[Real; 2]>,
    /// At least ⌊A⌋.
    reach: IBig,
}

/// So many consecutive values of H/4.
struct Window {
    first: IBig,
    count: IBig,
}

/// The largest integer that the number may reach.
fn floor_up(x: Real) -> Result<IBig> {
    decided("ELLIPTIC-3", x.upper().floor())
}

impl Quartics {
    /// Tests ROOTS-1.
    pub fn new(model: Model, roots: &Roots) -> Result<Quartics> {
        let Model { i, j, .. } = &model;
        let places = roots.enclose(&Form(vec![IBig::ONE, IBig::ZERO, -3 * i, j.clone()]))?;
        let mirrored = places.iter().filter(|place| !place.is_real).map(|p| p.root.conjugate());
        let phi = Vec::from_iter(places.iter().map(|place| place.root.clone()).chain(mirrored));
        // w/4 = |φ² − I|/3.
        let quarter = |phi: &Complex| {
            let Complex { re, im } = phi.times(phi);
            let re = &re - Real::int_at(i.clone(), re.precision());
            Complex { re, im }.with_precision(PRECISION).size_squared().sqrt() / 3
        };
        let quarters = Vec::from_iter(phi.iter().map(quarter));
        // As 3(φ_i² − I) = (φ_i − φ_j)(φ_i − φ_k), A is the least (|φ_i − φ_k| + |φ_j − φ_k|)/9.
        // With no division, discs that nearly meet cannot make it large.
        let distance = |i: usize, k: usize| {
            phi[i].minus(&phi[k]).with_precision(PRECISION).size_squared().sqrt()
        };
        let bound = |k: usize| floor_up((distance((k + 1) % 3, k) + distance((k + 2) % 3, k)) / 9);
        let reach = bound(0)?.min(bound(1)?).min(bound(2)?);
        let strip = |(phi, quarter): (&Complex, Real)| [phi.re.with_precision(PRECISION), quarter];
        let strips = phi.iter().zip(quarters).take(places.len()).map(strip).collect();
        Ok(Quartics { model, strips, reach })
    }

    /// The a ≠ 0 with |a| ≤ A that are 0 or 1 mod 4.
    fn leaders(&self) -> Result<impl Iterator<Item = i64>> {
        let reach: i64 = decided("ELLIPTIC-3", (&self.reach).try_into().ok())?;
        Ok((-reach..=reach).filter(|a| *a != 0 && a.rem_euclid(4) < 2))
    }

    /// The H/4 for the multiples H of 4 that are near a.
    fn window(&self, a: i64) -> Result<Window> {
        let (mut firsts, mut lasts) = (Vec::new(), Vec::new());
        for [slope, width] in &self.strips {
            let centre = slope * Real::int(a);
            firsts.push(-floor_up(width - &centre)?);
            lasts.push(floor_up(width + &centre)?);
        }
        let first = firsts.into_iter().max().unwrap_or_default();
        let last = lasts.into_iter().min().unwrap_or_default();
        Ok(Window { count: (last - &first + 1u8).max(IBig::ZERO), first })
    }

    /// The largest m for which −3b² is near 0, with b = 2m.
    fn last_half(&self) -> Result<IBig> {
        Ok((-self.window(0)?.first / 3u8).sqrt().into())
    }

    /// The whole forms with this a ≠ 0, H = 4h and ±R, and an even b from 0 to 2|a|.
    fn with_seminvariants(&self, a: i64, h: &IBig, r: &IBig) -> impl Iterator<Item = Form> {
        // With b = 2m, c = (h + 3m²)/(2a). Few m make that whole, and words are enough to find them.
        let modulus = 2 * i128::from(a);
        let rest = h % modulus;
        let halves = (0..=modulus.abs() / 2).filter(move |m| (rest + 3 * m * m) % modulus == 0);
        halves.flat_map(move |m| [(m, r.clone()), (m, -r)]).filter_map(move |(m, r)| {
            let (a, b) = (IBig::from(a), IBig::from(2 * m));
            let c = (h + 3 * m * m) / modulus;
            let d = quotient(&(r - b.pow(3) + 4u8 * &a * &b * &c), &(8u8 * &a * &a))?;
            let e = quotient(&(&self.model.i + 3u8 * &b * &d - &c * &c), &(12u8 * &a))?;
            Some(Form(vec![a, b, c, d, e]))
        })
    }

    /// The form with a = 0, and so I = c² − 3bd and J = 9bcd − 27eb² − 2c³, if it is whole.
    fn with_root_at_infinity(&self, b: IBig, c: IBig) -> Option<Form> {
        let d = quotient(&(&c * &c - &self.model.i), &(3u8 * &b))?;
        let e =
            quotient(&(9u8 * &b * &c * &d - 2u8 * c.pow(3) - &self.model.j), &(27u8 * &b * &b))?;
        Some(Form(vec![IBig::ZERO, b, c, d, e]))
    }
}

/// Whether a quartic is (px² + qxy + ry²)² mod 4, which depends only on p, q and r mod 2.
fn is_square_mod_4(Form(form): &Form) -> bool {
    let residues = [0, 1, 2, 3, 4].map(|i| residue(&form[i], 4));
    let [p, q, r] = [residues[0], residues[2], residues[4]].map(|n| n % 2);
    residues == [p, 2 * p * q, q + 2 * p * r, 2 * q * r, r]
}

fn coefficients(Form(form): &Form) -> [&IBig; 5] {
    [0, 1, 2, 3, 4].map(|i| &form[i])
}

impl Family for Quartics {
    fn trials(&self, most: u64) -> Result<IBig> {
        // Of any four consecutive a, two are trials.
        if self.reach > IBig::from(most) + 1u8 {
            return Ok(&self.reach - 1u8);
        }
        let m = self.last_half()?;
        let mut trials = 3u8 * &m * (&m + 1u8);
        for a in self.leaders()? {
            trials += self.window(a)?.count + 1u8;
        }
        Ok(trials)
    }

    fn each_required(&self, visit: &mut dyn FnMut(Form) -> Result) -> Result {
        let Model { i, j, .. } = &self.model;
        let mut visit = |form: Form| if is_square_mod_4(&form) { visit(form) } else { Ok(()) };
        let word = |n: IBig| decided("ELLIPTIC-3", u64::try_from(n).ok());
        for a in self.leaders()? {
            // With H = 4h, the identity for 27R² says that this cubic in h is (9R/8)².
            let cubic =
                Polynomial(vec![(-3).into(), IBig::ZERO, 9 * i * a * a, -3 * j * a * a * a]);
            let Window { first, count } = self.window(a)?;
            each_square(&cubic, &first, word(count)?, |h, root| {
                let Some(r) = quotient(&(8u8 * root), &9.into()) else { return Ok(()) };
                self.with_seminvariants(a, &h, &r).try_for_each(&mut visit)
            })?;
        }
        for b in (1..=word(self.last_half()?)?).map(|m| 2 * m) {
            let form = |c: u64| self.with_root_at_infinity(b.into(), c.into());
            (0..3 * b).filter_map(form).try_for_each(&mut visit)?;
        }
        Ok(())
    }

    fn fits(&self, form: &Form) -> bool {
        let [a, b, c, d, e] = coefficients(form);
        let i = 12 * a * e - 3 * b * d + c * c;
        let j = (72 * a * e + 9 * b * d - 2 * c * c) * c - 27 * (a * d * d + e * b * b);
        i == self.model.i && j == self.model.j
    }

    /// X = (−H/4 − b_2)/12.
    fn abscissa(&self, form: &Form, solution: &Point) -> Option<IBig> {
        let [a, b, c, d, e] = coefficients(form);
        let hessian = Form(vec![
            8 * a * c - 3 * b * b,
            24 * a * d - 4 * b * c,
            48 * a * e + 6 * b * d - 4 * c * c,
            24 * b * e - 4 * c * d,
            8 * c * e - 3 * d * d,
        ]);
        quotient(&(-hessian.value(solution) - 4u8 * &self.model.b2), &48.into())
    }
}
