//! Numerals, with their points, commas and exponents.

use super::OUT_OF_RANGE;
use super::input::{Input, Parsed, Wanted, refuse};
use crate::arith::decimal::parse_rational;
use rug::Rational;
use winnow::Parser;
use winnow::ascii::digit1;
use winnow::combinator::{not, opt, preceded};
use winnow::token::{one_of, take_while};

pub fn numeral(input: &mut Input) -> Parsed<Rational> {
    let in_list = input.state.in_list;
    let in_mantissa = |c: char| c.is_ascii_digit() || "._".contains(c) || c == ',' && !in_list;
    let mantissa = preceded(not(one_of([',', '_'])), take_while(1.., in_mantissa));
    let exponent = (one_of(['e', 'E']), opt(one_of(['+', '-', '−'])), digit1).take();
    let ((mantissa, exponent), typed) = (mantissa, opt(exponent)).with_taken().parse_next(input)?;
    if mantissa.matches('.').count() > 1 || !mantissa.contains(|c: char| c.is_ascii_digit()) {
        return refuse(format!("has {mantissa}, and a numeral has digits with one point at most"));
    }
    if typed.ends_with('.') && input.starts_with(char::is_whitespace) {
        return refuse(format!(
            "is ambiguous: {typed} may end a sentence or number a line. Leave out the point, or what is no part of the question"
        ));
    }
    if in_list && is_padded(mantissa) {
        return refuse(format!("has {mantissa} in a list, where no comma may part thousands"));
    }
    if exponent.is_some() {
        input.state.scientific.push(typed);
    }
    let digits = without_commas(mantissa, input.state.wanted, typed == input.state.text);
    match parse_rational(&(digits.or_else(refuse)? + &exponent.unwrap_or("").replace('−', "-"))) {
        Ok(value) => Ok(value),
        Err(_) => refuse(OUT_OF_RANGE),
    }
}

/// Whether it starts with a needless 0, as the end of `1,000` does.
pub fn is_padded(numeral: &str) -> bool {
    matches!(numeral.as_bytes(), [b'0', b'0'..=b'9', ..])
}

/// Commas may part the whole digits into threes.
fn without_commas(numeral: &str, wanted: Wanted, stands_alone: bool) -> Result<String, String> {
    let whole = numeral.split('.').next().unwrap_or(numeral);
    let (groups, joined) = (Vec::from_iter(whole.split(',')), numeral.replace(',', ""));
    let in_threes = (1..=3).contains(&groups[0].len())
        && !whole.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3)
        && !numeral[whole.len()..].contains(',');
    let may_be_a_point = groups.len() == 2 && whole == numeral && !numeral.ends_with(',');
    let is_whole = matches!(wanted, Wanted::Whole | Wanted::Problem);
    if joined == numeral || in_threes && (is_whole || !may_be_a_point) {
        Ok(joined)
    } else if may_be_a_point && (in_threes || stands_alone) {
        Err(format!(
            "is ambiguous: the comma may be a decimal point or part thousands. Write {} or {joined}",
            numeral.replace(',', ".")
        ))
    } else if numeral.ends_with(',') {
        Err(format!(
            "goes on after \"{numeral}\" and a list of values or conditions is not read here"
        ))
    } else {
        Err(format!("has commas in {numeral} that do not part thousands, as those of 1,000,000 do"))
    }
}

/// How the text was read, where it may have thousands parted by a point, as in `10.000`, or by a space, as in `10 000`.
pub fn doubts(text: &str) -> Vec<String> {
    if text.len() == 3 && is_padded(text) {
        return vec![format!(
            "{text} was read as a number of its own. Leave out any space between thousands"
        )];
    }
    // A constant such as 1.174 is common, but not in a problem.
    let is_relation = text.contains(['=', '<', '>', '≤', '≥']);
    let doubt = |numeral: &str| {
        let (whole, decimals) = numeral.trim_end_matches('.').split_once('.')?;
        let may_be_thousands = (1..=3).contains(&whole.len()) && !whole.starts_with('0');
        let read = format!("{whole}.{}", decimals.trim_end_matches('0'));
        (may_be_thousands && decimals.len() == 3 && (is_relation || decimals.ends_with("00"))).then(|| {
            format!(
                "{whole}.{decimals} was read as {}, since a point marks decimals. For {whole}{decimals}, leave the point out",
                read.trim_end_matches('.')
            )
        })
    };
    let numerals =
        text.split("..").flat_map(|end| end.split(|c: char| !c.is_ascii_digit() && c != '.'));
    numerals.filter_map(doubt).collect()
}
