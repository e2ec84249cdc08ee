//! The kind `skolem`: Skolem's method on the lattice of the form itself, with the solutions as zeros.

use super::cubic::{Cubic, check_one_real_root};
use super::list::{List, Listing};
use super::methods::skolem::{classes::Prime, cycle::Cycle, lattice::Lattice};
use crate::algebra::matrix3::Matrix;
use crate::kernel::{Assumption, Claim, Fields, IBig, Kind, Result, Store, lemmas, list, object};

pub struct Skolem {
    pub problem: Cubic,
    pub cycle: Cycle,
}

impl Kind for Skolem {
    const NAME: &'static str = "skolem";

    fn read(f: &mut Fields) -> Result<Skolem> {
        let cycle = Cycle::read(f, list(object(Prime::read)))?;
        Ok(Skolem { problem: Cubic::read(f)?, cycle })
    }
}

impl Claim for Skolem {
    fn check(&self, _: &Store) -> Result {
        let Skolem { problem, cycle } = self;
        check_one_real_root(&problem.form.map(IBig::from))?;
        let g = problem.content();
        let lattice = Lattice::new(problem.primitive(), Matrix::identity(), problem.size() / g)?;
        let cycle = cycle.close(&lattice)?;
        problem.entries.check_order("SKOLEM-10", |_| true)?;
        let entries = problem.entries.solutions.iter();
        let zeros = Vec::from_iter(entries.map(|entry| [entry.x.clone(), -&entry.y, IBig::ZERO]));
        // g·N is wanted for these positive N.
        let [least, most] = problem.wanted();
        cycle.check_orbits(&zeros, i128::from(least.div_ceil(g))..=i128::from(most / g))
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Skolem { problem, cycle: Cycle { primes, slices, period, points, orbits } } = self;
        let primes = Vec::from_iter(primes.iter().map(|prime| prime.p.to_string())).join(", ");
        let search = format!("slices: {}, points: {points}, orbits: {orbits}", slices.len());
        let method = format!("by Skolem's method; {search}, primes: {primes}, period: {period}");
        Ok(format!("{problem} has {} ({method})", problem.entries.count_in_words()))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas(16..=20)
    }
}

impl Listing for Skolem {
    fn list(&self, _: &Store) -> Result<List> {
        Ok(self.problem.list(Vec::new(), None))
    }
}
