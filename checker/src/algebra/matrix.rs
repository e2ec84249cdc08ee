//! Square integer matrices of any size.

use crate::kernel::IBig;

/// The rows. There are as many as each has entries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix(Vec<Vec<IBig>>);

impl Matrix {
    /// The matrix with these rows, if there are n, each of length n.
    pub fn square(rows: &[Vec<IBig>], n: usize) -> Option<Matrix> {
        let is_square = rows.len() == n && rows.iter().all(|row| row.len() == n);
        is_square.then(|| Matrix(rows.to_vec()))
    }

    /// The n×n matrix whose entry in row i and column j is `entry(i, j)`.
    pub fn from_fn(n: usize, entry: impl Fn(usize, usize) -> IBig) -> Matrix {
        Matrix((0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect())
    }

    pub fn identity(n: usize) -> Matrix {
        Matrix::from_fn(n, |i, j| IBig::from(i == j))
    }

    pub fn rows(&self) -> &[Vec<IBig>] {
        &self.0
    }

    /// The sum of the rows with these weights: a row vector times the matrix.
    pub fn combine(&self, weights: &[IBig]) -> Vec<IBig> {
        let entry = |j: usize| weights.iter().zip(&self.0).map(|(w, row)| w * &row[j]).sum();
        (0..self.0.len()).map(entry).collect()
    }

    pub fn times(&self, other: &Matrix) -> Matrix {
        Matrix(self.0.iter().map(|row| other.combine(row)).collect())
    }

    /// The matrix over a divisor that is not 0, if that divides each entry.
    pub fn divided(&self, divisor: &IBig) -> Option<Matrix> {
        let is_whole = self.0.iter().flatten().all(|entry| (entry % divisor).is_zero());
        is_whole.then(|| Matrix::from_fn(self.0.len(), |i, j| &self.0[i][j] / divisor))
    }

    pub fn determinant(&self) -> IBig {
        eliminate(&mut self.0.clone(), Reach::Below)
    }

    /// The determinant times the inverse, unless the determinant is 0.
    pub fn adjugate(&self) -> Option<Matrix> {
        let n = self.0.len();
        let beside = |(row, unit): (&Vec<IBig>, Vec<IBig>)| [row.clone(), unit].concat();
        let mut rows = Vec::from_iter(self.0.iter().zip(Matrix::identity(n).0).map(beside));
        let determinant = eliminate(&mut rows, Reach::AboveAndBelow);
        (!determinant.is_zero()).then(|| Matrix::from_fn(n, |i, j| rows[i][n + j].clone()))
    }
}

/// The rows that a pivot clears.
#[derive(PartialEq)]
enum Reach {
    Below,
    AboveAndBelow,
}

/// Bareiss's elimination on the first n columns of n rows. Returns their determinant. Every entry
/// stays a minor, so each division is exact. Only the columns after a pivot are kept up to date.
fn eliminate(rows: &mut [Vec<IBig>], reach: Reach) -> IBig {
    let n = rows.len();
    let mut last_pivot = IBig::ONE;
    for k in 0..n {
        let Some(found) = (k..n).find(|&i| !rows[i][k].is_zero()) else { return IBig::ZERO };
        if found != k {
            // A swap and a change of sign together keep the determinant.
            rows.swap(found, k);
            rows[k].iter_mut().for_each(|entry| *entry = -&*entry);
        }
        let pivot_row = rows[k].clone();
        for (i, row) in rows.iter_mut().enumerate() {
            if i > k || i < k && reach == Reach::AboveAndBelow {
                for j in k + 1..row.len() {
                    row[j] = (&pivot_row[k] * &row[j] - &row[k] * &pivot_row[j]) / &last_pivot;
                }
            }
        }
        last_pivot = pivot_row[k].clone();
    }
    last_pivot
}
