//! Lattice reduction, after Lenstra, Lenstra and Lovász, in the manner of Schnorr and Euchner.
//!
//! The rows are exact, and only their Gram–Schmidt vectors are in floating point. Rounding can therefore leave a
//! basis poorly reduced, but it is always a basis.

use super::matrix::{Vector, subtract};
use rug::{Assign, Integer};
use std::f64::consts::LN_2;

const LOVASZ: f64 = 0.99;
/// A component so much shorter than its vector is lost in rounding, and is left alone.
const NOISE: f64 = 1e-12;
/// No weight changes by more than e to this power at once, so that no square overflows.
const LONGEST_MOVE: f64 = 50.0;
/// For each pair of rows. A reduction that needs more steps is abandoned.
const MOST_STEPS: usize = 5000;

/// A factor for each of the first columns. They alone make up the length of a row, and the rest are carried along.
#[derive(Clone, Debug)]
pub struct Weights(Vec<(f64, i32)>);

impl Weights {
    /// The factors e^log, for columns that have so many binary places.
    pub fn new(logs: impl IntoIterator<Item = f64>, places: u32) -> Self {
        let split = |log: f64| {
            let exponent = (log / LN_2).floor();
            (libm::exp(log - exponent * LN_2), exponent as i32 - places as i32)
        };
        Self(logs.into_iter().map(split).collect())
    }

    pub fn apply<'a>(&'a self, row: &'a [Integer]) -> impl Iterator<Item = f64> + 'a {
        row.iter().zip(&self.0).map(|(entry, (factor, exponent))| {
            let (mantissa, bits) = entry.to_f64_exp();
            libm::ldexp(mantissa * factor, bits as i32 + exponent)
        })
    }
}

pub(super) fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

/// Reduces the rows, so that the first is about the shortest vector of their lattice.
pub fn reduce(rows: &mut [Vector], weights: &Weights) {
    let size = rows.len();
    let mut orthogonal = vec![vec![0.0; weights.0.len()]; size];
    let mut squares = vec![0.0; size];
    // mu[k][j] is the part of row k along the j-th orthogonal vector.
    let mut mu = vec![vec![0.0; size]; size];
    let mut multiple = Integer::new();
    let mut k = 0;
    for _ in 0..MOST_STEPS * size * size {
        if k == size {
            return;
        }
        let (earlier, rest) = orthogonal.split_at_mut(k);
        let own = &mut rest[0];
        own.iter_mut().zip(weights.apply(&rows[k])).for_each(|(entry, value)| *entry = value);
        let noise = NOISE * NOISE * dot(own, own);
        for (j, other) in earlier.iter().enumerate() {
            mu[k][j] = dot(own, other) / squares[j];
            own.iter_mut().zip(other).for_each(|(entry, along)| *entry -= mu[k][j] * along);
        }
        squares[k] = dot(own, own);

        let mut is_size_reduced = true;
        for j in (0..k).rev() {
            let part = mu[k][j];
            if part.abs() > 0.51 && part * part * squares[j] > noise {
                let Some(rounded) = Integer::from_f64(part.round()) else { return };
                multiple.assign(rounded);
                let (before, after) = rows.split_at_mut(k);
                subtract(&mut after[0], &multiple, &before[j]);
                (0..j).for_each(|i| mu[k][i] -= part.round() * mu[j][i]);
                is_size_reduced = false;
            }
        }
        if !is_size_reduced {
            continue;
        }
        if k > 0 && squares[k] < (LOVASZ - mu[k][k - 1] * mu[k][k - 1]) * squares[k - 1] {
            rows.swap(k, k - 1);
            k -= 1;
        } else {
            k += 1;
        }
    }
}

/// Takes rows that are reduced for the weights e^from to the weights e^to, however far apart those are.
pub fn reduce_along(rows: &mut [Vector], from: &[f64], to: &[f64], places: u32) {
    let distance = from.iter().zip(to).map(|(from, to)| (to - from).abs()).fold(0.0, f64::max);
    let moves = (distance / LONGEST_MOVE).floor() as u32 + 1;
    for done in 1..=moves {
        let share = f64::from(done) / f64::from(moves);
        let logs = from.iter().zip(to).map(|(from, to)| from + share * (to - from));
        reduce(rows, &Weights::new(logs, places));
    }
}

#[test]
fn reduction_finds_the_polynomial_of_a_root() {
    use super::matrix::{beside, identity};
    // The powers of 1 + 2^(1/5), to 2000 places, beside the identity.
    let root = rug::Float::with_val(2100, 2).root(5) + 1u32;
    let power = |k: u32| (rug::ops::Pow::pow(root.clone(), k) << 2000u32).to_integer().unwrap();
    let mut rows = beside(&identity(6), (0..6).map(|k| vec![power(k)]).collect());
    let logs = |last: f64| [[0.0; 6].as_slice(), &[last - 2000.0 * LN_2]].concat();
    reduce_along(&mut rows, &logs(0.0), &logs(250.0), 0);
    let sign = rows[0][5].clone();
    let found: Vec<_> = rows[0][..6].iter().map(|c| c.clone() * &sign).collect();
    assert_eq!(found, [-3, 5, -10, 10, -5, 1]);
}
