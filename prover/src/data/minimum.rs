//! The least value of f·D_r²/(r^(1/6)·4^r) over all r ≥ 1: the paper's Lemma 5.1(a) (Lemma 13).

use super::Claim;
use super::profile::{Profile, Profiled, key, lemmas};
use crate::arith::decimal::Decimal;
use crate::format::{Digest, Range};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Minimum {
    pub factor: Decimal,
    pub at: u64,
    pub value: Range,
    pub denominators: Digest,
    pub envelope: Digest,
}

impl Claim for Minimum {
    fn label(&self) -> String {
        self.factor.to_string()
    }

    fn rests_on(&self) -> Vec<&Digest> {
        vec![&self.denominators, &self.envelope]
    }
}

impl Profiled for Minimum {
    fn profile(&self) -> Profile {
        Profile {
            case: key![self.factor.to_rational()],
            assumes: lemmas([13]),
            ..Profile::default()
        }
    }
}
