//! Cuts the lattice's positive numbers into slices, each with a basis that makes its box small (Lemma 18).
//!
//! The state is exact, and the real numbers are computed afresh from it, so no error builds up.

use crate::arith::cubic::field::{Field, Image};
use crate::arith::cubic::lattice::Lattice;
use crate::arith::cubic::matrix::{IDENTITY, Matrix, Vector, short, vector};
use crate::arith::cubic::norm::{NormForm, Point, difference};
use crate::arith::cubic::reduction::reduce;
use crate::data::cubic::FORTY_DIGITS;
use crate::data::skolem::points_within;
use rug::Integer;
use std::array::from_fn;
use std::ops::RangeInclusive;

/// A side of a box is a sum of positive terms, each right to 2^−45. It is raised by this factor.
const MARGIN: f64 = 1.0 + 1e-9;
const MOST_REDUCTIONS: usize = 100;
/// A slice has a larger ratio only where its box stays small.
const PLAIN_RATIO: f64 = 256.0;
/// A ratio is raised by at most this at once, so that the basis is never far from reduced.
const RATIO_GROWTH: f64 = 4096.0;
/// In a lattice that is not lopsided, a box has fewer points than this for each number of small norm.
const POINTS_PER_NUMBER: f64 = 100.0;

/// The numbers from `start` to `end` whose norm is within the bound all lie in the box.
pub struct Cut {
    pub step: Matrix,
    pub start: Point,
    pub end: Point,
    pub sides: Point,
    pub norm: NormForm,
    /// About end/start.
    pub ratio: f64,
}

impl Cut {
    /// Whether start ≤ v < end. A number has the sign of its norm.
    pub fn holds(&self, v: Point) -> bool {
        self.norm.at(difference(v, self.start)) >= 0 && self.norm.at(difference(v, self.end)) < 0
    }

    /// Visits each v with start ≤ v < end and a wanted norm. Stops, and is false, as soon as a visit is.
    pub fn representatives(
        &self,
        wanted: &RangeInclusive<u64>,
        mut visit: impl FnMut(Point) -> bool,
    ) -> bool {
        self.norm.search(self.sides, wanted, |v| !self.holds(v) || visit(v))
    }
}

pub struct Walk {
    field: Field,
    derivative: Image,
    norm_divisor: Integer,
    bound: f64,
    /// The bound that bases are reduced for. It is raised where a slice would hold next to nothing.
    shaping_bound: f64,
    numbers_per_slice: f64,
    /// The ratio of a slice's ends to aim for.
    longest_ratio: f64,
    /// That for the present slice.
    ratio: f64,
    theta: Matrix,
    start: Vector,
    start_norm: f64,
    /// Where the walk is to end, until it has.
    goal: Option<Vector>,
}

impl Walk {
    /// From a positive number of the first basis, for the norms up to `bound`.
    pub fn new(
        lattice: &Lattice,
        bound: u64,
        numbers_per_slice: f64,
        start: Vector,
        goal: Option<Vector>,
    ) -> Self {
        let mut field = Field::new(&lattice.form);
        let (theta, norm_divisor) = (lattice.theta.clone(), lattice.norm_divisor());
        // A slice costs as much as some hundreds of points, and has about density·ratio of them.
        let density = lattice.density(bound);
        let plain = (100.0 / density).clamp(4.0, PLAIN_RATIO);
        let ratio = plain.max(numbers_per_slice / density).floor();
        let start_norm = (theta.powers_on(start.clone()).determinant() / &norm_divisor).to_f64();
        Self {
            derivative: field.derivative(),
            field,
            norm_divisor,
            bound: bound as f64,
            shaping_bound: (bound as f64).max(20.0 / (lattice.density(1) * ratio)),
            numbers_per_slice,
            longest_ratio: ratio,
            ratio,
            theta,
            start,
            start_norm,
            goal,
        }
    }

    /// The matrix of θ in the basis of the last cut.
    pub fn theta(&self) -> &Matrix {
        &self.theta
    }

    pub fn has_arrived(&self) -> bool {
        self.goal.is_none()
    }

    /// The next slice, or None if its numbers are too long for the format.
    pub fn cut(&mut self) -> Option<Cut> {
        let (step, duals) = self.next_basis()?;
        let start = short(&self.start)?;
        let mut end = self.end_near_ratio(&duals, start)?;
        let mut ratio = self.over_start(end, &duals);
        if let Some(goal) = self.goal.as_ref().and_then(short) {
            let remaining = self.over_start(goal, &duals);
            if remaining < 1.5 * ratio {
                (end, ratio, self.goal) = (goal, remaining, None);
            }
        }
        let sides = self.sides(&duals, ratio);
        let reach = from_fn(|i| 1 + sides[i] + start[i].abs() + end[i].abs());
        let norm = NormForm::new(&self.theta, &self.norm_divisor, reach)?;
        if norm.at(difference(end, start)) <= 0 {
            return None;
        }
        (self.start, self.start_norm) = (vector(end), norm.at(end) as f64);
        Some(Cut { step, start, end, sides, norm, ratio })
    }

