//! The rate of a block by the `ratio` method, from bounds on θ(y;3,2)/y.

use super::pieces::M;
use crate::arith::IBig;
use crate::claim::Store;
use crate::fault::{Result, decided};
use crate::kinds::analytic::Analytic;
use crate::kinds::class::Class;
use crate::kinds::coverage::{Coverage, Row, W};
use dashu_int::ops::DivEuclid;

/// lo ≤ M·θ(y)/y ≤ hi from `start` up to the start of the next zone.
struct Zone {
    start: u128,
    lo: i128,
    hi: i128,
}

/// At least one zone. They leave no gap (THETA-1, COVERAGE-1, GROWTH-3), and the last has no end.
pub struct Zones(Vec<Zone>);

impl Zone {
    /// `None` for a false table whose bounds are so large that a sum of them could overflow.
    fn of_row(row: &Row) -> Option<Zone> {
        // min ⌊(M/W)·e/y⌋ over y ∈ {a, b}.
        let least = |e: i128| {
            let at = |y: u64| (IBig::from(e) * (M / i128::from(W))).div_euclid(IBig::from(y));
            i128::try_from(at(row.a).min(at(row.b))).ok().filter(|n| n.unsigned_abs() < 1 << 100)
        };
        let line = i128::from(W / 2) * i128::from(row.a);
        let (below, above) = (row.theta_low - line + row.low, row.theta_high - line + row.high);
        Some(Zone { start: row.a.into(), lo: M / 2 + least(below)?, hi: M / 2 - least(-above)? })
    }

    fn of_analytic(analytic: &Analytic) -> Option<Zone> {
        let (numerator, denominator) = analytic.epsilon.fraction();
        let radius =
            i128::try_from(-(numerator * IBig::from(-M)).div_euclid(IBig::from(denominator)))
                .ok()?;
        Some(Zone { start: analytic.setting.x0, lo: M / 2 - radius, hi: M / 2 + radius })
    }
}

impl Zones {
    pub fn new(coverage: &Coverage, analytic: &[&Analytic], store: &Store) -> Result<Zones> {
        let table = coverage.table(Class::TWO_MOD_THREE, store)?;
        let near = table.iter().filter(|row| row.a >= 1).map(Zone::of_row);
        let zones = near.chain(analytic.iter().map(|analytic| Zone::of_analytic(analytic)));
        decided("GROWTH-7", zones.collect::<Option<_>>()).map(Zones)
    }

    pub fn start(&self) -> u128 {
        self.0[0].start
    }

    /// Σ ⌈3·hi(3A+1)/(3A+1)⌉ − Σ ⌊3·lo(3A+2)/(3A+2)⌋ for the block [r, r′], or [r, ∞).
    pub fn rate(&self, r: u128, last: Option<u128>, terms: u128) -> Option<i128> {
        let started_by = |y: u128| self.0.partition_point(|zone| zone.start <= y);
        let mut sum = 0;
        for t in (1..=3 * terms + 1).filter(|t| t % 3 != 0) {
            let first = started_by(3 * r / t).checked_sub(1)?;
            let met =
                self.0[first..last.map_or(self.0.len(), |last| started_by(3 * last / t))].iter();
            // ⌈x⌉ = −⌊−x⌋, so both sorts of term subtract a floor.
            let bound = match t % 3 {
                1 => -met.map(|zone| zone.hi).max()?,
                _ => met.map(|zone| zone.lo).min()?,
            };
            sum -= (3 * bound).div_euclid(t.try_into().ok()?);
        }
        Some(sum)
    }
}
