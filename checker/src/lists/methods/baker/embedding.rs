//! The values of the numbers of M′ at the places.

use super::lattice::Lattice;
use crate::algebra::complex::Complex;
use crate::algebra::reals::square;
use crate::kernel::{IBig, Real, signed};
use crate::lists::roots::Place;
use dashu_int::ops::{Abs, BitTest};

/// The values of the basis of M′, in n columns: one for each real place, and then the real and the
/// imaginary part for each complex one.
pub struct Embedding {
    columns: Vec<Column>,
    /// The number of real places.
    pub real: usize,
}

/// Some real numbers. The k-th is within `error` of `centres[k]`, in units of 2^`exp`.
struct Column {
    centres: Vec<IBig>,
    error: IBig,
    exp: i64,
}

impl Column {
    fn new(values: &[Real]) -> Option<Column> {
        let mut exp = i64::MIN;
        for value in values {
            let (lo, hi, own) = value.ends()?;
            exp = exp.max(own + signed(lo.bit_len().max(hi.bit_len())) - signed(value.precision()));
        }
        let mut column = Column { centres: Vec::new(), error: IBig::ZERO, exp };
        for value in values {
            let (lo, hi) = value.scaled(-exp).integers()?;
            column.error = column.error.max(hi - &lo);
            column.centres.push(lo);
        }
        Some(column)
    }
}

impl Embedding {
    pub fn new(lattice: &Lattice, places: &[Place]) -> Option<Embedding> {
        let mut columns = Vec::new();
        for Place { root, is_real, .. } in places {
            let omegas = omegas(&lattice.form.0, root);
            let (re, im): (Vec<Real>, Vec<Real>) = omegas.into_iter().map(|z| (z.re, z.im)).unzip();
            columns.push(Column::new(&basis(lattice, &re))?);
            if !is_real {
                columns.push(Column::new(&basis(lattice, &im))?);
            }
        }
        Some(Embedding { columns, real: places.iter().filter(|place| place.is_real).count() })
    }

    /// The place of a column.
    pub fn place_of(&self, column: usize) -> usize {
        if column < self.real { column } else { self.real + (column - self.real) / 2 }
    }

    /// The value of a vector in each column. The sums are exact, and only then rounded, so the
    /// precision asked for is not lost when they cancel.
    pub fn values(&self, vector: &[IBig], precision: usize) -> Vec<Real> {
        let length: IBig = vector.iter().map(Abs::abs).sum();
        let value = |column: &Column| {
            let centre: IBig = vector.iter().zip(&column.centres).map(|(x, y)| x * y).sum();
            let error = &length * &column.error;
            Real::new_at(&centre - &error, centre + error, column.exp, precision)
        };
        self.columns.iter().map(value).collect()
    }

    /// |v_j|^(n_j) at each place. Their product is |N(v)|.
    pub fn norms(&self, vector: &[IBig], precision: usize) -> Vec<Real> {
        let values = self.values(vector, precision);
        let (real, complex) = values.split_at(self.real);
        let complex = complex.chunks_exact(2).map(|parts| square(&parts[0]) + square(&parts[1]));
        real.iter().map(Real::abs).chain(complex).collect()
    }

    /// |v_j| at each place.
    pub fn sizes(&self, vector: &[IBig], precision: usize) -> Vec<Real> {
        let size = |(j, norm): (usize, Real)| if j < self.real { norm } else { norm.sqrt() };
        self.norms(vector, precision).into_iter().enumerate().map(size).collect()
    }

    /// L_j(v) at each place.
    pub fn logs(&self, vector: &[IBig], precision: usize) -> Vec<Real> {
        let log = |(j, norm): (usize, Real)| {
            if j < self.real { norm.ln() } else { norm.ln().scaled(-1) }
        };
        self.norms(vector, precision).into_iter().enumerate().map(log).collect()
    }
}

/// ω_0 = 1, ω_1 = α, and ω_k = α·(a_0·α^(k−1) + … + a_(k−1)) for 2 ≤ k < n.
fn omegas(coefficients: &[IBig], alpha: &Complex) -> Vec<Complex> {
    let n = coefficients.len() - 1;
    let mut omegas = alpha.horner(&[IBig::ONE, IBig::ZERO]);
    omegas.extend(alpha.horner(&coefficients[..n - 1])[1..].iter().map(|sum| sum.times(alpha)));
    omegas
}

/// J⁻¹ times a column.
fn basis(lattice: &Lattice, column: &[Real]) -> Vec<Real> {
    let precision = column.iter().map(Real::precision).max().unwrap_or(0);
    let int = |n: &IBig| Real::int_at(n.clone(), precision);
    let entry = |row: &Vec<IBig>| {
        let terms = row.iter().zip(column).map(|(weight, value)| int(weight) * value);
        terms.fold(int(&IBig::ZERO), |sum, term| sum + term) / int(&lattice.index)
    };
    lattice.adjugate.rows().iter().map(entry).collect()
}
