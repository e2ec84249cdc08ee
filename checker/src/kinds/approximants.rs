//! The rates Q and E of the hypergeometric approximations to ∛(a/b).

use crate::arith::decimal::Decimal;
use crate::arith::{Real, UBig};
use crate::fault::Result;
use crate::format::fields::Fields;
use crate::format::values::decimal_in;

/// Reads the field `rate`.
pub fn read_rate(f: &mut Fields) -> Result<Decimal> {
    f.get("rate", decimal_in("0.9", "2"))
}

/// The exponent d.
#[derive(Clone, Copy, PartialEq)]
pub enum D {
    Zero,
    One,
    ThreeHalves,
}

impl D {
    pub const WORDS: [(&'static str, D); 3] =
        [("0", D::Zero), ("1", D::One), ("3/2", D::ThreeHalves)];

    pub fn word(self) -> &'static str {
        D::WORDS.iter().find(|(_, d)| *d == self).map_or("", |(word, _)| word)
    }

    /// 3^d.
    pub fn power(self) -> Real {
        match self {
            D::Zero => Real::int(1),
            D::One => Real::int(3),
            D::ThreeHalves => Real::int(27).sqrt(),
        }
    }
}

/// What follows from integers a > b > 0 and a rate ρ.
pub struct Approximants {
    pub d: D,
    /// Q = e^ρ·3^(−d)·(√a+√b)².
    pub q: Real,
    /// E = e^(−ρ)·3^d·(√a+√b)²/(a−b)².
    pub e: Real,
    /// (a−b)/b, which is l0/k1.
    pub excess: Real,
}

impl Approximants {
    /// Takes e^ρ. Requires a > b.
    pub fn new(a: &UBig, b: &UBig, exp_rate: &Real) -> Approximants {
        let gap = a - b;
        let d = match &gap % 9u8 {
            0 => D::ThreeHalves,
            3 | 6 => D::One,
            _ => D::Zero,
        };
        let (square, factor) =
            (Real::int(a * b).sqrt() * 2 + Real::int(a + b), exp_rate / d.power());
        let e = &square / &factor / Real::int(gap.sqr());
        Approximants { d, q: factor * square, e, excess: Real::ratio(gap, b.clone()) }
    }

    /// κ0 = ln Q/ln E.
    pub fn kappa(&self) -> Real {
        self.q.ln() / self.e.ln()
    }

    /// max(1/(1−λ), Q/(1−λ/E)).
    pub fn loss(&self, lambda: &Real) -> Real {
        let one = Real::int(1);
        (&one / (&one - lambda)).max(&(&self.q / (&one - lambda / &self.e)))
    }
}
