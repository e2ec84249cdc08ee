//! From text to a tree. White space may stand between any two tokens.
//!
//! ```text
//! statement = side (comparison side)*
//! side      = "|" sum "|"  or  "abs" group  or  "±" product  or  sum
//! sum       = product (("+" or "-") product)*
//! product   = signed (("*" or "/") signed  or  power that starts with no digit)*
//! signed    = ("+" or "-") signed  or  power
//! power     = atom ("^" signed  or  superscript)?
//! atom      = numeral  or  group  or  radical atom  or  letter
//! group     = "(" sum ")"
//! ```

use super::syntax::{Comparison, Expression, Side, Statement, Wrapping};
use super::{MAX_LENGTH, MAX_NESTING};
use crate::arith::decimal::parse_rational;
use rug::Rational;
use winnow::ascii::digit1;
use winnow::combinator::{alt, not, opt, peek, preceded, repeat, terminated};
use winnow::error::{ContextError, ErrMode};
use winnow::stream::Stateful;
use winnow::token::{one_of, take_while};
use winnow::{ModalResult, Parser};

const MINUS: [char; 3] = ['-', '−', '–'];
const TIMES: [char; 5] = ['*', '×', '·', '⋅', '∗'];
const OVER: [char; 3] = ['/', '÷', '⁄'];
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const TRANSCENDENTAL: [&str; 11] =
    ["pi", "π", "exp", "ln", "log", "sin", "cos", "tan", "atan", "zeta", "gamma"];

/// How to read `1,500`, whose one comma may also be a decimal point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LoneComma {
    Thousands,
    Ambiguous,
}

#[derive(Debug)]
struct State {
    lone_comma: LoneComma,
    depth: usize,
}

type Input<'a> = Stateful<&'a str, State>;
/// The context of a failure is its reason, in words that follow the quoted text.
type Failure = ErrMode<ContextError<String>>;
type Parsed<T> = ModalResult<T, ContextError<String>>;

pub fn read(text: &str, lone_comma: LoneComma) -> Result<Statement, String> {
    if text.chars().count() > MAX_LENGTH {
        return Err(format!("is longer than the limit of {MAX_LENGTH} characters"));
    }
    if text.trim().is_empty() {
        return Err("is empty".into());
    }
    let input = Input { input: text.trim(), state: State { lone_comma, depth: 0 } };
    statement.parse(input).map_err(|error| {
        let reason = error.inner().context().next().cloned();
        reason.unwrap_or_else(|| unexpected(&text.trim()[error.offset()..], "an operator"))
    })
}

fn unexpected(rest: &str, wanted: &str) -> String {
    match rest.chars().next() {
        None => format!("ends where {wanted} should follow"),
        Some(_) => format!("has {} where {wanted} should stand", super::quoted(rest)),
    }
}

fn refuse<T>(reason: impl Into<String>) -> Parsed<T> {
    let mut error = ContextError::new();
    error.push(reason.into());
    Err(ErrMode::Cut(error))
}

/// `parser`, and the white space after it.
fn token<'a, T>(parser: impl Parser<Input<'a>, T, Failure>) -> impl Parser<Input<'a>, T, Failure> {
    terminated(parser, take_while(0.., char::is_whitespace))
}

/// Takes the token if it comes next.
fn takes<'a, T>(input: &mut Input<'a>, parser: impl Parser<Input<'a>, T, Failure>) -> Parsed<bool> {
    Ok(opt(token(parser)).parse_next(input)?.is_some())
}

fn close(input: &mut Input, bracket: char) -> Parsed<()> {
    match takes(input, bracket)? {
        true => Ok(()),
        false => refuse(unexpected(input.input, &format!("a closing {bracket}"))),
    }
}

