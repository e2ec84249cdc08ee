//! Partial quotients of a real number, by divide and conquer.
//!
//! Euclid's algorithm runs on a pair of reals (u, v), each known to within an error, and takes a
//! step only if every such pair would take it. The leading half of the bits of a pair is itself
//! such a pair, with larger errors. So the steps that it takes are right for the whole, and can be
//! applied all at once as a matrix.

use super::integer::cube_root;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

// These choose which steps are tried, and so affect only the speed. `one_step` decides each.
/// Balls of this many bits go into machine integers, with room for the sums of `word_steps`.
const WORD_BITS: usize = 120;
/// A pair with no more certain bits than this is cut to a word, and not in half.
const SHORT_BITS: usize = 160;
/// With fewer certain bits than this, a pair is not worth another round.
const SPENT_BITS: usize = 24;
/// The bits of error that are kept when the uncertain end of a pair is cut off.
const KEPT_NOISE: usize = 4;

/// A real number within `error` of `centre`.
#[derive(Clone, Debug)]
pub struct Ball {
    /// The middle of the interval.
    pub centre: UBig,
    /// Half its width.
    pub error: UBig,
}

impl Ball {
    /// Contains 2^bits·(a/b)^(1/3). Requires b > 0.
    pub fn cube_root(a: &UBig, b: &UBig, bits: usize) -> Ball {
        Ball { centre: cube_root(&((a << (3 * bits)) / b)), error: UBig::ONE }
    }

    /// Contains this number over 2^bits. Each of the two floors loses less than 1.
    fn shifted(&self, bits: usize) -> Ball {
        Ball { centre: &self.centre >> bits, error: (&self.error >> bits) + 2u8 }
    }

    /// Contains |s·x − t·y|, where this ball contains x and `other` contains y.
    fn difference(&self, s: &UBig, other: &Ball, t: &UBig) -> Ball {
        let centre = IBig::from(s * &self.centre) - IBig::from(t * &other.centre);
        Ball { centre: centre.unsigned_abs(), error: s * &self.error + t * &other.error }
    }
}

/// The product of the matrices (a 1; 1 0) for a run of quotients a. Its columns are the run's
/// last two convergents.
struct Matrix([[UBig; 2]; 2]);

impl Matrix {
    fn times(&self, other: &Matrix) -> Matrix {
        let [[a, b], [c, d]] = &other.0;
        Matrix(self.0.each_ref().map(|[x, y]| [x * a + y * c, x * b + y * d]))
    }

    /// The two remainders that (u, v) leaves after this run. They are positive, and the
    /// determinant is ±1, so the adjugate gives them up to sign.
    fn reduce(&self, u: &Ball, v: &Ball) -> (Ball, Ball) {
        let [[p, p_before], [q, q_before]] = &self.0;
        (u.difference(q_before, v, p_before), u.difference(q, v, p))
    }
}

/// The bits of the larger centre.
fn size(u: &Ball, v: &Ball) -> usize {
    u.centre.bit_len().max(v.centre.bit_len())
}

/// The bits of the larger error.
fn noise(u: &Ball, v: &Ball) -> usize {
    u.error.bit_len().max(v.error.bit_len())
}

/// Calls `emit` with a_0, a_1, … for as long as all quotients u/v from the two balls agree.
pub fn expand(mut u: Ball, mut v: Ball, emit: &mut impl FnMut(&UBig)) {
    while let Some(run) = some_steps(&u, &v, emit) {
        (u, v) = run.reduce(&u, &v);
    }
}

/// Takes at least one step, and about half of those that are certain; `None` if none is.
fn some_steps(u: &Ball, v: &Ball, emit: &mut impl FnMut(&UBig)) -> Option<Matrix> {
    let size = size(u, v);
    let certain = size.saturating_sub(noise(u, v));
    let drop =
        if certain <= SHORT_BITS { size.saturating_sub(WORD_BITS) } else { size - certain / 2 };
    all_steps(u.shifted(drop), v.shifted(drop), emit).or_else(|| one_step(u, v, emit))
}

/// Takes steps until few certain bits are left; `None` if it takes none.
fn all_steps(u: Ball, v: Ball, emit: &mut impl FnMut(&UBig)) -> Option<Matrix> {
    if size(&u, &v) <= WORD_BITS {
        return word_steps(&u, &v, emit);
    }
    let first = some_steps(&u, &v, emit)?;
    let (u, v) = first.reduce(&u, &v);
    let noise = noise(&u, &v);
    if v.centre.bit_len() < noise + SPENT_BITS {
        return Some(first);
    }
    let drop = noise.saturating_sub(KEPT_NOISE);
    match all_steps(u.shifted(drop), v.shifted(drop), emit) {
        Some(rest) => Some(first.times(&rest)),
        None => Some(first),
    }
}

/// One step: a is the quotient for every pair if 0 < u − a·v < v for every pair.
fn one_step(u: &Ball, v: &Ball, emit: &mut impl FnMut(&UBig)) -> Option<Matrix> {
    if v.centre.is_zero() {
        return None;
    }
    let a = &u.centre / &v.centre;
    let rest = u.difference(&UBig::ONE, v, &a);
    if rest.centre <= rest.error || rest.centre + rest.error + &v.error >= v.centre {
        return None;
    }
    emit(&a);
    Some(Matrix([[a, UBig::ONE], [UBig::ONE, UBig::ZERO]]))
}

/// Repeats [`one_step`] in machine integers, if the balls have at most `WORD_BITS`.
fn word_steps(u: &Ball, v: &Ball, emit: &mut impl FnMut(&UBig)) -> Option<Matrix> {
    let word = |n: &UBig| u128::try_from(n).ok().filter(|n| n >> WORD_BITS == 0);
    let (mut u, mut u_error) = (word(&u.centre)?, word(&u.error)?);
    let (mut v, mut v_error) = (word(&v.centre)?, word(&v.error)?);
    let identity = [[1u128, 0], [0, 1]];
    let mut rows = identity;
    while v > v_error {
        let a = u / v;
        let rest = u - a * v;
        let error = u_error + a * v_error;
        if rest <= error || rest + error + v_error >= v {
            break;
        }
        emit(&a.into());
        (u, u_error) = (v, v_error);
        (v, v_error) = (rest, error);
        rows = rows.map(|[last, before]| [a * last + before, last]);
    }
    (rows != identity).then(|| Matrix(rows.map(|row| row.map(UBig::from))))
}
