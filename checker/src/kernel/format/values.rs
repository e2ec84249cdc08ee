//! The types of value in the specification, each with its one spelling (FORM-4).

use crate::kernel::{
    Decimal, Digest, Fields, IBig, Json, Map, Reader, Result, Surd, UBig, array, expected,
};
use dashu_int::ops::{Gcd, UnsignedAbs};
use std::fmt::Display;
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeBounds;

/// The most digits of a big.
const BIG_DIGITS: usize = 1000;
const MAP_DIGITS: usize = 300;
const RADICAND_DIGITS: usize = 100;

/// Bounds on an integer, such as `1..=100`.
pub trait Bounds<T>: RangeBounds<T> {}
impl<T, B: RangeBounds<T>> Bounds<T> for B {}

/// An int within bounds.
pub fn int<T: TryFrom<i64> + Ord + Display>(bounds: impl Bounds<T>) -> impl Reader<T> {
    move |json: &Json| {
        let value = json.int().and_then(|n| T::try_from(n).ok());
        within(&bounds, value, "an int", json)
    }
}

/// A big within bounds.
pub fn big<T: TryFrom<IBig> + Ord + Display>(bounds: impl Bounds<T>) -> impl Reader<T> {
    move |json: &Json| {
        let value = json.text().and_then(|text| integer(text, BIG_DIGITS));
        let value = value.and_then(|n| T::try_from(n).ok());
        within(&bounds, value, "a big (an integer in a string)", json)
    }
}

/// A big of at most so many digits.
pub fn short_big(digits: usize) -> impl Reader<IBig> {
    move |json: &Json| match json.text() {
        Some(text) if text.trim_start_matches('-').len() <= digits => big(..)(json),
        _ => Err(expected(format!("a big of at most {digits} digits"), json)),
    }
}

fn within<T: Ord + Display>(
    bounds: &impl Bounds<T>,
    value: Option<T>,
    what: &str,
    json: &Json,
) -> Result<T> {
    if let Some(n) = value.filter(|n| bounds.contains(n)) {
        return Ok(n);
    }
    let start = match bounds.start_bound() {
        Included(low) => format!(" from {low}"),
        Excluded(low) => format!(" above {low}"),
        Unbounded => String::new(),
    };
    let end = match bounds.end_bound() {
        Included(high) => format!(" to {high}"),
        Excluded(high) => format!(" below {high}"),
        Unbounded if start.is_empty() => String::new(),
        Unbounded => " up".into(),
    };
    Err(expected(format!("{what}{start}{end}"), json))
}

/// An integer of limited length, spelt `0` or `-?[1-9][0-9]*`.
fn integer(text: &str, digits: usize) -> Option<IBig> {
    let size = text.strip_prefix('-').unwrap_or(text);
    let plain = size.len() <= digits && size.bytes().all(|c| c.is_ascii_digit());
    let starts_well = text == "0" || matches!(size.as_bytes(), [b'1'..=b'9', ..]);
    if plain && starts_well { text.parse().ok() } else { None }
}

pub fn boolean(json: &Json) -> Result<bool> {
    if let Json::Bool(value) = json { Ok(*value) } else { Err(expected("a boolean", json)) }
}

/// A string that `parse` accepts.
fn spelt<T>(what: &str, parse: impl Fn(&str) -> Option<T>) -> impl Reader<T> {
    move |json: &Json| json.text().and_then(&parse).ok_or_else(|| expected(what, json))
}

/// One of some words, each of which stands for a value.
pub fn word<T: Copy, const N: usize>(words: [(&'static str, T); N]) -> impl Reader<T> {
    move |json: &Json| match words.iter().find(|(word, _)| json.text() == Some(word)) {
        Some((_, value)) => Ok(*value),
        None => Err(expected(format!("one of {:?}", words.map(|(word, _)| word)), json)),
    }
}

pub fn decimal(json: &Json) -> Result<Decimal> {
    spelt("a positive decimal in a string, in its one spelling", Decimal::parse)(json)
}

/// A decimal from `low` to `high`.
pub fn decimal_in(low: &'static str, high: &'static str) -> impl Reader<Decimal> {
    move |json: &Json| match (decimal(json)?, Decimal::parse(low), Decimal::parse(high)) {
        (value, Some(low), Some(high)) if low <= value && value <= high => Ok(value),
        _ => Err(expected(format!("a decimal from {low} to {high}"), json)),
    }
}

pub fn digest(json: &Json) -> Result<Digest> {
    spelt("64 lower-case hexadecimal digits", Digest::parse)(json)
}

pub fn map(json: &Json) -> Result<Map> {
    let entry = spelt("a big of at most 300 digits", |text| integer(text, MAP_DIGITS));
    let map = Map(array(entry)(json)?);
    let nonzero = || map.0.iter().filter(|n| !n.is_zero());
    let divisor = nonzero().fold(UBig::ZERO, |divisor, n| n.unsigned_abs().gcd(divisor));
    let starts_positive = nonzero().next().is_some_and(|first| *first > IBig::ZERO);
    if map.determinant().is_zero() || !divisor.is_one() || !starts_positive {
        let what = "a map with sv != tu and gcd 1, whose first entry that is not 0 is positive";
        return Err(expected(what, json));
    }
    Ok(map)
}

/// The fields of a number.
pub fn number(f: &mut Fields) -> Result<Surd> {
    f.get("degree", int(3..=3))?;
    let map = f.get("map", map)?;
    let what = "\"N\" or \"N/M\" in lowest terms, of at most 100 digits and not a cube";
    f.get("radicand", spelt(what, |radicand| surd(radicand, &map)))
}

fn surd(radicand: &str, map: &Map) -> Option<Surd> {
    let natural = |text| UBig::try_from(integer(text, RADICAND_DIGITS)?).ok();
    let (a, b) = match radicand.split_once('/') {
        None => (natural(radicand)?, UBig::ONE),
        Some((_, "1")) => return None,
        Some((a, b)) => (natural(a)?, natural(b)?),
    };
    let surd = Surd::new(a.clone(), b.clone(), map.clone())?;
    let is_in_lowest_terms = surd.radicand == (a, b);
    is_in_lowest_terms.then_some(surd)
}
