//! `denominators`: the factorisation of D(m,n,r), or of a multiple of it, for each r in a range.

use crate::kernel::{
    Assumption, Claim, Fields, Kind, Result, Store, any_list, boolean, decided, each, equal,
    equal_lists, gcd, index, int, lemmas, list, object, primes_to, record, require, such_that,
    wide,
};

/// The limit on n·r.
const MAX_REACH: u64 = 10_000_000;

pub struct Denominators {
    pub m: u64,
    pub n: u64,
    pub from: u64,
    pub to: u64,
    pub exact: bool,
    pub rows: Vec<Factors>,
}

/// One of the `rows`.
pub struct Factors {
    r: i128,
    pub primes: Vec<i64>,
}

/// A power q of a prime p ∤ n, and the k from 1 to q with kn ≡ m mod q.
struct PrimePower {
    p: u64,
    q: u64,
    k: u64,
}

/// The valuations at one prime of the coefficients so far.
#[derive(Clone, Copy, Default)]
struct Valuation {
    present: i32,
    least: i32,
}

impl Factors {
    fn read(f: &mut Fields) -> Result<Factors> {
        let r = f.get("r", int(..))?;
        let primes = f.get("primes", any_list(int(..)))?;
        Ok(Factors { r, primes })
    }
}

impl Kind for Denominators {
    const NAME: &'static str = "denominators";

    fn read(f: &mut Fields) -> Result<Denominators> {
        let n = f.get("n", int(2..=1000))?;
        let m = f.get("m", such_that(int(1..=n - 1), "an int prime to n", |&m| gcd(m, n) == 1))?;
        let from = f.get("from", int(1..=MAX_REACH / n))?;
        let to = f.get("to", int(from..=MAX_REACH / n))?;
        let rows = f.get("rows", list(object(Factors::read)))?;
        let exact = f.get("exact", boolean)?;
        Ok(Denominators { m, n, from, to, exact, rows })
    }
}

impl Claim for Denominators {
    fn structure(&self, _: &Store) -> Result {
        each("rows", &self.rows, |i, Factors { r, primes }| {
            equal("DENOMINATORS-1", "`r`", *r, (self.from + wide(i)).into())?;
            let top = i128::from(self.n) * r;
            primes.iter().try_for_each(|&p| {
                let in_range = (2..=top).contains(&p.into());
                require("DENOMINATORS-1", in_range, || format!("{p} is not from 2 to {top}"))
            })
        })?;
        equal("DENOMINATORS-1", "the last r", self.from + wide(self.rows.len()) - 1, self.to)
    }

    fn check(&self, _: &Store) -> Result {
        let powers = decided("DENOMINATORS-2", self.prime_powers())?;
        let factor = factor_table(if self.exact { self.n * self.to + self.m } else { 0 });
        for (i, r) in (self.from..=self.to).enumerate() {
            let row: Vec<_> = decided("DENOMINATORS-1", self.row(r))?.collect();
            let confirm = |right: Vec<u64>| equal_lists("DENOMINATORS-2", "primes", &row, &right);
            record("rows", i, confirm(self.delta_factors(r, &powers)))?;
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
        let row = self.rows.get(index(r.checked_sub(self.from)?))?;
        Some(row.primes.iter().map(|p| p.unsigned_abs()))
    }

    /// The prime factors of Δ_r, given the powers up to nr or beyond.
    fn delta_factors(&self, r: u64, powers: &[PrimePower]) -> Vec<u64> {
        let divides = |&&PrimePower { q, k, .. }: &&PrimePower| {
            q <= self.n * r && k <= r % q && r % q + k < q
        };
        powers.iter().filter(divides).map(|power| power.p).collect()
    }

    /// The powers up to n·to, in the order of their primes.
    fn prime_powers(&self) -> Option<Vec<PrimePower>> {
        let Denominators { m, n, to, .. } = *self;
        let mut found = Vec::new();
        for p in primes_to(n * to).into_iter().filter(|&p| !n.is_multiple_of(p)) {
            for q in std::iter::successors(Some(p), |q| Some(q * p).filter(|&q| q <= n * to)) {
                let kn = (0..n).map(|j| m + j * q).find(|kn| kn.is_multiple_of(n))?;
                found.push(PrimePower { p, q, k: kn / n });
            }
        }
        Some(found)
    }

    /// The prime factors of D(m,n,r), from the valuations of the coefficients c_h.
    /// `factor[x]` is a prime factor of x, for x up to nr + m.
    fn true_factors(&self, r: u64, factor: &[u64]) -> Vec<u64> {
        let Denominators { m, n, .. } = *self;
        let mut valuations = vec![Valuation::default(); index(n * r + m) + 1];
        for h in 0..r {
            // The numerator goes first, so no value on the way is below both c_h's and c_(h+1)'s.
            let ratio = [(r - h, 1), (n * (r - h) + m, 1), (h + 1, -1), (n * (h + 1) - m, -1)];
            for (mut x, step) in ratio {
                while x > 1 {
                    let p = factor[index(x)];
                    let valuation = &mut valuations[index(p)];
                    valuation.present += step;
                    valuation.least = valuation.least.min(valuation.present);
                    x /= p;
                }
            }
        }
        let mut factors = Vec::new();
        for (p, Valuation { least, .. }) in (0..).zip(valuations) {
            for _ in least..0 {
                factors.push(p);
            }
        }
        factors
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
