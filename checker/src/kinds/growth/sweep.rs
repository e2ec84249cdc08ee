//! The four bounds at each r up to `sweep_to` (GROWTH-9 and GROWTH-10), by their logarithms.

use super::steps::{BLOCK, COARSE, Steps, log};
use super::{BOUNDS, Growth};
use crate::arith::Real;
use crate::arith::log::{LOG_BITS, ln_bounds};
use crate::arith::sieve::cut;
use crate::fault::{Result, decided, require};
use crate::kinds::denominators::Denominators;

/// v_3(n!).
fn factorial_threes(n: u64) -> u64 {
    if n < 3 { 0 } else { n / 3 + factorial_threes(n / 3) }
}

/// n_r. The j-th term is at least r + v_3(r!) + j/2, so the search can stop early.
pub fn numerator_exponent(r: u64) -> u64 {
    let term =
        |j| r + j + factorial_threes(2 * r - j) - factorial_threes(r - j) - factorial_threes(j);
    let (base, mut least, mut j) = (r + factorial_threes(r), term(0), 1);
    while j <= r && base + j / 2 < least {
        least = least.min(term(j));
        j += 1;
    }
    least
}

/// An interval [lo, hi], in units of 2^−64.
#[derive(Clone, Copy)]
struct Fixed {
    lo: i128,
    hi: i128,
}

impl Fixed {
    fn of(x: &Real) -> Option<Fixed> {
        let (lo, hi) = x.scaled(LOG_BITS.into()).integers()?;
        Some(Fixed { lo: lo.try_into().ok()?, hi: hi.try_into().ok()? })
    }

    fn ln(n: u64) -> Option<Fixed> {
        let (lo, hi) = ln_bounds(n);
        Some(Fixed { lo: lo.try_into().ok()?, hi: hi.try_into().ok()? })
    }

    /// ln Δ from the sum of `log` over its factors. There are at most ln Δ/ln 2 of them, so
    /// together they lose under 1.45·ln Δ units of 2^−48, which is less than 2^−47 of the sum.
    fn of_sum(sum: i128) -> Fixed {
        let lo = sum << COARSE;
        Fixed { lo, hi: lo + (lo >> 47) }
    }

    /// This plus n times another.
    fn plus(self, n: i128, other: Fixed) -> Fixed {
        let (a, b) = (n * other.lo, n * other.hi);
        Fixed { lo: self.lo + a.min(b), hi: self.hi + a.max(b) }
    }

    fn exp(self) -> Real {
        Real::new(self.lo.into(), self.hi.into(), -i64::from(LOG_BITS)).exp()
    }
}

/// What the sweep has seen of one left side.
#[derive(Clone, Copy, Default)]
struct Seen {
    at_peak: Option<Fixed>,
    /// The r other than the peak with the highest upper end, and its value.
    rival: Option<(u64, Fixed)>,
}

struct Sweep<'a> {
    growth: &'a Growth,
    rate: Fixed,
    half_ln_3: Fixed,
    /// The logarithms of the four bounds.
    limits: Vec<Fixed>,
    /// An r and ln γ_r. It catches up only when it is needed.
    gamma: (u64, Fixed),
    seen: [Seen; 4],
}

