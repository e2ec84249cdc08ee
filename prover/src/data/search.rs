//! The paper's search for pairs among the convergents of each ∛n.

use super::profile::{Profile, Profiled, key};
use super::{Claim, Fact};
use crate::arith::decimal::Decimal;
use crate::format::Big;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Search {
    pub rate: Decimal,
    pub to: u64,
    pub digits: u32,
    pub rows: Vec<BestPair>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BestPair {
    pub n: u64,
    pub a: Big,
    pub b: Big,
}

impl Claim for Search {
    fn label(&self) -> String {
        format!("{}-{}-{}", self.to, self.digits, self.rate)
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new("the best pairs", &self.rows)]
    }
}

impl Profiled for Search {
    fn profile(&self) -> Profile {
        Profile {
            case: key![self.rate.to_rational()],
            nanoseconds: 5e4 * self.to as f64 * f64::from(self.digits),
            ..Profile::default()
        }
    }
}
