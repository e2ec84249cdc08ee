//! A lattice that holds 1, α and aα², with its norm and its boxes (Lemmas 17 to 19, and 30).

use crate::algebra::form::{Point, content};
use crate::algebra::matrix3::{Matrix, Vector, cross, divided, minus, scaled, volume};
use crate::kernel::{IBig, Result, each, require};
use dashu_int::ops::Abs;
use std::collections::BTreeMap;

/// No zero may have a larger exponent.
const MAX_EXPONENT: usize = 1200;

pub struct Lattice {
    /// a, b, c and d.
    pub form: [IBig; 4],
    /// J, whose columns are the vectors of 1, α and aα².
    powers: Matrix,
    /// a·det J.
    divisor: IBig,
    /// T_0.
    pub theta: Matrix,
    /// ℓ, a row.
    pub functional: Vector,
    /// C.
    companion: Matrix,
    /// K′.
    bound: u64,
}

impl Lattice {
    /// Tests LATTICE-1 and LATTICE-2, which hold for J = I. Requires a ≠ 0.
    pub fn new(form: [IBig; 4], powers: Matrix, bound: u64) -> Result<Lattice> {
        let [a, b, c, d] = &form;
        let divisor = a * powers.determinant();
        require("LATTICE-1", !powers.determinant().is_zero(), || {
            "`lattice` has determinant 0".into()
        })?;
        let [_, second, third] = Matrix::identity().0;
        let on_powers = Matrix([scaled(a, &second), third.clone(), [-a * d, -a * c, -b]]);
        let companion = Matrix([second, third, [-a * a * d, -a * c, -b]]);
        let theta = quotient("LATTICE-2", "T", &powers.times(&on_powers), &powers)?;
        let is_whole = determinant_form(&theta).values().all(|n| (n % &divisor).is_zero());
        require("LATTICE-2", is_whole, || "a coefficient of N is not whole".into())?;
        let row = cross(&powers.0[0], &powers.0[1]);
        let functional = row.each_ref().map(|entry| entry / content(&row));
        Ok(Lattice { form, powers, divisor, theta, functional, companion, bound })
    }

    /// The vector of the number 1, in the first basis.
    pub fn one(&self) -> &Vector {
        &self.powers.0[0]
    }

    /// The (x,y) for which a vector with ℓ = 0 stands for x − αy, if x and y are whole.
    pub fn point(&self, zero: &Vector) -> Option<Point> {
        let [x, y, _] = divided(&self.powers.adjugate().apply(zero), &self.powers.determinant())?;
        Some([x, -y])
    }

    /// N_j(v), where `theta` is T_j. It has the sign of the number that v stands for.
    pub fn norm(&self, theta: &Matrix, v: &Vector) -> IBig {
        theta.powers_on(v).determinant() / &self.divisor
    }

    /// The coefficient in N_j of each v_i·v_j·v_k with i ≤ j ≤ k.
    pub fn norm_form(&self, theta: &Matrix) -> BTreeMap<[usize; 3], IBig> {
        let mut form = determinant_form(theta);
        form.values_mut().for_each(|coefficient| *coefficient /= &self.divisor);
        form
    }

    /// SKOLEM-5 at one end e of a slice, where `theta` is T_j.
    pub fn check_box(&self, theta: &Matrix, e: &Vector, sides: &[i64; 3]) -> Result {
        let [a, b, c, _] = &self.form;
        // The matrix that multiplies by a triple. Its determinant is the triple's norm.
        let times = |triple: &Vector| self.companion.powers_on(triple);
        let derivative = [a * c, 2 * b, 3.into()];
        let cube = times(&derivative).powers_on(&derivative).0[2].clone();
        let factor = times(&derivative).determinant() * self.norm(theta, e);
        let e1 = minus(&theta.apply(e), &scaled(&-b, e));
        let e2 = minus(&theta.apply(&e1), &scaled(&(-a * c), e));
        each("box", sides, |i, side| {
            let triple = [&e2, &e1, e].map(|v| v[i].clone());
            let norm = times(&triple).determinant();
            let y = scaled(&norm.signum(), &triple);
            let w = times(&minus(&scaled(&(side + 1).into(), &derivative), &y));
            let left = scaled(&factor, &w.apply(&w.apply(&y)));
            let margin = times(&minus(&left, &scaled(&(4 * norm.abs() * self.bound), &cube)));
            let holds = w.determinant() > IBig::ZERO && margin.determinant() > IBig::ZERO;
            require("SKOLEM-5", holds, || format!("{side} is too small at {e:?}"))
        })
    }

    /// SKOLEM-7. Returns U, which takes 1, θ and θ² to ε, θε and θ²ε.
    pub fn unit(&self, epsilon: &Vector) -> Result<Matrix> {
        let [from, to] = [self.one(), epsilon].map(|v| self.theta.powers_on(v));
        quotient("SKOLEM-7", "the last end", &to, &from)
    }

    /// The μ in [1, ε) and the k0 with ±v = U^k0·μ, in the first basis.
    pub fn reduce(&self, unit: &Matrix, v: &Vector) -> Option<(Vector, i64)> {
        let is_below =
            |v: &Vector, end: &Vector| self.norm(&self.theta, &minus(v, end)) < IBig::ZERO;
        let epsilon = unit.apply(self.one());
        let mut mu = scaled(&self.norm(&self.theta, v).signum(), v);
        let mut exponent = 0;
        for _ in 0..=MAX_EXPONENT {
            (mu, exponent) = if is_below(&mu, self.one()) {
                (unit.apply(&mu), exponent - 1)
            } else if is_below(&mu, &epsilon) {
                return Some((mu, exponent));
            } else {
                (unit.solve(&mu), exponent + 1)
            };
        }
        None
    }
}

/// The matrix that takes the columns of `from`, which are independent, to those of `to`. It must
/// have integer entries.
fn quotient(label: &'static str, name: &str, to: &Matrix, from: &Matrix) -> Result<Matrix> {
    let (Matrix(multiple), divisor) = (to.times(&from.adjugate()), from.determinant());
    let is_whole = multiple.as_flattened().iter().all(|entry| (entry % &divisor).is_zero());
    require(label, is_whole, || format!("{name} does not map the lattice into itself"))?;
    Ok(Matrix(multiple.map(|column| column.map(|entry| entry / &divisor))))
}

/// The coefficients of det [T; v], which is linear in each of its columns v, Tv and T²v.
fn determinant_form(theta: &Matrix) -> BTreeMap<[usize; 3], IBig> {
    let factors = [Matrix::identity(), theta.clone(), theta.times(theta)];
    let mut form = BTreeMap::<_, IBig>::new();
    for mut indices in (0..27).map(|n| [n / 9, n / 3 % 3, n % 3]) {
        let [u, v, w] = [0, 1, 2].map(|i| &factors[i].0[indices[i]]);
        indices.sort_unstable();
        *form.entry(indices).or_default() += volume(u, v, w);
    }
    form
}
