//! What the grammar would read in one way, though people mean it in two. Each check looks ahead and takes nothing.

use super::input::{Input, Parsed, Wanted, ahead, behind, refuse, space, token};
use super::letters::as_letter;
use super::operators::{caret, minus, over, superscript};
use super::radicals::exact_root;
use super::syntax::Expression;
use winnow::Parser;
use winnow::ascii::digit1;
use winnow::combinator::{alt, delimited, not, opt, preceded, terminated};
use winnow::token::{one_of, take_while};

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
    let starts_formula = alt((minus, one_of(|c: char| c.is_alphabetic() || c == '(').void()));
    let gap = take_while(1.., char::is_whitespace);
    ahead(input, terminated(label, (gap, starts_formula)))?.map_or(Ok(()), refuse_label)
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

/// Notes the n of `x^2n`, which belongs to the exponent as likely as not if it is a parameter.
pub fn note_letter_after_exponent(input: &mut Input) {
    let next = input.chars().next().and_then(as_letter);
    input.state.after_exponent.extend(next);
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
