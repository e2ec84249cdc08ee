//! Divisors, by trial division.

/// The least prime factor of n ≥ 2, if none is below `from`.
fn least_factor(n: u64, from: u64) -> u64 {
    let mut odd = ((from | 1).max(3)..=n.isqrt()).step_by(2);
    if n.is_multiple_of(2) { 2 } else { odd.find(|&d| n.is_multiple_of(d)).unwrap_or(n) }
}

pub fn is_prime(n: u64) -> bool {
    n >= 2 && least_factor(n, 2) == n
}

/// The positive divisors of n ≥ 1.
fn divisors(mut n: u64) -> Vec<u64> {
    let mut divisors = vec![1];
    let mut p = 2;
    while n > 1 {
        p = least_factor(n, p);
        let mut multiples = divisors.clone();
        while n.is_multiple_of(p) {
            n /= p;
            multiples.iter_mut().for_each(|divisor| *divisor *= p);
            divisors.extend_from_slice(&multiples);
        }
    }
    divisors
}

/// Visits once each t ≥ 1 that divides an integer from `least` ≥ 1 to `most` ≥ `least`.
pub fn each_divisor(least: u64, most: u64, mut visit: impl FnMut(u64)) {
    if least == most {
        return divisors(most).into_iter().for_each(visit);
    }
    // In a product d·t one factor is at most √most. As d falls, the larger factors t rise.
    let root = most.isqrt();
    let mut next = root + 1;
    for d in (1..=root).rev().filter(|d| most % d <= most - least) {
        visit(d);
        (next.max(least.div_ceil(d))..=most / d).for_each(&mut visit);
        next = most / d + 1;
    }
}
