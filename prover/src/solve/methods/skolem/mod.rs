//! Skolem's p-adic method, for an irreducible cubic form with one real root (Lemmas 17 to 20, and 30).
//!
//! The solutions are the numbers x − αy of small norm in a lattice. A `unit` sorts all numbers of small norm into
//! finitely many `orbits`, which a `walk` over one period of the lattice lists. The `sieve` then finds the solutions
//! in each orbit, by congruences modulo some `primes`.

mod orbits;
mod primes;
mod sieve;
mod unit;
mod walk;

pub(crate) use primes::Residues;
pub(crate) use sieve::powers_within_reach;

use super::{Outcome, Proved, Task, mapped_back};
use crate::arith::cubic::field::MOST_BITS;
use crate::arith::cubic::lattice::Lattice;
use crate::arith::cubic::matrix::{Matrix, Vector};
use crate::arith::field::reduction;
use crate::arith::form::{Form, Pair};
use crate::data::cubic::MAX_LISTED;
use crate::data::proof::{Proof, SkolemProof};
use crate::data::skolem::{Prime, Slice, points_within};
use crate::data::thue::MAX_COEFFICIENT;
use crate::error::{Reason, Refusal};
use crate::format::Big;
use crate::progress::Progress;
use crate::solve::listing::too_many;
use orbits::Orbits;
use std::ops::RangeInclusive;
use walk::{Cut, Walk};

const MAX_SLICES: usize = 50_000;
const MAX_POINTS: f64 = 2e10;
const SECONDS_PER_POINT: f64 = 2e-9;
const SECONDS_PER_SLICE: f64 = 5e-5;
/// With more points than this, a second walk may pay.
const MANY_POINTS: f64 = 1e7;

/// How far a walk goes, and in what strides.
#[derive(Clone, Copy)]
struct Pace {
    most_regulator: u32,
    /// Where numbers of small norm are rare, a slice is made long enough to hold about so many.
    numbers_per_slice: f64,
}

impl Pace {
    const WIDE: Self = Self { most_regulator: 300_000, numbers_per_slice: 20.0 };
    /// That of the kind `skolem`.
    const NARROW: Self = Self { most_regulator: 40_000, numbers_per_slice: 0.0 };
}

/// Why the method stops short of a certificate.
#[derive(Debug, thiserror::Error)]
enum Obstacle {
    #[error("the form's regulator is above the limit of {0}")]
    Regulator(u32),
    #[error("the form's regulator is too large for these values: the limit is {MAX_SLICES} slices")]
    Slices,
    #[error("the form's lattice is too lopsided for the limit of 126 bits on a norm")]
    LongNumbers,
    #[error("the values pass its limit of 10^15")]
    LargeValues,
    #[error("it would take {0:.1e} lattice points, and the limit is {MAX_POINTS:.0e}")]
    Points(f64),
    #[error("there are too many orbits of solutions to the norm equation for a checker to sieve")]
    Orbits,
    #[error("no period up to 720720 closes every class")]
    NoPeriod,
}

impl From<Obstacle> for Refusal {
    fn from(obstacle: Obstacle) -> Self {
        let is_a_limit = !matches!(obstacle, Obstacle::NoPeriod);
        let reason = if is_a_limit { Reason::Limit } else { Reason::Unprovable };
        Self::new(reason, format!("Skolem's method gives no complete list, since {obstacle}"))
    }
}

/// The values of N to look for.
pub(in crate::solve) struct Norms {
    /// They start from 1 or more, and may be none.
    pub wanted: RangeInclusive<u64>,
    /// The boxes hold every norm up to this.
    pub bound: u64,
}

impl Norms {
    /// Refuses a list that is sure to be too long. It has half the area of the region, 9.18·K^(2/3)/|D|^(1/6).
    fn require_few_solutions(&self, form: &Form) -> Result<(), Refusal> {
        let area = |bound: u64| (bound as f64).powf(2.0 / 3.0);
        let expected = 4.59 * (area(self.bound) - area(*self.wanted.start()))
            / (-form.discriminant().to_f64()).powf(1.0 / 6.0);
        if expected > 1.1 * MAX_LISTED as f64 { Err(too_many()) } else { Ok(()) }
    }
}

/// The matrix of the least unit above 1 that keeps the lattice.
pub(crate) fn least_unit(lattice: &Lattice, most_regulator: u32) -> Result<Matrix, Refusal> {
    Ok(unit::find(lattice, Pace { most_regulator, ..Pace::WIDE })?)
}

