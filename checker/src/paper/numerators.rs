//! `numerators`: the power of 3 in N_r for d = 3/2.

use crate::kernel::{
    Assumption, Claim, Fields, Kind, Result, Store, equal_lists, int, lemmas, list,
    numerator_exponent, object,
};

pub struct Numerators {
    pub to: u64,
    indices: Vec<i128>,
    exponents: Vec<i128>,
}

impl Kind for Numerators {
    const NAME: &'static str = "numerators";

    fn read(f: &mut Fields) -> Result<Numerators> {
        f.get("m", int(1..=1))?;
        f.get("n", int(3..=3))?;
        let to = f.get("to", int(1..=10_000))?;
        let row =
            object(|f| Ok((f.get("r", int::<i128>(..))?, f.get("exponent", int::<i128>(..))?)));
        let (indices, exponents) = f.get("rows", list(row))?.into_iter().unzip();
        Ok(Numerators { to, indices, exponents })
    }
}

impl Claim for Numerators {
    fn check(&self, _: &Store) -> Result {
        let column = |f: fn(u64) -> u64| (1..=self.to).map(|r| f(r).into()).collect::<Vec<_>>();
        equal_lists("NUMERATORS-1", "`r` of rows", &self.indices, &column(|r| r))?;
        equal_lists(
            "NUMERATORS-2",
            "`exponent` of rows",
            &self.exponents,
            &column(numerator_exponent),
        )
    }

    fn statement(&self, _: &Store) -> Result<String> {
        Ok(format!(
            "for each r from 1 to {}, the listed power of 3 is the largest that divides the \
             numerators of all coefficients of 2F1(-r, -r-1/3; 2/3; 1-9z)",
            self.to
        ))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([5])
    }
}
