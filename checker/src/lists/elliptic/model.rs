//! From a curve as it was written to a Weierstrass equation, and back (Lemma 31).

use crate::algebra::form::{Point, quotient, square_root};
use crate::algebra::polynomial::Polynomial;
use crate::kernel::{IBig, Result, equal, require};
use crate::lists::problem::Curve;
use std::collections::BTreeSet;

/// What the forms need of Y² + a_1·XY + a_3·Y = X³ + a_2·X² + a_4·X + a_6.
pub struct Model {
    pub a6: IBig,
    pub b2: IBig,
    /// I.
    pub i: IBig,
    /// J.
    pub j: IBig,
}

/// d, e, f and g. A quartic, times x², is this cubic in x².
fn cubic(curve: &Curve) -> [IBig; 4] {
    let places = if is_quartic(curve) { [0, 2, 4, 5] } else { [0, 1, 2, 3] };
    places.map(|i| curve.right.get(i).cloned().unwrap_or_default())
}

fn is_quartic(curve: &Curve) -> bool {
    curve.right.len() == 5
}

/// Whether a_1 to a_4 are 0, whatever κ and λ are.
pub fn is_mordell(curve: &Curve) -> bool {
    curve.left[1..].iter().chain(&cubic(curve)[1..3]).all(IBig::is_zero)
}

impl Model {
    /// Tests ELLIPTIC-1 and ELLIPTIC-2. Requires that κ and λ are not 0.
    pub fn new(curve: &Curve, [kappa, lambda]: &[IBig; 2]) -> Result<Model> {
        let [a, b, c] = &curve.left;
        let [d, e, f, g] = &cubic(curve);
        equal("ELLIPTIC-1", "lambda^2*d", lambda * lambda * d, a * kappa.pow(3))?;
        // μ·numerator/denominator, where μ = λ²/a.
        let coefficient = |name: &str, numerator: &IBig, denominator: IBig| {
            let (numerator, denominator) = (lambda * lambda * numerator, a * denominator);
            let message = || format!("{name} = {numerator}/{denominator} is not whole");
            require("ELLIPTIC-1", (&numerator % &denominator).is_zero(), message)?;
            Ok(numerator / denominator)
        };
        let a1 = coefficient("a_1", b, kappa * lambda)?;
        let a2 = coefficient("a_2", e, kappa * kappa)?;
        let a3 = coefficient("a_3", c, lambda.clone())?;
        let a4 = coefficient("a_4", f, kappa.clone())?;
        let a6 = coefficient("a_6", g, IBig::ONE)?;
        let b2 = &a1 * &a1 + 4u8 * a2;
        let b4 = 2u8 * a4 + a1 * &a3;
        let b6 = &a3 * &a3 + 4u8 * &a6;
        let i = &b2 * &b2 - 24u8 * &b4;
        let j = 2u8 * (36u8 * &b2 * b4 - b2.pow(3) - 216u8 * b6);
        require("ELLIPTIC-2", 4u8 * i.pow(3) != &j * &j, || "the curve is singular".into())?;
        Ok(Model { a6, b2, i, j })
    }
}

/// The solutions whose κx, or κx² for a quartic, is an abscissa, and for a quartic those with x = 0.
/// They ascend, and their coordinates are in the order of the letters.
pub fn pull_back(curve: &Curve, kappa: &IBig, abscissas: &BTreeSet<IBig>) -> Vec<Point> {
    let mut xs = Vec::from_iter(abscissas.iter().filter_map(|x| quotient(x, kappa)));
    if is_quartic(curve) {
        let roots = xs.iter().filter_map(square_root).chain([IBig::ZERO]);
        xs = roots.flat_map(|root| [-&root, root]).collect();
    }
    let points = xs.iter().flat_map(|x| ordinates(curve, x).map(|y| curve.arrange([x.clone(), y])));
    Vec::from_iter(BTreeSet::from_iter(points))
}

/// The integer roots y of a·y² + (bx + c)·y − right(x).
fn ordinates(curve: &Curve, x: &IBig) -> impl Iterator<Item = IBig> {
    let [a, b, c] = &curve.left;
    let middle = b * x + c;
    let discriminant = &middle * &middle + 4u8 * a * Polynomial(curve.right.clone()).at(x);
    let roots = square_root(&discriminant).into_iter().flat_map(|root| [-&root, root]);
    roots.filter_map(move |root| quotient(&(root - &middle), &(2u8 * a)))
}
