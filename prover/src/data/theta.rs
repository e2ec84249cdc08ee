//! Prime counts, logarithm sums and drift, segment by segment.

use super::profile::{Profile, Profiled, key, lemmas};
use super::{Claim, Fact};
use crate::format::Big;
use serde::{Deserialize, Serialize};

pub const DEFAULT_SCALE: u64 = 1_000_000;
/// The finest scale. Sums at mixed scales are kept in these units.
pub const FINEST_SCALE: u64 = 1_000_000_000;
pub const FIRST_SEGMENT_END: u64 = 100_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Theta {
    pub from: u64,
    pub to: u64,
    pub classes: [(u64, u64); 7],
    pub segments: Vec<Segment>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Segment {
    pub from: u64,
    pub to: u64,
    pub scale: u64,
    pub primes: [u64; 7],
    pub log_sum: [Big; 7],
    pub powers: [u64; 7],
    pub power_log_sum: [Big; 7],
    pub low: [i64; 7],
    pub high: [i64; 7],
}

impl Claim for Theta {
    fn label(&self) -> String {
        label(self.from, self.to, self.segments.first().map_or(DEFAULT_SCALE, |first| first.scale))
    }

    fn facts(&self) -> Vec<Fact> {
        let facts = |segment: &Segment| {
            let Segment { from, to, scale, primes, log_sum, powers, power_log_sum, low, high } =
                segment;
            [
                Fact::new(
                    format!("the counts of primes and powers in ({from}, {to}]"),
                    [primes, powers],
                ),
                Fact::new(
                    format!("the sums of logarithms in ({from}, {to}] at the scale {scale}"),
                    [log_sum, power_log_sum],
                ),
                Fact::new(format!("the drift in ({from}, {to}] at the scale {scale}"), [low, high]),
            ]
        };
        self.segments.iter().flat_map(facts).collect()
    }
}

impl Profiled for Theta {
    fn profile(&self) -> Profile {
        Profile {
            topic: key![self.from],
            case: key![self.to],
            assumes: lemmas([1]),
            nanoseconds: 0.5 * self.to.saturating_sub(self.from) as f64
                + 2e5 * self.segments.len() as f64,
            ..Profile::default()
        }
    }
}

pub(crate) fn label(from: u64, to: u64, scale: u64) -> String {
    match scale {
        DEFAULT_SCALE => format!("{}-{}", short(from.into()), short(to.into())),
        _ => format!("{}-scale{}", label(from, to, DEFAULT_SCALE), short(scale.into())),
    }
}

/// `25e10` for 250000000000: a spelling for file names that the commands also read.
pub(crate) fn short(x: u128) -> String {
    let digits = x.to_string();
    let leading = digits.trim_end_matches('0');
    match digits.len() - leading.len() {
        zeros @ 4.. => format!("{leading}e{zeros}"),
        _ => digits,
    }
}
