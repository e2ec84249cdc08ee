//! The classes of exponents, and the primes that close them (Lemma 20).

use crate::algebra::divisors::is_prime;
use crate::algebra::matrix3::{Matrix, Vector};
use crate::kernel::{Fields, Result, gcd, index, int, require};
use std::collections::BTreeMap;

/// Ordered by (period, p).
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Prime {
    pub period: u64,
    pub p: i64,
}

/// Residues of either sign, modulo at most 30000². Three products of two fit in 63 bits.
type Residues = [i64; 3];

fn residues(v: &Vector, modulus: i64) -> Residues {
    v.each_ref().map(|entry| entry % modulus)
}

fn dot(row: Residues, v: Residues) -> i64 {
    row[0] * v[0] + row[1] * v[1] + row[2] * v[2]
}

impl Prime {
    pub fn read(f: &mut Fields) -> Result<Prime> {
        Ok(Prime { p: f.get("p", int(2..=30_000))?, period: f.get("period", int(1..=1_000_000))? })
    }

    /// The least common multiple of the period and a modulus.
    pub fn refine(self, modulus: u64) -> u64 {
        modulus / gcd(modulus, self.period) * self.period
    }

    /// SKOLEM-8.
    pub fn check_prime(self) -> Result {
        let is_odd_prime = self.p > 2 && is_prime(self.p.unsigned_abs());
        require("SKOLEM-8", is_odd_prime, || format!("{} is not an odd prime", self.p))
    }

    /// SKOLEM-9. Returns the row ℓ·U^k mod p², for k from 0 to the period.
    pub fn rows(self, unit: &Matrix, functional: &Vector) -> Result<Vec<Residues>> {
        let Prime { p, period } = self;
        let unit = unit.0.each_ref().map(|column| residues(column, p * p));
        let next = |row: Residues| unit.map(|column| dot(row, column) % (p * p));
        let mut power = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
        let mut rows = vec![residues(functional, p * p)];
        for k in 1..=period {
            power = power.map(next);
            rows.push(next(rows[rows.len() - 1]));
            let [[a, b, c], [d, e, f], [g, h, i]] = power;
            let scalar = [b, c, d, f, g, h, e - a, i - a].iter().all(|n| n % p == 0);
            let verb = if scalar { "is already" } else { "is not" };
            require("SKOLEM-9", scalar == (k == period), || format!("U^{k} {verb} c*I mod {p}"))?;
        }
        Ok(rows)
    }
}

/// What closes classes.
#[derive(Default)]
pub struct Classes {
    /// Each prime with its [`Prime::rows`].
    pub primes: Vec<(Prime, Vec<Residues>)>,
    /// For each μ, the zeros that belong to it, with their exponents.
    pub zeros: BTreeMap<Vector, Vec<(Vector, i64)>>,
}

impl Classes {
    /// A k for which the class (μ, k) is not closed, if there is one.
    pub fn first_open(&self, mu: &Vector) -> Option<u64> {
        // The k below `modulus` that no prime so far has closed for having no zero.
        let mut open = vec![0];
        let mut modulus = 1;
        for (prime @ Prime { p, period }, rows) in &self.primes {
            let mu = residues(mu, *p);
            let finer = prime.refine(modulus);
            let lifts = open.iter().flat_map(|&k| (k..finer).step_by(index(modulus)));
            open = lifts.filter(|k| dot(rows[index(k % period)], mu) % p == 0).collect();
            modulus = finer;
            if open.is_empty() {
                return None;
            }
        }
        let zeros = self.zeros.get(mu).map_or(&[][..], Vec::as_slice);
        open.into_iter().find(|&k| !zeros.iter().any(|zero| self.isolates(zero, k)))
    }

    /// Whether a prime shows that this is the only zero of its orbit in the class of k.
    fn isolates(&self, (zero, exponent): &(Vector, i64), k: u64) -> bool {
        self.primes.iter().any(|&(Prime { p, period }, ref rows)| {
            (exponent - k.cast_signed()) % period.cast_signed() == 0
                && dot(rows[index(period)], residues(zero, p * p)) % (p * p) != 0
        })
    }
}
