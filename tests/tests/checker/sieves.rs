//! The sieves of the checker and of the prover, against trial division.

use fastrand::Rng;
use surdcheck::arith::sieve::{SIEVE_LIMIT, Sieve};

fn is_prime(n: u64) -> bool {
    n == 2 || n > 2 && n % 2 == 1 && (3..=n.isqrt()).step_by(2).all(|d| !n.is_multiple_of(d))
}

/// Asserts what both sieves find in (a, b], given the primes of a range that contains it.
fn assert_sieved(a: u64, b: u64, known: &[u64]) {
    let expected: Vec<_> = known.iter().copied().filter(|&p| a < p && p <= b).collect();
    let window = Sieve::reaching(b).unwrap().window(a, b).unwrap();
    assert_eq!(Vec::from_iter(window.primes(a, b)), expected, "the checker, ({a}, {b}]");
    let mut counts = [0; 12];
    expected.iter().for_each(|p| counts[(p % 12) as usize] += 1);
    assert_eq!(window.count(a, b), counts, "the checker, ({a}, {b}]");
    let mut found = Vec::new();
    surdcert::arith::primes::for_each_prime(a, b, |p| found.push(p));
    assert_eq!(found, expected, "the prover, ({a}, {b}]");
}

#[test]
fn sieves_equal_trial_division_at_ends_near_primes_and_powers() {
    let mut rng = Rng::with_seed(5);
    // Around 180, 6144 and 204800 the checker changes how it crosses off.
    let primes = [7u64, 11, 13, 31, 173, 179, 181, 191, 997, 1009, 6143, 6151, 204_797, 204_803];
    let powers = primes.iter().flat_map(|p| [1, 2, 3].map(|i| p.pow(i))).filter(|&q| q < 1 << 36);
    let random: Vec<_> = (3..11).map(|digits| rng.u64(..10u64.pow(digits))).collect();
    let round = [1, 3, 30, 10_000, 1_000_000, 179 * 181, 1 << 32];
    for centre in powers.chain(round).chain(random) {
        let (start, end) = (centre.saturating_sub(65), centre + 65);
        let known: Vec<_> = (start..=end).filter(|&n| is_prime(n)).collect();
        for edge in centre - 1..=centre + 1 {
            assert_sieved(start, edge, &known);
            assert_sieved(edge, end, &known);
        }
    }
}

#[test]
fn sieves_equal_trial_division_at_the_limit() {
    // The largest prime below 10^7, whose square is the last that needs a new sieving prime.
    for end in [9_999_991 * 9_999_991, SIEVE_LIMIT] {
        assert_sieved(end - 40, end, &Vec::from_iter((end - 40..=end).filter(|&n| is_prime(n))));
    }
}

/// Both sieves work in blocks of a whole number of KiB, 30 numbers to a byte.
#[test]
fn sieves_agree_across_the_edges_of_their_blocks() {
    for (a, width) in [(0, 70_000_000), (50_000_000_017, 130_000_000)] {
        let window = Sieve::reaching(a + width).unwrap().window(a, a + width).unwrap();
        let (mut ours, mut near_edges) = (window.primes(a, a + width), Vec::new());
        let step = 30 * 128 * 1024;
        surdcert::arith::primes::for_each_prime(a, a + width, |p| {
            assert_eq!(ours.next(), Some(p));
            if (p - a + 60) % step < 120 {
                near_edges.push(p);
            }
        });
        assert_eq!(ours.next(), None);
        let edges = (a..a + width).step_by(step as usize);
        let numbers = edges.flat_map(|edge| edge.saturating_sub(60).max(a + 1)..edge + 60);
        assert_eq!(near_edges, Vec::from_iter(numbers.filter(|&n| is_prime(n))));
    }
}

#[test]
fn higher_powers_are_those_that_trial_division_finds() {
    let base = |q: u64| {
        let p = (2..=q.isqrt()).find(|&d| q.is_multiple_of(d))?;
        (p.pow(q.ilog(p)) == q).then_some((q, p))
    };
    let all: Vec<_> = (2..40_000).filter_map(base).collect();
    for end in all.iter().flat_map(|&(q, _)| [q - 1, q, q + 1]) {
        for (a, b) in [(0, end), (end, 39_999)] {
            let expected = all.iter().copied().filter(|&(q, _)| a < q && q <= b);
            assert_eq!(Sieve::reaching(b).unwrap().powers(a, b).unwrap(), Vec::from_iter(expected));
        }
    }
}
