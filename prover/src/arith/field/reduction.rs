//! Changes of variables that make a form small.

use super::complex::fixed;
use super::places::Places;
use crate::arith::form::{Change, Form};
use crate::arith::lll::{Weights, reduce};
use rug::Integer;

/// A form with coefficients of so few bits is left as it is.
const SMALL_BITS: u32 = 8;

/// A change of determinant ±1 that makes a form with distinct roots small, with a_0 ≠ 0, and a_0 > 0 if the degree is odd.
pub fn small(form: &Form) -> Change {
    let mut change = with_a_leading_term(form, Change::identity());
    let bits = form.after(&change).bits();
    if bits > SMALL_BITS {
        let reduced = with_a_leading_term(form, reduced(form));
        if form.after(&reduced).bits() < bits {
            change = reduced;
        }
    }
    let [[p, _], [r, _]] = &change.0;
    match form.degree() % 2 == 1 && form.at(p, r) < 0 {
        true => change.then(&Change::new([[-1, 0], [0, -1]])),
        false => change,
    }
}

/// A change of determinant ±1 that takes a form with distinct roots to one of the few reduced forms of its class.
pub fn reduced(form: &Form) -> Change {
    let shear = with_a_leading_term(form, Change::identity());
    match Places::of(&form.after(&shear)) {
        Some(places) => shear.then(&by_julia(places)),
        None => shear,
    }
}

/// Shears until (1,0) is no zero. A form has at most as many zeros as its degree.
fn with_a_leading_term(form: &Form, mut change: Change) -> Change {
    for _ in 0..=form.degree() {
        let [[p, _], [r, _]] = &change.0;
        if form.at(p, r) != 0 {
            break;
        }
        change = change.then(&Change::new([[1, 0], [1, 1]]));
    }
    change
}

/// Reduces the quadratic form Σ |x − α_j·y|²/|f′(α_j)|^(2/(n−2)), which Julia showed to be a covariant.
fn by_julia(mut places: Places) -> Change {
    let binary_places = 64 + 4 * places.form.bits();
    places.refine(binary_places);
    let (mut x, mut y) = (Vec::new(), Vec::new());
    for (place, root) in places.roots.iter().enumerate() {
        x.push(Integer::from(1) << binary_places);
        y.push(-fixed(&root.re, binary_places));
        if place >= places.real {
            x.push(Integer::ZERO);
            y.push(-fixed(&root.im, binary_places));
        }
    }
    x.extend([1.into(), 0.into()]);
    y.extend([0.into(), 1.into()]);
    let root_degree = (places.degree() as f64 - 2.0).max(1.0);
    let logs = places.spread(places.log_slopes().iter().map(|slope| -slope / root_degree));
    let mut rows = [x, y];
    reduce(&mut rows, &Weights::new(logs, binary_places));
    let entry = |row: usize, column: usize| rows[column][places.degree() + row].clone();
    Change([[entry(0, 0), entry(0, 1)], [entry(1, 0), entry(1, 1)]])
}

#[test]
fn a_scrambled_form_becomes_small_again() {
    let scramble = Change::new([[1_000_001, 1000], [1000, 1]]).then(&Change::new([[5, 2], [7, 3]]));
    for form in [vec![1, 0, 1], vec![0, 1, 1, 0], vec![1, 0, -3, 1], vec![1, 0, 0, 0, 0, -2]] {
        let scrambled = Form::new(form).after(&scramble);
        let reduced = scrambled.after(&small(&scrambled));
        assert!(reduced.bits() <= 3 && *reduced.leading() != 0, "{reduced:?}");
        assert!(reduced.degree().is_multiple_of(2) || *reduced.leading() > 0);
    }
}
