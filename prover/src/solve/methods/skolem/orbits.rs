//! The representatives of the slices, and the attempts to close all their classes.

use super::sieve::{Sieve, powers_within_reach};
use super::walk::Cut;
use super::{MAX_POINTS, Norms, Obstacle, Period};
use crate::arith::cubic::matrix::{Matrix, Vector};
use crate::arith::cubic::norm::Point;
use crate::data::cubic::MAX_LISTED;
use crate::data::skolem::{Prime, Slice};
use crate::error::Refusal;
use crate::format::Big;
use crate::progress::{Progress, announce};
use crate::solve::listing::too_many;

/// In one slice.
const MAX_ORBITS: u64 = 10_000_000;
/// Of orbits × L × primes.
const MAX_TESTS: f64 = 1e13;
const SECONDS_PER_ORBIT: f64 = 1e-6;
/// Shorter work shows no progress.
const NOTICEABLE_SECONDS: f64 = 0.2;
/// So many representatives are kept. Any more are searched for again when they are needed.
const MOST_KEPT: u64 = 1_000_000;

pub(super) struct Orbits<'a> {
    period: &'a Period,
    norms: &'a Norms,
    progress: &'a dyn Progress,
    /// For each slice.
    counts: Vec<u64>,
    stops: Vec<Stop<'a>>,
}

/// A slice that has representatives.
struct Stop<'a> {
    cut: &'a Cut,
    /// Its basis, in that of the stop before.
    step: Matrix,
    kept: Option<Vec<Point>>,
}

/// What a set of primes has shown.
pub(super) struct Closed {
    pub tried: Vec<Prime>,
    /// Those that closed some class.
    pub needed: Vec<Prime>,
    pub zeros: Vec<Vector>,
}

/// About how many orbits there are.
pub(super) fn expected(period: &Period, norms: &Norms) -> f64 {
    let regulator = f64::from(period.unit.trace().significant_bits().max(1)) * 0.6;
    let width = (norms.bound + 1).saturating_sub(*norms.wanted.start());
    1.0 + period.lattice.density(width) * regulator
}

impl<'a> Orbits<'a> {
    pub fn of(
        period: &'a Period,
        norms: &'a Norms,
        progress: &'a dyn Progress,
    ) -> Result<Self, Obstacle> {
        let expected = expected(period, norms);
        if period.points() > MAX_POINTS {
            return Err(Obstacle::Points(period.points()));
        } else if expected > 5.0 * MAX_ORBITS as f64 {
            return Err(Obstacle::Orbits);
        }
        let seconds = period.seconds() + expected * SECONDS_PER_ORBIT;
        announce(progress, "Skolem's method", seconds);
        let progress = if seconds > NOTICEABLE_SECONDS { progress } else { &() };

        progress.stage("listing orbits", period.cuts.len() as u64);
        let (mut counts, mut stops, mut steps) = (Vec::new(), Vec::new(), Vec::new());
        let mut room = MOST_KEPT;
        for cut in &period.cuts {
            let (mut count, mut kept) = (0, Vec::new());
            cut.representatives(&norms.wanted, |v| {
                count += 1;
                kept.extend((count <= room).then_some(v));
                true
            });
            if count > MAX_ORBITS {
                return Err(Obstacle::Orbits);
            }
            steps.push(&cut.step);
            if count > 0 {
                let step = Matrix::product(&std::mem::take(&mut steps));
                stops.push(Stop { cut, step, kept: (count <= room).then_some(kept) });
            }
            room = room.saturating_sub(count);
            counts.push(count);
            progress.advance(1);
        }
        Ok(Self { period, norms, progress, counts, stops })
    }

    pub fn count(&self) -> u64 {
        self.counts.iter().sum()
    }

    pub fn slices(&self) -> Vec<Slice> {
        let slice = |(cut, &orbits): (&Cut, &u64)| {
            let step = cut.step.0.clone().map(|column| column.map(Big));
            Slice { step, end: cut.end, sides: cut.sides, orbits }
        };
        self.period.cuts.iter().zip(&self.counts).map(slice).collect()
    }

    /// By the first of these sets of primes that leaves no class open.
    pub fn close(&self, sets: impl Iterator<Item = Vec<Prime>>) -> Result<Closed, Refusal> {
        let Period { lattice, unit, .. } = self.period;
        let powers = if self.stops.is_empty() { Vec::new() } else { powers_within_reach(unit) };
        let functional = lattice.functional();
        for tried in sets {
            let mut sieve = Sieve::new(unit, &powers, &functional, &tried);
            if self.count() as f64 * f64::from(sieve.period()) * tried.len() as f64 > MAX_TESTS {
                return Err(Obstacle::Orbits.into());
            }
            if let Some(zeros) = self.zeros(&mut sieve)? {
                return Ok(Closed { needed: sieve.needed(), tried, zeros });
            }
        }
        Err(Obstacle::NoPeriod.into())
    }

    /// Those of all the orbits, or None if a class stays open.
    fn zeros(&self, sieve: &mut Sieve) -> Result<Option<Vec<Vector>>, Refusal> {
        self.progress.stage("sieving orbits", self.stops.len() as u64);
        let mut zeros = Vec::new();
        for stop in &self.stops {
            sieve.step(&stop.step);
            let close = |v| sieve.zeros(v).map(|found| zeros.extend(found)).is_some();
            let is_closed = match &stop.kept {
                Some(kept) => kept.iter().copied().all(close),
                None => stop.cut.representatives(&self.norms.wanted, close),
            };
            if zeros.len() > MAX_LISTED {
                return Err(too_many());
            } else if !is_closed {
                return Ok(None);
            }
            self.progress.advance(1);
        }
        Ok(Some(zeros))
    }
}
