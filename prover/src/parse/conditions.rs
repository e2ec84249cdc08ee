//! A relation, as one polynomial and how it compares with constants.

use super::syntax::{Comparison, Side, Statement};
use super::terms::Terms;
use super::{WHAT_WE_SOLVE, shape};
use crate::error::{Reason, Refusal};
use rug::Rational;

pub struct Conditions {
    pub subject: Terms,
    pub in_bars: bool,
    pub bounds: Vec<(Comparison, Rational)>,
}

impl Conditions {
    /// The statement has no ±, and `x` is the first of its unknowns.
    pub fn of(statement: &Statement, x: char) -> Result<Self, Refusal> {
        let terms = |side: &Side| Terms::of(&side.expression, x);
        let is_constant = |side: &Side| !side.expression.has_letters();
        let first = &statement.first;
        let (subject, bounds) = match &statement.rest[..] {
            [] => return Err(no_right_side(&terms(first)?)),
            [(comparison, right)] if is_constant(right) => (first, vec![(*comparison, right)]),
            [(comparison, right)] if is_constant(first) => {
                (right, vec![(comparison.reversed(), first)])
            }
            [(comparison, right)] if !first.in_bars && !right.in_bars => {
                let subject = terms(first)?.minus(terms(right)?)?;
                return Ok(Self { subject, in_bars: false, bounds: vec![(*comparison, 0.into())] });
            }
            [(before, middle), (after, last)] if is_constant(first) && is_constant(last) => {
                (middle, vec![(before.reversed(), first), (*after, last)])
            }
            [_] => {
                return Err(shape(format!("has a bound that is not a constant. {WHAT_WE_SOLVE}")));
            }
            _ => {
                return Err(shape(
                    "is a chain of relations, and we take only A <= F <= B with constants A and B",
                ));
            }
        };
        let bound = |(comparison, side): (Comparison, &Side)| {
            let value = terms(side)?.coefficient([0, 0]);
            Ok((comparison, if side.in_bars { value.abs() } else { value }))
        };
        let bounds = bounds.into_iter().map(bound).collect::<Result<_, Refusal>>()?;
        Ok(Self { subject: terms(subject)?, in_bars: subject.in_bars, bounds })
    }
}

fn no_right_side(terms: &Terms) -> Refusal {
    let is_form = terms.lower_degree().is_none() && terms.coefficient([0, 0]) == 0;
    let example = if is_form { "= 1" } else { "= 0" };
    Refusal::new(Reason::Syntax, format!("has no right side. Add one, as in {example}"))
}
