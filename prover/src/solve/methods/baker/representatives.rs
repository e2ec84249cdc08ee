//! The points of the boxes that are within their cell's bounds, and have a wanted norm.

use super::Field;
use super::cells::{Cover, Leaf, SLACK};
use crate::arith::field::complex::integer_log;
use crate::arith::field::places::Places;
use crate::arith::matrix::{self, Matrix, Vector};
use crate::error::Refusal;
use crate::progress::announce;
use crate::solve::methods::Task;
use rug::{Float, Integer};
use std::collections::BTreeSet;

/// More than the error of a point's place, as a share of its bound.
const ERROR: f64 = 1e-8;
/// The limit is on what a sample of the leaves foretells, so that a refusal does not wait for the whole walk.
const MOST_FORETOLD: u64 = 600_000;
/// The sample has one leaf in so many. That is odd, as the tree is binary.
const STRIDE: usize = 17;
/// In case the sample misleads.
const MOST_REPRESENTATIVES: u64 = 800_000;
const SECONDS_PER_POINT: f64 = 1e-8;

pub(super) struct Representatives {
    /// In the lattice's basis, with ±μ as one.
    pub distinct: Matrix,
    /// Each counts once for each leaf that has it.
    pub count: u64,
}

pub(super) fn find<'a>(
    field: &Field,
    places: &mut Places,
    cover: &'a Cover,
    task: Task,
) -> Result<Representatives, Refusal> {
    announce(task.progress, "the numbers of small norm", cover.points as f64 * SECONDS_PER_POINT);
    let log_bound = integer_log(&task.sizes.largest);
    let binary_places = 64 + field.lost_bits(log_bound);
    let embedding = field.embedding(places, binary_places);
    let has_a_wanted_norm = |point: &Vector| {
        let squares =
            places.square_sizes(&matrix::combination(point, &embedding), binary_places, 96);
        let mut norm = Float::with_val(96, task.form.leading()).abs();
        for (place, square) in squares.into_iter().enumerate() {
            norm *= if place < places.real { square.sqrt() } else { square };
        }
        norm.to_integer().is_some_and(|norm| task.sizes.least <= norm && norm <= task.sizes.largest)
    };

    let mut basis = matrix::identity(places.degree());
    let with_basis = |(i, leaf): (usize, &'a Leaf)| {
        basis = matrix::product(&leaf.step, &basis);
        (i.is_multiple_of(STRIDE), leaf, basis.clone())
    };
    let mut leaves: Vec<_> = cover.leaves.iter().enumerate().map(with_basis).collect();
    leaves.sort_by_key(|(is_sampled, ..)| !is_sampled);
    let most_in_sample = MOST_FORETOLD * leaves.len().div_ceil(STRIDE) as u64 / leaves.len() as u64;

    let (mut distinct, mut count) = (BTreeSet::new(), 0);
    let least_share = libm::exp(integer_log(&task.sizes.least) - log_bound);
    for (is_sampled, leaf, basis) in leaves {
        let most = libm::exp(-leaf.log_excess);
        let walk = BoxWalk::new(leaf, places, [most * least_share / SLACK, most * SLACK]);
        let candidates = walk.candidates();
        let is_cut_short = candidates.len() as u64 > MOST_REPRESENTATIVES;
        for coordinates in candidates {
            let coordinates: Vector = coordinates.into_iter().map(Integer::from).collect();
            let point = with_a_positive_start(matrix::combination(&coordinates, &basis));
            if distinct.contains(&point) || has_a_wanted_norm(&point) {
                distinct.insert(point);
                count += 1;
            }
        }
        if is_cut_short || count > if is_sampled { most_in_sample } else { MOST_REPRESENTATIVES } {
            return Err(Refusal::limit(
                "the range of values is too wide: the proof would pass the limit of about 600,000 numbers of small norm",
            ));
        }
    }
    Ok(Representatives { distinct: distinct.into_iter().collect(), count: count + count / 8 + 10 })
}

fn with_a_positive_start(point: Vector) -> Vector {
    match point.iter().find(|entry| **entry != 0) {
        Some(first) if *first < 0 => point.into_iter().map(|entry| -entry).collect(),
        _ => point,
    }
}

