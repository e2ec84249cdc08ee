//! `congruence`: the form takes none of the values modulo some number.

use super::{Method, Task, Visit};
use crate::algebra::residues::{Residues, residue};
use crate::kernel::{Assumption, Fields, Result, index, int, require};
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
        let form = Residues::new(&task.form.0, q);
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
