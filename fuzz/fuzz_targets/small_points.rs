//! Tries every point near the origin against the list of a `binary` or an `elliptic`.

use dashu_int::IBig;
use dashu_int::ops::Abs;
use serde_json::Value;

const REACH: i64 = 12;

/// Panics unless the small points that the certificate lists are the small solutions.
pub fn confirm(fields: &Value) {
    for x in -REACH..=REACH {
        for y in -REACH..=REACH {
            match fields["kind"].as_str() {
                Some("binary") => confirm_form(fields, x, y),
                Some("elliptic") => confirm_curve(fields, x, y),
                _ => return,
            }
        }
    }
}

/// An int or a big.
fn integer(value: &Value) -> IBig {
    value.as_i64().map_or_else(|| value.as_str().unwrap().parse().unwrap(), IBig::from)
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

/// The form with these coefficients, at (x,y).
fn form_at(coefficients: &Value, x: i64, y: i64) -> IBig {
    let terms = items(coefficients).enumerate();
    terms.fold(IBig::ZERO, |sum, (i, a)| sum * x + integer(a) * IBig::from(y).pow(i))
}

fn has_point(list: &Value, x: i64, y: i64) -> bool {
    items(list).any(|point| integer(&point["x"]) == x.into() && integer(&point["y"]) == y.into())
}

fn confirm_form(fields: &Value, x: i64, y: i64) {
    let limit = fields["y_limit"].as_str().and_then(|limit| limit.parse::<i64>().ok());
    if (x, y) == (0, 0) || limit.is_some_and(|limit| y.abs() > limit) {
        return;
    }
    let value = form_at(&fields["form"], x, y);
    let value = if fields["absolute"] == true { value.abs() } else { value };
    let solves = integer(&fields["low"]) <= value && value <= integer(&fields["high"]);
    let is_on = |line: &Value| form_at(&line["factor"], x, y) == integer(&line["equals"]);
    let listed = has_point(&fields["solutions"], x, y) || items(&fields["lines"]).any(is_on);
    // An entry also stands for its negative, if that is a solution.
    let implied = solves && has_point(&fields["solutions"], -x, -y);
    assert_eq!(listed || implied, solves, "at ({x},{y})");
}

fn confirm_curve(fields: &Value, first: i64, second: i64) {
    let y_is_first = fields["squared"] == fields["letters"][0];
    let (x, y) = if y_is_first { (second, first) } else { (first, second) };
    let [a, b, c] = [0, 1, 2].map(|i| integer(&fields["left"][i]));
    let solves = (a * y + b * x + c) * y == form_at(&fields["right"], x, 1);
    assert_eq!(has_point(&fields["points"], first, second), solves, "at ({first},{second})");
}
