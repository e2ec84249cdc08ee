//! The value 0, and the lines of a power of a linear form (`Forms/Lines.lean`).

use super::congruence::residue_tasks;
use super::{Evidence, Part, ranges};
use crate::arith::factor::forms::rootless_prime;
use crate::arith::form::Form;
use crate::data::problem::FormProblem;
use crate::error::Refusal;
use crate::export::lean::tasks::{INTEGER_STEP, Tasks};
use crate::export::lean::{term, unserved};
use rug::Integer;
use std::iter::repeat_n;

pub(super) const MODULE: &str = "Forms.Lines";
const MOST_PRIME: u32 = 1000;

pub(super) fn zeros(name: &str, form: &Form, factors: &[(Form, u32)]) -> Result<Part, Refusal> {
    let all = factors.iter().flat_map(|(factor, power)| repeat_n(factor, *power as usize));
    let (linear, others): (Vec<_>, Vec<_>) = all.partition(|factor| factor.degree() == 1);
    let content = Form::new([form.signed_content()]);
    let cofactor = others.into_iter().fold(content, |product, factor| product.times(factor));
    let p = rootless_prime(&cofactor, MOST_PRIME).ok_or_else(|| {
        unserved("for the value 0 Lean needs a prime up to 1,000 at which no factor that is not linear has a root")
    })?;
    let linear = Vec::from_iter(linear.into_iter().map(super::reducible::coefficients));
    let fields = [
        ("factors", term::pairs(&linear)),
        ("cofactor", term::list(cofactor.coefficients())),
        ("p", p.to_string()),
    ];
    let name = format!("{name}.zeros");
    let definitions = vec![term::definition(&name, "Zeros", &fields)];
    let evidence =
        Evidence { name, definitions, module: MODULE, tasks: residue_tasks(&cofactor, p)? };
    Ok(Part { takes_the_range: false, ..Part::new(evidence, [Integer::ZERO, Integer::ZERO]) })
}

/// For a form c·factorⁿ, and all its values.
pub(super) fn power(name: &str, problem: &FormProblem, factor: &Form) -> Result<Part, Refusal> {
    let FormProblem { form, values, .. } = problem;
    let (c, n) = (form.signed_content(), form.degree());
    let [low, _] = ranges(values).swap_remove(0);
    let largest = low.clone().abs().max(values.high.clone().abs());
    let reach = (largest / &*c.as_abs()).root(n as u32);
    let levels = (reach.clone() * 2u32 + 1u32).to_u64().unwrap_or(u64::MAX);
    let tasks = Tasks::rows(levels, 40.0 * INTEGER_STEP)?;
    let [u, v] = super::reducible::coefficients(factor);
    let fields = [("c", c), ("u", u), ("v", v), ("n", n.into()), ("reach", reach)];
    let fields = fields.map(|(field, value)| (field, value.to_string()));
    let name = format!("{name}.power");
    let definitions = vec![term::definition(&name, "Power", &fields)];
    Ok(Part::new(Evidence { name, definitions, module: MODULE, tasks }, [low, values.high.clone()]))
}
