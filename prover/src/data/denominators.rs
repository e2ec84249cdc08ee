//! The least common denominator of ₂F₁(−r, −r−m/n; 1−m/n; z), factorised for each r (Lemma 3).

use super::profile::{Profile, Profiled, key, lemmas};
use super::{Claim, Fact};
use crate::arith::interval::Interval;
use rug::Integer;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Denominators {
    pub m: u64,
    pub n: u64,
    pub from: u64,
    pub to: u64,
    pub exact: bool,
    pub rows: Vec<Factorisation>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Factorisation {
    pub r: u64,
    /// Ascending, with multiplicity.
    pub primes: Vec<u64>,
}

impl Claim for Denominators {
    fn label(&self) -> String {
        format!("{}_{}-{}-{}", self.m, self.n, self.from, self.to)
    }

    fn facts(&self) -> Vec<Fact> {
        let Self { m, n, .. } = self;
        let fact = |row: &Factorisation| {
            Fact::new(format!("the factors of D({m},{n},{})", row.r), &row.primes)
        };
        self.rows.iter().map(fact).collect()
    }
}

impl Profiled for Denominators {
    fn profile(&self) -> Profile {
        let per_row = self.to as f64 * if self.exact { 50.0 } else { 1.0 };
        Profile {
            topic: key![self.n, self.m],
            case: key![self.from, self.to],
            assumes: lemmas((!self.exact).then_some(3)),
            nanoseconds: per_row * self.rows.len() as f64,
            ..Profile::default()
        }
    }
}

impl Factorisation {
    /// Each prime with its exponent.
    pub fn factors(&self) -> impl Iterator<Item = (u64, usize)> {
        self.primes.chunk_by(u64::eq).map(|run| (run[0], run.len()))
    }

    pub fn product(&self) -> Integer {
        self.primes.iter().product()
    }

    pub fn ln(&self) -> Interval {
        Interval::of(&self.product()).ln()
    }
}

impl std::fmt::Display for Factorisation {
    /// As `2^2 * 5 * 23 * 29`.
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let power = |(p, exponent)| {
            if exponent == 1 { format!("{p}") } else { format!("{p}^{exponent}") }
        };
        let powers: Vec<_> = self.factors().map(power).collect();
        f.pad(&if powers.is_empty() { "1".into() } else { powers.join(" * ") })
    }
}
