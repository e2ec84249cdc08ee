//! Theta files joined into one range, and running bounds on θ and ψ along it.

use super::profile::{Profile, Profiled, key};
use super::theta::{FINEST_SCALE, Segment, short};
use super::{Claim, Fact};
use crate::arith::integers::totient;
use crate::arith::primes::CLASSES;
use crate::error::{Error, Result};
use crate::format::{Big, Digest};
use serde::{Deserialize, Serialize};

/// Bounds on θ and ψ are integers in units of 1/W.
pub const W: i128 = FINEST_SCALE as i128;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Coverage {
    pub from: u64,
    pub to: u64,
    pub primes: [u64; 7],
    pub parts: Vec<Digest>,
}

impl Claim for Coverage {
    fn label(&self) -> String {
        format!("{}-{}", short(self.from.into()), short(self.to.into()))
    }

    fn rests_on(&self) -> Vec<&Digest> {
        self.parts.iter().collect()
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(
            format!("the counts of primes in ({}, {}]", self.from, self.to),
            self.primes,
        )]
    }
}

impl Profiled for Coverage {
    fn profile(&self) -> Profile {
        Profile { topic: key![self.from], case: key![self.to], ..Profile::default() }
    }
}

/// The place of a class in every list of seven.
pub fn class_index(modulus: u64, residue: u64) -> Result<usize> {
    let index = CLASSES.iter().position(|&class| class == (modulus, residue));
    index.ok_or_else(|| {
        Error::Input(format!("({modulus},{residue}) is not one of the classes {CLASSES:?}"))
    })
}

/// A count of primes, and W·θ and W·ψ from below and above, at one point.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sums {
    pub primes: i128,
    pub theta_low: i128,
    pub theta_high: i128,
    pub psi_low: i128,
    pub psi_high: i128,
}

/// One segment of a table, for one class.
#[derive(Clone, Debug)]
pub struct TableRow {
    pub from: u64,
    pub to: u64,
    pub start: Sums,
    pub end: Sums,
    /// Bounds on W·(θ(y) − y/φ) over the segment.
    pub theta_error: (i128, i128),
    /// Bounds on W·(ψ(y) − y/φ) over the segment.
    pub psi_error: (i128, i128),
}

impl TableRow {
    fn after(start: Sums, segment: &Segment, class: usize) -> Option<Self> {
        let unit = W.checked_div(segment.scale.into())?;
        let scaled = |sum: &Big| Some(i128::from(sum.0.to_u64()?) * unit);
        let (logs, power_logs) =
            (scaled(&segment.log_sum[class])?, scaled(&segment.power_log_sum[class])?);
        let primes = i128::from(segment.primes[class]);
        let logs_high = logs + primes * unit;
        let power_logs_high = power_logs + i128::from(segment.powers[class]) * unit;
        let line = W * i128::from(segment.from) / i128::from(totient(CLASSES[class].0));
        let low = W * i128::from(segment.low[class]) - line;
        let high = W * i128::from(segment.high[class]) - line;
        Some(Self {
            from: segment.from,
            to: segment.to,
            start,
            end: Sums {
                primes: start.primes + primes,
                theta_low: start.theta_low + logs,
                theta_high: start.theta_high + logs_high,
                psi_low: start.psi_low + logs + power_logs,
                psi_high: start.psi_high + logs_high + power_logs_high,
            },
            theta_error: (start.theta_low + low, start.theta_high + high),
            psi_error: (start.psi_low + low, start.psi_high + high + power_logs_high),
        })
    }
}

/// The rows of one class along segments that follow one another from 0.
pub fn rows<'a>(
    segments: impl IntoIterator<Item = &'a Segment>,
    class: usize,
) -> Result<Vec<TableRow>> {
    let mut rows: Vec<TableRow> = Vec::new();
    for segment in segments {
        let (reached, start) = rows.last().map_or((0, Sums::default()), |row| (row.to, row.end));
        let (from, to) = (segment.from, segment.to);
        let row = TableRow::after(start, segment, class).filter(|_| from == reached && from < to);
        rows.push(row.ok_or_else(|| {
            Error::Input(format!(
                "the segment ({from}, {to}] is damaged, or does not follow on from {reached}"
            ))
        })?);
    }
    Ok(rows)
}
