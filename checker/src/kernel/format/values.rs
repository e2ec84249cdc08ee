//! The types of value in the specification, each with its one spelling (FORM-4).

use crate::kernel::{
    Decimal, Digest, Fields, IBig, Json, Map, Reader, Result, Surd, UBig, array, expected,
    such_that,
};
use dashu_int::ops::{Gcd, UnsignedAbs};
use std::fmt;

/// Bounds on an integer, such as `1..=100`.
pub trait Bounds<T>: std::ops::RangeBounds<T> + fmt::Debug {}
impl<T, B: std::ops::RangeBounds<T> + fmt::Debug> Bounds<T> for B {}

/// An int within bounds.
pub fn int<T: TryFrom<i64> + Ord>(bounds: impl Bounds<T>) -> impl Reader<T> {
    move |json: &Json| within(&bounds, json.int().and_then(|n| n.try_into().ok()), "an int", json)
}

/// A big within bounds.
pub fn big<T: TryFrom<IBig> + Ord>(bounds: impl Bounds<T>) -> impl Reader<T> {
    let value = |json: &Json| integer(json.text()?, 1000)?.try_into().ok();
    move |json: &Json| within(&bounds, value(json), "a big (an integer in a string)", json)
}

fn within<T: Ord>(bounds: &impl Bounds<T>, n: Option<T>, what: &str, json: &Json) -> Result<T> {
    n.filter(|n| bounds.contains(n)).ok_or_else(|| {
        let range = format!(" from {bounds:?}").replace(" from ..", "").replace("..=", " to ");
        expected(what.to_owned() + &range.replace("..", " up"), json)
    })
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
    let entries = array(spelt("a big of at most 300 digits", |text| integer(text, 300)));
    let is_reduced = |map: &Map| {
        let entries = || map.0.iter().filter(|n| !n.is_zero());
        let divisor = entries().fold(UBig::ZERO, |divisor, n| n.unsigned_abs().gcd(divisor));
        !map.determinant().is_zero() && divisor.is_one() && entries().next() > Some(&IBig::ZERO)
    };
    let what = "a map with sv != tu and gcd 1, whose first entry that is not 0 is positive";
    such_that(|json: &Json| entries(json).map(Map), what, is_reduced)(json)
}

/// The fields of a number.
pub fn number(f: &mut Fields) -> Result<Surd> {
    f.get("degree", int(3..=3))?;
    let map = f.get("map", map)?;
    let parse = |text: &str| {
        let (a, b) = text.split_once('/').unwrap_or((text, "1"));
        let a = UBig::try_from(integer(a, 100)?).ok()?;
        let b = UBig::try_from(integer(b, 100)?).ok()?;
        let surd = Surd::new(a.clone(), b.clone(), map.clone())?;
        (b.is_one() != text.contains('/') && surd.radicand == (a, b)).then_some(surd)
    };
    let what = "\"N\" or \"N/M\" in lowest terms, of at most 100 digits and not a cube";
    f.get("radicand", spelt(what, parse))
}

/// A big of at most so many digits.
pub fn short_big(digits: usize) -> impl Reader<IBig> {
    move |json: &Json| match json.text() {
        Some(text) if text.trim_start_matches('-').len() <= digits => big(..)(json),
        _ => Err(expected(format!("a big of at most {digits} digits"), json)),
    }
}