/// Every recursion goes through here.
fn nested(input: &mut Input, inner: fn(&mut Input) -> Parsed<Expression>) -> Parsed<Expression> {
    if input.state.depth == MAX_NESTING {
        return refuse(format!("is nested deeper than the limit of {MAX_NESTING} levels"));
    }
    input.state.depth += 1;
    let result = inner(input);
    input.state.depth -= 1;
    result
}

fn statement(input: &mut Input) -> Parsed<Statement> {
    let first = side(input)?;
    Ok(Statement { first, rest: repeat(0.., (token(comparison), side)).parse_next(input)? })
}

fn comparison(input: &mut Input) -> Parsed<Comparison> {
    alt((
        alt(("<=", "=<", "≤", "⩽")).value(Comparison::AtMost),
        alt((">=", "≥", "⩾")).value(Comparison::AtLeast),
        alt(("==", "=")).value(Comparison::Equal),
        '<'.value(Comparison::Less),
        '>'.value(Comparison::Greater),
    ))
    .parse_next(input)
}

fn side(input: &mut Input) -> Parsed<Side> {
    let (wrapping, expression) = if takes(input, '|')? {
        let inside = sum(input)?;
        close(input, '|')?;
        (Wrapping::Bars, inside)
    } else if takes(input, alt(("abs", "Abs")))? {
        (Wrapping::Bars, atom(input)?)
    } else if takes(input, alt(("±", "+-", "+/-")))? {
        (Wrapping::EitherSign, product(input)?)
    } else {
        (Wrapping::None, sum(input)?)
    };
    Ok(Side { wrapping, expression })
}

fn sum(input: &mut Input) -> Parsed<Expression> {
    let mut terms = vec![product(input)?];
    loop {
        if takes(input, '+')? {
            terms.push(product(input)?);
        } else if takes(input, one_of(MINUS))? {
            terms.push(product(input)?.negative());
        } else {
            return Ok(Expression::Sum(terms));
        }
    }
}

fn product(input: &mut Input) -> Parsed<Expression> {
    let starts_factor = |c: char| c.is_alphabetic() || "({√∛∜".contains(c);
    let mut factors = vec![signed(input)?];
    loop {
        let last = &factors[factors.len() - 1];
        let factor = if takes(input, one_of(TIMES))? {
            signed(input)?
        } else if takes(input, one_of(OVER))? {
            if matches!(last, Expression::Power(_, power) if **power == Expression::Number(1.into()))
            {
                return refuse("is ambiguous: a root needs brackets, as in 2^(1/3)");
            }
            Expression::Reciprocal(Box::new(signed(input)?))
        } else if opt(peek(one_of(starts_factor))).parse_next(input)?.is_some() {
            if matches!(last, Expression::Reciprocal(_)) {
                return refuse("is ambiguous: for a/bc write (a/b)*c or a/(b*c)");
            }
            power(input)?
        } else {
            return Ok(Expression::Product(factors));
        };
        factors.push(factor);
    }
}

fn signed(input: &mut Input) -> Parsed<Expression> {
    if takes(input, one_of(MINUS))? {
        Ok(nested(input, signed)?.negative())
    } else if takes(input, '+')? {
        nested(input, signed)
    } else {
        power(input)
    }
}

fn power(input: &mut Input) -> Parsed<Expression> {
    let base = atom(input)?;
    if takes(input, alt(("^", "**")))? {
        return Ok(base.power(nested(input, signed)?));
    }
    Ok(match opt(token(superscript)).parse_next(input)? {
        Some(exponent) => base.power(Expression::Number(exponent)),
        None => base,
    })
}

fn superscript(input: &mut Input) -> Parsed<Rational> {
    let (minus, digits) = (opt('⁻'), take_while(1.., SUPERSCRIPTS)).parse_next(input)?;
    let digits = digits.chars().filter_map(|c| SUPERSCRIPTS.iter().position(|&digit| digit == c));
    let size = digits.fold(Rational::new(), |value, digit| value * 10 + digit);
    Ok(if minus.is_some() { -size } else { size })
}

