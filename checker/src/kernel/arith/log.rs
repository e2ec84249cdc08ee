//! Fast logarithms of machine integers, in fixed point.

use super::integer::index;
use super::real::Real;
use dashu_int::IBig;
use std::sync::LazyLock;

/// The fixed-point numbers here count units of 2^−`LOG_BITS`.
pub const LOG_BITS: u32 = 64;

/// The leading bits of an integer that are looked up in the table.
const TABLE_BITS: u32 = 9;
/// A bound for the loss of the series in [`ln_bounds`].
const SERIES_LOSS: u128 = 9;
/// Bounds that hold for the logarithm of any machine integer.
const ANY_LOG: (u128, u128) = (0, 1 << 80);

/// Bounds for ln c, for each c < 512. The entry for 0 is a filler.
static TABLE: LazyLock<Vec<(u128, u128)>> = LazyLock::new(|| {
    let bounds = |c: u64| {
        let (lo, hi) = Real::int(c).ln().scaled(LOG_BITS.into()).integers()?;
        Some((u128::try_from(lo).ok()?, u128::try_from(hi).ok()?))
    };
    (0..1 << TABLE_BITS).map(|c| bounds(c).unwrap_or(ANY_LOG)).collect()
});

/// (lo, hi) with lo ≤ 2^64·ln n ≤ hi and hi − lo < 70, for n ≥ 1.
///
/// Write n = c·2^e + d with c < 512, and c ≥ 256 unless d = 0. Then ln n = ln c + e·ln 2 +
/// 2·atanh z, where z = d/(2n − d) < 2^−9. The sum z + z³/3 + z⁵/5 is rounded down at each step.
/// In units of 2^−64 its three terms lose under 1, 1.4 and 1.3, and the tail is under
/// z⁷/6 < 0.4, so 2·atanh z is less than 9 above twice the computed sum.
pub fn ln_bounds(n: u64) -> (u128, u128) {
    let e = (u64::BITS - n.leading_zeros()).saturating_sub(TABLE_BITS);
    let c = n >> e;
    let d = u128::from(n - (c << e));
    let z = (d << LOG_BITS).checked_div(2 * u128::from(n) - d).unwrap_or(0);
    let z2 = (z * z) >> LOG_BITS;
    let z3 = (z2 * z) >> LOG_BITS;
    let z5 = (z3 * z2) >> LOG_BITS;
    let series = 2 * (z + z3 / 3 + z5 / 5);
    let (ln_c_lo, ln_c_hi) = TABLE[index(c)];
    let (ln_2_lo, ln_2_hi) = TABLE[2];
    let lo = ln_c_lo + u128::from(e) * ln_2_lo + series;
    let hi = ln_c_hi + u128::from(e) * ln_2_hi + series + SERIES_LOSS;
    (lo, hi)
}

/// ⌊scale·ln n⌋ exactly, for n ≥ 1 and scale ≤ 2^32. `None` if even 192 bits do not settle it.
pub fn floor_log(scale: u64, n: u64) -> Option<u64> {
    if n == 0 || scale > 1 << 32 {
        return None;
    }
    let (lo, hi) = ln_bounds(n);
    let [lo, hi] = [lo, hi].map(|end| (end * u128::from(scale)) >> LOG_BITS);
    if lo == hi {
        return u64::try_from(lo).ok();
    }
    // For n ≥ 2, S·ln n is no integer. So it is strictly between two that enclose it.
    let (down, up) = (Real::int(n).ln() * scale).integers()?;
    if up - &down == IBig::ONE { u64::try_from(down).ok() } else { None }
}
