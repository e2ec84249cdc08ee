//! Real numbers: by radicals, or as the roots of a polynomial.

use super::evaluate::Constants;
use super::radicals::{Radicals, Root};
use super::syntax::{Comparison, Expression, Statement};
use super::terms::Terms;
use super::{MAX_COEFFICIENT_DIGITS, MAX_DEGREE, NO_EITHER_SIGN, in_words};
use crate::arith::polynomial::{Polynomial, common_denominator};
use crate::arith::roots::{Algebraic, Value, real_roots};
use crate::arith::surd::{Mobius, Radicand, Surd};
use crate::error::Refusal;
use rug::ops::Pow;
use rug::{Integer, Rational};

#[derive(Clone, Debug, PartialEq)]
pub enum Real {
    /// A number with no root sign, which stands for its cube root.
    Radicand(Rational),
    /// An irrational number of a pure cubic field.
    Surd(Surd),
    /// Any other irrational number, by radicals.
    Root(Algebraic),
    /// Radicals whose value is rational.
    Rational(Rational),
    /// A polynomial, which stands for its real roots.
    Roots(Polynomial),
}

/// Letters that also name constants: Euler's two, the imaginary unit, the golden ratio, 2π, and roots of unity.
const CONSTANTS: &str = "EγiIφϕΦτζω";

pub fn of(statement: &Statement) -> Result<Real, String> {
    if statement.open_signs() > 0 {
        return Err(format!("has two signs, and one number is needed. {NO_EITHER_SIGN}"));
    }
    match (&statement.letters()[..], statement.expression()) {
        ([], Some(expression)) => constant(expression),
        ([], None) => Err("is a relation or has bars, and one number is needed".into()),
        (['e'], _) => {
            Err("has e, which is not algebraic. For an unknown take another letter".into())
        }
        ([letter], Some(_)) if CONSTANTS.contains(*letter) => Err(format!(
            "has {letter}, and we know no constant by name. Write a number with roots, such as (1 + sqrt(5))/2; if {letter} is an unknown, add = 0"
        )),
        ([letter], _) => polynomial(statement, *letter).map(Real::Roots),
        (letters, _) => Err(format!(
            "has the unknowns {}, and a number or a polynomial in one is needed. `surdcert solve` solves equations in two",
            in_words(letters)
        )),
    }
}

fn constant(expression: &Expression) -> Result<Real, String> {
    let mut constants = Constants::default();
    let value = constants.value(expression)?;
    match value.to_rational() {
        Some(value) if constants.took_root => Ok(Real::Rational(value)),
        Some(value) => Ok(Real::Radicand(value)),
        None => {
            let typed = constants.roots.iter().chain(value.roots());
            match typed.filter(|root| root.index == 3).find_map(|root| as_surd(&value, root)) {
                Some(surd) => {
                    surd.map(Real::Surd).map_err(|reason| format!("is too large: {reason}"))
                }
                None => as_root(&value).map(Real::Root),
            }
        }
    }
}

/// The number as a Möbius image of the cube root r, if it is a + b·r + c·r².
fn as_surd(value: &Radicals, r: &Root) -> Option<Result<Surd, String>> {
    let one = Root { radicand: 1.into(), index: 1 };
    let square = Root { radicand: r.radicand.clone().square(), index: 3 };
    let [a, b, c] = [&one, r, &square].map(|root| value.coefficient(root));
    if [&a, &b, &c].iter().filter(|it| ***it != 0).count() < value.roots().count() {
        return None;
    }
    // (a + b·r + c·r²)(c·r − b) = (ac − b²)·r + c²·r³ − ab.
    let entries = if c == 0 {
        [b, a, 0.into(), 1.into()]
    } else {
        let s = a.clone() * &c - b.clone().square();
        let t = c.clone().square() * &r.radicand - a * &b;
        [s, t, c, -b]
    };
    let common = common_denominator(&entries);
    let map = Mobius::new(entries.map(|entry| (entry * &common).into_numer_denom().0));
    Some(Radicand::new(r.radicand.clone()).and_then(|radicand| Ok(Surd { radicand, map: map? })))
}

/// The root of its minimal polynomial that the number is.
fn as_root(value: &Radicals) -> Result<Algebraic, String> {
    let roots = real_roots(&within_limits(&value.minimal_polynomial()?)?);
    // The number is irrational, so a fine enclosure lies within the bounds of its root.
    let mut bits = 64;
    loop {
        let (low, high) = value.enclosure(bits);
        for root in &roots {
            if let Value::Irrational(root) = &root.value
                && root.bounds().0 <= low
                && high <= root.bounds().1
            {
                return Ok(root.clone());
            }
        }
        bits *= 2;
    }
}

fn within_limits(coefficients: &[Rational]) -> Result<Polynomial, String> {
    let polynomial = Polynomial::cleared(coefficients).primitive();
    let limit = Integer::from(10).pow(MAX_COEFFICIENT_DIGITS);
    match polynomial.coefficients().iter().all(|c| *c.as_abs() < limit) {
        true => Ok(polynomial),
        false => Err(format!(
            "has a polynomial with a coefficient above the limit of {MAX_COEFFICIENT_DIGITS} digits"
        )),
    }
}

/// `P(x)`, or `P(x) = Q(x)`.
fn polynomial(statement: &Statement, letter: char) -> Result<Polynomial, String> {
    let message = |refusal: Refusal| refusal.message;
    let left = Terms::of(&statement.first.expression, letter).map_err(message)?;
    let terms = match (statement.first.in_bars, &statement.rest[..]) {
        (false, []) if left.0.len() == 1 && left.degree() > 0 => {
            return Err(format!(
                "is one term in the letter {letter}, which names no number. Give a number such as cbrt(2), or a polynomial such as x^3 - 2"
            ));
        }
        (false, []) => left,
        (false, [(Comparison::Equal, right)]) if !right.in_bars => {
            Terms::of(&right.expression, letter)
                .and_then(|right| left.minus(right))
                .map_err(message)?
        }
        _ => return Err("is not a polynomial or a plain equation, such as x^3 = x + 1".into()),
    };
    match terms.degree() {
        0 => Err(format!("is constant once {letter} cancels, so it names no root")),
        degree @ ..=MAX_DEGREE => {
            within_limits(&Vec::from_iter((0..=degree).map(|power| terms.coefficient([power, 0]))))
        }
        degree => Err(format!("is a polynomial of degree {degree}, and the limit is {MAX_DEGREE}")),
    }
}

/// The real root of ax³ + b, if it is irrational and within the limits of a surd.
pub fn pure_cubic_root(polynomial: &Polynomial) -> Option<Surd> {
    let [b, linear, quadratic, a] = polynomial.coefficients() else { return None };
    if *linear != 0 || *quadratic != 0 {
        return None;
    }
    let cube = -Rational::from((b, a));
    let sign = cube.numer().clone().signum();
    let map = Mobius::new([sign, 0.into(), 0.into(), 1.into()]).ok()?;
    Some(Surd { radicand: Radicand::new(cube.abs()).ok()?, map })
}
