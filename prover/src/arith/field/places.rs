//! The roots of F(X,1): the real ones, and one of each complex pair.

use super::complex::{Complex, bits_of, fixed, integer_log, rough_log};
use super::guesses;
use crate::arith::form::Form;
use crate::arith::matrix::{Matrix, Vector};
use rug::{Float, Integer};
use std::f64::consts::LN_2;

const FIRST_PRECISION: u32 = 128;
const MOST_PRECISION: u32 = 1 << 13;
/// A root is found when it has so many more places than it takes to tell the roots apart.
const SPARE_PLACES: u32 = 48;

#[derive(Clone, Debug)]
pub struct Places {
    pub form: Form,
    /// So many of the roots are real, and they come first. The others lie above the real line.
    pub real: usize,
    pub roots: Vec<Complex>,
    /// The binary places that tell the roots apart.
    apart: u32,
    /// The binary places to which they are right.
    accuracy: u32,
    /// Bits that cover the size of a root, and the cancellation in F there.
    guard: u32,
}

impl Places {
    /// None if a_0 = 0, or the roots cannot be told apart.
    pub fn of(form: &Form) -> Option<Self> {
        if *form.leading() == 0 {
            return None;
        }
        let mut roots = guesses::of(form);
        let mut precision = FIRST_PRECISION;
        while precision <= MOST_PRECISION {
            roots = roots.iter().map(|root| root.with_bits(precision)).collect();
            for _ in 0..precision / 2 {
                let error = aberth_step(form, &mut roots);
                if error > -f64::from(SPARE_PLACES) * LN_2 {
                    continue;
                }
                let separation = least_log_distance(&roots);
                let apart = bits_of(-separation);
                if error < -f64::from(apart + SPARE_PLACES) * LN_2 {
                    return Some(Self::sorted(form, roots, separation, apart));
                }
            }
            precision *= 2;
        }
        None
    }

    /// A root is real if it is much nearer to its mirror image than any two roots are to each other.
    fn sorted(form: &Form, roots: Vec<Complex>, separation: f64, apart: u32) -> Self {
        let guard = roots[0].bits();
        let (mut real, mut complex): (Vec<_>, Vec<_>) =
            roots.into_iter().partition(|root| rough_log(&root.im) < separation - 3.0);
        real.iter_mut().for_each(|root| root.im = Float::new(guard));
        complex.retain(|root| root.im > 0);
        real.sort_by(|a, b| a.re.total_cmp(&b.re));
        let (form, count) = (form.clone(), real.len());
        real.append(&mut complex);
        Self { form, real: count, roots: real, apart, accuracy: apart + SPARE_PLACES, guard }
    }

    /// Makes the roots right to so many binary places, by Newton's method.
    pub fn refine(&mut self, places: u32) {
        let derivative = derivative(&self.form);
        while self.accuracy < places {
            // The error is squared, and multiplied by at most n over the distance between roots.
            self.accuracy = places.min(2 * self.accuracy - self.apart - 6);
            for root in &mut self.roots {
                let guess = root.with_bits(self.accuracy + self.guard);
                let slope = guess.value_of(&derivative);
                let step = guess.value_of(self.form.coefficients()).times(&slope.reciprocal());
                *root = guess.minus(&step);
            }
        }
    }

    /// Enough binary places for a checker to refine the roots from.
    pub fn scale(&self) -> u32 {
        self.apart + SPARE_PLACES - 4
    }

    pub fn degree(&self) -> usize {
        self.form.degree()
    }

    /// n_j: 1 for a real place, and 2 for a complex one.
    pub fn multiplicity(&self, place: usize) -> usize {
        if place < self.real { 1 } else { 2 }
    }

    /// Where a place's one or two columns are in an embedding.
    pub fn columns(&self, place: usize) -> std::ops::Range<usize> {
        let first = if place < self.real { place } else { 2 * place - self.real };
        first..first + self.multiplicity(place)
    }

    /// One figure for each column, from one for each place.
    pub fn spread(&self, by_place: impl IntoIterator<Item = f64>) -> Vec<f64> {
        let repeated = |(place, figure)| std::iter::repeat_n(figure, self.multiplicity(place));
        by_place.into_iter().enumerate().flat_map(repeated).collect()
    }

    /// ln |f′(α_j)| for each place.
    pub fn log_slopes(&self) -> Vec<f64> {
        let derivative = derivative(&self.form);
        self.roots.iter().map(|root| root.value_of(&derivative).log_size()).collect()
    }

    /// ln of the distance from a real root to the nearest other root.
    pub fn log_gap(&self, place: usize) -> f64 {
        let others = self.roots.iter().enumerate().filter(|&(other, _)| other != place);
        let distances = others.map(|(_, root)| root.clone().minus(&self.roots[place]).log_size());
        distances.fold(f64::INFINITY, f64::min)
    }

