//! The integers of a range at which a polynomial is a square.
//!
//! A square is one modulo every number. Small moduli strike out nearly all of the range, 64 integers
//! at a time, and those that are left are tested exactly.

use crate::algebra::form::square_root;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::residues::Residues;
use crate::kernel::{IBig, Result, index};

const BLOCK: u32 = 64;

/// Each strikes out about half, or more. None is above [`BLOCK`].
const MODULI: [u32; 14] = [13, 11, 17, 19, 35, 23, 27, 32, 29, 31, 37, 41, 43, 47];

/// Where a polynomial is a square modulo one number.
struct Pattern {
    modulus: u32,
    /// The bit j is set if it is one at j.
    bits: u128,
    /// The start of the next block, modulo the modulus.
    offset: u32,
}

impl Pattern {
    fn new(p: &Polynomial, modulus: u32) -> Pattern {
        let squares = (0..=modulus / 2).fold(0u64, |all, n| all | (1 << (n * n % modulus)));
        let residues = Residues::new(&p.0, modulus);
        let places = (0..modulus).filter(|&j| (squares >> residues.value(j)) & 1 == 1);
        let period = places.fold(0u128, |all, j| all | (1 << j));
        let starts = (0..u128::BITS).step_by(index(modulus.into()));
        Pattern { modulus, bits: starts.fold(0, |all, start| all | (period << start)), offset: 0 }
    }

    /// The lowest [`BLOCK`] bits are those of the next block.
    fn next_block(&mut self) -> u128 {
        let block = self.bits >> self.offset;
        self.offset = (self.offset + BLOCK) % self.modulus;
        block
    }
}

/// Visits each x among the `count` integers from `first` up for which P(x) = s², with that s ≥ 0.
pub fn each_square(
    p: &Polynomial,
    first: &IBig,
    count: u64,
    mut visit: impl FnMut(IBig, IBig) -> Result,
) -> Result {
    let shifted = p.shifted(first, 0);
    // A pattern costs about as much as two exact tests, so a short range gets few.
    let useful = index(count.checked_ilog2().unwrap_or(0).saturating_sub(1).into());
    let mut patterns =
        Vec::from_iter(MODULI.iter().take(useful).map(|&q| Pattern::new(&shifted, q)));
    for start in (0..count).step_by(index(BLOCK.into())) {
        let whole = (1u128 << (count - start).min(BLOCK.into())) - 1;
        let mut left = patterns.iter_mut().fold(whole, |left, pattern| left & pattern.next_block());
        while left != 0 {
            let step = IBig::from(start + u64::from(left.trailing_zeros()));
            if let Some(root) = square_root(&shifted.at(&step)) {
                visit(first + step, root)?;
            }
            left &= left - 1;
        }
    }
    Ok(())
}
