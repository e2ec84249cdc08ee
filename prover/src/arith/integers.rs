//! Elementary functions of machine integers.

pub fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The primes that divide `n`, ascending, each with its exponent. By trial division.
pub fn factorise(mut n: u64) -> Vec<(u64, u32)> {
    let mut factors = Vec::new();
    let mut p = 2;
    while n > 1 {
        if p * p > n {
            p = n;
        }
        let exponent = valuation(n, p);
        if exponent > 0 {
            factors.push((p, exponent));
            n /= p.pow(exponent);
        }
        p += 1;
    }
    factors
}

/// The exponent of `p` in `n > 0`.
pub fn valuation(mut n: u64, p: u64) -> u32 {
    let mut exponent = 0;
    while n.is_multiple_of(p) {
        n /= p;
        exponent += 1;
    }
    exponent
}

/// The exponent of 3 in `n!`, by Legendre's formula.
pub fn threes_in_factorial(mut n: u64) -> u64 {
    let mut exponent = 0;
    while n > 0 {
        n /= 3;
        exponent += n;
    }
    exponent
}

pub fn totient(n: u64) -> u64 {
    factorise(n).iter().fold(n, |phi, (p, _)| phi / p * (p - 1))
}

pub fn is_cube_free(n: u64) -> bool {
    factorise(n).iter().all(|&(_, exponent)| exponent < 3)
}

/// The least of 1, 2, 5, 10, 20, 50, … that is above `n`.
pub fn next_round(n: u128) -> u128 {
    let unit = 10u128.pow(n.max(1).ilog10());
    match n / unit {
        0 => 1,
        1 => 2 * unit,
        2..5 => 5 * unit,
        _ => 10 * unit,
    }
}

/// `n` rounded up to so many significant digits.
pub fn round_up(n: u64, significant: u32) -> u64 {
    n.next_multiple_of(10u64.pow((n.max(1).ilog10() + 1).saturating_sub(significant)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn totients_count_the_coprime_residues() {
        for n in 1..200 {
            assert_eq!(totient(n), (1..=n).filter(|&k| gcd(k, n) == 1).count() as u64);
        }
    }

    #[test]
    fn round_numbers() {
        assert_eq!([0, 1, 2, 4, 5, 10, 99].map(next_round), [1, 2, 5, 5, 10, 20, 100]);
        assert_eq!(
            [round_up(437_001, 1), round_up(500, 1), round_up(1201, 2)],
            [500_000, 500, 1300]
        );
    }
}