    /// Rows of real numbers with so many binary places, for the rows of `numerators`/`denominator` in the basis
    /// 1, ζ_1, …, ζ_(n−1), where ζ_k = a_0·α^k + … + a_(k−1)·α. A complex place has two columns.
    pub fn embed(&mut self, numerators: &[Vector], denominator: &Integer, places: u32) -> Matrix {
        let size = self.roots.iter().map(Complex::log_size).fold(0.0, f64::max);
        let growth = self.form.bits() + bits_of(size * self.degree() as f64) + 16;
        let working = places + crate::arith::matrix::bits(numerators) + growth;
        self.refine(working);
        let mut basis = vec![Vec::new(); self.degree()];
        for (place, root) in self.roots.iter().enumerate() {
            let mut zeta = Complex::new(root.bits(), 0.0, 0.0);
            for (k, row) in basis.iter_mut().enumerate() {
                let value = if k == 0 { Complex::new(1, 1.0, 0.0) } else { zeta.clone() };
                let parts = [&value.re, &value.im].into_iter().take(self.multiplicity(place));
                row.extend(parts.map(|part| fixed(part, working)));
                zeta.re += &self.form.coefficients()[k];
                zeta = zeta.times(root);
            }
        }
        let mut rows = crate::arith::matrix::product(numerators, &basis);
        for entry in rows.iter_mut().flatten() {
            *entry >>= working - places;
            *entry /= denominator;
        }
        rows
    }

    /// |v_j|² for each place, from a row of an embedding that has so many binary places.
    pub fn square_sizes(&self, row: &[Integer], places: u32, precision: u32) -> Vec<Float> {
        let square = |part: &Integer| (Float::with_val(precision, part) >> places).square();
        let at = |place| row[self.columns(place)].iter().map(square).reduce(|sum, part| sum + part);
        (0..self.roots.len()).filter_map(at).collect()
    }
}

/// The coefficients of f′, from the highest power down.
fn derivative(form: &Form) -> Vec<Integer> {
    let powers = (1..=form.degree()).rev();
    form.coefficients().iter().zip(powers).map(|(c, power)| c.clone() * power).collect()
}

/// A round of Aberth's method. It returns the logarithm of a bound on the errors that it began with.
fn aberth_step(form: &Form, roots: &mut [Complex]) -> f64 {
    let derivative = derivative(form);
    let precision = roots[0].bits();
    let mut error = f64::NEG_INFINITY;
    for i in 0..roots.len() {
        let root = &roots[i];
        let slope = root.value_of(&derivative);
        let rounding =
            largest_term(form, root) - f64::from(precision - 12) * LN_2 - slope.log_size();
        let newton = root.value_of(form.coefficients()).times(&slope.reciprocal());
        let mut repulsion = Complex::new(precision, 0.0, 0.0);
        for (_, other) in roots.iter().enumerate().filter(|&(j, _)| j != i) {
            repulsion = repulsion.plus(&root.clone().minus(other).reciprocal());
        }
        let damping = Complex::new(precision, 1.0, 0.0).minus(&repulsion.times(&newton));
        let step = damping.reciprocal().times(&newton);
        if !step.re.is_finite() || !step.im.is_finite() {
            error = f64::INFINITY;
            continue;
        }
        error = error.max(newton.log_size().max(rounding) + libm::log(roots.len() as f64));
        roots[i] = root.clone().minus(&step);
    }
    error
}

/// ln of the largest term of f at a point.
fn largest_term(form: &Form, point: &Complex) -> f64 {
    let size = point.log_size().max(f64::MIN);
    let terms = form.coefficients().iter().rev().enumerate();
    terms.map(|(power, c)| integer_log(c) + power as f64 * size).fold(f64::NEG_INFINITY, f64::max)
}

fn least_log_distance(roots: &[Complex]) -> f64 {
    let pairs = roots.iter().enumerate().flat_map(|(i, a)| roots[..i].iter().map(move |b| (a, b)));
    pairs.map(|(a, b)| a.clone().minus(b).log_size()).fold(f64::INFINITY, f64::min)
}

#[test]
fn the_places_agree_with_sturm_and_multiply_to_the_form() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut forms: Vec<_> = (2..14)
        .map(|degree| Form::new((0..=degree).map(|_| random.i64(1..1 << 40) >> random.u32(0..20))))
        .collect();
    // Two roots 10^−21 apart, a root 0, and a pair close to the real line.
    forms.push(Form::new([1, 0, 0, -2_000_000_000_000i64, 4_000_000, -2]));
    forms.push(Form::new([1, 0, -2, 0]));
    forms.push(Form::new([1_000_000_000_000i64, -2_000_000_000_000, 1_000_000_000_001]));
    for form in forms {
        let mut places = Places::of(&form).unwrap();
        assert_eq!(places.real, crate::arith::roots::real_roots(&form.polynomial()).len());
        places.refine(500);
        let mut value = Float::with_val(600, form.leading());
        for (place, root) in places.roots.iter().enumerate() {
            let factor = Complex::new(600, 3.0, 0.0).minus(root);
            value *= if place < places.real { factor.re } else { factor.square_size() };
        }
        assert!(rough_log(&(value / form.at(&3.into(), &1.into()) - 1u32)) < -300.0);
    }
    assert!(Places::of(&Form::new([1, -2, 1])).is_none());
}
