//! The band |f(x) − x/φ| ≤ β(x), where β(x) is c·√x or c·x.

use crate::kernel::{Class, Decimal, Fields, Result, W, decimal_in, word};
use dashu_int::ops::SquareRoot;
use std::fmt;

pub struct Band {
    pub class: Class,
    pub linear: bool,
    pub constant: Decimal,
}

impl Band {
    /// Reads `modulus`, `residue`, `shape` and `constant`.
    pub fn read(f: &mut Fields) -> Result<Band> {
        Ok(Band {
            class: Class::read(f)?,
            linear: f.get("shape", word([("sqrt", false), ("linear", true)]))?,
            constant: f.get("constant", decimal_in("1e-30", "1000"))?,
        })
    }

    /// value − W·x/φ, which is an integer.
    pub fn error(&self, value: i128, x: u64) -> i128 {
        value - i128::from(W) / self.class.phi() * i128::from(x)
    }

    /// ⌊W·β(x)⌋. An integer is at most W·β(x) exactly when it is at most this.
    pub fn radius(&self, x: u64) -> Option<i128> {
        let (top, bottom) = self.constant.fraction();
        let scaled = if self.linear { top * W * x } else { ((top * W).sqr() * x).sqrt() };
        (scaled / bottom).try_into().ok()
    }
}

impl fmt::Display for Band {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}*{}", self.constant, if self.linear { "x" } else { "sqrt(x)" })
    }
}
