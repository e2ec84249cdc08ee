//! The quantities of Ramaré and Rumely's theorem, with given sums over the zeros: the paper's Table 3 (Lemma 12).

use super::Claim;
use super::profile::{Assumption, NamedSum, Profile, Profiled, key, lemmas};
use crate::arith::decimal::Decimal;
use crate::format::{Big, Range};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ingredients {
    pub modulus: u64,
    pub x0: Big,
    pub m: u32,
    pub delta: Decimal,
    pub amplifier: Range,
    pub remainder: Range,
    pub z: Range,
    pub epsilon: Decimal,
    pub characters: Vec<Character>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Character {
    pub conductor: u64,
    pub height: Decimal,
    pub zero_sum: Decimal,
    pub a: Range,
    pub b: Range,
    pub c: Range,
    pub d: Range,
}

/// What is assumed of one character: Σ 1/|ρ| over its zeros up to `height` is at most `zero_sum`.
#[derive(Clone, Debug, Deserialize)]
pub struct Zeros {
    pub conductor: u64,
    pub height: Decimal,
    pub zero_sum: Decimal,
}

impl Claim for Ingredients {
    fn label(&self) -> String {
        self.modulus.to_string()
    }
}

impl Profiled for Ingredients {
    fn profile(&self) -> Profile {
        let cited = ["Theorem 5.1.1", "Theorem 3.6.3"].map(Assumption::RamareRumely);
        let zeros = self.characters.iter().flat_map(|it| {
            let (conductor, height, bound) = (it.conductor, it.height.clone(), it.zero_sum.clone());
            [
                Assumption::Zeros(conductor, height.clone()),
                Assumption::Named(NamedSum { conductor, height, bound }),
            ]
        });
        Profile {
            topic: key![self.modulus],
            case: key![&self.x0.0],
            assumes: lemmas([12]).into_iter().chain(cited).chain(zeros).collect(),
            nanoseconds: 4e6,
            ..Profile::default()
        }
    }
}
