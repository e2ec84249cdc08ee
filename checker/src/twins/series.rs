//! The bounds for the rounding and the tails of series.

use crate::kernel::arith::elementary::{atan_series, exp_series, ln_fixed};
use crate::kernel::{Real, UBig};

/// At full precision a tail is lost in the rounding, so only an early stop can test its bound.
#[test]
fn a_series_that_stops_early_contains_its_sum() {
    let series: [fn(&Real, u64) -> Real; 2] = [exp_series, |t, terms| atan_series(&(t / 2), terms)];
    for (i, sum) in series.into_iter().enumerate() {
        for n in -12..=12 {
            let t = Real::ratio(n, 12);
            let full = sum(&t, 100);
            for terms in 0..=12 {
                let early = sum(&t, terms);
                let inside = early.lower().le(&full) && full.le(&early.upper());
                assert!(inside, "series {i} at t = {n}/12, to {terms} terms");
            }
        }
    }
    assert!(series.iter().all(|sum| sum(&Real::ratio(13, 12), 8).ends().is_none()));
}

/// Guard bits would hide a wrong bound for the loss, so this has none. It goes back by exp.
#[test]
fn a_logarithm_in_few_bits_contains_the_true_one() {
    for (bits, roots) in [(0u8, 0), (3, 0), (5, 2), (9, 0), (12, 5), (30, 0), (64, 3), (150, 0)] {
        for a in 97..=194u8 {
            let (lo, hi) = ln_fixed(&a.into(), &UBig::from(97u8), bits.into(), roots);
            let exp = |end: UBig| Real::int(end).scaled(-i64::from(bits)).exp() * 97;
            let exact = Real::int(a);
            assert!(exp(lo).le(&exact) && exact.le(&exp(hi)), "{a}/97 in {bits} bits");
        }
    }
}

/// Roundings seldom all go one way, so the test above would pass with less than the proof needs.
#[test]
fn a_logarithm_allows_three_units_for_each_term() {
    // For ln 2 the series is in z = 1/3, and z^(2k+1) ≥ 2^−150 for the 47 k up to 46.
    let (lo, hi) = ln_fixed(&UBig::from(2u8), &UBig::ONE, 150, 0);
    assert_eq!(hi - lo, UBig::from(2 * (3 * 47 + 6u16)));
}
