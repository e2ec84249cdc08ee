//! `skolem`: every solution for an irreducible cubic form with one real root, by Skolem's method.
//!
//! Each solution is ±ε^k·μ for one of finitely many μ, which the slices find. The primes then show
//! that each class of exponents k holds no solution but a listed one.

pub mod classes;
pub mod lattice;
pub mod slice;

use crate::algebra::matrix3::Matrix;
use crate::kernel::{
    Assumption, Claim, Fields, IBig, Kind, Result, Store, decided, div_down, div_up, each, equal,
    lemmas, list, object, record, require, short_list, wide,
};
use crate::lists::cubic::Problem;
use classes::{Classes, Prime};
use lattice::{Lattice, ONE};
use slice::{Search, Slice};

pub struct Skolem {
    pub problem: Problem,
    pub primes: Vec<Prime>,
    pub slices: Vec<Slice>,
    /// L.
    period: u64,
    /// The totals over all slices.
    pub points: u128,
    pub orbits: u128,
}

impl Skolem {
    /// SKOLEM-2 to SKOLEM-7. Returns U too.
    fn check_cycle(&self, lattice: &Lattice) -> Result<(Vec<Search>, Matrix)> {
        let mut basis = Matrix::identity();
        let mut theta = lattice.theta.clone();
        let mut end = &ONE;
        let mut searches = Vec::new();
        for (j, slice) in self.slices.iter().enumerate() {
            searches.push(record("slices", j, slice.check(lattice, &mut theta, end))?);
            basis = basis.times(&slice.step);
            end = &slice.end;
        }
        equal("SKOLEM-6", "N at the last end", &lattice.norm(&theta, end), &lattice.form[0])?;
        Ok((searches, lattice.unit(basis.apply(end))?))
    }

    /// SKOLEM-8 to SKOLEM-10.
    fn check_lists(&self, lattice: &Lattice, unit: &Matrix) -> Result<Classes> {
        let mut classes = Classes::default();
        each("primes", &self.primes, |i, &prime @ Prime { p, .. }| {
            let is_odd_prime = p > 2 && (2..=p.isqrt()).all(|divisor| p % divisor != 0);
            require("SKOLEM-8", is_odd_prime, || format!("{p} is not an odd prime"))?;
            require("SKOLEM-8", i == 0 || self.primes[i - 1] < prime, || "out of order".into())?;
            prime.third_rows(unit).map(|rows| classes.primes.push((prime, rows)))
        })?;
        self.problem.check_order("SKOLEM-10", |_| true)?;
        for entry in &self.problem.solutions {
            let zero = [entry.x.clone(), -&entry.y, IBig::ZERO];
            let (mu, exponent) = decided("SKOLEM-12", lattice.reduce(unit, &zero))?;
            classes.zeros.entry(mu).or_default().push((zero, exponent));
        }
        Ok(classes)
    }

    /// SKOLEM-11 and SKOLEM-12.
    fn check_orbits(&self, searches: &[Search], classes: &Classes) -> Result {
        // g·N is wanted for these positive N.
        let (least, most) = self.problem.wanted();
        let g = self.problem.content().into();
        let norms = div_up(least.into(), g)..=div_down(most.into(), g);
        let mut basis = Matrix::identity();
        each("slices", &self.slices, |j, slice| {
            basis = basis.times(&slice.step);
            let mut count = 0;
            let mut fault = None;
            searches[j].run(slice.sides, norms.clone(), |v| {
                count += 1;
                // Any more than `orbits` were not in the estimate of work, and break SKOLEM-11.
                if count <= slice.orbits && fault.is_none() {
                    let open = classes.first_open(&basis.apply(&v));
                    fault = open.map(|k| format!("the class {k} of {v:?} may hold a solution"));
                }
            });
            equal("SKOLEM-11", "`orbits`", slice.orbits, count)?;
            require("SKOLEM-12", fault.is_none(), || fault.unwrap_or_default())
        })
    }
}

impl Kind for Skolem {
    const NAME: &'static str = "skolem";

    fn read(f: &mut Fields) -> Result<Skolem> {
        let primes = f.get("primes", short_list(200, list(object(Prime::read))))?;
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
        Ok(Skolem { problem: Problem::read(f)?, primes, slices, period, points, orbits })
    }
}

impl Claim for Skolem {
    fn check(&self, _: &Store) -> Result {
        let d = self.problem.discriminant();
        require("SKOLEM-1", d < IBig::ZERO, || format!("the discriminant {d} is not negative"))?;
        self.problem.check_no_root("SKOLEM-1")?;
        let lattice = Lattice::new(&self.problem);
        let (searches, unit) = self.check_cycle(&lattice)?;
        self.check_orbits(&searches, &self.check_lists(&lattice, &unit)?)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Skolem { problem, period, points, orbits, .. } = self;
        let primes = Vec::from_iter(self.primes.iter().map(|prime| prime.p.to_string())).join(", ");
        let search = format!("slices: {}, points: {points}, orbits: {orbits}", self.slices.len());
        let method = format!("by Skolem's method; {search}, primes: {primes}, period: {period}");
        Ok(format!("{problem} has {} ({method})", problem.count_in_words()))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas(16..=20)
    }
}
