//! Partial quotients in blocks: the largest of each, a digest, and a lower bound on q.

use super::profile::{Profile, Profiled, key, key_of_number, lemmas};
use super::{Claim, Fact};
use crate::arith::surd::Surd;
use crate::format::{Big, Digest};
use serde::{Deserialize, Serialize};

pub const MAX_TERMS: u64 = 100_000_000;
/// Convergents below this index may be tested one by one.
pub const MAX_DIRECT: u64 = 2000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fraction {
    pub number: Surd,
    pub terms: u64,
    pub largest: Largest,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Largest {
    pub index: u64,
    pub value: Big,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Block {
    pub from: u64,
    pub to: u64,
    pub largest: Largest,
    pub bits: u64,
    pub sha256: Digest,
}

impl Claim for Fraction {
    fn label(&self) -> String {
        label(&self.number, self.terms)
    }

    fn facts(&self) -> Vec<Fact> {
        facts(&self.blocks, &self.largest)
    }
}

impl Profiled for Fraction {
    fn profile(&self) -> Profile {
        Profile {
            topic: key_of_number(&self.number),
            case: key![self.terms],
            assumes: lemmas([10]),
            nanoseconds: 2500.0 * self.terms as f64,
            ..Profile::default()
        }
    }
}

pub(super) fn facts(blocks: &[Block], largest: &Largest) -> Vec<Fact> {
    let fact = |block: &Block| {
        let question = format!("the quotients a_{} to a_{}", block.from, block.to);
        Fact::new(question, (&block.largest, block.bits, &block.sha256))
    };
    blocks.iter().map(fact).chain([Fact::new("the largest quotient", largest)]).collect()
}

pub(crate) fn label(number: &Surd, terms: u64) -> String {
    format!("{}-{terms}", number_label(number))
}

pub(crate) fn number_label(number: &Surd) -> String {
    let [s, t, u, v] = number.map.entries();
    match number.is_cube_root() {
        true => number.radicand.to_string(),
        false => format!("{}-map_{s}_{t}_{u}_{v}", number.radicand),
    }
}

impl Fraction {
    /// q_terms is at least 2 to this power.
    pub fn bits(&self) -> u64 {
        self.blocks.last().map_or(0, |block| block.bits)
    }

    /// Each block with its floor: every convergent that it governs has q at least 2 to that power.
    pub fn floors(&self) -> impl Iterator<Item = (&Block, u64)> {
        let before = self.blocks.iter().map(|block| block.bits);
        self.blocks.iter().zip(std::iter::once(0).chain(before))
    }
}
