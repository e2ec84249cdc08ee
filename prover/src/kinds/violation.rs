//! One point at which θ or ψ is outside a bound: a counterexample.

use super::Claim;
use super::coverage::{W, class_index};
use super::envelope::{Shape, for_each_jump};
use crate::arith::decimal::Decimal;
use crate::arith::integers::totient;
use crate::error::{Error, Result, require};
use crate::folder::{Folder, Saved};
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

/// Certifies, to seven digits, how far `function` is from x/φ at one point.
pub fn prove(
    folder: &mut Folder,
    class: (u64, u64),
    function: Function,
    x: u64,
    side: Side,
    shape: Shape,
) -> Result<Saved<Violation>> {
    class_index(class.0, class.1)?;
    require((2..=10u64.pow(11)).contains(&x), "a counterexample lies from 2 to 10^11")?;
    let line = W * i128::from(x) / i128::from(totient(class.0));
    let (mut low, mut high) = (-line, -line);
    for_each_jump(class, 0, x - u64::from(side == Side::Before), |jump| {
        if jump.is_prime || function == Function::Psi {
            low += jump.log;
            high += jump.log + 1;
        }
    });
    let (sign, error) = if low > 0 { (Sign::Above, low) } else { (Sign::Below, high.min(0)) };
    let constant = Decimal::below(&shape.ratio(error, x), 7);
    folder.save(Violation {
        modulus: class.0,
        residue: class.1,
        function,
        x,
        side,
        sign,
        shape,
        constant: constant.ok_or_else(|| {
            Error::Unprovable(format!("the error at {x} is too small to have a sign"))
        })?,
    })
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

/// The x up to `last` at which ψ(x)/x is largest, unless ψ has no jump so early.
pub fn highest_psi(class: (u64, u64), last: u64) -> Option<u64> {
    let (mut psi, mut highest) = (0, None);
    for_each_jump(class, 0, last, |jump| {
        psi += jump.log;
        highest = highest.max(Some((psi / i128::from(jump.at), jump.at)));
    });
    highest.map(|(_, x)| x)
}
