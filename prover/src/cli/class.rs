//! A class of primes as it is typed: `4,1` or `1 mod 4`.

use super::numbers::whole;
use crate::arith::primes::CLASSES;
use std::str::FromStr;

#[derive(Clone, Copy)]
pub struct Class {
    modulus: u64,
    /// It may exceed the modulus.
    residue: u64,
}

impl FromStr for Class {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (modulus, residue) = match text.split_once("mod") {
            Some((residue, modulus)) => {
                let residue = residue.trim_end().trim_end_matches('(').trim_end_matches(r"\p");
                (modulus.trim_end().trim_end_matches(')'), residue)
            }
            None => {
                let usage = "a class is K,L or 'L mod K', as in 4,3 or '3 mod 4'";
                text.trim_matches(['(', ')']).split_once(',').ok_or(usage)?
            }
        };
        match (whole(modulus)?, whole(residue)?) {
            (0, _) => Err("the modulus, which is K in K,L, is not 0".into()),
            (modulus, residue) => Ok(Self { modulus, residue }),
        }
    }
}

impl Class {
    pub fn reduced(self) -> (u64, u64) {
        (self.modulus, self.residue % self.modulus)
    }

    /// What to say if the two numbers may have been swapped.
    pub fn doubt(self) -> Option<String> {
        let Self { modulus, residue } = self;
        let meaning = match self.reduced() {
            (_, reduced) if reduced == residue => return None,
            (1, _) => "all primes".into(),
            (_, reduced) => format!("{reduced} mod {modulus}"),
        };
        let hint = match CLASSES.contains(&(residue, modulus)) {
            true => format!(
                ". For {modulus} mod {residue}, type {residue},{modulus} or '{modulus} mod {residue}'"
            ),
            false => String::new(),
        };
        Some(format!("the class was read as {residue} mod {modulus}, which is {meaning}{hint}"))
    }
}
