//! What the grammar would read in one way, though people mean it in two. Each check looks ahead and takes nothing.

use super::input::{Input, Parsed, Wanted, ahead, behind, refuse, space, token};
use super::letters::as_letter;
use super::operators::{caret, comparison, minus, over, superscript, times};
use super::radicals::exact_root;
use super::syntax::Expression;
use winnow::Parser;
use winnow::ascii::digit1;
use winnow::combinator::{alt, delimited, eof, not, opt, peek, preceded, terminated};
use winnow::token::{any, one_of, take_while};

/// `(3)`, `(2.1)` or `(2-1)`, if it is the base of no power.
fn label<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    let number = (digit1, take_while(0.., ('0'..='9', '.', '-', '–'))).take();
    let bracketed = delimited(token(one_of(['(', '{'])), token(number), one_of([')', '}']));
    terminated(bracketed, not((space, alt((caret, superscript.void()))))).parse_next(input)
}

fn refuse_label(number: &str) -> Parsed<()> {
    refuse(format!(
        "is ambiguous: ({number}) may be a factor, or a label or other note. Write it with *, or leave it out"
    ))
}

/// `(3) x^3 - 2y^3 = 1`.
pub fn leading_label(input: &mut Input) -> Parsed<()> {
    let gap = space.take().verify(|gap: &str| !gap.is_empty());
    let goes_on = alt(('+'.void(), times, over, comparison.void(), eof.void()));
    ahead(input, terminated(label, (gap, not(goes_on))))?.map_or(Ok(()), refuse_label)
}

/// `2·5` alone, which is 2.5 in older British print.
pub fn raised_point(input: &mut Input) -> Parsed<()> {
    let allows_decimals = matches!(input.state.wanted, Wanted::Fraction | Wanted::Real);
    match ahead(input, (digit1, '·', digit1, eof))?.filter(|_| allows_decimals) {
        Some((whole, _, rest, _)) => {
            refuse(format!("is ambiguous: write {whole}.{rest} for a decimal, or {whole}*{rest}"))
        }
        None => Ok(()),
    }
}

/// `P(x) = x^2 + 1`, where P is a name and no factor.
pub fn function_of_letter(input: &mut Input, before: &Expression) -> Parsed<()> {
    let Expression::Letter(name) = before else { return Ok(()) };
    if behind(input).trim_end().ends_with(')') {
        return Ok(());
    }
    let bracketed = delimited(token('('), token(any.verify_map(as_letter)), token(')'));
    let as_in_a_product = alt((caret, superscript.void(), '('.void()));
    match ahead(input, terminated(bracketed, not(as_in_a_product)))? {
        Some(argument) => refuse(format!(
            "is ambiguous: {name}({argument}) may be a function or a product. Write out the function, or write {name}*{argument}"
        )),
        None => Ok(()),
    }
}

/// `= 1 (3)`, `= 1(3)` for a congruence, or the repeating decimal `0.1(6)`. But `(2)(3)` and `5(2-1)` are products.
pub fn label_as_factor(input: &mut Input) -> Parsed<()> {
    let Some(number) = ahead(input, label)? else { return Ok(()) };
    let is_apart = behind(input).ends_with(char::is_whitespace);
    let is_product = behind(input).ends_with(')') || !is_apart && number.contains(['-', '–']);
    if is_product { Ok(()) } else { refuse_label(number) }
}

/// `2^2/3`, after an exponent with no brackets. The root is a second reading wherever it could be the answer.
pub fn root_or_quotient(input: &mut Input, base: &Expression, exponent: &Expression) -> Parsed<()> {
    let Some(digits) = ahead(input, preceded(token(over), opt(digit1)))? else { return Ok(()) };
    let Some(count) = exponent.as_numeral() else { return Ok(()) };
    let is_rational = |index: u32| {
        let root = base.as_numeral().and_then(|base| exact_root(&base.abs(), index));
        root.is_some() && !(count.clone() / index).is_integer()
    };
    let may_be_a_root = match input.state.wanted {
        Wanted::Real => digits.is_some() && !base.has_letters(),
        _ => digits.and_then(|it| it.parse().ok()).filter(|&n| n > 1).is_some_and(is_rational),
    };
    if count == 1 || may_be_a_root {
        return refuse(
            "is ambiguous: for a^b/c write a^(b/c) or (a^b)/c. A root needs brackets, as in 2^(1/3)",
        );
    }
    Ok(())
}

/// `2^3√2`, after an exponent with no brackets, which may be meant for the index of the root.
pub fn exponent_or_index(input: &mut Input) -> Parsed<()> {
    match input.starts_with('√') && !behind(input).ends_with(char::is_whitespace) {
        true => refuse("is ambiguous: for a^3√b write a*∛b or a^3*√b"),
        false => Ok(()),
    }
}

/// Notes the n of `x^2n`, which belongs to the exponent as likely as not if it is a parameter.
pub fn note_letter_after_exponent(input: &mut Input) {
    if !behind(input).ends_with(char::is_whitespace) {
        let next = input.chars().next().and_then(as_letter);
        input.state.after_exponent.extend(next);
    }
}

/// Whether the superscript that comes next is the index of a root, as in `2 ³√2`, and no exponent, as in `2³ √2`.
pub fn superscript_is_index(input: &mut Input) -> Parsed<bool> {
    let Some(gap) = ahead(input, delimited(superscript, space.take(), '√'))? else {
        return Ok(false);
    };
    let is_apart = behind(input).ends_with(char::is_whitespace);
    if is_apart == gap.is_empty() {
        return Ok(is_apart);
    }
    refuse("is ambiguous: for a³√b write a*∛b or a³*√b")
}

/// `+ - 1`, which may be ±1 or −1. But `x + -1` is how programs print a negative term.
pub fn parted_signs(input: &mut Input, follows_a_term: bool) -> Parsed<()> {
    let Some(gap) = ahead(input, preceded((token('+'), minus), space.take()))? else {
        return Ok(());
    };
    if follows_a_term && gap.is_empty() {
        return Ok(());
    }
    refuse("is ambiguous: for + - write ± or +- if both signs are meant, and else -")
}

/// `- + 1`, which may be ∓1; and `a -- b`, where the two hyphens may be one dash.
pub fn doubled_minus(input: &mut Input, follows_a_term: bool) -> Parsed<()> {
    if !follows_a_term && ahead(input, (token(minus), '+'))?.is_some() {
        return refuse("is ambiguous: for - + write ± or +- if both signs are meant, and else -");
    }
    match input.starts_with("-- ") {
        true => refuse("is ambiguous: -- may be one minus or two. Write - or +"),
        false => Ok(()),
    }
}

/// A whole side that is `+5/-5`, which may be ±5, or `1–10`, which may be a range.
pub fn several_values(input: &mut Input) -> Parsed<()> {
    let end = || (space, alt((eof.void(), comparison.void())));
    let signed = || (opt(token(alt(('+'.void(), minus)))), token(digit1)).map(|(_, digits)| digits);
    let either = (signed(), token('/'), peek(alt(('+'.void(), minus))), signed(), end());
    if let Some((above, _, _, below, _)) = ahead(input, either)?
        && above == below
    {
        return refuse(format!(
            "is ambiguous: write ±{above} for both signs, or work out the quotient"
        ));
    }
    match ahead(input, (digit1, '–', digit1, end()))? {
        Some((low, _, high, _)) => refuse(format!(
            "is ambiguous: write {low} <= F <= {high} for a range, or {low} - {high} for a difference"
        )),
        None => Ok(()),
    }
}
