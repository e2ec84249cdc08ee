//! Brackets a real root of a polynomial, and summarises its quotients (Lemma 15).

use super::CHEAP;
use super::fraction::{self, BITS_PER_TERM, are_plausible, largest_to_save, summarise};
use crate::arith::quotients::listing::with_convergents;
use crate::arith::roots;
use crate::data::algebraic::{
    Algebraic, MAX_BITS, MAX_COEFFICIENT_DIGITS, MAX_PLACES, MAX_TERMS, label,
};
use crate::data::fraction::Block;
use crate::error::{Error, Result, require};
use crate::folder::{Folder, Saved};
use crate::format::Big;
use rug::Integer;

/// Why an expansion may be given up.
pub const TOO_PRECISE: &str = "the quotients are so large that they need more digits of the root than the limit allows. Take fewer terms";
/// With a_(T+1) and a_(T+2) below 2 to this power, α is as far from the ends as ALGEBRAIC-4 asks.
const MOST_NEXT_BITS: u32 = 4000;
/// The size of all quotients is estimated from two stretches of so many.
const STRETCH: usize = 500;
/// That estimate is trusted to within this factor.
const DOUBT: f64 = 1.1;

pub fn admit(terms: u64) -> Result<()> {
    let reason = "the number of terms is from 1 to 10^7, and to 10^8 only for a cube root";
    require((1..=MAX_TERMS).contains(&terms), reason)
}

/// The bits that a quotient adds to q, judged from the first ones. Those of a quadratic number repeat, so they can
/// all be huge. Of two stretches it takes the lower, since one large quotient says nothing of the rest.
fn bits_per_term(root: &roots::Algebraic, terms: u64) -> f64 {
    let sample = (terms > 10 * STRETCH as u64).then(|| root.quotients(2 * STRETCH)).flatten();
    let Some(sample) = sample else { return BITS_PER_TERM };
    let added = |first: usize| {
        let stretch = (first..first + STRETCH).map(|i| sample.get(i).to_integer());
        with_convergents(stretch).last().map_or(0, |(_, p, _)| p.significant_bits())
    };
    f64::from(added(1).min(added(1 + STRETCH))) / STRETCH as f64
}

/// Refuses, before the work, quotients that will clearly take q past the bits that a certificate allows.
pub fn admit_sizes(root: &roots::Algebraic, terms: u64) -> Result<()> {
    let rate = bits_per_term(root, terms);
    let reach = MAX_BITS as f64 / rate;
    if terms as f64 <= reach * DOUBT {
        return Ok(());
    }
    Err(Error::Unprovable(format!(
        "each quotient adds about {rate:.0} bits to q, and a certificate's limit is 5*10^7 bits. Take at most about {reach:.0} terms"
    )))
}

/// How many of `terms` quotients are worth trying to list. They take twice the bits of q.
pub fn listable(root: &roots::Algebraic, terms: u64) -> u64 {
    terms.min((root.most_bits() as f64 / (2.0 * bits_per_term(root, terms)) * DOUBT) as u64)
}

/// Rough core-seconds. Most go to the exact values of the polynomial.
pub fn cost(root: &roots::Algebraic, terms: u64) -> f64 {
    let typical_terms = terms as f64 * (bits_per_term(root, terms) / BITS_PER_TERM).max(1.0);
    fraction::cost(typical_terms as u64)
        * (1.0 + (root.polynomial().degree() as f64).powi(2) / 12.0)
}

/// Whether Q(z) = 2^(sn)·P((m + z)/2^s) has 4·Σ_{i≥2} i²·|c_i| ≤ |c_1|. Then it is monotone on [0,1].
fn is_nearly_linear(root: &roots::Algebraic, numerator: &Integer, places: usize) -> bool {
    // c_i = 2^(s(n−i))·P^(i)(m/2^s)/i!.
    let (mut derivative, mut factorial) = (root.polynomial().derivative(), 1u64);
    let slope = derivative.scaled_value(numerator, places).abs();
    let mut curvature = Integer::new();
    for i in 2..=root.polynomial().degree() as u64 {
        (derivative, factorial) = (derivative.derivative(), factorial * i);
        curvature += derivative.scaled_value(numerator, places).abs() / factorial * (i * i);
    }
    curvature * 4 <= slope
}

