//! The candidates for Ax³ − By³, from the convergents of α = ∛|B/A| (Lemma 11).

use super::{check_floors, last_low, multiples};
use crate::algebra::form::Form;
use crate::kernel::{Convergent, Fraction, IBig, Result, UBig, cube_root, decided};
use crate::lists::methods::Visit;

/// |Ax³ − By³| ≤ |K|, or = |K| for `equals`. Here |K| ≤ 1000³.
pub struct Binomial {
    pub a: i64,
    pub b: i64,
    pub k: i64,
    pub equals: bool,
}

impl Binomial {
    pub fn form(&self) -> Form {
        Form([self.a, 0, 0, -self.b].map(IBig::from).to_vec())
    }

    /// |A|, |B| and |K|.
    pub fn sizes(&self) -> [u64; 3] {
        [self.a, self.b, self.k].map(i64::unsigned_abs)
    }

    /// Y0, the largest integer with 27·Y0³·|A|·B² ≤ 512·|K|³.
    pub fn y0(&self) -> UBig {
        let [a, b, k] = self.sizes().map(UBig::from);
        cube_root(&(k.cubic() * 512u16 / (a * b.sqr() * 27u8)))
    }

    /// Tests THUE-4, and visits each solution with 0 ≤ y ≤ Y that the fraction reaches.
    pub fn search(&self, fraction: &Fraction, limit: Option<&IBig>, visit: Visit) -> Result {
        let y0 = self.y0();
        check_floors("THUE-4", &fraction.blocks, &y0)?;
        let count = last_low(&fraction.blocks, &y0).map_or(0, |block| block.to);
        // With σ the sign of AB, F(σx, y) = ±(|A|x³ − |B|y³).
        let sign = self.a.signum() * self.b.signum();
        let last_row = limit.into_iter().cloned().fold(IBig::from(y0), IBig::min);
        let last_row = decided("THUE-5", i64::try_from(last_row).ok())?;
        self.rows(last_row, |x, y| visit([(sign * x).into(), y.into()]));
        let form = self.form();
        for Convergent { p, q, .. } in fraction.number.convergents(count) {
            multiples(&form, self.k.unsigned_abs(), limit, &[p * sign, q.into()], visit);
        }
        Ok(())
    }

    /// Visits the (x, y) with 0 ≤ y ≤ `last` ≤ Y0 at which |A|x³ − |B|y³ has a wanted size.
    /// As |B|·Y0³ < 19·|K|³, everything fits in 128 bits.
    fn rows(&self, last: i64, mut visit: impl FnMut(i64, i64)) {
        let [a, b, k] = self.sizes().map(i128::from);
        let cube = |n: i64| i128::from(n) * i128::from(n) * i128::from(n);
        // The least x with |A|x³ ≥ |B|y³ − |K| only grows with y, and 1000³ ≥ |K|.
        let (mut least, mut at_least) = (-1000, a * cube(-1000));
        for y in 0..=last {
            let target = b * cube(y);
            while at_least < target - k {
                least += 1;
                at_least = a * cube(least);
            }
            let (mut x, mut at_x) = (least, at_least);
            while at_x <= target + k {
                if !self.equals || (at_x - target).abs() == k {
                    visit(x, y);
                }
                x += 1;
                at_x = a * cube(x);
            }
        }
    }
}
