//! Where the search for the roots of F(X,1) starts.

use super::complex::{Complex, integer_log};
use crate::arith::form::Form;
use num_complex::Complex64;
use rug::Float;
use std::f64::consts::TAU;

const MOST_ROUNDS: usize = 40;
/// A round ends the work if no step is more than this share of the distance between two roots.
const SETTLED: f64 = 1e-9;

/// The roots in machine precision if that tells them apart, which saves most of the work. Else points of their sizes.
pub(super) fn of(form: &Form) -> Vec<Complex> {
    let circles = on_circles(form);
    let rough = circles.iter().map(|point| Complex64::new(point.re.to_f64(), point.im.to_f64()));
    match by_aberth(form, rough.collect()) {
        Some(roots) => roots.iter().map(|root| Complex::new(53, root.re, root.im)).collect(),
        None => circles,
    }
}

/// Points on the circles that the Newton polygon of f gives, after Bini.
fn on_circles(form: &Form) -> Vec<Complex> {
    let logs: Vec<_> = form.coefficients().iter().map(|c| integer_log(c).max(-3.0)).collect();
    let mut guesses = Vec::new();
    while guesses.len() < form.degree() {
        let from = guesses.len();
        let slope = |to: usize| (logs[to] - logs[from]) / (to - from) as f64;
        let to =
            (from + 1..logs.len()).max_by(|&a, &b| slope(a).total_cmp(&slope(b))).unwrap_or(from);
        let radius = Float::with_val(53, slope(to)).exp();
        for turn in 0..to - from {
            // The offset keeps the points from any symmetry of the roots.
            let angle = TAU * turn as f64 / (to - from) as f64 + 0.7 + from as f64;
            let (re, im) = (radius.clone() * libm::cos(angle), radius.clone() * libm::sin(angle));
            guesses.push(Complex { re, im });
        }
    }
    guesses
}

fn by_aberth(form: &Form, mut roots: Vec<Complex64>) -> Option<Vec<Complex64>> {
    let coefficients: Vec<_> = form.coefficients().iter().map(|c| c.to_f64()).collect();
    for _ in 0..MOST_ROUNDS {
        let mut is_settled = true;
        for i in 0..roots.len() {
            let (mut value, mut slope) = (Complex64::ZERO, Complex64::ZERO);
            for coefficient in &coefficients {
                slope = slope * roots[i] + value;
                value = value * roots[i] + coefficient;
            }
            let others = (0..roots.len()).filter(|&j| j != i);
            let pushes = others.map(|j| (roots[i] - roots[j]).inv());
            let closeness: f64 = pushes.clone().map(|push| push.l1_norm()).sum();
            let step = value / (slope - value * pushes.sum::<Complex64>());
            is_settled &= step.l1_norm() * closeness < SETTLED;
            roots[i] -= step;
        }
        if is_settled {
            return Some(roots);
        }
    }
    None
}
