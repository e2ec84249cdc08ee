//! A segmented sieve of Eratosthenes, 30 numbers to a byte and 240 to a word.
//!
//! Bit j of byte i stands for 30i + `WHEEL[j]`. The multiples of a prime p repeat every p bytes,
//! and each such *turn* holds eight of them, one for each bit. A window is sieved by whole turns:
//! it has a margin on both sides, so that no turn needs a special case at an edge.

use super::integer::{index, primes_to, wide};
use std::{iter::successors, sync::OnceLock};

/// The largest number that can be sieved.
pub const SIEVE_LIMIT: u64 = 100_000_000_000_000;
/// The most numbers that one window may hold.
pub const WINDOW: u64 = 1 << 29;

const WHEEL: [u64; 8] = [1, 7, 11, 13, 17, 19, 23, 29];
/// Primes below this are crossed off by copying patterns of at most `PATTERN_BYTES`.
const PATTERN_PRIMES: usize = 180;
const PATTERN_BYTES: usize = 40_000;
/// The patterns work through the window this many bytes at a time, to stay in the cache.
const PATTERN_BLOCK: usize = 16 << 10;

/// The primes of a tier work through the window a block at a time, for the same reason.
struct Tier {
    primes_below: usize,
    block_bytes: usize,
}

const TIERS: [Tier; 3] = [
    Tier { primes_below: 6 << 10, block_bytes: 24 << 10 },
    Tier { primes_below: 200 << 10, block_bytes: 384 << 10 },
    Tier { primes_below: usize::MAX, block_bytes: 2 << 20 },
];

/// The bit of its byte that stands for n, which is prime to 30.
fn bit_of(n: u64) -> usize {
    WHEEL.partition_point(|&residue| residue < n % 30)
}

/// The number that a bit of the first word stands for.
fn number_at(bit: u32) -> u64 {
    30 * u64::from(bit / 8) + WHEEL[index((bit % 8).into())]
}

/// The bits of the first word whose numbers pass a test.
fn mask(test: impl Fn(u64) -> bool) -> u64 {
    (0..64).filter(|&bit| test(number_at(bit))).map(|bit| 1 << bit).sum()
}

/// The places of the ones in a word, from the lowest.
fn set_bits(word: u64) -> impl Iterator<Item = u32> {
    let clear_lowest = |bits: &u64| Some(bits & bits.wrapping_sub(1));
    successors(Some(word), clear_lowest).take_while(|&bits| bits != 0).map(u64::trailing_zeros)
}

/// Where the multiples of a prime p > 5 lie in each run of p bytes that starts at a multiple of p.
struct Turn {
    p: usize,
    offsets: [u32; 8],
}

impl Turn {
    fn new(p: u64) -> Turn {
        let mut offsets = [0; 8];
        for multiple in WHEEL.map(|m| m * p) {
            // multiple/30 < p ≤ 10^7, so it fits.
            offsets[bit_of(multiple)] = u32::try_from(multiple / 30).unwrap_or(u32::MAX);
        }
        Turn { p: index(p), offsets }
    }

    /// Crosses off the turns that start at `at`, `at` + p, … below `end`. Returns the next start.
    #[inline]
    fn cross(&self, bytes: &mut [u8], mut at: usize, end: usize) -> usize {
        while at < end {
            let turn = &mut bytes[at..][..self.p];
            for (bit, offset) in self.offsets.into_iter().enumerate() {
                turn[index(offset.into())] &= !(1 << bit);
            }
            at += self.p;
        }
        at
    }
}

/// The tables for sieving any range up to a fixed limit. Threads can share one.
pub struct Sieve {
    limit: u64,
    primes: Vec<u64>,
    patterns: Vec<Vec<u8>>,
    turns: Vec<Turn>,
    /// For each n < 240, the bits of a word that stand for numbers up to n mod 240.
    up_to: Vec<u64>,
    /// For each residue mod 12, the bits of a word that stand for it.
    residues: Vec<u64>,
}

