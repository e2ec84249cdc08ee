//! `numerators`: the power of 3 in N_r for d = 3/2.

use crate::claim::{Assumption, Claim, Kind, Store, lemmas};
use crate::claimed::Claimed;
use crate::fault::Result;
use crate::format::fields::{Fields, list, object};
use crate::format::values::int;
use crate::kinds::growth::numerator_exponent;

pub struct Numerators {
    to: u64,
    indices: Claimed<Vec<i128>>,
    exponents: Claimed<Vec<i128>>,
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
        Ok(Numerators { to, indices: Claimed(indices), exponents: Claimed(exponents) })
    }
}

impl Claim for Numerators {
    fn work(&self, _: usize, _: &Store) -> Result<u128> {
        Ok(500 * u128::from(self.to))
    }

    fn check(&self, _: usize, _: &Store) -> Result {
        let column = |f: fn(u64) -> u64| (1..=self.to).map(|r| f(r).into()).collect::<Vec<_>>();
        self.indices.confirm_list("NUMERATORS-1", "`r` of rows", &column(|r| r))?;
        self.exponents.confirm_list(
            "NUMERATORS-2",
            "`exponent` of rows",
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
