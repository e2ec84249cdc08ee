//! The value types of the format, and how each is spelled in JSON.

use crate::arith::decimal::Decimal;
use crate::arith::form::{Change, Form};
use crate::arith::interval::Interval;
use crate::arith::surd::{Mobius, Radicand, Surd};
use rug::Integer;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use sha2::{Digest as _, Sha256};
use std::fmt;
use std::str::FromStr;

/// An integer that can pass 2^53, and is therefore written as a string.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Big(pub Integer);

impl Big {
    pub fn of(value: impl Into<Integer>) -> Self {
        Self(value.into())
    }
}

impl fmt::Display for Big {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        // A word is printed with no allocation.
        match self.0.to_i64() {
            Some(word) => word.fmt(f),
            None => self.0.fmt(f),
        }
    }
}

impl FromStr for Big {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.trim_start_matches('-').len() {
            ..=1000 => text.parse().map(Self).map_err(|_| format!("{text:?} is not an integer")),
            _ => Err("an integer has more than 1,000 digits".into()),
        }
    }
}

/// A SHA-256 value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digest(String);

impl Digest {
    pub fn of(bytes: &[u8]) -> Self {
        Self(format!("{:x}", Sha256::digest(bytes)))
    }

    /// The first eight digits.
    pub fn short(&self) -> &str {
        &self.0[..8]
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Digest {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.len() == 64 && text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f'))
        {
            true => Ok(Self(text.into())),
            false => Err(format!("{text:?} is not a digest")),
        }
    }
}

macro_rules! spelled_as_string {
    ($($name:ty),*) => {$(
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }
        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(D::Error::custom)
            }
        }
    )*};
}
spelled_as_string!(Big, Decimal, Digest, Radicand);

/// Two decimals between which a quantity lies.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Range {
    pub low: Decimal,
    pub high: Decimal,
}

impl Range {
    /// The narrowest range with so many significant digits around a positive `value`.
    pub fn around(value: &Interval, significant: i32) -> Option<Self> {
        Some(Self {
            low: Decimal::below(value, significant)?,
            high: Decimal::above(value, significant)?,
        })
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "[{}, {}]", self.low, self.high)
    }
}

impl Serialize for Mobius {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.entries().clone().map(Big).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Mobius {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(<[Big; 4]>::deserialize(deserializer)?.map(|entry| entry.0))
            .map_err(D::Error::custom)
    }
}

impl Serialize for Form {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.coefficients().iter().map(Big::of))
    }
}

impl<'de> Deserialize<'de> for Form {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let coefficients = Vec::<Big>::deserialize(deserializer)?;
        match coefficients.len() {
            2..=33 if coefficients.iter().any(|c| c.0 != 0) => {
                Ok(Self::new(coefficients.into_iter().map(|c| c.0)))
            }
            _ => Err(D::Error::custom("a form has 2 to 33 coefficients, which are not all 0")),
        }
    }
}

impl Serialize for Change {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.clone().map(|row| row.map(Big)).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Change {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(<[[Big; 2]; 2]>::deserialize(deserializer)?.map(|row| row.map(|entry| entry.0))))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct SurdFields {
    radicand: Radicand,
    degree: u32,
    map: Mobius,
}

impl Serialize for Surd {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { radicand, map } = self.clone();
        SurdFields { radicand, degree: 3, map }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Surd {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match SurdFields::deserialize(deserializer)? {
            SurdFields { radicand, degree: 3, map } => Ok(Self { radicand, map }),
            _ => Err(D::Error::custom("only roots of degree 3 are supported")),
        }
    }
}
