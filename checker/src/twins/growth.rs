//! The fast parts of `growth` against their definitions.

use super::read;
use crate::kernel::kinds::growth::fine::Table;
use crate::kernel::kinds::growth::ratio::Zones;
use crate::kernel::kinds::growth::steps::{BLOCK, KEPT, kept_powers, log_down, steps};
use crate::kernel::kinds::growth::sweep::{check_sweep, margin};
use crate::kernel::kinds::theta::Sums;
use crate::kernel::{Denominators, Growth, Kind, M, Real, Result, Row, Segment, W};
use crate::kernel::{floor_log, numerator_exponent, primes_to};
use serde_json::json;

#[test]
fn steps_add_up_to_the_logarithm_of_delta() {
    let (kept, mut sum) = (kept_powers(3001).unwrap(), 0);
    for (r, step) in (1..).zip(steps(&kept, 0, 1000).unwrap()) {
        sum += step;
        let mut direct = 0;
        for p in primes_to(3 * r).into_iter().filter(|&p| p != 3) {
            for q in (1..).map(|i| p.pow(i)).take_while(|&q| q <= 3 * r) {
                let k = if q % 3 == 2 { (q + 1) / 3 } else { (2 * q + 1) / 3 };
                direct += if k <= r % q && r % q + k < q { log_down(p).unwrap() } else { 0 };
            }
        }
        assert_eq!(sum, direct, "r = {r}");
    }
}

/// ln u(x), by trial division.
fn ln_u(mut x: u64, primes: &[u64]) -> i64 {
    let term =
        |p: u64, power: i64| i64::from(p % 3 == 2) * ((power + 1) / 2) * log_down(p).unwrap();
    let mut sum = 0;
    for &p in primes {
        let mut power = 0;
        while x.is_multiple_of(p) {
            (x, power) = (x / p, power + 1);
        }
        sum += if power > 0 { term(p, power) } else { 0 };
    }
    sum + term(x, 1)
}

/// Around the first multiples of `KEPT` primes pass from the list to the sieve.
#[test]
fn steps_are_those_of_trial_division() {
    let last = 1_000_000_000;
    let kept = kept_powers(3 * last + 1).unwrap();
    for centre in
        [BLOCK / 3, BLOCK, KEPT / 3, 2 * KEPT / 3, 4 * KEPT / 3, (1 << 31) / 3, last - 100]
    {
        let primes = primes_to((3 * centre + 301).isqrt());
        let step = |r: u64| ln_u(3 * r - 1, &primes) - ln_u(3 * r + 1, &primes);
        for (a, b) in [(centre - 100, centre), (centre, centre + 1), (centre + 1, centre + 100)] {
            assert_eq!(steps(&kept, a, b).unwrap(), Vec::from_iter((a + 1..=b).map(step)), "{a}");
        }
    }
}

#[test]
fn the_early_stop_finds_the_least_term() {
    let threes = |n: u64| (1..12).map(|i| n / 3u64.pow(i)).sum::<u64>();
    for r in (0..800).chain([19_946]) {
        let terms = (0..=r).map(|j| r + j + threes(2 * r - j) - threes(r - j) - threes(j));
        assert_eq!(Some(numerator_exponent(r)), terms.min());
    }
}

#[test]
fn fine_rates_follow_their_definition() {
    let (table, primes) = (Table::new(3_000_003).unwrap(), primes_to(3_100_000));
    let sum = |x: u64, extra: u64| -> i128 {
        let class = primes.iter().filter(|&&p| p <= x && p % 3 == 2);
        class.map(|&p| i128::from(floor_log(1_000_000, p).unwrap() + extra)).sum()
    };
    let on_grid = |x: &u64| x >> x.trailing_zeros().min(63) < 1 << 18;
    // 3·400,024 is on the grid, and the next step of the grid holds a prime of the class.
    let blocks =
        [(11, 11), (87_381, 87_382), (174_762, 174_763), (400_000, 400_024), (999_001, 1_000_001)];
    for (r, last) in blocks {
        let up = |t: u64| sum((3 * last / t..).find(on_grid).unwrap(), 1);
        let down = |t: u64| sum((0..=3 * r / t).rfind(on_grid).unwrap(), 0);
        let total = (up(1) - down(2) + up(4) - down(5) + up(7)) * 1_000_000;
        let expected = (total + i128::from(r) - 1) / i128::from(r);
        assert_eq!(table.rate(r.into(), last.into(), 2), Some(expected));
    }
}

