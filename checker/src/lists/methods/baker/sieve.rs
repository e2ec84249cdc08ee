//! The walk through a box, in machine integers. It drops a point only if that is shown to be no
//! representative, and leaves the others to intervals.
//!
//! A point's value μ_j/B_j in each column is a sum of rounded entries, which is off by at most that
//! column's error. At a representative each |μ_j/B_j| is at most 1, and so is their product.

use crate::kernel::{IBig, Real, Result};
use dashu_int::ops::Abs;

/// All numbers here count units of 2^−SHIFT. So the product of two up to 1 has at most 60 bits.
const SHIFT: i64 = 30;
const ONE: i64 = 1 << SHIFT;

/// A column whose sums could pass this is left out, so that nothing overflows.
const LARGEST_SUM: i64 = 1 << 60;

/// A vector of a leaf's basis along which its box has points.
pub struct Axis {
    /// k.
    pub index: usize,
    /// ⌊b_k⌋, at least 1.
    pub reach: i64,
    /// Its row of the matrix.
    pub values: Vec<Real>,
}

/// A column of the matrix, rounded.
struct Column {
    /// The value of each axis.
    entries: Vec<i64>,
    error: i64,
}

impl Column {
    /// `None` if its sums could be too large.
    fn new(axes: &[Axis], column: usize) -> Option<Column> {
        let mut entries = Vec::new();
        let (mut largest, mut error) = (IBig::ZERO, IBig::ZERO);
        for Axis { reach, values, .. } in axes {
            let (lo, hi) = values[column].scaled(SHIFT).integers()?;
            entries.push(i64::try_from(&lo).ok()?);
            error += (hi - &lo) * reach;
            largest += lo.abs() * reach;
        }
        let fits = largest + &error <= IBig::from(LARGEST_SUM);
        Some(Column { entries, error: i64::try_from(error).ok().filter(|_| fits)? })
    }

    /// A column that says of each point only that its size is from 0 to 1.
    fn blind(axes: &[Axis]) -> Column {
        Column { entries: vec![0; axes.len()], error: ONE }
    }
}

/// An axis, as one of the nested loops of the walk.
struct Level {
    reach: i64,
    /// Its entry in each column.
    entries: Vec<i64>,
    /// In each column, the largest sum that the inner loops can still bring back to a size of 1.
    limits: Vec<i64>,
}

/// Takes a point's coordinates along the axes.
type Visit<'a> = &'a mut dyn FnMut(&[i64]) -> Result;

pub struct Sieve {
    /// The innermost loop comes first.
    levels: Vec<Level>,
    /// Of each column.
    errors: Vec<i64>,
    /// The number of real places.
    real: usize,
    least: i64,
    most: i64,
}

impl Sieve {
    /// At a representative, Π |μ_j/B_j|^(n_j) is from `least` to `most`.
    pub fn new(axes: &[Axis], real: usize, least: &Real, most: &Real) -> Sieve {
        let count = axes.first().map_or(0, |axis| axis.values.len());
        let column = |column| Column::new(axes, column).unwrap_or_else(|| Column::blind(axes));
        let columns = Vec::from_iter((0..count).map(column));
        let mut limits = Vec::from_iter(columns.iter().map(|column| ONE + column.error));
        let mut levels = Vec::new();
        for (k, &Axis { reach, .. }) in axes.iter().enumerate() {
            let entries = Vec::from_iter(columns.iter().map(|column| column.entries[k]));
            let wider = limits.iter().zip(&entries).map(|(limit, x)| limit + reach * x.abs());
            let wider = wider.collect();
            levels.push(Level { reach, entries, limits });
            limits = wider;
        }
        let units = |x: &Real| x.scaled(SHIFT).integers();
        Sieve {
            levels,
            errors: columns.iter().map(|column| column.error).collect(),
            real,
            least: units(least).and_then(|(down, _)| down.try_into().ok()).unwrap_or(0),
            most: units(most).and_then(|(_, up)| up.try_into().ok()).unwrap_or(ONE),
        }
    }

    /// Visits the points that are not dropped, of those whose last coordinate other than 0 is positive.
    pub fn walk(&self, visit: Visit) -> Result {
        let mut coordinates = vec![0; self.levels.len()];
        let mut sums = vec![0; self.errors.len()];
        (0..self.levels.len())
            .try_for_each(|k| self.sweep(k, 1, &mut coordinates, &mut sums, visit))
    }

    /// Moves the k-th coordinate from `first` to its reach, and those before it through the box.
    /// They are 0 before and after. `sums` has the point's value in each column.
    fn sweep(
        &self,
        k: usize,
        first: i64,
        coordinates: &mut [i64],
        sums: &mut [i64],
        visit: Visit,
    ) -> Result {
        let Level { reach, entries, limits } = &self.levels[k];
        let shift = |sums: &mut [i64], steps: i64| {
            sums.iter_mut().zip(entries).for_each(|(sum, entry)| *sum += steps * entry);
        };
        shift(sums, first - 1);
        for coordinate in first..reach + 1 {
            shift(sums, 1);
            if sums.iter().zip(limits).any(|(sum, limit)| sum.abs() > *limit) {
                continue;
            }
            coordinates[k] = coordinate;
            if k > 0 {
                self.sweep(k - 1, -self.levels[k - 1].reach, coordinates, sums, visit)?;
            } else if self.may_have_norm(sums) {
                visit(coordinates)?;
            }
        }
        shift(sums, -reach);
        coordinates[k] = 0;
        Ok(())
    }

    /// Whether each |μ_j/B_j| can be at most 1, with their product in its range. Each sum is at
    /// most 1 in size, but for its error.
    fn may_have_norm(&self, sums: &[i64]) -> bool {
        let size = |column: usize| {
            let (sum, error) = (sums[column].abs(), self.errors[column]);
            ((sum - error).max(0), (sum + error).min(ONE))
        };
        let (mut low, mut high) = (ONE, ONE);
        let mut multiply = |(factor_low, factor_high): (i64, i64)| {
            low = (low * factor_low) >> SHIFT;
            high = (((high * factor_high) >> SHIFT) + 1).min(ONE);
        };
        (0..self.real).for_each(|column| multiply(size(column)));
        for column in (self.real..sums.len()).step_by(2) {
            let ((re_low, re_high), (im_low, im_high)) = (size(column), size(column + 1));
            let square_low = (re_low * re_low + im_low * im_low) >> SHIFT;
            let square_high = ((re_high * re_high + im_high * im_high) >> SHIFT) + 1;
            if square_low > ONE {
                return false;
            }
            multiply((square_low, square_high));
        }
        low <= self.most && self.least <= high
    }
}
