//! The set of values that a form is asked to take.

use crate::kernel::{IBig, UBig};
use dashu_int::ops::{Abs, DivEuclid, UnsignedAbs};
use std::iter::successors;

/// The integers v with low ≤ v ≤ high, or with low ≤ |v| ≤ high if `absolute`, and then low ≥ 0.
/// A set that is derived from another may be empty.
#[derive(Clone, Debug)]
pub struct Values {
    pub low: IBig,
    pub high: IBig,
    pub absolute: bool,
}

/// The sizes of the values other than 0: all the integers from k ≥ 1 to K ≥ k.
#[derive(Clone, Debug)]
pub struct Sizes {
    /// k.
    pub least: UBig,
    /// K.
    pub most: UBig,
}

impl Sizes {
    /// k and K, if they fit in machine words.
    pub fn words(&self) -> Option<[u64; 2]> {
        Some([(&self.least).try_into().ok()?, (&self.most).try_into().ok()?])
    }
}

impl Values {
    pub fn between(low: impl Into<IBig>, high: impl Into<IBig>) -> Values {
        Values { low: low.into(), high: high.into(), absolute: false }
    }

    pub fn contains(&self, value: &IBig) -> bool {
        let is_between = |n: &IBig| self.low <= *n && *n <= self.high;
        if self.absolute { is_between(&value.abs()) } else { is_between(value) }
    }

    pub fn sizes(&self) -> Option<Sizes> {
        let least = self.low.clone().max(-&self.high).max(IBig::ONE);
        let most = self.high.clone().max(-&self.low);
        let exist = self.low <= self.high && least <= most;
        exist.then(|| Sizes { least: least.unsigned_abs(), most: most.unsigned_abs() })
    }

    /// The members, in ascending order.
    pub fn members(&self) -> impl Iterator<Item = IBig> + use<> {
        let run = |Values { low, high, .. }: Values| {
            successors(Some(low), |n| Some(n + 1u8)).take_while(move |n| *n <= high)
        };
        let zero = self.contains(&IBig::ZERO).then_some(IBig::ZERO);
        run(self.negative()).chain(zero).chain(run(self.positive()))
    }

    /// The positive members.
    pub fn positive(&self) -> Values {
        Values::between(self.low.clone().max(IBig::ONE), self.high.clone())
    }

    /// The negative members.
    pub fn negative(&self) -> Values {
        self.negated().positive().negated()
    }

    fn negated(&self) -> Values {
        if self.absolute { self.clone() } else { Values::between(-&self.high, -&self.low) }
    }

    /// The v for which c·v is a member. Requires c ≠ 0.
    pub fn divided(&self, c: &IBig) -> Values {
        let Values { low, high, absolute } =
            if *c < IBig::ZERO { self.negated() } else { self.clone() };
        Values { low: -(-low).div_euclid(c.abs()), high: high.div_euclid(c.abs()), absolute }
    }

    /// The v for which v^e is a member. Requires e ≥ 1.
    pub fn roots(&self, e: usize) -> Values {
        let absolute = self.absolute || e.is_multiple_of(2);
        if absolute && self.high < IBig::ZERO {
            return Values::between(1, 0);
        }
        let low = if absolute { self.low.clone().max(IBig::ZERO) } else { self.low.clone() };
        Values { low: -root_down(&-low, e), high: root_down(&self.high, e), absolute }
    }
}

/// The largest integer r with r·|r|^(e−1) ≤ n.
fn root_down(n: &IBig, e: usize) -> IBig {
    if *n >= IBig::ZERO {
        n.unsigned_abs().nth_root(e).into()
    } else {
        -((n.unsigned_abs() - 1u8).nth_root(e) + 1u8)
    }
}
