//! Quadratic forms in three variables (`Skolem/Quadratic.lean`).

use crate::arith::cubic::matrix::{Matrix, Vector, dot};
use rug::Integer;
use std::array::from_fn;

/// Its matrix, which is symmetric.
pub(super) struct Quadratic(pub Matrix);

impl Quadratic {
    pub fn new(entry: impl Fn(usize, usize) -> Integer) -> Self {
        Self(Matrix(from_fn(|i| from_fn(|j| entry(i, j)))))
    }

    /// The square of a linear form.
    pub fn square(linear: &Vector) -> Self {
        Self::new(|i, j| (&linear[i] * &linear[j]).into())
    }

    pub fn entry(&self, i: usize, j: usize) -> &Integer {
        &self.0.0[i][j]
    }

    /// In the order of Lean's fields.
    pub fn entries(&self) -> [&Integer; 6] {
        [(0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2)].map(|(i, j)| self.entry(i, j))
    }

    pub fn at(&self, v: &Vector) -> Integer {
        dot(v, &self.0.apply(v))
    }

    pub fn after(&self, change: &Matrix) -> Self {
        let images = self.0.times(change);
        Self::new(|i, j| dot(&change.0[i], &images.0[j]))
    }

    pub fn times(&self, factor: &Integer) -> Self {
        Self::new(|i, j| (self.entry(i, j) * factor).into())
    }

    pub fn minus(&self, other: &Self) -> Self {
        Self::new(|i, j| (self.entry(i, j) - other.entry(i, j)).into())
    }

    /// By its leading minors.
    pub fn is_positive(&self) -> bool {
        let [xx, yy, _, xy, ..] = self.entries();
        *xx > 0 && xx.clone() * yy > xy.clone().square() && self.0.determinant() > 0
    }

    /// The largest size of each entry of a vector where this positive form is at most `bound`.
    pub fn sides(&self, bound: &Integer) -> Vector {
        let (adjugate, determinant) = (self.0.adjugate(), self.0.determinant());
        from_fn(|i| (bound.clone() * &adjugate.0[i][i] / &determinant).sqrt())
    }
}

#[test]
fn the_sides_hold_every_short_vector() {
    use crate::arith::cubic::matrix::{IDENTITY, vector};
    let sheared =
        Quadratic(Matrix::of(IDENTITY)).after(&Matrix::of([[1, 0, 0], [2, 1, 0], [1, -1, 3]]));
    assert!(
        sheared.is_positive()
            && !sheared.minus(&Quadratic::square(&vector([1, 0, 0]))).is_positive()
    );
    let all = (0..41i64.pow(3)).map(|n| [n / 1681 - 20, n / 41 % 41 - 20, n % 41 - 20]);
    let short = Vec::from_iter(all.filter(|&v| sheared.at(&vector(v)) <= 36));
    let largest: [i64; 3] = from_fn(|i| short.iter().map(|v| v[i]).max().unwrap());
    for (side, largest) in sheared.sides(&36.into()).into_iter().zip(largest) {
        assert!(side >= largest && side <= largest + 1);
    }
}
