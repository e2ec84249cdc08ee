//! `theta`: prime counts, sums of logarithms and drift, segment by segment.

use super::class::{Class, PAIRS};
use crate::arith::log::floor_log;
use crate::arith::sieve::{SIEVE_LIMIT, Sieve, WINDOW, cut};
use crate::arith::tally::Tallier;
use crate::claim::{Assumption, Claim, Kind, Store, lemmas};
use crate::claimed::Claimed;
use crate::fault::{Result, decided, record, require};
use crate::format::fields::{Fields, array, list, object, such_that};
use crate::format::values::{big, int};
use std::sync::Arc;

/// The `from` and `to` of each segment. All coverages of a part share one copy.
pub type Ranges = Arc<[(u64, u64)]>;

pub struct Theta {
    pub from: u64,
    pub to: u64,
    pub segments: Vec<Segment>,
    pub ranges: Ranges,
}

/// The range (from, to], with an entry for each class in each list.
pub struct Segment {
    pub from: u64,
    pub to: u64,
    pub scale: u64,
    pub primes: Claimed<[i128; 7]>,
    pub log_sum: Claimed<[i128; 7]>,
    pub powers: Claimed<[i128; 7]>,
    pub power_log_sum: Claimed<[i128; 7]>,
    pub low: Claimed<[i128; 7]>,
    pub high: Claimed<[i128; 7]>,
}

/// Reads `from` and `to`, with 0 ≤ from < to ≤ 10^14 and to − from ≤ `width`.
pub fn read_range(f: &mut Fields, width: u64) -> Result<(u64, u64)> {
    let from = f.get("from", int(0..=SIEVE_LIMIT - 1))?;
    Ok((from, f.get("to", int(from + 1..=SIEVE_LIMIT.min(from + width)))?))
}

/// Requires the ranges (a, b] of a list to cover (from, to] once, in order.
pub fn check_cover(
    label: &'static str,
    list: &str,
    (from, to): (u64, u64),
    ranges: &[(u64, u64)],
) -> Result {
    let mut end = from;
    for (i, &(a, b)) in ranges.iter().enumerate() {
        record(list, i, || {
            require(label, a <= end, || format!("there is a gap: ({end}, {a}] is not covered"))?;
            require(label, a >= end, || {
                format!("there is an overlap: ({a}, {end}] lies before its place")
            })
        })?;
        end = b;
    }
    require(label, end >= to, || format!("there is a gap: ({end}, {to}] is not covered"))?;
    require(label, end <= to, || format!("there is an overlap: ({to}, {end}] lies past `to`"))
}

/// Roughly the nanoseconds to sieve (a, b] and to sum ⌊scale·ln p⌋ over it.
pub fn sieve_work(a: u64, b: u64, scale: u64) -> u128 {
    let (width, logs) =
        (u128::from(b - a), u128::from(scale) * u128::from(b - a) / u128::from(a + 1));
    width * u128::from(b.max(2).ilog2()) / 80
        + 60 * logs.min(width / 16)
        + 5 * u128::from(b.isqrt())
}

impl Kind for Theta {
    const NAME: &'static str = "theta";

    fn read(f: &mut Fields) -> Result<Theta> {
        let (from, to) = read_range(f, SIEVE_LIMIT)?;
        let classes = array(array(int(0..)));
        f.get(
            "classes",
            such_that(classes, "the seven classes in order", |pairs| *pairs == PAIRS),
        )?;
        let segments = f.get("segments", list(object(Segment::read)))?;
        let ranges = segments.iter().map(|s| (s.from, s.to)).collect();
        Ok(Theta { from, to, segments, ranges })
    }
}

impl Claim for Theta {
    fn structure(&self, _: &Store) -> Result {
        check_cover("THETA-1", "segments", (self.from, self.to), &self.ranges)
    }

    fn parts(&self) -> usize {
        self.segments.len()
    }

    fn work(&self, part: usize, _: &Store) -> Result<u128> {
        let s = &self.segments[part];
        Ok(sieve_work(s.from, s.to, s.scale) + 100 * u128::from((s.to - s.from) / s.cell_width()))
    }

    fn check(&self, part: usize, _: &Store) -> Result {
        record("segments", part, || self.segments[part].check())
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let primes: i128 = self.segments.iter().map(|s| s.primes.0[0]).sum();
        let scales = std::collections::BTreeSet::from_iter(self.segments.iter().map(|s| s.scale));
        Ok(format!(
            "({}, {}] holds {primes} primes; its counts, log sums and drift bounds for theta and \
             psi in 7 classes are as listed (segments: {}; scales: {scales:?})",
            self.from,
            self.to,
            self.segments.len()
        ))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([1])
    }
}

