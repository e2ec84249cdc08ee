//! From text to a tree. White space may stand between any two tokens.
//!
//! ```text
//! statement = side (comparison side)*  or  "[" sum ("," sum)* "]"
//! side      = "|" sum "|"  or  "abs" group  or  sum
//! sum       = product (("+" or "-" or "±") product)*
//! product   = signed (("*" or "/") signed  or  power that starts with no digit)*
//! signed    = ("+" or "-" or "±") signed  or  power
//! power     = atom ("^" signed  or  superscript)?
//! atom      = numeral  or  group  or  radical atom  or  function  or  letter
//! group     = "(" sum ")"  or  "{" sum "}"
//! ```

use super::functions::{argument, function, latex_factor, latex_fraction, list};
use super::input::{
    self, Input, Parsed, Wanted, ahead, close, nested, refuse, space, takes, token, unexpected,
};
use super::letters::{letter, require_distinct};
use super::numerals::numeral;
use super::operators::{
    bar, caret, comparison, either_sign, minus, over, radical, superscript, times,
};
use super::syntax::{Expression, Side, Statement};
use super::{MAX_LENGTH, MAX_PROBLEM_LENGTH, ambiguity, pasted};
use winnow::Parser;
use winnow::ascii::Caseless;
use winnow::combinator::{alt, opt, peek, repeat};
use winnow::token::one_of;

pub fn read(text: &str, wanted: Wanted) -> Result<Statement, String> {
    let limit = if wanted == Wanted::Problem { MAX_PROBLEM_LENGTH } else { MAX_LENGTH };
    if text.chars().count() > limit {
        return Err(format!("is longer than the limit of {limit} characters"));
    }
    pasted::require_visible(text)?;
    let formula = match wanted {
        Wanted::Problem => pasted::unpunctuated(pasted::formula(pasted::unpunctuated(text))),
        _ => pasted::formula(text),
    };
    if formula.is_empty() {
        return Err("is empty".into());
    }
    checked_statement.parse(input::of(formula, wanted)).map_err(|error| {
        let reason = error.inner().context().next().cloned();
        reason.unwrap_or_else(|| unexpected(&formula[error.offset()..], "an operator"))
    })
}

/// A statement, unless its letters give it a second reading.
fn checked_statement(input: &mut Input) -> Parsed<Statement> {
    space(input)?;
    let is_list = input.state.wanted == Wanted::Problem && input.starts_with('[');
    let mut statement = if is_list { invariants(input)? } else { relation(input)? };
    let letters = statement.letters();
    require_distinct(&letters).or_else(refuse)?;
    for numeral in &input.state.scientific {
        if let Some(letter) = letters.iter().find(|letter| numeral.contains(**letter)) {
            return refuse(format!(
                "is ambiguous: {numeral} may be one numeral, or hold the unknown {letter}. Write 2*{letter} for a product, and 2*10^3 for a numeral"
            ));
        }
    }
    statement.after_exponent = std::mem::take(&mut input.state.after_exponent);
    Ok(statement)
}

fn relation(input: &mut Input) -> Parsed<Statement> {
    ambiguity::leading_label(input)?;
    ambiguity::raised_point(input)?;
    let first = side(input)?;
    Ok(Statement::new(first, repeat(0.., (token(comparison), side)).parse_next(input)?))
}

/// `[a1,a2,a3,a4,a6]`, or `[a4,a6]`.
fn invariants(input: &mut Input) -> Parsed<Statement> {
    let mut entries = list(input)?;
    if entries.len() == 2 {
        entries.splice(0..0, [0; 3].map(Expression::whole));
    }
    if entries.iter().flat_map(Expression::letters).any(|letter| "xy".contains(letter)) {
        return refuse("has x or y in a list of coefficients, and those are the curve's unknowns");
    }
    match entries.try_into() {
        Ok(entries) => Ok(Statement::weierstrass(entries)),
        Err(_) => refuse(
            "is a list, and a curve is [a1,a2,a3,a4,a6] or [a4,a6], for y^2 + a1xy + a3y = x^3 + a2x^2 + a4x + a6",
        ),
    }
}

fn side(input: &mut Input) -> Parsed<Side> {
    if input.state.wanted == Wanted::Problem {
        ambiguity::several_values(input)?;
    }
    if takes(input, bar)? {
        let expression = sum(input)?;
        if !takes(input, bar)? {
            return refuse(unexpected(input.input, "a closing |"));
        }
        Ok(Side { in_bars: true, expression })
    } else if takes(input, (token(Caseless("abs")), peek(one_of(['(', '[', '{']))))? {
        Ok(Side { in_bars: true, expression: argument(input)? })
    } else {
        Ok(Side { in_bars: false, expression: sum(input)? })
    }
}

