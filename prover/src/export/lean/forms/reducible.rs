//! A cubic form with a linear factor (`Forms/Reducible.lean`).

use super::Evidence;
use crate::arith::form::{Form, Pair};
use crate::arith::integers::factorise;
use crate::data::problem::Sizes;
use crate::error::Refusal;
use crate::export::lean::tasks::{INTEGER_STEP, NATURAL_STEP, Tasks, afford_at_once};
use crate::export::lean::term;
use rug::Integer;

/// u and v, of a linear form ux + vy.
pub fn coefficients(factor: &Form) -> Pair {
    [0, 1].map(|place| factor.coefficients()[place].clone())
}

/// p and q with pv − qu = 1, for a primitive linear form ux + vy.
pub fn complement([u, v]: &Pair) -> Pair {
    let (_, for_u, for_v) = u.clone().extended_gcd(v.clone(), Integer::new());
    [for_v, -for_u]
}

/// `accepting` is the time that Lean takes over each solution.
pub(super) fn evidence(
    name: &str,
    form: &Form,
    factor: &Form,
    sizes: &Sizes,
    accepting: f64,
) -> Result<Evidence, Refusal> {
    let dividing = |m: f64| m.sqrt() * 6.0 * NATURAL_STEP;
    afford_at_once(dividing(sizes.largest.to_f64()))?;
    let mut tasks = Tasks::rows(0, 0.0)?;
    for m in (sizes.least.to_u64_wrapping()..=sizes.largest.to_u64_wrapping()).rev() {
        let divisors: u32 = factorise(m).into_iter().map(|(_, power)| power + 1).product();
        // Each divisor gives two quadratics, and most have no root.
        let solving = 2.0 * 30.0 * INTEGER_STEP + accepting / 2.0;
        tasks.push(dividing(m as f64) + f64::from(divisors) * solving)?;
    }
    let [u, v] = coefficients(factor);
    let [p, q] = complement(&[u.clone(), v.clone()]);
    let [a, b, c] = cofactor(form.coefficients(), &u, &v);
    let fields = [("u", u), ("v", v), ("a", a), ("b", b), ("c", c), ("p", p), ("q", q)];
    let fields = fields.map(|(field, value)| (field, value.to_string()));
    let name = format!("{name}.reducible");
    let definitions = vec![term::definition(&name, "Reducible", &fields)];
    Ok(Evidence { name, definitions, module: "Forms.Reducible", tasks })
}

/// The cubic form over its factor ux + vy, which is y if u = 0.
fn cofactor(cubic: &[Integer], u: &Integer, v: &Integer) -> [Integer; 3] {
    let mut previous = Integer::ZERO;
    std::array::from_fn(|place| {
        if *u == 0 {
            return cubic[place + 1].clone();
        }
        previous = (cubic[place].clone() - v * &previous) / u;
        previous.clone()
    })
}
