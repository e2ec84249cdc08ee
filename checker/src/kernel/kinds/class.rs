//! The seven residue classes.

use crate::kernel::{Fault, Fields, Result, index, int};
use std::fmt;

/// The pairs (k, l), in the order of every list of seven.
pub const PAIRS: [[u64; 2]; 7] = [[1, 0], [3, 1], [3, 2], [4, 1], [4, 3], [6, 1], [6, 5]];

/// The integers that are l mod k, held as a place in [`PAIRS`].
#[derive(Clone, Copy, PartialEq)]
pub struct Class(pub usize);

impl Class {
    pub const TWO_MOD_THREE: Class = Class(2);

    pub fn all() -> impl Iterator<Item = Class> {
        (0..PAIRS.len()).map(Class)
    }

    /// Reads the fields `modulus` and `residue`.
    pub fn read(f: &mut Fields) -> Result<Class> {
        let pair = [f.get("modulus", int(1..))?, f.get("residue", int(0..))?];
        let fault = || Fault::new("FORM-4", format!("the class {pair:?} is not one of {PAIRS:?}"));
        PAIRS.iter().position(|known| *known == pair).map(Class).ok_or_else(fault)
    }

    pub fn modulus(self) -> u64 {
        let [k, _] = PAIRS[self.0];
        k
    }

    pub fn phi(self) -> i128 {
        if self.modulus() == 1 { 1 } else { 2 }
    }

    pub fn contains(self, n: u64) -> bool {
        let [k, l] = PAIRS[self.0];
        n % k == l
    }

    /// This class's share of totals over primes that are listed by residue mod 12, which k divides.
    pub fn share(self, by_residue: &[u64; 12]) -> u64 {
        let [k, l] = PAIRS[self.0];
        by_residue.iter().skip(index(l)).step_by(index(k)).sum()
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [k, l] = PAIRS[self.0];
        write!(f, "{k},{l}")
    }
}
