//! Polynomials modulo a number p below 2^63.

use crate::kernel::IBig;

/// The coefficients, from the lowest power up. The last is not 0, so 0 has none.
#[derive(Clone)]
pub struct Modular {
    coefficients: Vec<u128>,
    p: u128,
}

impl Modular {
    /// Takes the coefficients from the highest power down.
    pub fn new(coefficients: &[IBig], p: u64) -> Modular {
        let p = i128::from(p);
        let residue = |c: &IBig| (c % p).rem_euclid(p).cast_unsigned();
        Modular::trimmed(coefficients.iter().rev().map(residue).collect(), p.cast_unsigned())
    }

    fn trimmed(mut coefficients: Vec<u128>, p: u128) -> Modular {
        while coefficients.pop_if(|last| *last == 0).is_some() {}
        Modular { coefficients, p }
    }

    /// The quotient by X − root, and whether nothing remains. Horner's rule gives both.
    pub fn over_root(&self, root: u64) -> (Modular, bool) {
        let mut quotient = self.coefficients.clone();
        let mut carry = 0;
        for entry in quotient.iter_mut().rev() {
            let next = (carry * u128::from(root) + *entry) % self.p;
            *entry = carry;
            carry = next;
        }
        (Modular::trimmed(quotient, self.p), carry == 0)
    }

    fn times(&self, other: &Modular) -> Modular {
        let mut product = vec![0; self.coefficients.len() + other.coefficients.len()];
        for (i, left) in self.coefficients.iter().enumerate() {
            for (j, right) in other.coefficients.iter().enumerate() {
                product[i + j] = (product[i + j] + left * right) % self.p;
            }
        }
        Modular::trimmed(product, self.p)
    }

    /// The remainder by a divisor whose last coefficient is 1.
    fn modulo(mut self, monic: &Modular) -> Modular {
        let degree = monic.coefficients.len() - 1;
        while self.coefficients.len() > degree {
            let factor = self.p - self.coefficients.pop().unwrap_or(0);
            let shift = self.coefficients.len() - degree;
            for (entry, term) in self.coefficients[shift..].iter_mut().zip(&monic.coefficients) {
                *entry = (*entry + factor * term) % self.p;
            }
        }
        Modular::trimmed(self.coefficients, self.p)
    }

    /// The multiple whose last coefficient is 1, unless this is 0. For a prime p, 1/c = c^(p−2).
    fn monic(&self) -> Option<Modular> {
        let (last, others) = self.coefficients.split_last()?;
        let inverse = power(1, last, self.p - 2, |a, b| a * b % self.p);
        let coefficients = others.iter().map(|c| c * inverse % self.p).chain([1]).collect();
        Some(Modular { coefficients, p: self.p })
    }

    /// For a prime p, whether there is a root: a common factor with X^p − X, by Euclid's algorithm.
    pub fn has_root(&self) -> bool {
        let Some(mut divisor) = self.monic() else { return true };
        let [one, x] = [vec![1], vec![0, 1]].map(|all| Modular::trimmed(all, self.p));
        let mut rest = power(one, &x, self.p, |a, b| a.times(b).modulo(&divisor)).coefficients;
        rest.resize(rest.len().max(2), 0);
        rest[1] = (rest[1] + self.p - 1) % self.p;
        let mut rest = Modular::trimmed(rest, self.p);
        while let Some(next) = rest.monic() {
            rest = divisor.modulo(&next);
            divisor = next;
        }
        divisor.coefficients.len() > 1
    }
}

/// By squaring, from the highest bit of the exponent down.
fn power<T>(one: T, base: &T, exponent: u128, times: impl Fn(&T, &T) -> T) -> T {
    (0..u128::BITS - exponent.leading_zeros()).rev().fold(one, |power, bit| {
        let square = times(&power, &power);
        if (exponent >> bit) & 1 == 1 { times(&square, base) } else { square }
    })
}
