//! Chooses a method, from the form's degree, factors and real roots, and from the values.
//! A method that cites nothing comes before one that does.

use super::methods::{Outcome, Task, baker, cofactor, congruence, definite, limit};
use crate::arith::decimal::Decimal;
use crate::arith::factor::forms::irreducible_factors;
use crate::arith::form::Form;
use crate::arith::roots::count_real_roots;
use crate::data::proof::Power;
use crate::error::{Reason, Refusal};
use crate::folder::Folder;

/// The format's limit on a modulus.
const MAX_MODULUS: u32 = 10_000;
/// For one of many forms. To check a larger modulus can cost more than any other method.
const CHEAP_MODULUS: u32 = 400;

/// What decides the method.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape<'a> {
    /// It has this linear factor, and another factor.
    Linear(&'a Form),
    /// It has several factors, and none is linear.
    Reducible,
    /// The rest are irreducible. This has no real root.
    Definite,
    IndefiniteQuadratic,
    /// A cubic with one real root, whose units have the rank 1.
    RankOne,
    /// It has a real root, and its units have a rank of 2 or more.
    HigherRank,
}

impl<'a> Shape<'a> {
    fn of(factors: &'a [Power]) -> Self {
        let first = &factors[0].form;
        match (first.degree(), factors.len()) {
            (1, _) => Self::Linear(first),
            (_, 2..) => Self::Reducible,
            (2, _) if first.discriminant() < 0 => Self::Definite,
            (2, _) => Self::IndefiniteQuadratic,
            (3, _) if first.discriminant() < 0 => Self::RankOne,
            (even, _) if even % 2 == 0 && count_real_roots(first.polynomial()) == 0 => {
                Self::Definite
            }
            _ => Self::HigherRank,
        }
    }
}

/// The irreducible factors, in the order of a certificate.
pub(crate) fn factors(form: &Form) -> Vec<Power> {
    irreducible_factors(form).into_iter().map(|(form, power)| Power { form, power }).collect()
}

/// For one of many forms, which has no repeated factor. It takes no limit, measure or sublattices.
pub(crate) fn prove(task: Task) -> Outcome {
    match congruence::prove(task, CHEAP_MODULUS) {
        Some(proved) => Ok(proved),
        None => by_shape(task, &factors(task.form)),
    }
}

/// For the one form of a question, which is primitive and has these factors. If it has only one, that is the form.
pub(super) fn prove_question(
    _folder: &mut Folder,
    task: Task,
    factors: &[Power],
    y_limit: Option<&Decimal>,
) -> Outcome {
    if let Some(proved) = congruence::prove(task, MAX_MODULUS) {
        return Ok(proved);
    }
    let is_squarefree = factors.iter().all(|factor| factor.power == 1);
    let takes_a_limit = is_squarefree && !matches!(Shape::of(factors), Shape::Linear(_));
    match y_limit {
        Some(y_limit) if takes_a_limit => limit::prove(task, y_limit),
        _ if takes_a_limit => by_shape(task, factors).map_err(offering_a_limit),
        _ => by_shape(task, factors),
    }
}

fn by_shape(task: Task, factors: &[Power]) -> Outcome {
    match Shape::of(factors) {
        Shape::Linear(_) => Err(not_built("linear")),
        Shape::Reducible => cofactor::prove(task, factors),
        Shape::Definite => definite::prove(task),
        Shape::IndefiniteQuadratic => Err(no_list()),
        Shape::RankOne => Err(not_built("skolem")),
        Shape::HigherRank => baker::prove(task),
    }
}

fn not_built(method: &str) -> Refusal {
    Refusal::new(Reason::Unprovable, format!("the method {method} is not built yet"))
}

fn no_list() -> Refusal {
    Refusal::new(
        Reason::Infinite,
        "an irreducible quadratic form with real roots takes each value infinitely often or never, so there is no list. \
         For Pell's equation, `surdcert fraction 'sqrt(2)' --convergents` lists the candidates",
    )
}

fn offering_a_limit(refusal: Refusal) -> Refusal {
    let offer = "With --y-limit Y the list can be certified for |y| <= Y only";
    Refusal::new(refusal.reason, format!("{refusal}. {offer}"))
}
