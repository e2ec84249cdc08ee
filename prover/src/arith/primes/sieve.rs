//! A segmented sieve of Eratosthenes, in blocks that fit the second-level cache.
//!
//! The division of the work by size of prime follows Kim Walisch's primesieve.

use super::isa::Isa;
use super::large::LargePrimes;
use super::medium::{self, MARGIN, MediumPrimes};
use super::wheel::{NUMBERS_PER_BYTE, NUMBERS_PER_WORD, WHEEL_PRIMES, bit_of, number_at};
use super::{MAX_X, patterns, seeds};

pub const BLOCK_BYTES: usize = 512 * 1024;
const CACHE_LINE: usize = 64;

/// The primes above 5 from `base` on. Bits beyond the end of the sieve's range mean nothing.
#[derive(Clone, Copy)]
pub struct Block<'a> {
    /// A multiple of 240.
    pub base: u64,
    /// Little-endian words.
    pub words: &'a [[u8; 8]],
}

impl Block<'_> {
    /// The last number covered.
    pub fn last(&self) -> u64 {
        self.base + self.words.len() as u64 * NUMBERS_PER_WORD - 1
    }
}

pub struct Sieve {
    isa: Isa,
    /// Where the next block starts.
    base: u64,
    to: u64,
    block_bytes: usize,
    buffer: Vec<u8>,
    medium: MediumPrimes,
    large: LargePrimes,
}

impl Sieve {
    /// A sieve whose blocks cover [from, to].
    pub fn new(isa: Isa, from: u64, to: u64) -> Sieve {
        assert!(to <= MAX_X, "{to} is beyond the sieve's limit");
        let base = from - from % NUMBERS_PER_WORD;
        // Blocks of equal length, so that little is sieved beyond the range.
        let bytes = to.saturating_sub(base) / NUMBERS_PER_BYTE + 1;
        let blocks = bytes.div_ceil(BLOCK_BYTES as u64);
        let block_bytes = (bytes.div_ceil(blocks) as usize).next_multiple_of(patterns::STRIDE);
        Sieve {
            isa,
            base,
            to,
            block_bytes,
            buffer: vec![0; block_bytes + 2 * MARGIN + CACHE_LINE],
            medium: MediumPrimes::new(to),
            large: LargePrimes::new(to),
        }
    }

    pub fn next_block(&mut self) -> Option<Block<'_>> {
        let base = self.base;
        if base > self.to {
            return None;
        }
        self.base += self.block_bytes as u64 * NUMBERS_PER_BYTE;

        let aligned = self.buffer.as_ptr().addr().wrapping_neg() % CACHE_LINE;
        let padded = &mut self.buffer[aligned..][..self.block_bytes + 2 * MARGIN];
        let inner = MARGIN..MARGIN + self.block_bytes;
        patterns::fill(self.isa, &mut padded[inner.clone()], base);
        self.medium.cross_off(padded, base);
        let block = &mut padded[inner];
        self.large.cross_off(self.isa, block, base);

        // Small and medium primes have crossed themselves off, and nothing has crossed off 1.
        for &p in seeds::between(base.max(5), medium::LIMIT.min(self.base)) {
            let bit = bit_of((u64::from(p) - base) as usize);
            block[bit / 8] |= 1 << (bit % 8);
        }
        if base == 0 {
            block[0] &= !1;
        }
        Some(Block { base, words: block.as_chunks().0 })
    }
}

/// Calls `visit` on each prime in (from, to], ascending.
///
/// # Panics
/// If `to` exceeds [`MAX_X`].
pub fn for_each_prime(from: u64, to: u64, visit: impl FnMut(u64)) {
    for_each_prime_with(Isa::chosen(), from, to, visit);
}

pub fn for_each_prime_with(isa: Isa, from: u64, to: u64, mut visit: impl FnMut(u64)) {
    let mut offer = |p: u64| {
        if from < p && p <= to {
            visit(p);
        }
    };
    WHEEL_PRIMES.into_iter().for_each(&mut offer);
    let mut sieve = Sieve::new(isa, from, to);
    while let Some(block) = sieve.next_block() {
        for (index, &word) in block.words.iter().enumerate() {
            let base = block.base + index as u64 * NUMBERS_PER_WORD;
            let mut bits = u64::from_le_bytes(word);
            while bits != 0 {
                offer(base + number_at(bits.trailing_zeros() as usize));
                bits &= bits - 1;
            }
        }
    }
}
