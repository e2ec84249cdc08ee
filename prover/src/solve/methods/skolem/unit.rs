//! Finds the least unit ε > 1 that keeps a lattice, by walking it until a number of small norm recurs.

use super::walk::Walk;
use super::{MAX_POINTS, Obstacle, Pace};
use crate::arith::cubic::lattice::Lattice;
use crate::arith::cubic::matrix::{IDENTITY, Matrix, Vector, vector};
use crate::arith::cubic::norm::difference;
use crate::data::skolem::points_within;

/// No checker repeats this walk, so its slices may hold so many times more.
const LONGER_SLICES: f64 = 10.0;

/// A positive number whose N is small, with that N: 1 itself, or a vector of a reduced basis.
fn landmark(lattice: &Lattice, pace: Pace) -> Option<(Vector, u64)> {
    let one = lattice.one().clone();
    let cut = Walk::new(lattice, 1, pace.numbers_per_slice, one.clone(), None).cut()?;
    let basis = cut.step.0.into_iter().zip(IDENTITY.map(|v| cut.norm.at(v)));
    let (v, norm) = basis.fold((one, lattice.form.leading().to_i128()?), |least, next| {
        if next.1.abs() < least.1.abs() { next } else { least }
    });
    Some((v.map(|n| n * norm.signum()), norm.unsigned_abs().try_into().ok()?))
}

/// The matrix of ε in the first basis.
pub(super) fn find(lattice: &Lattice, pace: Pace) -> Result<Matrix, Obstacle> {
    let (landmark, norm) = landmark(lattice, pace).ok_or(Obstacle::LongNumbers)?;
    let numbers_per_slice = LONGER_SLICES * pace.numbers_per_slice;
    let mut walk = Walk::new(lattice, norm, numbers_per_slice, landmark.clone(), None);
    let powers = walk.theta().powers_on(landmark);
    let (adjugate, determinant) = (powers.adjugate(), powers.determinant());
    let mut steps = Vec::new();
    let (mut regulator, mut points) = (0.0, 0.0);
    while regulator < f64::from(pace.most_regulator) {
        let cut = walk.cut().ok_or(Obstacle::LongNumbers)?;
        points += points_within(cut.sides);
        if points > MAX_POINTS / 10.0 {
            return Err(Obstacle::LongNumbers);
        }
        // Multiplication by v/landmark, from the first basis to this one, where it keeps to the lattice.
        let mut recurrences = Vec::new();
        cut.norm.search(cut.sides, &(norm..=norm), |v| {
            if (cut.holds(v) && v != cut.start) || v == cut.end {
                let scaled = walk.theta().powers_on(vector(v)).times(&adjugate);
                recurrences.extend(scaled.divided(&determinant).map(|matrix| (v, matrix)));
            }
            true
        });
        let first = recurrences.into_iter().min_by(|(v, _), (w, _)| {
            walk.theta().powers_on(vector(difference(*v, *w))).determinant().cmp0()
        });
        steps.push(cut.step);
        if let Some((_, matrix)) = first {
            return Ok(Matrix::product(&Vec::from_iter(&steps)).times(&matrix));
        }
        regulator += cut.ratio.ln();
    }
    Err(Obstacle::Regulator(pace.most_regulator))
}

#[test]
fn units_are_those_of_the_tables() {
    for (n, unit) in [
        (2, [1, 1, 1]),
        (3, [4, 3, 2]),
        (5, [41, 24, 14]),
        (14, [29, 12, 5]),
        (23, [2_166_673_601, 761_875_860, 267_901_370]),
    ] {
        let lattice = Lattice::own(&crate::arith::form::Form::new([1, 0, 0, -n]));
        for pace in [Pace::NARROW, Pace::WIDE] {
            assert_eq!(find(&lattice, pace).unwrap().0[0], vector(unit), "{n}");
        }
    }
}
