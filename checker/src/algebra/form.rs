//! Binary forms with integer coefficients, and changes of their variables.

use crate::kernel::{IBig, UBig};
use dashu_int::ops::{BitTest, DivRem, Gcd, SquareRootRem};

/// (x, y).
pub type Point = [IBig; 2];

/// [a_0, …, a_n] for a_0·xⁿ + a_1·x^(n−1)·y + … + a_n·yⁿ. There is at least one coefficient.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Form(pub Vec<IBig>);

/// [[p, q], [r, s]], which takes (x,y) to (px + qy, rx + sy).
#[derive(Clone, Debug)]
pub struct Change(pub [[IBig; 2]; 2]);

impl Change {
    pub fn apply(&self, [x, y]: &Point) -> Point {
        self.0.each_ref().map(|[left, right]| left * x + right * y)
    }

    pub fn determinant(&self) -> IBig {
        let [[p, q], [r, s]] = &self.0;
        p * s - q * r
    }

    /// The bits of the largest entry.
    pub fn bits(&self) -> usize {
        bits(self.0.as_flattened())
    }
}

impl Form {
    /// The form 1, of degree 0.
    pub fn one() -> Form {
        Form(vec![IBig::ONE])
    }

    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    /// The bits of the largest coefficient.
    pub fn bits(&self) -> usize {
        bits(&self.0)
    }

    /// F(x,y), by Horner's rule in x.
    pub fn value(&self, [x, y]: &Point) -> IBig {
        let mut sum = self.0[0].clone();
        let mut power = IBig::ONE;
        for coefficient in &self.0[1..] {
            power *= y;
            sum = sum * x + coefficient * &power;
        }
        sum
    }

    /// F(−x,−y), given F(x,y).
    pub fn at_negative(&self, value: &IBig) -> IBig {
        if self.degree().is_multiple_of(2) { value.clone() } else { -value }
    }

    /// The gcd of the coefficients, with the sign of the first that is not 0.
    pub fn content(&self) -> IBig {
        let first = self.0.iter().find(|coefficient| !coefficient.is_zero());
        first.map_or(IBig::ZERO, |first| first.signum() * content(&self.0))
    }

    pub fn negated(&self) -> Form {
        Form(self.0.iter().map(|coefficient| -coefficient).collect())
    }

    /// The divisor must divide each coefficient, and not be 0.
    pub fn divided(&self, divisor: &IBig) -> Form {
        Form(self.0.iter().map(|coefficient| coefficient / divisor).collect())
    }

    pub fn times(&self, other: &Form) -> Form {
        let mut product = vec![IBig::ZERO; self.0.len() + other.degree()];
        for (i, left) in self.0.iter().enumerate() {
            for (j, right) in other.0.iter().enumerate() {
                product[i + j] += left * right;
            }
        }
        Form(product)
    }

    pub fn power(&self, exponent: usize) -> Form {
        (0..exponent).fold(Form::one(), |power, _| power.times(self))
    }

    /// F∘C, by Horner's rule with the two linear forms of C for x and y.
    pub fn changed(&self, change: &Change) -> Form {
        let [x, y] = change.0.each_ref().map(|row| Form(row.to_vec()));
        let mut sum = Form(vec![self.0[0].clone()]);
        let mut power = Form::one();
        for coefficient in &self.0[1..] {
            power = power.times(&y);
            sum = sum.times(&x);
            for (entry, term) in sum.0.iter_mut().zip(&power.0) {
                *entry += coefficient * term;
            }
        }
        sum
    }
}

/// The gcd of some integers. It is 0 if they all are.
pub fn content(numbers: &[IBig]) -> UBig {
    let others = numbers.iter().filter(|n| !n.is_zero());
    others.fold(UBig::ZERO, |divisor, n| divisor.gcd(n))
}

/// The bits of the largest of some integers.
pub fn bits(numbers: &[IBig]) -> usize {
    numbers.iter().map(BitTest::bit_len).max().unwrap_or(0)
}

/// n over a divisor that is not 0, if that is whole.
pub fn quotient(n: &IBig, divisor: &IBig) -> Option<IBig> {
    let (quotient, rest) = n.div_rem(divisor);
    rest.is_zero().then_some(quotient)
}

/// The r ≥ 0 with r² = n, if there is one.
pub fn square_root(n: &IBig) -> Option<IBig> {
    let (root, rest) = UBig::try_from(n.clone()).ok()?.sqrt_rem();
    rest.is_zero().then(|| root.into())
}
