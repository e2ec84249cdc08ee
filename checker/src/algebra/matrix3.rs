//! Integer vectors of length 3, and their matrices. Their fixed size saves Skolem's method from
//! allocating.

use crate::kernel::IBig;
use std::array::from_fn;

pub type Vector = [IBig; 3];

/// Three columns.
#[derive(Clone)]
pub struct Matrix(pub [Vector; 3]);

pub fn scaled(factor: &IBig, v: &Vector) -> Vector {
    v.each_ref().map(|entry| factor * entry)
}

pub fn minus(u: &Vector, v: &Vector) -> Vector {
    from_fn(|i| &u[i] - &v[i])
}

pub fn dot(u: &Vector, v: &Vector) -> IBig {
    &u[0] * &v[0] + &u[1] * &v[1] + &u[2] * &v[2]
}

/// The row that takes w to the determinant of the columns u, v and w.
pub fn cross(u: &Vector, v: &Vector) -> Vector {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &u[i] * &v[j] - &u[j] * &v[i])
}

/// The vector over a divisor that is not 0, if that divides each entry.
pub fn divided(v: &Vector, divisor: &IBig) -> Option<Vector> {
    let is_whole = v.iter().all(|entry| (entry % divisor).is_zero());
    is_whole.then(|| v.each_ref().map(|entry| entry / divisor))
}

/// The determinant of three columns.
pub fn volume(u: &Vector, v: &Vector, w: &Vector) -> IBig {
    dot(&cross(u, v), w)
}

impl Matrix {
    pub fn identity() -> Matrix {
        Matrix(from_fn(|j| from_fn(|i| IBig::from(i == j))))
    }

    pub fn apply(&self, [x, y, z]: &Vector) -> Vector {
        from_fn(|i| &self.0[0][i] * x + &self.0[1][i] * y + &self.0[2][i] * z)
    }

    pub fn times(&self, other: &Matrix) -> Matrix {
        Matrix(other.0.each_ref().map(|column| self.apply(column)))
    }

    pub fn determinant(&self) -> IBig {
        volume(&self.0[0], &self.0[1], &self.0[2])
    }

    /// The determinant times the inverse.
    pub fn adjugate(&self) -> Matrix {
        let [a, b, c] = &self.0;
        let rows = [cross(b, c), cross(c, a), cross(a, b)];
        Matrix(from_fn(|j| from_fn(|i| rows[i][j].clone())))
    }

    /// The inverse times v, by Cramer's rule. The determinant must divide exactly.
    pub fn solve(&self, v: &Vector) -> Vector {
        let [a, b, c] = &self.0;
        let determinant = self.determinant();
        [volume(v, b, c), volume(a, v, c), volume(a, b, v)].map(|n| n / &determinant)
    }

    /// [T; v], with the columns v, Tv and T²v.
    pub fn powers_on(&self, v: &Vector) -> Matrix {
        let once = self.apply(v);
        let twice = self.apply(&once);
        Matrix([v.clone(), once, twice])
    }
}
