//! Euclid's algorithm on two machine words: Lehmer's base case.
//!
//! The leading 128 bits of a pair give about 36 quotients, whose matrix has one word to an entry.

use super::Quotients;

/// The most bits that `reduce` takes.
pub const MAX_BITS: usize = 128;

/// A product of steps with entries below 2^63, named as in `Matrix`.
pub struct WordMatrix {
    pub p: u64,
    pub p_before: u64,
    pub q: u64,
    pub q_before: u64,
    pub odd: bool,
}

/// Takes every step on a ≥ b that keeps the `margin` (see `euclid`), or gives `None` if there is
/// none. Needs a < 2^(margin + 63), which keeps the quotients and the entries below 2^63.
pub fn reduce(
    mut a: u128,
    mut b: u128,
    margin: usize,
    quotients: &mut Quotients,
) -> Option<WordMatrix> {
    let least = 1 << margin;
    if b < least {
        return None;
    }
    let mut steps = WordMatrix { p: 1, p_before: 0, q: 0, q_before: 1, odd: false };
    loop {
        let quotient = (a / b) as u64;
        let remainder = a - u128::from(quotient) * b;
        if remainder < least || b - remainder < least {
            return (steps.q != 0).then_some(steps);
        }
        quotients.push_word(quotient);
        (a, b) = (b, remainder);
        steps = WordMatrix {
            p: quotient * steps.p + steps.p_before,
            p_before: steps.p,
            q: quotient * steps.q + steps.q_before,
            q_before: steps.q,
            odd: !steps.odd,
        };
    }
}
