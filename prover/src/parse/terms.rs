//! From a tree to a polynomial in its letters.

use super::evaluate::{MAX_POWER, factor_count, raise, rational, rational_exponent};
use super::syntax::Expression;
use super::{height_bits, shape};
use crate::error::{Reason, Refusal};
use rug::{Integer, Rational};
use std::collections::BTreeMap;

const MAX_TERMS: usize = 200;
/// About 1,000 digits.
const MAX_COEFFICIENT_BITS: u32 = 3322;

/// A polynomial in two letters: each pair of powers with its coefficient, which is not 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Terms(pub BTreeMap<[usize; 2], Rational>);

impl Terms {
    pub fn single(powers: [usize; 2], coefficient: Rational) -> Result<Self, Refusal> {
        let mut terms = Self::default();
        terms.add(powers, coefficient)?;
        Ok(terms)
    }

    /// The highest total degree.
    pub fn degree(&self) -> usize {
        self.0.keys().map(|[i, j]| i + j).max().unwrap_or(0)
    }

    /// A total degree below the highest that a term other than the constant has.
    pub fn lower_degree(&self) -> Option<usize> {
        let lower = 1..self.degree();
        self.0.keys().map(|[i, j]| i + j).find(|total| lower.contains(total))
    }

    /// With the letters in the other order.
    pub fn swapped(&self) -> Self {
        Self(self.0.iter().map(|(&[i, j], c)| ([j, i], c.clone())).collect())
    }

    pub fn coefficient(&self, powers: [usize; 2]) -> Rational {
        self.0.get(&powers).cloned().unwrap_or_default()
    }

    fn add(&mut self, powers: [usize; 2], term: Rational) -> Result<(), Refusal> {
        let coefficient = self.0.remove(&powers).unwrap_or_default() + term;
        if height_bits(&coefficient) > MAX_COEFFICIENT_BITS {
            return Err(bad_number("has a coefficient of more than 1,000 digits"));
        }
        if powers[0] + powers[1] > MAX_POWER || self.0.len() >= MAX_TERMS {
            return Err(too_large());
        }
        if coefficient != 0 {
            self.0.insert(powers, coefficient);
        }
        Ok(())
    }

    fn plus(mut self, other: Self) -> Result<Self, Refusal> {
        other.0.into_iter().try_for_each(|(powers, term)| self.add(powers, term))?;
        Ok(self)
    }

    pub fn minus(self, other: Self) -> Result<Self, Refusal> {
        self.plus(Self(other.0.into_iter().map(|(powers, c)| (powers, -c)).collect()))
    }

    fn times(&self, other: &Self) -> Result<Self, Refusal> {
        let mut product = Self::default();
        for ([i, j], a) in &self.0 {
            for ([k, l], b) in &other.0 {
                product.add([i + k, j + l], a.clone() * b)?;
            }
        }
        Ok(product)
    }

    fn binomial(&self, count: u32) -> Result<Self, Refusal> {
        let constant = |value: Rational| Self::single([0, 0], value);
        (0..count).try_fold(constant(1.into())?, |product, taken| {
            let factor = self.clone().minus(constant(taken.into())?)?;
            product.times(&factor)?.times(&constant((1, taken + 1).into())?)
        })
    }

    /// Multiplies out an expression whose letters are `first` and at most one other.
    pub fn of(expression: &Expression, first: char) -> Result<Self, Refusal> {
        let of = |inner| Self::of(inner, first);
        let one = || Self::single([0, 0], 1.into());
        let has_letters = expression.has_letters();
        match expression {
            Expression::Letter(letter) => {
                Self::single(if *letter == first { [1, 0] } else { [0, 1] }, 1.into())
            }
            Expression::Sum(terms) if has_letters => {
                terms.iter().try_fold(Self::default(), |sum, term| sum.plus(of(term)?))
            }
            Expression::Product(factors) if has_letters => {
                factors.iter().try_fold(one()?, |product, factor| product.times(&of(factor)?))
            }
            Expression::Negative(inner) => Self::default().minus(of(inner)?),
            Expression::Reciprocal(_) if has_letters => {
                Err(shape("divides by an unknown, so it is no polynomial. Multiply that out"))
            }
            Expression::Power(pair) if has_letters => {
                let [base, exponent] = &**pair;
                raise(one()?, &of(base)?, natural_exponent(exponent)?, Self::times)
            }
            Expression::Binomial(pair) if has_letters => {
                let [above, below] = &**pair;
                of(above)?.binomial(factor_count(below).map_err(shape)?)
            }
            constant => match rational(constant).map_err(bad_number)? {
                Some(value) => Self::single([0, 0], value),
                None => Err(shape("has an irrational coefficient, and we take only rational ones")),
            },
        }
    }
}

fn bad_number(reason: impl Into<String>) -> Refusal {
    Refusal::new(Reason::Input, reason)
}

fn too_large() -> Refusal {
    shape(format!("is a polynomial of degree above {MAX_POWER}, or of more than {MAX_TERMS} terms"))
}

fn natural_exponent(exponent: &Expression) -> Result<u32, Refusal> {
    if exponent.has_letters() {
        return Err(shape("is exponential, with an unknown in an exponent. We take polynomials"));
    }
    let (count, index): (Integer, Integer) =
        rational_exponent(exponent).map_err(bad_number)?.into_numer_denom();
    if count < 0 || index != 1 {
        return Err(shape("has a root or a negative power of an unknown, so it is no polynomial"));
    }
    count.to_u32().ok_or_else(too_large)
}
