//! `fraction`: the largest partial quotient and a bound for q, block by block.

use crate::kernel::{
    Assumption, Claim, Fields, Kind, Result, Store, Surd, UBig, big, cover, decided, digest, each,
    equal, int, lemmas, list, number, object, wide,
};
use dashu_int::ops::BitTest;
use sha2::{Digest, Sha256};
use std::{io::Write, mem::take};

const MAX_TERMS: u64 = 100_000_000;
/// Other kinds look at single convergents only in blocks that end by this index.
pub const MAX_DIRECT: u64 = 2000;

pub struct Fraction {
    pub number: Surd,
    pub terms: u64,
    largest: Largest,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Largest {
    pub index: i128,
    pub value: UBig,
}

/// It governs the convergents with from − 1 ≤ i < to, and bounds a_(i+1) for them.
pub struct Block {
    pub from: u64,
    pub to: u64,
    pub largest: Largest,
    pub bits: u64,
    sha256: String,
}

impl Largest {
    pub fn read(f: &mut Fields) -> Result<Largest> {
        let index = f.get("index", int(..))?;
        let value = f.get("value", big(UBig::ONE..))?;
        Ok(Largest { index, value })
    }

    /// Keeps the first of equal values.
    fn include(&mut self, index: i128, value: &UBig) {
        if *value > self.value {
            *self = Largest { index, value: value.clone() };
        }
    }
}

impl Block {
    pub fn read(f: &mut Fields) -> Result<Block> {
        let from = f.get("from", int(1..=MAX_TERMS))?;
        let to = f.get("to", int(from..=MAX_TERMS))?;
        let largest = f.get("largest", object(Largest::read))?;
        let bits = f.get("bits", int(0..=1_000_000_000))?;
        let sha256 = f.get("sha256", digest)?.to_string();
        Ok(Block { from, to, largest, bits, sha256 })
    }
}

impl Kind for Fraction {
    const NAME: &'static str = "fraction";

    fn read(f: &mut Fields) -> Result<Fraction> {
        let number = f.get("number", object(number))?;
        let terms = f.get("terms", int(1..=MAX_TERMS))?;
        let largest = f.get("largest", object(Largest::read))?;
        let blocks = f.get("blocks", list(object(Block::read)))?;
        Ok(Fraction { number, terms, largest, blocks })
    }
}

impl Claim for Fraction {
    fn structure(&self, _: &Store) -> Result {
        let ranges: Vec<_> = self.blocks.iter().map(|block| (block.from - 1, block.to)).collect();
        cover("FRACTION-1", "blocks", (0, self.terms), &ranges)
    }

    fn check(&self, _: &Store) -> Result {
        check_blocks(&self.blocks, &self.largest, |emit| self.number.quotients(self.terms, emit))
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Fraction { number, terms, largest: Largest { index, value }, blocks } = self;
        let bits = self.last_bits();
        let blocks = blocks.len();
        let text = format!(
            "the largest of the partial quotients a_1 to a_{terms} of {number} is a_{index} = \
             {value}, and q_{terms} >= 2^{bits}; likewise in each listed block (blocks: {blocks})"
        );
        Ok(text)
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([10])
    }
}

impl Fraction {
    /// Every convergent that no block governs has q ≥ 2^last_bits.
    pub fn last_bits(&self) -> u64 {
        self.blocks.last().map_or(0, |block| block.bits)
    }
}

/// Each block with the bits of its floor: q_i ≥ 2^bits for the convergents that it governs.
pub fn floors(blocks: &[Block]) -> impl Iterator<Item = (&Block, u64)> {
    let bits_before = [0].into_iter().chain(blocks.iter().map(|block| block.bits));
    blocks.iter().zip(bits_before)
}

/// Takes i and a_i.
pub type Emit<'a> = &'a mut dyn FnMut(u64, &UBig);

/// The bits that the lower bound for q keeps.
const FLOOR_BITS: usize = 60;

/// What the quotients of one block give for its fields.
struct Summary {
    largest: Largest,
    bits: u64,
    sha256: String,
}

/// Takes the quotients in order, and sums up each block at its end.
struct Summariser {
    /// Of the present block so far.
    largest: Largest,
    hasher: Sha256,
    /// q_i ≥ `q`·2^`shift`.
    q: UBig,
    /// q_(i−1) ≥ `q_before`·2^`shift`.
    q_before: UBig,
    shift: usize,
}

impl Summariser {
    fn new() -> Summariser {
        Summariser {
            largest: Largest::default(),
            hasher: Sha256::new(),
            q: UBig::ONE,
            q_before: UBig::ZERO,
            shift: 0,
        }
    }

    /// Takes a_i.
    fn push(&mut self, i: u64, a: &UBig) {
        self.largest.include(i.into(), a);
        // Writing to a hasher cannot fail.
        let _ = writeln!(self.hasher, "{a}");
        let next = a * &self.q + &self.q_before;
        let excess = next.bit_len().saturating_sub(FLOOR_BITS);
        self.q_before = &self.q >> excess;
        self.q = next >> excess;
        self.shift += excess;
    }

    fn end_block(&mut self) -> Summary {
        Summary {
            largest: take(&mut self.largest),
            bits: wide(self.shift + self.q.bit_len() - 1),
            sha256: format!("{:x}", self.hasher.finalize_reset()),
        }
    }
}

/// FRACTION-2 to FRACTION-5, for blocks that meet FRACTION-1. `expand` gives a_1 to a_T in order.
pub fn check_blocks<T>(blocks: &[Block], claimed: &Largest, expand: impl Fn(Emit) -> T) -> Result {
    let mut summariser = Summariser::new();
    let mut summaries = Vec::new();
    expand(&mut |i, a| {
        summariser.push(i, a);
        if blocks.get(summaries.len()).is_some_and(|block| block.to == i) {
            summaries.push(summariser.end_block());
        }
    });
    let mut overall = Largest::default();
    each("blocks", blocks, |i, block| {
        let Summary { largest, bits, sha256 } = decided("FRACTION-1", summaries.get(i))?;
        overall.include(largest.index, &largest.value);
        equal("FRACTION-2", "`largest`", &block.largest, largest)?;
        equal("FRACTION-3", "`bits`", &block.bits, bits)?;
        equal("FRACTION-4", "`sha256`", &block.sha256, sha256)
    })?;
    equal("FRACTION-5", "`largest`", claimed, &overall)
}