pub fn sum(input: &mut Input) -> Parsed<Expression> {
    let mut terms = vec![product(input)?];
    loop {
        if takes(input, either_sign)? {
            terms.push(product(input)?.either_sign());
        } else if takes_minus(input, true)? {
            terms.push(product(input)?.negative());
        } else if input.starts_with('+') {
            ambiguity::parted_signs(input, true)?;
            token('+').parse_next(input)?;
            terms.push(product(input)?);
        } else {
            return Ok(joined(terms, Expression::Sum));
        }
    }
}

fn takes_minus(input: &mut Input, follows_a_term: bool) -> Parsed<bool> {
    ambiguity::doubled_minus(input, follows_a_term)?;
    takes(input, minus)
}

fn joined(mut parts: Vec<Expression>, join: fn(Vec<Expression>) -> Expression) -> Expression {
    if parts.len() == 1 { parts.remove(0) } else { join(parts) }
}

fn product(input: &mut Input) -> Parsed<Expression> {
    let mut factors = vec![signed(input)?];
    let mut has_divided = false;
    loop {
        let is_divisor = takes(input, over)?;
        let factor = if is_divisor {
            signed(input)?.reciprocal()
        } else if takes(input, times)? {
            signed(input)?
        } else if ahead(input, start_of_factor)?.is_none() {
            return Ok(joined(factors, Expression::Product));
        } else if has_divided {
            return refuse("is ambiguous: for a/bc write (a/b)*c or a/(b*c)");
        } else {
            juxtaposed(input, &factors[factors.len() - 1])?
        };
        has_divided = is_divisor;
        factors.push(factor);
    }
}

fn start_of_factor(input: &mut Input) -> Parsed<()> {
    let plain = one_of(|c: char| c.is_alphabetic() || "({".contains(c));
    alt((plain.void(), radical.void(), latex_factor)).parse_next(input)
}

/// A factor with no sign of multiplication before it.
fn juxtaposed(input: &mut Input, before: &Expression) -> Parsed<Expression> {
    ambiguity::label_as_factor(input)?;
    ambiguity::function_of_letter(input, before)?;
    let is_fraction = ahead(input, latex_fraction)?.is_some();
    let factor = power(input)?;
    if is_fraction && before.as_numeral().is_some() && !factor.has_letters() {
        return refuse(r"is ambiguous: for 2\frac{1}{2} write 2 + 1/2 or 2 * 1/2");
    }
    Ok(factor)
}

fn signed(input: &mut Input) -> Parsed<Expression> {
    if takes(input, either_sign)? {
        Ok(nested(input, signed)?.either_sign())
    } else if takes_minus(input, false)? {
        Ok(nested(input, signed)?.negative())
    } else if input.starts_with('+') {
        ambiguity::parted_signs(input, false)?;
        token('+').parse_next(input)?;
        nested(input, signed)
    } else {
        power(input)
    }
}

fn power(input: &mut Input) -> Parsed<Expression> {
    let base = atom(input)?;
    if takes(input, caret)? {
        let is_bracketed = input.starts_with(['(', '{']);
        let exponent = nested(input, signed)?;
        if !is_bracketed {
            ambiguity::root_or_quotient(input, &base, &exponent)?;
            ambiguity::exponent_or_index(input)?;
            ambiguity::note_letter_after_exponent(input);
        }
        return Ok(base.power(exponent));
    }
    if takes(input, 'ⁿ')? {
        return Ok(base.power(Expression::Letter('n')));
    }
    if ambiguity::superscript_is_index(input)? {
        return Ok(base);
    }
    match opt(token(superscript)).parse_next(input)? {
        None => Ok(base),
        Some(exponent) => {
            let is_one = exponent == 1;
            let exponent = Expression::whole(exponent);
            if is_one {
                ambiguity::root_or_quotient(input, &base, &exponent)?;
            }
            Ok(base.power(exponent))
        }
    }
}

pub fn group(input: &mut Input) -> Parsed<Expression> {
    let open = token(one_of(['(', '{'])).parse_next(input)?;
    let inside = nested(input, sum)?;
    close(input, if open == '(' { ')' } else { '}' })?;
    Ok(inside)
}

pub fn atom(input: &mut Input) -> Parsed<Expression> {
    if let Some(index) = opt(token(radical)).parse_next(input)? {
        return Ok(nested(input, atom)?.root(Expression::whole(index)));
    }
    let single = alt((numeral.map(Expression::Number), letter.map(Expression::Letter)));
    match opt(alt((group, function, token(single)))).parse_next(input)? {
        Some(atom) => Ok(atom),
        None => refuse(unexpected(input.input, "a number")),
    }
}
