//! The Weierstrass equation that a curve's integer points map into, and the way back (Lemma 31).

use crate::arith::factor::integers::prime_factors;
use crate::arith::form::Pair;
use crate::data::problem::Curve;
use rug::Integer;
use rug::ops::Pow;

/// Y² + a_1·XY + a_3·Y = X³ + a_2·X² + a_4·X + a_6, where X = κx and Y = λy; for a quartic, X = κx² and Y = λxy.
pub(super) struct Model {
    pub kappa: Integer,
    pub lambda: Integer,
    /// a_1, a_2, a_3, a_4 and a_6.
    coefficients: [Integer; 5],
}

/// Of the coefficients: dividing X by u² and Y by u³ divides a_i by u^i.
const WEIGHTS: [u32; 5] = [1, 2, 3, 4, 6];

/// What the quartic forms of a curve have in common.
pub(super) struct Invariants {
    pub b2: Integer,
    pub i: Integer,
    pub j: Integer,
}

impl Invariants {
    /// 4I³ − J², which is 6912 times the curve's.
    pub fn discriminant(&self) -> Integer {
        self.i.clone().pow(3) * 4u32 - self.j.clone().square()
    }
}

impl Model {
    /// The one with the least whole κ and λ. A minimal model could be smaller, but it would lose points.
    pub fn of(curve: &Curve) -> Self {
        let [a, b, c] = curve.left.clone();
        let [d, e, f, g] = match &curve.right[..] {
            [d, _, e, _, f] => [d, e, f, &Integer::ZERO].map(Integer::clone),
            cubic => std::array::from_fn(|place| cubic[place].clone()),
        };
        let kappa = a.clone() * d;
        let lambda = a.clone() * &kappa;
        let coefficients = [b, a * e, c * &kappa, f * &lambda, g * &kappa * &lambda];
        let mut model = Self { kappa, lambda, coefficients };
        for (prime, _) in prime_factors(&model.kappa.as_abs()).unwrap_or_default() {
            while let Some(smaller) = model.divided_by(&prime) {
                model = smaller;
            }
        }
        model
    }

    fn divided_by(&self, u: &Integer) -> Option<Self> {
        let divided = |number: &Integer, weight: u32| {
            let (quotient, rest) = number.clone().div_rem(u.clone().pow(weight));
            (rest == 0).then_some(quotient)
        };
        let coefficients = self.coefficients.iter().zip(WEIGHTS).map(|(a, i)| divided(a, i));
        Some(Self {
            kappa: divided(&self.kappa, 2)?,
            lambda: divided(&self.lambda, 3)?,
            coefficients: coefficients.collect::<Option<Vec<_>>>()?.try_into().ok()?,
        })
    }

    /// k, if the equation is Y² = X³ + k.
    pub fn mordell_constant(&self) -> Option<&Integer> {
        let [others @ .., k] = &self.coefficients;
        others.iter().all(|a| *a == 0).then_some(k)
    }

    pub fn invariants(&self) -> Invariants {
        let [a1, a2, a3, a4, a6] = self.coefficients.clone();
        let b4 = a4 * 2u32 + &a1 * &a3;
        let b2 = a1.square() + a2 * 4u32;
        let b6 = a3.square() + a6 * 4u32;
        let i = b2.clone().square() - b4.clone() * 24u32;
        let j = (b4 * &b2 * 36u32 - b2.clone().pow(3) - b6 * 216u32) * 2u32;
        Invariants { b2, i, j }
    }

    /// The solutions of the curve's own equation that have this X, in the order of its letters.
    pub fn points_at(&self, curve: &Curve, abscissa: &Integer) -> Vec<Pair> {
        let (quotient, rest) = abscissa.clone().div_rem(self.kappa.clone());
        let is_quartic = curve.right.len() == 5;
        let xs = match (rest == 0, is_quartic) {
            (false, _) => Vec::new(),
            (true, false) => vec![quotient],
            (true, true) => square_roots(quotient),
        };
        xs.iter().flat_map(|x| points_above(curve, x)).collect()
    }
}

/// The whole roots y of ay² + (bx + c)·y = the right side.
fn points_above(curve: &Curve, x: &Integer) -> Vec<Pair> {
    let [a, b, c] = &curve.left;
    let right = curve.right.iter().fold(Integer::new(), |sum, coefficient| sum * x + coefficient);
    let middle = b.clone() * x + c;
    let point = |root: Integer| {
        let (y, rest) = (root - &middle).div_rem(a.clone() * 2u32);
        let point = if curve.letters[1] == curve.squared { [x.clone(), y] } else { [y, x.clone()] };
        (rest == 0).then_some(point)
    };
    square_roots(middle.clone().square() + right * a * 4u32).into_iter().filter_map(point).collect()
}

fn square_roots(number: Integer) -> Vec<Integer> {
    if !number.is_perfect_square() {
        return Vec::new();
    }
    let root = number.sqrt();
    vec![-root.clone(), root]
}
