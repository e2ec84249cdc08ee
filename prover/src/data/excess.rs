//! One r at which γ_r·D_r is far above e^(ρr), so that no small constant can serve at that rate (Lemma 13).

use super::Claim;
use super::profile::{Profile, Profiled, key, lemmas};
use crate::arith::decimal::Decimal;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Excess {
    pub rate: Decimal,
    pub r: u64,
    pub constant: Decimal,
}

impl Claim for Excess {
    fn label(&self) -> String {
        self.rate.to_string()
    }
}

impl Profiled for Excess {
    fn profile(&self) -> Profile {
        Profile {
            case: key![self.rate.to_rational()],
            assumes: lemmas([13]),
            nanoseconds: 50.0 * self.r as f64,
            ..Profile::default()
        }
    }
}
