//! `growth`: bounds on G_r·e^(−ρr) and γ_r·G_r·e^(−ρr) for every r ≥ r0. A sweep takes each r in
//! turn, and pieces take all larger r in blocks.

mod fine;
mod pieces;
mod ratio;
mod steps;
mod sweep;
#[cfg(test)]
mod tests;

use super::analytic::Analytic;
use super::approximants::{D, read_rate};
use super::coverage::Coverage;
use super::denominators::Denominators;
use crate::arith::Real;
use crate::arith::decimal::Decimal;
use crate::arith::integer::wide;
use crate::claim::{Assumption, Claim, Kind, Link, Reference, Store, lemmas};
use crate::fault::{Result, record, require};
use crate::format::fields::{Fields, list, nullable, object};
use crate::format::values::{HUGE, decimal_in, int};
use pieces::Piece;
pub use sweep::numerator_exponent;

const MAX_SWEEP: u64 = 1_000_000_000;

/// The field and the left side of each of the four bounds.
const BOUNDS: [(&str, &str); 4] = [
    ("low_d.k0", "G_r"),
    ("low_d.k1", "gamma_r*G_r"),
    ("high_d.k0", "G_r"),
    ("high_d.k1", "gamma_r*G_r"),
];

pub struct Growth {
    pub rate: Decimal,
    pub from: u64,
    /// In the order of [`BOUNDS`].
    bounds: [Bound; 4],
    denominators: Link<Denominators>,
    coverage: Link<Coverage>,
    analytic: Vec<Link<Analytic>>,
    sweep_to: u64,
    pieces: Vec<Piece>,
}

struct Bound {
    value: Decimal,
    peak: Option<u64>,
}

impl Growth {
    /// k0 and k1 for this d.
    pub fn constants(&self, d: D) -> (Real, Real) {
        let first = if d == D::ThreeHalves { 2 } else { 0 };
        (self.bounds[first].value.real(), self.bounds[first + 1].value.real())
    }

    /// GROWTH-1 to GROWTH-3. Returns the analytic certificates.
    fn check_supports<'a>(&self, store: &Store<'a>) -> Result<Vec<&'a Analytic>> {
        let (rows, coverage) = (store.get(&self.denominators)?, store.get(&self.coverage)?);
        rows.require_cube_roots("GROWTH-1")?;
        let (last, sweep_to) = (rows.to, self.sweep_to);
        require("GROWTH-1", last <= sweep_to, || {
            format!("the denominators end at {last}, past {sweep_to}")
        })?;
        require("GROWTH-2", coverage.from == 0, || {
            format!("the coverage starts at {}, not 0", coverage.from)
        })?;
        let mut found: Vec<&Analytic> = Vec::new();
        for (i, link) in self.analytic.iter().enumerate() {
            let analytic = store.get(link)?;
            let (k, x0, epsilon) =
                (analytic.setting.modulus, analytic.setting.x0, &analytic.epsilon);
            record("analytic", i, || {
                require("GROWTH-3", k == 3, || format!("the modulus is {k}, not 3"))?;
                require("GROWTH-3", epsilon.compare(1u8, 2u8).is_lt(), || {
                    format!("epsilon = {epsilon} is not below 1/2")
                })?;
                let end = coverage.to;
                match found.last().map(|before| before.setting.x0) {
                    None => require("GROWTH-3", x0 == end.into(), || {
                        format!("x0 is {x0}, but the coverage ends at {end}")
                    }),
                    Some(before) => require("GROWTH-3", x0 > before, || {
                        format!("x0 = {x0} is not above {before}")
                    }),
                }
            })?;
            found.push(analytic);
        }
        Ok(found)
    }
}

impl Kind for Growth {
    const NAME: &'static str = "growth";

    fn read(f: &mut Fields) -> Result<Growth> {
        f.get("m", int(1..=1))?;
        f.get("n", int(3..=3))?;
        let bound = object(|f| {
            let value = f.get("value", decimal_in("1", HUGE))?;
            Ok(Bound { value, peak: f.get("peak", nullable(int(0..)))? })
        });
        let case = object(|f| Ok((f.get("k0", &bound)?, f.get("k1", &bound)?)));
        let (low, high) = (f.get("low_d", &case)?, f.get("high_d", &case)?);
        let from = f.get("from", int(0..=MAX_SWEEP))?;
        Ok(Growth {
            rate: read_rate(f)?,
            from,
            bounds: [low.0, low.1, high.0, high.1],
            denominators: f.get("denominators", Link::read)?,
            coverage: f.get("coverage", Link::read)?,
            analytic: f.get("analytic", list(Link::read))?,
            sweep_to: f.get("sweep_to", int(from.max(10)..=MAX_SWEEP))?,
            pieces: f.get("pieces", list(object(Piece::read)))?,
        })
    }
}

impl Claim for Growth {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        let analytic = self.analytic.iter().map(Link::reference);
        analytic.chain([self.denominators.reference(), self.coverage.reference()]).collect()
    }

    fn work(&self, _: usize, store: &Store) -> Result<u128> {
        let table = store.get(&self.coverage)?.table_work(store)?;
        let zones = table / 1000 + u128::from(wide(self.analytic.len()));
        let sweep = 20 * u128::from(self.sweep_to) + store.get(&self.denominators)?.size(50);
        Ok(sweep + table + pieces::work(&self.pieces, zones))
    }

    fn check(&self, _: usize, store: &Store) -> Result {
        let analytic = self.check_supports(store)?;
        let zones = ratio::Zones::new(store.get(&self.coverage)?, &analytic, store)?;
        pieces::check(self, &zones)?;
        sweep::check(self, store.get(&self.denominators)?)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Growth { rate, from, sweep_to, .. } = self;
        let [a, b, c, d] = [0, 1, 2, 3].map(|i| {
            let Bound { value, peak } = &self.bounds[i];
            let peak = peak.map_or(String::new(), |r| format!(" (tightest at r = {r} alone)"));
            format!("{} <= {value}*e^({rate}*r){peak}", BOUNDS[i].1)
        });
        let pieces: Vec<_> = self.pieces.iter().map(Piece::to_string).collect();
        Ok(format!(
            "for all r >= {from}: {a} and {b} if d = 0 or 1; {c} and {d} if d = 3/2 \
             (by a sweep to {sweep_to}; {})",
            pieces.join("; ")
        ))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas(3..=6)
    }
}
