//! The norm form N(v) = det [v, Tv, T²v] / divisor of a basis, in 128 bits.

use super::matrix::{Matrix, cross};
use rug::Integer;
use std::array::from_fn;
use std::ops::RangeInclusive;

pub type Point = [i64; 3];

/// The coefficient of v_0^(3−j−k)·v_1^j·v_2^k is at [j][k].
#[derive(Clone, Debug)]
pub struct NormForm([[i128; 4]; 4]);

/// The powers of v_1 and v_2 in each monomial, in lexicographic order.
pub const MONOMIALS: [[usize; 2]; 10] =
    [[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2], [3, 0], [2, 1], [1, 2], [0, 3]];

pub fn difference(v: Point, w: Point) -> Point {
    from_fn(|i| v[i] - w[i])
}

impl NormForm {
    /// None if the terms could add up to 2^126 at a point within `reach`.
    pub fn new(theta: &Matrix, divisor: &Integer, reach: Point) -> Option<Self> {
        let square = theta.times(theta);
        let mut sums: [[Integer; 4]; 4] = Default::default();
        for (j, k) in (0..3).flat_map(|j| (0..3).map(move |k| (j, k))) {
            let minors = cross(&theta.0[j], &square.0[k]);
            for (i, minor) in minors.iter().enumerate() {
                let count = |index| [i, j, k].iter().filter(|&&n| n == index).count();
                sums[count(1)][count(2)] += minor;
            }
        }
        let mut form = Self([[0; 4]; 4]);
        let mut largest: i128 = 0;
        for (j, k) in (0..4).flat_map(|j| (0..4 - j).map(move |k| (j, k))) {
            form.0[j][k] = (std::mem::take(&mut sums[j][k]) / divisor).to_i128()?;
            let mut term = form.0[j][k].checked_abs()?;
            for (side, power) in reach.into_iter().zip([3 - j - k, j, k]) {
                term = term.checked_mul(i128::from(side).checked_pow(power as u32)?)?;
            }
            largest = largest.checked_add(term)?;
        }
        (largest < 1 << 126).then_some(form)
    }

    /// Those of the [`MONOMIALS`].
    pub fn coefficients(&self) -> [i128; 10] {
        MONOMIALS.map(|[j, k]| self.0[j][k])
    }

    /// The coefficients of N(t, y, z), from t³ down.
    fn row(&self, y: i64, z: i64) -> [i128; 4] {
        let (n, y, z) = (&self.0, i128::from(y), i128::from(z));
        [
            n[0][0],
            n[1][0] * y + n[0][1] * z,
            (n[2][0] * y + n[1][1] * z) * y + n[0][2] * z * z,
            ((n[3][0] * y + n[2][1] * z) * y + n[1][2] * z * z) * y + n[0][3] * z * z * z,
        ]
    }

    pub fn at(&self, [x, y, z]: Point) -> i128 {
        horner(&self.row(y, z), x)
    }

    /// Visits each v of the box with a wanted N(v). Those start from 1 or more.
    /// Stops, and is false, as soon as a visit is.
    pub fn search(
        &self,
        sides: Point,
        wanted: &RangeInclusive<u64>,
        mut visit: impl FnMut(Point) -> bool,
    ) -> bool {
        let wanted = i128::from(*wanted.start())..=i128::from(*wanted.end());
        for z in 0..=sides[2] {
            for y in if z == 0 { 0 } else { -sides[1] }..=sides[1] {
                let row = self.row(y, z);
                let first = if (y, z) == (0, 0) { 1 } else { -sides[0] };
                for x in first..=sides[0] {
                    let norm = horner(&row, x);
                    if wanted.contains(&norm.abs())
                        && !visit(if norm > 0 { [x, y, z] } else { [-x, -y, -z] })
                    {
                        return false;
                    }
                }
            }
        }
        true
    }
}

fn horner([a, b, c, d]: &[i128; 4], x: i64) -> i128 {
    let x = i128::from(x);
    ((a * x + b) * x + c) * x + d
}

#[test]
fn the_search_equals_a_determinant_at_every_point() {
    use super::{lattice::Lattice, matrix::vector};
    for coefficients in [[1, 0, 0, -2], [3, -1, 4, 5], [9, 0, 0, 25]] {
        let Lattice { theta, form, .. } =
            Lattice::own(&crate::arith::form::Form::new(coefficients));
        let a = form.leading();
        let mut found = Vec::new();
        let form = NormForm::new(&theta, a, [9; 3]).unwrap();
        form.search([5, 3, 2], &(2..=300), |v| {
            found.push((v, form.at(v)));
            true
        });
        found.sort();
        let points =
            (-5..=5).flat_map(|x| (-3..=3).flat_map(move |y| (-2..=2).map(move |z| [x, y, z])));
        let norm = |v| (theta.powers_on(vector(v)).determinant() / a).to_i128().unwrap();
        let naive: Vec<_> =
            points.map(|v| (v, norm(v))).filter(|(_, n)| (2..=300).contains(n)).collect();
        assert!(!naive.is_empty());
        assert_eq!(found, naive);
        assert!(NormForm::new(&theta, a, [1 << 42; 3]).is_none());
    }
}
