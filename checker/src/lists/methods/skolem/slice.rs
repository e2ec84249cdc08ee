//! One slice of the numbers from 1 to ε, and the search of its box.

use super::lattice::Lattice;
use crate::algebra::matrix3::{Matrix, Vector, minus};
use crate::kernel::{Bounds, Fields, IBig, Result, array, decided, equal, int, require, short_big};
use dashu_int::ops::{Abs, BitTest};

pub struct Slice {
    pub step: Matrix,
    pub end: Vector,
    /// `box`.
    pub sides: [i64; 3],
    pub orbits: u64,
}

/// N_j and the ends of a slice, in machine integers. By SKOLEM-3 no sum or product overflows.
pub struct Search {
    /// The coefficients of x³, x²y, x²z, xy², xyz, xz², y³, y²z, yz² and z³.
    norm: [i128; 10],
    start: [i128; 3],
    end: [i128; 3],
}

impl Slice {
    pub fn read(f: &mut Fields) -> Result<Slice> {
        let step = Matrix(f.get("step", array(array(short_big(40))))?);
        let end = f.get("end", array(int(..)))?;
        let sides = f.get("box", array(int(0..=10_000_000_000)))?;
        Ok(Slice { step, end, sides, orbits: f.get("orbits", int(0..=10_000_000))? })
    }

    pub fn points(&self) -> u128 {
        self.sides.iter().map(|side| 2 * u128::from(side.unsigned_abs()) + 1).product()
    }

    /// SKOLEM-2 to SKOLEM-5. Takes T_(j−1) and end_(j−1), and leaves T_j in `theta`.
    pub fn check(&self, lattice: &Lattice, theta: &mut Matrix, last: &Vector) -> Result<Search> {
        let Slice { step, end, sides, .. } = self;
        equal("SKOLEM-2", "the determinant of `step`", step.determinant(), IBig::ONE)?;
        *theta = Matrix(theta.times(step).0.map(|column| step.solve(&column)));
        let start = &step.solve(last);
        let norm = lattice.norm_form(theta);
        let reach = [0, 1, 2].map(|i| 1 + sides[i] + (&start[i]).abs() + (&end[i]).abs());
        let terms = norm.iter().map(|(&[i, j, k], c)| c.abs() * &reach[i] * &reach[j] * &reach[k]);
        let bits = terms.sum::<IBig>().bit_len();
        require("SKOLEM-3", bits <= 126, || format!("N may need {bits} bits, more than 126"))?;
        let rise = lattice.norm(theta, &minus(end, start));
        require("SKOLEM-4", rise > IBig::ZERO, || format!("N(end - start) = {rise} <= 0"))?;
        lattice.check_box(theta, start, sides)?;
        lattice.check_box(theta, end, sides)?;
        Ok(Search { norm: words(norm.values())?, start: words(start)?, end: words(end)? })
    }
}

fn words<'a, const N: usize>(numbers: impl IntoIterator<Item = &'a IBig>) -> Result<[i128; N]> {
    let words = Vec::from_iter(numbers.into_iter().map_while(|n| i128::try_from(n).ok()));
    decided("SKOLEM-3", words.try_into().ok())
}

impl Search {
    /// N_j(x, y, z) as a function of x.
    fn row(&self, y: i128, z: i128) -> impl Fn(i128) -> i128 {
        let [xxx, xxy, xxz, xyy, xyz, xzz, yyy, yyz, yzz, zzz] = self.norm;
        let square = xxy * y + xxz * z;
        let linear = (xyy * y + xyz * z) * y + xzz * z * z;
        let constant = (yyy * y + yyz * z) * y * y + (yzz * y + zzz * z) * z * z;
        move |x| ((xxx * x + square) * x + linear) * x + constant
    }

    /// Visits each v of the box with start ≤ v < end and N_j(v) among the `norms`.
    pub fn run(&self, sides: [i64; 3], norms: impl Bounds<i128>, mut visit: impl FnMut(Vector)) {
        let [xs, ys, zs] = sides.map(|side| i128::from(-side)..=i128::from(side));
        for (y, z) in zs.flat_map(|z| ys.clone().map(move |y| (y, z))) {
            let row = self.row(y, z);
            for x in xs.clone().filter(|&x| norms.contains(&row(x))) {
                let is_below = |e: [i128; 3]| self.row(y - e[1], z - e[2])(x - e[0]) < 0;
                if !is_below(self.start) && is_below(self.end) {
                    visit([x, y, z].map(IBig::from));
                }
            }
        }
    }
}
