//! The walk through a box, in machine integers. It drops a point only if that is shown to be no
//! representative, and leaves the others to intervals.
//!
//! A point's value μ_j/B_j in each column is a sum of rounded entries, which is off by at most that
//! column's error. At a representative each |μ_j/B_j| is at most 1, and so is their product.

use crate::kernel::{IBig, Real};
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
    /// ⌊b_k⌋.
    pub reach: i64,
    /// Its row of the matrix.
    pub values: Vec<Real>,
}

struct Column {
    /// The rounded value of each axis.
    entries: Vec<i64>,
    error: i64,
    /// The rounded value of the current point.
    sum: i64,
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
        Some(Column { entries, error: i64::try_from(error).ok().filter(|_| fits)?, sum: 0 })
    }

    /// A column that says of each point only that its size is from 0 to 1.
    fn blind(axes: &[Axis]) -> Column {
        Column { entries: vec![0; axes.len()], error: ONE, sum: 0 }
    }

    /// Bounds on the size of the current point here, if that can be at most 1.
    fn size(&self) -> Option<(i64, i64)> {
        let low = (self.sum.abs() - self.error).max(0);
        (low <= ONE).then(|| (low, (self.sum.abs() + self.error).min(ONE)))
    }
}

/// The coordinates along the axes of the points that are not dropped, without 0 and up to sign.
pub struct Sieve<'a> {
    axes: &'a [Axis],
    coordinates: Vec<i64>,
    columns: Vec<Column>,
    /// The number of real places.
    real: usize,
    least: i64,
    most: i64,
}

impl<'a> Sieve<'a> {
    /// At a representative, Π |μ_j/B_j|^(n_j) is from `least` to `most`.
    pub fn new(axes: &'a [Axis], real: usize, least: &Real, most: &Real) -> Sieve<'a> {
        let count = axes.first().map_or(0, |axis| axis.values.len());
        let column = |column| Column::new(axes, column).unwrap_or_else(|| Column::blind(axes));
        let units = |x: &Real| x.scaled(SHIFT).integers();
        Sieve {
            axes,
            coordinates: vec![0; axes.len()],
            columns: (0..count).map(column).collect(),
            real,
            least: units(least).and_then(|(down, _)| down.try_into().ok()).unwrap_or(0),
            most: units(most).and_then(|(_, up)| up.try_into().ok()).unwrap_or(ONE),
        }
    }

    /// Moves to the next point, as an odometer does. The points after 0 are those whose last
    /// coordinate that is not 0 is positive. `None` after the last.
    fn advance(&mut self) -> Option<()> {
        for (k, (axis, coordinate)) in self.axes.iter().zip(&mut self.coordinates).enumerate() {
            let rolls_over = *coordinate == axis.reach;
            let step = if rolls_over { -2 * axis.reach } else { 1 };
            *coordinate += step;
            self.columns.iter_mut().for_each(|column| column.sum += step * column.entries[k]);
            if !rolls_over {
                return Some(());
            }
        }
        None
    }

    /// Bounds on Π |μ_j/B_j|^(n_j) at the current point, if each factor can be at most 1.
    fn norm(&self) -> Option<(i64, i64)> {
        let (mut low, mut high) = (ONE, ONE);
        let mut multiply = |(factor_low, factor_high): (i64, i64)| {
            low = (low * factor_low) >> SHIFT;
            high = (((high * factor_high) >> SHIFT) + 1).min(ONE);
        };
        let (real, complex) = self.columns.split_at(self.real);
        for column in real {
            multiply(column.size()?);
        }
        for parts in complex.chunks_exact(2) {
            let ((re_low, re_high), (im_low, im_high)) = (parts[0].size()?, parts[1].size()?);
            let square_low = (re_low * re_low + im_low * im_low) >> SHIFT;
            let square_high = ((re_high * re_high + im_high * im_high) >> SHIFT) + 1;
            multiply((square_low <= ONE).then_some((square_low, square_high))?);
        }
        Some((low, high))
    }
}

impl Iterator for Sieve<'_> {
    type Item = Vec<i64>;

    fn next(&mut self) -> Option<Vec<i64>> {
        loop {
            self.advance()?;
            if self.norm().is_some_and(|(low, high)| low <= self.most && self.least <= high) {
                return Some(self.coordinates.clone());
            }
        }
    }
}
