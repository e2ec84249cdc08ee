//! `congruence`: the form takes none of the values modulo some number.

use super::{Method, Task, Visit};
use crate::algebra::form::Form;
use crate::kernel::{Assumption, Fields, IBig, Result, index, int, require};
use crate::lists::values::{Sizes, Values};

pub struct Congruence {
    pub modulus: u32,
}

impl Congruence {
    pub fn read(f: &mut Fields) -> Result<Congruence> {
        Ok(Congruence { modulus: f.get("modulus", int(1..=10_000))? })
    }

    /// For each residue, whether a value other than 0 has it.
    fn wanted(&self, values: &Values) -> Vec<bool> {
        let q = self.modulus;
        let mut wanted = vec![false; index(q.into())];
        for Values { low, high, .. } in [values.positive(), values.negative()] {
            for value in (0..q).map(|step| &low + step).take_while(|value| *value <= high) {
                wanted[index(residue(&value, q).into())] = true;
            }
        }
        wanted
    }
}

impl Method for Congruence {
    fn name(&self) -> &'static str {
        "congruence"
    }

    fn serves(&self, _: usize, _: &Sizes) -> bool {
        true
    }

    fn search(&self, task: Task, _: Visit) -> Result {
        let q = self.modulus;
        let wanted = self.wanted(task.values);
        let form = Residues::new(task.form, q);
        for y in 0..q {
            let row = form.row(y);
            if let Some(x) = (0..q).find(|&x| wanted[index(row.value(x).into())]) {
                let message = || format!("F({x}, {y}) is congruent to a value mod {q}");
                return require("CONGRUENCE-1", false, message);
            }
        }
        Ok(())
    }

    fn assumes(&self) -> Vec<Assumption> {
        Vec::new()
    }
}

/// The coefficients of a form or of a polynomial, modulo at most 10,000.
pub struct Residues {
    coefficients: Vec<u32>,
    modulus: u32,
}

impl Residues {
    pub fn new(form: &Form, modulus: u32) -> Residues {
        Residues { coefficients: form.0.iter().map(|a| residue(a, modulus)).collect(), modulus }
    }

    /// F(x,y) as a polynomial in x.
    fn row(&self, y: u32) -> Residues {
        let q = self.modulus;
        let powers = std::iter::successors(Some(1), |power| Some(power * y % q));
        let coefficients = self.coefficients.iter().zip(powers).map(|(a, power)| a * power % q);
        Residues { coefficients: coefficients.collect(), modulus: q }
    }

    /// A root of F(x,1), if there is one.
    pub fn root(&self) -> Option<u32> {
        (0..self.modulus).find(|&x| self.value(x) == 0)
    }

    /// The value at x of the polynomial with these coefficients, which for a form is F(x,1).
    fn value(&self, x: u32) -> u32 {
        self.coefficients.iter().fold(0, |sum, a| (sum * x + a) % self.modulus)
    }
}

fn residue(n: &IBig, modulus: u32) -> u32 {
    let signed: i64 = n % i64::from(modulus);
    // The remainder is below the modulus.
    u32::try_from(signed.rem_euclid(modulus.into())).unwrap_or(0)
}
