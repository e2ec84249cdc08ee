//! `fraction`: the largest partial quotient and a bound for q, block by block.

use crate::kernel::{
    Assumption, Claim, Fields, Kind, Result, Store, Surd, UBig, big, cover, decided, digest, equal,
    int, lemmas, list, number, object, record, wide,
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
        Ok(Largest { index: f.get("index", int(..))?, value: f.get("value", big(UBig::ONE..))? })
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
        Ok(Block { from, to, largest, bits, sha256: f.get("sha256", digest)?.0 })
    }
}

impl Kind for Fraction {
    const NAME: &'static str = "fraction";

    fn read(f: &mut Fields) -> Result<Fraction> {
        let number = f.get("number", object(number))?;
        let terms = f.get("terms", int(1..=MAX_TERMS))?;
        let largest = f.get("largest", object(Largest::read))?;
        Ok(Fraction { number, terms, largest, blocks: f.get("blocks", list(object(Block::read)))? })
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
    /// Each block with the bits of its floor: q_i ≥ 2^bits for the convergents that it governs.
    pub fn floors(&self) -> impl Iterator<Item = (&Block, u64)> {
        self.blocks.iter().zip([0].into_iter().chain(self.blocks.iter().map(|block| block.bits)))
    }

    /// Every convergent that no block governs has q ≥ 2^last_bits.
    pub fn last_bits(&self) -> u64 {
        self.blocks.last().map_or(0, |block| block.bits)
    }
}

/// Takes i and a_i.
pub type Emit<'a> = &'a mut dyn FnMut(u64, &UBig);

/// FRACTION-2 to FRACTION-5, for blocks that meet FRACTION-1. `expand` gives a_1 to a_T in order.
pub fn check_blocks<T>(blocks: &[Block], claimed: &Largest, expand: impl Fn(Emit) -> T) -> Result {
    // The true `largest`, `bits` and `sha256` of each block so far.
    let mut found = Vec::new();
    let mut largest = Largest::default();
    let mut hasher = Sha256::new();
    // q_i ≥ u·2^e and q_(i−1) ≥ v·2^e.
    let (mut u, mut v) = (UBig::ONE, UBig::ZERO);
    let mut e = 0;
    expand(&mut |i, a| {
        largest.include(i.into(), a);
        // Writing to a hasher cannot fail.
        let _ = writeln!(hasher, "{a}");
        let next = a * &u + &v;
        let shift = next.bit_len().saturating_sub(60);
        (u, v, e) = (next >> shift, &u >> shift, e + shift);
        if blocks.get(found.len()).is_some_and(|block| block.to == i) {
            let sha256 = format!("{:x}", hasher.finalize_reset());
            found.push((take(&mut largest), wide(e + u.bit_len() - 1), sha256));
        }
    });
    let mut overall = Largest::default();
    for (i, block) in blocks.iter().enumerate() {
        let (largest, bits, sha256) = decided("FRACTION-1", found.get(i))?;
        record("blocks", i, equal("FRACTION-2", "`largest`", &block.largest, largest))?;
        record("blocks", i, equal("FRACTION-3", "`bits`", &block.bits, bits))?;
        record("blocks", i, equal("FRACTION-4", "`sha256`", &block.sha256, sha256))?;
        overall.include(largest.index, &largest.value);
    }
    equal("FRACTION-5", "`largest`", claimed, &overall)
}
