//! The seven residue classes.

use crate::arith::integer::index;
use crate::fault::{Fault, Result};
use crate::format::{fields::Fields, values::int};
use std::fmt;

/// The pairs (k, l), in the order of every list of seven.
pub const PAIRS: [[u64; 2]; 7] = [[1, 0], [3, 1], [3, 2], [4, 1], [4, 3], [6, 1], [6, 5]];

/// The integers that are l mod k, held as a place in [`PAIRS`].
#[derive(Clone, Copy, PartialEq)]
pub struct Class(usize);

impl Class {
    pub const ALL: [Class; 7] =
        [Class(0), Class(1), Class(2), Class(3), Class(4), Class(5), Class(6)];
    pub const TWO_MOD_THREE: Class = Class(2);

    /// Reads the fields `modulus` and `residue`.
    pub fn read(f: &mut Fields) -> Result<Class> {
        let pair = [f.get("modulus", int(1..))?, f.get("residue", int(0..))?];
        let fault = || Fault::new("FORM-4", format!("the class {pair:?} is not one of {PAIRS:?}"));
        PAIRS.iter().position(|known| *known == pair).map(Class).ok_or_else(fault)
    }

    /// This class's entry in a list of seven.
    pub fn of<T>(self, seven: &[T; 7]) -> &T {
        &seven[self.0]
    }

    pub fn modulus(self) -> u64 {
        PAIRS[self.0][0]
    }

    pub fn phi(self) -> i128 {
        if self.modulus() == 1 { 1 } else { 2 }
    }

    pub fn contains(self, n: u64) -> bool {
        n % self.modulus() == PAIRS[self.0][1]
    }

    /// This class's share of totals over primes that are listed by residue mod 12.
    #[inline]
    pub fn share(self, by_residue: &[u64; 12]) -> i128 {
        let residues = [1, 2, 3, 5, 7, 11].into_iter().filter(|&r| self.contains(r));
        residues.map(|r| by_residue[index(r)]).sum::<u64>().into()
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{},{}", PAIRS[self.0][0], PAIRS[self.0][1])
    }
}
