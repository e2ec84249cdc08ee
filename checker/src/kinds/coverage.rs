//! `coverage`: `theta` certificates that cover a range once.

use super::class::Class;
use super::theta::{Ranges, Segment, Theta, check_cover, read_range};
use crate::arith::integer::wide;
use crate::arith::sieve::SIEVE_LIMIT;
use crate::claim::{Claim, Kind, Link, Reference, Store};
use crate::claimed::Claimed;
use crate::fault::Result;
use crate::format::fields::{Fields, array, list};
use crate::format::values::int;
use std::sync::OnceLock;

/// A table counts θ and ψ in units of 1/W.
pub const W: u64 = 1_000_000_000;

pub struct Coverage {
    pub from: u64,
    pub to: u64,
    primes: Claimed<[i128; 7]>,
    parts: Vec<Link<Theta>>,
    outline: OnceLock<Result<Outline>>,
}

/// Each part's `to` and ranges, and the number of segments.
type Outline = (Vec<(u64, Ranges)>, usize);

/// What a table says of one class in one segment (a, b], in units of 1/W. The limits on fields
/// and files keep every entry below 10^37, true or not.
pub struct Row {
    pub a: u64,
    pub b: u64,
    /// θ⁻(a).
    pub theta_low: i128,
    /// θ⁺(a).
    pub theta_high: i128,
    /// ψ⁺(a).
    pub psi_high: i128,
    /// W·low.
    pub low: i128,
    /// W·high.
    pub high: i128,
    /// (power_log_sum + powers)·W/S.
    pub powers: i128,
}

impl Coverage {
    fn thetas<'a>(&self, store: &Store<'a>) -> Result<Vec<&'a Theta>> {
        self.parts.iter().map(|part| store.get(part)).collect()
    }

    fn segments<'a>(&self, store: &Store<'a>) -> Result<Vec<&'a Segment>> {
        Ok(self.thetas(store)?.into_iter().flat_map(|part| &part.segments).collect())
    }

    /// Found once, since any number of certificates may ask for it.
    fn outline(&self, store: &Store) -> Result<&Outline> {
        let outline = self.outline.get_or_init(|| {
            let parts = self.thetas(store)?;
            let count = parts.iter().map(|part| part.segments.len()).sum();
            Ok((parts.iter().map(|part| (part.to, part.ranges.clone())).collect(), count))
        });
        outline.as_ref().map_err(Clone::clone)
    }

    /// The range of the segment that starts at a, if there is one.
    pub fn segment_from(&self, a: u64, store: &Store) -> Result<Option<(u64, u64)>> {
        let parts = &self.outline(store)?.0;
        let part = parts.get(parts.partition_point(|&(to, _)| to <= a));
        let Some((_, ranges)) = part else { return Ok(None) };
        Ok(ranges.binary_search_by_key(&a, |range| range.0).ok().map(|i| ranges[i]))
    }

    /// Roughly the nanoseconds to make a table and go through it once.
    pub fn table_work(&self, store: &Store) -> Result<u128> {
        Ok(1000 * u128::from(wide(self.outline(store)?.1)))
    }

    /// The rows for a class. They speak of θ and ψ only if `from` is 0, which the caller tests.
    pub fn table(&self, class: Class, store: &Store) -> Result<Vec<Row>> {
        let (mut theta_low, mut theta_high, mut psi_high) = (0, 0, 0);
        let mut rows = Vec::new();
        for s in self.segments(store)? {
            let of = |claimed: &Claimed<[i128; 7]>| *class.of(&claimed.0);
            let unit = i128::from(W / s.scale);
            let (low, high) = (of(&s.low) * i128::from(W), of(&s.high) * i128::from(W));
            let powers = (of(&s.power_log_sum) + of(&s.powers)) * unit;
            rows.push(Row {
                a: s.from,
                b: s.to,
                theta_low,
                theta_high,
                psi_high,
                low,
                high,
                powers,
            });
            theta_low += of(&s.log_sum) * unit;
            theta_high += (of(&s.log_sum) + of(&s.primes)) * unit;
            psi_high += (of(&s.log_sum) + of(&s.primes)) * unit + powers;
        }
        Ok(rows)
    }
}

impl Kind for Coverage {
    const NAME: &'static str = "coverage";

    fn read(f: &mut Fields) -> Result<Coverage> {
        let (from, to) = read_range(f, SIEVE_LIMIT)?;
        let primes = f.claimed("primes", array(int(0..)))?;
        let parts = f.get("parts", list(Link::read))?;
        Ok(Coverage { from, to, primes, parts, outline: OnceLock::new() })
    }
}

impl Claim for Coverage {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        self.parts.iter().map(Link::reference).collect()
    }

    fn structure(&self, store: &Store) -> Result {
        let ranges: Vec<_> = self.thetas(store)?.iter().map(|part| (part.from, part.to)).collect();
        check_cover("COVERAGE-1", "parts", (self.from, self.to), &ranges)
    }

    fn work(&self, _: usize, store: &Store) -> Result<u128> {
        Ok(self.table_work(store)? / 10)
    }

    fn check(&self, _: usize, store: &Store) -> Result {
        let segments = self.segments(store)?;
        let sums = Class::ALL.map(|class| segments.iter().map(|s| class.of(&s.primes.0)).sum());
        self.primes.confirm("COVERAGE-2", "`primes`", &sums)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let counts = Class::ALL.map(|class| format!("{} in ({class})", class.of(&self.primes.0)));
        let (from, to, counts) = (self.from, self.to, counts.join(", "));
        Ok(format!("({from}, {to}] is covered once; its primes by class (k,l) number {counts}"))
    }
}
