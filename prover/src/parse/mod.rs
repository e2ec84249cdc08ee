//! Mathematics as people type it: numbers, surds, polynomials, problems and families of them.
//!
//! One grammar reads them all into a tree (`grammar`, `syntax`), which is evaluated exactly
//! (`evaluate`, `radicals`, `terms`). What people mean in two ways is refused (`ambiguity`). An error quotes the text
//! and says what it is.

mod ambiguity;
mod conditions;
mod curve;
mod evaluate;
mod form;
mod functions;
mod grammar;
mod input;
mod letters;
mod numerals;
mod operators;
mod parameter;
mod pasted;
mod problem;
mod radicals;
mod real;
mod syntax;
mod template;
mod terms;
#[cfg(test)]
mod tests;

use crate::arith::decimal::{Decimal, MAX_DIGITS, parse_integer};
use crate::arith::interval::Interval;
use crate::arith::surd::{Mobius, Radicand, Surd};
use crate::error::{Reason, Refusal};
use input::Wanted;
pub use numerals::doubts;
pub use parameter::Parameter;
pub use real::{Real, pure_cubic_root};
use rug::{Integer, Rational};
pub use template::Template;

/// In characters. A plain numeral may be longer.
pub const MAX_LENGTH: usize = 2000;
/// A form of degree 32 with coefficients of 100 digits takes 4,000 characters.
const MAX_PROBLEM_LENGTH: usize = 10_000;
/// Of brackets, roots, signs and exponents within one another.
pub const MAX_NESTING: usize = 32;
/// Of an algebraic number, or of a polynomial in one letter.
pub const MAX_DEGREE: usize = 12;
/// Of a coefficient of such a polynomial.
pub const MAX_COEFFICIENT_DIGITS: u32 = 100;

const WHAT_WE_SOLVE: &str = "We solve binary forms, such as x^3 - 2y^3 = 1 or |x^4 - 2y^4| <= 100, and curves such as y^2 = x^3 + 17";

/// Programs print x + (−2) as `x+-2`.
const NO_EITHER_SIGN: &str =
    "If +- is a plus and a negative number, write + - with a space, as in x + -2";

/// 10^100001 has this many bits.
const MAX_BITS: u32 = 332_197;
const OUT_OF_RANGE: &str = "has a number of more than 100,000 digits";

fn height_bits(value: &Rational) -> u32 {
    value.numer().significant_bits().max(value.denom().significant_bits())
}

fn check_size(value: &Rational) -> Result<(), String> {
    if height_bits(value) > MAX_BITS { Err(OUT_OF_RANGE.into()) } else { Ok(()) }
}

/// The text in quotes, cut short if it is long, with line breaks and invisible characters spelled out.
pub fn quoted(text: &str) -> String {
    let spelled = |c: char| match c.is_control() || pasted::invisible(c).is_some() {
        true => c.escape_unicode().to_string(),
        false => c.into(),
    };
    let shown: String = text.chars().take(60).map(spelled).collect();
    format!("\"{shown}{}\"", if text.chars().nth(60).is_some() { "..." } else { "" })
}

fn shape(reason: impl Into<String>) -> Refusal {
    Refusal::new(Reason::Shape, reason)
}

/// A letter for a hint to name a parameter by.
fn unused_letter(letters: &[char]) -> char {
    ('k'..='z').find(|letter| !letters.contains(letter)).unwrap_or('K')
}

/// `x, y and z`.
fn in_words(letters: &[char]) -> String {
    let names: Vec<_> = letters.iter().map(char::to_string).collect();
    match names.split_last() {
        Some((last, before @ [_, ..])) => format!("{} and {last}", before.join(", ")),
        _ => names.concat(),
    }
}

/// Puts the text before the reason for refusing it.
fn explained<T>(text: &str, read: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    read().map_err(|reason| format!("{} {reason}", quoted(text)))
}

