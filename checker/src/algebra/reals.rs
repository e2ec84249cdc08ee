//! Operations on intervals that the kernel has no use for.

use crate::kernel::Real;

/// x², which does not reach below 0 as x·x may.
pub fn square(x: &Real) -> Real {
    let size = x.abs();
    &size * &size
}

/// The smaller of two numbers. It is in the interval that starts lower, so no bits are lost if the
/// other is far larger.
pub fn smaller(x: Real, y: Real) -> Real {
    if x.lower().le(&y.lower()) {
        x
    } else if y.lower().le(&x.lower()) {
        y
    } else {
        Real::UNKNOWN
    }
}

/// The sum of one or more numbers, at their own precision.
pub fn sum(terms: impl Iterator<Item = Real>) -> Real {
    terms.reduce(|sum, term| sum + term).unwrap_or(Real::UNKNOWN)
}
