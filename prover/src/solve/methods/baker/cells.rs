//! A tree of cells that covers a fundamental domain of the units, with a small box of lattice points for each leaf.

use super::{Field, MOST_BITS, bigs, too_large_a_regulator};
use crate::arith::field::complex::integer_log;
use crate::arith::lll::{Weights, reduce_along};
use crate::arith::matrix::{self, Fractions, Matrix, Vector};
use crate::data::proof::Cell;
use crate::error::Refusal;
use crate::solve::methods::search::Search;

/// What a checker may add to a box by rounding, and a little more.
pub(super) const SLACK: f64 = 1.0005;
const MOST_POINTS: f64 = 4e9;
const MOST_BYTES: usize = 4_500_000;
/// A cell whose sides are all shorter is not split: two halves would have more points than it has.
const SHORTEST_SIDE: f64 = 1.0;

pub(super) struct Cover {
    pub leaves: Vec<Leaf>,
    /// In all the boxes, with ±μ as one.
    pub points: u64,
}

pub(super) struct Leaf {
    splits: Vec<usize>,
    /// Its basis, in that of the leaf before.
    pub step: Matrix,
    /// The dual basis, with each place multiplied by its bound B_j.
    pub dual: Vec<Vec<f64>>,
    /// The largest size of each coordinate.
    pub sides: Vec<i64>,
    /// ln of the product of the bounds, over K/|a|.
    pub log_excess: f64,
}

impl Leaf {
    pub fn into_record(self) -> Cell {
        Cell { splits: self.splits, step: bigs(self.step) }
    }
}

/// The set |s_l − centre_l| ≤ radius_l.
#[derive(Clone)]
struct Region {
    centre: Vec<f64>,
    radius: Vec<f64>,
}

/// One basis moves through the tree, and is reduced anew at each cell that may be small enough.
struct Covering<'a> {
    field: &'a Field,
    search: &'a Search,
    /// The dual basis at the places, beside its coordinates in the dual basis of the last leaf.
    rows: Matrix,
    binary_places: u32,
    /// ln B_j for each column, where the rows were last reduced.
    log_bounds: Vec<f64>,
    /// Σ n_j·|L_j(ε_l)| for each unit.
    lengths: Vec<f64>,
    /// A leaf costs a checker about as much as so many points do.
    points_per_leaf: f64,
    splits: Vec<usize>,
    leaves: Vec<Leaf>,
    points: f64,
    bytes: usize,
}

pub(super) fn cover(field: &Field, search: &mut Search) -> Result<Cover, Refusal> {
    let (degree, rank) = (search.places.degree(), field.logs.len());
    let binary_places = 64 + field.lost_bits(0.0);
    let Fractions { numerators, denominator } =
        matrix::inverse(&field.embedding(&mut search.places, binary_places));
    let mut dual = matrix::transposed(&numerators);
    for entry in dual.iter_mut().flatten() {
        *entry <<= 2 * binary_places;
        *entry /= &denominator;
    }
    let length =
        |logs: &Vec<f64>| search.places.spread(logs.iter().map(|log| log.abs())).iter().sum();
    let mut covering = Covering {
        field,
        search,
        rows: matrix::beside(&dual, matrix::identity(degree)),
        binary_places,
        log_bounds: vec![search.log_width(); degree],
        lengths: field.logs.iter().map(length).collect(),
        points_per_leaf: 1000.0 * 3f64.powi(degree as i32 - 3),
        splits: Vec::new(),
        leaves: Vec::new(),
        points: 0.0,
        bytes: 0,
    };
    covering.cover(Region { centre: vec![0.0; rank], radius: vec![0.5; rank] })?;
    Ok(Cover { leaves: covering.leaves, points: covering.points as u64 })
}

