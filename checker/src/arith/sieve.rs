//! A segmented sieve of Eratosthenes, 30 numbers to a byte.
//!
//! Bit j of byte i stands for 30i + `WHEEL[j]`. The multiples of a prime p repeat every p bytes,
//! and each such *turn* holds eight of them, one for each bit. A window is sieved by whole turns:
//! it has a margin on both sides, so that no turn needs a special case at an edge.

use super::integer::{index, primes_to, wide};
use std::sync::OnceLock;

/// The largest number that can be sieved.
pub const SIEVE_LIMIT: u64 = 100_000_000_000_000;
/// The most numbers that one window may hold.
pub const WINDOW: u64 = 1 << 29;

const WHEEL: [u64; 8] = [1, 7, 11, 13, 17, 19, 23, 29];
/// Primes below this are crossed off by copying patterns of at most `PATTERN_BYTES`.
const PATTERN_PRIMES: usize = 180;
const PATTERN_BYTES: usize = 40_000;
/// (p, n): primes below p work through the window n bytes at a time, to stay in the cache.
const TIERS: [(usize, usize); 3] =
    [(6 << 10, 24 << 10), (200 << 10, 384 << 10), (usize::MAX, 2 << 20)];

/// Where the multiples of a prime p > 5 lie in each run of p bytes that starts at a multiple of p.
struct Turn {
    p: usize,
    offsets: [u32; 8],
}

impl Turn {
    fn new(p: u32) -> Turn {
        let mut offsets = [0; 8];
        for multiple in WHEEL.map(|m| m * u64::from(p)) {
            let bit = WHEEL.partition_point(|&w| w < multiple % 30);
            // multiple/30 < p, so it fits.
            offsets[bit] = u32::try_from(multiple / 30).unwrap_or(u32::MAX);
        }
        Turn { p: index(p.into()), offsets }
    }

    /// Crosses off the turns that start at `at`, `at` + p, … below `end`. Returns the next start.
    #[inline]
    fn cross(&self, bytes: &mut [u8], mut at: usize, end: usize) -> usize {
        let offsets = self.offsets.map(|offset| index(offset.into()));
        let mut rest = &mut bytes[at..];
        while at < end {
            let (turn, after) = rest.split_at_mut(self.p);
            for (bit, offset) in offsets.into_iter().enumerate() {
                turn[offset] &= !(1 << bit);
            }
            rest = after;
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
    /// `tally[i % 2][byte i]` counts the byte's bits in classes 1, 5, 7, 11 mod 12, 16 bits each.
    tally: [[u64; 256]; 2],
}

impl Sieve {
    /// A sieve that reaches `limit`, or `None` if that is above [`SIEVE_LIMIT`].
    pub fn reaching(limit: u64) -> Option<&'static Sieve> {
        static SIEVES: [OnceLock<Option<Sieve>>; 15] = [const { OnceLock::new() }; 15];
        let (digits, sieve) = (0..).zip(&SIEVES).find(|&(digits, _)| limit <= 10u64.pow(digits))?;
        sieve.get_or_init(|| Sieve::new(10u64.pow(digits))).as_ref()
    }

    fn new(limit: u64) -> Option<Sieve> {
        let primes = primes_to(limit.isqrt().max(wide(PATTERN_PRIMES)));
        let (mut patterns, mut turns) = (vec![vec![0xff]], Vec::new());
        for &p in &primes[3..] {
            let turn = Turn::new(u32::try_from(p).ok()?);
            if turn.p >= PATTERN_PRIMES {
                turns.push(turn);
                continue;
            }
            let joined = patterns.pop_if(|last| last.len() * turn.p <= PATTERN_BYTES);
            let mut pattern = joined.unwrap_or(vec![0xff]).repeat(turn.p);
            let end = pattern.len();
            turn.cross(&mut pattern, 0, end);
            patterns.push(pattern);
        }
        let mut tally = [[0; 256]; 2];
        for (start, row) in [0, 30].into_iter().zip(&mut tally) {
            for (byte, entry) in row.iter_mut().enumerate() {
                let bits = (0..8).filter(|bit| byte >> bit & 1 == 1);
                *entry = bits.map(|bit| 1 << (16 * ((start + WHEEL[bit]) % 12 / 3))).sum();
            }
        }
        Some(Sieve { limit, primes, patterns, turns, tally })
    }

    /// The pairs (p^i, p) with i ≥ 2 and a < p^i ≤ b, in increasing order. `None` above the limit.
    pub fn powers(&self, a: u64, b: u64) -> Option<Vec<(u64, u64)>> {
        let mut found = Vec::new();
        for &p in self.primes.iter().take_while(|&&p| p * p <= b) {
            let powers = std::iter::successors(Some(p * p), |q| q.checked_mul(p));
            found.extend(powers.take_while(|&q| q <= b).filter(|&q| q > a).map(|q| (q, p)));
        }
        found.sort_unstable();
        (b <= self.limit).then_some(found)
    }

    /// Sieves (a, b]. Gives `None` unless a ≤ b ≤ the limit and b − a ≤ [`WINDOW`].
    pub fn window(&self, a: u64, b: u64) -> Option<Window<'_>> {
        if a > b || b > self.limit || b - a > WINDOW {
            return None;
        }
        let (first, margin) = (index(a / 30), index(b.isqrt()));
        let end = margin + index(b / 30) + 1 - first;
        let mut bytes = vec![0xff; end + margin];
        self.copy_patterns(&mut bytes[margin..end], first);
        let mut turns = &self.turns[..self.turns.partition_point(|turn| turn.p <= margin)];
        for (bound, block) in TIERS {
            let (tier, larger) = turns.split_at(turns.partition_point(|turn| turn.p < bound));
            let mut starts: Vec<usize> = tier.iter().map(|turn| margin - first % turn.p).collect();
            for from in (margin..end).step_by(block) {
                for (turn, at) in tier.iter().zip(&mut starts) {
                    *at = turn.cross(&mut bytes, *at, end.min(from + block));
                }
            }
            turns = larger;
        }
        // Each sieving prime was crossed off as its own multiple, and 1 was not.
        for &p in self.primes[3..].iter().take_while(|&&p| p <= b).filter(|&&p| p > a) {
            bytes[margin + index(p / 30) - first] |= bits_to(p) ^ bits_to(p - 1);
        }
        if first == 0 {
            bytes[margin] &= !1;
        }
        Some(Window { tally: &self.tally, bytes, first, margin, a, b })
    }

