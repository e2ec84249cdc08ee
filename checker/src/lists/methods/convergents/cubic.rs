//! The candidates for any cubic form, from the convergents of each real root (Lemma 22).

use super::{last_low, multiples};
use crate::algebra::preimage::first_where;
use crate::kernel::{Block, IBig, Result, decided, div_down, require};
use crate::lists::algebraic::Algebraic;
use crate::lists::cubic::{Cubic, discriminant};
use crate::lists::methods::Visit;
use dashu_int::ops::{Abs, SquareRoot};

/// A problem with K ≤ 1000³, and the Y0 that is claimed for it.
pub struct Candidates<'a> {
    pub problem: &'a Cubic,
    pub y0: u64,
    /// min(Y0, Y).
    pub last_row: u64,
}

impl Candidates<'_> {
    /// b² − 3ac.
    fn hessian(&self) -> IBig {
        let [a, b, c, _] = self.problem.form;
        IBig::from(b) * b - IBig::from(3 * a) * c
    }

    /// A bound on |x| where |F(x,y)| ≤ K. Then x is within 1000 of αy for a complex root α of
    /// F(α,1), and |α| is at most the sum of the sizes of the coefficients (Cauchy).
    pub fn reach(&self, y: i128) -> i128 {
        1000 + y * i128::from(self.problem.form.iter().map(|n| n.abs()).sum::<i64>())
    }

    /// Tests LIMITED-3.
    pub fn check_y0(&self) -> Result {
        let n = &IBig::from(self.y0 + 1);
        let k = self.problem.size();
        let hn = &(self.hessian().abs() * n);
        let ak = &(IBig::from(self.problem.form[0].abs()) * k);
        let r = (n * (hn + 6u8 * ak)).sqrt() + 1u8;
        let z = 4 * k * n * (k * n * n * (hn + 2u8 * ak) + r * (hn + 3u8 * ak)) + 27u8 * ak * ak;
        let left = discriminant(&self.problem.form.map(IBig::from)).abs() * n.pow(6);
        require("LIMITED-3", left > z, || format!("|D|*n^6 is {left}, not above Z = {z}"))
    }

    /// Visits each solution with 0 ≤ y ≤ Y that the fractions reach. Requires LIMITED-5.
    pub fn search(&self, fractions: &[&Algebraic], limit: &IBig, visit: Visit) -> Result {
        for fraction in fractions {
            if let Some(block) = last_low(&fraction.blocks, &self.y0.into()) {
                self.convergents(fraction, block, limit, visit)?;
            }
        }
        (0..=self.last_row).try_for_each(|y| self.row(y.into(), visit))
    }

    /// Visits each point with |F| ≤ K and this y ≥ 0.
    pub fn row(&self, y: i128, visit: Visit) -> Result {
        let sign = self.problem.form[0].signum();
        let [a, b, ..] = self.problem.form.map(|n| i128::from(sign * n));
        // With a > 0, F falls where |3ax + by| ≤ y·√(b² − 3ac), and rises on each side of that.
        let root = (self.hessian() * y * y).max(IBig::ZERO).sqrt();
        let root = decided("LIMITED-6", i128::try_from(root).ok())?;
        let [left, right] = [-root - 1, root].map(|r| div_down(r - b * y, 3 * a));
        let cuts = [-self.reach(y) - 1, left, right, self.reach(y)];
        let k = IBig::from(self.problem.size());
        for (cut, sign) in cuts.windows(2).zip([sign, -sign, sign]) {
            let rising = |x: &IBig| sign * self.problem.entries.form.value(&[x.clone(), y.into()]);
            let last = IBig::from(cut[1]);
            let mut x = first_where([&(cut[0] + 1).into(), &last], |x| rising(x) >= -&k);
            while x <= last && rising(&x) <= k {
                visit([x.clone(), y.into()]);
                x += 1u8;
            }
        }
        Ok(())
    }

    /// Visits the multiples of each convergent as far as this block governs them.
    fn convergents(&self, root: &Algebraic, last: &Block, limit: &IBig, visit: Visit) -> Result {
        let (whole, quotients) = root.expand("LIMITED-6", last.to, last.bits)?;
        let form = &self.problem.entries.form;
        let mut before = [IBig::ONE, IBig::ZERO];
        let mut point = [whole, IBig::ONE];
        for a in quotients.iter().skip(1) {
            multiples(form, self.problem.size(), Some(limit), &point, visit);
            let next = [0, 1].map(|k| a * &point[k] + &before[k]);
            before = std::mem::replace(&mut point, next);
        }
        Ok(())
    }
}
