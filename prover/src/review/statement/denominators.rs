//! Exact claims on the denominators D_r and the numerators N_r.

use super::{Proposition, Scope, disjoint, matched, two_values, within};
use crate::arith::decimal::Decimal;
use crate::data::denominators::Denominators;
use crate::data::minimum::Minimum;
use crate::data::numerators::Numerators;
use crate::data::profile::key;
use crate::format::Range;
use crate::prose::phrases::scaled_square;
use crate::prose::symbols::{D, R, letter};
use crate::prose::{Formula, Sentence, sentence};
use rug::Integer;

/// Whether two lists have one product. Multiplying by halves keeps that quick for a long list.
fn multiply_alike(x: &[u64], y: &[u64]) -> bool {
    fn product(all: &[u64]) -> Integer {
        match all.split_at(all.len() / 2) {
            ([], rest) => rest.iter().product(),
            (left, right) => product(left) * product(right),
        }
    }
    x == y || product(x) == product(y)
}

impl Proposition for Denominators {
    fn sentence(&self) -> Sentence {
        sentence![
            letter('D').at(Formula::of(self.m).comma(self.n).comma(R)),
            if self.exact { " equals" } else { " divides" },
            " the listed product for ",
            R.ranging(self.from, Some(self.to))
        ]
    }

    fn scope(&self) -> Scope {
        Scope::new("denominators", key![self.m, self.n], self.from, self.to)
    }

    fn implies(&self, other: &Self) -> bool {
        (self.m, self.n) == (other.m, other.n)
            && self.exact >= other.exact
            && self.from <= other.from
            && other.to <= self.to
            && self
                .rows
                .iter()
                .filter(|row| (other.from..=other.to).contains(&row.r))
                .eq(&other.rows)
    }

    /// A row is claimed to be Δ(m,n,r), whether or not it is exact.
    fn conflict(&self, other: &Self) -> Option<Sentence> {
        let mut both = ((self.m, self.n) == (other.m, other.n))
            .then(|| matched(&self.rows, &other.rows, |row| row.r))?;
        let (x, y) = both.find(|(x, y)| !multiply_alike(&x.primes, &y.primes))?;
        Some(sentence![
            "the product for ",
            R.equals(x.r),
            " is ",
            two_values(x.to_string(), y.to_string())
        ])
    }
}

impl Proposition for Numerators {
    fn sentence(&self) -> Sentence {
        sentence![
            letter('N').index(R),
            " is the listed power of 3 for ",
            D.equals(Formula::of(3) / 2),
            " and ",
            R.ranging(1, Some(self.to))
        ]
    }

    fn implies(&self, other: &Self) -> bool {
        (self.m, self.n) == (other.m, other.n)
            && self.to >= other.to
            && self.rows.iter().filter(|row| row.r <= other.to).eq(&other.rows)
    }

    fn conflict(&self, other: &Self) -> Option<Sentence> {
        let mut both = ((self.m, self.n) == (other.m, other.n))
            .then(|| matched(&self.rows, &other.rows, |row| row.r))?;
        let (x, y) = both.find(|(x, y)| x.exponent != y.exponent)?;
        let [ours, theirs] = [x, y].map(|row| Formula::of(3).pow(row.exponent));
        Some(sentence![letter('N').index(x.r), " is ", two_values(ours, theirs)])
    }
}

/// Where f·D_r²/(r^(1/6)·4^r) is least, and its value there.
#[derive(Debug, PartialEq)]
pub struct LeastValue<'a> {
    factor: &'a Decimal,
    at: u64,
    value: &'a Range,
}

impl<'a> From<&'a Minimum> for LeastValue<'a> {
    fn from(it: &'a Minimum) -> Self {
        Self { factor: &it.factor, at: it.at, value: &it.value }
    }
}

impl Proposition for LeastValue<'_> {
    fn sentence(&self) -> Sentence {
        sentence![
            sentence!["over all ", R.at_least(1), ", ", scaled_square(self.factor)],
            sentence![" is least at ", R.equals(self.at), " alone, where it lies in "],
            Formula::of(self.value)
        ]
    }

    fn implies(&self, other: &Self) -> bool {
        (self.factor, self.at) == (other.factor, other.at) && within(self.value, other.value)
    }

    /// The factor scales the value, and does not move the place.
    fn conflict(&self, other: &Self) -> Option<Sentence> {
        if self.at != other.at {
            let places = two_values(R.equals(self.at), R.equals(other.at));
            return Some(sentence!["the minimum is at ", places]);
        }
        (self.factor == other.factor && disjoint(self.value, other.value)).then(|| {
            let ranges = two_values(Formula::of(self.value), Formula::of(other.value));
            sentence!["the minimum lies in ", ranges]
        })
    }
}
