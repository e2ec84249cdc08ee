//! The rate of a block by the `fine` method, from θ(x;3,2) on a grid.

use super::pieces::M;
use crate::arith::integer::{index, wide};
use crate::arith::sieve::{Sieve, WINDOW, cut};
use crate::arith::tally::Tallier;
use crate::kinds::class::Class;

const SCALE: u64 = 1_000_000;
/// The grid is the integers with at most this many significant bits.
const BITS: u32 = 18;

/// The places in the grid of down(x) and of up(x).
fn places(x: u64) -> (usize, usize) {
    let shift = (u64::BITS - x.leading_zeros()).saturating_sub(BITS);
    let down = index((u64::from(shift) << (BITS - 1)) + (x >> shift));
    (down, down + usize::from(x >> shift << shift != x))
}

/// The point of the grid at a place.
fn point(place: usize) -> u64 {
    let shift = (wide(place) >> (BITS - 1)).saturating_sub(1);
    (wide(place) - (shift << (BITS - 1))) << shift
}

/// (L(x), U(x)) at each point of the grid, in order.
pub struct Table(Vec<(u64, u64)>);

impl Table {
    /// Sieves as far as up(`reach`).
    pub fn new(reach: u128) -> Option<Table> {
        let end = point(places(reach.try_into().ok()?).1);
        let (sieve, mut tallier) = (Sieve::reaching(end)?, Tallier::new(SCALE));
        let (mut entries, mut logs, mut count) = (vec![(0, 0)], 0, 0);
        for (mut x, stop) in cut(0, end, WINDOW) {
            let window = sieve.window(x, stop)?;
            while x < stop {
                let target = point(entries.len());
                let tally = tallier.tally(&window, x, target.min(stop))?;
                logs += Class::TWO_MOD_THREE.share(&tally.logs);
                count += Class::TWO_MOD_THREE.share(&tally.count);
                x = target.min(stop);
                if x == target {
                    entries.push((logs.try_into().ok()?, (logs + count).try_into().ok()?));
                }
            }
        }
        Some(Table(entries))
    }

    /// ⌈(10^6/r)·(Σ U(up(⌊3r′/(3A+1)⌋)) − Σ L(down(⌊3r/(3A+2)⌋)))⌉ for the block [r, r′].
    pub fn rate(&self, r: u128, last: u128, terms: u128) -> Option<i128> {
        let (r, last) = (u64::try_from(r).ok()?, u64::try_from(last).ok()?);
        let (terms, mut sum) = (u64::try_from(terms).ok()?, 0);
        for a in 0..=terms {
            sum += i128::from(self.0.get(places(3 * last / (3 * a + 1)).1)?.1);
        }
        for a in 0..terms {
            sum -= i128::from(self.0.get(places(3 * r / (3 * a + 2)).0)?.0);
        }
        Some(-(-sum * (M / i128::from(SCALE))).div_euclid(r.into()))
    }
}
