//! The method of the kinds `thue` and `limited`, for a cubic form with no rational root
//! (Lemmas 11 and 22).
//!
//! Up to some Y0 each y is tried. Past it, a solution is a multiple of a convergent of a real root,
//! and the next partial quotient is so large that only a block with a low floor can govern it.

pub mod binomial;
pub mod cubic;

use super::Visit;
use crate::algebra::form::{Form, Point};
use crate::kernel::{Block, IBig, MAX_DIRECT, Result, UBig, floors, require, wide};
use dashu_int::ops::{BitTest, UnsignedAbs};

/// Each block whose floor 2^bits is below (largest + 2)·(Y0 + 1), with those bits and that product.
fn low_blocks<'a>(blocks: &'a [Block], y0: &UBig) -> Vec<(&'a Block, u64, UBig)> {
    let low = |(block, bits): (&'a Block, u64)| {
        let needed = (&block.largest.value + 2u8) * (y0 + 1u8);
        // 2^bits < needed exactly when needed − 1 has more than that many bits.
        (bits < wide((&needed - 1u8).bit_len())).then_some((block, bits, needed))
    };
    floors(blocks).filter_map(low).collect()
}

/// Requires that the blocks with a low floor come early.
pub fn check_floors(label: &'static str, blocks: &[Block], y0: &UBig) -> Result {
    low_blocks(blocks, y0).into_iter().try_for_each(|(Block { to, .. }, bits, needed)| {
        require(label, *to <= MAX_DIRECT, || {
            format!("the block that ends at {to} has the floor 2^{bits}, below {needed}")
        })
    })
}

/// The last block with a low floor. The convergents as far as it governs them are candidates.
pub fn last_low<'a>(blocks: &'a [Block], y0: &UBig) -> Option<&'a Block> {
    low_blocks(blocks, y0).pop().map(|(block, ..)| block)
}

/// Visits each t·(p,q) with t ≥ 1, |F| ≤ K and y ≤ Y, where q ≥ 1 and K ≤ 1000³.
fn multiples(form: &Form, most: u64, limit: Option<&IBig>, point: &Point, visit: Visit) {
    // F is not 0 there, and it grows as the cube of the multiple.
    let size = form.value(point).unsigned_abs();
    let is_small = |t: u64| &size * t.pow(3) <= most.into();
    let is_within = |t: u64| limit.is_none_or(|limit| &point[1] * t <= *limit);
    for t in (1..=1000).take_while(|&t| is_small(t) && is_within(t)) {
        visit(point.each_ref().map(|coordinate| coordinate * t));
    }
}
