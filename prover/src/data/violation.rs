//! One point at which θ or ψ is outside a bound: a counterexample.

use super::Claim;
use super::envelope::Shape;
use super::profile::{Profile, Profiled, key};
use crate::arith::decimal::Decimal;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Violation {
    pub modulus: u64,
    pub residue: u64,
    pub function: Function,
    pub x: u64,
    pub side: Side,
    pub sign: Sign,
    pub shape: Shape,
    pub constant: Decimal,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Function {
    Theta,
    Psi,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    At,
    Before,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Sign {
    Above,
    Below,
}

impl Function {
    pub fn name(self) -> &'static str {
        if self == Self::Theta { "theta" } else { "psi" }
    }
}

impl Claim for Violation {
    fn label(&self) -> String {
        format!(
            "{}_{}-{}-{}-{}",
            self.modulus,
            self.residue,
            self.shape.name(),
            self.function.name(),
            self.x
        )
    }
}

impl Profiled for Violation {
    fn profile(&self) -> Profile {
        Profile {
            topic: key![self.shape as u8, self.modulus, self.residue],
            case: key![self.x, self.function as u8],
            nanoseconds: self.x as f64,
            ..Profile::default()
        }
    }
}

impl std::fmt::Display for Violation {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let function = format!("{}(x;{},{})", self.function.name(), self.modulus, self.residue);
        let line = if self.modulus == 1 { "x" } else { "x/2" };
        let error = if self.sign == Sign::Above {
            format!("{function} - {line}")
        } else {
            format!("{line} - {function}")
        };
        let place = if self.side == Side::At { "at" } else { "just below" };
        write!(f, "{error} > {}*{} {place} x = {}", self.constant, self.shape.of_x(), self.x)
    }
}
