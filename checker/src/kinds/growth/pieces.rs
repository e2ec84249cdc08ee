//! The pieces that cover every r past the sweep (GROWTH-4 to GROWTH-8).

use super::Growth;
use super::fine::Table;
use super::ratio::Zones;
use crate::arith::Real;
use crate::claimed::Claimed;
use crate::fault::{Result, decided, record, require};
use crate::format::fields::{Fields, nullable, only_if};
use crate::format::values::{big, int, word};
use std::fmt;

/// Rates count units of 1/M.
pub const M: i128 = 1_000_000_000_000;
const MAX_R: u128 = 10u128.pow(24);

pub struct Piece {
    from: u128,
    /// `to` and `spread`, unless the piece has no end.
    end: Option<(u128, u128)>,
    fine: bool,
    terms: u128,
    worst: Claimed<i128>,
}

impl Piece {
    pub fn read(f: &mut Fields) -> Result<Piece> {
        let from = f.get("from", big(1..=MAX_R))?;
        let fine = f.get("method", word([("fine", true), ("ratio", false)]))?;
        let to = match fine {
            true => Some(f.get("to", big(from..=100_000_000_000))?),
            false => f.get("to", nullable(big(from..=MAX_R)))?,
        };
        let end = to.zip(f.get("spread", only_if(to.is_some(), int(1..=1_000_000)))?);
        let (terms, worst) = (f.get("terms", int(0..=100_000))?, f.claimed("worst", int(0..))?);
        Ok(Piece { from, end, fine, terms, worst })
    }

    /// The largest rate of the blocks [r, r′].
    fn largest_rate(&self, table: &Table, zones: &Zones) -> Option<i128> {
        let Some((to, spread)) = self.end else {
            return zones.rate(self.from, None, self.terms);
        };
        let (mut r, mut largest) = (self.from, i128::MIN);
        while r <= to {
            let last = to.min(r + r / spread);
            largest = largest.max(match self.fine {
                true => table.rate(r, last, self.terms)?,
                false => zones.rate(r, Some(last), self.terms)?,
            });
            r = last + 1;
        }
        Some(largest)
    }

    fn check(&self, rate: &Real, table: &Table, zones: &Zones) -> Result {
        let (least, start) = (3 * self.from / (3 * self.terms + 1), zones.start());
        require("GROWTH-6", self.fine || least >= start, || {
            format!("the least argument of theta is {least}, but the first zone starts at {start}")
        })?;
        let worst = decided("GROWTH-7", self.largest_rate(table, zones))?;
        self.worst.confirm("GROWTH-7", "`worst`", &worst)?;
        // h(r) = ((3r)^(1/3) + 1)·ln(3r)/6 + ln 3 + (4/3)·ln r.
        let r = Real::int(self.from);
        let h = ((&r * 3).cbrt() + 1) * (&r * 3).ln() / 6 + Real::int(3).ln() + r.ln() * 4 / 3;
        let total = Real::ratio(worst, M) + h / r;
        require("GROWTH-8", total.le(rate), || {
            format!("worst/M + h(r)/r is {total}, above the rate, {rate}")
        })
    }
}

impl fmt::Display for Piece {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (method, terms) = (if self.fine { "fine" } else { "ratio" }, self.terms);
        match self.end {
            Some((to, spread)) => write!(f, "{method} to {to}, N = {terms}, B = {spread}"),
            None => write!(f, "{method} to infinity, N = {terms}"),
        }
    }
}

/// The largest r of a fine piece, or 0.
fn fine_reach(pieces: &[Piece]) -> u128 {
    let ends = pieces.iter().filter(|piece| piece.fine).filter_map(|piece| piece.end);
    ends.map(|(to, _)| to).max().unwrap_or(0)
}

/// Roughly the nanoseconds to check the pieces against this many zones.
pub fn work(pieces: &[Piece], zones: u128) -> u128 {
    let piece = |piece: &Piece| {
        // Each block starts at least 1 + 1/B times as far out as the last.
        let blocks = piece.end.map_or(1, |(to, spread)| {
            (to - piece.from + 1).min((spread + 1) * u128::from((to / piece.from).ilog2() + 1))
        });
        let term = if piece.fine { 10 * blocks } else { 100 * blocks + 2 * zones };
        (2 * piece.terms + 1) * term + 1_000_000
    };
    pieces.iter().map(piece).sum::<u128>() + 3 * fine_reach(pieces) / 2
}

pub fn check(growth: &Growth, zones: &Zones) -> Result {
    let mut next = Some(u128::from(growth.sweep_to) + 1);
    for (i, piece) in growth.pieces.iter().enumerate() {
        record("pieces", i, || {
            require("GROWTH-4", Some(piece.from) == next, || {
                let due = next.map_or("nowhere, as the piece before has no end".into(), |r| {
                    format!("at {r}")
                });
                format!("starts at {}, but should start {due}", piece.from)
            })
        })?;
        next = piece.end.map(|(to, _)| to + 1);
    }
    require("GROWTH-5", next.is_none(), || {
        format!("no piece covers r from {} on", next.unwrap_or(0))
    })?;
    let table = decided("GROWTH-7", Table::new(3 * fine_reach(&growth.pieces)))?;
    let rate = growth.rate.real();
    let mut pieces = growth.pieces.iter().enumerate();
    pieces.try_for_each(|(i, piece)| record("pieces", i, || piece.check(&rate, &table, zones)))
}
