//! Mathematics as people type it: numbers, surds, polynomials and Thue problems.
//!
//! One grammar reads them all into a tree (`grammar`, `syntax`), which is evaluated exactly
//! (`evaluate`, `radicals`). An error quotes the text and says what it is.

mod evaluate;
mod grammar;
mod problem;
mod radicals;
mod real;
mod syntax;
#[cfg(test)]
mod tests;

use crate::arith::decimal::{Decimal, MAX_DIGITS, parse_integer};
use crate::arith::interval::Interval;
use crate::arith::surd::{Mobius, Radicand, Surd};
use evaluate::Constants;
use grammar::LoneComma;
pub use problem::Problem;
pub use real::{Real, pure_cubic_root};
use rug::{Integer, Rational};

/// In characters. A plain numeral may be longer.
pub const MAX_LENGTH: usize = 2000;
/// Of brackets, roots, signs and exponents within one another.
pub const MAX_NESTING: usize = 32;
/// Of an algebraic number, or of a polynomial in one letter.
pub const MAX_DEGREE: usize = 12;
/// Of a coefficient of such a polynomial.
pub const MAX_COEFFICIENT_DIGITS: u32 = 100;

/// 10^100001 has this many bits.
const MAX_BITS: u32 = 332_197;
const OUT_OF_RANGE: &str = "has a number of more than 100,000 digits";

fn height_bits(value: &Rational) -> u32 {
    value.numer().significant_bits().max(value.denom().significant_bits())
}

fn check_size(value: &Rational) -> Result<(), String> {
    if height_bits(value) > MAX_BITS { Err(OUT_OF_RANGE.into()) } else { Ok(()) }
}

/// The text in quotes, cut short if it is long.
fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("\"{}...\"", &text[..end]),
        None => format!("\"{text}\""),
    }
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

fn rational(text: &str, lone_comma: LoneComma) -> Result<Rational, String> {
    let statement = grammar::read(text, lone_comma)?;
    let expression = statement.expression().ok_or("is a relation, and one number is needed")?;
    let value = Constants::default().value(expression)?.to_rational();
    value.ok_or_else(|| "is irrational, and a rational number is needed here".into())
}

/// A whole number of either sign: `-5`, `1e6`, `2^20`, `10**6` or `1,000,000`.
pub fn integer(text: &str) -> Result<Integer, String> {
    let computed = || match rational(text, LoneComma::Thousands)?.into_numer_denom() {
        (value, denominator) if denominator == 1 => Ok(value),
        _ => Err("is not a whole number".into()),
    };
    parse_integer(text).or_else(|_| explained(text, computed))
}

/// A positive number that a decimal of 40 digits spells exactly: `0.25`, `1/4` or `10^-6`.
pub fn decimal(text: &str) -> Result<Decimal, String> {
    text.parse()
        .or_else(|_| explained(text, || exact_decimal(rational(text, LoneComma::Ambiguous)?)))
}

/// The same where a whole number is meant, so that `1,000` is a thousand.
pub fn large_decimal(text: &str) -> Result<Decimal, String> {
    text.parse()
        .or_else(|_| explained(text, || exact_decimal(rational(text, LoneComma::Thousands)?)))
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
    match (parse_integer(above), parse_integer(below)) {
        (Ok(above), Ok(below)) if below != 0 => Ok(Real::Radicand((above, below).into())),
        _ => explained(text, || real::of(&grammar::read(text, LoneComma::Ambiguous)?)),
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

/// A Thue equation or inequality: `5x^3 - 2y^3 = 7`, `2x³ + 1 = y³` or `0 < 4u^3 - v^3 <= 60`.
pub fn problem(text: &str) -> Result<Problem, String> {
    explained(text, || problem::of(&grammar::read(text, LoneComma::Thousands)?))
}
