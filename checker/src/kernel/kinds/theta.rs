//! `theta`: prime counts, sums of logarithms and drift, segment by segment.

use crate::kernel::{
    Assumption, Claim, Class, Fields, Kind, PAIRS, Result, SIEVE_LIMIT, Sieve, Store, Tallier, W,
    WINDOW, array, big, cover, cut, decided, div_down, div_up, each, equal, floor_log, int, lemmas,
    list, object, such_that,
};
use std::collections::BTreeSet;

const MAX_SEGMENT: u64 = 10_000_000_000;
const MAX_LOG_SUM: i128 = 10i128.pow(21) - 1;

pub struct Theta {
    pub from: u64,
    pub to: u64,
    pub segments: Vec<Segment>,
}

/// The range (from, to], with an entry for each class in each list.
pub struct Segment {
    pub from: u64,
    pub to: u64,
    pub scale: u64,
    pub sums: Sums,
}

#[derive(Default)]
pub struct Sums {
    pub primes: [i128; 7],
    pub log_sum: [i128; 7],
    pub powers: [i128; 7],
    pub power_log_sum: [i128; 7],
    pub low: [i128; 7],
    pub high: [i128; 7],
}

/// Reads `from` and `to`, with 0 ≤ from < to ≤ 10^14 and to − from ≤ `width`.
pub fn read_range(f: &mut Fields, width: u64) -> Result<(u64, u64)> {
    let from = f.get("from", int(0..=SIEVE_LIMIT - 1))?;
    let to = f.get("to", int(from + 1..=SIEVE_LIMIT.min(from + width)))?;
    Ok((from, to))
}

impl Kind for Theta {
    const NAME: &'static str = "theta";

    fn read(f: &mut Fields) -> Result<Theta> {
        let (from, to) = read_range(f, SIEVE_LIMIT)?;
        let pairs = array(array(int(0..)));
        f.get("classes", such_that(pairs, "the seven classes in order", |pairs| *pairs == PAIRS))?;
        let segments = f.get("segments", list(object(Segment::read)))?;
        Ok(Theta { from, to, segments })
    }
}

impl Claim for Theta {
    fn structure(&self, _: &Store) -> Result {
        let ranges: Vec<_> = self.segments.iter().map(|s| (s.from, s.to)).collect();
        cover("THETA-1", "segments", (self.from, self.to), &ranges)
    }

    fn check(&self, _: &Store) -> Result {
        each("segments", &self.segments, |_, segment| segment.check())
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Theta { from, to, segments } = self;
        let primes: i128 = segments.iter().map(|s| s.sums.primes[0]).sum();
        let scales = BTreeSet::from_iter(segments.iter().map(|s| s.scale.to_string()));
        let scales = Vec::from_iter(scales).join(" or ");
        let method = format!("segments: {}, S = {scales}", segments.len());
        let text = format!(
            "({from}, {to}] holds {primes} primes; in each segment (a,b] and class, the counts \
             and log sums are as listed; low <= theta(y) - theta(a) - (y-a)/phi <= high on [a,b]; \
             so for psi, with (power_log_sum + powers)/S added to high ({method})"
        );
        Ok(text)
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([1])
    }
}

impl Segment {
    fn read(f: &mut Fields) -> Result<Segment> {
        let (from, to) = read_range(f, MAX_SEGMENT)?;
        let is_power = |scale: &u64| 10u64.pow(scale.ilog10()) == *scale;
        let scale = f.get("scale", such_that(int(1..=W), "a power of ten", is_power))?;
        let sums = Sums {
            primes: f.get("primes", array(int(0..)))?,
            log_sum: f.get("log_sum", array(big(0..=MAX_LOG_SUM)))?,
            powers: f.get("powers", array(int(0..)))?,
            power_log_sum: f.get("power_log_sum", array(big(0..=MAX_LOG_SUM)))?,
            low: f.get("low", array(int(..)))?,
            high: f.get("high", array(int(..)))?,
        };
        Ok(Segment { from, to, scale, sums })
    }

    pub fn check(&self) -> Result {
        let Segment { from, to, sums: given, .. } = self;
        let found = decided("THETA-2", self.sieve())?;
        let confirm = |label, name: &str, given: [i128; 7], found: [i128; 7]| {
            Class::all().try_for_each(|class| {
                let name = format!("`{name}` of class ({class}) in ({from}, {to}]");
                equal(label, name, given[class.0], found[class.0])
            })
        };
        confirm("THETA-2", "primes", given.primes, found.primes)?;
        confirm("THETA-3", "log_sum", given.log_sum, found.log_sum)?;
        confirm("THETA-4", "powers", given.powers, found.powers)?;
        confirm("THETA-5", "power_log_sum", given.power_log_sum, found.power_log_sum)?;
        confirm("THETA-6", "low", given.low, found.low)?;
        confirm("THETA-7", "high", given.high, found.high)
    }

    /// The true sums. It goes through the cells (u, v], a whole number of them to each window.
    fn sieve(&self) -> Option<Sums> {
        let sieve = Sieve::reaching(self.to)?;
        let width = 1 + self.to.isqrt() / 32;
        let mut tallier = Tallier::new(self.scale);
        // Until the end, `low` and `high` are in units of 1/(φ·S), and so is `line`: (y − a)/φ.
        let mut sums = Sums { low: [i128::MAX; 7], high: [i128::MIN; 7], ..Sums::default() };
        let line = |y: u64| i128::from(self.scale) * i128::from(y - self.from);
        for (start, end) in cut(self.from, self.to, WINDOW / width * width) {
            let window = sieve.window(start, end)?;
            for (u, v) in cut(start, end, width) {
                let tally = tallier.tally(&window, u, v)?;
                for class in Class::all() {
                    let Class(i) = class;
                    sums.low[i] = sums.low[i].min(class.phi() * sums.log_sum[i] - line(v));
                    sums.primes[i] += i128::from(class.share(&tally.count));
                    sums.log_sum[i] += i128::from(class.share(&tally.logs));
                    let upper = sums.log_sum[i] + sums.primes[i];
                    sums.high[i] = sums.high[i].max(class.phi() * upper - line(u));
                }
            }
        }
        let powers = sieve.powers(self.from, self.to)?;
        for class in Class::all() {
            let Class(i) = class;
            sums.low[i] = div_down(sums.low[i], class.phi() * i128::from(self.scale));
            sums.high[i] = div_up(sums.high[i], class.phi() * i128::from(self.scale));
            for &(_, p) in powers.iter().filter(|&&(power, _)| class.contains(power)) {
                sums.powers[i] += 1;
                sums.power_log_sum[i] += i128::from(floor_log(self.scale, p)?);
            }
        }
        Some(sums)
    }
}
