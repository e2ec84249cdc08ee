//! The first bound, ln |y| ≤ T, from Matveev's bound on linear forms in logarithms (Lemma 28).

use super::branch::Branch;
use crate::kernel::{IBig, Real, Result, UBig, at_most, signed, wide};
use crate::lists::methods::near::{Near, rough};
use crate::lists::roots::ROUGH;
use dashu_int::ops::UnsignedAbs;

pub const CITED: &str = "Matveev's bound on linear forms in logarithms, as quoted at second hand: \
                         Izv. Math. 64 (2000), Corollary 2.3";

/// The constants that all real places share.
pub struct Matveev {
    degree: usize,
    /// h = ln(2HK) + Σ_l max_j |L_j(ε_l)|, which bounds heights.
    h: Real,
    /// C = 2^(6r+26)·D²·(1 + ln D)·(8Dh)^(r+1).
    pub c: Real,
}

impl Matveev {
    /// `unit_logs` has L_j(ε_l) in row l and column j.
    pub fn new(near: &Near, unit_logs: &[Vec<Real>]) -> Matveev {
        let (degree, rank) = (near.form.degree(), unit_logs.len());
        let sizes = Vec::from_iter(near.form.0.iter().map(UnsignedAbs::unsigned_abs));
        // H = |a| + max(|a_1|, …, |a_n|).
        let root_bound = &sizes[0] + sizes[1..].iter().max().unwrap_or(&UBig::ZERO);
        let units = unit_logs.iter().map(|logs| largest_size(logs.iter()));
        let h = units.fold(rough(2u8 * root_bound * near.most).ln(), |sum, log| sum + log);
        // D = n!.
        let d = rough((1..=degree).map(UBig::from).product::<UBig>());
        let heights = (rough(8) * &d * &h).powi(wide(rank + 1));
        let c = (&d * &d * (rough(1) + d.ln()) * heights).scaled(signed(6 * rank + 26));
        Matveev { degree, h, c }
    }

    /// Tests BAKER-6.
    pub fn check(&self, branch: &Branch, log_bound: &IBig) -> Result {
        let t = rough(log_bound.clone());
        let row_sum = |row: &Vec<Real>| row.iter().fold(rough(0), |sum, entry| sum + size(entry));
        let row_sums = Vec::from_iter(branch.inverse.iter().map(row_sum));
        // B = (1 + ‖A‖)·(T + max |g_j| + 1 + h), which bounds the exponents of the units.
        let right_side = &t + largest_size(branch.distance_logs.iter()) + rough(1) + &self.h;
        let b = (rough(1) + largest_size(row_sums.iter())) * right_side;
        let needed = (rough(1) + rough(4) * &branch.e).ln() + &self.c * (rough(1) + b.ln());
        at_most("BAKER-6", "ln(1 + 4E) + C*(1 + ln B)", needed, rough(self.degree) * t)
    }
}

fn size(x: &Real) -> Real {
    x.with_precision(ROUGH).abs()
}

fn largest_size<'a>(numbers: impl Iterator<Item = &'a Real>) -> Real {
    numbers.fold(rough(0), |largest, x| largest.max(&size(x)))
}
