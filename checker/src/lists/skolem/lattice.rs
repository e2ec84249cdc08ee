//! The lattice with the basis 1, α, aα², its norm and its boxes (Lemmas 17 to 19).

use crate::algebra::matrix3::{Matrix, Vector, minus, scaled};
use crate::kernel::{IBig, Result, each, require};
use crate::lists::cubic::Problem;
use dashu_int::ops::Abs;

/// The vector of the number 1, in the first basis.
pub const ONE: Vector = [IBig::ONE, IBig::ZERO, IBig::ZERO];

pub struct Lattice {
    /// F/g.
    pub form: [IBig; 4],
    /// T_0.
    pub theta: Matrix,
    /// C.
    companion: Matrix,
    /// K′.
    bound: i64,
}

impl Lattice {
    pub fn new(problem: &Problem) -> Lattice {
        let [a, b, c, d] = problem.primitive();
        let [_, second, third] = Matrix::identity().0;
        let theta = Matrix([scaled(&a, &second), third.clone(), [-&a * &d, -&a * &c, -&b]]);
        let companion = Matrix([second, third, [-&a * &a * &d, -&a * &c, -&b]]);
        Lattice { form: [a, b, c, d], theta, companion, bound: problem.size() / problem.content() }
    }

    /// N_j(v), where `theta` is T_j. It has the sign of the number that v stands for.
    pub fn norm(&self, theta: &Matrix, v: &Vector) -> IBig {
        theta.powers_on(v).determinant() / &self.form[0]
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
            let margin = times(&minus(&left, &scaled(&(4 * self.bound * norm.abs()), &cube)));
            let holds = w.determinant() > IBig::ZERO && margin.determinant() > IBig::ZERO;
            require("SKOLEM-5", holds, || format!("{side} is too small at {e:?}"))
        })
    }

    /// SKOLEM-7. Returns U, whose first column is ε.
    pub fn unit(&self, [first, second, third]: Vector) -> Result<Matrix> {
        let a = &self.form[0];
        let weights = [a * first, second, third];
        let times_a = Matrix::identity().0.map(|v| self.theta.powers_on(&v).apply(&weights));
        let whole = times_a.as_flattened().iter().all(|entry| (entry % a).is_zero());
        require("SKOLEM-7", whole, || "the last end does not map the lattice into itself".into())?;
        Ok(Matrix(times_a.map(|column| column.map(|entry| entry / a))))
    }

    /// The μ in [1, ε) and the k0 with ±v = U^k0·μ, in the first basis.
    pub fn reduce(&self, unit: &Matrix, v: &Vector) -> Option<(Vector, i64)> {
        let is_below =
            |v: &Vector, end: &Vector| self.norm(&self.theta, &minus(v, end)) < IBig::ZERO;
        let mut mu = scaled(&self.norm(&self.theta, v).signum(), v);
        let mut exponent = 0;
        for _ in 0..=1200 {
            (mu, exponent) = if is_below(&mu, &ONE) {
                (unit.apply(&mu), exponent - 1)
            } else if is_below(&mu, &unit.0[0]) {
                return Some((mu, exponent));
            } else {
                (unit.solve(&mu), exponent + 1)
            };
        }
        None
    }
}
