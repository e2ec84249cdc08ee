//! The slices and the primes, which the method `skolem` shares with the kind of that name.

use super::classes::{Classes, Prime};
use super::lattice::Lattice;
use super::slice::{Search, Slice};
use crate::algebra::matrix3::{Matrix, Vector};
use crate::kernel::{
    Bounds, Fields, Reader, Result, decided, each, equal, list, object, record, require,
    short_list, wide,
};

pub struct Cycle {
    pub primes: Vec<Prime>,
    pub slices: Vec<Slice>,
    /// L.
    pub period: u64,
    /// The totals over all slices.
    pub points: u128,
    pub orbits: u128,
}

/// A cycle that has passed SKOLEM-2 to SKOLEM-9.
pub struct Closed<'a> {
    lattice: &'a Lattice,
    slices: &'a [Slice],
    searches: Vec<Search>,
    /// U.
    unit: Matrix,
    classes: Classes,
}

impl Cycle {
    /// Reads `primes` and `slices`.
    pub fn read(f: &mut Fields, primes: impl Reader<Vec<Prime>>) -> Result<Cycle> {
        let primes = f.get("primes", short_list(200, primes))?;
        let slices = f.get("slices", short_list(50_000, list(object(Slice::read))))?;
        let period = primes.iter().fold(1, |l, prime| prime.refine(l).min(1_000_001));
        let points = slices.iter().map(Slice::points).sum();
        let orbits = slices.iter().map(|slice| u128::from(slice.orbits)).sum();
        let tests = orbits * u128::from(period) * u128::from(wide(primes.len()));
        let periods: u64 = primes.iter().map(|prime| prime.period).sum();
        let limit = |kept, what| require("FORM-4", kept, || format!("there may be at most {what}"));
        limit(periods.max(period) <= 1_000_000, "10^6 as the periods' sum, and as their lcm")?;
        limit(points <= 20_000_000_000, "2*10^10 points in the boxes")?;
        limit(tests <= 10u128.pow(13), "10^13 as orbits times L times primes")?;
        Ok(Cycle { primes, slices, period, points, orbits })
    }

    /// SKOLEM-2 to SKOLEM-9.
    pub fn close<'a>(&'a self, lattice: &'a Lattice) -> Result<Closed<'a>> {
        let mut basis = Matrix::identity();
        let mut theta = lattice.theta.clone();
        let mut end = lattice.one();
        let mut searches = Vec::new();
        for (j, slice) in self.slices.iter().enumerate() {
            searches.push(record("slices", j, slice.check(lattice, &mut theta, end))?);
            basis = basis.times(&slice.step);
            end = &slice.end;
        }
        equal("SKOLEM-6", "N at the last end", &lattice.norm(&theta, end), &lattice.form[0])?;
        let unit = lattice.unit(&basis.apply(end))?;
        let mut classes = Classes::default();
        each("primes", &self.primes, |i, &prime| {
            prime.check_prime()?;
            require("SKOLEM-8", i == 0 || self.primes[i - 1] < prime, || "out of order".into())?;
            classes.primes.push((prime, prime.rows(&unit, &lattice.functional)?));
            Ok(())
        })?;
        Ok(Closed { lattice, slices: &self.slices, searches, unit, classes })
    }
}

impl Closed<'_> {
    /// SKOLEM-11 and SKOLEM-12. If they hold, each vector with ℓ = 0 and one of these positive norms
    /// is one of the zeros, or its negative is.
    pub fn check_orbits(mut self, zeros: &[Vector], norms: impl Bounds<i128> + Clone) -> Result {
        for zero in zeros {
            let (mu, exponent) = decided("SKOLEM-12", self.lattice.reduce(&self.unit, zero))?;
            self.classes.zeros.entry(mu).or_default().push((zero.clone(), exponent));
        }
        let mut basis = Matrix::identity();
        each("slices", self.slices, |j, slice| {
            basis = basis.times(&slice.step);
            let mut count = 0;
            let mut fault = None;
            self.searches[j].run(slice.sides, norms.clone(), |v| {
                count += 1;
                // Any more than `orbits` were not in the estimate of work, and break SKOLEM-11.
                if count <= slice.orbits && fault.is_none() {
                    let open = self.classes.first_open(&basis.apply(&v));
                    fault = open.map(|k| format!("the class {k} of {v:?} may hold a solution"));
                }
            });
            equal("SKOLEM-11", "`orbits`", slice.orbits, count)?;
            require("SKOLEM-12", fault.is_none(), || fault.unwrap_or_default())
        })
    }
}
