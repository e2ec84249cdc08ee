//! A leaf's box, and the test for its representatives (Lemma 28).

use super::embedding::Embedding;
use super::sieve::{Axis, Sieve};
use crate::algebra::inverse::inverse;
use crate::algebra::matrix::Matrix;
use crate::algebra::reals::{square, sum};
use crate::kernel::{IBig, Real, Result};
use crate::lists::methods::near::rough;
use crate::lists::roots::ROUGH;
use crate::lists::values::Sizes;
use dashu_int::ops::BitTest;
use std::cmp::Reverse;

/// The range k/|a| to K/|a| of |N(μ)|.
pub struct Norms {
    least: Real,
    most: Real,
}

impl Norms {
    /// The precision tells K from K + 1/2.
    pub fn new(sizes: &Sizes, lead: &IBig) -> Norms {
        let precision = ROUGH.max(sizes.most.bit_len() + 16);
        let over_lead =
            |n: IBig| Real::int_at(n, precision) / Real::int_at(lead.clone(), precision);
        let [least, most] = [&sizes.least, &sizes.most].map(|n| over_lead(n.clone().into()).abs());
        Norms { least, most }
    }
}

/// A point that the sieve has not dropped.
pub enum Sifted {
    /// A representative, or a point too close to call, in the basis of M′.
    Kept(Vec<IBig>),
    /// Intervals show that it is no representative.
    Stray,
}

pub struct Leaf<'a> {
    embedding: &'a Embedding,
    /// 1/B_j.
    reciprocals: Vec<Real>,
    /// The vectors of the basis with b_k ≥ 1.
    axes: Vec<Axis>,
}

/// The precision at which a matrix of n rows is inverted. Each row may cost a few bits.
pub fn inverting_precision(n: usize) -> usize {
    ROUGH.max(28 + 4 * n)
}

impl<'a> Leaf<'a> {
    /// `None` if the inverse is not enclosed, or if a side of the box is absurd.
    pub fn new(embedding: &'a Embedding, basis: &Matrix, reciprocals: Vec<Real>) -> Option<Self> {
        let precision = inverting_precision(basis.rows().len());
        let row = |vector: &Vec<IBig>| -> Vec<Real> {
            let values = embedding.values(vector, precision).into_iter().enumerate();
            values.map(|(column, value)| value * &reciprocals[embedding.place_of(column)]).collect()
        };
        let rows = Vec::from_iter(basis.rows().iter().map(row));
        let inverse = inverse(rows.clone())?;
        let (real, complex) = inverse.split_at(embedding.real);
        let mut axes = Vec::new();
        for (k, values) in rows.into_iter().enumerate() {
            let length = |parts: &[Vec<Real>]| (square(&parts[0][k]) + square(&parts[1][k])).sqrt();
            let sizes =
                real.iter().map(|row| row[k].abs()).chain(complex.chunks_exact(2).map(length));
            let b_k = sum(sizes);
            let reach = i64::try_from(b_k.upper().integers()?.0).ok()?;
            if reach > 0 {
                axes.push(Axis { index: k, reach, values });
            }
        }
        // The short vectors make the inner loops, so that the outer ones can skip the most.
        axes.sort_by_key(|axis| Reverse(axis.reach));
        Some(Leaf { embedding, reciprocals, axes })
    }

    /// The points of the box, without 0 and up to sign.
    pub fn points(&self) -> IBig {
        self.axes.iter().map(|axis| 2 * IBig::from(axis.reach) + 1u8).product::<IBig>() / 2
    }

    /// Visits each representative up to sign, and each stray.
    pub fn sift(
        &self,
        basis: &Matrix,
        norms: &Norms,
        mut visit: impl FnMut(Sifted) -> Result,
    ) -> Result {
        let real = self.embedding.real;
        let power = |(j, x): (usize, &Real)| if j < real { x.clone() } else { x * x };
        // 1/B_j^(n_j).
        let scales = Vec::from_iter(self.reciprocals.iter().enumerate().map(power));
        let scale = scales.iter().fold(rough(1), |product, scale| product * scale);
        let sieve = Sieve::new(&self.axes, real, &(&norms.least * &scale), &(&norms.most * scale));
        sieve.walk(&mut |coordinates| {
            let mut weights = vec![IBig::ZERO; basis.rows().len()];
            for (axis, &coordinate) in self.axes.iter().zip(coordinates) {
                weights[axis.index] = coordinate.into();
            }
            let mu = basis.combine(&weights);
            visit(if self.excludes(&mu, &scales, norms) { Sifted::Stray } else { Sifted::Kept(mu) })
        })
    }

    /// Whether μ is shown to pass a bound B_j, or to have its norm out of range.
    fn excludes(&self, mu: &[IBig], scales: &[Real], norms: &Norms) -> bool {
        let local = self.embedding.norms(mu, norms.most.precision());
        let norm = local.iter().fold(rough(1), |product, factor| product * factor);
        let passes_bound = |(size, scale): (&Real, &Real)| rough(1).lt(&(size * scale));
        norm.lt(&norms.least) || norms.most.lt(&norm) || local.iter().zip(scales).any(passes_bound)
    }
}
