//! `denominators`: the factorisation of D(m,n,r), or of a multiple of it, for each r in a range.

use crate::arith::integer::{gcd, index, primes_to, wide};
use crate::claim::{Assumption, Claim, Kind, Store, lemmas};
use crate::claimed::Claimed;
use crate::fault::{Result, decided, record, require};
use crate::format::fields::{Fields, any_list, list, object, such_that};
use crate::format::values::{boolean, int};

pub struct Denominators {
    pub m: u64,
    pub n: u64,
    pub from: u64,
    pub to: u64,
    pub exact: bool,
    indices: Claimed<Vec<i128>>,
    rows: Vec<Claimed<Vec<i64>>>,
    /// The number of rows and of primes in them. Any number of certificates may ask for it.
    entries: usize,
}

impl Denominators {
    /// The primes listed for r, if it has a row. DENOMINATORS-1 makes them positive.
    pub fn row(&self, r: u64) -> Option<impl Iterator<Item = u64>> {
        let row = self.rows.get(index(r.checked_sub(self.from)?))?;
        Some(row.0.iter().map(|p| p.unsigned_abs()))
    }

    /// Requires m = 1, n = 3 and `from` = 1.
    pub fn require_cube_roots(&self, label: &'static str) -> Result {
        let found = (self.m, self.n, self.from);
        require(label, found == (1, 3, 1), || {
            format!("the denominators have (m, n, from) = {found:?}, not (1, 3, 1)")
        })
    }

    /// Roughly the nanoseconds to spend this many on each row and each prime in it.
    pub fn size(&self, cost: u128) -> u128 {
        cost * u128::from(wide(self.entries))
    }

    /// (p, q, k) for each power q ≤ n·to of a prime p ∤ n, with kn ≡ m mod q and 1 ≤ k ≤ q.
    fn prime_powers(&self) -> Option<Vec<(u64, u64, u64)>> {
        let Denominators { m, n, to, .. } = *self;
        // k = (m + jq)/n for the j < n that makes it whole, and j depends only on q mod n.
        let solve = |q: u64| (0..n).find(|j| (m + j * q).is_multiple_of(n));
        let solutions: Vec<_> = (0..n).map(solve).collect();
        let mut found = Vec::new();
        for p in primes_to(n * to).into_iter().filter(|&p| !n.is_multiple_of(p)) {
            for q in std::iter::successors(Some(p), |q| Some(q * p).filter(|&q| q <= n * to)) {
                found.push((p, q, (m + solutions[index(q % n)]? * q) / n));
            }
        }
        Some(found)
    }

    /// The prime factors of D(m,n,r), from the valuations of the coefficients c_h.
    /// `factor[x]` is a prime factor of x, for x up to nr + m.
    fn true_factors(&self, r: u64, factor: &[u32]) -> Vec<u64> {
        let (m, n) = (self.m, self.n);
        // For each prime, its valuation in the present coefficient, and the least so far.
        let mut valuations = vec![(0i32, 0i32); index(n * r + m) + 1];
        for h in 0..r {
            // The numerator goes first, so no value on the way is below both c_h's and c_(h+1)'s.
            for (mut x, step) in
                [(r - h, 1), (n * (r - h) + m, 1), (h + 1, -1), (n * (h + 1) - m, -1)]
            {
                while x > 1 {
                    let p = u64::from(factor[index(x)]);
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
fn factor_table(limit: u64) -> Option<Vec<u32>> {
    let mut table = vec![0; index(limit) + 1];
    for p in primes_to(limit) {
        let factor = u32::try_from(p).ok()?;
        table.iter_mut().step_by(index(p)).for_each(|entry| *entry = factor);
    }
    Some(table)
}

impl Kind for Denominators {
    const NAME: &'static str = "denominators";

    fn read(f: &mut Fields) -> Result<Denominators> {
        let n = f.get("n", int(2..=1000))?;
        let m = f.get("m", such_that(int(1..=n - 1), "an int prime to n", |&m| gcd(m, n) == 1))?;
        let from = f.get("from", int(1..=10_000_000 / n))?;
        let to = f.get("to", int(from..=10_000_000 / n))?;
        let row =
            object(|f| Ok((f.get("r", int::<i128>(..))?, f.claimed("primes", any_list(int(..)))?)));
        let (indices, rows): (_, Vec<_>) = f.get("rows", list(row))?.into_iter().unzip();
        Ok(Denominators {
            m,
            n,
            from,
            to,
            exact: f.get("exact", boolean)?,
            indices: Claimed(indices),
            entries: rows.iter().map(|row| row.0.len() + 1).sum(),
            rows,
        })
    }
}

impl Claim for Denominators {
    fn structure(&self, _: &Store) -> Result {
        // One row too many is enough to show a difference.
        let expected = (self.from..=self.to).take(self.rows.len() + 1).map(i128::from);
        self.indices.confirm_list(
            "DENOMINATORS-1",
            "`r` of rows",
            &expected.collect::<Vec<_>>(),
        )?;
        for (i, (r, row)) in (self.from..).zip(&self.rows).enumerate() {
            let top = self.n * r;
            let in_range = |&p: &i64| {
                require("DENOMINATORS-1", p >= 2 && p.unsigned_abs() <= top, || {
                    format!("{p} is not from 2 to {top}")
                })
            };
            record("rows", i, || row.0.iter().try_for_each(in_range))?;
        }
        Ok(())
    }

    fn work(&self, _: usize, _: &Store) -> Result<u128> {
        let (rows, size) = (self.to - self.from + 1, self.n * self.to);
        let row = if self.exact { 100 * self.to + 2 * size } else { size };
        Ok((rows * row + 50 * size).into())
    }

    fn check(&self, _: usize, _: &Store) -> Result {
        let powers = decided("DENOMINATORS-2", self.prime_powers())?;
        let limit = if self.exact { self.n * self.to + self.m } else { 0 };
        let factor = decided("DENOMINATORS-2", factor_table(limit))?;
        for (i, r) in (self.from..=self.to).enumerate() {
            record("rows", i, || {
                let row = Claimed(decided("DENOMINATORS-1", self.row(r))?.collect::<Vec<_>>());
                let counts =
                    |&&(_, q, k): &&(u64, u64, u64)| q <= self.n * r && k <= r % q && r % q + k < q;
                let delta: Vec<_> = powers.iter().filter(counts).map(|&(p, ..)| p).collect();
                row.confirm_list("DENOMINATORS-2", "primes", &delta)?;
                if self.exact {
                    row.confirm_list("DENOMINATORS-2", "primes", &self.true_factors(r, &factor))?;
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Denominators { m, n, from, to, .. } = self;
        let relation = if self.exact { "equals" } else { "divides" };
        Ok(format!(
            "D({m},{n},r) {relation} the listed product of primes for each r from {from} to {to}"
        ))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas((!self.exact).then_some(3))
    }
}
