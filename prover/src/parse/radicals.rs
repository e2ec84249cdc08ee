//! Exact arithmetic on sums of real roots of rationals, such as 1 + 2·∛2 − √3.
//!
//! Such roots are linearly independent over the rationals unless two have a rational ratio
//! (Besicovitch, Mordell, Siegel). So collecting like terms decides equality, with no factoring.

use super::{MAX_DEGREE, check_size};
use crate::arith::integers::gcd;
use rug::ops::Pow;
use rug::{Integer, Rational};

/// The size of a number under or before a root sign: about 10,000 digits.
const MAX_BITS: u32 = 1 << 15;

/// The positive real root radicand^(1/index), of which no lower power is rational.
#[derive(Clone, Debug, PartialEq)]
pub struct Root {
    pub radicand: Rational,
    pub index: u32,
}

fn too_high() -> String {
    format!("has an algebraic number of degree above the limit of {MAX_DEGREE}")
}

pub fn exact_root(value: &Rational, index: u32) -> Option<Rational> {
    let [above, below] =
        [value.numer(), value.denom()].map(|n| n.clone().root_rem(Integer::new(), index));
    (above.1 == 0 && below.1 == 0).then(|| Rational::from((above.0, below.0)))
}

impl Root {
    fn one() -> Self {
        Self { radicand: 1.into(), index: 1 }
    }

    fn lowest(mut radicand: Rational, mut index: u32) -> Self {
        let factors = 2..=index;
        for factor in factors {
            while index.is_multiple_of(factor)
                && let Some(root) = exact_root(&radicand, factor)
            {
                (radicand, index) = (root, index / factor);
            }
        }
        Self { radicand, index }
    }

    fn times(&self, other: &Self) -> Self {
        let index = self.index * other.index / gcd(self.index.into(), other.index.into()) as u32;
        let raised = |root: &Self| root.radicand.clone().pow(index / root.index);
        Self::lowest(raised(self) * raised(other), index)
    }

    /// self/other, if it is rational.
    fn ratio(&self, other: &Self) -> Option<Rational> {
        let alike = self.index == other.index;
        alike.then(|| exact_root(&(self.radicand.clone() / &other.radicand), self.index))?
    }
}

/// Terms with a coefficient that is not 0, whose roots have no rational ratio.
#[derive(Clone, Debug, Default)]
pub struct Radicals(Vec<(Rational, Root)>);

impl Radicals {
    pub fn rational(value: Rational) -> Self {
        Self(if value == 0 { Vec::new() } else { vec![(value, Root::one())] })
    }

    pub fn to_rational(&self) -> Option<Rational> {
        self.roots().all(|root| root.index == 1).then(|| self.coefficient(&Root::one()))
    }

    pub fn roots(&self) -> impl Iterator<Item = &Root> {
        self.0.iter().map(|(_, root)| root)
    }

    /// The coefficient of the term that is a rational multiple of `root`.
    pub fn coefficient(&self, root: &Root) -> Rational {
        let multiple = |(c, own): &(Rational, Root)| Some(own.ratio(root)? * c);
        self.0.iter().find_map(multiple).unwrap_or_default()
    }

    fn add_term(&mut self, mut coefficient: Rational, mut root: Root) -> Result<(), String> {
        if root.index == 1 {
            coefficient *= std::mem::replace(&mut root, Root::one()).radicand;
        }
        let like = self.0.iter_mut().find_map(|(c, own)| Some((c, root.ratio(own)?)));
        match like {
            Some((c, ratio)) => *c += coefficient * ratio,
            None => self.0.push((coefficient, root)),
        }
        self.0.retain(|(c, _)| *c != 0);
        // The field of a sum holds each of its terms, so its degree is at least their number.
        if self.0.len() > MAX_DEGREE || self.roots().any(|root| root.index as usize > MAX_DEGREE) {
            return Err(too_high());
        }
        self.check_sizes()
    }

    fn check_sizes(&self) -> Result<(), String> {
        if let Some(value) = self.to_rational() {
            return check_size(&value);
        }
        let mut numbers = self.0.iter().flat_map(|(c, root)| [c, &root.radicand]);
        match numbers.any(|value| super::height_bits(value) > MAX_BITS) {
            true => Err("has roots with numbers of more than about 10,000 digits".into()),
            false => Ok(()),
        }
    }