/// What the sieve finds for one class. `low` and `high` are in units of 1/(φ·S).
#[derive(Clone, Copy)]
struct Found {
    primes: i128,
    log_sum: i128,
    low: i128,
    high: i128,
}

impl Segment {
    fn read(f: &mut Fields) -> Result<Segment> {
        let (from, to) = read_range(f, 10_000_000_000)?;
        let is_power = |scale: &u64| 10u64.pow(scale.ilog10()) == *scale;
        let sums = || array(big(0..=10i128.pow(21) - 1));
        Ok(Segment {
            from,
            to,
            scale: f.get("scale", such_that(int(1..=1_000_000_000), "a power of ten", is_power))?,
            primes: f.claimed("primes", array(int(0..)))?,
            log_sum: f.claimed("log_sum", sums())?,
            powers: f.claimed("powers", array(int(0..)))?,
            power_log_sum: f.claimed("power_log_sum", sums())?,
            low: f.claimed("low", array(int(..)))?,
            high: f.claimed("high", array(int(..)))?,
        })
    }

    fn cell_width(&self) -> u64 {
        1 + self.to.isqrt() / 32
    }

    fn check(&self) -> Result {
        let sieve = decided("THETA-2", Sieve::reaching(self.to))?;
        let found = decided("THETA-3", self.sieve(sieve))?;
        let powers = decided("THETA-5", self.higher_powers(sieve))?;
        let unit = |class: Class| class.phi() * i128::from(self.scale);
        let confirm =
            |label, name, claimed: &Claimed<[i128; 7]>, computed: &dyn Fn(Class) -> i128| {
                Class::ALL.into_iter().try_for_each(|class| {
                    let name =
                        format_args!("`{name}` of class ({class}) in ({}, {}]", self.from, self.to);
                    Claimed(*class.of(&claimed.0)).confirm(label, name, &computed(class))
                })
            };
        confirm("THETA-2", "primes", &self.primes, &|c| c.of(&found).primes)?;
        confirm("THETA-3", "log_sum", &self.log_sum, &|c| c.of(&found).log_sum)?;
        confirm("THETA-4", "powers", &self.powers, &|c| c.of(&powers).0)?;
        confirm("THETA-5", "power_log_sum", &self.power_log_sum, &|c| c.of(&powers).1)?;
        confirm("THETA-6", "low", &self.low, &|c| c.of(&found).low.div_euclid(unit(c)))?;
        confirm("THETA-7", "high", &self.high, &|c| -(-c.of(&found).high).div_euclid(unit(c)))
    }

    /// Goes through the cells (u, v], a whole number of them to each window.
    fn sieve(&self, sieve: &Sieve) -> Option<[Found; 7]> {
        let mut found = [Found { primes: 0, log_sum: 0, low: i128::MAX, high: i128::MIN }; 7];
        let (mut tallier, width) = (Tallier::new(self.scale), self.cell_width());
        let line = |y: u64| i128::from(self.scale) * i128::from(y - self.from);
        for (start, end) in cut(self.from, self.to, WINDOW / width * width) {
            let window = sieve.window(start, end)?;
            for (u, v) in cut(start, end, width) {
                let tally = tallier.tally(&window, u, v)?;
                for (class, f) in Class::ALL.into_iter().zip(&mut found) {
                    f.low = f.low.min(class.phi() * f.log_sum - line(v));
                    f.primes += class.share(&tally.count);
                    f.log_sum += class.share(&tally.logs);
                    f.high = f.high.max(class.phi() * (f.log_sum + f.primes) - line(u));
                }
            }
        }
        Some(found)
    }

    /// For each class, the number of its powers p^i with i ≥ 2, and Σ ⌊S·ln p⌋ over them.
    fn higher_powers(&self, sieve: &Sieve) -> Option<[(i128, i128); 7]> {
        let mut totals = [(0, 0); 7];
        for (power, p) in sieve.powers(self.from, self.to)? {
            let log = i128::from(floor_log(self.scale, p)?);
            for (class, total) in Class::ALL.into_iter().zip(&mut totals) {
                if class.contains(power) {
                    *total = (total.0 + 1, total.1 + log);
                }
            }
        }
        Some(totals)
    }
}
