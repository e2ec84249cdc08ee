//! `coverage`: `theta` certificates that cover a range once.

use crate::kernel::{
    Claim, Class, Fields, Kind, Link, PAIRS, Reference, Result, SIEVE_LIMIT, Segment, Store, Theta,
    array, cover, equal, int, list, read_range,
};

/// A table counts θ and ψ in units of 1/W.
pub const W: u64 = 1_000_000_000;

pub struct Coverage {
    pub from: u64,
    pub to: u64,
    primes: [i128; 7],
    pub parts: Vec<Link<Theta>>,
}

/// A segment (a, b] of a table, with bounds for one class. The limits on fields keep each segment's
/// share of them below 10^31, true or not.
pub struct Row<'a> {
    pub segment: &'a Segment,
    /// θ⁻(a).
    pub theta_low: i128,
    /// θ⁺(a).
    pub theta_high: i128,
}

impl Kind for Coverage {
    const NAME: &'static str = "coverage";

    fn read(f: &mut Fields) -> Result<Coverage> {
        let (from, to) = read_range(f, SIEVE_LIMIT)?;
        let primes = f.get("primes", array(int(0..)))?;
        let parts = f.get("parts", list(Link::read))?;
        Ok(Coverage { from, to, primes, parts })
    }
}

impl Claim for Coverage {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        self.parts.iter().map(Link::reference).collect()
    }

    fn structure(&self, store: &Store) -> Result {
        let parts = store.get_all(&self.parts)?;
        let ranges = Vec::from_iter(parts.iter().map(|part| (part.from, part.to)));
        cover("COVERAGE-1", "parts", (self.from, self.to), &ranges)
    }

    fn check(&self, store: &Store) -> Result {
        let segments = self.segments(store)?;
        let count = |i: usize| segments.iter().map(|segment| segment.sums.primes[i]).sum();
        equal("COVERAGE-2", "`primes`", self.primes, std::array::from_fn(count))
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Coverage { from, to, primes, .. } = self;
        let counts = PAIRS.iter().zip(primes).map(|([k, l], n)| format!("{n} in ({k},{l})"));
        let text = format!("({from}, {to}] is covered once; its primes by class (k,l) number ");
        Ok(text + &Vec::from_iter(counts).join(", "))
    }
}

impl Coverage {
    fn segments<'a>(&self, store: &Store<'a>) -> Result<Vec<&'a Segment>> {
        let parts = store.get_all(&self.parts)?;
        Ok(parts.iter().flat_map(|part| &part.segments).collect())
    }

    /// The rows for a class. They speak of θ only if `from` is 0, which the caller tests.
    pub fn table<'a>(&self, Class(i): Class, store: &Store<'a>) -> Result<Vec<Row<'a>>> {
        let (mut theta_low, mut theta_high) = (0, 0);
        let mut rows = Vec::new();
        for segment in self.segments(store)? {
            rows.push(Row { segment, theta_low, theta_high });
            let unit = i128::from(W / segment.scale);
            theta_low += segment.sums.log_sum[i] * unit;
            theta_high += (segment.sums.log_sum[i] + segment.sums.primes[i]) * unit;
        }
        Ok(rows)
    }
}
