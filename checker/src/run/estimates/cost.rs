//! Parts of the estimates of work that several kinds share (FORM-6). All are in nanoseconds, on the
//! slower machine of `docs/performance.md`.

use crate::kernel::{Decimal, Fraction, MAX_DIRECT, RUNS_FROM, Real, floors, wide};
use dashu_int::ops::BitTest;

/// To spend `each` on so many entries.
pub fn per_entry(each: u128, entries: usize) -> u128 {
    each * u128::from(wide(entries))
}

/// To sieve (a, b], where a < b, and to sum ⌊scale·ln p⌋ over it.
pub fn sieving(a: u64, b: u64, scale: u64) -> u128 {
    // Up to here each prime gets a logarithm, and from here on each run with one value of the floor.
    let middle = (RUNS_FROM * scale).clamp(a, b);
    // S·ln(b/middle) is at most each of these.
    let linear = u128::from(scale) * u128::from(b - middle) / u128::from(middle);
    let binary = u128::from(scale) * u128::from((b / middle).ilog2() + 1);
    let logs = u128::from(middle - a) / 16 + linear.min(binary);
    let crossing = u128::from(b - a) * u128::from(b.max(2).ilog2()) / 80;
    crossing + 60 * logs + 5 * u128::from(b.isqrt())
}

/// To multiply two integers of so many bits.
pub fn product(bits: usize) -> u128 {
    let words = per_entry(1, bits / 64 + 1);
    words * (8 * words.isqrt()).min(25 * u128::from(words.ilog2() + 1))
}

/// To write a decimal as an exact fraction, whose power of ten may have 100,000 digits.
pub fn exact(decimal: &Decimal) -> u128 {
    let digits = u128::from(decimal.parts().1.unsigned_abs());
    digits * digits.isqrt() / 25
}

/// ⌊scale·x⌋, or 0 if that is negative or absurd.
pub fn whole(x: Real, scale: u64) -> u64 {
    (x * scale).integers().and_then(|(down, _)| down.try_into().ok()).unwrap_or(0)
}

/// How many convergents are looked at singly: those up to the last early block that is `in_doubt`,
/// given the bits of its floor and of its largest quotient.
pub fn convergents(fraction: &Fraction, in_doubt: impl Fn(u64, u64) -> bool) -> u128 {
    let early = floors(&fraction.blocks).take_while(|(block, _)| block.to <= MAX_DIRECT);
    let doubtful =
        early.filter(|(block, floor)| in_doubt(*floor, wide(block.largest.value.bit_len())));
    doubtful.last().map_or(0, |(block, _)| block.to.into())
}
