//! `search`: the best pair (a, b) that the convergents of ∛n give, for each cube-free n.

use crate::kernel::{
    Approximants, Claim, Decimal, Fields, IBig, Kind, Map, Real, Result, Store, Surd, UBig,
    any_list, big, decided, equal_lists, index, int, lowest_terms, object, read_rate, record,
    require,
};
use dashu_int::ops::UnsignedAbs;

type Pair = (IBig, IBig);

pub struct Search {
    rate: Decimal,
    pub to: u64,
    pub digits: u64,
    numbers: Vec<i128>,
    pairs: Vec<Pair>,
}

impl Search {
    /// The good candidates for n, each with its κ0.
    fn good_candidates(&self, n: u64, exp_rate: &Real) -> Result<Vec<(Pair, Real)>> {
        let root = decided("SEARCH-1", Surd::new(n.into(), UBig::ONE, Map::IDENTITY))?;
        let (limit, mut good) = (UBig::from(10u8).pow(index(self.digits)), Vec::new());
        // q_i ≥ 1.6^(i−1) and 1.6⁵ > 10, so every later convergent is past the limit.
        for convergent in root.convergents(5 * self.digits + 1).into_iter().filter(|c| c.q < limit)
        {
            let (x, y) =
                lowest_terms(convergent.p.unsigned_abs().cubic(), convergent.q.cubic() * n);
            let (a, b) = if x > y { (x, y) } else { (y, x) };
            let pair = Approximants::new(&a, &b, exp_rate);
            if pair.q.lt(&pair.e.powi(2)) {
                good.push(((a.into(), b.into()), pair.kappa()));
            } else {
                require("SEARCH-1", pair.e.powi(2).le(&pair.q), || {
                    format!("({a}, {b}) is undecided for n = {n}")
                })?;
            }
        }
        Ok(good)
    }
}

/// SEARCH-2 for one row.
fn check_best(pair: &Pair, good: &[(Pair, Real)]) -> Result {
    let found = good.iter().find(|(candidate, _)| candidate == pair);
    require("SEARCH-2", found.is_some(), || format!("{pair:?} is not a good candidate"))?;
    let kappa = found.map_or(&Real::UNKNOWN, |(_, kappa)| kappa);
    for (other, rival) in good.iter().filter(|(other, _)| other != pair) {
        require("SEARCH-2", kappa.lt(rival), || {
            format!("kappa0 is {kappa} for {pair:?}, and {rival} for {other:?}")
        })?;
    }
    Ok(())
}

impl Kind for Search {
    const NAME: &'static str = "search";

    fn read(f: &mut Fields) -> Result<Search> {
        let row = object(|f| {
            Ok((f.get("n", int::<i128>(..))?, (f.get("a", big(..))?, f.get("b", big(..))?)))
        });
        let (numbers, pairs) = f.get("rows", any_list(row))?.into_iter().unzip();
        let (to, digits) = (f.get("to", int(2..=10_000))?, f.get("digits", int(1..=300))?);
        Ok(Search { rate: read_rate(f)?, to, digits, numbers, pairs })
    }
}

impl Claim for Search {
    fn check(&self, _: &Store) -> Result {
        let (exp_rate, mut numbers, mut candidates) =
            (self.rate.real().exp(), Vec::new(), Vec::new());
        // 22³ is above every n.
        for n in (2..=self.to).filter(|n| (2..22).all(|d| n % (d * d * d) != 0)) {
            let good = self.good_candidates(n, &exp_rate)?;
            if !good.is_empty() {
                numbers.push(n.into());
                candidates.push(good);
            }
        }
        equal_lists("SEARCH-1", "`n` of rows", &self.numbers, &numbers)?;
        let mut rows = self.pairs.iter().zip(&candidates).enumerate();
        rows.try_for_each(|(i, (pair, good))| record("rows", i, check_best(pair, good)))
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Search { rate, to, digits, .. } = self;
        Ok(format!(
            "at the rate {rate}, the convergents of n^(1/3) with q < 10^{digits} give a pair with \
             E > 1 and kappa0 < 2 for exactly the {} listed cube-free n from 2 to {to}, and each \
             listed pair has the least kappa0 of those for its n",
            self.pairs.len()
        ))
    }
}
