//! Thue equations and inequalities: a binary cubic form with a range of values.

use super::evaluate::Terms;
use super::in_words;
use super::syntax::{Comparison, Side, Statement, Wrapping};
use crate::arith::polynomial::{common_denominator, spell_power, spell_sum};
use rug::{Integer, Rational};
use std::fmt;

const WHAT_WE_SOLVE: &str =
    "We solve cubic forms in two unknowns, such as x^3 - 2y^3 = 1 or |x^3 + xy^2 - y^3| <= 100";

/// low ≤ F(x,y) ≤ high, and |F(x,y)| ≥ least_size. Some integer is such a value.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Problem {
    /// The coefficients of x³, x²y, xy² and y³, which are not all 0.
    pub form: [Integer; 4],
    /// The names of x and y, in alphabetical order.
    pub letters: [char; 2],
    pub low: Integer,
    pub high: Integer,
    /// If it is not 0, then low = −high.
    pub least_size: Integer,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { letters: [x, y], low, high, least_size, .. } = self;
        let letters = (0..=3).map(|j| spell_power(*x, 3 - j) + &spell_power(*y, j));
        let form = spell_sum(self.form.iter().zip(letters));
        if low == high {
            write!(f, "{form} = {high}")
        } else if *low != *high.as_neg() {
            write!(f, "{low} <= {form} <= {high}")
        } else if *least_size == 0 {
            write!(f, "|{form}| <= {high}")
        } else if least_size == high {
            write!(f, "|{form}| = {high}")
        } else {
            write!(f, "{least_size} <= |{form}| <= {high}")
        }
    }
}

/// A polynomial, in bars or not, and how it compares with constants.
struct Conditions {
    subject: Terms,
    in_bars: bool,
    bounds: Vec<(Comparison, Rational)>,
}

impl Conditions {
    fn of(statement: &Statement, x: char) -> Result<Self, String> {
        let terms = |side: &Side| Terms::of(&side.expression, x);
        let is_constant = |side: &Side| side.expression.letters().is_empty();
        let first = &statement.first;
        let (subject, bounds) = match &statement.rest[..] {
            [] => {
                cubic_form(&terms(first)?)?;
                return Err("is a form with no right side. Add one, as in = 1".into());
            }
            [(comparison, right)] if is_constant(right) => (first, vec![(*comparison, right)]),
            [(comparison, right)] if is_constant(first) => {
                (right, vec![(comparison.reversed(), first)])
            }
            [(comparison, right)] if [first.wrapping, right.wrapping] == [Wrapping::None; 2] => {
                let subject = terms(first)?.minus(terms(right)?)?;
                return Ok(Self { subject, in_bars: false, bounds: vec![(*comparison, 0.into())] });
            }
            [(before, middle), (after, last)] if is_constant(first) && is_constant(last) => {
                (middle, vec![(before.reversed(), first), (*after, last)])
            }
            _ => return Err(format!("has a bound that is not a constant. {WHAT_WE_SOLVE}")),
        };
        let mut conditions = Self {
            subject: terms(subject)?,
            in_bars: subject.wrapping == Wrapping::Bars,
            bounds: Vec::new(),
        };
        let misplaced = || Err("has a misplaced ±. It may stand as in x^3 - 2y^3 = ±1".into());
        if subject.wrapping == Wrapping::EitherSign {
            return misplaced();
        }
        for &(comparison, side) in &bounds {
            let value = terms(side)?.coefficient([0, 0]);
            if side.wrapping == Wrapping::EitherSign {
                if comparison != Comparison::Equal || bounds.len() > 1 {
                    return misplaced();
                }
                conditions.in_bars = true;
            }
            let value = if side.wrapping == Wrapping::None { value } else { value.abs() };
            conditions.bounds.push((comparison, value));
        }
        Ok(conditions)
    }
}

/// The coefficients of the terms other than the constant, if those are a cubic form.
fn cubic_form(terms: &Terms) -> Result<[Rational; 4], String> {
    let degree = terms.degree();
    let lower = terms.0.keys().map(|[i, j]| i + j).find(|total| (1..degree).contains(total));
    let what = match (degree, lower) {
        (3, None) => return Ok([0, 1, 2, 3].map(|j| terms.coefficient([3 - j, j]))),
        (0, _) => "the zero form, once its terms cancel".into(),
        (1, _) => "a linear form".into(),
        (2, None) => {
            "a quadratic form. For Pell's equation, `surdcert fraction 'sqrt(2)' --convergents` lists the candidates".into()
        }
        (2, Some(_)) => "a conic".into(),
        (3, Some(lower)) => {
            format!("a cubic curve with a term of degree {lower}, such as an elliptic curve, and no form")
        }
        (4, None) => "a quartic form".into(),
        (5, None) => "a quintic form".into(),
        (_, None) => format!("a form of degree {degree}"),
        (_, Some(_)) => format!("a curve of degree {degree}"),
    };
    Err(format!("is {what}. {WHAT_WE_SOLVE}"))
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

pub fn of(statement: &Statement) -> Result<Problem, String> {
    let letters = match statement.letters()[..] {
        [x, y] => [x, y],
        [] => return Err(format!("has no unknown. {WHAT_WE_SOLVE}")),
        [x] => {
            return Err(format!(
                "has the one unknown {x}: `surdcert fraction` expands its real roots. {WHAT_WE_SOLVE}"
            ));
        }
        ref more => return Err(format!("has the unknowns {}. {WHAT_WE_SOLVE}", in_words(more))),
    };
    let Conditions { subject, in_bars, mut bounds } = Conditions::of(statement, letters[0])?;
    let (form, constant) = (cubic_form(&subject)?, subject.coefficient([0, 0]));
    if in_bars && constant != 0 {
        return Err("has a constant beside the form in |...| or before ±. Write A <= F <= B".into());
    }
    let common = common_denominator(&form);
    for (_, bound) in &mut bounds {
        *bound = (bound.clone() - &constant) * &common;
    }
    let (least_size, low, high) = match (in_bars, integer_range(&bounds)) {
        (true, (least, Some(high))) => {
            (least.unwrap_or_default().max(Integer::ZERO), -high.clone(), high)
        }
        (false, (Some(low), Some(high))) => (Integer::ZERO, low, high),
        _ => {
            return Err("bounds the form on one side only, so it has infinitely many solutions. Write |F| <= K or A <= F <= B".into());
        }
    };
    if low > high || in_bars && least_size > high {
        return Err("leaves the form no whole value, so it has no solution".into());
    }
    let form = form.map(|c| (c * &common).into_numer_denom().0);
    Ok(Problem { form, letters, low, high, least_size })
}
