//! A large order O of the field of an irreducible form, by the Round 2 of Pohst and Zassenhaus, and the lattice M·O.

use super::complex::integer_log;
use super::places::Places;
use crate::arith::form::Form;
use crate::arith::lll::{Weights, reduce};
use crate::arith::matrix::{
    Fractions, Matrix, Vector, beside, bits, combination, divided, hermite, identity, inverse,
    kernel_modulo, product,
};
use rug::Integer;
use rug::integer::IsPrime;

/// The discriminant is searched for square factors by trial division up to here.
const TRIAL_DIVISION: u32 = 20_000;

#[derive(Clone, Debug)]
pub struct Order {
    /// Its basis e_i, in the form's own 1, ζ_1, …, ζ_(n−1).
    pub basis: Fractions,
    /// Row j of matrix i is e_i·e_j.
    table: Vec<Matrix>,
    /// In size.
    discriminant: Integer,
}

/// The lattice M·O, where M has the basis 1, α, ζ_2, …, ζ_(n−1). The units of O keep it.
pub struct Lattice {
    /// Its basis, in 1, ζ_1, …, ζ_(n−1).
    pub basis: Fractions,
    /// The basis of M in that basis.
    pub smaller: Matrix,
    /// The basis of O in that basis.
    pub order: Matrix,
}

impl Order {
    /// An order with a reduced basis. It is maximal at the `known_primes`, and wherever trial division shows the need.
    pub fn of(places: &mut Places, known_primes: &[Integer]) -> Self {
        let mut order = Self::of_form(&places.form);
        for prime in repeated_primes(order.discriminant.clone(), known_primes) {
            let square = prime.clone().square();
            while order.discriminant.is_divisible(&square) {
                let Some(larger) = order.larger_at(&prime) else { break };
                order = larger;
            }
        }
        let numerators = reducing(places, &order.basis);
        order.rebased(&Fractions { numerators, denominator: 1.into() })
    }

    /// The order with the basis 1, ζ_1, …, ζ_(n−1), by Nakagawa's table. There ζ_n stands for −a_n.
    fn of_form(form: &Form) -> Self {
        let (a, n) = (form.coefficients(), form.degree());
        let one = identity(n);
        let times = |i: usize, j: usize| {
            if i == 0 {
                return one[j].clone();
            }
            let mut sum = vec![Integer::new(); n + 1];
            (j + 1..=n.min(i + j)).for_each(|k| sum[k] += &a[i + j - k]);
            ((i + j).saturating_sub(n).max(1)..=i).for_each(|k| sum[k] -= &a[i + j - k]);
            sum[0] = -sum.pop().unwrap_or_default() * &a[n];
            sum
        };
        let table = (0..n).map(|i| (0..n).map(|j| times(i.min(j), i.max(j))).collect()).collect();
        let basis = Fractions { numerators: identity(n), denominator: 1.into() };
        let mut order = Self { basis, table, discriminant: Integer::new() };
        order.discriminant = inverse(&order.trace_form()).denominator;
        order
    }

    pub fn degree(&self) -> usize {
        self.table.len()
    }

    pub fn log_discriminant(&self) -> f64 {
        integer_log(&self.discriminant)
    }

    /// The matrix of multiplication by a number, which is given in the order's basis.
    pub fn multiplication(&self, number: &[Integer]) -> Matrix {
        self.table.iter().map(|matrix| combination(number, matrix)).collect()
    }

    /// The traces of the e_i·e_j.
    fn trace_form(&self) -> Matrix {
        let trace = |matrix: &Matrix| (0..self.degree()).map(|i| &matrix[i][i]).sum::<Integer>();
        let traces: Vec<_> = self.table.iter().map(trace).collect();
        let of = |number: &Vector| Integer::from(Integer::dot(number.iter().zip(&traces)));
        self.table.iter().map(|matrix| matrix.iter().map(of).collect()).collect()
    }

    /// The numbers that are nilpotent mod p. Above the degree, they are the kernel of the trace form.
    fn radical(&self, prime: &Integer) -> Matrix {
        let Some(p) = prime.to_usize().filter(|&p| p <= self.degree()) else {
            return kernel_modulo(&self.trace_form(), prime);
        };
        let exponent = p.pow((self.degree() - 1).ilog(p) + 1);
        let power = |(matrix, number): (&Matrix, Vector)| {
            let step = |number: Vector, _| {
                combination(&number, matrix).into_iter().map(|c| c % prime).collect()
            };
            (1..exponent).fold(number, step)
        };
        let powers: Matrix = self.table.iter().zip(identity(self.degree())).map(power).collect();
        kernel_modulo(&powers, prime)
    }

    /// The numbers that keep the radical. None if they are only this order, which is then maximal at p.
    fn larger_at(&self, prime: &Integer) -> Option<Self> {
        let radical = self.radical(prime);
        let back = inverse(&radical);
        let on_radical = |matrix: &Matrix| {
            let images = product(&product(&radical, matrix), &back.numerators);
            divided(images, &back.denominator).concat()
        };
        let actions: Matrix = self.table.iter().map(on_radical).collect();
        let numerators = kernel_modulo(&actions, prime);
        let is_larger = numerators.iter().flatten().any(|entry| !entry.is_divisible(prime));
        is_larger.then(|| self.rebased(&Fractions { numerators, denominator: prime.clone() }))
    }

