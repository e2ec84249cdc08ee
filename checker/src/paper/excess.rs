//! `excess`: a lower bound for one D(1,3,r).

use crate::arith::Real;
use crate::arith::decimal::Decimal;
use crate::arith::log::floor_log;
use crate::arith::sieve::{Sieve, WINDOW, cut};
use crate::claim::{Assumption, Claim, Kind, Store, lemmas};
use crate::fault::{Result, decided, require};
use crate::format::fields::Fields;
use crate::format::values::{decimal, int};
use crate::kinds::approximants::read_rate;

const SCALE: u64 = 1_000_000;

pub struct Excess {
    rate: Decimal,
    r: u64,
    constant: Decimal,
}

/// Σ ⌊10^6·ln p⌋ over the primes p ≡ 2 mod 3 with ⌊x/p⌋ ≡ 1 mod 3.
fn log_sum(x: u64) -> Option<u64> {
    let (sieve, mut sum) = (Sieve::reaching(x)?, 0);
    for (a, b) in cut(0, x, WINDOW) {
        for p in sieve
            .window(a, b)?
            .primes(a, b)
            .filter(|p| p % 3 == 2 && x / p % 3 == 1)
        {
            sum += floor_log(SCALE, p)?;
        }
    }
    Some(sum)
}

impl Kind for Excess {
    const NAME: &'static str = "excess";

    fn read(f: &mut Fields) -> Result<Excess> {
        let (rate, r) = (read_rate(f)?, f.get("r", int(1..=1_000_000_000))?);
        Ok(Excess {
            rate,
            r,
            constant: f.get("constant", decimal)?,
        })
    }
}

impl Claim for Excess {
    fn work(&self, _: usize, _: &Store) -> Result<u128> {
        Ok(5 * u128::from(self.r) + 1_000_000)
    }

    fn check(&self, _: usize, _: &Store) -> Result {
        let found = Real::ratio(decided("EXCESS-1", log_sum(3 * self.r + 1))?, SCALE);
        let needed = self.constant.real().ln() + self.rate.real() * self.r;
        require!(
            "EXCESS-1",
            needed.lt(&found),
            "the sum is {found}, not above {needed}"
        );
        Ok(())
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Excess { rate, r, constant } = self;
        Ok(format!("D(1,3,r) > {constant}*e^({rate}*r) at r = {r}"))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([13])
    }
}
