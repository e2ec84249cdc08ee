//! The text that is being read, and how the reading fails.

use super::{MAX_NESTING, quoted};
use winnow::combinator::{alt, opt, peek, preceded, repeat, terminated};
use winnow::error::{ContextError, ErrMode};
use winnow::stream::Stateful;
use winnow::token::{one_of, take_while};
use winnow::{ModalResult, Parser};

/// What the text should be. It decides what can be read in two ways.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wanted {
    /// A whole number, so that `1,500` has its comma for thousands.
    Whole,
    Fraction,
    /// A number that may be irrational, so that `2^2/3` may be meant for a root.
    Real,
    Problem,
}

#[derive(Debug)]
pub struct State<'a> {
    pub text: &'a str,
    pub wanted: Wanted,
    /// Whether a comma ends an argument here, and so is no part of a numeral.
    pub in_list: bool,
    /// The numerals that have an exponent, such as `2e+1`.
    pub scientific: Vec<&'a str>,
    /// The letters that follow an exponent with no brackets, as n does in `x^2n`.
    pub after_exponent: Vec<char>,
    depth: usize,
}

pub type Input<'a> = Stateful<&'a str, State<'a>>;
/// The context of a failure is its reason, in words that follow the quoted text.
pub type Failure = ErrMode<ContextError<String>>;
pub type Parsed<T> = ModalResult<T, ContextError<String>>;

pub fn of(text: &str, wanted: Wanted) -> Input<'_> {
    let (scientific, after_exponent) = (Vec::new(), Vec::new());
    let state = State { text, wanted, in_list: false, scientific, after_exponent, depth: 0 };
    Input { input: text, state }
}

pub fn refuse<T>(reason: impl Into<String>) -> Parsed<T> {
    let mut error = ContextError::new();
    error.push(reason.into());
    Err(ErrMode::Cut(error))
}

/// Why `rest` cannot go on a text that needs `wanted` next.
pub fn unexpected(rest: &str, wanted: &str) -> String {
    let Some(next) = rest.chars().next() else {
        return format!("ends where {wanted} should follow");
    };
    let code = match next.is_ascii() {
        true => String::new(),
        false => format!(". It starts with U+{:04X}", u32::from(next)),
    };
    format!("has {} where {wanted} should stand{code}", quoted(rest))
}

/// The name of a LaTeX command.
pub fn any_command<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    preceded('\\', take_while(1.., |c: char| c.is_ascii_alphabetic())).parse_next(input)
}

/// One of these LaTeX commands.
pub fn command<'a>(names: &'static [&'static str]) -> impl Parser<Input<'a>, (), Failure> {
    any_command.verify(|name: &str| names.contains(&name)).void()
}

/// White space, and LaTeX that only sets a small space or the size of a bracket.
pub fn space(input: &mut Input) -> Parsed<()> {
    const SIZES: &[&str] =
        &["left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "displaystyle"];
    let small = ('\\', one_of([',', ';', ':', '!', ' '])).void();
    repeat(0.., alt((one_of(char::is_whitespace).void(), small, command(SIZES)))).parse_next(input)
}

/// `parser`, and the space after it.
pub fn token<'a, T>(
    parser: impl Parser<Input<'a>, T, Failure>,
) -> impl Parser<Input<'a>, T, Failure> {
    terminated(parser, space)
}

/// Takes the token if it comes next.
pub fn takes<'a, T>(
    input: &mut Input<'a>,
    parser: impl Parser<Input<'a>, T, Failure>,
) -> Parsed<bool> {
    Ok(opt(token(parser)).parse_next(input)?.is_some())
}

/// What `parser` would give next, if anything.
pub fn ahead<'a, T>(
    input: &mut Input<'a>,
    parser: impl Parser<Input<'a>, T, Failure>,
) -> Parsed<Option<T>> {
    opt(peek(parser)).parse_next(input)
}

pub fn close(input: &mut Input, bracket: char) -> Parsed<()> {
    match takes(input, bracket)? {
        true => Ok(()),
        false => refuse(unexpected(input.input, &format!("a closing {bracket}"))),
    }
}

/// Every recursion goes through here.
pub fn nested<T>(input: &mut Input, inner: fn(&mut Input) -> Parsed<T>) -> Parsed<T> {
    if input.state.depth == MAX_NESTING {
        return refuse(format!("is nested deeper than the limit of {MAX_NESTING} levels"));
    }
    input.state.depth += 1;
    let result = inner(input);
    input.state.depth -= 1;
    result
}

/// The text that has been read.
pub fn behind<'a>(input: &Input<'a>) -> &'a str {
    let text = input.state.text;
    &text[..text.len() - input.input.len()]
}
