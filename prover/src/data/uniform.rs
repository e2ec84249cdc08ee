//! One measure for all pairs a > b > 0 at once: the paper's Theorem 2.1 (Lemma 14).

use super::Claim;
use super::profile::{Profile, Profiled, key, lemmas};
use crate::arith::decimal::Decimal;
use crate::format::Digest;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Uniform {
    pub rate: Decimal,
    pub exponent: Decimal,
    pub lambda: Decimal,
    pub split: u64,
    pub growth: Digest,
}

impl Claim for Uniform {
    fn label(&self) -> String {
        format!("{}-{}", self.rate, self.exponent)
    }

    fn rests_on(&self) -> Vec<&Digest> {
        vec![&self.growth]
    }
}

impl Profiled for Uniform {
    fn profile(&self) -> Profile {
        Profile {
            case: key![self.rate.to_rational()],
            assumes: lemmas([7, 8, 14]),
            nanoseconds: 1e5 * (self.split as f64).powf(1.5),
            unstated: &["lambda", "split"],
            ..Profile::default()
        }
    }
}
