//! Primes with few multiples in a block.
//!
//! Each of these multiples misses the first-level cache, so it pays to skip more of them: only
//! cofactors prime to 30030 are used, which is 28% fewer than those prime to 30. The cofactors come
//! from a table, so one vector product lists a prime's next 8 or 16 multiples, and one comparison
//! counts those in the block. A second loop, free of branches, crosses off what was listed.

use std::sync::LazyLock;

use super::isa::{Isa, Level};
use super::sieve::BLOCK_BYTES;
use super::wheel::NUMBERS_PER_BYTE;
use super::{medium, seeds};

const MODULUS: u32 = 2 * 3 * 5 * 7 * 11 * 13;
/// φ(`MODULUS`).
const SPOKES: usize = 5760;
const MAX_LANES: usize = 16;
/// More than the multiples of one prime in one block, and a vector beyond them.
const MAX_RUN: usize =
    BLOCK_BYTES * NUMBERS_PER_BYTE as usize / (2 * medium::LIMIT as usize) + 1 + MAX_LANES;
/// Multiples are crossed off once this many are listed. Short batches let the two loops overlap.
const BATCH: usize = 256;

struct Wheel {
    /// The numbers prime to `MODULUS`: one turn, and one run more.
    cofactors: Vec<u32>,
    /// Entry m is the index of the first cofactor ≥ m.
    spoke_from: Vec<u16>,
}

static WHEEL: LazyLock<Wheel> = LazyLock::new(|| {
    let coprime = |m: &u32| [2, 3, 5, 7, 11, 13].iter().all(|&p| !m.is_multiple_of(p));
    let cofactors: Vec<u32> = (1..).filter(coprime).take(SPOKES + MAX_RUN).collect();
    let spoke_from = (0..MODULUS).map(|m| cofactors.partition_point(|&c| c < m) as u16).collect();
    Wheel { cofactors, spoke_from }
});

/// The next multiple of p is `origin` + p·`cofactors[spoke]`, modulo 2^32. The residue is enough,
/// since 16 cofactors span less than 200, and so no offset from the block's start reaches 2^31.
struct Prime {
    p: u32,
    origin: u32,
    /// Below `SPOKES`.
    spoke: u32,
}

pub struct LargePrimes {
    /// Those whose squares the sieve has reached.
    active: Vec<Prime>,
    waiting: &'static [u32],
}

impl LargePrimes {
    /// The large primes needed to sieve up to `to`.
    pub fn new(to: u64) -> Self {
        let waiting = seeds::between(medium::LIMIT, to.isqrt());
        LargePrimes { active: Vec::with_capacity(waiting.len()), waiting }
    }

    /// Crosses their multiples off `block`, which starts at the number `base`, where the last ended.
    pub fn cross_off(&mut self, isa: Isa, block: &mut [u8], base: u64) {
        assert!(block.len() <= BLOCK_BYTES);
        let span = block.len() as u64 * NUMBERS_PER_BYTE;
        self.activate(base, base + span);
        let primes = &mut self.active[..];
        isa.run(
            #[inline(always)]
            || match isa.level() {
                Level::Portable => cross_off_with(primes, block, base, list_portable),
                #[cfg(target_arch = "x86_64")]
                Level::Avx2 => cross_off_with(primes, block, base, x86::lister_of_8(isa)),
                #[cfg(target_arch = "x86_64")]
                Level::Avx512 => {
                    // Above span/32 a prime has at most 6 multiples on average.
                    let split = primes.partition_point(|prime| u64::from(prime.p) < span / 32);
                    let (dense, sparse) = primes.split_at_mut(split);
                    cross_off_with(dense, block, base, x86::lister_of_16(isa));
                    cross_off_with(sparse, block, base, x86::lister_of_8(isa));
                }
            },
        );
    }

    /// Starts each prime with p² < end at its first multiple from max(p², base) on.
    fn activate(&mut self, base: u64, end: u64) {
        let count = self.waiting.partition_point(|&p| u64::from(p).pow(2) < end);
        let (ready, waiting) = self.waiting.split_at(count);
        self.waiting = waiting;
        let spoke_from = &WHEEL.spoke_from;
        self.active.extend(ready.iter().map(|&p| {
            let cofactor = base.div_ceil(p.into()).max(p.into());
            let residue = cofactor % u64::from(MODULUS);
            let origin = ((cofactor - residue) * u64::from(p)) as u32;
            Prime { p, origin, spoke: spoke_from[residue as usize].into() }
        }));
    }
}

