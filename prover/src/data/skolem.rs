//! Every solution of low ≤ F(x,y) ≤ high, for an irreducible form with one real root (Lemmas 16 to 20).

use super::cubic::{Problem, solutions_in_words};
use super::list::List;
use super::profile::{Profile, Profiled, lemmas};
use super::proof::Method;
use super::thue::Solution;
use super::{Claim, Fact};
use crate::arith::cubic::CubicForm;
use crate::format::Big;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Skolem {
    pub form: CubicForm,
    pub low: i64,
    pub high: i64,
    /// One of each pair ±(x,y).
    pub solutions: Vec<Solution>,
    pub primes: Vec<Prime>,
    pub slices: Vec<Slice>,
}

/// The unit's power `period` is the first that is a scalar mod p.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Prime {
    pub p: u32,
    pub period: u32,
}

/// The numbers of the lattice from the last slice's end to this one's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Slice {
    /// The vectors of its basis, in the basis before.
    pub step: [[Big; 3]; 3],
    pub end: [i64; 3],
    /// No coordinate of a number of small norm is larger in size.
    #[serde(rename = "box")]
    pub sides: [i64; 3],
    pub orbits: u64,
}

/// The number of points in a box with these sides.
pub fn points_within(sides: [i64; 3]) -> f64 {
    sides.iter().map(|&side| 2.0 * side as f64 + 1.0).product()
}

impl Slice {
    /// A coarse figure for checking it.
    pub(super) fn nanoseconds(&self) -> f64 {
        5e4 + 20.0 * points_within(self.sides).abs() + 500.0 * self.orbits as f64
    }
}

impl Skolem {
    pub fn problem(&self) -> Problem {
        Problem { form: self.form, low: self.low, high: self.high }
    }

    pub fn orbits(&self) -> u64 {
        self.slices.iter().fold(0, |sum, slice| sum.saturating_add(slice.orbits))
    }
}

impl Claim for Skolem {
    fn label(&self) -> String {
        self.problem().label()
    }

    fn list(&self) -> Option<List> {
        Some(List::of_form(self.problem().into(), &self.solutions, [Method::Skolem]))
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(format!("the solutions of {}", self.problem()), &self.solutions)]
    }
}

impl Profiled for Skolem {
    fn profile(&self) -> Profile {
        Profile {
            assumes: lemmas(16..=20),
            nanoseconds: self.slices.iter().map(Slice::nanoseconds).sum(),
            ..self.problem().profile()
        }
    }
}

impl std::fmt::Display for Skolem {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let problem = self.problem();
        write!(f, "{problem} has exactly {}", solutions_in_words(problem.count(&self.solutions)))
    }
}
