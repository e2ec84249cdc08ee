//! The smallest primes, crossed off by periodic patterns.
//!
//! The multiples of a set of primes repeat every ∏p bytes, so a block starts as the AND of a few
//! stored patterns, as in primesieve's pre-sieve. One vector load covers 64 bytes, where crossing
//! off takes 512/p stores, so this pays up to a few hundred.

use std::sync::LazyLock;

use super::isa::{Isa, Level};
use super::seeds;
use super::wheel::{NUMBERS_PER_BYTE, RESIDUES, clearing_mask};

/// The primes from 7 up to this have patterns.
pub const LIMIT: u64 = 200;
/// The most bytes that are held in registers at once. Blocks are multiples of this.
pub const STRIDE: usize = 512;
/// Primes share a pattern while its period stays below this.
const MAX_PERIOD: usize = 16_000;
/// The patterns of one pass over the block: few enough to stay in cache, or to be prefetched.
const PATTERNS_PER_PASS: usize = 12;

struct Pattern {
    period: usize,
    /// One period and one stride, so that a read never wraps.
    bytes: Vec<u8>,
}

impl Pattern {
    fn new(primes: &[usize]) -> Pattern {
        let period = STRIDE.next_multiple_of(primes.iter().product());
        let mut bytes = vec![u8::MAX; period + STRIDE];
        for &p in primes {
            for multiple in RESIDUES.map(|residue| residue * p) {
                for byte in bytes.iter_mut().skip(multiple / 30).step_by(p) {
                    *byte &= clearing_mask(multiple);
                }
            }
        }
        Pattern { period, bytes }
    }
}

/// Each pattern takes the largest prime left, and then the largest that still fit.
static PATTERNS: LazyLock<Vec<Pattern>> = LazyLock::new(|| {
    let mut left: Vec<usize> = seeds::between(5, LIMIT).iter().map(|&p| p as usize).collect();
    let mut patterns = Vec::new();
    while !left.is_empty() {
        let mut group = Vec::new();
        let mut room = MAX_PERIOD;
        while let Some(index) = left.iter().rposition(|&p| p <= room) {
            room /= left[index];
            group.push(left.remove(index));
        }
        patterns.push(Pattern::new(&group));
    }
    patterns
});

/// Sets `block`, which starts at the number `base`, to the numbers with no prime factor up to `LIMIT`.
pub fn fill(isa: Isa, block: &mut [u8], base: u64) {
    block.fill(u8::MAX);
    for patterns in PATTERNS.chunks(PATTERNS_PER_PASS) {
        isa.run(
            #[inline(always)]
            || match isa.level() {
                Level::Portable => apply::<{ STRIDE / 4 }>(patterns, block, base),
                #[cfg(target_arch = "x86_64")]
                Level::Avx2 => apply::<{ STRIDE / 2 }>(patterns, block, base),
                #[cfg(target_arch = "x86_64")]
                Level::Avx512 => apply::<STRIDE>(patterns, block, base),
            },
        );
    }
}

/// `WIDTH` is the size of eight vector registers.
#[inline(always)]
fn apply<const WIDTH: usize>(patterns: &[Pattern], block: &mut [u8], base: u64) {
    let mut phases = [0; PATTERNS_PER_PASS];
    for (phase, pattern) in phases.iter_mut().zip(patterns) {
        *phase = (base / NUMBERS_PER_BYTE % pattern.period as u64) as usize;
    }
    for piece in block.as_chunks_mut::<WIDTH>().0 {
        let mut kept = *piece;
        for (phase, pattern) in phases.iter_mut().zip(patterns) {
            let masks = &pattern.bytes[*phase..][..WIDTH];
            for i in 0..WIDTH {
                kept[i] &= masks[i];
            }
            let next = *phase + WIDTH;
            *phase = next.min(next.wrapping_sub(pattern.period));
        }
        *piece = kept;
    }
}
