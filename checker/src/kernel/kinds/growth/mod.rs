//! `growth`: bounds on G_r·e^(−ρr) and γ_r·G_r·e^(−ρr) for every r ≥ r0. A sweep takes each r in
//! turn, and pieces take all larger r in blocks.

pub mod fine;
pub mod pieces;
pub mod ratio;
pub mod steps;
pub mod sweep;

use crate::kernel::{
    Analytic, Assumption, Claim, Class, Coverage, D, Decimal, Denominators, Fields, Kind, Link,
    Real, Reference, Result, Store, above, at_most, decided, decimal_in, equal, int, lemmas, list,
    nullable, object, record, require,
};
use pieces::{Piece, check_pieces};
use sweep::check_sweep;

const MAX_SWEEP: u64 = 1_000_000_000;

pub struct Growth {
    pub rate: Decimal,
    pub from: u64,
    /// k0 and k1 of `low_d`, then of `high_d`.
    bounds: [Bound; 4],
    pub denominators: Link<Denominators>,
    pub coverage: Link<Coverage>,
    pub analytic: Vec<Link<Analytic>>,
    pub sweep_to: u64,
    pub pieces: Vec<Piece>,
}

struct Bound {
    value: Decimal,
    peak: Option<u64>,
}

impl Kind for Growth {
    const NAME: &'static str = "growth";

    fn read(f: &mut Fields) -> Result<Growth> {
        f.get("m", int(1..=1))?;
        f.get("n", int(3..=3))?;
        let value = decimal_in("1", "9.999999999999999999999999999999999999999e100000");
        let bound = object(|f| {
            Ok(Bound { value: f.get("value", &value)?, peak: f.get("peak", nullable(int(0..)))? })
        });
        let case = object(|f| Ok((f.get("k0", &bound)?, f.get("k1", &bound)?)));
        let (low_k0, low_k1) = f.get("low_d", &case)?;
        let (high_k0, high_k1) = f.get("high_d", &case)?;
        let from = f.get("from", int(0..=MAX_SWEEP))?;
        Ok(Growth {
            rate: read_rate(f)?,
            from,
            bounds: [low_k0, low_k1, high_k0, high_k1],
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
        let mut all = Vec::from_iter(self.analytic.iter().map(Link::reference));
        all.extend([self.denominators.reference(), self.coverage.reference()]);
        all
    }

    fn check(&self, store: &Store) -> Result {
        let rows = store.get(&self.denominators)?;
        let coverage = store.get(&self.coverage)?;
        let analytic = self.analytic.iter().map(|link| store.get(link));
        let analytic = analytic.collect::<Result<Vec<_>>>()?;
        equal("GROWTH-1", "the rows' (m, n, from)", (rows.m, rows.n, rows.from), (1, 3, 1))?;
        at_most("GROWTH-1", "the last r of the rows", rows.to.into(), self.sweep_to.into())?;
        equal("GROWTH-2", "the start of the coverage", coverage.from, 0)?;
        for i in 0..analytic.len() {
            record("analytic", i, check_analytic(&analytic, i, coverage.to))?;
        }
        let table = coverage.table(Class::TWO_MOD_THREE, store)?;
        check_pieces(self, &decided("GROWTH-7", ratio::Zones::new(&table, &analytic))?)?;
        check_sweep(self, rows)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Growth { rate, from, sweep_to, .. } = self;
        let [a, b, c, d] = self.bounds.each_ref().map(|Bound { value, peak }| match peak {
            Some(r) => format!("G_r <= {value}*e^({rate}*r) (tightest at r = {r} alone)"),
            None => format!("G_r <= {value}*e^({rate}*r)"),
        });
        let pieces = Vec::from_iter(self.pieces.iter().map(Piece::method)).join("; ");
        let text = format!(
            "for all r >= {from}: {a} and gamma_r*{b} if d = 0 or 1; {c} and gamma_r*{d} \
             if d = 3/2 (by a sweep to {sweep_to}; {pieces})"
        );
        Ok(text)
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas(3..=6)
    }
}

impl Growth {
    /// k0 and k1 for this d.
    pub fn constants(&self, d: D) -> (Real, Real) {
        let first = if d == D::THREE_HALVES { 2 } else { 0 };
        (self.bounds[first].value.real(), self.bounds[first + 1].value.real())
    }
}

/// GROWTH-3 for one of the analytic certificates.
fn check_analytic(all: &[&Analytic], i: usize, table_end: u64) -> Result {
    let Analytic { setting, epsilon, .. } = all[i];
    equal("GROWTH-3", "the modulus", setting.modulus, 3)?;
    let small = epsilon.compare(1u8, 2u8).is_lt();
    require("GROWTH-3", small, || format!("epsilon = {epsilon} is not below 1/2"))?;
    if i == 0 {
        return equal("GROWTH-3", "x0, where the coverage must end,", setting.x0, table_end.into());
    }
    above("GROWTH-3", "x0", Real::int(setting.x0), Real::int(all[i - 1].setting.x0))
}

/// Reads the field `rate`.
pub fn read_rate(f: &mut Fields) -> Result<Decimal> {
    f.get("rate", decimal_in("0.9", "2"))
}
