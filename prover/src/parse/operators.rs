//! The spellings of each operator and comparison.

use super::input::{Input, Parsed, command, space};
use super::syntax::Comparison;
use rug::Integer;
use winnow::Parser;
use winnow::combinator::{alt, opt, preceded, terminated};
use winnow::token::{one_of, take_while};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub fn minus(input: &mut Input) -> Parsed<()> {
    one_of(['-', '−', '–', '‐', '‑']).void().parse_next(input)
}

/// ± or ∓, which mean the same where there is only one.
pub fn either_sign(input: &mut Input) -> Parsed<()> {
    alt((
        one_of(['±', '∓']).void(),
        command(&["pm", "mp"]),
        ('+', opt('/'), minus).void(),
        (minus, opt('/'), '+').void(),
    ))
    .parse_next(input)
}

pub fn times(input: &mut Input) -> Parsed<()> {
    alt((one_of(['*', '×', '·', '⋅', '∗', '∙']).void(), command(&["cdot", "times"])))
        .parse_next(input)
}

pub fn over(input: &mut Input) -> Parsed<()> {
    alt((one_of(['/', '÷', '⁄', '∕']).void(), command(&["div"]))).parse_next(input)
}

/// Text copied from a PDF has ˆ for ^.
pub fn caret(input: &mut Input) -> Parsed<()> {
    alt(("^", "**", "ˆ")).void().parse_next(input)
}

pub fn bar(input: &mut Input) -> Parsed<()> {
    alt((one_of(['|', '∣']).void(), command(&["vert", "lvert", "rvert", "mid"]))).parse_next(input)
}

/// LaTeX aligns equations at an `&` before it.
pub fn comparison(input: &mut Input) -> Parsed<Comparison> {
    let sign = alt((
        alt(("<=", "=<", "≤", "⩽", "≦")).value(Comparison::AtMost),
        command(&["le", "leq", "leqslant"]).value(Comparison::AtMost),
        alt((">=", "≥", "⩾", "≧")).value(Comparison::AtLeast),
        command(&["ge", "geq", "geqslant"]).value(Comparison::AtLeast),
        alt(("==", "=")).value(Comparison::Equal),
        alt(('<'.void(), command(&["lt"]))).value(Comparison::Less),
        alt(('>'.void(), command(&["gt"]))).value(Comparison::Greater),
    ));
    preceded(opt(('&', space)), sign).parse_next(input)
}

pub fn superscript(input: &mut Input) -> Parsed<Integer> {
    let (minus, digits) = (opt('⁻'), take_while(1.., SUPERSCRIPTS)).parse_next(input)?;
    let digits = digits.chars().filter_map(|c| SUPERSCRIPTS.iter().position(|&digit| digit == c));
    let size = digits.fold(Integer::new(), |value, digit| value * 10 + digit);
    Ok(if minus.is_some() { -size } else { size })
}

/// The index of a root sign.
pub fn radical(input: &mut Input) -> Parsed<Integer> {
    let plain = alt(('√'.value(2), '∛'.value(3), '∜'.value(4)));
    alt((plain.map(Integer::from), terminated(superscript, '√'))).parse_next(input)
}
