//! The rates Q and E of the hypergeometric approximations to ∛(a/b).

use crate::kernel::{Real, UBig};

/// The exponent d.
#[derive(Clone, Copy, PartialEq)]
pub enum D {
    Zero,
    One,
    ThreeHalves,
}

impl D {
    pub const ALL: [D; 3] = [D::Zero, D::One, D::ThreeHalves];

    /// The d of a pair with this a − b.
    fn of_gap(gap: &UBig) -> D {
        match gap % 9u8 {
            0 => D::ThreeHalves,
            3 | 6 => D::One,
            _ => D::Zero,
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            D::Zero => "0",
            D::One => "1",
            D::ThreeHalves => "3/2",
        }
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
        let d = D::of_gap(&gap);
        // (√a+√b)².
        let square = Real::int(a * b).sqrt() * 2 + Real::int(a + b);
        let factor = exp_rate / d.power();
        let e = &square / &factor / Real::int(gap.sqr());
        let q = factor * square;
        Approximants { d, q, e, excess: Real::ratio(gap, b.clone()) }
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
