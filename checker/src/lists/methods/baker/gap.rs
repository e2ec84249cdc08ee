//! The gap: no solution has ln Y < ln |y| ≤ T, since u·z would not be an integer (Lemma 29).

use super::branch::Branch;
use super::embedding::Embedding;
use crate::algebra::reals::sum;
use crate::kernel::{IBig, Real, Result, require};
use crate::lists::methods::near::rough;
use dashu_int::ops::BitTest;

/// The bits of a first try beyond those of φ. About one interval in 2^12 is left in doubt.
const FIRST_GUARD: usize = 20;

/// The interval of BAKER-11 at one real place is `start` − Σ φ_j·L_j(μ).
pub struct Gap {
    place: usize,
    /// φ_j = Σ_l u_l·A_lj, for j ≠ i.
    phi: Vec<Real>,
    /// Σ φ_j·g_j + η·[min(ln Y, T), T] + [−1, 1]·Σ |φ_j|·E/Yⁿ.
    start: Real,
}

impl Gap {
    /// `logs` holds the range of ln |y|, and `power` is Yⁿ.
    pub fn new(branch: &Branch, character: &[IBig], logs: &Real, power: &Real) -> Gap {
        let precision = logs.precision();
        let u = Vec::from_iter(character.iter().map(|u_l| Real::int_at(u_l.clone(), precision)));
        let phi_at = |j: usize| sum(u.iter().zip(&branch.inverse).map(|(u_l, row)| u_l * &row[j]));
        let phi = Vec::from_iter((0..branch.distance_logs.len()).map(phi_at));
        let eta = sum(phi.iter().cloned());
        let distances = sum(phi.iter().zip(&branch.distance_logs).map(|(phi_j, g_j)| phi_j * g_j));
        let error = sum(phi.iter().map(Real::abs)) * &branch.e / power;
        let start = distances + eta * logs + rough(-1).up_to(&rough(1)) * error;
        Gap { place: branch.place, phi, start }
    }

    fn with_precision(&self, precision: usize) -> Gap {
        let phi = self.phi.iter().map(|phi_j| phi_j.with_precision(precision)).collect();
        Gap { place: self.place, phi, start: self.start.with_precision(precision) }
    }

    /// Whether the interval holds no integer, for the μ with these L_j at all places.
    fn is_clear(&self, logs: &[Real]) -> bool {
        let others = logs[..self.place].iter().chain(&logs[self.place + 1..]);
        let interval = &self.start - sum(self.phi.iter().zip(others).map(|(phi, log)| phi * log));
        // Rounded outwards, the ends must be two integers in turn, and neither may be reached.
        interval.integers().is_some_and(|(below, above)| {
            let int = |n: IBig| Real::int_at(n, interval.precision());
            &above - &below == IBig::ONE && int(below).lt(&interval) && interval.lt(&int(above))
        })
    }
}

/// The gaps of all real places. Most intervals are far from the integers, and a few bits after the
/// point show it. So each representative is tried at a low precision first.
pub struct Gaps {
    first: Vec<Gap>,
    first_precision: usize,
    full: Vec<Gap>,
    full_precision: usize,
}

impl Gaps {
    pub fn new(full: Vec<Gap>, full_precision: usize) -> Gaps {
        let whole_bits = |phi: &Real| phi.abs().integers().map_or(0, |(_, most)| most.bit_len());
        let phi_bits = full.iter().flat_map(|gap| &gap.phi).map(whole_bits).max().unwrap_or(0);
        let first_precision = (phi_bits + FIRST_GUARD).min(full_precision);
        let first = full.iter().map(|gap| gap.with_precision(first_precision)).collect();
        Gaps { first, first_precision, full, full_precision }
    }

    /// Tests BAKER-11 for a representative, which is a vector in the basis of M′.
    pub fn check(&self, embedding: &Embedding, mu: &[IBig]) -> Result {
        let logs = embedding.logs(mu, self.first_precision);
        if self.first.iter().all(|gap| gap.is_clear(&logs)) {
            return Ok(());
        }
        let logs = embedding.logs(mu, self.full_precision);
        self.full.iter().try_for_each(|gap| {
            require("BAKER-11", gap.is_clear(&logs), || {
                let (mu, place) = (format!("{mu:?}"), gap.place);
                format!("the interval of {mu:.200} at roots.centres[{place}] may hold an integer")
            })
        })
    }
}