impl Sieve {
    /// A sieve that reaches `limit`, or `None` if that is above [`SIEVE_LIMIT`].
    pub fn reaching(limit: u64) -> Option<&'static Sieve> {
        // One for each power of ten up to the limit.
        static SIEVES: [OnceLock<Sieve>; 15] = [const { OnceLock::new() }; 15];
        let (digits, sieve) = (0..).zip(&SIEVES).find(|&(digits, _)| limit <= 10u64.pow(digits))?;
        Some(sieve.get_or_init(|| Sieve::new(10u64.pow(digits))))
    }

    fn new(limit: u64) -> Sieve {
        let primes = primes_to(limit.isqrt().max(wide(PATTERN_PRIMES)));
        let mut turns: Vec<_> = primes.iter().filter(|&&p| p > 5).map(|&p| Turn::new(p)).collect();
        let mut patterns = vec![vec![0xff]];
        for turn in turns.extract_if(.., |turn| turn.p < PATTERN_PRIMES) {
            let joined = patterns.pop_if(|last| last.len() * turn.p <= PATTERN_BYTES);
            let mut pattern = joined.unwrap_or(vec![0xff]).repeat(turn.p);
            let end = pattern.len();
            turn.cross(&mut pattern, 0, end);
            patterns.push(pattern);
        }
        let up_to = (0..240).map(|end| mask(|n| n <= end)).collect();
        let residues = (0..12).map(|residue| mask(|n| n % 12 == residue)).collect();
        Sieve { limit, primes, patterns, turns, up_to, residues }
    }

    /// The pairs (p^i, p) with i ≥ 2 and a < p^i ≤ b, in increasing order. `None` above the limit.
    pub fn powers(&self, a: u64, b: u64) -> Option<Vec<(u64, u64)>> {
        if b > self.limit {
            return None;
        }
        let mut found = Vec::new();
        for &p in self.primes.iter().take_while(|&&p| p * p <= b) {
            let powers = successors(Some(p * p), |q| q.checked_mul(p));
            found.extend(powers.take_while(|&q| q <= b).filter(|&q| q > a).map(|q| (q, p)));
        }
        found.sort_unstable();
        Some(found)
    }

    /// Sieves (a, b]. Gives `None` unless a ≤ b ≤ the limit and b − a ≤ [`WINDOW`].
    pub fn window(&self, a: u64, b: u64) -> Option<Window<'_>> {
        if a > b || b > self.limit || b - a > WINDOW {
            return None;
        }
        // bytes[margin..end] are the whole words that hold a to b, from byte `first` of the line.
        let first = 8 * index(a / 240);
        let margin = index(b.isqrt());
        let end = margin + 8 * index(b / 240 + 1) - first;
        let mut bytes = vec![0xff; end + margin];
        self.copy_patterns(&mut bytes[margin..end], first);
        self.cross_turns(&mut bytes, margin, first);
        // Each sieving prime was crossed off as its own multiple, and 1 was not.
        let inside = &self.primes[self.primes.partition_point(|&p| p <= a.max(5))..];
        for &p in inside.iter().take_while(|&&p| p <= b) {
            bytes[margin + index(p / 30) - first] |= 1 << bit_of(p);
        }
        if first == 0 {
            bytes[margin] &= !(1 << bit_of(1));
        }
        Some(Window { sieve: self, bytes, margin, a, b })
    }

    /// Crosses off the multiples of the small primes. `bytes` starts at byte `first` of the line.
    fn copy_patterns(&self, bytes: &mut [u8], first: usize) {
        for (i, block) in bytes.chunks_mut(PATTERN_BLOCK).enumerate() {
            for pattern in &self.patterns {
                and(block, pattern, first + i * PATTERN_BLOCK);
            }
        }
    }

    /// Crosses off the multiples of the other primes up to `margin`, between the margins of
    /// `bytes`. That part starts at byte `first` of the line.
    fn cross_turns(&self, bytes: &mut [u8], margin: usize, first: usize) {
        let end = bytes.len() - margin;
        let mut turns = &self.turns[..self.turns.partition_point(|turn| turn.p <= margin)];
        for Tier { primes_below, block_bytes } in TIERS {
            let (tier, larger) =
                turns.split_at(turns.partition_point(|turn| turn.p < primes_below));
            let mut starts: Vec<usize> = tier.iter().map(|turn| margin - first % turn.p).collect();
            for from in (margin..end).step_by(block_bytes) {
                for (turn, at) in tier.iter().zip(&mut starts) {
                    *at = turn.cross(bytes, *at, end.min(from + block_bytes));
                }
            }
            turns = larger;
        }
    }
}

/// ANDs a periodic pattern into `bytes`, which starts at byte `first` of the number line.
fn and(mut bytes: &mut [u8], pattern: &[u8], first: usize) {
    let mut masks = &pattern[first % pattern.len()..];
    while !bytes.is_empty() {
        let (part, rest) = bytes.split_at_mut(masks.len().min(bytes.len()));
        part.iter_mut().zip(masks).for_each(|(byte, mask)| *byte &= mask);
        bytes = rest;
        masks = pattern;
    }
}

/// Cuts (a, b] into ranges (u, v] of the given positive width; the last may be narrower.
pub fn cut(a: u64, b: u64, width: u64) -> impl Iterator<Item = (u64, u64)> {
    (a..b).step_by(index(width)).map(move |u| (u, b.min(u + width)))
}

/// The primes of one range (a, b].
pub struct Window<'a> {
    sieve: &'a Sieve,
    bytes: Vec<u8>,
    margin: usize,
    a: u64,
    b: u64,
}

impl Window<'_> {
    /// The part (a, b] of a range that lies in the window, and the words that hold a to b.
    fn words(&self, a: u64, b: u64) -> (u64, u64, &[[u8; 8]]) {
        let a = a.clamp(self.a, self.b);
        let b = b.clamp(a, self.b);
        let place = |n: u64| index(n / 240 - self.a / 240);
        (a, b, &self.bytes[self.margin..].as_chunks().0[place(a)..=place(b)])
    }

    /// The window's primes in (a, b], in increasing order.
    pub fn primes(&self, a: u64, b: u64) -> impl Iterator<Item = u64> {
        let (a, b, words) = self.words(a, b);
        let large = (a / 240..).zip(words).flat_map(|(i, &word)| {
            set_bits(u64::from_le_bytes(word)).map(move |bit| 240 * i + number_at(bit))
        });
        [2, 3, 5].into_iter().chain(large).filter(move |&p| a < p && p <= b)
    }

    /// How many of the window's primes in (a, b] lie in each residue class mod 12.
    pub fn count(&self, a: u64, b: u64) -> [u64; 12] {
        let (a, b, words) = self.words(a, b);
        let before = u64::from_le_bytes(words[0]) & self.sieve.up_to[index(a % 240)];
        let after = u64::from_le_bytes(words[words.len() - 1]) & !self.sieve.up_to[index(b % 240)];
        let mut counts = [0; 12];
        for p in [2, 3, 5] {
            if a < p && p <= b {
                counts[index(p)] = 1;
            }
        }
        for residue in [1, 5, 7, 11] {
            let bits = self.sieve.residues[residue];
            let ones = |word: u64| u64::from((word & bits).count_ones());
            let all: u64 = words.iter().map(|&word| ones(u64::from_le_bytes(word))).sum();
            counts[residue] += all - ones(before) - ones(after);
        }
        counts
    }
}
