//! How fast the denominators grow, for every r: a sweep, then blocks, then an unbounded tail (Lemmas 4 to 6).

use super::Claim;
use super::profile::{Profile, Profiled, key, lemmas};
use crate::arith::decimal::Decimal;
use crate::arith::interval::Interval;
use crate::format::{Big, Digest};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Growth {
    pub m: u64,
    pub n: u64,
    pub rate: Decimal,
    pub from: u64,
    pub low_d: Constants,
    pub high_d: Constants,
    pub denominators: Digest,
    pub coverage: Digest,
    pub analytic: Vec<Digest>,
    pub sweep_to: u64,
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Constants {
    pub k0: Bound,
    pub k1: Bound,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Bound {
    pub value: Decimal,
    pub peak: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Piece {
    pub from: Big,
    pub to: Option<Big>,
    pub method: Method,
    pub terms: u64,
    pub spread: Option<u64>,
    /// The largest rate of a block, in units of 10^-12.
    pub worst: i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    Fine,
    Ratio,
}

/// The two useful shapes of a growth claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GrowthForm {
    /// The least constants that hold from r = 0 on.
    Constants,
    /// The least r from which the constants are 1.
    Threshold,
}

/// What a growth claim says, apart from its evidence.
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub rate: Decimal,
    pub from: u64,
    pub low_d: Constants,
    pub high_d: Constants,
}

impl Growth {
    pub(crate) fn form(&self) -> GrowthForm {
        if self.from == 0 { GrowthForm::Constants } else { GrowthForm::Threshold }
    }

    #[doc(hidden)]
    pub fn statement(&self) -> Statement {
        Statement {
            rate: self.rate.clone(),
            from: self.from,
            low_d: self.low_d.clone(),
            high_d: self.high_d.clone(),
        }
    }
}

impl Claim for Growth {
    fn label(&self) -> String {
        label(&self.rate, self.form())
    }

    fn rests_on(&self) -> Vec<&Digest> {
        [&self.denominators, &self.coverage].into_iter().chain(&self.analytic).collect()
    }
}

impl Profiled for Growth {
    fn profile(&self) -> Profile {
        let terms = |piece: &Piece| piece.terms as f64 * piece.spread.unwrap_or(1) as f64;
        Profile {
            topic: key![self.n, self.m],
            case: key![self.rate.to_rational(), self.from.min(1)],
            assumes: lemmas(3..=6),
            nanoseconds: 30.0 * self.sweep_to as f64
                + 300.0 * self.pieces.iter().map(terms).sum::<f64>(),
            unstated: &["m", "n", "sweep_to"],
            ..Profile::default()
        }
    }
}

pub(crate) fn label(rate: &Decimal, form: GrowthForm) -> String {
    match form {
        GrowthForm::Constants => rate.to_string(),
        GrowthForm::Threshold => format!("{rate}-threshold"),
    }
}

/// π√3/6, the true rate of growth (Chudnovsky). No lower rate can hold.
pub fn limit_rate() -> Interval {
    Interval::pi() * Interval::of(3).sqrt() / 6
}
