//! The rate of a block by the `fine` method, from θ(x;3,2) on a grid.

use crate::kernel::{Class, M, Sieve, Tallier, WINDOW, cut, div_up, index, wide};

const SCALE: u64 = 1_000_000;
/// The grid is the integers with at most this many significant bits.
const BITS: u32 = 18;

/// The place in the grid of down(x).
fn place_down(x: u64) -> usize {
    let shift = (u64::BITS - x.leading_zeros()).saturating_sub(BITS);
    index((u64::from(shift) << (BITS - 1)) + (x >> shift))
}

/// The place of up(x): the next after that of down(x − 1).
fn place_up(x: u64) -> usize {
    if x == 0 { 0 } else { place_down(x - 1) + 1 }
}

/// The point of the grid at a place.
fn point(place: usize) -> u64 {
    let shift = (wide(place) >> (BITS - 1)).saturating_sub(1);
    (wide(place) - (shift << (BITS - 1))) << shift
}

/// L(x) and U(x), which enclose `SCALE`·θ(x;3,2).
#[derive(Clone, Copy)]
struct Entry {
    lower: u64,
    upper: u64,
}

/// An entry for each point of the grid, in order.
pub struct Table(Vec<Entry>);

impl Table {
    /// Sieves as far as up(`reach`).
    pub fn new(reach: i128) -> Option<Table> {
        let end = point(place_up(reach.try_into().ok()?));
        let mut tallier = Tallier::new(SCALE);
        let mut entries = vec![Entry { lower: 0, upper: 0 }];
        for (start, stop) in cut(0, end, WINDOW) {
            let window = Sieve::reaching(end)?.window(start, stop)?;
            // A multiple of 2^29 below the sieve's limit has at most 18 bits, so it is on the grid.
            for place in place_up(start)..place_up(stop) {
                let tally = tallier.tally(&window, point(place), point(place + 1))?;
                let logs = Class::TWO_MOD_THREE.share(&tally.logs);
                let count = Class::TWO_MOD_THREE.share(&tally.count);
                let Entry { lower, upper } = entries[place];
                entries.push(Entry { lower: lower + logs, upper: upper + logs + count });
            }
        }
        Some(Table(entries))
    }

    /// ⌈(10^6/r)·(Σ U(up(⌊3r′/(3A+1)⌋)) − Σ L(down(⌊3r/(3A+2)⌋)))⌉ for the block [r, r′].
    /// Requires 3r′ ≤ `reach`.
    pub fn rate(&self, r: i128, last: i128, terms: i128) -> Option<i128> {
        let r = u64::try_from(r).ok()?;
        let last = u64::try_from(last).ok()?;
        let terms = u64::try_from(terms).ok()?;
        let upper_at = |x| self.0[place_up(x)].upper;
        let lower_at = |x| self.0[place_down(x)].lower;
        let upper: u64 = (0..=terms).map(|a| upper_at(3 * last / (3 * a + 1))).sum();
        let lower: u64 = (0..terms).map(|a| lower_at(3 * r / (3 * a + 2))).sum();
        let difference = i128::from(upper) - i128::from(lower);
        Some(div_up(difference * (M / i128::from(SCALE)), r.into()))
    }
}
