//! Forms and polynomials modulo a small number.

use crate::kernel::IBig;

/// The coefficients of a form or of a polynomial, modulo at most 10,000.
pub struct Residues {
    coefficients: Vec<u32>,
    modulus: u32,
}

impl Residues {
    pub fn new(coefficients: &[IBig], modulus: u32) -> Residues {
        Residues {
            coefficients: coefficients.iter().map(|a| residue(a, modulus)).collect(),
            modulus,
        }
    }

    /// F(x,y) as a polynomial in x.
    pub fn row(&self, y: u32) -> Residues {
        let q = self.modulus;
        let powers = std::iter::successors(Some(1), |power| Some(power * y % q));
        let coefficients = self.coefficients.iter().zip(powers).map(|(a, power)| a * power % q);
        Residues { coefficients: coefficients.collect(), modulus: q }
    }

    /// A root of F(x,1), if there is one.
    pub fn root(&self) -> Option<u32> {
        (0..self.modulus).find(|&x| self.value(x) == 0)
    }

    /// The value at x of the polynomial with these coefficients, which for a form is F(x,1).
    pub fn value(&self, x: u32) -> u32 {
        self.coefficients.iter().fold(0, |sum, a| (sum * x + a) % self.modulus)
    }
}

/// From 0 to the modulus less 1.
pub fn residue(n: &IBig, modulus: u32) -> u32 {
    let signed: i64 = n % i64::from(modulus);
    // The remainder is below the modulus.
    u32::try_from(signed.rem_euclid(modulus.into())).unwrap_or(0)
}
