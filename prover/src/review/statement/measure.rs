//! Irrationality measures: of one number, of all pairs at once, and the search for the pairs.

use super::{Proposition, Scope, two_values};
use crate::arith::decimal::Decimal;
use crate::arith::surd::Surd;
use crate::data::measure::Measure;
use crate::data::profile::key_of_number;
use crate::data::search::Search;
use crate::data::uniform::Uniform;
use crate::prose::phrases::{distance, for_all_fractions, measure};
use crate::prose::symbols::{A, B, KAPPA, N, Q, letter};
use crate::prose::{Formula, Sentence, sentence};
use std::collections::BTreeMap;

/// |α − p/q| > c/|q|^(κ+1).
#[derive(Debug, PartialEq)]
pub struct LowerBound<'a> {
    number: &'a Surd,
    kappa: &'a Decimal,
    c: &'a Decimal,
}

impl<'a> From<&'a Measure> for LowerBound<'a> {
    fn from(it: &'a Measure) -> Self {
        Self { number: &it.number, kappa: &it.kappa, c: &it.c }
    }
}

impl LowerBound<'_> {
    pub fn title(&self) -> String {
        match self.number.radicand.value().to_string() {
            n if self.number.is_cube_root() && n.parse::<u32>().is_ok() => {
                format!("An irrationality measure for ∛{n}")
            }
            _ => "An irrationality measure".into(),
        }
    }
}

impl Proposition for LowerBound<'_> {
    fn sentence(&self) -> Sentence {
        sentence![measure(self.number, self.c, &self.kappa.plus_one()), " ", for_all_fractions()]
    }

    fn scope(&self) -> Scope {
        Scope::new("measures", key_of_number(self.number), 0, 0)
    }

    /// |q| ≥ 1, so a smaller exponent can only help. It does not make up for a smaller c.
    fn implies(&self, other: &Self) -> bool {
        self.number == other.number && self.kappa <= other.kappa && self.c >= other.c
    }
}

/// The paper's Theorem 2.1 at one rate.
#[derive(Debug, PartialEq)]
pub struct AllPairs<'a> {
    rate: &'a Decimal,
    exponent: &'a Decimal,
}

impl<'a> From<&'a Uniform> for AllPairs<'a> {
    fn from(it: &'a Uniform) -> Self {
        Self { rate: &it.rate, exponent: &it.exponent }
    }
}

impl Proposition for AllPairs<'_> {
    fn sentence(&self) -> Sentence {
        let constant = Formula::of(10).pow(Formula::of(self.exponent) * (KAPPA + 1));
        let bound = Formula::of(1) / (constant * A * Q.abs().pow(KAPPA + 1));
        sentence![
            sentence![distance((A / B).cbrt()).above(bound), " ", for_all_fractions()],
            sentence![", and all integers ", A.above(B).above(0), " with ", letter('E').above(1)],
            sentence![", where ", letter('E'), " and ", KAPPA, " are taken at the rate "],
            Formula::of(self.rate)
        ]
    }

    fn implies(&self, other: &Self) -> bool {
        self.rate == other.rate && self.exponent <= other.exponent
    }
}

impl Proposition for Search {
    fn sentence(&self) -> Sentence {
        sentence![
            sentence!["at the rate ", Formula::of(&self.rate), ", the convergents with "],
            sentence![Q.below(Formula::of(10).pow(self.digits)), " give ", KAPPA.below(2)],
            format!(" for just the {} listed cube-free ", self.rows.len()),
            sentence![N.at_most(self.to), ", each with its best pair"]
        ]
    }

    fn implies(&self, other: &Self) -> bool {
        (&self.rate, self.digits) == (&other.rate, other.digits)
            && self.to >= other.to
            && self.rows.iter().filter(|row| row.n <= other.to).eq(&other.rows)
    }

    fn conflict(&self, other: &Self) -> Option<Sentence> {
        if (&self.rate, self.digits) != (&other.rate, other.digits) {
            return None;
        }
        let [ours, theirs]: [BTreeMap<_, _>; 2] =
            [self, other].map(|it| it.rows.iter().map(|row| (row.n, (&row.a, &row.b))).collect());
        let in_both_ranges =
            ours.keys().chain(theirs.keys()).filter(|&&n| n <= self.to.min(other.to));
        let n = in_both_ranges.filter(|n| ours.get(n) != theirs.get(n)).min()?;
        let [x, y] = [&ours, &theirs].map(|rows| match rows.get(n) {
            Some(&(a, b)) => sentence![Formula::pair(a, b)],
            None => sentence!["none"],
        });
        Some(sentence!["the best pair for ", N.equals(*n), " is ", two_values(x, y)])
    }
}
