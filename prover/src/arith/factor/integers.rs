//! The prime factors of an integer, by trial division and Pollard's rho.

use crate::arith::primes::seeds;
use rug::Integer;
use rug::integer::IsPrime;
use std::collections::BTreeMap;

const MOST_SMALL_PRIME: u32 = 30_000;
/// About a second. It finds nearly every prime factor below 10^12.
const MOST_STEPS: u32 = 1 << 22;
const STEPS_PER_GCD: u32 = 64;

/// The primes up to the bound, and below 30,000.
pub fn primes_to(bound: u32) -> impl Iterator<Item = u32> {
    seeds::between(1, bound.min(MOST_SMALL_PRIME).into()).iter().copied()
}

/// The primes of n ≥ 1, ascending, with their exponents. None if two of them are too large to be found.
pub fn prime_factors(n: &Integer) -> Option<Vec<(Integer, u32)>> {
    let (mut factors, mut rest) = (BTreeMap::new(), n.clone());
    for p in primes_to(2000) {
        if rest < p * p {
            break;
        } else if rest.is_divisible_u(p) {
            factors.insert(p.into(), rest.remove_factor_mut(&p.into()));
        }
    }
    let mut open = Vec::from_iter((rest > 1).then_some(rest));
    while let Some(part) = open.pop() {
        if part.is_probably_prime(24) != IsPrime::No {
            *factors.entry(part).or_default() += 1;
        } else {
            let divisor = proper_divisor(&part)?;
            open.extend([part / &divisor, divisor]);
        }
    }
    Some(factors.into_iter().collect())
}

/// Every positive divisor of the number with these factors.
pub fn divisors(factors: &[(Integer, u32)]) -> Vec<Integer> {
    let mut divisors = vec![Integer::from(1)];
    for (p, exponent) in factors {
        for index in 0..divisors.len() * *exponent as usize {
            divisors.push(divisors[index].clone() * p);
        }
    }
    divisors
}

/// Of a composite number.
fn proper_divisor(n: &Integer) -> Option<Integer> {
    if n.is_perfect_power() {
        let mut roots = (2..).map(|power| n.clone().root_rem(Integer::new(), power));
        return roots.find(|(_, rest)| *rest == 0).map(|(root, _)| root);
    }
    (1..).map_while(|shift| rho(n, shift)).find(|divisor| divisor != n)
}

/// A divisor above 1, from a cycle of x ↦ x² + shift modulo it, which is found in Brent's way.
fn rho(n: &Integer, shift: u32) -> Option<Integer> {
    let (mut x, mut anchor, mut product) = (Integer::from(2), Integer::from(2), Integer::from(1));
    for step in 1..MOST_STEPS {
        x.square_mut();
        x += shift;
        x %= n;
        product *= Integer::from(&x - &anchor);
        product %= n;
        if step.is_multiple_of(STEPS_PER_GCD) || step.is_power_of_two() {
            let divisor = Integer::from(product.gcd_ref(n));
            if divisor != 1 {
                return Some(divisor);
            }
        }
        if step.is_power_of_two() {
            anchor.clone_from(&x);
        }
    }
    None
}

#[test]
fn factors_are_those_of_trial_division() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..300 {
        let n: u64 = (0..random.u32(0..4)).map(|_| random.u64(1..40_000)).product();
        let naive = crate::arith::integers::factorise(n);
        let naive: Vec<_> = naive.into_iter().map(|(p, e)| (Integer::from(p), e)).collect();
        assert_eq!(prime_factors(&n.into()).unwrap(), naive);
    }
    let [p, q] = [999_999_937, 1_000_000_007].map(Integer::from);
    let n = p.clone() * &q * &q;
    assert_eq!(prime_factors(&n).unwrap(), [(p, 1), (q, 2)]);
}

#[test]
fn divisors_are_those_that_divide() {
    for n in 1..400 {
        let mut found = divisors(&prime_factors(&n.into()).unwrap());
        found.sort();
        assert_eq!(found, Vec::from_iter((1..=n).filter(|d| n % d == 0)));
    }
}
