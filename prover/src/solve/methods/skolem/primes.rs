//! The unit modulo small primes: their periods, and which to use.

use crate::arith::cubic::matrix::Matrix;
use crate::arith::factor::integers::primes_to;
use crate::arith::integers::factorise;
use crate::data::skolem::Prime;
use std::array::from_fn;

/// Each attempt takes the primes up to a bound whose period divides a number with many divisors.
const ATTEMPTS: [(u32, u32); 5] =
    [(120, 700), (720, 2000), (5040, 6000), (55_440, 15_000), (720_720, 30_000)];
/// These two keep the sum of the periods within the format's 10^6.
const MOST_PRIMES: usize = 64;
const LONGEST_PERIOD: u32 = 15_000;
/// For so few orbits, one prime up to the next bound often does alone.
const FEW_ORBITS: u64 = 4;
const LARGEST_LONE_PRIME: u32 = 200;

/// The columns of a matrix modulo a number below 2^30.
#[derive(Clone, Copy)]
pub struct Residues {
    pub columns: [[u32; 3]; 3],
    modulus: u32,
}

impl Residues {
    pub fn of(matrix: &Matrix, modulus: u32) -> Self {
        Self { columns: from_fn(|j| from_fn(|i| matrix.0[j][i].mod_u(modulus))), modulus }
    }

    pub fn identity(modulus: u32) -> Self {
        Self { columns: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], modulus }
    }

    /// The product with a vector whose coordinates are at most 10^15 in size.
    pub fn apply(&self, v: [i64; 3]) -> [u32; 3] {
        let modulus = i64::from(self.modulus);
        let v = v.map(|n| if n.abs() < modulus { n } else { n % modulus });
        from_fn(|i| {
            (0..3).map(|j| i64::from(self.columns[j][i]) * v[j]).sum::<i64>().rem_euclid(modulus)
                as u32
        })
    }

    pub fn times(&self, other: &Self) -> Self {
        Self { columns: other.columns.map(|column| self.apply(column.map(i64::from))), ..*self }
    }

    pub fn power(&self, exponent: u32) -> Self {
        (0..exponent.ilog2()).rev().fold(*self, |power, bit| {
            let square = power.times(&power);
            if exponent >> bit & 1 == 1 { square.times(self) } else { square }
        })
    }

    /// The product of a row of residues with the matrix.
    pub fn after(&self, row: [u32; 3]) -> [u32; 3] {
        let dot = |column: [u32; 3]| (0..3).map(|i| u64::from(row[i]) * u64::from(column[i])).sum();
        self.columns.map(dot).map(|sum: u64| (sum % u64::from(self.modulus)) as u32)
    }

    fn is_scalar(&self) -> bool {
        let scalar = self.columns[0][0];
        self.columns == [[scalar, 0, 0], [0, scalar, 0], [0, 0, scalar]]
    }
}

/// The period of the unit mod p, if it divides `multiple`.
fn period(unit: &Matrix, p: u32, multiple: u32) -> Option<u32> {
    let unit = Residues::of(unit, p);
    unit.power(multiple).is_scalar().then(|| {
        factorise(multiple.into()).into_iter().fold(multiple, |mut period, (factor, _)| {
            let factor = factor as u32;
            while period.is_multiple_of(factor) && unit.power(period / factor).is_scalar() {
                period /= factor;
            }
            period
        })
    })
}

/// The primes of an attempt, in the order of a certificate.
fn choose(unit: &Matrix, (multiple, bound): (u32, u32)) -> Vec<Prime> {
    let fitting = primes_to(bound).skip(1);
    let fitting = fitting.filter_map(|p| Some(Prime { p, period: period(unit, p, multiple)? }));
    let mut primes: Vec<_> = fitting.filter(|prime| prime.period <= LONGEST_PERIOD).collect();
    primes.sort_by_key(|prime| (prime.period, prime.p));
    primes.truncate(MOST_PRIMES);
    primes
}

/// Ever larger sets, from the first that is likely to close so many orbits.
pub fn in_sets(unit: &Matrix, orbits: f64) -> impl Iterator<Item = Vec<Prime>> {
    ATTEMPTS.into_iter().filter_map(move |attempt @ (multiple, _)| {
        let primes = choose(unit, attempt);
        // Each prime leaves about one class in p open.
        let classes = orbits * f64::from(multiple);
        let left_open = primes.iter().fold(classes, |open, prime| open / f64::from(prime.p));
        (left_open < 0.01).then_some(primes)
    })
}

/// No prime for no orbit, single primes for a few, and then sets.
pub fn fewest_first(unit: &Matrix, orbits: u64) -> impl Iterator<Item = Vec<Prime>> {
    // Where p splits or ramifies the period is at most about p, so that an orbit has about one class open.
    let alone = primes_to(if orbits <= FEW_ORBITS { LARGEST_LONE_PRIME } else { 0 }).skip(1);
    let alone = alone.filter_map(|p| Some(Prime { p, period: period(unit, p, p * (p - 1))? }));
    let alone = alone.filter(|prime| prime.period <= LARGEST_LONE_PRIME).map(|prime| vec![prime]);
    (orbits == 0).then(Vec::new).into_iter().chain(alone).chain(in_sets(unit, orbits as f64))
}

#[test]
fn periods_equal_those_found_power_by_power() {
    let unit = Matrix::of([[29, 12, 5], [70, 29, 12], [168, 70, 29]]);
    let (multiple, bound) = ATTEMPTS[1];
    let mut expected = Vec::new();
    for p in (3..bound).filter(|n| (2..*n).all(|divisor| n % divisor != 0)) {
        let unit = Residues::of(&unit, p);
        let powers = std::iter::successors(Some(unit), |power| Some(power.times(&unit)));
        let first = (1..=multiple).zip(powers).find(|(_, power)| power.is_scalar());
        expected.extend(first.filter(|(k, _)| multiple % k == 0).map(|(k, _)| (k, p)));
    }
    expected.sort();
    assert!(expected.len() > 5);
    let chosen = choose(&unit, ATTEMPTS[1]).into_iter().map(|prime| (prime.period, prime.p));
    assert_eq!(Vec::from_iter(chosen), expected);
}
