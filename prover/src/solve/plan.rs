//! Chooses a method, from the form's degree, factors and real roots, and from the values.
//! A method that cites nothing comes before one that does.

use super::listing::MAX_MODULUS;
use super::methods::{Outcome, Task};
use super::methods::{
    baker, cofactor, congruence, definite, limit, linear, measure, skolem, sublattices,
};
use crate::arith::decimal::Decimal;
use crate::arith::factor::forms::irreducible_factors;
use crate::arith::field::complex::integer_log;
use crate::arith::form::Form;
use crate::arith::roots::count_real_roots;
use crate::data::proof::Power;
use crate::error::{Reason, Refusal};
use crate::folder::Folder;
use rug::Integer;
use rug::ops::Pow;

/// For one of many forms. To check a larger modulus can cost more than any other method.
const CHEAP_MODULUS: u32 = 400;

/// What decides the method.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    /// Its first factor is linear, and it has another.
    Linear,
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

impl Shape {
    fn of(factors: &[Power]) -> Self {
        let first = &factors[0].form;
        match (first.degree(), factors.len()) {
            (1, _) => Self::Linear,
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

    /// Up to this size, one value costs about what the value 1 does. A larger one is worth taking to sublattices.
    fn largest_cheap_value(self, degree: usize) -> Integer {
        let digits = match self {
            Self::Linear => 18,
            // The search tries some multiple of K^(2/n) points.
            Self::Reducible | Self::Definite => 3 * degree as u32 / 2,
            Self::RankOne => 4,
            Self::HigherRank | Self::IndefiniteQuadratic => 3,
        };
        Integer::from(10).pow(digits)
    }
}

/// A method that needs no more than the task and its factors.
#[derive(Clone, Copy)]
enum Direct {
    Linear,
    Cofactor,
    Definite,
    Skolem,
    Baker,
}

/// A method for the one form of a question.
#[derive(Clone, Copy)]
enum Choice<'a> {
    Direct(Direct),
    Sublattices,
    Measure,
    Limit(&'a Decimal),
}

impl Direct {
    /// Those that serve, the cheapest first.
    fn serving(task: Task, shape: Shape, factors: &[Power]) -> Vec<Self> {
        match shape {
            Shape::Linear => match linear::seconds(task) {
                Some(seconds) if seconds < seconds_to_search(task, factors) => {
                    vec![Self::Linear, Self::Cofactor]
                }
                _ => vec![Self::Cofactor, Self::Linear],
            },
            Shape::Reducible => vec![Self::Cofactor],
            Shape::Definite => vec![Self::Definite],
            Shape::IndefiniteQuadratic => Vec::new(),
            Shape::RankOne => vec![Self::Skolem],
            Shape::HigherRank => vec![Self::Baker],
        }
    }

    fn prove(self, task: Task, factors: &[Power]) -> Outcome {
        match self {
            Self::Linear => linear::prove(task, &factors[0].form),
            Self::Cofactor => cofactor::prove(task, factors),
            Self::Definite => definite::prove(task),
            Self::Skolem => skolem::prove(task),
            Self::Baker => baker::prove(task),
        }
    }
}

/// A rough cost of the method `cofactor`. The constant term leaves quick work to `linear`, which is plainer.
fn seconds_to_search(task: Task, factors: &[Power]) -> f64 {
    let degree: usize = factors.iter().map(|factor| factor.form.degree()).sum();
    let power = factors.iter().map(|factor| factor.power).min().unwrap_or(1);
    let log_bound = integer_log(&task.sizes.largest) / f64::from(power);
    0.1 + 1e-5 * libm::exp(2.0 * log_bound / degree as f64)
}

/// The irreducible factors, in the order of a certificate.
pub(crate) fn factors(form: &Form) -> Vec<Power> {
    irreducible_factors(form).into_iter().map(|(form, power)| Power { form, power }).collect()
}

/// For one of many forms. It takes no limit, measure or sublattices.
pub(crate) fn prove(task: Task) -> Outcome {
    if let Some(proved) = congruence::prove(task, CHEAP_MODULUS) {
        return Ok(proved);
    }
    let factors = factors(task.form);
    let methods = Direct::serving(task, Shape::of(&factors), &factors);
    first_in_reach(methods, |method| method.prove(task, &factors))
}

/// For the one form of a question, which is primitive and has these factors. If it has only one, that is the form.
pub(super) fn prove_question(
    folder: &mut Folder,
    task: Task,
    factors: &[Power],
    y_limit: Option<&Decimal>,
) -> Outcome {
    if let Some(proved) = congruence::prove(task, MAX_MODULUS) {
        return Ok(proved);
    }
    let shape = Shape::of(factors);
    let takes_a_limit = *task.form.leading() != 0 && factors.iter().all(|it| it.power == 1);
    let largest_leaf = shape.largest_cheap_value(task.form.degree());
    let choices = choices(task, shape, factors, y_limit.filter(|_| takes_a_limit));
    let outcome = first_in_reach(choices, |choice| match choice {
        Choice::Direct(method) => method.prove(task, factors),
        Choice::Sublattices => sublattices::prove(task, &largest_leaf, prove),
        Choice::Measure => measure::prove(folder, task),
        Choice::Limit(y_limit) => limit::prove(task, y_limit),
    });
    if takes_a_limit && y_limit.is_none() { outcome.map_err(offering_a_limit) } else { outcome }
}

/// The methods to try, in order.
fn choices<'a>(
    task: Task,
    shape: Shape,
    factors: &[Power],
    y_limit: Option<&'a Decimal>,
) -> Vec<Choice<'a>> {
    let direct = Direct::serving(task, shape, factors);
    let is_one_large_value = task.sizes.least == task.sizes.largest
        && task.sizes.largest > shape.largest_cheap_value(task.form.degree());
    let mut choices = Vec::new();
    // A linear factor gives the complete list for less than a search does.
    if y_limit.is_none() || shape == Shape::Linear {
        choices.extend((is_one_large_value && !direct.is_empty()).then_some(Choice::Sublattices));
        choices.extend(direct.into_iter().map(Choice::Direct));
        choices.extend((shape == Shape::RankOne).then_some(Choice::Measure));
    }
    choices.extend(y_limit.map(Choice::Limit));
    choices
}

/// The proof by the first method that is within its limits. If none is, the first says why.
fn first_in_reach<M>(methods: Vec<M>, mut prove: impl FnMut(M) -> Outcome) -> Outcome {
    let mut first_refusal = None;
    for method in methods {
        match prove(method) {
            Err(refusal) if is_out_of_reach(&refusal) => first_refusal.get_or_insert(refusal),
            outcome => return outcome,
        };
    }
    Err(first_refusal.unwrap_or_else(no_list))
}

/// Whether another method might do.
pub(super) fn is_out_of_reach(refusal: &Refusal) -> bool {
    matches!(refusal.reason, Reason::Limit | Reason::Unprovable)
}

/// No method serves an indefinite quadratic form.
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
