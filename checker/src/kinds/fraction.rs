//! `fraction`: the largest partial quotient and a bound for q, block by block.

use crate::arith::integer::wide;
use crate::arith::surd::Surd;
use crate::arith::{Real, UBig};
use crate::claim::{Claim, Kind, Store};
use crate::claimed::Claimed;
use crate::fault::{Result, record, require};
use crate::format::digest::Digest;
use crate::format::fields::{Fields, list, object};
use crate::format::values::{big, digest, int, number};
use dashu_int::ops::BitTest;
use sha2::{Digest as _, Sha256};
use std::fmt;
use std::io::Write;

const MAX_TERMS: u64 = 100_000_000;
/// Other kinds look at single convergents only in blocks that end by this index.
pub const MAX_DIRECT: u64 = 2000;

pub struct Fraction {
    pub number: Surd,
    terms: u64,
    largest: Claimed<Largest>,
    blocks: Vec<Block>,
}

#[derive(Clone, Default, PartialEq)]
struct Largest {
    index: i128,
    value: UBig,
}

struct Block {
    from: u64,
    to: u64,
    largest: Claimed<Largest>,
    bits: Claimed<u64>,
    sha256: Claimed<Digest>,
}

/// What a block says of the convergents that it governs.
pub struct Governed {
    /// Their indices i, with from − 1 ≤ i < to.
    pub indices: std::ops::Range<u64>,
    /// q_i ≥ 2^floor_bits.
    pub floor_bits: u64,
    /// The block's largest quotient plus 2. So |q_i·α − p_i| > 1/(factor·q_i).
    pub factor: UBig,
}

/// 2^bits.
pub fn power_of_two(bits: u64) -> Real {
    Real::int(2).powi(bits)
}

impl Fraction {
    pub fn governed(&self) -> impl Iterator<Item = Governed> {
        let floors = [0].into_iter().chain(self.blocks.iter().map(|block| block.bits.0));
        self.blocks.iter().zip(floors).map(|(block, floor_bits)| Governed {
            indices: block.from - 1..block.to,
            floor_bits,
            factor: &block.largest.0.value + 2u8,
        })
    }

    /// Every convergent that no block governs has q ≥ 2^last_bits.
    pub fn last_bits(&self) -> u64 {
        self.blocks.last().map_or(0, |block| block.bits.0)
    }

    /// Roughly the nanoseconds for another certificate to go through the blocks.
    pub fn reading_work(&self) -> u128 {
        300_000 * u128::from(wide(self.blocks.len()) + self.terms.min(MAX_DIRECT))
    }
}

impl Largest {
    fn read(f: &mut Fields) -> Result<Largest> {
        Ok(Largest { index: f.get("index", int(..))?, value: f.get("value", big(UBig::ONE..))? })
    }

    /// Keeps the first of equal values.
    fn include(&mut self, index: i128, value: &UBig) {
        if *value > self.value {
            *self = Largest { index, value: value.clone() };
        }
    }
}

impl fmt::Debug for Largest {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "a_{} = {}", self.index, self.value)
    }
}

impl Block {
    fn read(f: &mut Fields) -> Result<Block> {
        let from = f.get("from", int(1..=MAX_TERMS))?;
        Ok(Block {
            from,
            to: f.get("to", int(from..=MAX_TERMS))?,
            largest: f.claimed("largest", object(Largest::read))?,
            bits: f.claimed("bits", int(0..=1_000_000_000))?,
            sha256: f.claimed("sha256", digest)?,
        })
    }

    fn confirm(&self, (largest, bits, sha256): &(Largest, u64, Digest)) -> Result {
        self.largest.confirm("FRACTION-2", "`largest`", largest)?;
        self.bits.confirm("FRACTION-3", "`bits`", bits)?;
        self.sha256.confirm("FRACTION-4", "`sha256`", sha256)
    }
}

impl Kind for Fraction {
    const NAME: &'static str = "fraction";

    fn read(f: &mut Fields) -> Result<Fraction> {
        Ok(Fraction {
            number: f.get("number", number)?,
            terms: f.get("terms", int(1..=MAX_TERMS))?,
            largest: f.claimed("largest", object(Largest::read))?,
            blocks: f.get("blocks", list(object(Block::read)))?,
        })
    }
}

impl Claim for Fraction {
    fn structure(&self, _: &Store) -> Result {
        let ranges: Vec<_> = self.blocks.iter().map(|block| (block.from - 1, block.to)).collect();
        super::theta::check_cover("FRACTION-1", "blocks", (0, self.terms), &ranges)
    }

    fn work(&self, _: usize, _: &Store) -> Result<u128> {
        Ok(u128::from(self.terms) * u128::from(self.terms.ilog2() + 1).pow(2) * 5 + 1_000_000)
    }

    fn check(&self, _: usize, _: &Store) -> Result {
        let (mut found, mut largest, mut hasher) = (Vec::new(), Largest::default(), Sha256::new());
        let (mut u, mut v, mut e) = (UBig::ONE, UBig::ZERO, 0);
        self.number.quotients(self.terms, |i, a| {
            largest.include(i.into(), a);
            // Writing to a hasher cannot fail. The first arm is only for speed.
            let _ = match u64::try_from(a) {
                Ok(small) => writeln!(hasher, "{small}"),
                Err(_) => writeln!(hasher, "{a}"),
            };
            let next = a * &u + &v;
            let shift = next.bit_len().saturating_sub(60);
            (u, v, e) = (next >> shift, &u >> shift, e + shift);
            if self.blocks.get(found.len()).is_some_and(|block| block.to == i) {
                let sha256 = Digest::finish(std::mem::take(&mut hasher));
                found.push((std::mem::take(&mut largest), wide(e + u.bit_len() - 1), sha256));
            }
        });
        require("FRACTION-1", found.len() == self.blocks.len(), || {
            "not every block was reached".into()
        })?;
        for (i, (block, computed)) in self.blocks.iter().zip(&found).enumerate() {
            record("blocks", i, || block.confirm(computed))?;
            largest.include(computed.0.index, &computed.0.value);
        }
        self.largest.confirm("FRACTION-5", "`largest`", &largest)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let (Fraction { number, terms, .. }, Largest { index, value }) = (self, &self.largest.0);
        let (bits, blocks) = (self.last_bits(), self.blocks.len());
        Ok(format!(
            "the largest of the partial quotients a_1 to a_{terms} of {number} is a_{index} = \
             {value}, and q_{terms} >= 2^{bits}; likewise in each listed block (blocks: {blocks})"
        ))
    }
}
