//! From a tree to the one problem that it asks.

use super::conditions::Conditions;
use super::syntax::{Choice, Comparison, Statement};
use super::template::Template;
use super::{NO_EITHER_SIGN, curve, form, shape, unused_letter};
use crate::data::problem::{FormProblem, Problem, Values};
use crate::error::{Reason, Refusal};
use rug::Integer;
use std::str::FromStr;

/// Reads `x^3 - 2y^3 = ±1`, `0 < 4u³ − v³ ≤ 60`, `6y^2 = x(x+1)(2x+1)` or `[0,0,1,-7,6]`.
impl FromStr for Problem {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        Template::new(text, &[])?.member(&[])
    }
}

/// Refuses a ± that leaves no single problem, whatever the parameters are.
pub fn require_one_open_sign(statement: &Statement) -> Result<(), Refusal> {
    let is_equation = statement.rest.iter().all(|(comparison, _)| *comparison == Comparison::Equal);
    let reason = match statement.open_signs() {
        0 => return Ok(()),
        1 if is_equation => return Ok(()),
        1 => "has ± in an inequality. Write |F| <= K or A <= F <= B",
        _ => "is ambiguous: its signs ± may go together or apart. Ask for each equation",
    };
    Err(Refusal::new(Reason::Syntax, format!("{reason}. {NO_EITHER_SIGN}")))
}

/// `letters` are the unknowns, and `values` has every other letter of the statement.
pub fn of(
    statement: &Statement,
    letters: [char; 2],
    values: &[(char, Integer)],
) -> Result<Problem, Refusal> {
    let with_sign = |takes_minus| {
        let statement = statement.with(Choice { values, takes_minus });
        let conditions = Conditions::of(&statement, letters[0])?;
        match conditions.subject.lower_degree() {
            None => form::of(conditions, letters).map(Problem::Form),
            Some(_) => curve::of(conditions, letters).map(Problem::Curve),
        }
    };
    if statement.open_signs() == 0 {
        return with_sign(false);
    }
    // |F| = ±K asks no more than |F| = |K|.
    if statement.is_size_with_either_sign() {
        return with_sign(false).or_else(|_| with_sign(true));
    }
    let (plus, minus) = (with_sign(false)?, with_sign(true)?);
    union(&plus, &minus).ok_or_else(|| {
        let what = if matches!(plus, Problem::Curve(_)) { "curves" } else { "equations" };
        let s = unused_letter(&statement.letters());
        shape(format!(
            "is two {what}, {plus} and {minus}. Ask for each, or for both with + {s}* in place of ± and --for {s}=-1,1. {NO_EITHER_SIGN}"
        ))
    })
}

/// The two problems as one, if they are the same, or are F = K and F = −K.
fn union(plus: &Problem, minus: &Problem) -> Option<Problem> {
    if plus == minus {
        return Some(plus.clone());
    }
    let (Problem::Form(plus), Problem::Form(minus)) = (plus, minus) else { return None };
    let (value, other) = (one_value(plus)?, one_value(minus)?);
    let pairs = plus.form.coefficients().iter().zip(minus.form.coefficients());
    let has_opposite_form = plus.form.degree() == minus.form.degree()
        && pairs.into_iter().all(|(a, b)| *a == *b.as_neg());
    let is_opposite =
        plus.form == minus.form && *value == *other.as_neg() || has_opposite_form && value == other;
    let values = Values::sized(value.clone().abs(), value.clone().abs());
    is_opposite.then(|| Problem::Form(FormProblem { values, ..plus.clone() }))
}

fn one_value(problem: &FormProblem) -> Option<&Integer> {
    let Values { low, high, absolute } = &problem.values;
    (low == high && !absolute).then_some(low)
}
