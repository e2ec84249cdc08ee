//! The partial quotients of a real root of a polynomial, in the blocks of `fraction` (Lemma 15).

use super::fraction::{Block, Largest};
use super::profile::{Profile, Profiled, key, lemmas};
use super::{Claim, Fact};
use crate::arith::polynomial::Polynomial;
use crate::format::Big;
use serde::{Deserialize, Serialize};

pub const MAX_TERMS: u64 = 10_000_000;
pub const MAX_BITS: u64 = 50_000_000;
pub const MAX_PLACES: u32 = 3000;
pub const MAX_COEFFICIENT_DIGITS: usize = 300;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Algebraic {
    /// From the highest power down.
    pub polynomial: Vec<Big>,
    /// Among the distinct real roots, from 1 on the left.
    pub root: u64,
    /// The root lies between numerator/2^places and (numerator + 1)/2^places.
    pub numerator: Big,
    pub places: u32,
    pub terms: u64,
    pub largest: Largest,
    pub blocks: Vec<Block>,
}

impl Algebraic {
    /// As `real root 2 of x^3 - 3x + 1`.
    pub fn number(&self) -> String {
        let ascending = self.polynomial.iter().rev().map(|coefficient| coefficient.0.clone());
        format!("real root {} of {}", self.root, Polynomial::new(ascending.collect()))
    }

    /// q_terms is at least 2 to this power.
    pub fn bits(&self) -> u64 {
        self.blocks.last().map_or(0, |block| block.bits)
    }
}

pub(crate) fn label(polynomial: &[Big], root: u64, terms: u64) -> String {
    let coefficients: Vec<_> = polynomial.iter().map(Big::to_string).collect();
    format!("{}-root_{root}-{terms}", coefficients.join("_"))
}

impl Claim for Algebraic {
    fn label(&self) -> String {
        label(&self.polynomial, self.root, self.terms)
    }

    fn facts(&self) -> Vec<Fact> {
        super::fraction::facts(&self.blocks, &self.largest)
    }
}

impl Profiled for Algebraic {
    fn profile(&self) -> Profile {
        let coefficients = self.polynomial.iter().map(|it| rug::Rational::from(&it.0));
        Profile {
            topic: coefficients.chain(key![self.root]).collect(),
            case: key![self.terms],
            assumes: lemmas([10, 15]),
            nanoseconds: 1500.0 * self.bits() as f64,
            unstated: &["numerator", "places"],
            ..Profile::default()
        }
    }
}
