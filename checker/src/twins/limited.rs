//! The search of one row by bisection, against trying every x.

use super::read;
use crate::kernel::{IBig, Kind};
use crate::lists::limited::Limited;
use serde_json::json;

fn value([a, b, c, d]: [i64; 4], x: i64, y: i64) -> i64 {
    ((a * x + b * y) * x + c * y * y) * x + d * y * y * y
}

/// The row's solutions of |F| ≤ K lie within `reach`.
fn assert_row(form: [i64; 4], y: i64, k: i64, reach: i64) {
    let fields = json!({
        "form": form, "low": -k, "high": k, "solutions": [],
        "y_limit": "100", "small_y": 0, "fractions": ["0".repeat(64)],
    });
    let limited = read(Limited::read, fields);
    let mut found = Vec::new();
    limited.candidates().row(y.into(), &mut |point| found.push(point)).unwrap();
    let row = (-reach..=reach).filter(|&x| value(form, x, y).abs() <= k);
    assert_eq!(found, Vec::from_iter(row.map(|x| [x, y].map(IBig::from))), "{form:?} {y} {k}");
}

/// K is the value at each x in turn, so that solutions fall on both sides of each turning point.
#[test]
fn a_row_needs_the_solutions_beside_its_turning_points() {
    for form in [[1, 0, -7, 3], [1, -5, 2, 3], [-2, 3, 9, -4], [3, 8, -1, -5], [1, 1, 3, -1]] {
        for y in [1, 2, 3, 5] {
            for x in -4 * y..=4 * y {
                assert_row(form, y, value(form, x, y).abs(), 100);
            }
        }
    }
}

#[test]
fn a_row_needs_the_solutions_at_a_large_root() {
    for sign in [1, -1] {
        assert_row([1, 2000 * sign, 0, 1], 3, 27, 7000);
    }
}