/// The extremes lie at one end of the zone or the other, by the sign of the error.
#[test]
fn ratio_rates_follow_their_definition() {
    for (low, high) in [(-70, -30), (-30, 50), (40, 90)] {
        let sums = Sums { low: [low; 7], high: [high; 7], ..Sums::default() };
        let segment = Segment { from: 1000, to: 3000, scale: 1, sums };
        let theta = 500 * i128::from(W);
        let zones =
            Zones::new(&[Row { segment: &segment, theta_low: theta, theta_high: theta }], &[])
                .unwrap();
        let lo = M / 2 + (1000..=3000).map(|y| (M * low).div_euclid(y)).min().unwrap();
        let hi = M / 2 - (1000..=3000).map(|y| (-M * high).div_euclid(y)).min().unwrap();
        assert_eq!(zones.rate(2000, None, 1), Some(3 * hi - 3 * lo / 2 + (3 * hi + 3) / 4));
    }
}

#[test]
fn the_margin_is_that_of_lemma_5() {
    for r in [1, 2, 10, BLOCK, 1_000_000_000] {
        let exact = (Real::int(r).cbrt().powi(4) * 3).ln().scaled(64);
        let margin = Real::int(margin(r));
        assert!(exact.le(&margin) && margin.le(&(exact + 200)));
    }
}

fn sweep_at_0_911(from: u64, values: [&str; 4], peak: Option<u64>) -> Result {
    let [a, b, c, d] = values.map(|value| json!({"value": value, "peak": peak}));
    let digest = "0".repeat(64);
    let piece =
        json!({"from": "1", "to": null, "method": "ratio", "terms": 0, "spread": null, "worst": 0});
    let growth = read(
        Growth::read,
        json!({
            "m": 1, "n": 3, "rate": "0.911", "from": from, "sweep_to": 200_000, "pieces": [piece],
            "low_d": {"k0": a, "k1": b}, "high_d": {"k0": c, "k1": d},
            "denominators": digest, "coverage": digest, "analytic": [digest],
        }),
    );
    let rows = json!([{"r": 1, "primes": []}, {"r": 2, "primes": [5]}]);
    check_sweep(
        &growth,
        &read(
            Denominators::read,
            json!({"m": 1, "n": 3, "from": 1, "to": 2, "exact": true, "rows": rows}),
        ),
    )
}

#[test]
fn the_sweep_finds_the_constants_of_the_paper() {
    let label = |result: Result| result.err().and_then(|fault| fault.condition);
    let values = ["3.86961e38", "3.91737e39", "1.16089e39", "1.17522e40"];
    assert_eq!(sweep_at_0_911(0, values, Some(19_946)), Ok(()));
    assert_eq!(label(sweep_at_0_911(0, values, Some(19_947))), Some("GROWTH-10"));
    for (i, lower) in ["3.8696e38", "3.91736e39", "1.16088e39", "1.1752e40"].into_iter().enumerate()
    {
        let mut values = values;
        values[i] = lower;
        assert_eq!(label(sweep_at_0_911(0, values, None)), Some("GROWTH-9"));
    }
    assert_eq!(sweep_at_0_911(117_447, ["1"; 4], None), Ok(()));
    assert_eq!(label(sweep_at_0_911(100_000, ["1"; 4], None)), Some("GROWTH-9"));
}
