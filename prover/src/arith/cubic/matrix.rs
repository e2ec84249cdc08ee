//! Integer 3×3 matrices.

use rug::Integer;
use std::array::from_fn;

pub type Vector = [Integer; 3];

/// The columns.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix(pub [Vector; 3]);

pub const IDENTITY: [[i64; 3]; 3] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

pub fn vector(v: [i64; 3]) -> Vector {
    v.map(Integer::from)
}

/// The vector in machine words, if no coordinate passes the format's 10^15.
pub fn short(v: &Vector) -> Option<[i64; 3]> {
    let word = |i: usize| v[i].to_i64().filter(|n| n.unsigned_abs() <= 10u64.pow(15));
    Some([word(0)?, word(1)?, word(2)?])
}

pub fn cross(u: &Vector, v: &Vector) -> Vector {
    from_fn(|i| {
        let (j, k) = ((i + 1) % 3, (i + 2) % 3);
        Integer::from(&u[j] * &v[k]) - &u[k] * &v[j]
    })
}

pub fn dot(u: &Vector, v: &Vector) -> Integer {
    Integer::dot(u.iter().zip(v)).into()
}

impl Matrix {
    pub fn of(columns: [[i64; 3]; 3]) -> Self {
        Self(columns.map(vector))
    }

    pub fn apply(&self, v: &Vector) -> Vector {
        from_fn(|row| {
            let mut sum = Integer::new();
            for (column, factor) in self.0.iter().zip(v) {
                sum += &column[row] * factor;
            }
            sum
        })
    }

    pub fn times(&self, other: &Self) -> Self {
        Self(other.0.each_ref().map(|column| self.apply(column)))
    }

    /// By halves, since the entries grow with each factor.
    pub fn product(factors: &[&Self]) -> Self {
        match factors {
            [] => Self::of(IDENTITY),
            [only] => (*only).clone(),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                Self::product(left).times(&Self::product(right))
            }
        }
    }

    pub fn trace(&self) -> Integer {
        (0..3).map(|i| &self.0[i][i]).sum()
    }

    pub fn determinant(&self) -> Integer {
        let [u, v, w] = &self.0;
        dot(&cross(u, v), w)
    }

    /// The determinant times the inverse.
    pub fn adjugate(&self) -> Self {
        let rows: [Vector; 3] = from_fn(|i| cross(&self.0[(i + 1) % 3], &self.0[(i + 2) % 3]));
        Self(from_fn(|column| from_fn(|row| rows[row][column].clone())))
    }

    /// The columns v, Tv and T²v.
    pub fn powers_on(&self, v: Vector) -> Self {
        let once = self.apply(&v);
        let twice = self.apply(&once);
        Self([v, once, twice])
    }

    /// The quotient, if it has integer entries.
    pub fn divided(self, divisor: &Integer) -> Option<Self> {
        let exact = self.0.iter().flatten().all(|entry| entry.is_divisible(divisor));
        exact.then(|| Self(self.0.map(|column| column.map(|entry| entry.div_exact(divisor)))))
    }
}
