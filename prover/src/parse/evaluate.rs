//! From a tree to its value, where it has no letters.

use super::radicals::{Radicals, Root};
use super::syntax::Expression;
use super::{OUT_OF_RANGE, check_size};
use rug::Rational;

/// Far above what any command takes, so that a refusal can still name the degree.
pub const MAX_POWER: usize = 1000;

/// base^exponent, by squaring. `times` refuses what grows too large.
pub fn raise<T, E>(
    one: T,
    base: &T,
    exponent: u32,
    times: impl Fn(&T, &T) -> Result<T, E>,
) -> Result<T, E> {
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
            Expression::EitherSign(_) => Err("has two signs, and one number is needed".into()),
            Expression::Power(pair) => self.power(pair),
            Expression::Binomial(pair) => self.binomial(pair),
        }
    }

    fn binomial(&mut self, [above, below]: &[Expression; 2]) -> Result<Radicals, String> {
        let above = self.value(above)?.to_rational();
        let above = above.ok_or("has a binomial coefficient of an irrational number")?;
        let mut value = Rational::from(1);
        for taken in 0..factor_count(below)? {
            value *= (above.clone() - taken) / (taken + 1);
            check_size(&value)?;
        }
        Ok(Radicals::rational(value))
    }

    fn power(&mut self, [base, exponent]: &[Expression; 2]) -> Result<Radicals, String> {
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

pub fn rational_exponent(exponent: &Expression) -> Result<Rational, String> {
    rational(exponent)?
        .ok_or_else(|| "has an irrational exponent, and we take only rational ones".into())
}

/// The value of an expression with no letters, if it is rational.
pub fn rational(expression: &Expression) -> Result<Option<Rational>, String> {
    match expression.as_numeral() {
        Some(value) => Ok(Some(value)),
        None => Ok(Constants::default().value(expression)?.to_rational()),
    }
}

/// The k of binomial(n, k).
pub fn factor_count(below: &Expression) -> Result<u32, String> {
    let value = if below.has_letters() { None } else { rational(below)? };
    let count = value.filter(Rational::is_integer).and_then(|value| value.numer().to_u32());
    count.filter(|&count| count as usize <= MAX_POWER).ok_or_else(|| {
        format!("has a binomial(n, k) whose k is no whole number from 0 to {MAX_POWER}")
    })
}
