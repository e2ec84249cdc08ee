//! From a tree to its value: a constant, or a polynomial in the letters.

use super::radicals::{Radicals, Root};
use super::syntax::Expression;
use super::{OUT_OF_RANGE, height_bits};
use rug::{Integer, Rational};
use std::collections::BTreeMap;

/// Far above what any command takes, so that a refusal can still name the degree.
const MAX_POWER: usize = 1000;
const MAX_TERMS: usize = 200;
/// About 1,000 digits.
const MAX_COEFFICIENT_BITS: u32 = 3322;

/// base^exponent, by squaring. `times` refuses what grows too large.
fn raise<T: Clone>(
    one: T,
    base: &T,
    exponent: u32,
    times: impl Fn(&T, &T) -> Result<T, String>,
) -> Result<T, String> {
    (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(one, |power, bit| {
        let square = times(&power, &power)?;
        if exponent >> bit & 1 == 1 { times(&square, base) } else { Ok(square) }
    })
}

/// Evaluates expressions that have no letters.
#[derive(Default)]
pub struct Constants {
    /// Whether a root was taken, even one that came out rational.
    pub took_root: bool,
    /// The irrational roots that were taken, in order.
    pub roots: Vec<Root>,
}

impl Constants {
    pub fn value(&mut self, expression: &Expression) -> Result<Radicals, String> {
        match expression {
            Expression::Number(value) => Ok(Radicals::rational(value.clone())),
            Expression::Letter(letter) => {
                Err(format!("has the unknown {letter} where a number is needed"))
            }
            Expression::Sum(terms) => {
                terms.iter().try_fold(Radicals::default(), |sum, term| sum.plus(self.value(term)?))
            }
            Expression::Product(factors) => {
                let one = Radicals::rational(1.into());
                factors.iter().try_fold(one, |product, factor| product.times(&self.value(factor)?))
            }
            Expression::Negative(inner) => Ok(self.value(inner)?.scaled(&Rational::from(-1))),
            Expression::Reciprocal(inner) => self.value(inner)?.reciprocal(),
            Expression::Power(base, exponent) => self.power(base, exponent),
        }
    }

    fn power(&mut self, base: &Expression, exponent: &Expression) -> Result<Radicals, String> {
        let (count, index) = rational_exponent(exponent)?.into_numer_denom();
        let mut base = self.value(base)?;
        if count < 0 {
            base = base.reciprocal()?;
        }
        let count = count.abs().to_u32().ok_or(OUT_OF_RANGE)?;
        let power = raise(Radicals::rational(1.into()), &base, count, Radicals::times)?;
        if index == 1 {
            return Ok(power);
        }
        let root = power.root(&index)?;
        self.took_root = true;
        self.roots.extend(root.roots().filter(|root| root.index > 1).cloned());
        Ok(root)
    }
}

fn rational_exponent(exponent: &Expression) -> Result<Rational, String> {
    let value = Constants::default().value(exponent)?.to_rational();
    value.ok_or_else(|| "has an irrational exponent, and we take only rational ones".into())
}

/// A polynomial in two letters: each pair of powers with its coefficient, which is not 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Terms(pub BTreeMap<[usize; 2], Rational>);

impl Terms {
    fn single(powers: [usize; 2], coefficient: Rational) -> Result<Self, String> {
        let mut terms = Self::default();
        terms.add(powers, coefficient)?;
        Ok(terms)
    }

    /// The highest total degree.
    pub fn degree(&self) -> usize {
        self.0.keys().map(|[i, j]| i + j).max().unwrap_or(0)
    }

    pub fn coefficient(&self, powers: [usize; 2]) -> Rational {
        self.0.get(&powers).cloned().unwrap_or_default()
    }

    fn add(&mut self, powers: [usize; 2], term: Rational) -> Result<(), String> {
        let coefficient = self.0.remove(&powers).unwrap_or_default() + term;
        if height_bits(&coefficient) > MAX_COEFFICIENT_BITS {
            return Err("has a coefficient of more than 1,000 digits".into());
        }
        if powers[0] + powers[1] > MAX_POWER || self.0.len() >= MAX_TERMS {
            return Err(too_large());
        }
        if coefficient != 0 {
            self.0.insert(powers, coefficient);
        }
        Ok(())
    }

    fn plus(mut self, other: Self) -> Result<Self, String> {
        other.0.into_iter().try_for_each(|(powers, term)| self.add(powers, term))?;
        Ok(self)
    }

    pub fn minus(self, other: Self) -> Result<Self, String> {
        self.plus(Self(other.0.into_iter().map(|(powers, c)| (powers, -c)).collect()))
    }

    fn times(&self, other: &Self) -> Result<Self, String> {
        let mut product = Self::default();
        for ([i, j], a) in &self.0 {
            for ([k, l], b) in &other.0 {
                product.add([i + k, j + l], a.clone() * b)?;
            }
        }
        Ok(product)
    }

    /// Multiplies out an expression whose letters are `first` and at most one other.
    pub fn of(expression: &Expression, first: char) -> Result<Self, String> {
        let of = |inner| Self::of(inner, first);
        let one = || Self::single([0, 0], 1.into());
        let has_letters = !expression.letters().is_empty();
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
                Err("divides by an unknown, so it is no polynomial. Multiply that out".into())
            }
            Expression::Power(base, exponent) if has_letters => {
                raise(one()?, &of(base)?, natural_exponent(exponent)?, Self::times)
            }
            constant => match Constants::default().value(constant)?.to_rational() {
                Some(value) => Self::single([0, 0], value),
                None => Err("has an irrational coefficient, and we take only rational ones".into()),
            },
        }
    }
}

fn too_large() -> String {
    format!("is a polynomial of degree above {MAX_POWER}, or of more than {MAX_TERMS} terms")
}

fn natural_exponent(exponent: &Expression) -> Result<u32, String> {
    if !exponent.letters().is_empty() {
        return Err("is exponential, with an unknown in an exponent. We take polynomials".into());
    }
    let (count, index): (Integer, Integer) = rational_exponent(exponent)?.into_numer_denom();
    if count < 0 || index != 1 {
        return Err("has a root or a negative power of an unknown, so it is no polynomial".into());
    }
    count.to_u32().ok_or_else(too_large)
}
