//! The integers at which a polynomial takes values in a range (Lemma 24).

use super::polynomial::Polynomial;
use crate::kernel::{IBig, UBig};
use dashu_int::ops::{Abs, BitTest, DivEuclid, SquareRoot};

/// The integers from the first to the second.
type Range = [IBig; 2];

/// Visits each integer s with low ≤ |P(s)| ≤ high, perhaps twice. Requires 0 < low ≤ high, and
/// that P is not constant.
pub fn each_preimage(p: Polynomial, [low, high]: Range, visit: &mut dyn FnMut(IBig)) {
    // Both signs of P are wanted, so its first coefficient may be made positive.
    let p = if p.0[0] < IBig::ZERO { Polynomial(p.0.into_iter().map(|c| -c).collect()) } else { p };
    let ranges = [[-&high, -&low], [low, high.clone()]];
    match p.0.as_slice() {
        [a, b] => ranges.iter().for_each(|range| linear(a, b, range, visit)),
        [a, b, c] => ranges.iter().for_each(|range| quadratic([a, b, c], range, visit)),
        _ => {
            let cuts = monotone_pieces(&p, &reach(&p, &high));
            for piece in cuts.windows(2) {
                ranges.iter().for_each(|range| monotone(&p, [&piece[0], &piece[1]], range, visit));
            }
        }
    }
}

/// For a·s + b, with a > 0.
fn linear(a: &IBig, b: &IBig, [low, high]: &Range, visit: &mut dyn FnMut(IBig)) {
    let last = (high - b).div_euclid(a);
    let mut s = -(b - low).div_euclid(a);
    while s <= last {
        visit(s.clone());
        s += 1u8;
    }
}

/// For v = a·s² + b·s + c with a > 0, where (2as + b)² = 4av + b² − 4ac.
fn quadratic([a, b, c]: [&IBig; 3], range: &Range, visit: &mut dyn FnMut(IBig)) {
    let [low, high] = range.each_ref().map(|v| 4u8 * a * (v - c) + b * b);
    let Ok(high) = UBig::try_from(high) else { return };
    let most = IBig::from(high.sqrt());
    if &most * &most >= low {
        let least =
            UBig::try_from(low - 1u8).map_or(IBig::ZERO, |below| (below.sqrt() + 1u8).into());
        linear(&(2u8 * a), b, &[-&most, -&least], visit);
        linear(&(2u8 * a), b, &[least, most], visit);
    }
}

/// An R such that |P(s)| > high for |s| ≥ R. There the i-th term after the first, with `high` added
/// to the last, is below |s|ⁿ/2^i in size.
fn reach(p: &Polynomial, high: &IBig) -> IBig {
    let size = |i: usize| if i == p.degree() { (&p.0[i]).abs() + high } else { (&p.0[i]).abs() };
    let bits = (1..=p.degree()).map(|i| size(i).bit_len().div_ceil(i)).max();
    IBig::from(2) << bits.unwrap_or(0)
}

/// Integers that ascend from −R to R. From each to the next, P is monotone on the integers.
fn monotone_pieces(p: &Polynomial, reach: &IBig) -> Vec<IBig> {
    if p.degree() <= 1 {
        return vec![-reach, reach.clone()];
    }
    // Where P(s + 1) − P(s) is monotone, it changes its sign at most once.
    let rise = p.difference();
    let mut cuts = vec![-reach];
    for piece in monotone_pieces(&rise, reach).windows(2) {
        let [first, last] = [0, 1].map(|i| rise.at(&piece[i]).signum());
        if &first * &last < IBig::ZERO {
            cuts.push(first_where([&piece[0], &piece[1]], |s| rise.at(s).signum() != first));
        }
        cuts.push(piece[1].clone());
    }
    cuts.dedup();
    cuts
}

/// For a piece on which P is monotone.
fn monotone(p: &Polynomial, piece: [&IBig; 2], [low, high]: &Range, visit: &mut dyn FnMut(IBig)) {
    let [first, last] = piece.map(|s| p.at(s));
    if (&first).max(&last) < low || (&first).min(&last) > high {
        return;
    }
    let mut s =
        first_where(piece, |s| if first <= last { p.at(s) >= *low } else { p.at(s) <= *high });
    while s <= *piece[1] && (low..=high).contains(&&p.at(&s)) {
        visit(s.clone());
        s += 1u8;
    }
}

/// The first integer of a piece that passes a test, which all later ones pass too, or else one past
/// its end.
pub fn first_where(piece: [&IBig; 2], test: impl Fn(&IBig) -> bool) -> IBig {
    let [mut from, mut to] = piece.map(IBig::clone);
    while from <= to {
        let middle = (&from + &to) >> 1;
        if test(&middle) {
            to = middle - 1u8;
        } else {
            from = middle + 1u8;
        }
    }
    from
}