/// `list(origin, p, cofactors, span, out)` writes origin + p·cofactor to each lane of `out`, and
/// returns how many lanes are below `span`.
#[inline(always)]
fn cross_off_with<const LANES: usize>(
    primes: &mut [Prime],
    block: &mut [u8],
    base: u64,
    list: impl Fn(u32, u32, &[u32; LANES], u32, &mut [u32; LANES]) -> usize,
) {
    let span = block.len() as u32 * NUMBERS_PER_BYTE as u32;
    let cofactors = WHEEL.cofactors.as_ptr();
    let mut offsets = [0; BATCH + MAX_RUN];
    let mut listed = 0;
    for prime in primes {
        let origin = prime.origin.wrapping_sub(base as u32);
        let mut spoke = prime.spoke as usize;
        loop {
            // SAFETY: at the start of a prime, spoke < SPOKES and listed < BATCH. Its run and one
            // vector add less than MAX_RUN, which both arrays have to spare.
            let (next, out) = unsafe {
                (&*cofactors.add(spoke).cast(), &mut *offsets.as_mut_ptr().add(listed).cast())
            };
            let inside = list(origin, prime.p, next, span, out);
            if inside < LANES {
                spoke += inside;
                listed += inside;
                break;
            }
            spoke += LANES;
            listed += LANES;
        }
        if spoke >= SPOKES {
            spoke -= SPOKES;
            prime.origin = prime.origin.wrapping_add(prime.p.wrapping_mul(MODULUS));
        }
        prime.spoke = spoke as u32;
        if listed >= BATCH {
            // SAFETY: offsets ascend within a vector, so those counted are the ones below span.
            unsafe { clear(block, &mut offsets[..listed]) };
            listed = 0;
        }
    }
    // SAFETY: as above.
    unsafe { clear(block, &mut offsets[..listed]) };
}

/// Clears the numbers at `offsets`, which it overwrites.
///
/// # Safety
/// Each offset is below 30·`block.len()`.
#[inline(always)]
unsafe fn clear(block: &mut [u8], offsets: &mut [u32]) {
    // This loop vectorises. It leaves the byte's index above the byte's mask.
    for offset in offsets.iter_mut() {
        let bit = *offset * 4 / 15;
        *offset = ((bit / 8) << 8) | (0xff ^ (1 << (bit % 8)));
    }
    let mut clear_one = |packed: u32| {
        debug_assert!(((packed >> 8) as usize) < block.len());
        // SAFETY: the index is ⌊offset/30⌋, which the caller bounds.
        unsafe { *block.get_unchecked_mut((packed >> 8) as usize) &= packed as u8 };
    };
    let (unrolled, rest) = offsets.as_chunks::<8>();
    unrolled.iter().for_each(|eight| eight.iter().copied().for_each(&mut clear_one));
    rest.iter().copied().for_each(clear_one);
}

#[inline(always)]
fn list_portable(
    origin: u32,
    p: u32,
    cofactors: &[u32; 4],
    span: u32,
    out: &mut [u32; 4],
) -> usize {
    *out = cofactors.map(|cofactor| origin.wrapping_add(p.wrapping_mul(cofactor)));
    out.iter().map(|&offset| usize::from(offset < span)).sum()
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use super::{Isa, Level};

    #[inline(always)]
    pub fn lister_of_8(isa: Isa) -> impl Fn(u32, u32, &[u32; 8], u32, &mut [u32; 8]) -> usize {
        assert_ne!(isa.level(), Level::Portable);
        // SAFETY: `isa` includes AVX2, and each array is one vector long.
        #[inline(always)]
        |origin, p, cofactors, span, out| unsafe {
            let cofactors = _mm256_loadu_si256(cofactors.as_ptr().cast());
            let products = _mm256_mullo_epi32(cofactors, _mm256_set1_epi32(p as i32));
            let offsets = _mm256_add_epi32(products, _mm256_set1_epi32(origin as i32));
            _mm256_storeu_si256(out.as_mut_ptr().cast(), offsets);
            let inside = _mm256_cmpgt_epi32(_mm256_set1_epi32(span as i32), offsets);
            _mm256_movemask_ps(_mm256_castsi256_ps(inside)).count_ones() as usize
        }
    }

    #[inline(always)]
    pub fn lister_of_16(isa: Isa) -> impl Fn(u32, u32, &[u32; 16], u32, &mut [u32; 16]) -> usize {
        assert_eq!(isa.level(), Level::Avx512);
        // SAFETY: `isa` includes AVX-512F, and each array is one vector long.
        #[inline(always)]
        |origin, p, cofactors, span, out| unsafe {
            let cofactors = _mm512_loadu_si512(cofactors.as_ptr().cast());
            let products = _mm512_mullo_epi32(cofactors, _mm512_set1_epi32(p as i32));
            let offsets = _mm512_add_epi32(products, _mm512_set1_epi32(origin as i32));
            _mm512_storeu_si512(out.as_mut_ptr().cast(), offsets);
            _mm512_cmplt_epu32_mask(offsets, _mm512_set1_epi32(span as i32)).count_ones() as usize
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::MAX_X;
    use super::*;

    #[test]
    fn offsets_stay_below_2_to_the_31() {
        let runs = WHEEL.cofactors.windows(MAX_LANES + 1);
        let widest = runs.map(|run| run[MAX_LANES] - run[0]).max().unwrap();
        let span = BLOCK_BYTES as u64 * NUMBERS_PER_BYTE;
        assert!(widest < 200 && span + 200 * MAX_X.isqrt() < 1 << 31);
    }
}