/// The numerator for the fewest places that meet ALGEBRAIC-1 and ALGEBRAIC-2, and their number.
fn bracket(root: &roots::Algebraic) -> Result<(Big, u32)> {
    let at = |places: u32| {
        let numerator = (root.enclosure(places as usize).0 << places).into_numer_denom().0;
        is_nearly_linear(root, &numerator, places as usize).then_some((Big(numerator), places))
    };
    // A wider interval than the root's own holds another root, so Q is not monotone there.
    let found = (root.bounds_bits()..=MAX_PLACES).find_map(at);
    found.filter(|(numerator, _)| numerator.0.as_abs().to_string().len() <= 1000).ok_or_else(|| {
        Error::Unprovable(format!(
            "this root is too close to another for a certificate, which has {MAX_PLACES} binary places to part them"
        ))
    })
}

fn blocks(root: &roots::Algebraic, terms: usize) -> Result<Vec<Block>> {
    let too_precise = || Error::Unprovable(TOO_PRECISE.into());
    let mut quotients = root.quotients(terms + 2).ok_or_else(too_precise)?;
    let next_bits = [1, 2].map(|i| quotients.get(terms + i).to_integer().significant_bits());
    if next_bits.iter().any(|&bits| bits > MOST_NEXT_BITS) {
        return Err(Error::Unprovable(format!(
            "a quotient just after a_{terms} has over 1,200 digits, too many for a certificate. Take fewer terms"
        )));
    }
    quotients.truncate(terms);
    let blocks = summarise(&quotients);
    if blocks.iter().all(|block| block.bits <= MAX_BITS) { Ok(blocks) } else { Err(too_precise()) }
}

/// Summarises a_1 to a_terms.
pub fn prove(folder: &mut Folder, root: &roots::Algebraic, terms: u64) -> Result<Saved<Algebraic>> {
    admit(terms)?;
    let polynomial: Vec<_> = root.polynomial().coefficients().iter().rev().map(Big::of).collect();
    require(
        polynomial.len() <= 13
            && polynomial.iter().all(|c| c.0.as_abs().to_string().len() <= MAX_COEFFICIENT_DIGITS),
        format!(
            "a polynomial has degree at most 12, and coefficients of at most {MAX_COEFFICIENT_DIGITS} digits"
        ),
    )?;
    admit_sizes(root, terms)?;
    let (place, (numerator, places)) = (root.place() as u64, bracket(root)?);
    let fits = |it: &Algebraic| {
        (&it.polynomial, &it.numerator, it.places) == (&polynomial, &numerator, places)
            && are_plausible(&it.blocks, terms, &it.largest, |first| root.quotients(first))
    };
    if cost(root, terms) > CHEAP
        && let Some(found) = folder.find(&label(&polynomial, place, terms), fits)?
    {
        return Ok(found);
    }
    folder.progress.stage(&format!("{terms} quotients"), 1);
    let blocks = blocks(root, terms as usize)?;
    folder.progress.advance(1);
    let largest = largest_to_save(&blocks)?;
    folder.save(Algebraic { polynomial, root: place, numerator, places, terms, largest, blocks })
}

/// Takes quotients, at least `least_terms` of them, until q passes 2^bits.
pub fn prove_past(
    folder: &mut Folder,
    root: &roots::Algebraic,
    bits: f64,
    least_terms: u64,
) -> Result<Saved<Algebraic>> {
    for terms in fraction::attempts(bits, least_terms).take_while(|&terms| terms <= MAX_TERMS) {
        let found = prove(folder, root, terms)?;
        if found.bits() as f64 > bits {
            return Ok(found);
        }
    }
    Err(Error::Unprovable(format!(
        "it takes over 10^7 quotients of a root of {}",
        root.polynomial()
    )))
}
