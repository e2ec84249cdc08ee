//! The pieces that cover every r past the sweep (GROWTH-4 to GROWTH-8).

use super::{fine::Table, ratio::Zones};
use crate::kernel::{
    Fields, Growth, Real, Result, at_most, big, decided, each, equal, int, nullable, require,
    such_that, word,
};

/// Rates count units of 1/M.
pub const M: i128 = 1_000_000_000_000;
const MAX_R: i128 = 10i128.pow(24);
const MAX_FINE_R: i128 = 100_000_000_000;

pub struct Piece {
    pub from: i128,
    pub end: Option<End>,
    pub method: RateMethod,
    pub terms: i128,
    worst: i128,
}

/// Where a piece ends, and how it is cut into blocks.
#[derive(Clone, Copy)]
pub struct End {
    pub to: i128,
    pub spread: i128,
}

#[derive(Clone, Copy, PartialEq)]
pub enum RateMethod {
    Fine,
    Ratio,
}

impl RateMethod {
    fn word(self) -> &'static str {
        match self {
            RateMethod::Fine => "fine",
            RateMethod::Ratio => "ratio",
        }
    }
}

impl Piece {
    pub fn read(f: &mut Fields) -> Result<Piece> {
        let from = f.get("from", big(1..=MAX_R))?;
        let methods = [RateMethod::Fine, RateMethod::Ratio].map(|method| (method.word(), method));
        let method = f.get("method", word(methods))?;
        let to = match method {
            RateMethod::Fine => Some(f.get("to", big(from..=MAX_FINE_R))?),
            RateMethod::Ratio => f.get("to", nullable(big(from..=MAX_R)))?,
        };
        let as_to = |spread: &Option<i128>| spread.is_some() == to.is_some();
        let spread = such_that(nullable(int(1..=1_000_000)), "null exactly if `to` is", as_to);
        let spread = f.get("spread", spread)?;
        let end = to.zip(spread).map(|(to, spread)| End { to, spread });
        let terms = f.get("terms", int(0..=100_000))?;
        let worst = f.get("worst", int(0..))?;
        Ok(Piece { from, end, method, terms, worst })
    }

    /// GROWTH-6 to GROWTH-8.
    fn check(&self, rate: Real, table: &Table, zones: &Zones) -> Result {
        if self.method == RateMethod::Ratio {
            let least = 3 * self.from / (3 * self.terms + 1);
            let start = zones.start();
            require("GROWTH-6", least >= start, || {
                format!("theta is needed at {least}, but the zones start at {start}")
            })?;
        }
        let worst = decided("GROWTH-7", self.largest_rate(table, zones))?;
        equal("GROWTH-7", "`worst`", self.worst, worst)?;
        let r = Real::int(self.from);
        let h = ((&r * 3).cbrt() + 1) * (&r * 3).ln() / 6 + Real::int(3).ln() + r.ln() * 4 / 3;
        at_most("GROWTH-8", "worst/M + h(r)/r", Real::ratio(worst, M) + h / r, rate)
    }

    /// The largest rate of the blocks [r, r′].
    fn largest_rate(&self, table: &Table, zones: &Zones) -> Option<i128> {
        let Some(End { to, spread }) = self.end else {
            return zones.rate(self.from, None, self.terms);
        };
        let mut largest = i128::MIN;
        let mut r = self.from;
        while r <= to {
            let last = to.min(r + r / spread);
            let rate = match self.method {
                RateMethod::Fine => table.rate(r, last, self.terms)?,
                RateMethod::Ratio => zones.rate(r, Some(last), self.terms)?,
            };
            largest = largest.max(rate);
            r = last + 1;
        }
        Some(largest)
    }

    pub fn spell(&self) -> String {
        let method = self.method.word();
        let terms = self.terms;
        match self.end {
            Some(End { to, spread }) => format!("{method} to {to}, N = {terms}, B = {spread}"),
            None => format!("{method} to infinity, N = {terms}"),
        }
    }
}

/// The largest r of a fine piece, or 0.
pub fn fine_reach(pieces: &[Piece]) -> i128 {
    let fine = pieces.iter().filter(|piece| piece.method == RateMethod::Fine);
    fine.filter_map(|piece| piece.end).map(|end| end.to).max().unwrap_or(0)
}

pub(super) fn check_pieces(growth: &Growth, zones: &Zones) -> Result {
    // The first r that is not covered yet, if there is one.
    let mut next = Some(i128::from(growth.sweep_to) + 1);
    let open = |r: Option<i128>| r.map_or("no r is left".into(), |r| format!("r = {r} is next"));
    each("pieces", &growth.pieces, |_, &Piece { from, end, .. }| {
        require("GROWTH-4", Some(from) == next, || {
            format!("starts at {from}, but {}", open(next))
        })?;
        next = end.map(|end| end.to + 1);
        Ok(())
    })?;
    require("GROWTH-5", next.is_none(), || format!("the pieces end, but {}", open(next)))?;
    let table = decided("GROWTH-7", Table::new(3 * fine_reach(&growth.pieces)))?;
    each("pieces", &growth.pieces, |_, piece| piece.check(growth.rate.real(), &table, zones))
}
