//! The inverse of a square matrix of intervals.

use crate::kernel::{IBig, Real, signed};
use dashu_int::ops::BitTest;

/// Intervals that hold the entries of the inverse of every matrix within the given ones, or `None`
/// if this elimination cannot show that each has an inverse.
///
/// It is Gauss and Jordan's, in place: a column that has been cleared holds one of the inverse. Each
/// pivot is the largest entry left in its row, so rows of very different sizes cost no precision.
pub fn inverse(mut rows: Vec<Vec<Real>>) -> Option<Vec<Vec<Real>>> {
    let n = rows.len();
    let mut swaps = Vec::new();
    for k in 0..n {
        let sizes = (k..n).filter_map(|column| Some((least_bits(&rows[k][column])?, column)));
        let (_, column) = sizes.max()?;
        rows.iter_mut().for_each(|row| row.swap(k, column));
        swaps.push(column);

        let mut pivot_row = std::mem::take(&mut rows[k]);
        let reciprocal = Real::int_at(1, pivot_row[k].precision()) / &pivot_row[k];
        for (j, entry) in pivot_row.iter_mut().enumerate() {
            *entry = if j == k { reciprocal.clone() } else { &reciprocal * &*entry };
        }
        for row in rows.iter_mut().filter(|row| !row.is_empty()) {
            let factor = -&row[k];
            for (j, (entry, above)) in row.iter_mut().zip(&pivot_row).enumerate() {
                *entry = if j == k { &factor * above } else { &factor * above + &*entry };
            }
        }
        rows[k] = pivot_row;
    }
    // To swap two columns of a matrix is to swap those rows of its inverse.
    for (k, &column) in swaps.iter().enumerate().rev() {
        rows.swap(k, column);
    }
    Some(rows)
}

/// About the logarithm to base 2 of the least size in an interval, unless that may be 0.
fn least_bits(x: &Real) -> Option<i64> {
    let (lo, hi, exp) = x.ends()?;
    let excludes_zero = *lo > IBig::ZERO || *hi < IBig::ZERO;
    excludes_zero.then(|| exp + signed(lo.bit_len().min(hi.bit_len())))
}
