//! The types of value in the specification, each with its one spelling (FORM-4).

use super::digest::Digest;
use super::fields::{Reader, array, expected, object, such_that};
use super::json::Json;
use crate::arith::decimal::Decimal;
use crate::arith::surd::{Map, Surd};
use crate::arith::{IBig, UBig};
use crate::fault::Result;
use dashu_int::ops::{Gcd, UnsignedAbs};
use std::fmt::Debug;
use std::ops::RangeBounds;

/// An int within bounds.
pub fn int<T>(bounds: impl RangeBounds<T> + Debug) -> impl Reader<T>
where
    T: TryFrom<i64> + PartialOrd,
{
    move |json: &Json| {
        let value = json.int().and_then(|n| T::try_from(n).ok());
        value
            .filter(|n| bounds.contains(n))
            .ok_or_else(|| expected(within("an int", &bounds), json))
    }
}

fn within(what: &str, bounds: &impl Debug) -> String {
    match format!("{bounds:?}").replace("..=", " to ").replace("..", " up") {
        bounds if bounds == " up" => what.into(),
        bounds => format!("{what} from {bounds}"),
    }
}

/// `true` or `false`.
pub fn boolean(json: &Json) -> Result<bool> {
    json.boolean().ok_or_else(|| expected("a boolean", json))
}

/// A string that `parse` accepts.
fn spelt<T>(
    json: &Json,
    what: impl Fn() -> String,
    parse: impl Fn(&str) -> Option<T>,
) -> Result<T> {
    json.text().and_then(parse).ok_or_else(|| expected(what(), json))
}

/// One of some words, each of which stands for a value.
pub fn word<T: Copy, const N: usize>(words: [(&'static str, T); N]) -> impl Reader<T> {
    move |json: &Json| {
        let what = || format!("one of {:?}", words.map(|(word, _)| word));
        spelt(json, what, |text| words.iter().find(|(word, _)| *word == text).map(|w| w.1))
    }
}

/// An integer of limited length, spelt `0` or `-?[1-9][0-9]*`.
fn integer(text: &str, digits: usize) -> Option<IBig> {
    let size = text.strip_prefix('-').unwrap_or(text);
    let plain = size.len() <= digits && size.bytes().all(|c| c.is_ascii_digit());
    let starts_well = text == "0" || matches!(size.as_bytes(), [b'1'..=b'9', ..]);
    if plain && starts_well { text.parse().ok() } else { None }
}

/// A big within bounds.
pub fn big<T>(bounds: impl RangeBounds<T> + Debug) -> impl Reader<T>
where
    T: TryFrom<IBig> + PartialOrd,
{
    move |json: &Json| {
        let parse =
            |text: &str| T::try_from(integer(text, 1000)?).ok().filter(|n| bounds.contains(n));
        spelt(json, || within("a big (an integer in a string)", &bounds), parse)
    }
}

/// Any decimal.
pub fn decimal(json: &Json) -> Result<Decimal> {
    spelt(json, || "a positive decimal in a string, in its one spelling".into(), Decimal::parse)
}

/// The least and the largest decimal, for a bound that is open on one side.
pub const TINY: &str = "1e-100000";
/// See [`TINY`].
pub const HUGE: &str = "9.999999999999999999999999999999999999999e100000";

/// A decimal from `low` to `high`.
pub fn decimal_in(low: &'static str, high: &'static str) -> impl Reader<Decimal> {
    move |json: &Json| match (decimal(json)?, Decimal::parse(low), Decimal::parse(high)) {
        (value, Some(low), Some(high)) if low <= value && value <= high => Ok(value),
        _ if high == HUGE => Err(expected(format!("a decimal from {low} up"), json)),
        _ => Err(expected(format!("a decimal from {low} to {high}"), json)),
    }
}

/// A digest.
pub fn digest(json: &Json) -> Result<Digest> {
    spelt(json, || "64 lower-case hexadecimal digits".into(), Digest::parse)
}

/// A map.
pub fn map(json: &Json) -> Result<Map> {
    let entry =
        |json: &Json| spelt(json, || "a big of at most 300 digits".into(), |t| integer(t, 300));
    let is_reduced = |map: &Map| {
        let entries = || map.0.iter().filter(|n| !n.is_zero());
        let divisor = entries().fold(UBig::ZERO, |divisor, n| n.unsigned_abs().gcd(divisor));
        !map.determinant().is_zero() && divisor.is_one() && entries().next() > Some(&IBig::ZERO)
    };
    let what = "a map with sv != tu and gcd 1, whose first entry that is not 0 is positive";
    such_that(|json: &Json| array(entry)(json).map(Map), what, is_reduced)(json)
}

/// A number.
pub fn number(json: &Json) -> Result<Surd> {
    object(|f| {
        f.get("degree", int(3..=3))?;
        let map = f.get("map", map)?;
        let parse = |text: &str| {
            let (a, b) = text.split_once('/').unwrap_or((text, "1"));
            let part = |text| UBig::try_from(integer(text, 100)?).ok();
            let (a, b) = (part(a)?, part(b)?);
            let surd = Surd::new(a.clone(), b.clone(), map.clone())?;
            (b.is_one() != text.contains('/') && *surd.radicand() == (a, b)).then_some(surd)
        };
        let what =
            || "\"N\" or \"N/M\" in lowest terms, of at most 100 digits and not a cube".into();
        f.get("radicand", |json: &Json| spelt(json, what, parse))
    })(json)
}