fn rational(text: &str, wanted: Wanted) -> Result<Rational, String> {
    let statement = grammar::read(text, wanted)?;
    let expression = statement.expression().ok_or("is a relation, and one number is needed")?;
    let value = evaluate::rational(expression)?;
    value.ok_or_else(|| "is irrational, and a rational number is needed here".into())
}

/// A whole number of either sign: `-5`, `1e6`, `2^20`, `10**6` or `1,000,000`.
pub fn integer(text: &str) -> Result<Integer, String> {
    let computed = || match rational(text, Wanted::Whole)?.into_numer_denom() {
        (value, denominator) if denominator == 1 => Ok(value),
        _ => Err("is not a whole number".into()),
    };
    parse_integer(text).or_else(|_| explained(text, computed))
}

/// A positive number that a decimal of 40 digits spells exactly: `0.25`, `1/4` or `10^-6`.
pub fn decimal(text: &str) -> Result<Decimal, String> {
    text.parse().or_else(|_| explained(text, || exact_decimal(rational(text, Wanted::Fraction)?)))
}

/// The same where a whole number is meant, so that `1,000` is a thousand.
pub fn large_decimal(text: &str) -> Result<Decimal, String> {
    text.parse().or_else(|_| explained(text, || exact_decimal(rational(text, Wanted::Whole)?)))
}

fn exact_decimal(value: Rational) -> Result<Decimal, String> {
    let size = Interval::of(&value);
    let (below, above) =
        Decimal::below(&size, 6).zip(Decimal::above(&size, 6)).ok_or("is not positive")?;
    match Decimal::exactly(&value).filter(|it| it.significant_digits() as usize <= MAX_DIGITS) {
        // A certificate must be able to read it back.
        Some(exact) => exact.to_string().parse().map_err(|_| OUT_OF_RANGE.into()),
        None => Err(format!(
            "is no decimal of at most {MAX_DIGITS} significant digits, which a certificate needs. It lies between {below} and {above}"
        )),
    }
}

/// `S,T,U,V`.
pub fn map(text: &str) -> Result<Mobius, String> {
    let entries: Vec<_> = text.split(',').map(|it| integer(it.trim())).collect::<Result<_, _>>()?;
    Mobius::new(entries.try_into().map_err(|_| "a map is four integers S,T,U,V")?)
}

/// A real algebraic number, or a polynomial for its roots.
pub fn real(text: &str) -> Result<Real, String> {
    // A radicand N/M is two numerals, so 1/2*10^3 is 1/2000 here.
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    // Nobody writes 10 or 100 as a power, so 10^1/3 and 10^2/3 may be meant for roots.
    let may_be_a_root = text.contains('/') && (above.ends_with("^1") || above.ends_with("^2"));
    match (parse_integer(above), parse_integer(below)) {
        (Ok(above), Ok(below)) if below != 0 && !may_be_a_root => {
            Ok(Real::Radicand((above, below).into()))
        }
        _ => explained(text, || real::of(&grammar::read(text, Wanted::Real)?)),
    }
}

/// An irrational number of a pure cubic field. One with no root sign stands for its cube root.
pub fn surd(text: &str) -> Result<Surd, String> {
    let beyond = |what: String| {
        let advice = "Only numbers made of one cube root have measures here; `surdcert fraction` expands this one";
        format!("{} is {what}. {advice}", quoted(text))
    };
    match real(text)? {
        Real::Radicand(value) => Radicand::new(value).map(Surd::cube_root),
        Real::Surd(surd) => Ok(surd),
        Real::Rational(value) => Err(format!("{} is the rational number {value}", quoted(text))),
        Real::Root(root) => Err(beyond(match root.polynomial().degree() {
            2 => "a quadratic irrational".into(),
            degree => format!("an algebraic number of degree {degree}"),
        })),
        Real::Roots(polynomial) => pure_cubic_root(&polynomial).ok_or_else(|| {
            beyond(format!(
                "a polynomial of degree {}, and no irreducible ax^3 + b",
                polynomial.degree()
            ))
        }),
    }
}
