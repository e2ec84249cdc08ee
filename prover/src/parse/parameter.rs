//! A letter with its values: `k=-100..100`, `k=1,2,5` or `k=-9..-1,1..10^4`.

use super::letters::as_letter;
use super::numerals::is_padded;
use super::{explained, integer, pasted};
use rug::Integer;
use std::fmt;
use std::str::FromStr;

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub letter: char,
    runs: Vec<Run>,
}

/// The integers from `first` to `last`, of which there is at least one.
#[derive(Clone, Debug, PartialEq)]
struct Run {
    first: Integer,
    last: Integer,
}

impl Parameter {
    pub fn count(&self) -> Integer {
        self.runs.iter().map(|run| Integer::from(&run.last - &run.first) + 1u32).sum()
    }

    /// In the order given.
    pub fn values(&self) -> impl Iterator<Item = Integer> + Clone {
        self.runs.iter().flat_map(|run| {
            let next = |value: &Integer| (*value < run.last).then(|| value.clone() + 1u32);
            std::iter::successors(Some(run.first.clone()), next)
        })
    }
}

impl FromStr for Parameter {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        explained(text, || {
            pasted::require_visible(text)?;
            let usage = "is no letter with its values, such as k=-100..100 or k=1,2,5";
            let (name, values) = text.split_once('=').ok_or(usage)?;
            let letter = name.trim().parse().ok().and_then(as_letter).ok_or(usage)?;
            let items = Vec::from_iter(values.split(','));
            items.windows(2).try_for_each(|pair| require_apart(pair[0], pair[1]))?;
            let runs = items.into_iter().map(run).collect::<Result<_, _>>()?;
            Ok(Self { letter, runs })
        })
    }
}

/// Refuses a comma that may do more than part two items.
fn require_apart(before: &str, after: &str) -> Result<(), String> {
    let digits = after.bytes().take_while(u8::is_ascii_digit).count();
    let is_in_range = before.contains("..") || after.contains("..");
    if is_padded(after)
        || digits == 3 && is_in_range && !(before.contains("..") && after.contains(".."))
    {
        return Err("is ambiguous: a comma may part values or thousands. Write 1000 with no comma, or put a space after it".into());
    }
    if !before.contains("..") && after.contains("..") {
        return Err("is ambiguous: 1,3..9 may mean steps of 2. Write 1..1,3..9 for those values, or put 2k + 1 in the problem".into());
    }
    Ok(())
}

fn run(item: &str) -> Result<Run, String> {
    let (first, last) = item.split_once("..").unwrap_or((item, item));
    if last.contains("..") || last.trim_start().starts_with(['.', '=']) || item.contains(':') {
        return Err(
            "has a range that is not A..B, which takes both ends and every integer between".into(),
        );
    }
    let is_numeral = |text: &str| text.trim().parse::<Integer>().is_ok();
    let is_dash = |(at, dash): (usize, &str)| {
        let (before, after) = (&item[..at], &item[at + dash.len()..]);
        // 10^4-1 cannot be a range, and 10^1-10^2 can.
        let ends = integer(before).ok().zip(integer(after).ok());
        ends.is_some_and(|(first, last)| is_numeral(before) || first < last)
    };
    if item.match_indices(['-', '–', '−']).any(is_dash) {
        return Err("is ambiguous: A-B may be a range or a difference. Write A..B, or (A-B)".into());
    }
    let value =
        |text: &str| integer(text.trim()).map_err(|reason| format!("has a bad value: {reason}"));
    let (first, last) = (value(first)?, value(last)?);
    if first > last {
        return Err("has a range that ends before it starts. Write the lower end first".into());
    }
    Ok(Run { first, last })
}

impl fmt::Display for Parameter {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let are_single = self.runs.iter().all(|run| run.first == run.last);
        let spell = |Run { first, last }: &Run| match are_single {
            true => first.to_string(),
            false => format!("{first}..{last}"),
        };
        write!(f, "{}={}", self.letter, Vec::from_iter(self.runs.iter().map(spell)).join(","))
    }
}