    /// ANDs every pattern into `bytes`, which starts at byte `first` of the number line.
    fn copy_patterns(&self, bytes: &mut [u8], first: usize) {
        const BLOCK: usize = 16 << 10;
        for (i, block) in bytes.chunks_mut(BLOCK).enumerate() {
            for pattern in &self.patterns {
                let phase = (first + i * BLOCK) % pattern.len();
                let (head, tail) = block.split_at_mut(block.len().min(pattern.len() - phase));
                and(head, &pattern[phase..]);
                tail.chunks_mut(pattern.len()).for_each(|part| and(part, pattern));
            }
        }
    }
}

fn and(bytes: &mut [u8], pattern: &[u8]) {
    bytes.iter_mut().zip(pattern).for_each(|(byte, mask)| *byte &= mask);
}

/// The bits of n's byte that stand for numbers up to and including n.
#[inline]
fn bits_to(n: u64) -> u8 {
    #[rustfmt::skip]
    const BITS: [u8; 30] = [
        0, 1, 1, 1, 1, 1, 1, 3, 3, 3, 3, 7, 7, 15, 15,
        15, 15, 31, 31, 63, 63, 63, 63, 127, 127, 127, 127, 127, 127, 255,
    ];
    BITS[index(n % 30)]
}

/// Cuts (a, b] into ranges (u, v] of the given positive width; the last may be narrower.
pub fn cut(a: u64, b: u64, width: u64) -> impl Iterator<Item = (u64, u64)> {
    (a..b).step_by(index(width)).map(move |u| (u, b.min(u + width)))
}

/// The primes of one range (a, b].
pub struct Window<'a> {
    tally: &'a [[u64; 256]; 2],
    bytes: Vec<u8>,
    first: usize,
    margin: usize,
    a: u64,
    b: u64,
}

impl Window<'_> {
    /// Byte i of the number line, keeping only the numbers in (a, b].
    #[inline]
    fn byte(&self, i: u64, a: u64, b: u64) -> u8 {
        let above = if i == a / 30 { !bits_to(a) } else { 0xff };
        let below = if i == b / 30 { bits_to(b) } else { 0xff };
        self.bytes[self.margin + index(i) - self.first] & above & below
    }

    /// The window's primes in (a, b], in increasing order.
    pub fn primes(&self, a: u64, b: u64) -> impl Iterator<Item = u64> {
        let (a, b) = (a.clamp(self.a, self.b), b.clamp(self.a, self.b));
        let large = (a / 30..=b / 30).flat_map(move |i| {
            let mut byte = self.byte(i, a, b);
            std::iter::from_fn(move || {
                let residue = WHEEL.get(index(byte.trailing_zeros().into()))?;
                byte &= byte - 1;
                Some(30 * i + residue)
            })
        });
        [2, 3, 5].into_iter().filter(move |&p| a < p && p <= b).chain(large)
    }

    /// How many of the window's primes in (a, b] lie in each residue class mod 12.
    pub fn count(&self, a: u64, b: u64) -> [u64; 12] {
        let (a, b) = (a.clamp(self.a, self.b), b.clamp(self.a, self.b));
        let mut counts = [0; 12];
        if a >= b {
            return counts;
        }
        for p in [2, 3, 5] {
            counts[index(p)] = u64::from(a < p && p <= b);
        }
        let mut unpack = |packed: u64| {
            for (lane, residue) in [1, 5, 7, 11].into_iter().enumerate() {
                counts[residue] += packed >> (16 * lane) & 0xffff;
            }
        };
        let tally = |i: u64, byte: u8| self.tally[index(i % 2)][usize::from(byte)];
        let (i, j) = (a / 30, b / 30);
        unpack(tally(i, self.byte(i, a, b)));
        if i < j {
            unpack(tally(j, self.byte(j, a, b)));
            let inner = &self.bytes[self.margin + index(i) + 1 - self.first..][..index(j - i - 1)];
            // 4096 bytes hold under 2^16 bits, so no lane spills into the next.
            for run in inner.chunks(4096) {
                let (pairs, odd) = run.as_chunks();
                let packed: u64 = pairs.iter().map(|&[x, y]| tally(i + 1, x) + tally(i, y)).sum();
                unpack(packed + odd.first().map_or(0, |&x| tally(i + 1, x)));
            }
        }
        counts
    }
}
