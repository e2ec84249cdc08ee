//! Binary forms over the integers, and changes of their variables.

use super::matrix::determinant;
use super::polynomial::Polynomial;
use rug::Integer;
use rug::ops::Pow;

/// a_0·xⁿ + a_1·x^(n−1)·y + … + a_n·yⁿ. There is at least one coefficient.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Form(Vec<Integer>);

/// A pair of integers (x,y).
pub type Pair = [Integer; 2];

/// [[p, q], [r, s]], which takes (x,y) to (px + qy, rx + sy).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change(pub [Pair; 2]);

impl Form {
    /// From a_0, …, a_n. None at all make the constant 0.
    pub fn new<T: Into<Integer>>(coefficients: impl IntoIterator<Item = T>) -> Self {
        let mut coefficients: Vec<Integer> = coefficients.into_iter().map(Into::into).collect();
        if coefficients.is_empty() {
            coefficients.push(Integer::ZERO);
        }
        Self(coefficients)
    }

    /// From a_0 to a_n.
    pub fn coefficients(&self) -> &[Integer] {
        &self.0
    }

    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    pub fn at(&self, x: &Integer, y: &Integer) -> Integer {
        let (mut value, mut power) = (self.0[0].clone(), Integer::from(1));
        for coefficient in &self.0[1..] {
            power *= y;
            value *= x;
            value += coefficient * &power;
        }
        value
    }

    /// a_0, which may be 0.
    pub(crate) fn leading(&self) -> &Integer {
        &self.0[0]
    }

    /// The gcd of the coefficients, with the sign of the first that is not 0.
    pub(crate) fn signed_content(&self) -> Integer {
        let content = self.0.iter().fold(Integer::new(), |gcd, c| gcd.gcd(c));
        match self.0.iter().find(|c| **c != 0) {
            Some(first) if *first < 0 => -content,
            _ => content,
        }
    }

    /// For a divisor of every coefficient.
    pub(crate) fn divided_by(&self, divisor: &Integer) -> Self {
        Self(self.0.iter().map(|c| c.div_exact_ref(divisor).into()).collect())
    }

    /// The form, which is not 0, divided by its signed content.
    pub(crate) fn primitive(&self) -> Self {
        self.divided_by(&self.signed_content())
    }

    /// For a degree of 2 or more. It is ± the resultant of F_x and F_y over n^(n−2), which is found as Bézout's
    /// determinant.
    pub(crate) fn discriminant(&self) -> Integer {
        let n = self.degree();
        let by_x: Vec<Integer> = (0..n).map(|i| (&self.0[i] * (n - i)).into()).collect();
        let by_y: Vec<Integer> = (1..=n).map(|i| (&self.0[i] * i).into()).collect();
        let entry = |i: usize, j: usize| -> Integer {
            let pairs = (0..=i.min(j)).map(|k| (k, i + j + 1 - k)).filter(|&(_, l)| l < n);
            pairs.map(|(k, l)| Integer::from(&by_x[l] * &by_y[k]) - &by_x[k] * &by_y[l]).sum()
        };
        let bezout = (0..n - 1).map(|i| (0..n - 1).map(|j| entry(i, j)).collect()).collect();
        determinant(bezout) / Integer::from(n).pow(n as u32 - 2)
    }

    pub(crate) fn modulo(&self, modulus: u32) -> FormModulo {
        FormModulo { coefficients: self.0.iter().map(|c| c.mod_u(modulus)).collect(), modulus }
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let mut product = vec![Integer::new(); self.0.len() + other.degree()];
        for (i, left) in self.0.iter().enumerate() {
            for (j, right) in other.0.iter().enumerate() {
                product[i + j] += left * right;
            }
        }
        Self(product)
    }

    /// F(px + qy, rx + sy).
    pub(crate) fn after(&self, change: &Change) -> Self {
        let [x, y] = change.0.clone().map(Self::new);
        let (mut value, mut power) = (Self::new([self.leading()]), Self::new([1]));
        for coefficient in &self.0[1..] {
            power = power.times(&y);
            value = value.times(&x);
            for (sum, term) in value.0.iter_mut().zip(&power.0) {
                *sum += coefficient * term;
            }
        }
        value
    }

    /// F(X,1).
    pub(crate) fn polynomial(&self) -> Polynomial {
        Polynomial::new(self.0.iter().rev().cloned().collect())
    }

    /// The bits of the largest coefficient.
    pub(crate) fn bits(&self) -> u32 {
        self.0.iter().map(Integer::significant_bits).max().unwrap_or(0)
    }

    /// Whether every coefficient has at most so many digits.
    pub(crate) fn fits(&self, digits: u32) -> bool {
        self.bits() <= 3 * digits
            || self.0.iter().all(|c| *c.as_abs() < Integer::from(10).pow(digits))
    }
}

/// A form modulo a number below 2^15.
pub(crate) struct FormModulo {
    coefficients: Vec<u32>,
    modulus: u32,
}

impl FormModulo {
    /// At two residues.
    pub fn at(&self, x: u32, y: u32) -> u32 {
        let (mut value, mut power) = (0, 1);
        for coefficient in &self.coefficients {
            value = (value * x + coefficient * power) % self.modulus;
            power = power * y % self.modulus;
        }
        value
    }
}

impl Change {
    pub(crate) fn new<T: Into<Integer>>(rows: [[T; 2]; 2]) -> Self {
        Self(rows.map(|row| row.map(Into::into)))
    }

    pub(crate) fn identity() -> Self {
        Self::new([[1, 0], [0, 1]])
    }

    pub(crate) fn apply(&self, [x, y]: &Pair) -> Pair {
        self.0.each_ref().map(|[left, right]| Integer::from(left * x) + right * y)
    }

    /// For the determinant ±1.
    pub(crate) fn inverse(&self) -> Self {
        let [[p, q], [r, s]] = self.0.clone();
        let determinant = p.clone() * &s - &q * &r;
        Self([[s, -q], [-r, p]].map(|row| row.map(|entry| entry * &determinant)))
    }

    /// The change C with F∘C = (F∘self)∘next.
    pub(crate) fn then(&self, next: &Self) -> Self {
        let [[p, q], [r, s]] = next.0.clone();
        let ([p, r], [q, s]) = (self.apply(&[p, r]), self.apply(&[q, s]));
        Self([[p, q], [r, s]])
    }
}

#[test]
fn a_changed_form_has_the_values_at_the_changed_points() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut small = || random.i32(-9..=9);
    for degree in 0..9 {
        let form = Form::new((0..=degree).map(|_| small()));
        let [first, second] =
            [(); 2].map(|()| Change::new([[small(), small()], [small(), small()]]));
        let point = [small(), small()].map(Integer::from);
        let [x, y] = first.then(&second).apply(&point);
        assert_eq!(form.after(&first).after(&second).at(&point[0], &point[1]), form.at(&x, &y));
    }
}

#[test]
fn the_discriminant_of_a_product_of_linear_forms_is_a_product_of_squares() {
    let mut random = fastrand::Rng::with_seed(7);
    for degree in [2, 3, 4, 5, 6, 7].repeat(20) {
        let factors = Vec::from_iter((0..degree).map(|_| [random.i32(-5..6), random.i32(-5..6)]));
        let (mut form, mut product) = (Form::new([1]), Integer::from(1));
        for (i, [u, v]) in factors.iter().enumerate() {
            form = form.times(&Form::new([*u, *v]));
            factors[..i].iter().for_each(|[s, t]| product *= (u * t - v * s).pow(2));
        }
        assert_eq!(form.discriminant(), product, "{factors:?}");
    }
}
