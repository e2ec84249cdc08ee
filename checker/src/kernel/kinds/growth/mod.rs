//! `growth`: bounds on G_r·e^(−ρr) and γ_r·G_r·e^(−ρr) for every r ≥ r0. A sweep takes each r in
//! turn, and pieces take all larger r in blocks.

pub mod fine;
pub mod pieces;
pub mod ratio;
pub mod steps;
pub mod sweep;

use crate::kernel::{
    Analytic, Assumption, Claim, Class, Coverage, D, Decimal, Denominators, Fields, Kind, Link,
    Real, Reference, Result, Store, above, at_most, decided, decimal_in, each, equal, int, lemmas,
    list, nullable, object, require,
};
use pieces::{Piece, check_pieces};
use sweep::check_sweep;

const MAX_SWEEP: u64 = 1_000_000_000;
const LARGEST_DECIMAL: &str = "9.999999999999999999999999999999999999999e100000";

pub struct Growth {
    pub rate: Decimal,
    pub from: u64,
    /// For d = 0 or 1.
    low_d: Case,
    /// For d = 3/2.
    high_d: Case,
    pub denominators: Link<Denominators>,
    pub coverage: Link<Coverage>,
    pub analytic: Vec<Link<Analytic>>,
    pub sweep_to: u64,
    pub pieces: Vec<Piece>,
}

/// The two bounds for some values of d.
struct Case {
    /// On G_r·e^(−ρr).
    k0: Bound,
    /// On γ_r·G_r·e^(−ρr).
    k1: Bound,
}

struct Bound {
    value: Decimal,
    peak: Option<u64>,
}

impl Case {
    fn read(f: &mut Fields) -> Result<Case> {
        let k0 = f.get("k0", object(Bound::read))?;
        let k1 = f.get("k1", object(Bound::read))?;
        Ok(Case { k0, k1 })
    }

    fn statement(&self, rate: &Decimal) -> String {
        format!("G_r <= {} and gamma_r*G_r <= {}", self.k0.spell(rate), self.k1.spell(rate))
    }
}

impl Bound {
    fn read(f: &mut Fields) -> Result<Bound> {
        let value = f.get("value", decimal_in("1", LARGEST_DECIMAL))?;
        let peak = f.get("peak", nullable(int(0..)))?;
        Ok(Bound { value, peak })
    }

    fn spell(&self, rate: &Decimal) -> String {
        let Bound { value, peak } = self;
        match peak {
            Some(r) => format!("{value}*e^({rate}*r) (tightest at r = {r} alone)"),
            None => format!("{value}*e^({rate}*r)"),
        }
    }
}

impl Kind for Growth {
    const NAME: &'static str = "growth";

    fn read(f: &mut Fields) -> Result<Growth> {
        f.get("m", int(1..=1))?;
        f.get("n", int(3..=3))?;
        let low_d = f.get("low_d", object(Case::read))?;
        let high_d = f.get("high_d", object(Case::read))?;
        let from = f.get("from", int(0..=MAX_SWEEP))?;
        Ok(Growth {
            rate: read_rate(f)?,
            from,
            low_d,
            high_d,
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
        let analytic = store.get_all(&self.analytic)?;
        equal("GROWTH-1", "the rows' (m, n, from)", (rows.m, rows.n, rows.from), (1, 3, 1))?;
        at_most("GROWTH-1", "the last r of the rows", rows.to.into(), self.sweep_to.into())?;
        equal("GROWTH-2", "the start of the coverage", coverage.from, 0)?;
        each("analytic", &analytic, |i, _| check_analytic(&analytic, i, coverage.to))?;
        let table = coverage.table(Class::TWO_MOD_THREE, store)?;
        let zones = decided("GROWTH-7", ratio::Zones::new(&table, &analytic))?;
        check_pieces(self, &zones)?;
        check_sweep(self, rows)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Growth { rate, from, sweep_to, .. } = self;
        let low_d = self.low_d.statement(rate);
        let high_d = self.high_d.statement(rate);
        let pieces = Vec::from_iter(self.pieces.iter().map(Piece::spell)).join("; ");
        let text = format!(
            "for all r >= {from}: {low_d} if d = 0 or 1; {high_d} if d = 3/2 \
             (by a sweep to {sweep_to}; {pieces})"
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
        let Case { k0, k1 } = match d {
            D::Zero | D::One => &self.low_d,
            D::ThreeHalves => &self.high_d,
        };
        (k0.value.real(), k1.value.real())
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
