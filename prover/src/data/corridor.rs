//! One of |θ(x) − x/φ| and |ψ(x) − x/φ| stays under c·√x or c·x, for all real x in a range (Lemma 1).

use super::Claim;
use super::envelope::Shape;
use super::profile::{Profile, Profiled, key, lemmas};
use super::theta::short;
use super::violation::Function;
use crate::arith::decimal::Decimal;
use crate::format::Digest;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Corridor {
    pub modulus: u64,
    pub residue: u64,
    pub function: Function,
    pub shape: Shape,
    pub constant: Decimal,
    pub from: u64,
    pub to: Option<u64>,
    pub coverage: Digest,
    pub analytic: Option<Digest>,
    pub walked: Vec<u64>,
}

impl Claim for Corridor {
    fn label(&self) -> String {
        let Self { modulus, residue, constant, .. } = self;
        let (function, shape) = (self.function.name(), self.shape.name());
        let from = short(self.from.into());
        let to = self.to.map_or(String::new(), |to| format!("-to-{}", short(to.into())));
        format!("{modulus}_{residue}-{function}-{shape}-{constant}-from-{from}{to}")
    }

    fn rests_on(&self) -> Vec<&Digest> {
        self.analytic.iter().chain([&self.coverage]).collect()
    }
}

impl Profiled for Corridor {
    fn profile(&self) -> Profile {
        Profile {
            topic: key![self.shape as u8, self.modulus, self.residue, self.function as u8],
            case: key![self.from],
            assumes: lemmas([1]),
            nanoseconds: 5e6 * self.walked.len() as f64,
            ..Profile::default()
        }
    }
}
