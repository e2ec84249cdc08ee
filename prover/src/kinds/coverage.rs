//! Theta files joined into one range, and running bounds on θ and ψ along it.

use super::Claim;
use super::theta::{self, DEFAULT_SCALE, FINEST_SCALE, Segment, Theta, short};
use crate::arith::integers::totient;
use crate::arith::primes::CLASSES;
use crate::collection::Collection;
use crate::error::{Error, Result};
use crate::folder::{Folder, Saved};
use crate::format::{Big, Digest};
use rug::Integer;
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
}

/// The sums of one class over a range.
#[derive(Clone, Debug, Default)]
pub struct Totals {
    pub primes: u64,
    pub log_sum: Integer,
    pub powers: u64,
    pub power_log_sum: Integer,
}

impl Totals {
    /// Σ⌊S·ln p⌋ and Σ⌈S·ln p⌉ for θ, and then for ψ.
    pub fn log_sums(&self) -> [Integer; 4] {
        let (theta, psi) = (self.log_sum.clone(), self.log_sum.clone() + &self.power_log_sum);
        [theta.clone(), theta + self.primes, psi.clone(), psi + self.primes + self.powers]
    }
}

/// Sieves (from, to] into range files, which are joined by a coverage if there are several.
pub fn sieve(folder: &mut Folder, from: u64, to: u64, scale: u64) -> Result<[Totals; 7]> {
    let (coverage, totals) = join(folder, from, to, [scale; 2])?;
    if coverage.parts.len() > 1 {
        folder.save(coverage)?;
    }
    Ok(totals)
}

/// Sieves (0, to] and joins the files.
pub fn prove(folder: &mut Folder, to: u64) -> Result<Saved<Coverage>> {
    prove_with_first_scale(folder, to, DEFAULT_SCALE)
}

/// The same, with another scale in the first file, where a tight bound may need less rounding.
pub fn prove_with_first_scale(folder: &mut Folder, to: u64, scale: u64) -> Result<Saved<Coverage>> {
    let (coverage, _) = join(folder, 0, to, [scale, DEFAULT_SCALE])?;
    folder.save(coverage)
}

/// The scales are those of the first file and of the others.
fn join(
    folder: &mut Folder,
    from: u64,
    to: u64,
    scales: [u64; 2],
) -> Result<(Coverage, [Totals; 7])> {
    let ranges = theta::file_ranges(from, to, scales[0])?;
    folder.progress.stage("sieving", to - from);
    let mut totals: [Totals; 7] = Default::default();
    let mut parts = Vec::new();
    for range in ranges {
        let part = theta::prove_file(folder, range, scales[parts.len().min(1)])?;
        for segment in &part.segments {
            for (class, total) in totals.iter_mut().enumerate() {
                total.primes = total.primes.saturating_add(segment.primes[class]);
                total.log_sum += &segment.log_sum[class].0;
                total.powers = total.powers.saturating_add(segment.powers[class]);
                total.power_log_sum += &segment.power_log_sum[class].0;
            }
        }
        parts.push(part.digest);
    }
    let primes = totals.each_ref().map(|total| total.primes);
    Ok((Coverage { from, to, primes, parts }, totals))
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
pub struct Row {
    pub from: u64,
    pub to: u64,
    pub start: Sums,
    pub end: Sums,
    /// Bounds on W·(θ(y) − y/φ) over the segment.
    pub theta_error: (i128, i128),
    /// Bounds on W·(ψ(y) − y/φ) over the segment.
    pub psi_error: (i128, i128),
}

impl Row {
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
pub fn rows<'a>(segments: impl IntoIterator<Item = &'a Segment>, class: usize) -> Result<Vec<Row>> {
    let mut rows: Vec<Row> = Vec::new();
    for segment in segments {
        let (reached, start) = rows.last().map_or((0, Sums::default()), |row| (row.to, row.end));
        let (from, to) = (segment.from, segment.to);
        let row = Row::after(start, segment, class).filter(|_| from == reached && from < to);
        rows.push(row.ok_or_else(|| {
            Error::Input(format!(
                "the segment ({from}, {to}] is damaged, or does not follow on from {reached}"
            ))
        })?);
    }
    Ok(rows)
}

impl Coverage {
    /// The rows of one class, for a coverage from 0 whose parts are in `certificates`.
    pub fn table(&self, certificates: &Collection, class: usize) -> Result<Vec<Row>> {
        let part = |digest| {
            let theta = certificates.claim::<Theta>(digest);
            theta.ok_or_else(|| Error::Input(format!("the theta certificate {digest} is missing")))
        };
        let parts: Vec<_> = self.parts.iter().map(part).collect::<Result<_>>()?;
        rows(parts.iter().flat_map(|theta| &theta.segments), class)
    }
}
