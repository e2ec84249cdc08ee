//! The cost of the kernel's kinds.

use super::cost::{self, per_entry};
use super::{Context, Estimate};
use crate::kernel::{
    Analytic, Coverage, Denominators, End, Fraction, Growth, Measure, Piece, RateMethod, Result,
    Segment, Theta, fine_reach, signed,
};
use dashu_int::ops::BitTest;

/// To check one segment of a `theta` certificate.
pub fn segment(segment: &Segment) -> u128 {
    let cells = (segment.to - segment.from) / (1 + segment.to.isqrt() / 32);
    cost::sieving(segment.from, segment.to, segment.scale) + 100 * u128::from(cells + 100)
}

impl Estimate for Theta {
    fn entries(&self, _: &Context) -> usize {
        self.segments.len()
    }

    fn work(&self, _: &Context) -> Result<u128> {
        Ok(self.segments.iter().map(segment).sum())
    }
}

impl Estimate for Coverage {
    fn entries(&self, context: &Context) -> usize {
        self.parts.iter().map(|part| context.size(&part.0)).sum()
    }

    fn work(&self, context: &Context) -> Result<u128> {
        Ok(per_entry(100, self.entries(context)) + per_entry(500, self.parts.len()))
    }
}

impl Estimate for Analytic {
    fn work(&self, _: &Context) -> Result<u128> {
        Ok(per_entry(1_000_000, self.conductors().count()) + cost::exact(&self.height))
    }
}

impl Estimate for Denominators {
    fn entries(&self, _: &Context) -> usize {
        self.rows.iter().map(|row| row.primes.len() + 1).sum()
    }

    fn work(&self, _: &Context) -> Result<u128> {
        let Denominators { n, from, to, exact, .. } = *self;
        let size = n * to;
        let primes = 3 * size / u64::from(2 * size.ilog2());
        let row = 3 * primes + if exact { 40 * (from + to) + size } else { 0 };
        Ok(((to - from + 1) * row + primes * n + 10 * size).into())
    }
}

impl Estimate for Growth {
    fn work(&self, context: &Context) -> Result<u128> {
        let zones = context.size(&self.coverage.0) + self.analytic.len();
        let mut work = per_entry(200, zones) + per_entry(20, context.size(&self.denominators.0));
        for link in &self.analytic {
            work += 2 * cost::exact(&context.store.get(link)?.epsilon);
        }
        work += self.pieces.iter().map(|piece| piece_cost(piece, zones)).sum::<u128>();
        Ok(work + grid_cost(fine_reach(&self.pieces).unsigned_abs()) + sweep_cost(self))
    }
}

/// To make the table of the `fine` method for pieces up to this r.
fn grid_cost(r: u128) -> u128 {
    // Up to 4·10^7 each prime gets a logarithm.
    3 * r / 2 + 4 * (3 * r).min(40_000_000) + 50 * (3 * r).min(1 << 20)
}

/// ln Δ_r is about π√3/6·r + O(√r), so the sweep looks closely at r up to about 2/(ρ − π√3/6)².
fn sweep_cost(growth: &Growth) -> u128 {
    let slack = cost::whole(growth.rate.real(), 1_000_000).saturating_sub(906_900);
    let close = growth.sweep_to.min(2_000_000_000_000 / slack.max(1).pow(2));
    let looks = close.saturating_sub(growth.from);
    // Logarithms are kept of the primes up to 2^27.
    let kept = (3 * growth.sweep_to).min(1 << 27);
    (20 * growth.sweep_to + 2 * kept + 50 * close + 200 * looks + 500_000).into()
}

fn piece_cost(piece: &Piece, zones: usize) -> u128 {
    // Each block starts at least 1 + 1/B times as far out as the last.
    let blocks = piece.end.map_or(1, |End { to, spread }| {
        (to - piece.from + 1).min((spread + 1) * i128::from((to / piece.from).ilog2() + 1))
    });
    let blocks = blocks.unsigned_abs();
    let term = match piece.method {
        RateMethod::Fine => 10 * blocks,
        RateMethod::Ratio => 100 * blocks + per_entry(2, zones),
    };
    (2 * piece.terms.unsigned_abs() + 1) * term + 200_000
}

impl Estimate for Fraction {
    fn work(&self, _: &Context) -> Result<u128> {
        let terms = u128::from(self.terms);
        Ok(5 * terms * u128::from(terms.ilog2() + 1).pow(2)
            + per_entry(1000, self.blocks.len() + 20))
    }
}

impl Estimate for Measure {
    fn work(&self, context: &Context) -> Result<u128> {
        let fraction: &Fraction = context.store.get(&self.fraction)?;
        // MEASURE-8 in bits, with κ − 1 in thousandths.
        let slope = cost::whole(self.kappa.real() - 1, 1000);
        let c_top = self.c.real().ends().map_or(0, |(_, hi, exp)| exp + signed(hi.bit_len()));
        let c_bits = c_top.min(0).unsigned_abs();
        let in_doubt = |floor: u64, largest: u64| slope * floor / 1000 + c_bits <= largest + 1;
        let direct = cost::convergents(fraction, in_doubt);
        let blocks = per_entry(60_000, fraction.blocks.len());
        Ok(1_500_000 + blocks + 100_000 * direct + cost::exact(&self.c))
    }
}
