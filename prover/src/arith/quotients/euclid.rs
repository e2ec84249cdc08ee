//! Euclid's algorithm by divide and conquer (a half-gcd), with no step ever taken back.
//!
//! Let steps with product M = (p p′; q q′) take a pair (a, b) of n bits to (a′, b′). They *keep the
//! margin* m if b′ ≥ 2^m and a′ − b′ ≥ 2^m. Then a = p·a′ + p′·b′ gives q + q′ ≤ p + p′ < 2^(n−m).
//! Move (a, b) by (δ, ε). Then b′ moves by ±(p·ε − q·δ), and a′ − b′ by ±((q + q′)·δ − (p + p′)·ε).
//!
//! 1. If |δ|, |ε| ≤ 2^e and 2m ≥ n + e + 1, both move by less than 2^m. So a′ > b′ > 0 still, and
//!    the quotients are those of every (a + δ)/(b + ε).
//! 2. If 0 ≤ δ, ε < 1 and m = ⌊n/2⌋ + 1, both move by less than 2^(m−1). So steps found on a pair
//!    with its k low bits cut off are steps of the whole pair, and keep the margin k + ⌊n/2⌋ there.
//!
//! The first fact makes each quotient right for the whole enclosure. The second is the recursion.

use std::mem::swap;

use rug::{Assign, Complete, Integer};

use super::enclosure::Enclosure;
use super::matrix::Matrix;
use super::{Quotients, bit_length, word};

/// A pair that starts this close to its margin is reduced a word at a time, in quadratic time.
const LEHMER_BITS: usize = 4000;

/// Appends quotients that all numbers in the enclosure share: all of them, but for the last few.
pub fn push_common_quotients(enclosure: Enclosure, quotients: &mut Quotients) {
    let Enclosure { a, b, error_bits } = enclosure;
    let margin = (bit_length(&a) + error_bits) / 2 + 1;
    let mut pair = Pair { a, b, margin };
    let mut euclid = Euclid { quotients, scratch: Integer::new() };
    // Nothing needs the product of all the steps or the last remainders. So the matrices are
    // dropped, and so are the low bits once they can no longer affect a quotient.
    while pair.spare_bits() > 0 {
        if pair.spare_bits() > LEHMER_BITS {
            pair = pair.leading(2 * pair.spare_bits());
        }
        let most_bits = pair.spare_bits();
        if !euclid.advance(&mut pair, most_bits, None) {
            break;
        }
    }
}

/// Consecutive remainders a ≥ b ≥ 0, and the margin that steps on them must keep.
struct Pair {
    a: Integer,
    b: Integer,
    margin: usize,
}

impl Pair {
    /// How far the pair is from its margin. Steps on up to twice as many leading bits keep it.
    fn spare_bits(&self) -> usize {
        bit_length(&self.a).saturating_sub(self.margin)
    }

    /// The leading `bits` bits, with the margin that makes their steps hold for the whole pair.
    fn leading(&self, bits: usize) -> Self {
        let cut = bit_length(&self.a) - bits;
        Self {
            a: (&self.a >> cut).complete(),
            b: (&self.b >> cut).complete(),
            margin: bits / 2 + 1,
        }
    }
}

struct Euclid<'a> {
    quotients: &'a mut Quotients,
    scratch: Integer,
}

impl Euclid<'_> {
    /// Takes every step that keeps the margin, and gives their product.
    fn reduce(&mut self, pair: &mut Pair) -> Matrix {
        let spare_bits = pair.spare_bits();
        let mut product = Matrix::identity(spare_bits.min(LEHMER_BITS));
        // Steps on k leading bits remove k/2, so two rounds do nearly all the work. The second may
        // take more bits, so that it also covers what the first left over.
        let mut most_bits = spare_bits;
        while self.advance(pair, most_bits, Some(&mut product)) {
            most_bits = spare_bits + spare_bits / 4;
        }
        product
    }

    /// Takes some steps that keep the margin and appends them to `product`. False if there is none.
    /// A recursive call gets at most `most_bits` leading bits.
    fn advance(
        &mut self,
        pair: &mut Pair,
        most_bits: usize,
        mut product: Option<&mut Matrix>,
    ) -> bool {
        let bits = most_bits.min(2 * pair.spare_bits());
        let advanced = if most_bits > LEHMER_BITS && bits > word::MAX_BITS {
            self.advance_by_recursion(pair, bits, product.as_deref_mut())
        } else {
            self.advance_by_word(pair, product.as_deref_mut())
        };
        // The leading bits decide nothing if the next quotient is huge or the margin is near.
        advanced || self.advance_by_division(pair, product)
    }

    fn advance_by_recursion(
        &mut self,
        pair: &mut Pair,
        bits: usize,
        product: Option<&mut Matrix>,
    ) -> bool {
        let cut = bit_length(&pair.a) - bits;
        let mut leading = pair.leading(bits);
        let steps = self.reduce(&mut leading);
        if steps.is_identity() {
            return false;
        }
        // The leading bits are reduced already, so only the low bits go through the matrix.
        let cut_u32 = u32::try_from(cut).expect("a precision below 2^32 bits");
        pair.a.keep_bits_mut(cut_u32);
        pair.b.keep_bits_mut(cut_u32);
        let (low_a, low_b) = steps.solve(&pair.a, &pair.b);
        pair.a.assign(&leading.a << cut);
        pair.b.assign(&leading.b << cut);
        pair.a += low_a;
        pair.b += low_b;
        if let Some(product) = product {
            product.append(steps);
        }
        true
    }

    fn advance_by_word(&mut self, pair: &mut Pair, product: Option<&mut Matrix>) -> bool {
        let bits = word::MAX_BITS.min(2 * pair.spare_bits());
        let cut = bit_length(&pair.a) - bits;
        let [a, b] = [&pair.a, &pair.b].map(|whole| {
            self.scratch.assign(whole >> cut);
            self.scratch.to_u128_wrapping()
        });
        let Some(steps) = word::reduce(a, b, bits / 2 + 1, self.quotients) else {
            return false;
        };
        steps.solve(&mut pair.a, &mut pair.b, &mut self.scratch);
        if let Some(product) = product {
            product.append_word(&steps, &mut self.scratch);
        }
        true
    }

    fn advance_by_division(&mut self, pair: &mut Pair, product: Option<&mut Matrix>) -> bool {
        if bit_length(&pair.b) <= pair.margin {
            return false;
        }
        let (quotient, remainder) = pair.a.div_rem_ref(&pair.b).complete();
        self.scratch.assign(&pair.b - &remainder);
        if bit_length(&remainder).min(bit_length(&self.scratch)) <= pair.margin {
            return false;
        }
        swap(&mut pair.a, &mut pair.b);
        pair.b = remainder;
        self.quotients.push(&quotient);
        if let Some(product) = product {
            product.append_step(&quotient);
        }
        true
    }
}
