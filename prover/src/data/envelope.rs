//! |θ(x) − x/φ| and |ψ(x) − x/φ| stay under c·√x or c·x, for all real x in a range (Lemma 1).

use super::Claim;
use super::profile::{Profile, Profiled, key, lemmas};
use crate::arith::decimal::Decimal;
use crate::format::Digest;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Envelope {
    pub modulus: u64,
    pub residue: u64,
    pub shape: Shape,
    pub constant: Decimal,
    pub from: u64,
    pub to: Option<u64>,
    pub coverage: Digest,
    pub analytic: Option<Digest>,
    pub walked: Vec<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Shape {
    Sqrt,
    Linear,
}

impl Claim for Envelope {
    fn label(&self) -> String {
        let from = super::theta::short(self.from.into());
        format!(
            "{}_{}-{}-{}-from-{from}",
            self.modulus,
            self.residue,
            self.shape.name(),
            self.constant
        )
    }

    fn rests_on(&self) -> Vec<&Digest> {
        self.analytic.iter().chain([&self.coverage]).collect()
    }
}

impl Profiled for Envelope {
    fn profile(&self) -> Profile {
        Profile {
            topic: key![self.shape as u8, self.modulus, self.residue],
            case: key![self.from],
            assumes: lemmas([1]),
            nanoseconds: 5e6 * self.walked.len() as f64,
            ..Profile::default()
        }
    }
}

impl Shape {
    pub fn name(self) -> &'static str {
        if self == Self::Sqrt { "sqrt" } else { "linear" }
    }

    /// `sqrt(x)` or `x`.
    pub fn of_x(self) -> &'static str {
        if self == Self::Sqrt { "sqrt(x)" } else { "x" }
    }
}
