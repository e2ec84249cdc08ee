//! The power of 3 that can be taken out of the approximations when 9 divides a − b (Lemma 5).

use super::profile::{Profile, Profiled, key, lemmas};
use super::{Claim, Fact};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Numerators {
    pub m: u64,
    pub n: u64,
    pub to: u64,
    pub rows: Vec<PowerOfThree>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PowerOfThree {
    pub r: u64,
    pub exponent: u64,
}

impl Claim for Numerators {
    fn label(&self) -> String {
        self.to.to_string()
    }

    fn facts(&self) -> Vec<Fact> {
        let fact =
            |row: &PowerOfThree| Fact::new(format!("the exponent at r = {}", row.r), row.exponent);
        self.rows.iter().map(fact).collect()
    }
}

impl Profiled for Numerators {
    fn profile(&self) -> Profile {
        Profile {
            topic: key![self.n, self.m],
            case: key![self.to],
            assumes: lemmas([5]),
            unstated: &["m", "n"],
            ..Profile::default()
        }
    }
}
