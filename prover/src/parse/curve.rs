//! An equation that is no form's, as a curve of one of the two shapes that are solved.

use super::conditions::Conditions;
use super::shape;
use super::syntax::Comparison;
use super::terms::Terms;
use crate::arith::polynomial::common_denominator;
use crate::data::problem::Curve;
use crate::error::Refusal;
use rug::Integer;

const SHAPES: &str =
    "We solve the curves ay^2 + bxy + cy = a cubic in x, and ay^2 = bx^4 + cx^2 + d";

/// The powers of x and y in each term that a shape may have. The first two must be there.
const CUBIC: [[usize; 2]; 7] = [[0, 2], [3, 0], [1, 1], [0, 1], [2, 0], [1, 0], [0, 0]];
const QUARTIC: [[usize; 2]; 4] = [[0, 2], [4, 0], [2, 0], [0, 0]];

pub fn of(conditions: Conditions, letters: [char; 2]) -> Result<Curve, Refusal> {
    let Conditions { subject, in_bars, bounds } = conditions;
    let value = match &bounds[..] {
        [(Comparison::Equal, value)] if !in_bars => value.clone(),
        _ => return Err(shape(no_plain_equation(&subject, letters))),
    };
    let zero = subject.minus(Terms::single([0, 0], value)?)?;
    if has_a_shape(&zero) {
        return Ok(cleared(&zero, letters, letters[1]));
    }
    let swapped = zero.swapped();
    if has_a_shape(&swapped) {
        return Ok(cleared(&swapped, letters, letters[0]));
    }
    Err(shape(format!("is {}. {SHAPES}", other_shape(&zero, &swapped))))
}

/// Whether the second letter has the part of y.
fn has_a_shape(terms: &Terms) -> bool {
    [&CUBIC[..], &QUARTIC[..]].into_iter().any(|allowed| {
        allowed[..2].iter().all(|powers| terms.0.contains_key(powers))
            && terms.0.keys().all(|powers| allowed.contains(powers))
    })
}

/// The curve on which `zero` vanishes, with whole coefficients and a positive one for the square.
fn cleared(zero: &Terms, letters: [char; 2], squared: char) -> Curve {
    let sign = zero.coefficient([0, 2]).signum();
    let factor = sign * common_denominator(zero.0.values());
    let whole = |powers| -> Integer { (zero.coefficient(powers) * &factor).into_numer_denom().0 };
    let left = [[0, 2], [1, 1], [0, 1]].map(whole);
    let right = (0..=zero.degree()).rev().map(|power| -whole([power, 0])).collect();
    Curve { letters, squared, left, right }
}

fn other_shape(zero: &Terms, swapped: &Terms) -> String {
    let is_square_and_rest = |terms: &Terms| {
        terms.0.contains_key(&[0, 2]) && terms.0.keys().all(|&[i, j]| j == 0 || i == 0 && j == 2)
    };
    match (zero.degree(), is_square_and_rest(zero) || is_square_and_rest(swapped)) {
        (2, _) => "a conic".into(),
        (3, _) => "a cubic curve of another shape".into(),
        (4, true) => "a quartic curve with an odd power".into(),
        (degree, true) => format!("a square equal to a polynomial of degree {degree}"),
        (degree, false) => format!("a curve of degree {degree}, of another shape"),
    }
}

fn no_plain_equation(subject: &Terms, letters: [char; 2]) -> String {
    let cause = "has an inequality or bars, and its terms differ in degree, so it is no form";
    if !has_a_shape(subject) && !has_a_shape(&subject.swapped()) {
        return format!("{cause}. {SHAPES}");
    }
    let k = super::unused_letter(&letters);
    format!(
        "{cause}. Each value gives a curve: write = {k} with no bars, and list the values, as in --for {k}=-5..5 or --for {k}=-5,5"
    )
}