    /// The box from the start to `ratio` times the start.
    fn sides(&self, duals: &[Image; 3], ratio: f64) -> Point {
        let spread = 2.0 * (self.bound / self.start_norm).sqrt();
        duals.map(|[real, re, im]| {
            let (along, across) = (real.abs(), spread * (re * re + im * im).sqrt());
            (MARGIN * (along + across).max(along * ratio + across / ratio.sqrt())).min(1e15) as i64
        })
    }

    /// Takes the longest ratio whose box is small, and moves to a basis for it. Gives the step, and the new duals.
    fn next_basis(&mut self) -> Option<(Matrix, [Image; 3])> {
        let (mut step, mut duals) = (Matrix::of(IDENTITY), self.duals());
        let mut longest = self.longest_ratio;
        self.ratio = longest.min(PLAIN_RATIO * RATIO_GROWTH);
        loop {
            self.reduce(&mut step, &mut duals);
            let points = points_within(self.sides(&duals, self.ratio));
            let excess = points / (POINTS_PER_NUMBER * self.numbers_per_slice);
            if excess > 1.0 && self.ratio > PLAIN_RATIO {
                self.ratio = (self.ratio / (4.0 * excess)).floor().max(PLAIN_RATIO);
                longest = self.ratio;
            } else if self.ratio < longest {
                self.ratio = longest.min(self.ratio * RATIO_GROWTH);
            } else {
                break;
            }
        }
        let fits = step.0.iter().flatten().all(|entry| entry.significant_bits() <= FORTY_DIGITS);
        fits.then_some((step, duals))
    }

    /// The images of δ_i·start, for the dual basis δ.
    fn duals(&mut self) -> [Image; 3] {
        let Matrix([twice, once, e]) = self.field.projection(&self.theta, self.start.clone());
        let [slope, c, d] = self.derivative;
        from_fn(|i| {
            let [real, a, b] = self.field.image([&twice[i], &once[i], &e[i]]);
            let square = c * c + d * d;
            [real / slope, (a * c + b * d) / square, (b * c - a * d) / square]
        })
    }

    /// A dual vector in the measure in which its length is about the side of the box.
    fn weighted(&self, [real, re, im]: Image) -> [f64; 3] {
        let spread = 2.0 * (self.shaping_bound / self.start_norm).sqrt();
        [real * self.ratio, re * spread, im * spread]
    }

    /// Goes on to a basis whose dual is reduced.
    fn reduce(&mut self, step: &mut Matrix, duals: &mut [Image; 3]) {
        for _ in 0..MOST_REDUCTIONS {
            let reduction = reduce(duals.map(|dual| self.weighted(dual)));
            let inverse = Matrix::of(from_fn(|i| from_fn(|j| reduction.vectors[j][i])));
            let change = inverse.adjugate();
            self.theta = inverse.times(&self.theta.times(&change));
            self.start = inverse.apply(&self.start);
            self.goal = self.goal.as_ref().map(|goal| inverse.apply(goal));
            *step = step.times(&change);
            *duals = self.duals();
            if reduction.finished {
                break;
            }
        }
    }

    /// The multiple of a basis vector, or of the start, that is about `ratio` times the start and least outside the box.
    fn end_near_ratio(&self, duals: &[Image; 3], start: Point) -> Option<Point> {
        // The basis, over the start, is the first row of the inverse of `duals`.
        let minors: [f64; 3] = from_fn(|i| {
            let (u, v) = (duals[(i + 1) % 3], duals[(i + 2) % 3]);
            u[1] * v[2] - u[2] * v[1]
        });
        let determinant: f64 = (0..3).map(|i| minors[i] * duals[i][0]).sum();
        let lengths =
            duals.map(|dual| self.weighted(dual).iter().map(|x| x * x).sum::<f64>().sqrt());
        let basis = (0..3).map(|i| (IDENTITY[i], minors[i] / determinant));
        let multiples = basis.chain([(start, 1.0)]).filter_map(|(v, value)| {
            let times = (self.ratio / value).round();
            let multiple = v.map(|n| n as f64 * times);
            (value.abs() <= 1.5 * self.ratio && multiple.iter().all(|n| n.abs() <= 1e15))
                .then_some(multiple)
        });
        let outside = |v: &[f64; 3]| (0..3).map(|i| v[i].abs() / lengths[i]).fold(0.0, f64::max);
        multiples.min_by(|v, w| outside(v).total_cmp(&outside(w))).map(|v| v.map(|n| n as i64))
    }

    /// The number of `v`, over the start.
    fn over_start(&mut self, v: Point, duals: &[Image; 3]) -> f64 {
        let Matrix([twice, once, e]) = self.field.projection(&self.theta, vector(v));
        self.field.image([&twice[0], &once[0], &e[0]])[0] / self.derivative[0] / duals[0][0]
    }
}
