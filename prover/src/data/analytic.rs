//! θ and ψ beyond the sieve, by Ramaré and Rumely's theorem with no list of zeros (Lemma 2).

use super::Claim;
use super::profile::{Assumption, Profile, Profiled, key, lemmas};
use super::theta::short;
use crate::arith::decimal::Decimal;
use crate::arith::integers::totient;
use crate::format::Big;
use serde::{Deserialize, Serialize};

const LARGEST_MODULUS: u64 = 72;

pub const MAX_X0: u128 = 10u128.pow(20);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Analytic {
    pub modulus: u64,
    pub x0: Big,
    pub epsilon: Decimal,
    pub m: u32,
    pub delta: Decimal,
    pub height: Decimal,
}

impl Claim for Analytic {
    fn label(&self) -> String {
        format!("{}-{}", self.modulus, short(self.x0.0.to_u128_wrapping()))
    }
}

impl Profiled for Analytic {
    fn profile(&self) -> Profile {
        let cited = ["Theorem 5.1.1", "Theorem 3.6.3", "Lemma 4.1.2"].map(Assumption::RamareRumely);
        let conductors =
            if self.modulus <= LARGEST_MODULUS { conductors(self.modulus) } else { Vec::new() };
        let zeros = conductors.into_iter().map(|d| Assumption::Zeros(d, self.height.clone()));
        Profile {
            topic: key![self.modulus],
            case: key![&self.x0.0],
            assumes: lemmas([2]).into_iter().chain(cited).chain(zeros).collect(),
            nanoseconds: 2e6,
            unstated: &["m", "delta", "height"],
            ..Profile::default()
        }
    }
}

/// The conductor of each character mod `k`.
pub fn conductors(k: u64) -> Vec<u64> {
    let mut found: Vec<u64> = Vec::new();
    for d in (1..=k).filter(|d| k.is_multiple_of(*d)) {
        let induced = found.iter().filter(|e| d.is_multiple_of(**e)).count();
        found.extend(std::iter::repeat_n(d, totient(d) as usize - induced));
    }
    found
}

/// The height to which the zeros are known to be on the line, for all conductors up to `d`.
pub fn cited_height(d: u64) -> u64 {
    if d == 1 { 3_000_000_000_000 } else { 100_000_000 / d }
}
