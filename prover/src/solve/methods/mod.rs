//! The ways to prove a list complete. Each finds the solutions of a [`Task`], and the evidence that there are no more.

pub(crate) mod baker;
pub(crate) mod cofactor;
pub(crate) mod congruence;
pub(crate) mod definite;
pub(crate) mod limit;
pub(crate) mod linear;
pub(crate) mod measure;
mod search;
pub(crate) mod skolem;
pub(crate) mod sublattices;
mod trier;

use crate::arith::form::{Change, Form, Pair};
use crate::data::problem::{Sizes, Values};
use crate::data::proof::Proof;
use crate::error::Refusal;
use crate::progress::Progress;
use rug::Integer;

/// To find every (x,y) at which a form has one of some values other than 0.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub form: &'a Form,
    pub values: &'a Values,
    /// Those of the values.
    pub sizes: &'a Sizes,
    /// Primes whose squares may divide the discriminant, and that trial division would miss.
    pub known_primes: &'a [Integer],
    pub progress: &'a dyn Progress,
}

/// What a method finds.
pub(crate) struct Proved {
    pub proof: Proof,
    /// Each solution or its negative, in any order. Others may be among them, and some twice.
    pub pairs: Vec<Pair>,
}

pub(crate) type Outcome = Result<Proved, Refusal>;

/// The solutions of F, from those of F∘change.
pub(crate) fn mapped_back(change: &Change, pairs: &[Pair]) -> Vec<Pair> {
    pairs.iter().map(|pair| change.apply(pair)).collect()
}
