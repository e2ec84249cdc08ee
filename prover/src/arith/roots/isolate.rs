//! Parts the real roots of a squarefree polynomial, by Sturm's theorem and bisection.

use crate::arith::polynomial::Polynomial;
use rug::{Integer, Rational};

/// The interval (index, index + 1]/2^bits. It is wider than 1 if `bits` is negative.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub index: Integer,
    pub bits: isize,
}

impl Cell {
    pub fn width(&self) -> Rational {
        Rational::from(1) >> self.bits
    }

    pub fn low(&self) -> Rational {
        Rational::from(&self.index) >> self.bits
    }

    pub fn high(&self) -> Rational {
        self.low() + self.width()
    }

    pub fn halves(&self) -> [Self; 2] {
        [0, 1].map(|half| Self { index: self.index.clone() * 2 + half, bits: self.bits + 1 })
    }
}

/// P, P′, and then each remainder negated.
pub struct Sturm(Vec<Polynomial>);

impl Sturm {
    pub fn new(polynomial: Polynomial) -> Self {
        let mut next = polynomial.derivative();
        let mut chain = vec![polynomial];
        while !next.is_zero() {
            let after = chain[chain.len() - 1].divide(&next).1.negated();
            chain.push(std::mem::replace(&mut next, after));
        }
        Self(chain)
    }

    pub fn polynomial(&self) -> &Polynomial {
        &self.0[0]
    }

    fn sign_changes(&self, x: &Rational) -> usize {
        let signs = self.0.iter().map(|polynomial| polynomial.sign_at(x));
        let signs: Vec<_> = signs.filter(|sign| sign.is_ne()).collect();
        signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
    }

    /// The number of real roots, from the signs at ±∞.
    pub fn count_all(&self) -> usize {
        let share = |pair: &[Polynomial]| match (pair[0].degree() - pair[1].degree()) % 2 {
            0 => 0,
            _ if pair[0].leading().cmp0() == pair[1].leading().cmp0() => 1,
            _ => -1,
        };
        self.0.windows(2).map(share).sum::<isize>() as usize
    }

    /// The number of roots in the cell.
    pub fn count(&self, cell: &Cell) -> usize {
        self.sign_changes(&cell.low()) - self.sign_changes(&cell.high())
    }

    /// For each root from left to right, the widest cell of width at most 1 that holds no other.
    pub fn cells(&self) -> Vec<Cell> {
        // By Cauchy's bound, each root is less in size than 1 + the largest coefficient.
        let sizes = self.polynomial().coefficients().iter().map(Integer::significant_bits);
        let bits = -(sizes.max().unwrap_or(0) as isize);
        let mut open = [0, -1].map(|index| Cell { index: index.into(), bits }).to_vec();
        let mut found = Vec::new();
        while let Some(cell) = open.pop() {
            match self.count(&cell) {
                0 => (),
                1 if cell.bits >= 0 => found.push(cell),
                _ => open.extend(cell.halves().into_iter().rev()),
            }
        }
        found
    }
}
