//! The pieces that cover every r past the sweep (GROWTH-4 to GROWTH-8).

use super::{fine::Table, ratio::Zones};
use crate::kernel::{
    Fields, Growth, Real, Result, at_most, big, decided, equal, int, nullable, record, require,
    such_that, word,
};

/// Rates count units of 1/M.
pub const M: i128 = 1_000_000_000_000;
const MAX_R: i128 = 10i128.pow(24);

pub struct Piece {
    pub from: i128,
    /// `to` and `spread`, unless the piece has no end.
    pub end: Option<(i128, i128)>,
    pub fine: bool,
    pub terms: i128,
    worst: i128,
}

impl Piece {
    pub fn read(f: &mut Fields) -> Result<Piece> {
        let from = f.get("from", big(1..=MAX_R))?;
        let fine = f.get("method", word([("fine", true), ("ratio", false)]))?;
        let to = match fine {
            true => Some(f.get("to", big(from..=100_000_000_000))?),
            false => f.get("to", nullable(big(from..=MAX_R)))?,
        };
        let as_to = |spread: &Option<i128>| spread.is_some() == to.is_some();
        let spread = such_that(nullable(int(1..=1_000_000)), "null exactly if `to` is", as_to);
        let end = to.zip(f.get("spread", spread)?);
        let terms = f.get("terms", int(0..=100_000))?;
        Ok(Piece { from, end, fine, terms, worst: f.get("worst", int(0..))? })
    }

    /// GROWTH-6 to GROWTH-8.
    fn check(&self, rate: Real, table: &Table, zones: &Zones) -> Result {
        let least = 3 * self.from / (3 * self.terms + 1);
        let start = if self.fine { 0 } else { zones.0[0].start };
        let message = || format!("theta is needed at {least}, but the zones start at {start}");
        require("GROWTH-6", least >= start, message)?;
        let worst = decided("GROWTH-7", self.largest_rate(table, zones))?;
        equal("GROWTH-7", "`worst`", self.worst, worst)?;
        let r = Real::int(self.from);
        let h = ((&r * 3).cbrt() + 1) * (&r * 3).ln() / 6 + Real::int(3).ln() + r.ln() * 4 / 3;
        at_most("GROWTH-8", "worst/M + h(r)/r", Real::ratio(worst, M) + h / r, rate)
    }

    /// The largest rate of the blocks [r, r′].
    fn largest_rate(&self, table: &Table, zones: &Zones) -> Option<i128> {
        let Some((to, spread)) = self.end else { return zones.rate(self.from, None, self.terms) };
        let mut largest = i128::MIN;
        let mut r = self.from;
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

    pub fn method(&self) -> String {
        let method = if self.fine { "fine" } else { "ratio" };
        match self.end {
            Some((to, spread)) => format!("{method} to {to}, N = {}, B = {spread}", self.terms),
            None => format!("{method} to infinity, N = {}", self.terms),
        }
    }
}

/// The largest r of a fine piece, or 0.
pub fn fine_reach(pieces: &[Piece]) -> i128 {
    pieces.iter().filter(|p| p.fine).filter_map(|p| p.end).map(|(to, _)| to).max().unwrap_or(0)
}

pub(super) fn check_pieces(growth: &Growth, zones: &Zones) -> Result {
    // The first r that is not covered yet, if there is one.
    let mut next = Some(i128::from(growth.sweep_to) + 1);
    let open = |r: Option<i128>| r.map_or("no r is left".into(), |r| format!("r = {r} is next"));
    for (i, Piece { from, end, .. }) in growth.pieces.iter().enumerate() {
        let message = || format!("starts at {from}, but {}", open(next));
        record("pieces", i, require("GROWTH-4", Some(*from) == next, message))?;
        next = end.map(|(to, _)| to + 1);
    }
    require("GROWTH-5", next.is_none(), || format!("the pieces end, but {}", open(next)))?;
    let table = decided("GROWTH-7", Table::new(3 * fine_reach(&growth.pieces)))?;
    let mut pieces = growth.pieces.iter().enumerate();
    pieces.try_for_each(|(i, p)| record("pieces", i, p.check(growth.rate.real(), &table, zones)))
}
