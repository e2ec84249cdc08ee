//! Values that a form never takes modulo some number (`Forms/Congruence.lean`).

use super::Evidence;
use crate::arith::form::{Form, Pair};
use crate::data::problem::Values;
use crate::data::proof::Proof;
use crate::error::Refusal;
use crate::export::lean::tasks::{NATURAL_STEP, Tasks};
use crate::export::lean::term;
use crate::solve::methods::{Task, congruence};

/// That of a certificate. The budget ends sooner.
const MOST_MODULUS: u32 = 10_000;

/// For a range without 0. None if there is no modulus.
pub fn evidence(name: &str, form: &Form, [low, high]: &Pair) -> Option<Result<Evidence, Refusal>> {
    let content = form.signed_content().abs();
    let primitive = form.divided_by(&content);
    let values = Values::between(low, high).solving(&content, 1);
    let modulus = match values.sizes() {
        None => 1,
        Some(sizes) => {
            let (form, values, sizes) = (&primitive, &values, &sizes);
            let task = Task { form, values, sizes, known_primes: &[], progress: &() };
            let Proof::Congruence { modulus } = congruence::prove(task, MOST_MODULUS)?.proof else {
                return None;
            };
            modulus
        }
    };
    let fields = [
        ("content", content.to_string()),
        ("primitive", term::list(primitive.coefficients())),
        ("low", values.low.to_string()),
        ("high", values.high.to_string()),
        ("modulus", modulus.to_string()),
    ];
    Some(residue_tasks(form, modulus).map(|tasks| Evidence {
        name: name.into(),
        definitions: vec![term::definition(name, "Congruence", &fields)],
        module: "Forms.Congruence",
        tasks,
    }))
}

/// To evaluate the form at every pair of residues.
pub(super) fn residue_tasks(form: &Form, modulus: u32) -> Result<Tasks, Refusal> {
    let value = 3.0 * (form.degree() + 2) as f64 * NATURAL_STEP;
    Tasks::rows(modulus.into(), f64::from(modulus) * value)
}