impl<'a> Sweep<'a> {
    fn new(growth: &'a Growth) -> Option<Sweep<'a>> {
        let limits = growth.bounds.iter().map(|bound| Fixed::of(&bound.value.real().ln()));
        Some(Sweep {
            growth,
            rate: Fixed::of(&growth.rate.real())?,
            half_ln_3: Fixed::of(&(Real::int(3).ln() / 2))?,
            limits: limits.collect::<Option<_>>()?,
            gamma: (0, Fixed::of(&Real::ratio(1, 3).ln())?),
            seen: Default::default(),
        })
    }

    /// The logarithms of the four left sides. Successive calls must have increasing r.
    fn sides(&mut self, r: u64, ln_delta: Fixed) -> Option<[Fixed; 4]> {
        for i in self.gamma.0 + 1..=r {
            // γ_i = γ_(i−1)·(3i + 1)/(3i).
            self.gamma =
                (i, self.gamma.1.plus(1, Fixed::ln(3 * i + 1)?).plus(-1, Fixed::ln(3 * i)?));
        }
        let low = ln_delta.plus(-i128::from(r), self.rate);
        let high =
            low.plus(i128::from(3 * r) - i128::from(2 * numerator_exponent(r)), self.half_ln_3);
        Some([low, low.plus(1, self.gamma.1), high, high.plus(1, self.gamma.1)])
    }

    fn look_closely(&mut self, r: u64, ln_delta: Fixed) -> Result {
        for (i, side) in decided("GROWTH-9", self.sides(r, ln_delta))?.into_iter().enumerate() {
            let (bound, seen) = (&self.growth.bounds[i], &mut self.seen[i]);
            require("GROWTH-9", side.hi <= self.limits[i].lo, || {
                format!("at r = {r} the left side is {}, above {}", side.exp(), bound.value)
            })
            .map_err(|fault| fault.within(BOUNDS[i].0))?;
            if bound.peak == Some(r) {
                seen.at_peak = Some(side);
            } else if seen.rival.is_none_or(|(_, rival)| side.hi > rival.hi) {
                seen.rival = Some((r, side));
            }
        }
        Ok(())
    }

    /// Every r that had no closer look has its left sides at most 1, so it is no rival.
    fn check_peak(&self, i: usize) -> Result {
        let (Growth { from, sweep_to, .. }, seen) = (self.growth, self.seen[i]);
        let Some(peak) = self.growth.bounds[i].peak else {
            return Ok(());
        };
        let inside = (*from..=*sweep_to).contains(&peak);
        require("GROWTH-10", inside, || {
            format!("the peak {peak} is not from {from} to {sweep_to}")
        })?;
        require("GROWTH-10", seen.at_peak.is_some_and(|top| top.lo > 0), || {
            format!("the left side at r = {peak} is not above 1")
        })?;
        if let (Some(top), Some((r, rival))) = (seen.at_peak, seen.rival) {
            require("GROWTH-10", top.lo > rival.hi, || {
                let (ours, theirs) = (top.exp(), rival.exp());
                format!("the left side is {ours} at r = {peak}, and {theirs} at r = {r}")
            })?;
        }
        Ok(())
    }
}

/// At least ln(3r^(4/3)), in units of 2^−64.
pub fn margin(r: u64) -> Option<i128> {
    Some(Fixed::ln(3)?.hi + (4 * Fixed::ln(r)?.hi + 2) / 3)
}

pub fn check(growth: &Growth, rows: &Denominators) -> Result {
    let mut sweep = decided("GROWTH-9", Sweep::new(growth))?;
    let mut steps = decided("GROWTH-9", Steps::new(growth.sweep_to))?;
    // r = 0 needs no look: its left sides are 1 and 1/3.
    let mut sum = 0;
    for (a, b) in cut(0, growth.sweep_to, BLOCK) {
        let margin = decided("GROWTH-9", margin(b))?;
        for (r, step) in (a + 1..).zip(steps.block(a, b)) {
            sum += i128::from(step);
            if r <= rows.to {
                let logs = |row| Iterator::map(row, |p| log(p).map(i128::from)).sum();
                sum = decided("GROWTH-9", rows.row(r).and_then(logs))?;
            }
            let ln_delta = Fixed::of_sum(sum);
            // No closer look is needed if ln Δ_r ≤ ρr − ln(3b^(4/3)).
            let clear = ln_delta.hi <= sweep.rate.lo * i128::from(r) - margin;
            if !clear && r >= growth.from {
                sweep.look_closely(r, ln_delta)?;
            }
        }
    }
    (0..4).try_for_each(|i| sweep.check_peak(i).map_err(|fault| fault.within(BOUNDS[i].0)))
}
