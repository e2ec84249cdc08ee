//! Claims on the partial quotients of a number.

use super::{Proposition, Scope, has_run, matched, tiles, two_values};
use crate::arith::surd::Surd;
use crate::data::algebraic::Algebraic;
use crate::data::fraction::{Block, Fraction, Largest};
use crate::data::profile::key_of_list;
use crate::prose::symbols::{A, Q, X};
use crate::prose::{Formula, Sentence, sentence};
use rug::Integer;
use rug::ops::Pow;

/// A real root of a polynomial, by its place from the left.
#[derive(Debug, PartialEq)]
struct Root {
    /// From the highest power down, and divided by their content.
    coefficients: Vec<Integer>,
    place: u64,
}

impl Root {
    fn new(coefficients: Vec<Integer>, place: u64) -> Self {
        let content = super::content(&coefficients);
        Self { coefficients: coefficients.into_iter().map(|it| it / &content).collect(), place }
    }

    /// (s·∛(n/m) + t)/(u·∛(n/m) + v) is the one real root of m·(vx − t)³ + n·(ux − s)³.
    fn of_surd(number: &Surd) -> Self {
        let ([s, t, u, v], radicand) = (number.map.entries(), number.radicand.value());
        let coefficient = |(i, binomial): (u32, i32)| {
            let of_cube = |lead: &Integer, tail: &Integer| {
                lead.clone().pow(3 - i) * tail.clone().pow(i) * binomial
            };
            of_cube(v, t) * radicand.denom() + of_cube(u, s) * radicand.numer()
        };
        Self::new((0..).zip([1, -3, 3, -1]).map(coefficient).collect(), 1)
    }
}

#[derive(Debug, PartialEq)]
pub struct Quotients<'a> {
    number: Root,
    /// The number as its certificate gives it.
    name: Sentence,
    terms: u64,
    largest: &'a Largest,
    blocks: &'a [Block],
}

impl<'a> From<&'a Fraction> for Quotients<'a> {
    fn from(it: &'a Fraction) -> Self {
        let (number, name) = (Root::of_surd(&it.number), Formula::of(&it.number).into());
        Self { number, name, terms: it.terms, largest: &it.largest, blocks: &it.blocks }
    }
}

impl<'a> From<&'a Algebraic> for Quotients<'a> {
    fn from(it: &'a Algebraic) -> Self {
        let coefficients: Vec<_> = it.polynomial.iter().map(|it| it.0.clone()).collect();
        let monomial =
            |degree: usize| (degree > 0).then(|| if degree == 1 { X } else { X.pow(degree) });
        let polynomial =
            Formula::sum(coefficients.iter().zip((0..coefficients.len()).rev().map(monomial)));
        let name =
            sentence![format!("distinct real root {} from the left of ", it.root), polynomial];
        let number = Root::new(coefficients, it.root);
        Self { number, name, terms: it.terms, largest: &it.largest, blocks: &it.blocks }
    }
}

fn quotient(largest: &Largest) -> Formula {
    A.index(largest.index).equals(&largest.value)
}

impl Quotients<'_> {
    /// Whether the statement is just the sum of its blocks.
    fn sums_up(&self) -> bool {
        let largest = self.blocks.iter().rev().map(|it| &it.largest).max_by_key(|it| &it.value);
        largest == Some(self.largest)
            && tiles(0, self.terms, self.blocks.iter().map(|it| (it.from.wrapping_sub(1), it.to)))
    }

    /// One of our quotients that `other` rules out, and the largest that it allows at that index.
    fn ruled_out_by<'b>(&'b self, other: &'b Self) -> Option<(&'b Largest, &'b Largest)> {
        let ours = self.blocks.iter().map(|it| &it.largest).chain([self.largest]);
        let ceilings = |named: &'b Largest| {
            let block = other.blocks.get(other.blocks.partition_point(|it| it.to < named.index));
            let block = block.filter(|it| (it.from..=it.to).contains(&named.index));
            let whole = (1..=other.terms).contains(&named.index).then_some(other.largest);
            block.map(|it| &it.largest).into_iter().chain(whole).map(move |it| (named, it))
        };
        // The largest is named at the first index where it occurs.
        ours.flat_map(ceilings).find(|(named, largest)| match named.index.cmp(&largest.index) {
            std::cmp::Ordering::Less => named.value >= largest.value,
            std::cmp::Ordering::Equal => named.value != largest.value,
            std::cmp::Ordering::Greater => named.value > largest.value,
        })
    }
}

impl Proposition for Quotients<'_> {
    fn sentence(&self) -> Sentence {
        let bits = self.blocks.last().map_or(0, |block| block.bits);
        sentence![
            format!("the largest of {} partial quotients of ", self.terms),
            sentence![self.name.clone(), " is ", quotient(self.largest)],
            sentence![", and ", Q.index(self.terms).at_least(Formula::of(2).pow(bits))]
        ]
    }

    fn scope(&self) -> Scope {
        Scope::new(
            "quotients",
            key_of_list(self.number.coefficients.iter()),
            self.number.place,
            self.number.place,
        )
    }

    fn implies(&self, other: &Self) -> bool {
        let serves = |x: &Block, y: &Block| {
            (x.from, x.to, &x.largest, &x.sha256) == (y.from, y.to, &y.largest, &y.sha256)
                && x.bits >= y.bits
        };
        self.number == other.number
            && self.sums_up()
            && other.sums_up()
            && has_run(self.blocks, other.blocks, serves)
    }

    fn conflict(&self, other: &Self) -> Option<Sentence> {
        if self.number != other.number {
            return None;
        }
        let reversed = || other.ruled_out_by(self).map(|(theirs, ours)| (ours, theirs));
        if let Some((ours, theirs)) = self.ruled_out_by(other).or_else(reversed) {
            let both = two_values(quotient(ours), quotient(theirs));
            return Some(sentence!["the largest quotient of a stretch is ", both]);
        }
        let mut both = matched(self.blocks, other.blocks, |it| it.from);
        let (block, _) = both.find(|(x, y)| x.to == y.to && x.sha256 != y.sha256)?;
        Some(sentence![A.index(block.from), " to ", A.index(block.to), " have different digests"])
    }
}
