//! `denominators`: the factorisation of D(m,n,r), or of a multiple of it, for each r in a range.

use crate::kernel::{
    Assumption, Claim, Fields, Kind, Result, Store, any_list, boolean, decided, equal, equal_lists,
    gcd, index, int, lemmas, list, object, primes_to, record, require, such_that, wide,
};

pub struct Denominators {
    pub m: u64,
    pub n: u64,
    pub from: u64,
    pub to: u64,
    pub exact: bool,
    /// `r` and `primes`.
    pub rows: Vec<(i128, Vec<i64>)>,
}

impl Kind for Denominators {
    const NAME: &'static str = "denominators";

    fn read(f: &mut Fields) -> Result<Denominators> {
        let n = f.get("n", int(2..=1000))?;
        let m = f.get("m", such_that(int(1..=n - 1), "an int prime to n", |&m| gcd(m, n) == 1))?;
        let from = f.get("from", int(1..=10_000_000 / n))?;
        let to = f.get("to", int(from..=10_000_000 / n))?;
        let row = object(|f| Ok((f.get("r", int(..))?, f.get("primes", any_list(int(..)))?)));
        let rows = f.get("rows", list(row))?;
        Ok(Denominators { m, n, from, to, exact: f.get("exact", boolean)?, rows })
    }
}

impl Claim for Denominators {
    fn structure(&self, _: &Store) -> Result {
        for (i, (r, primes)) in self.rows.iter().enumerate() {
            record("rows", i, equal("DENOMINATORS-1", "`r`", *r, (self.from + wide(i)).into()))?;
            let top = i128::from(self.n) * r;
            let stray = primes.iter().find(|&&p| !(2..=top).contains(&p.into()));
            let message = || format!("{} is not from 2 to {top}", stray.unwrap_or(&0));
            record("rows", i, require("DENOMINATORS-1", stray.is_none(), message))?;
        }
        equal("DENOMINATORS-1", "the last r", self.from + wide(self.rows.len()) - 1, self.to)
    }

    fn check(&self, _: &Store) -> Result {
        let powers = decided("DENOMINATORS-2", self.prime_powers())?;
        let factor = factor_table(if self.exact { self.n * self.to + self.m } else { 0 });
        for (i, r) in (self.from..=self.to).enumerate() {
            let row: Vec<_> = decided("DENOMINATORS-1", self.row(r))?.collect();
            let in_delta = |q: u64, k: u64| q <= self.n * r && k <= r % q && r % q + k < q;
            let delta = powers.iter().filter(|&&(_, q, k)| in_delta(q, k)).map(|&(p, ..)| p);
            let confirm = |right: Vec<u64>| equal_lists("DENOMINATORS-2", "primes", &row, &right);
            record("rows", i, confirm(delta.collect()))?;
            if self.exact {
                record("rows", i, confirm(self.true_factors(r, &factor)))?;
            }
        }
        Ok(())
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Denominators { m, n, from, to, exact, .. } = *self;
        let verb = if exact { "equals" } else { "divides" };
        let text = format!("D({m},{n},r) {verb} the listed product of primes");
        Ok(format!("{text} for each r from {from} to {to}"))
    }

    fn assumes(&self) -> Vec<Assumption> {
        if self.exact { Vec::new() } else { lemmas([3]) }
    }
}

impl Denominators {
    /// The primes listed for r, if it has a row. DENOMINATORS-1 makes them positive.
    pub fn row(&self, r: u64) -> Option<impl Iterator<Item = u64>> {
        let (_, primes) = self.rows.get(index(r.checked_sub(self.from)?))?;
        Some(primes.iter().map(|p| p.unsigned_abs()))
    }

    /// (p, q, k) for each power q ≤ n·to of a prime p ∤ n, with kn ≡ m mod q and 1 ≤ k ≤ q.
    fn prime_powers(&self) -> Option<Vec<(u64, u64, u64)>> {
        let Denominators { m, n, to, .. } = *self;
        let mut found = Vec::new();
        for p in primes_to(n * to).into_iter().filter(|&p| !n.is_multiple_of(p)) {
            for q in std::iter::successors(Some(p), |q| Some(q * p).filter(|&q| q <= n * to)) {
                let kn = (0..n).map(|j| m + j * q).find(|kn| kn.is_multiple_of(n))?;
                found.push((p, q, kn / n));
            }
        }
        Some(found)
    }

    /// The prime factors of D(m,n,r), from the valuations of the coefficients c_h.
    /// `factor[x]` is a prime factor of x, for x up to nr + m.
    fn true_factors(&self, r: u64, factor: &[u64]) -> Vec<u64> {
        let Denominators { m, n, .. } = *self;
        // For each prime, its valuation in the present coefficient, and the least so far.
        let mut valuations = vec![(0i32, 0i32); index(n * r + m) + 1];
        for h in 0..r {
            // The numerator goes first, so no value on the way is below both c_h's and c_(h+1)'s.
            let ratio = [(r - h, 1), (n * (r - h) + m, 1), (h + 1, -1), (n * (h + 1) - m, -1)];
            for (mut x, step) in ratio {
                while x > 1 {
                    let p = factor[index(x)];
                    let (now, least) = &mut valuations[index(p)];
                    *now += step;
                    *least = (*least).min(*now);
                    x /= p;
                }
            }
        }
        (0..).zip(valuations).flat_map(|(p, (_, least))| (least..0).map(move |_| p)).collect()
    }
}

/// A prime factor of each x from 2 to `limit`.
fn factor_table(limit: u64) -> Vec<u64> {
    let mut table = vec![0; index(limit) + 1];
    for p in primes_to(limit) {
        table.iter_mut().step_by(index(p)).for_each(|entry| *entry = p);
    }
    table
}
