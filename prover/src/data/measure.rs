//! Irrationality measures: |α − p/q| > c/|q|^(κ+1) for all integers p and q ≠ 0.

use super::growth::{Constants, Statement};
use super::profile::{Profile, Profiled, key, key_of_number, lemmas};
use super::{Claim, fraction};
use crate::arith::decimal::Decimal;
use crate::arith::interval::Interval;
use crate::arith::surd::{Mobius, Surd};
use crate::error::{Result, require};
use crate::format::{Big, Digest};
use rug::Integer;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Measure {
    pub number: Surd,
    pub kappa: Decimal,
    pub c: Decimal,
    pub pair: Pair,
    pub link: Mobius,
    pub growth: Digest,
    pub fraction: Digest,
}

impl Claim for Measure {
    fn label(&self) -> String {
        format!("{}-k{}-c{}", fraction::number_label(&self.number), self.kappa, self.c)
    }

    fn rests_on(&self) -> Vec<&Digest> {
        vec![&self.growth, &self.fraction]
    }
}

impl Profiled for Measure {
    fn profile(&self) -> Profile {
        Profile {
            topic: key_of_number(&self.number),
            case: key![self.kappa.to_rational()],
            assumes: lemmas(7..=10),
            nanoseconds: 4e6,
            unstated: &["pair"],
            ..Profile::default()
        }
    }
}

impl std::fmt::Display for Measure {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "|{} - p/q| > {} / |q|^{}", self.number, self.c, self.kappa.plus_one())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pair {
    pub a: Big,
    pub b: Big,
    pub d: Gain,
}

/// The paper's d: each step takes 3^d out of the approximations.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Gain {
    #[serde(rename = "0")]
    Zero,
    #[serde(rename = "1")]
    One,
    #[serde(rename = "3/2")]
    ThreeHalves,
}

impl Gain {
    /// 3^d.
    #[doc(hidden)]
    pub fn factor(self) -> Interval {
        match self {
            Self::Zero => Interval::of(1),
            Self::One => Interval::of(3),
            Self::ThreeHalves => Interval::of(27).sqrt(),
        }
    }

    #[doc(hidden)]
    pub fn constants(self, growth: &Statement) -> &Constants {
        if self == Self::ThreeHalves { &growth.high_d } else { &growth.low_d }
    }
}

impl std::fmt::Display for Gain {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.pad(["0", "1", "3/2"][*self as usize])
    }
}

/// Each step multiplies q_r by about Q and divides the error by about E.
pub struct Speeds {
    pub q: Interval,
    pub e: Interval,
}

impl Speeds {
    /// κ0 = ln Q / ln E, if E > 1.
    pub fn kappa(&self) -> Option<Interval> {
        self.e.is_above(1).then(|| self.q.ln() / self.e.ln())
    }
}

impl Pair {
    pub fn new(a: Integer, b: Integer) -> Result<Self> {
        require(a > b && b > 0, "a pair has a > b > 0")?;
        let d = match Integer::from(&a - &b).mod_u(9) {
            0 => Gain::ThreeHalves,
            3 | 6 => Gain::One,
            _ => Gain::Zero,
        };
        Ok(Self { a: Big(a), b: Big(b), d })
    }

    #[doc(hidden)]
    pub fn difference(&self) -> Interval {
        Interval::of(&Integer::from(&self.a.0 - &self.b.0))
    }

    #[doc(hidden)]
    pub fn speeds(&self, rate: &Interval) -> Speeds {
        let sum_squared =
            (Interval::of(&self.a.0).sqrt() + Interval::of(&self.b.0).sqrt()).square();
        let loss = rate.exp() / self.d.factor();
        Speeds { q: &sum_squared * &loss, e: sum_squared / self.difference().square() / loss }
    }
}
