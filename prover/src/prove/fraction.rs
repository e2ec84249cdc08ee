//! Expands a number, and summarises its quotients block by block.

use super::CHEAP;
use crate::arith::integers::{next_round, round_up};
use crate::arith::quotients::{Quotient, Quotients};
use crate::arith::surd::Surd;
use crate::data::fraction::{Block, Fraction, Largest, MAX_TERMS, label};
use crate::error::{Error, Result, require};
use crate::folder::{Folder, Saved};
use crate::format::{Big, Digest};
use rug::Integer;

const LARGEST_BLOCK: u64 = 100_000;
/// log2 of Lévy's constant: the bits that a quotient adds to q on average.
pub(super) const BITS_PER_TERM: f64 = 1.7118;

/// (q_i, q_(i−1)) ≥ (u, v)·2^shift, kept to 60 bits.
struct DenominatorBound {
    u: u64,
    v: u64,
    shift: u64,
}

impl DenominatorBound {
    fn push(&mut self, quotient: Quotient) {
        let (u, dropped) = match quotient {
            Quotient::Small(a) => {
                let next = u128::from(a) * u128::from(self.u) + u128::from(self.v);
                let dropped = (next.ilog2() + 1).saturating_sub(60);
                ((next >> dropped) as u64, dropped)
            }
            Quotient::Large(a) => {
                let next = Integer::from(a * self.u) + self.v;
                let dropped = next.significant_bits() - 60;
                ((next >> dropped).to_u64_wrapping(), dropped)
            }
        };
        self.v = self.u.checked_shr(dropped).unwrap_or(0);
        self.u = u;
        self.shift += u64::from(dropped);
    }
}

fn append_line(text: &mut Vec<u8>, quotient: Quotient) {
    match quotient {
        Quotient::Small(digit @ ..10) => text.push(b'0' + digit as u8),
        _ => text.extend(quotient.to_string().bytes()),
    }
    text.push(b'\n');
}

pub(super) fn summarise(quotients: &Quotients) -> Vec<Block> {
    let terms = quotients.terms() as u64;
    let mut bound = DenominatorBound { u: 1, v: 0, shift: 0 };
    let mut blocks = Vec::new();
    let mut done = 0;
    while done < terms {
        let (from, to) =
            (done + 1, terms.min(done + LARGEST_BLOCK).min(next_round(done.into()) as u64));
        let mut text = Vec::new();
        let (mut index, mut largest) = (from, quotients.get(from as usize));
        for i in from..=to {
            let quotient = quotients.get(i as usize);
            if quotient > largest {
                (index, largest) = (i, quotient);
            }
            bound.push(quotient);
            append_line(&mut text, quotient);
        }
        let value = Big(largest.to_integer());
        blocks.push(Block {
            from,
            to,
            largest: Largest { index, value },
            bits: bound.shift + u64::from(bound.u.ilog2()),
            sha256: Digest::of(&text),
        });
        done = to;
    }
    blocks
}

/// The first of the largest quotients.
fn largest_of(blocks: &[Block]) -> Option<&Largest> {
    blocks.iter().map(|block| &block.largest).rev().max_by_key(|largest| &largest.value)
}

/// The same, for blocks just computed, if the format can hold it.
pub(super) fn largest_to_save(blocks: &[Block]) -> Result<Largest> {
    let largest = largest_of(blocks).expect("there is at least one term");
    let fits = largest.value.to_string().len() <= 1000;
    require(fits, "a quotient has more than the format's 1,000 digits")?;
    Ok(largest.clone())
}

/// Whether long blocks end at `terms`, agree with their `largest`, and begin as they should.
pub(super) fn are_plausible(
    blocks: &[Block],
    terms: u64,
    largest: &Largest,
    expand: impl FnOnce(usize) -> Option<Quotients>,
) -> bool {
    blocks.last().is_some_and(|last| last.to == terms)
        && largest_of(blocks) == Some(largest)
        && expand(LARGEST_BLOCK as usize)
            .is_some_and(|first| blocks.starts_with(&summarise(&first)))
}

pub fn admit(terms: u64) -> Result<()> {
    require((1..=MAX_TERMS).contains(&terms), "the number of terms is from 1 to 10^8")
}

/// Summarises a_1 to a_terms.
pub fn prove(folder: &mut Folder, number: &Surd, terms: u64) -> Result<Saved<Fraction>> {
    admit(terms)?;
    let is_wanted = |found: &Fraction| found.number == *number && found.terms == terms;
    if let Some((entry, _)) = folder.saved().of_kind().find(|(_, found)| is_wanted(found)) {
        return folder.dependency(&entry.digest);
    }
    let expand = |first| Some(number.quotients(first));
    let fits =
        |it: &Fraction| is_wanted(it) && are_plausible(&it.blocks, terms, &it.largest, expand);
    if cost(terms) > CHEAP
        && let Some(found) = folder.find(&label(number, terms), fits)?
    {
        return Ok(found);
    }
    folder.progress.stage(&format!("{terms} quotients of {number}"), 1);
    let blocks = summarise(&number.quotients(terms as usize));
    folder.progress.advance(1);
    let largest = largest_to_save(&blocks)?;
    folder.save(Fraction { number: number.clone(), terms, largest, blocks })
}

/// A round number of terms after which q has most likely passed 2^bits.
pub fn terms_for(bits: f64) -> u64 {
    let mean = (bits / BITS_PER_TERM).clamp(1.0, 1e15);
    let terms = (mean + 3.0 * mean.sqrt()) as u64 + 1;
    round_up(terms, if terms < 1_000_000 { 1 } else { 2 })
}

/// Rough core-seconds to find so many quotients.
pub fn cost(terms: u64) -> f64 {
    7e-7 * terms as f64 * (terms as f64 / 1e7).powf(0.17)
}

/// Ever larger numbers of terms, for q to pass 2^bits.
pub(super) fn attempts(bits: f64, least_terms: u64) -> impl Iterator<Item = u64> {
    let next = |&terms: &u64| Some(terms_for(terms as f64 * BITS_PER_TERM));
    std::iter::successors(Some(terms_for(bits).max(least_terms)), next)
}

/// Takes quotients, at least `least_terms` of them, until q passes 2^bits.
pub fn prove_past(
    folder: &mut Folder,
    number: &Surd,
    bits: f64,
    least_terms: u64,
) -> Result<Saved<Fraction>> {
    let mut attempts = attempts(bits, least_terms).peekable();
    while let Some(terms) = attempts.next_if(|&terms| terms <= MAX_TERMS) {
        let fraction = prove(folder, number, terms)?;
        if fraction.bits() as f64 > bits {
            return Ok(fraction);
        }
    }
    let terms = attempts.next().unwrap_or(MAX_TERMS);
    Err(Error::Unprovable(format!(
        "it takes about {terms} quotients of {number}, and the limit is 10^8"
    )))
}

#[test]
fn bits_bound_the_true_denominators_closely() {
    for radicand in ["2", "5/2", "1000000000000000000000000000000000000000000000000000000000001"] {
        let number = Surd::cube_root(radicand.parse().unwrap());
        let convergents = number.convergents(301);
        for block in summarise(&number.quotients(300)) {
            let true_bits = u64::from(convergents[block.to as usize].1.significant_bits()) - 1;
            assert!(block.bits <= true_bits && true_bits <= block.bits + 1);
        }
    }
}
