//! The solutions whose x/y is nearest to one real root α_i (Lemma 28).
//!
//! With t = ln |y|, such a solution has the exponents z = A·(t + g_j + e_j − L_j(μ)), where
//! |e_j| ≤ E/|y|ⁿ. Here j runs over the other places.

use crate::algebra::inverse::inverse;
use crate::kernel::{Real, Result};
use crate::lists::condition::existing;
use crate::lists::methods::near::Near;
use crate::lists::roots::Place;

pub struct Branch {
    /// i.
    pub place: usize,
    /// E.
    pub e: Real,
    /// g_j = ln |α_i − α_j|.
    pub distance_logs: Vec<Real>,
    /// A, with a row for each unit and a column for each other place.
    pub inverse: Vec<Vec<Real>>,
}

impl Branch {
    /// Tests BAKER-5. `unit_logs` has L_j(ε_l) in row l and column j.
    pub fn new(near: &Near, i: usize, unit_logs: &[Vec<Real>], precision: usize) -> Result<Branch> {
        let place = &near.places[i];
        let others = || (0..near.places.len()).filter(move |&j| j != i);
        let row = |j: usize| unit_logs.iter().map(|logs| logs[j].clone()).collect();
        let inverse = inverse(others().map(row).collect());
        let inverse = existing("BAKER-5", inverse, "the units are not shown to be independent")?;
        let distance_log = |j: usize| {
            let difference = place.root.minus(&near.places[j].root);
            difference.with_precision(precision).size_squared().ln().scaled(-1)
        };
        let distance_logs = others().map(distance_log).collect();
        Ok(Branch { place: i, e: e(near, place), distance_logs, inverse })
    }
}

/// E = 2c_i/d_i.
pub fn e(near: &Near, place: &Place) -> Real {
    near.c(place).scaled(1) / &place.separation
}
