//! A binary form, with the whole values that a relation leaves it.

use super::conditions::Conditions;
use super::syntax::Comparison;
use super::{WHAT_WE_SOLVE, shape};
use crate::arith::form::Form;
use crate::arith::polynomial::{Polynomial, common_denominator};
use crate::arith::roots::real_roots;
use crate::data::problem::{FormProblem, Values};
use crate::error::{Reason, Refusal};
use rug::{Integer, Rational};
use std::cmp::Ordering;

const MAX_DEGREE: usize = 32;

/// The terms of the subject other than its constant have one degree.
pub fn of(conditions: Conditions, letters: [char; 2]) -> Result<FormProblem, Refusal> {
    let Conditions { subject, in_bars, mut bounds } = conditions;
    let degree = match subject.degree() {
        0 => {
            return Err(shape(format!("is the zero form, once its terms cancel. {WHAT_WE_SOLVE}")));
        }
        degree @ ..=MAX_DEGREE => degree,
        degree => {
            return Err(shape(format!(
                "is a form of degree {degree}, and the limit is {MAX_DEGREE}"
            )));
        }
    };
    let constant = subject.coefficient([0, 0]);
    if in_bars && constant != 0 {
        return Err(shape("has a constant beside the form in |...|. Write A <= F <= B"));
    }
    let fractions = Vec::from_iter((0..=degree).map(|j| subject.coefficient([degree - j, j])));
    let common = common_denominator(&fractions);
    for (_, bound) in &mut bounds {
        *bound -= &constant;
        *bound *= &common;
    }
    let coefficients = fractions.into_iter().map(|c| (c * &common).into_numer_denom().0);
    let form = Form::new(coefficients);
    let values = values(&form, in_bars, &bounds)?;
    Ok(FormProblem { letters, form, values })
}

fn values(
    form: &Form,
    in_bars: bool,
    bounds: &[(Comparison, Rational)],
) -> Result<Values, Refusal> {
    let (low, high) = match integer_range(bounds) {
        (low, Some(high)) if in_bars => (low.unwrap_or_default().max(Integer::ZERO), high),
        (Some(low), Some(high)) => (low, high),
        (None, Some(high)) if only_sign(form) == Some(Ordering::Greater) => (Integer::ZERO, high),
        (Some(low), None) if !in_bars && only_sign(form) == Some(Ordering::Less) => {
            (low, Integer::ZERO)
        }
        _ => {
            let reason = "bounds the form on one side only, so it has infinitely many solutions. Write |F| <= K or A <= F <= B";
            return Err(Refusal::new(Reason::Infinite, reason));
        }
    };
    if low > high {
        let reason = "leaves the form no whole value, so it has no solution";
        return Err(Refusal::new(Reason::Input, reason));
    }
    Ok(if in_bars { Values::sized(low, high) } else { Values::between(low, high) })
}

/// The least and the largest integer that meet all the bounds, where there are such.
fn integer_range(bounds: &[(Comparison, Rational)]) -> (Option<Integer>, Option<Integer>) {
    let (mut lows, mut highs) = (Vec::new(), Vec::new());
    for (comparison, bound) in bounds {
        let (floor, ceiling) = (Integer::from(bound.floor_ref()), Integer::from(bound.ceil_ref()));
        match comparison {
            Comparison::Less => highs.push(ceiling - 1),
            Comparison::AtMost => highs.push(floor),
            Comparison::Equal => {
                lows.push(ceiling);
                highs.push(floor);
            }
            Comparison::AtLeast => lows.push(ceiling),
            Comparison::Greater => lows.push(floor + 1),
        }
    }
    (lows.into_iter().max(), highs.into_iter().min())
}

/// The sign of all the form's values other than 0, if they have one. So x² + y² ≤ 25 is 0 ≤ x² + y² ≤ 25.
fn only_sign(form: &Form) -> Option<Ordering> {
    // F(x,y) = xⁿ·F(1, y/x).
    let polynomial = Polynomial::new(form.coefficients().to_vec());
    let keeps_sign = || real_roots(&polynomial).iter().all(|root| root.multiplicity % 2 == 0);
    let is_even = form.degree().is_multiple_of(2);
    (is_even && (polynomial.degree() == 0 || keeps_sign())).then(|| polynomial.leading().cmp0())
}
