//! Forms with no real root, whose solutions are all small (Lemma 27).

use super::search::{Search, power_of_ten_above};
use super::{Outcome, Proved, Task, mapped_back};
use crate::arith::field::reduction;
use crate::data::proof::Proof;
use crate::format::Big;

/// For a form with distinct roots, none of them real.
pub(in crate::solve) fn prove(task: Task) -> Outcome {
    let change = reduction::small(task.form);
    let form = task.form.after(&change);
    // The form has the sign of a_0 everywhere.
    let largest = match task.values.absolute || *form.leading() > 0 {
        true => task.values.high.clone(),
        false => -task.values.low.clone(),
    };
    let mut search = Search::new(&form, &largest.max(1.into()))?;
    let y_bound = power_of_ten_above(search.log_complex_reach());
    let found = search.up_to(&y_bound, Task { form: &form, ..task })?;
    let (pairs, roots) = (mapped_back(&change, &found.pairs), search.evidence(&y_bound, 0));
    let proof = Proof::Definite { change, roots, y_bound: Big(y_bound), trials: found.trials };
    Ok(Proved { proof, pairs })
}
