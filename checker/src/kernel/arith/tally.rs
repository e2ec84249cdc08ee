//! Counts of primes and sums of ⌊S·ln p⌋, without a logarithm for each prime.

use super::integer::index;
use super::log::{LOG_BITS, floor_log, ln_bounds};
use super::sieve::Window;

/// Runs near a are about a/S long, so below this multiple of S they hold hardly a prime each.
pub(crate) const RUNS_FROM: u64 = 40;

/// The primes of a range, by residue mod 12.
#[derive(Default)]
pub struct Tally {
    /// How many there are.
    pub count: [u64; 12],
    /// Σ ⌊S·ln p⌋.
    pub logs: [u64; 12],
}

/// Tallies ranges at one scale S, and remembers a run of integers on which ⌊S·ln n⌋ is constant.
pub struct Tallier {
    scale: u64,
    run: std::ops::Range<u64>,
    level: u64,
}

impl Tallier {
    /// For a scale from 1 to 10^9.
    pub fn new(scale: u64) -> Tallier {
        Tallier { scale, run: 0..0, level: 0 }
    }

    /// Tallies (a, b], which must lie in the window. `None` if a floor cannot be decided.
    pub fn tally(&mut self, window: &Window, mut a: u64, b: u64) -> Option<Tally> {
        let mut tally = Tally::default();
        if a < RUNS_FROM * self.scale {
            for p in window.primes(a, b) {
                tally.count[index(p % 12)] += 1;
                tally.logs[index(p % 12)] += floor_log(self.scale, p)?;
            }
            return Some(tally);
        }
        while a < b {
            if !self.run.contains(&(a + 1)) {
                self.start_run(a + 1)?;
            }
            let end = b.min(self.run.end - 1);
            for (residue, count) in window.count(a, end).into_iter().enumerate() {
                tally.count[residue] += count;
                tally.logs[residue] += count * self.level;
            }
            a = end;
        }
        Some(tally)
    }

    /// With j = ⌊S·ln n⌋ and 0 < d ≤ n·((j+1)/S − ln n), we have ln(n+d) < ln n + d/n ≤ (j+1)/S.
    /// So the floor is j from n to n + d. The run need not be the longest.
    fn start_run(&mut self, n: u64) -> Option<()> {
        self.level = floor_log(self.scale, n)?;
        let next = (u128::from(self.level + 1) << LOG_BITS) / u128::from(self.scale);
        let room = next.saturating_sub(ln_bounds(n).1);
        let d = u64::try_from((room * u128::from(n)) >> LOG_BITS).ok()?;
        self.run = n..n + d + 1;
        Some(())
    }
}
