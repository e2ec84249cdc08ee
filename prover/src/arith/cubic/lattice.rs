//! A lattice that holds 1, α and aα², where α is the one real root of a cubic form with a > 0 (Lemma 30).

use super::matrix::{IDENTITY, Matrix, Vector, vector};
use crate::arith::field::order::Order;
use crate::arith::field::places::Places;
use crate::arith::form::{Form, Pair};
use rug::Integer;
use std::array::from_fn;

pub struct Lattice {
    pub form: Form,
    /// J. Its columns are 1, α and aα².
    pub smaller: Matrix,
    /// det J, which is positive.
    pub index: Integer,
    /// The matrix of θ = aα.
    pub theta: Matrix,
    /// The square root of the size of its discriminant.
    volume: f64,
}

impl Lattice {
    /// M, which has the basis 1, α and aα².
    pub fn own(form: &Form) -> Self {
        Self::holding(form, Matrix::of(IDENTITY))
    }

    /// M·O for a large order O, whose units are smaller. None if that is M.
    pub fn larger(form: &Form, known_primes: &[Integer]) -> Option<Self> {
        let mut places = Places::of(form)?;
        let rows = Order::of(&mut places, known_primes).lattice(&mut places).smaller;
        let mut smaller = Matrix(from_fn(|k| from_fn(|i| rows[k][i].clone())));
        // aα² = ω_2 − b·ω_1.
        smaller.0[2] = from_fn(|i| rows[2][i].clone() - &form.coefficients()[1] * &rows[1][i]);
        if smaller.determinant() < 0 {
            smaller = Matrix(smaller.0.map(|column| column.map(|entry| -entry)));
        }
        (smaller.determinant() > 1).then(|| Self::holding(form, smaller))
    }

    fn holding(form: &Form, smaller: Matrix) -> Self {
        let [a, b, c, d] = from_fn(|i| form.coefficients()[i].clone());
        let last = [-d * &a, -c * &a, -b];
        let in_its_own = Matrix([[0.into(), a, 0.into()], vector([0, 0, 1]), last]);
        let index = smaller.determinant();
        let theta = smaller.times(&in_its_own).times(&smaller.adjugate()).divided(&index);
        Self {
            form: form.clone(),
            theta: theta.expect("θ is in the order"),
            volume: (-form.discriminant().to_f64()).sqrt() / index.to_f64(),
            smaller,
            index,
        }
    }

    pub fn one(&self) -> &Vector {
        &self.smaller.0[0]
    }

    /// N(v) is det [T; v] over this.
    pub fn norm_divisor(&self) -> Integer {
        (self.form.leading() * &self.index).into()
    }

    /// How many numbers with 0 < N ≤ `bound` there are from t to e·t, on average.
    pub fn density(&self, bound: u64) -> f64 {
        std::f64::consts::TAU * bound as f64 / self.volume
    }

    /// ℓ, which is 0 on the plane of 1 and α.
    pub fn functional(&self) -> Vector {
        let normal = super::matrix::cross(&self.smaller.0[0], &self.smaller.0[1]);
        let content = normal.iter().fold(Integer::new(), |gcd, entry| gcd.gcd(entry));
        normal.map(|entry| entry.div_exact(&content))
    }

    /// The integers (x,y) for which x − αy is among these numbers of that plane.
    pub fn whole_pairs(&self, numbers: &[Vector]) -> Vec<Pair> {
        let back = self.smaller.adjugate();
        let scaled = numbers.iter().map(|number| back.apply(number));
        let whole = scaled.filter(|v| v.iter().all(|entry| entry.is_divisible(&self.index)));
        whole.map(|[x, y, _]| [x / &self.index, -y / &self.index]).collect()
    }
}

#[test]
fn the_larger_lattice_keeps_the_values_of_the_form() {
    for (form, index) in [([1, 0, 0, -16], 8), ([5, 6, -36, 216], 216), ([1, 3, 0, 100], 10)] {
        let form = Form::new(form);
        let lattice = Lattice::larger(&form, &[]).unwrap();
        assert_eq!(lattice.index, index);
        let number = lattice.smaller.apply(&vector([7, -3, 0]));
        let norm = lattice.theta.powers_on(number.clone()).determinant() / lattice.norm_divisor();
        assert_eq!(norm, form.at(&7.into(), &3.into()));
        assert_eq!(super::matrix::dot(&lattice.functional(), &number), 0);
        assert_eq!(lattice.whole_pairs(&[number]), [[7, 3]]);
    }
    assert!(Lattice::larger(&Form::new([1, 0, 0, -2]), &[]).is_none());
}