/// Goes through a leaf's box in machine precision, where each place is divided by its bound.
struct BoxWalk<'a> {
    places: &'a Places,
    sides: &'a [i64],
    basis: Vec<Vec<f64>>,
    /// The coordinates, with the longest side last.
    order: Vec<usize>,
    /// The least and the largest wanted product of the places.
    norms: [f64; 2],
}

impl<'a> BoxWalk<'a> {
    fn new(leaf: &'a Leaf, places: &'a Places, norms: [f64; 2]) -> Self {
        let mut order: Vec<_> = (0..leaf.sides.len()).filter(|&k| leaf.sides[k] > 0).collect();
        order.sort_by_key(|&k| leaf.sides[k]);
        Self { places, sides: &leaf.sides, basis: dual_of(&leaf.dual), order, norms }
    }

    /// The coordinates of each point that may be a representative, up to sign. It stops once there are too many.
    fn candidates(&self) -> Vec<Vec<i64>> {
        let degree = self.sides.len();
        let mut found = Vec::new();
        if !self.order.is_empty() {
            let mut sums = vec![0.0; degree * (self.order.len() + 1)];
            self.descend(&self.order, &mut vec![0; degree], &mut sums, &mut found);
        }
        found
    }

    /// `sums` starts with the point so far, and has room for the later ones.
    fn descend(
        &self,
        order: &[usize],
        coordinates: &mut [i64],
        sums: &mut [f64],
        found: &mut Vec<Vec<i64>>,
    ) {
        let (k, degree) = (order[0], self.sides.len());
        let (point, later) = sums.split_at_mut(degree);
        let is_last = order.len() == 1;
        let is_first = coordinates.iter().all(|&coordinate| coordinate == 0);
        let (mut low, mut high) =
            (if is_first { i64::from(is_last) } else { -self.sides[k] }, self.sides[k]);
        if is_last {
            for (start, step) in
                point.iter().zip(&self.basis[k]).filter(|(_, step)| step.abs() > ERROR)
            {
                let (centre, radius) = (-start / step, SLACK / step.abs());
                low = low.max((centre - radius).ceil() as i64);
                high = high.min((centre + radius).floor() as i64);
            }
        }
        for coordinate in low..=high {
            if found.len() as u64 > MOST_REPRESENTATIVES {
                break;
            }
            coordinates[k] = coordinate;
            for ((next, start), step) in later.iter_mut().zip(&*point).zip(&self.basis[k]) {
                *next = start + coordinate as f64 * step;
            }
            if !is_last {
                self.descend(&order[1..], coordinates, later, found);
            } else if self.may_be_wanted(later) {
                found.push(coordinates.to_vec());
            }
        }
        coordinates[k] = 0;
    }

    fn may_be_wanted(&self, point: &[f64]) -> bool {
        let (real, complex) = point.split_at(self.places.real);
        let (mut least, mut most) = (1.0, 1.0);
        for size in real.iter().map(|part| part.abs()) {
            if size > SLACK {
                return false;
            }
            least *= (size - ERROR).max(0.0);
            most *= size + ERROR;
        }
        for square in complex.chunks(2).map(|parts| parts[0] * parts[0] + parts[1] * parts[1]) {
            if square > SLACK * SLACK {
                return false;
            }
            least *= (square - ERROR).max(0.0);
            most *= square + ERROR;
        }
        least <= self.norms[1] && most >= self.norms[0]
    }
}

/// The transpose of the inverse, by Gauss and Jordan. Pivots are chosen along the rows, whose lengths may differ widely.
pub(super) fn dual_of(rows: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let size = rows.len();
    let column = |j: usize| {
        let unit = (0..size).map(move |k| if k == j { 1.0 } else { 0.0 });
        rows.iter().map(move |row| row[j]).chain(unit).collect::<Vec<_>>()
    };
    let mut work: Vec<_> = (0..size).map(column).collect();
    for k in 0..size {
        let largest = (k..size).max_by(|&i, &j| work[i][k].abs().total_cmp(&work[j][k].abs()));
        work.swap(k, largest.unwrap_or(k));
        let pivot_row: Vec<_> = work[k].iter().map(|entry| entry / work[k][k]).collect();
        for row in &mut work {
            let multiple = row[k];
            row.iter_mut().zip(&pivot_row).for_each(|(entry, above)| *entry -= multiple * above);
        }
        work[k] = pivot_row;
    }
    work.into_iter().map(|mut row| row.split_off(size)).collect()
}