    /// The order that has this basis, which is given in the present one.
    fn rebased(&self, step: &Fractions) -> Self {
        let back = inverse(&step.numerators);
        let divisor = Integer::from(&back.denominator * &step.denominator);
        let matrix = |number: &Vector| {
            let images = product(&step.numerators, &self.multiplication(number));
            divided(product(&images, &back.numerators), &divisor)
        };
        let index =
            rug::ops::Pow::pow(step.denominator.clone(), self.degree() as u32) / &back.denominator;
        let basis = Fractions {
            numerators: product(&step.numerators, &self.basis.numerators),
            denominator: Integer::from(&step.denominator * &self.basis.denominator),
        };
        Self {
            basis: basis.in_lowest_terms(),
            table: step.numerators.iter().map(matrix).collect(),
            discriminant: &self.discriminant / index.square(),
        }
    }

    /// M·O = O + α·O, with a reduced basis.
    pub fn lattice(&self, places: &mut Places) -> Lattice {
        let leading = places.form.leading().clone();
        let back = inverse(&self.basis.numerators);
        let zeta = back.numerators[1]
            .iter()
            .map(|c| c.clone() * &self.basis.denominator / &back.denominator);
        // As ζ_1 = aα, this spans |a| times the lattice.
        let scaled = hermite(&self.multiplication(&zeta.collect::<Vector>()), &leading.as_abs());
        let mut basis = Fractions {
            numerators: product(&scaled, &self.basis.numerators),
            denominator: leading.clone().abs() * &self.basis.denominator,
        };
        basis.numerators = product(&reducing(places, &basis), &basis.numerators);
        let basis = basis.in_lowest_terms();

        let mut own = inverse(&basis.numerators);
        own.numerators.iter_mut().flatten().for_each(|entry| *entry *= &basis.denominator);
        let mut smaller = divided(own.numerators, &own.denominator);
        let order = divided(product(&self.basis.numerators, &smaller), &self.basis.denominator);
        smaller[1].iter_mut().for_each(|entry| entry.div_exact_mut(&leading));
        Lattice { basis, smaller, order }
    }
}

/// The matrix that takes a basis to a reduced one.
fn reducing(places: &mut Places, basis: &Fractions) -> Matrix {
    let n = places.degree();
    let binary_places = 64 + n as u32 * (bits(&basis.numerators) + places.form.bits());
    let embedded = places.embed(&basis.numerators, &basis.denominator, binary_places);
    let mut rows = beside(&embedded, identity(n));
    reduce(&mut rows, &Weights::new(vec![0.0; n], binary_places));
    rows.into_iter().map(|mut row| row.split_off(n)).collect()
}

/// Primes whose square divides the number. It finds all of them up to the cube of [`TRIAL_DIVISION`].
fn repeated_primes(mut number: Integer, known_primes: &[Integer]) -> Vec<Integer> {
    let mut primes = Vec::new();
    let mut remove = |number: &mut Integer, prime: Integer| {
        if number.remove_factor_mut(&prime) > 1 {
            primes.push(prime);
        }
    };
    known_primes.iter().for_each(|prime| remove(&mut number, prime.clone()));
    for divisor in [2].into_iter().chain((3..TRIAL_DIVISION).step_by(2)) {
        if number < u64::from(divisor).pow(3) {
            break;
        }
        if number.is_divisible_u(divisor) {
            remove(&mut number, divisor.into());
        }
    }
    for exponent in 2..=number.significant_bits() {
        let (root, rest) = number.clone().root_rem(Integer::new(), exponent);
        if rest == 0 && root.is_probably_prime(25) != IsPrime::No {
            primes.push(root);
        }
        if !number.is_perfect_power() {
            break;
        }
    }
    primes
}

#[test]
fn orders_reach_the_discriminants_of_known_fields() {
    // Each field, and then forms in it with large indices.
    let fields = [
        (vec![1, 0, 0, -2], 108),
        (vec![1, 1, -2, 8], 503),
        (vec![1, 0, -10, 0, 1], 2304),
        (vec![1, 0, 0, 0, -1, -1], 2869),
    ];
    for (form, discriminant) in fields {
        for [p, s] in [[1, 1], [12, 1], [5, 8], [1, 100_003]] {
            let change = crate::arith::form::Change::new([[p, 1], [0, s]]);
            let form = Form::new(form.clone()).after(&change);
            let mut places = Places::of(&form.divided_by(&form.signed_content())).unwrap();
            let order = Order::of(&mut places, &[]);
            assert_eq!(order.discriminant, discriminant, "{form:?}");
            let lattice = order.lattice(&mut places);
            let one = combination(&lattice.smaller[0], &lattice.basis.numerators);
            assert!(one[0] == lattice.basis.denominator && one[1..].iter().all(|c| *c == 0));
        }
    }
}
