//! The real roots of an integer polynomial, in exact arithmetic.
//!
//! Sturm's theorem parts the roots (`isolate`). An irrational one is then narrowed to any
//! precision, and expanded as a continued fraction (`algebraic`).

mod algebraic;
mod isolate;
#[cfg(test)]
mod tests;

use super::polynomial::Polynomial;
pub use algebraic::Algebraic;
use isolate::{Cell, Sturm};
use rug::{Integer, Rational};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RealRoot {
    pub value: Value,
    pub multiplicity: usize,
}

/// Every real root is one or the other.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Rational(Rational),
    Irrational(Algebraic),
}

/// The distinct real roots from left to right. A constant is given none.
pub fn real_roots(polynomial: &Polynomial) -> Vec<RealRoot> {
    let layers = squarefree_layers(polynomial);
    let Some(distinct) = layers.first() else { return Vec::new() };
    let cells = distinct.cells();
    let rationals: Vec<_> =
        cells.iter().map(|cell| rational_root(distinct.polynomial(), cell.clone())).collect();

    let remove = |rest: Polynomial, root: &Rational| {
        rest.divide(&Polynomial::cleared(&[-root.clone(), Rational::from(1)])).0
    };
    let rest = rationals.iter().flatten().fold(distinct.polynomial().clone(), remove);
    let mut irrational_cells = Sturm::new(rest.clone()).cells().into_iter().zip(1..);

    let root = |(cell, rational): (&Cell, Option<Rational>)| RealRoot {
        multiplicity: layers.iter().filter(|layer| layer.count(cell) > 0).count(),
        value: rational.map(Value::Rational).unwrap_or_else(|| {
            let (cell, place) =
                irrational_cells.next().expect("the other roots are those of the rest");
            Value::Irrational(Algebraic::new(rest.clone(), place, cell))
        }),
    };
    cells.iter().zip(rationals).map(root).collect()
}

/// Of a squarefree polynomial.
pub fn count_real_roots(polynomial: Polynomial) -> usize {
    Sturm::new(polynomial).count_all()
}

/// Layer i has, once each, the roots of multiplicity above i.
fn squarefree_layers(polynomial: &Polynomial) -> Vec<Sturm> {
    let (mut layers, mut rest) = (Vec::new(), polynomial.clone());
    while rest.degree() > 0 {
        let repeated = rest.gcd(&rest.derivative());
        layers.push(Sturm::new(rest.divide(&repeated).0.primitive()));
        rest = repeated;
    }
    layers
}

/// The cell's one root, if it is rational. It is then a multiple of 1/a, for the leading coefficient a.
fn rational_root(polynomial: &Polynomial, mut cell: Cell) -> Option<Rational> {
    let leading = polynomial.leading();
    // A cell narrower than 1/a holds one multiple at most.
    while cell.width() * leading >= 1 {
        let right_sign = polynomial.sign_at(&cell.high());
        let [left, right] = cell.halves();
        let middle_sign = polynomial.sign_at(&left.high());
        cell = if middle_sign.is_eq() || middle_sign == right_sign { left } else { right };
    }
    let multiple: Integer = (cell.high() * leading).floor().into_numer_denom().0;
    let candidate = Rational::from((multiple, leading));
    (candidate > cell.low() && polynomial.sign_at(&candidate).is_eq()).then_some(candidate)
}