    pub fn plus(mut self, other: Self) -> Result<Self, String> {
        other.0.into_iter().try_for_each(|(c, root)| self.add_term(c, root))?;
        Ok(self)
    }

    pub fn scaled(self, factor: &Rational) -> Self {
        let terms = self.0.into_iter().map(|(c, root)| (c * factor, root));
        Self(terms.filter(|(c, _)| *c != 0).collect())
    }

    pub fn times(&self, other: &Self) -> Result<Self, String> {
        let mut product = Self::default();
        for (a, left) in &self.0 {
            for (b, right) in &other.0 {
                product.add_term(a.clone() * b, left.times(right))?;
            }
        }
        Ok(product)
    }

    pub fn reciprocal(&self) -> Result<Self, String> {
        match &self.0[..] {
            [] => Err("divides by zero".into()),
            [(c, Root { radicand, index })] => {
                let root = Root { radicand: radicand.clone().recip(), index: *index };
                Ok(Self(vec![(c.clone().recip(), root)]))
            }
            _ => {
                // From c_0 + c_1·x + c_2·x² + … = 0 follows 1/x = −(c_1 + c_2·x + …)/c_0.
                let polynomial = self.minimal_polynomial()?;
                let horner =
                    |sum: Self, c: &Rational| sum.times(self)?.plus(Self::rational(c.clone()));
                let sum = polynomial[1..].iter().rev().try_fold(Self::default(), horner)?;
                Ok(sum.scaled(&-polynomial[0].clone().recip()))
            }
        }
    }

    /// The real root, which is negative for a negative number and an odd index.
    pub fn root(&self, index: &Integer) -> Result<Self, String> {
        let (c, inner) = match &self.0[..] {
            [] => return Ok(Self::default()),
            [term] => term,
            _ => {
                return Err(
                    "is a nested radical. `surdcert fraction` takes its polynomial, such as 'x^4 - 4x^2 + 2' for sqrt(2 + sqrt(2))".into(),
                );
            }
        };
        if *c < 0 && index.is_even() {
            return Err("has an even root of a negative number, which is not real".into());
        }
        let index = index.to_u32().filter(|&n| n as usize <= MAX_DEGREE).ok_or_else(too_high)?;
        let radicand = c.clone().abs().pow(inner.index) * &inner.radicand;
        let mut root = Self::default();
        root.add_term(c.clone().signum(), Root::lowest(radicand, index * inner.index))?;
        Ok(root)
    }

    /// The monic polynomial of least degree with this root, in ascending powers.
    pub fn minimal_polynomial(&self) -> Result<Vec<Rational>, String> {
        // Gaussian elimination on the powers. Each row is a polynomial with its value here, and no
        // later row has a term in the root that leads it.
        let mut rows: Vec<(Vec<Rational>, Self)> = Vec::new();
        let mut power = Self::rational(1.into());
        for degree in 0..=MAX_DEGREE {
            let mut polynomial = vec![Rational::new(); degree];
            polynomial.push(1.into());
            let mut value = power.clone();
            for (row, row_value) in &rows {
                let (pivot, root) = &row_value.0[0];
                let factor = -value.coefficient(root) / pivot;
                polynomial.iter_mut().zip(row).for_each(|(c, other)| *c += factor.clone() * other);
                value = value.plus(row_value.clone().scaled(&factor))?;
            }
            if value.0.is_empty() {
                return Ok(polynomial);
            }
            rows.push((polynomial, value));
            power = power.times(self)?;
        }
        Err(too_high())
    }

    /// Two rationals around the number, from its roots to so many binary places.
    pub fn enclosure(&self, bits: u32) -> (Rational, Rational) {
        let (mut centre, mut radius) = (Rational::new(), Rational::new());
        for (c, Root { radicand, index }) in &self.0 {
            let scaled = (radicand.clone() << (bits * index)).floor().into_numer_denom().0;
            centre += c.clone() * scaled.root(*index);
            radius += c.clone().abs();
        }
        ((centre.clone() - &radius) >> bits, (centre + radius) >> bits)
    }
}
