//! The method of the kinds `thue` and `limited`, for a cubic form with no rational root
//! (Lemmas 11 and 22).
//!
//! Up to some Y0 each y is tried. Past it, a solution is a multiple of a convergent of a real root,
//! and the next partial quotient is so large that only a block with a low floor can govern it.

pub mod binomial;
pub mod cubic;

use super::Visit;
use crate::algebra::form::{Form, Point};
use crate::kernel::{Block, IBig, MAX_DIRECT, Result, UBig, require, wide};
use dashu_int::ops::{BitTest, UnsignedAbs};

/// A block whose floor 2^`floor_bits` is below `needed` = (largest + 2)·(Y0 + 1).
pub struct Low<'a> {
    pub block: &'a Block,
    floor_bits: u64,
    needed: UBig,
}

pub fn low_blocks<'a>(blocks: &'a [Block], y0: &UBig) -> impl Iterator<Item = Low<'a>> {
    let floors = [0].into_iter().chain(blocks.iter().map(|block| block.bits));
    let beyond = y0 + 1u8;
    blocks.iter().zip(floors).filter_map(move |(block, floor_bits)| {
        let needed = (&block.largest.value + 2u8) * &beyond;
        // 2^bits < needed exactly when needed − 1 has more than that many bits.
        let is_low = floor_bits < wide((&needed - 1u8).bit_len());
        is_low.then_some(Low { block, floor_bits, needed })
    })
}

/// Requires that the blocks with a low floor come early, and gives the last of them.
fn last_low<'a>(label: &'static str, blocks: &'a [Block], y0: &UBig) -> Result<Option<&'a Block>> {
    let mut last = None;
    for Low { block, floor_bits, needed } in low_blocks(blocks, y0) {
        let to = block.to;
        require(label, to <= MAX_DIRECT, || {
            format!("the block that ends at {to} has the floor 2^{floor_bits}, below {needed}")
        })?;
        last = Some(block);
    }
    Ok(last)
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
