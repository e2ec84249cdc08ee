//! Polynomials modulo a prime of any size: their roots, and their factors by the method of Cantor and Zassenhaus.

use crate::arith::polynomial::Polynomial;
use rug::Integer;
use rug::ops::{Pow, RemRounding};

/// The polynomials modulo this prime. Each result has its coefficients from 0 to p − 1.
pub struct Modulo(pub Integer);

fn variable() -> Polynomial {
    Polynomial::new(vec![0.into(), 1.into()])
}

fn constant(value: impl Into<Integer>) -> Polynomial {
    Polynomial::new(vec![value.into()])
}

impl Modulo {
    pub fn reduced(&self, coefficients: impl IntoIterator<Item = Integer>) -> Polynomial {
        Polynomial::new(coefficients.into_iter().map(|c| c.rem_euc(&self.0)).collect())
    }

    /// For a polynomial that is not 0 mod p.
    pub fn monic(&self, f: &Polynomial) -> Polynomial {
        let f = self.reduced(f.coefficients().iter().cloned());
        let inverse = f.leading().clone().invert(&self.0).expect("the modulus is prime");
        self.reduced(f.coefficients().iter().map(|c| Integer::from(c * &inverse)))
    }

    pub fn product(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        let mut sums = vec![Integer::new(); f.degree() + g.degree() + 1];
        for (i, left) in f.coefficients().iter().enumerate() {
            for (sum, right) in sums[i..].iter_mut().zip(g.coefficients()) {
                *sum += left * right;
            }
        }
        self.reduced(sums)
    }

    fn difference(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        let mut terms = f.coefficients().to_vec();
        terms.resize(f.degree().max(g.degree()) + 1, Integer::new());
        terms.iter_mut().zip(g.coefficients()).for_each(|(term, c)| *term -= c);
        self.reduced(terms)
    }

    /// The quotient and the remainder, for a monic divisor.
    fn divide(&self, f: &Polynomial, divisor: &Polynomial) -> (Polynomial, Polynomial) {
        let (mut rest, mut quotient) = (f.coefficients().to_vec(), Vec::new());
        while rest.len() > divisor.degree() {
            let term = rest.pop().expect("it is longer") % &self.0;
            let shift = rest.len() - divisor.degree();
            for (target, c) in rest[shift..].iter_mut().zip(divisor.coefficients()) {
                *target -= &term * c;
            }
            quotient.push(term);
        }
        (self.reduced(quotient.into_iter().rev()), self.reduced(rest))
    }

    /// The monic gcd, where f is monic.
    fn gcd(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        if g.is_zero() {
            return f.clone();
        }
        let g = self.monic(g);
        self.gcd(&g, &self.divide(f, &g).1)
    }

    /// base^exponent, modulo a monic f.
    fn power(&self, base: &Polynomial, exponent: &Integer, f: &Polynomial) -> Polynomial {
        let times = |g: &Polynomial, h: &Polynomial| self.divide(&self.product(g, h), f).1;
        (0..exponent.significant_bits()).rev().fold(constant(1), |power, bit| {
            let square = times(&power, &power);
            if exponent.get_bit(bit) { times(&square, base) } else { square }
        })
    }

    /// For a monic f.
    pub fn is_squarefree(&self, f: &Polynomial) -> bool {
        self.gcd(f, &self.reduced(f.derivative().coefficients().iter().cloned())).degree() == 0
    }

    /// For a monic squarefree f: each degree of its irreducible factors, with the product of those factors.
    pub fn by_degree(&self, f: &Polynomial) -> Vec<(usize, Polynomial)> {
        let (mut parts, mut rest, mut frobenius) = (Vec::new(), f.clone(), variable());
        for degree in 1.. {
            if rest.degree() < 2 * degree {
                break;
            }
            // X^(p^d) − X is the product of the irreducible polynomials whose degree divides d.
            frobenius = self.power(&frobenius, &self.0, &rest);
            let part = self.gcd(&rest, &self.difference(&frobenius, &variable()));
            if part.degree() > 0 {
                rest = self.divide(&rest, &part).0;
                parts.push((degree, part));
            }
        }
        parts.extend((rest.degree() > 0).then(|| (rest.degree(), rest)));
        parts
    }

    /// The factors of a monic product of distinct irreducible ones of this degree. The prime is large.
    pub fn split(&self, f: &Polynomial, degree: usize) -> Vec<Polynomial> {
        let half = self.0.clone().pow(degree as u32) >> 1;
        let (mut factors, mut open) = (Vec::new(), vec![f.clone()]);
        let mut shift = 0;
        while let Some(f) = open.pop() {
            if f.degree() <= degree {
                factors.extend((f.degree() > 0).then_some(f));
                continue;
            }
            // X − shift is a square modulo about half of the factors.
            shift += 1;
            let character = self.power(&self.difference(&variable(), &constant(shift)), &half, &f);
            let part = self.gcd(&f, &self.difference(&character, &constant(1)));
            open.extend([self.divide(&f, &part).0, part]);
        }
        factors
    }

    /// The roots of a polynomial that is not 0 mod p, ascending, each as often as it divides.
    pub fn roots(&self, f: &Polynomial) -> Vec<Integer> {
        let mut f = self.monic(f);
        let mut candidates: Vec<Integer> = match self.0.to_u32() {
            Some(p @ ..300) => (0..p)
                .map(Integer::from)
                .filter(|t| f.scaled_value(t, 0).is_divisible_u(p))
                .collect(),
            _ => {
                let frobenius = self.power(&variable(), &self.0, &f);
                let linear = self.gcd(&f, &self.difference(&frobenius, &variable()));
                let root = |g: &Polynomial| (-g.coefficients()[0].clone()).rem_euc(&self.0);
                self.split(&linear, 1).iter().map(root).collect()
            }
        };
        candidates.sort();
        let mut roots = Vec::new();
        for root in candidates {
            let factor = self.difference(&variable(), &constant(&root));
            while let (quotient, rest) = self.divide(&f, &factor)
                && rest.is_zero()
            {
                f = quotient;
                roots.push(root.clone());
            }
        }
        roots
    }
}

#[test]
fn roots_are_those_of_trying_each_residue() {
    let mut random = fastrand::Rng::with_seed(4);
    for p in [2, 3, 17, 307, 311, 1009].repeat(20) {
        let modulo = Modulo(p.into());
        let coefficients = (0..random.u32(0..7)).map(|_| random.u32(0..p)).chain([1]);
        let f = modulo.reduced(coefficients.map(Integer::from));
        let values = (0..p).map(Integer::from);
        let naive: Vec<_> = values.filter(|t| f.scaled_value(t, 0).is_divisible_u(p)).collect();
        let roots = modulo.roots(&f);
        let twice: Vec<_> = roots.iter().flat_map(|root| [root.clone(), root.clone()]).collect();
        assert_eq!(modulo.roots(&modulo.product(&f, &f)), twice);
        let mut distinct = roots;
        distinct.dedup();
        assert_eq!(distinct, naive);
    }
}
