//! The rate of a block by the `ratio` method, from bounds on θ(y;3,2)/y.

use crate::kernel::{Analytic, Class, M, Row, W, div_down, div_up};

/// Above this a sum of the bounds of a false table could overflow.
const MAX_ERROR: i128 = 1 << 90;

/// lo ≤ M·θ(y)/y ≤ hi from `start` up to the start of the next zone.
struct Zone {
    start: i128,
    lo: i128,
    hi: i128,
}

/// At least one zone. They leave no gap (THETA-1, COVERAGE-1, GROWTH-3), and the last has no end.
pub struct Zones(Vec<Zone>);

impl Zone {
    fn of_row(row: &Row) -> Option<Zone> {
        let Row { segment, theta_low, theta_high } = *row;
        let (a, b) = (i128::from(segment.from), i128::from(segment.to));
        let Class(i) = Class::TWO_MOD_THREE;
        let w = i128::from(W);
        // W·(θ(y) − y/2) is from `below` to `above` on [a, b].
        let below = theta_low - w / 2 * a + w * segment.sums.low[i];
        let above = theta_high - w / 2 * a + w * segment.sums.high[i];
        if below.abs().max(above.abs()) >= MAX_ERROR {
            return None;
        }
        Some(Zone {
            start: a,
            lo: M / 2 + div_down(M / w * below, a).min(div_down(M / w * below, b)),
            hi: M / 2 + div_up(M / w * above, a).max(div_up(M / w * above, b)),
        })
    }

    fn of_analytic(analytic: &Analytic) -> Option<Zone> {
        let (top, bottom) = analytic.epsilon.fraction();
        // ⌈Mε⌉.
        let radius = i128::try_from((top * M.unsigned_abs() + &bottom - 1u8) / bottom).ok()?;
        let start = analytic.setting.x0.try_into().ok()?;
        Some(Zone { start, lo: M / 2 - radius, hi: M / 2 + radius })
    }
}

impl Zones {
    pub fn new(table: &[Row], analytic: &[&Analytic]) -> Option<Zones> {
        let near = table.iter().filter(|row| row.segment.from >= 1).map(Zone::of_row);
        let far = analytic.iter().map(|analytic| Zone::of_analytic(analytic));
        near.chain(far).collect::<Option<_>>().map(Zones)
    }

    /// Where the first zone starts.
    pub fn start(&self) -> i128 {
        self.0[0].start
    }

    /// Σ ⌈3·hi(3A+1)/(3A+1)⌉ − Σ ⌊3·lo(3A+2)/(3A+2)⌋ for the block [r, r′], or [r, ∞).
    pub fn rate(&self, r: i128, last: Option<i128>, terms: i128) -> Option<i128> {
        let started_by = |y: i128| self.0.partition_point(|zone| zone.start <= y);
        let mut sum = 0;
        for t in (1..=3 * terms + 1).filter(|t| t % 3 != 0) {
            let first = started_by(3 * r / t).checked_sub(1)?;
            let end = last.map_or(self.0.len(), |last| started_by(3 * last / t));
            let met = self.0[first..end].iter();
            match t % 3 {
                1 => sum += div_up(3 * met.map(|zone| zone.hi).max()?, t),
                _ => sum -= div_down(3 * met.map(|zone| zone.lo).min()?, t),
            }
        }
        Some(sum)
    }
}
