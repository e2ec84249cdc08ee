//! The four bounds at each r up to `sweep_to` (GROWTH-9 and GROWTH-10), by their logarithms.

use super::steps::{BLOCK, COARSE, kept_powers, log_down, steps};
use super::{Bound, Case};
use crate::kernel::{
    Denominators, Growth, LOG_BITS, Real, Result, cut, decided, div_up, ln_bounds, require,
};

/// v_3(n!).
fn threes(n: u64) -> u64 {
    if n < 3 { 0 } else { n / 3 + threes(n / 3) }
}

/// n_r. The j-th term is at least r + v_3(r!) + j/2, so the search can stop early.
pub fn numerator_exponent(r: u64) -> u64 {
    let term = |j| r + j + threes(2 * r - j) - threes(r - j) - threes(j);
    let base = r + threes(r);
    let mut least = term(0);
    let mut j = 1;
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
    fn of(x: Real) -> Result<Fixed> {
        let (lo, hi) = decided("GROWTH-9", x.scaled(LOG_BITS.into()).integers())?;
        let narrow = |end| decided("GROWTH-9", i128::try_from(end).ok());
        Ok(Fixed { lo: narrow(lo)?, hi: narrow(hi)? })
    }

    /// Both ends are far below 2^127, so the casts change nothing.
    fn ln(n: u64) -> Fixed {
        let (lo, hi) = ln_bounds(n);
        Fixed { lo: lo.cast_signed(), hi: hi.cast_signed() }
    }

    /// ln Δ from the sum of `log_down` over its factors. There are at most ln Δ/ln 2 of them, so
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

/// One bound, and what the sweep has seen of the logarithm of its left side.
struct Watch<'a> {
    bound: &'a Bound,
    ln_value: Fixed,
    at_peak: Option<Fixed>,
    /// The r other than the peak with the highest upper end, and its value.
    rival: Option<(u64, Fixed)>,
}

impl Watch<'_> {
    fn new(bound: &Bound) -> Result<Watch<'_>> {
        let ln_value = Fixed::of(bound.value.real().ln())?;
        Ok(Watch { bound, ln_value, at_peak: None, rival: None })
    }

    /// GROWTH-9 at one r.
    fn see(&mut self, r: u64, side: Fixed) -> Result {
        if self.bound.peak == Some(r) {
            self.at_peak = Some(side);
        } else if self.rival.is_none_or(|(_, rival)| side.hi > rival.hi) {
            self.rival = Some((r, side));
        }
        require("GROWTH-9", side.hi <= self.ln_value.lo, || {
            format!("at r = {r} the left side is {}, above {}", side.exp(), self.bound.value)
        })
    }

    /// GROWTH-10. An r that was not seen is outside the sweep, or has its left sides at most 1.
    fn check_peak(&self) -> Result {
        let Some(peak) = self.bound.peak else { return Ok(()) };
        require("GROWTH-10", self.at_peak.is_some_and(|top| top.lo > 0), || {
            format!("r = {peak} is outside the sweep, or the left side there is not above 1")
        })?;
        let (Some(top), Some((r, rival))) = (self.at_peak, self.rival) else { return Ok(()) };
        require("GROWTH-10", top.lo > rival.hi, || {
            format!("the left side is {} at r = {peak}, and {} at r = {r}", top.exp(), rival.exp())
        })
    }
}

/// The watches on the two bounds of a case.
struct Watches<'a> {
    k0: Watch<'a>,
    k1: Watch<'a>,
}

impl Watches<'_> {
    fn new(case: &Case) -> Result<Watches<'_>> {
        Ok(Watches { k0: Watch::new(&case.k0)?, k1: Watch::new(&case.k1)? })
    }

    /// Takes ln(G_r·e^(−ρr)) and ln γ_r.
    fn see(&mut self, r: u64, side: Fixed, ln_gamma: Fixed) -> Result {
        self.k0.see(r, side).map_err(|fault| fault.within("k0"))?;
        self.k1.see(r, side.plus(1, ln_gamma)).map_err(|fault| fault.within("k1"))
    }

    fn check_peaks(&self) -> Result {
        self.k0.check_peak().map_err(|fault| fault.within("k0"))?;
        self.k1.check_peak().map_err(|fault| fault.within("k1"))
    }
}

/// ln γ_r at one r. It catches up only when it is needed.
struct Gamma {
    r: u64,
    ln: Fixed,
}

impl Gamma {
    fn new() -> Result<Gamma> {
        Ok(Gamma { r: 0, ln: Fixed::of(Real::ratio(1, 3).ln())? })
    }

    /// ln γ_r for a later r, by γ_i = γ_(i−1)·(3i + 1)/(3i).
    fn advance_to(&mut self, r: u64) -> Fixed {
        for i in self.r + 1..=r {
            self.ln = self.ln.plus(1, Fixed::ln(3 * i + 1)).plus(-1, Fixed::ln(3 * i));
        }
        self.r = r;
        self.ln
    }
}

/// At least ln(3r^(4/3)), in units of 2^−64.
pub fn margin(r: u64) -> i128 {
    Fixed::ln(3).hi + div_up(4 * Fixed::ln(r).hi, 3)
}

pub fn check_sweep(growth: &Growth, rows: &Denominators) -> Result {
    let rate = Fixed::of(growth.rate.real())?;
    let half_ln_3 = Fixed::of(Real::int(3).ln() / 2)?;
    let mut low_d = Watches::new(&growth.low_d)?;
    let mut high_d = Watches::new(&growth.high_d)?;
    let mut gamma = Gamma::new()?;
    let kept = decided("GROWTH-9", kept_powers(3 * growth.sweep_to + 1))?;
    // The sum of `log_down` over the factors of Δ_r. At r = 0 the left sides are 1 and 1/3.
    let mut sum = 0;
    for (a, b) in cut(0, growth.sweep_to, BLOCK) {
        let margin = margin(b);
        let steps = decided("GROWTH-9", steps(&kept, a, b))?;
        for (r, step) in (a + 1..).zip(steps) {
            sum = match rows.row(r) {
                Some(row) => decided("GROWTH-9", row.map(|p| log_down(p).map(i128::from)).sum())?,
                None => sum + i128::from(step),
            };
            let ln_delta = Fixed::of_sum(sum);
            // All four left sides are at most 1 if ln Δ_r ≤ ρr − ln(3b^(4/3)).
            if r < growth.from || ln_delta.hi <= rate.lo * i128::from(r) - margin {
                continue;
            }
            let ln_gamma = gamma.advance_to(r);
            let low_side = ln_delta.plus(-i128::from(r), rate);
            // For d = 3/2, G_r has the further factor 3^(3r/2 − n_r).
            let halves = i128::from(3 * r) - i128::from(2 * numerator_exponent(r));
            let high_side = low_side.plus(halves, half_ln_3);
            low_d.see(r, low_side, ln_gamma).map_err(|fault| fault.within("low_d"))?;
            high_d.see(r, high_side, ln_gamma).map_err(|fault| fault.within("high_d"))?;
        }
    }
    low_d.check_peaks().map_err(|fault| fault.within("low_d"))?;
    high_d.check_peaks().map_err(|fault| fault.within("high_d"))
}
