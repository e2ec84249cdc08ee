//! Each routine against a naive twin, on every path that the CPU has.

use rug::Float;

use super::isa::Isa;
use super::logs::last_at_level;
use super::sieve::{BLOCK_BYTES, for_each_prime_with};
use super::tally::{running_sums_with, tally_with};
use super::*;

const BLOCK_SPAN: u64 = 30 * BLOCK_BYTES as u64;
const SCALES: [u64; 5] = [1, 7, 1000, 1_000_000, 1_000_000_000];

fn is_prime(n: u64) -> bool {
    n >= 2 && (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
}

/// Strikes out the multiples of every integer up to √to.
fn naive_primes(from: u64, to: u64) -> Vec<u64> {
    let mut struck = vec![false; (to - from) as usize];
    for divisor in (2..=to.isqrt()).filter(|&d| d == 2 || d % 2 == 1) {
        for cofactor in (from / divisor + 1).max(divisor)..=to / divisor {
            struck[(divisor * cofactor - from - 1) as usize] = true;
        }
    }
    (from.max(1) + 1..=to).filter(|n| !struck[(n - from - 1) as usize]).collect()
}

fn naive_log(n: u64, scale: u64) -> u64 {
    (Float::with_val(192, n).ln() * scale).floor().to_f64() as u64
}

fn naive_powers(from: u64, to: u64) -> Vec<(u64, u64)> {
    let mut powers = Vec::new();
    for base in 2..=to.isqrt() {
        let all = std::iter::successors(Some(base * base), |power| power.checked_mul(base));
        let inside = all.take_while(|&power| power <= to).filter(|&power| power > from);
        powers.extend(inside.filter(|_| is_prime(base)).map(|power| (power, base)));
    }
    powers.sort();
    powers
}

fn naive_tally(a: u64, b: u64, scale: u64, log: fn(u64, u64) -> u64) -> Tally {
    let primes: Vec<_> = naive_primes(a, b).into_iter().map(|p| (p, log(p, scale))).collect();
    let powers = naive_powers(a, b);
    let width = 1 + b.isqrt() / 32;
    let mut tally = Tally::default();
    for (class, (k, l)) in CLASSES.into_iter().enumerate() {
        for &(_, p) in powers.iter().filter(|(power, _)| power % k == l) {
            tally.powers[class] += 1;
            tally.power_log_sum[class] += u128::from(log(p, scale));
        }
        let (phi, s) = (if k == 1 { 1 } else { 2 }, i128::from(scale));
        let floor = |sum: i128, length: i128| (phi * sum - s * length).div_euclid(phi * s) as i64;
        let mut members = primes.iter().filter(|(p, _)| p % k == l).peekable();
        let (mut count, mut sum, mut lows, mut highs) = (0, 0, vec![], vec![]);
        for u in (a..b).step_by(width as usize) {
            let v = b.min(u + width);
            lows.push(floor(sum, i128::from(v - a)));
            while let Some(&(_, log)) = members.next_if(|&&(p, _)| p <= v) {
                count += 1;
                sum += i128::from(log);
            }
            highs.push(-floor(-sum - count, -i128::from(u - a)));
        }
        tally.primes[class] = count as u64;
        tally.log_sum[class] = sum as u128;
        tally.low[class] = lows.into_iter().min().unwrap_or(0);
        tally.high[class] = highs.into_iter().max().unwrap_or(0);
    }
    tally
}

fn assert_primes(from: u64, to: u64, expected: &[u64]) {
    for isa in Isa::available() {
        let mut found = Vec::new();
        for_each_prime_with(isa, from, to, |p| found.push(p));
        assert!(found == expected, "({from}, {to}] on {isa:?}");
    }
}

fn assert_tally(from: u64, to: u64, scale: u64, log: fn(u64, u64) -> u64) {
    let expected = naive_tally(from, to, scale, log);
    for isa in Isa::available() {
        let found = tally_with(isa, from, to, scale);
        assert_eq!(found, expected, "({from}, {to}] at scale {scale} on {isa:?}");
    }
}

#[test]
fn primes_match_trial_division_around_primes_and_squares() {
    let limits = [patterns::LIMIT, medium::LIMIT];
    let edges = limits.into_iter().flat_map(|limit| naive_primes(limit - 20, limit + 40));
    for centre in edges.chain([2, 5, 7, 239, 241]).flat_map(|p| [p, p * p]) {
        for (from, to) in [(40, 0), (40, 1), (40, 2), (2, 1), (2, 40), (1, 40), (0, 40)] {
            let (from, to) = ((centre + 1).saturating_sub(from + 1), centre + to - 1);
            let expected: Vec<_> = (from + 1..=to).filter(|&n| is_prime(n)).collect();
            assert_primes(from, to, &expected);
        }
    }
    assert_primes(1000, 10, &[]);
}

#[test]
fn primes_match_a_plain_sieve_across_blocks() {
    let first_large_square = medium::LIMIT.pow(2);
    for from in [0, first_large_square - BLOCK_SPAN / 2, MAX_X - BLOCK_SPAN - 1000] {
        let primes = naive_primes(from, from + BLOCK_SPAN + 1000);
        let edge = from - from % 240 + BLOCK_SPAN;
        for to in [edge - 1, edge, from + BLOCK_SPAN + 1000] {
            assert_primes(from, to, &primes[..primes.partition_point(|&p| p <= to)]);
        }
    }
}

#[test]
fn higher_powers_match_enumeration() {
    let ranges = [(0, 0), (0, 3), (0, 4), (4, 8), (8, 9), (0, 1_000_000), ((1 << 46) - 1, 1 << 46)];
    for (from, to) in ranges.into_iter().chain([(MAX_X - 10_000_000_000, MAX_X)]) {
        assert_eq!(higher_powers(from, to), naive_powers(from, to), "({from}, {to}]");
    }
}

#[test]
fn logs_are_exact_on_both_sides_of_breakpoints() {
    let mut rng = fastrand::Rng::with_seed(1);
    for scale in SCALES {
        let random = (0..500).map(|_| (rng.u64(1..=MAX_X) >> rng.u32(0..46)).max(1));
        for n in random.chain([1, 2, MAX_X]) {
            let level = naive_log(n, scale);
            assert_eq!(floor_log(n, scale), level);
            let last = last_at_level(level, scale);
            assert_eq!((naive_log(last, scale), floor_log(last, scale)), (level, level));
            if last < MAX_X {
                assert!(naive_log(last + 1, scale) > level);
                assert_eq!(floor_log(last + 1, scale), naive_log(last + 1, scale));
            }
        }
    }
}

#[test]
fn tallies_of_tiny_segments_match_cell_by_cell() {
    for from in (0..9).chain(238..242) {
        for length in (0..12).chain([240, 1500]) {
            for scale in SCALES {
                assert_tally(from, from + length, scale, naive_log);
            }
        }
    }
}

#[test]
fn tallies_of_random_segments_match_cell_by_cell() {
    let mut rng = fastrand::Rng::with_seed(2);
    for scale in SCALES {
        for bits in (10..44).step_by(4) {
            let from = rng.u64(0..1 << bits);
            assert_tally(from, from + rng.u64(1..50_000), scale, naive_log);
        }
        assert_tally(MAX_X - 700_000, MAX_X, scale, floor_log);
        // Where logarithms of primes give way to breakpoints.
        assert_tally((16 * scale).saturating_sub(300_000), 16 * scale + 300_000, scale, floor_log);
    }
}

#[test]
fn tallies_match_across_blocks() {
    assert_tally(0, BLOCK_SPAN + 2_000_000, 1_000_000, floor_log);
    assert_tally(999_999_999_989, 999_999_999_989 + 2 * BLOCK_SPAN, 1_000_000_000, floor_log);
}

#[test]
fn running_sums_match_prime_by_prime() {
    let mut rng = fastrand::Rng::with_seed(3);
    for (from, length) in [(0, 50), (2, 1000), (5, BLOCK_SPAN + 500_000), (MAX_X - 999, 999)] {
        let mut points: Vec<_> = (0..2000).map(|_| from + rng.u64(0..=length)).collect();
        points.extend([0, from, from + length]);
        points.extend((from..from + length).step_by(240 * 1024).map(|n| n.saturating_sub(6)));
        points.sort();
        let mut primes =
            naive_primes(from, from + length).into_iter().filter(|p| p % 3 == 2).peekable();
        let (mut count, mut sum) = (0, 0);
        let mut expected = Vec::new();
        for &point in &points {
            while let Some(p) = primes.next_if(|&p| p <= point) {
                count += 1;
                sum += u128::from(floor_log(p, 1_000_000));
            }
            expected.push((count, sum));
        }
        for isa in Isa::available() {
            assert!(
                running_sums_with(isa, from, &points, 1_000_000) == expected,
                "{from} on {isa:?}"
            );
        }
    }
    assert_eq!(running_sums_2_mod_3(7, &[], 1), []);
    assert_eq!(running_sums_2_mod_3(1000, &[3], 1), [(0, 0)]);
}

#[test]
#[should_panic(expected = "beyond the sieve's limit")]
fn a_range_past_the_limit_is_refused() {
    for_each_prime(MAX_X, MAX_X + 1, |_| {});
}