impl Covering<'_> {
    fn cover(&mut self, mut region: Region) -> Result<(), Refusal> {
        let sides: Vec<_> =
            region.radius.iter().zip(&self.lengths).map(|(w, length)| w * length).collect();
        let longest =
            (0..sides.len()).rev().max_by(|&l, &m| sides[l].total_cmp(&sides[m])).unwrap_or(0);
        let (log_excess, is_last) = (sides.iter().sum::<f64>(), sides[longest] <= SHORTEST_SIDE);
        if is_last || self.log_volume(log_excess) <= libm::log(self.points_per_leaf) {
            let dual = self.reduced_dual(&region);
            let sides: Vec<_> = dual.iter().map(|row| self.side(row)).collect();
            let points = (sides.iter().map(|side| 2.0 * side + 1.0).product::<f64>() - 1.0) / 2.0;
            if is_last || points <= self.points_per_leaf {
                self.count(points)?;
                return self.add_leaf(
                    dual,
                    sides.iter().map(|&side| side as i64).collect(),
                    log_excess,
                );
            }
        }
        self.splits.push(longest + 1);
        region.radius[longest] /= 2.0;
        let mut second = region.clone();
        region.centre[longest] -= region.radius[longest];
        second.centre[longest] += second.radius[longest];
        self.cover(region)?;
        self.cover(second)
    }

    /// ln of the fewest points that the volume of a cell's box would suggest.
    fn log_volume(&self, log_excess: f64) -> f64 {
        let degree = self.search.places.degree() as f64;
        let log_bound =
            degree * self.search.log_width() + integer_log(self.search.places.form.leading());
        log_excess + log_bound - self.field.log_discriminant / 2.0 + (degree - 1.0)
    }

    fn reduced_dual(&mut self, region: &Region) -> Vec<Vec<f64>> {
        let log_bound = |place: usize| {
            let units = self.field.logs.iter().zip(&region.centre).zip(&region.radius);
            let terms = units.map(|((logs, m), w)| m * logs[place] + w * logs[place].abs());
            self.search.log_width() + terms.sum::<f64>()
        };
        let log_bounds =
            self.search.places.spread((0..self.search.places.roots.len()).map(log_bound));
        reduce_along(&mut self.rows, &self.log_bounds, &log_bounds, self.binary_places);
        let weights = Weights::new(log_bounds.iter().copied(), self.binary_places);
        self.log_bounds = log_bounds;
        self.rows.iter().map(|row| weights.apply(row).collect()).collect()
    }

    /// ⌊b_k⌋, from a vector of the dual basis.
    fn side(&self, dual: &[f64]) -> f64 {
        let places = &self.search.places;
        let size = |place| dual[places.columns(place)].iter().map(|x| x * x).sum::<f64>().sqrt();
        ((0..places.roots.len()).map(size).sum::<f64>() * SLACK).floor()
    }

    fn count(&mut self, points: f64) -> Result<(), Refusal> {
        self.points += points;
        if self.points <= MOST_POINTS {
            return Ok(());
        }
        Err(Refusal::limit(format!(
            "the values or the degree are too large: the proof would test more than the limit of {MOST_POINTS:e} lattice points"
        )))
    }

    fn add_leaf(
        &mut self,
        dual: Vec<Vec<f64>>,
        sides: Vec<i64>,
        log_excess: f64,
    ) -> Result<(), Refusal> {
        let degree = dual.len();
        let take_coordinates =
            |(row, fresh): (&mut Vector, Vector)| row.splice(degree.., fresh).collect();
        let moved: Matrix =
            self.rows.iter_mut().zip(matrix::identity(degree)).map(take_coordinates).collect();
        let step = matrix::transposed(&matrix::inverse(&moved).numerators);
        self.bytes += 30
            + step.iter().flatten().map(|c| 5 + c.significant_bits() as usize / 3).sum::<usize>();
        if self.bytes > MOST_BYTES || matrix::bits(&step) > MOST_BITS {
            return Err(too_large_a_regulator());
        }
        self.leaves.push(Leaf {
            splits: std::mem::take(&mut self.splits),
            step,
            dual,
            sides,
            log_excess,
        });
        Ok(())
    }
}
