//! The checker's search for solutions, against trying every point.

use crate::check::check;
use serde_json::{Value, json};
use surdcert_tests::set::Set;

#[test]
fn the_list_that_holds_is_that_of_every_point_tried() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..150 {
        // The fixture's fraction is of the cube root of 2, and reaches past y = 60.
        let a = rng.choice([1i64, -1, 2, -3, 7, 50]).unwrap();
        let b = rng.choice([2 * a, -2 * a]).unwrap();
        let form = |x: i64, y: i64| a * x.pow(3) - b * y.pow(3);
        let (equals, value) = (rng.bool(), form(rng.i64(-9..9), rng.i64(-9..9)));
        let k = if equals { value } else { value.abs() };
        let points = (-60..=60).flat_map(|y| (-99..=99).map(move |x| (y, x)));
        let solutions = points.filter(|&(y, x)| match equals {
            true => (y, x) != (0, 0) && form(x, y) == k,
            false => (y, x) > (0, 0) && form(x, y).abs() <= k,
        });
        let record = |(y, x): (i64, i64)| json!({"x": x.to_string(), "y": y.to_string(), "value": form(x, y).to_string()});
        let mut set = Set::default();
        let thue = set.edit("thue-limited");
        (thue["a"], thue["b"], thue["k"]) = (json!(a), json!(b), json!(k));
        thue["relation"] = json!(if equals { "equals" } else { "at_most" });
        (thue["y_limit"], thue["solutions"]) =
            (json!("60"), Value::from_iter(solutions.map(record)));
        assert_eq!(check(set.inputs("thue-limited")).err(), None, "{a} {b} {k} {equals}");
    }
}
