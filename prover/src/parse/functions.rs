//! Functions by name, as programs and LaTeX spell them.

use super::grammar::{atom, group, sum};
use super::input::{
    Input, Parsed, ahead, any_command, behind, close, command, nested, refuse, takes, token,
    unexpected,
};
use super::letters::{greek, letter};
use super::syntax::Expression;
use rug::Rational;
use winnow::Parser;
use winnow::ascii::{Caseless, digit1};
use winnow::combinator::{alt, fail, opt, peek, terminated};
use winnow::token::{any, one_of};

const FRACTIONS: &[&str] = &["frac", "dfrac", "tfrac"];
const BINOMIALS: &[&str] = &["binom", "dbinom", "tbinom"];

type Operation = fn(Expression, Expression) -> Expression;

/// The start of a LaTeX command that is a factor.
pub fn latex_factor(input: &mut Input) -> Parsed<()> {
    alt((command(FRACTIONS), command(BINOMIALS), command(&["sqrt"]), greek.void()))
        .parse_next(input)
}

pub fn latex_fraction(input: &mut Input) -> Parsed<()> {
    command(FRACTIONS).parse_next(input)
}

pub fn function(input: &mut Input) -> Parsed<Expression> {
    alt((named_root, of_two_arguments, latex)).parse_next(input)
}

/// The expressions in round or square brackets, parted by commas.
pub fn list(input: &mut Input) -> Parsed<Vec<Expression>> {
    let open = token(one_of(['(', '['])).parse_next(input)?;
    let was_in_list = std::mem::replace(&mut input.state.in_list, true);
    let mut entries = vec![nested(input, sum)?];
    while takes(input, ',')? {
        entries.push(nested(input, sum)?);
    }
    input.state.in_list = was_in_list;
    close(input, if open == '(' { ')' } else { ']' })?;
    Ok(entries)
}

/// What follows the name of a function of one argument. Mathematica has square brackets there.
pub fn argument(input: &mut Input) -> Parsed<Expression> {
    if !takes(input, '[')? {
        return nested(input, atom);
    }
    let inside = nested(input, sum)?;
    close(input, ']')?;
    Ok(inside)
}

fn named_root(input: &mut Input) -> Parsed<Expression> {
    let cube = alt((Caseless("cbrt"), Caseless("cuberoot")));
    let named = alt((Caseless("sqrt").value(2), cube.value(3)));
    let (index, name) = token(named.with_taken()).parse_next(input)?;
    let is_square_bracket = input.starts_with('[');
    let radicand = argument(input)?;
    let is_mathematica = name.starts_with(char::is_uppercase) && behind(input).ends_with(' ');
    if is_square_bracket
        && !is_mathematica
        && input.starts_with(|c: char| "({".contains(c) || c.is_ascii_digit())
    {
        return refuse(r"is ambiguous: for sqrt[a](b) write \sqrt[a]{b} or sqrt(a)*b");
    }
    Ok(radicand.root(Expression::whole(index)))
}

fn of_two_arguments(input: &mut Input) -> Parsed<Expression> {
    let operation = alt((
        alt((Caseless("power"), Caseless("pow"))).value(Expression::power as Operation),
        alt((Caseless("binomial"), Caseless("binom"))).value(Expression::binomial as Operation),
        Caseless("surd").value(Expression::root as Operation),
    ));
    let (operation, name) =
        terminated(token(operation.with_taken()), peek(one_of(['(', '[']))).parse_next(input)?;
    match <[_; 2]>::try_from(list(input)?) {
        Ok([first, second]) => Ok(operation(first, second)),
        Err(_) => refuse(format!("has {name} with other than two arguments")),
    }
}

fn latex(input: &mut Input) -> Parsed<Expression> {
    if takes(input, command(FRACTIONS))? {
        let (above, below) = (latex_argument, last_latex_argument).parse_next(input)?;
        Ok(Expression::Product(vec![above, below.reciprocal()]))
    } else if takes(input, command(BINOMIALS))? {
        let (above, below) = (latex_argument, last_latex_argument).parse_next(input)?;
        Ok(above.binomial(below))
    } else if takes(input, command(&["sqrt"]))? {
        let index = if input.starts_with('[') { argument(input)? } else { Expression::whole(2) };
        Ok(last_latex_argument(input)?.root(index))
    } else if ahead(input, greek)?.is_none()
        && let Some(name) = ahead(input, any_command)?
    {
        refuse(format!(r"has the LaTeX command \{name} where a number should stand"))
    } else {
        fail(input)
    }
}

/// A group in braces, or else one character: `\frac12` is a half.
fn latex_argument(input: &mut Input) -> Parsed<Expression> {
    if input.starts_with('{') {
        return group(input);
    }
    let digit = any.verify_map(|c: char| c.to_digit(10)).map(Rational::from);
    let single = alt((digit.map(Expression::Number), letter.map(Expression::Letter)));
    match opt(token(single)).parse_next(input)? {
        Some(argument) => Ok(argument),
        None => refuse(unexpected(input.input, "an argument in braces")),
    }
}

fn last_latex_argument(input: &mut Input) -> Parsed<Expression> {
    let argument = latex_argument(input)?;
    match ahead(input, alt((digit1, ".")))? {
        Some(_) => refuse(
            "has a numeral straight after an argument in LaTeX. Put it in the braces, or write *",
        ),
        None => Ok(argument),
    }
}
