//! Partial quotients of a real number, by divide and conquer.
//!
//! Euclid's algorithm runs on a pair of reals (u, v), each known to within an error, and takes a
//! step only if every such pair would take it. The leading half of the bits of a pair is itself
//! such a pair, with larger errors. So the steps that it takes are right for the whole, and can be
//! applied all at once as a matrix.

use super::integer::cube_root;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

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
    fn times(&self, Matrix([[a, b], [c, d]]): &Matrix) -> Matrix {
        Matrix(self.0.each_ref().map(|[x, y]| [x * a + y * c, x * b + y * d]))
    }

    /// The two remainders that (u, v) leaves after this run. They are positive, and the
    /// determinant is ±1, so the adjugate gives them up to sign.
    fn reduce(&self, u: &Ball, v: &Ball) -> (Ball, Ball) {
        let [[p, p_before], [q, q_before]] = &self.0;
        (u.difference(q_before, v, p_before), u.difference(q, v, p))
    }
}

/// Calls `emit` with a_0, a_1, … for as long as all quotients u/v from the two balls agree.
pub fn expand(mut u: Ball, mut v: Ball, emit: &mut impl FnMut(&UBig)) {
    while let Some(run) = some_steps(&u, &v, emit) {
        (u, v) = run.reduce(&u, &v);
    }
}

/// Takes at least one step, and about half of those that are certain; `None` if none is.
fn some_steps(u: &Ball, v: &Ball, emit: &mut impl FnMut(&UBig)) -> Option<Matrix> {
    let size = u.centre.bit_len().max(v.centre.bit_len());
    let good = size.saturating_sub(u.error.bit_len().max(v.error.bit_len()));
    let drop = if good <= 160 { size.saturating_sub(120) } else { size - good / 2 };
    all_steps(u.shifted(drop), v.shifted(drop), emit).or_else(|| one_step(u, v, emit))
}

/// Takes steps until few certain bits are left; `None` if it takes none.
fn all_steps(u: Ball, v: Ball, emit: &mut impl FnMut(&UBig)) -> Option<Matrix> {
    if u.centre.bit_len().max(v.centre.bit_len()) <= 120 {
        return word_steps(&u, &v, emit);
    }
    let first = some_steps(&u, &v, emit)?;
    let (u, v) = first.reduce(&u, &v);
    let noise = u.error.bit_len().max(v.error.bit_len());
    if v.centre.bit_len() < noise + 24 {
        return Some(first);
    }
    let drop = noise.saturating_sub(4);
    let rest = all_steps(u.shifted(drop), v.shifted(drop), emit);
    Some(rest.map(|rest| first.times(&rest)).unwrap_or(first))
}

/// One step: a is the quotient for every pair if 0 < u − a·v < v for every pair.
fn one_step(u: &Ball, v: &Ball, emit: &mut impl FnMut(&UBig)) -> Option<Matrix> {
    let a = (!v.centre.is_zero()).then(|| &u.centre / &v.centre)?;
    let rest = u.difference(&UBig::ONE, v, &a);
    if rest.centre <= rest.error || rest.centre + rest.error + &v.error >= v.centre {
        return None;
    }
    emit(&a);
    Some(Matrix([[a, UBig::ONE], [UBig::ONE, UBig::ZERO]]))
}

/// Repeats [`one_step`] in machine integers, if the balls have at most 120 bits.
fn word_steps(u: &Ball, v: &Ball, emit: &mut impl FnMut(&UBig)) -> Option<Matrix> {
    let word = |n: &UBig| u128::try_from(n).ok().filter(|n| n >> 120 == 0);
    let (mut u, mut u_error) = (word(&u.centre)?, word(&u.error)?);
    let (mut v, mut v_error) = (word(&v.centre)?, word(&v.error)?);
    let mut rows = [[1u128, 0], [0, 1]];
    while v > v_error {
        let a = u / v;
        let rest = u - a * v;
        let error = u_error + a * v_error;
        if rest <= error || rest + error + v_error >= v {
            break;
        }
        emit(&a.into());
        (u, u_error, v, v_error) = (v, v_error, rest, error);
        rows = rows.map(|[last, before]| [a * last + before, last]);
    }
    (rows != [[1, 0], [0, 1]]).then(|| Matrix(rows.map(|row| row.map(UBig::from))))
}