/// The slices of a lattice, from 1 to a unit.
struct Period {
    lattice: Lattice,
    unit: Matrix,
    cuts: Vec<Cut>,
}

impl Period {
    fn of(lattice: Lattice, bound: u64, pace: Pace) -> Result<Self, Obstacle> {
        let unit = unit::find(&lattice, pace)?;
        let (one, goal) = (lattice.one().clone(), unit.apply(lattice.one()));
        let mut walk = Walk::new(&lattice, bound, pace.numbers_per_slice, one, Some(goal));
        let mut cuts = Vec::new();
        while !walk.has_arrived() {
            if cuts.len() == MAX_SLICES {
                return Err(Obstacle::Slices);
            }
            cuts.push(walk.cut().ok_or(Obstacle::LongNumbers)?);
        }
        Ok(Self { lattice, unit, cuts })
    }

    /// A larger lattice has a smaller unit, and so fewer slices. It can also have more points of small norm.
    fn of_the_cheaper_lattice(form: &Form, task: Task, bound: u64) -> Result<Self, Obstacle> {
        let own = || Self::of(Lattice::own(form), bound, Pace::WIDE);
        let Some(larger) = Lattice::larger(form, task.known_primes) else { return own() };
        let larger = Self::of(larger, bound, Pace::WIDE)?;
        if larger.points() < MANY_POINTS {
            return Ok(larger);
        }
        Ok(own().ok().filter(|own| own.seconds() < larger.seconds()).unwrap_or(larger))
    }

    fn points(&self) -> f64 {
        self.cuts.iter().map(|cut| points_within(cut.sides)).sum()
    }

    fn seconds(&self) -> f64 {
        self.points() * SECONDS_PER_POINT + self.cuts.len() as f64 * SECONDS_PER_SLICE
    }
}

pub(in crate::solve) fn prove(task: Task) -> Outcome {
    let size = |size: &rug::Integer| size.to_u64().filter(|&size| size <= MAX_COEFFICIENT);
    let sizes = size(&task.sizes.least).zip(size(&task.sizes.largest));
    let (least, bound) = sizes.ok_or(Obstacle::LargeValues)?;
    let norms = Norms { wanted: least..=bound, bound };
    let change = reduction::small(task.form);
    let form = task.form.after(&change);
    if form.bits() > MOST_BITS {
        return Err(Obstacle::LongNumbers.into());
    }
    norms.require_few_solutions(&form)?;

    let period = match Period::of_the_cheaper_lattice(&form, task, bound) {
        // In some lopsided lattices, short strides keep the norms shorter.
        Err(Obstacle::LongNumbers) => Period::of(Lattice::own(&form), bound, Pace::NARROW)
            .map_err(|_| Obstacle::LongNumbers)?,
        period => period?,
    };
    let orbits = Orbits::of(&period, &norms, task.progress)?;
    let mut closed = orbits.close(primes::fewest_first(&period.unit, orbits.count()))?;
    closed.zeros.sort_unstable();
    let pairs = mapped_back(&change, &period.lattice.whole_pairs(&closed.zeros));
    let bigs = |vector: Vector| vector.map(Big);
    let proof = SkolemProof {
        change,
        lattice: period.lattice.smaller.0.clone().map(bigs),
        zeros: closed.zeros.into_iter().map(bigs).collect(),
        primes: closed.needed,
        slices: orbits.slices(),
    };
    Ok(Proved { proof: Proof::Skolem(Box::new(proof)), pairs })
}

/// The evidence of the kind `skolem`, which has no change of variables and no larger lattice.
pub(in crate::solve) struct OnItsOwnLattice {
    pub primes: Vec<Prime>,
    pub slices: Vec<Slice>,
    pub pairs: Vec<Pair>,
}

/// For a primitive form with a > 0, whose coefficients are at most 10^15 in size.
pub(in crate::solve) fn prove_on_its_own_lattice(
    form: &Form,
    norms: &Norms,
    progress: &dyn Progress,
) -> Result<OnItsOwnLattice, Refusal> {
    norms.require_few_solutions(form)?;
    let period = Period::of(Lattice::own(form), norms.bound, Pace::NARROW)?;
    let orbits = Orbits::of(&period, norms, progress)?;
    let closed = orbits.close(primes::in_sets(&period.unit, orbits::expected(&period, norms)))?;
    let pairs = period.lattice.whole_pairs(&closed.zeros);
    Ok(OnItsOwnLattice { primes: closed.tried, slices: orbits.slices(), pairs })
}