fn atom(input: &mut Input) -> Parsed<Expression> {
    if let Some(open) = opt(token(one_of(['(', '{']))).parse_next(input)? {
        let inside = nested(input, sum)?;
        close(input, if open == '(' { ')' } else { '}' })?;
        return Ok(inside);
    }
    if let Some(index) = opt(token(radical)).parse_next(input)? {
        return Ok(nested(input, atom)?.power(Expression::Number(Rational::from((1, index)))));
    }
    match opt(token(alt((numeral, letter)))).parse_next(input)? {
        Some(atom) => Ok(atom),
        None => refuse(unexpected(input.input, "a number")),
    }
}

/// The index of a root.
fn radical(input: &mut Input) -> Parsed<u32> {
    alt((
        alt(("sqrt", "Sqrt", "√")).value(2),
        alt(("cbrt", "Cbrt", "cuberoot", "CubeRoot", "∛", "³√")).value(3),
        '∜'.value(4),
    ))
    .parse_next(input)
}

fn letter(input: &mut Input) -> Parsed<Expression> {
    let word = peek(take_while(1.., char::is_alphabetic)).parse_next(input)?;
    if TRANSCENDENTAL.contains(&word.to_lowercase().as_str()) {
        return refuse(format!(
            "has {word}, which is not algebraic. We take what + - * / ^ and roots make of whole numbers"
        ));
    }
    if word.chars().count() > 3 {
        return refuse(format!(
            "has the word {word}. An unknown is one letter, and the functions are sqrt and cbrt"
        ));
    }
    let letter = one_of(char::is_alphabetic).parse_next(input)?;
    match opt(preceded(opt('_'), digit1)).parse_next(input)? {
        Some(digits) => refuse(format!(
            "has {digits} straight after {letter}. An unknown is one letter, and a power is written {letter}^{digits}"
        )),
        None => Ok(Expression::Letter(letter)),
    }
}

fn numeral(input: &mut Input) -> Parsed<Expression> {
    let in_mantissa = |c: char| c.is_ascii_digit() || "._,".contains(c);
    let mantissa = preceded(not(one_of([',', '_'])), take_while(1.., in_mantissa));
    let exponent = (one_of(['e', 'E']), opt(one_of(['+', '-', '−'])), digit1).take();
    let (mantissa, exponent) = (mantissa, opt(exponent)).parse_next(input)?;
    if mantissa.matches('.').count() > 1 || !mantissa.contains(|c: char| c.is_ascii_digit()) {
        return refuse(format!("has {mantissa}, and a numeral has digits with one point at most"));
    }
    let digits = without_commas(mantissa, input.state.lone_comma).or_else(refuse)?;
    match parse_rational(&(digits + &exponent.unwrap_or("").replace('−', "-"))) {
        Ok(value) => Ok(Expression::Number(value)),
        Err(_) => refuse(super::OUT_OF_RANGE),
    }
}

/// Commas may part the whole digits into threes.
fn without_commas(numeral: &str, lone_comma: LoneComma) -> Result<String, String> {
    let whole = numeral.split('.').next().unwrap_or(numeral);
    let (groups, joined) = (Vec::from_iter(whole.split(',')), numeral.replace(',', ""));
    let in_threes = (1..=3).contains(&groups[0].len())
        && !whole.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3)
        && !numeral[whole.len()..].contains(',');
    let may_be_a_point = groups.len() == 2 && whole == numeral && !numeral.ends_with(',');
    if joined == numeral || in_threes && (!may_be_a_point || lone_comma == LoneComma::Thousands) {
        Ok(joined)
    } else if may_be_a_point {
        Err(format!(
            "is ambiguous: the comma may be a decimal point or part thousands. Write {} or {joined}",
            numeral.replace(',', ".")
        ))
    } else {
        Err("has commas that do not part thousands, as those of 1,000,000 do".into())
    }
}
