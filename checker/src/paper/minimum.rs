//! `minimum`: where F(r) = f·D(1,3,r)²/(r^(1/6)·4^r) is least.

use super::range::Range;
use crate::bounds::envelope::Envelope;
use crate::kernel::{
    Assumption, Claim, Class, Decimal, Denominators, Fields, Kind, Link, Real, Reference, Result,
    Store, decimal, equal, int, lemmas, require,
};

pub struct Minimum {
    factor: Decimal,
    at: u64,
    value: Range,
    pub denominators: Link<Denominators>,
    envelope: Link<Envelope>,
}

impl Kind for Minimum {
    const NAME: &'static str = "minimum";

    fn read(f: &mut Fields) -> Result<Minimum> {
        Ok(Minimum {
            factor: f.get("factor", decimal)?,
            at: f.get("at", int(1..))?,
            value: f.get("value", Range::read)?,
            denominators: f.get("denominators", Link::read)?,
            envelope: f.get("envelope", Link::read)?,
        })
    }
}

impl Claim for Minimum {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        vec![self.denominators.reference(), self.envelope.reference()]
    }

    fn check(&self, store: &Store) -> Result {
        let (rows, Envelope { band, from, to, .. }) =
            (store.get(&self.denominators)?, store.get(&self.envelope)?);
        let (at, s, factor, high) =
            (self.at, rows.to + 1, self.factor.real(), self.value.high.real());
        equal("MINIMUM-1", "the rows' (m, n, from)", (rows.m, rows.n, rows.from), (1, 3, 1))?;
        require("MINIMUM-1", rows.exact, || "the denominators are not exact".into())?;
        require("MINIMUM-1", at < s, || {
            format!("the denominators end at {}, before {at}", rows.to)
        })?;
        require("MINIMUM-2", band.class == Class::TWO_MOD_THREE, || {
            format!("the envelope's class is ({}), not (3,2)", band.class)
        })?;
        require("MINIMUM-2", to.is_none(), || "the envelope has an end".into())?;
        require("MINIMUM-2", 2 * from <= 3 * s + 1, || {
            format!("the envelope starts at {from}, after {}/2", 3 * s + 1)
        })?;
        let f = |r: u64| {
            let d = rows.row(r).map_or(Real::UNKNOWN, |row| row.fold(Real::int(1), |d, p| d * p));
            &factor * d.powi(2) / (Real::int(r).sqrt().cbrt() * Real::int(4).powi(r))
        };
        self.value.confirm("MINIMUM-3", "value", &f(at))?;
        for r in (1..s).filter(|&r| r != at) {
            require("MINIMUM-4", high.lt(&f(r)), || {
                format!("F({r}) is {}, not above {}", f(r), self.value.high)
            })?;
        }
        let (epsilon, ln_4) = (band.constant.real(), Real::int(4).ln());
        let slope = Real::ratio(3, 2) - &epsilon * 9 - &ln_4;
        require("MINIMUM-5", Real::ratio(1, 6 * s).lt(&slope), || {
            format!("the slope is {slope}, not above 1/{}", 6 * s)
        })?;
        let start = factor.ln() + (Real::ratio(1, 2) - epsilon * 3) * (3 * s + 1)
            - ln_4 * s
            - Real::int(s).ln() / 6;
        require("MINIMUM-5", high.ln().lt(&start), || {
            format!("the bound on ln F({s}) is {start}, not above {}", high.ln())
        })
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Minimum { factor, at, value, .. } = self;
        Ok(format!(
            "over all r >= 1, {factor}*D(1,3,r)^2/(r^(1/6)*4^r) is least at r = {at} alone, where it lies in {value}"
        ))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([13])
    }
}
