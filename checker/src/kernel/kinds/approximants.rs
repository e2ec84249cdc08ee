//! The rates Q and E of the hypergeometric approximations to ∛(a/b).

use crate::kernel::{Real, UBig};

/// The exponent d, held as 2d.
#[derive(Clone, Copy, PartialEq)]
pub struct D(u64);

impl D {
    pub const THREE_HALVES: D = D(3);
    /// Each d with its spelling, in the order of v_3(a − b) = 0, 1, and 2 or more.
    pub const ALL: [(&str, D); 3] = [("0", D(0)), ("1", D(2)), ("3/2", D::THREE_HALVES)];

    pub fn word(self) -> &'static str {
        D::ALL.iter().find(|(_, d)| *d == self).map_or("", |(word, _)| word)
    }

    /// 3^d.
    pub fn power(self) -> Real {
        Real::int(3).powi(self.0).sqrt()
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
        let (_, d) = D::ALL[usize::from(&gap % 3u8 == 0) + usize::from(&gap % 9u8 == 0)];
        let square = Real::int(a * b).sqrt() * 2 + Real::int(a + b);
        let factor = exp_rate / d.power();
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
