//! The solutions up to a limit on |y|, for any form with a_0 ≠ 0 and distinct roots.

use super::search::Search;
use super::{Outcome, Proved, Task};
use crate::arith::decimal::Decimal;
use crate::data::proof::Proof;
use crate::error::{Reason, Refusal};
use rug::Integer;
use rug::ops::Pow;

/// A quadratic form has solutions of every length, and a certificate's integers have at most 1,000 digits.
const MOST_QUADRATIC_DIGITS: u32 = 800;

pub(in crate::solve) fn prove(task: Task, limit: &Decimal) -> Outcome {
    let Some(limit) = limit.to_integer() else {
        return Err(Refusal::new(Reason::Input, "the limit on |y| is a whole number"));
    };
    if task.form.degree() == 2 && limit > Integer::from(10).pow(MOST_QUADRATIC_DIGITS) {
        let message =
            format!("for a quadratic form the limit on |y| is at most 10^{MOST_QUADRATIC_DIGITS}");
        return Err(Refusal::limit(message));
    }
    up_to(task, &limit)
}

pub(in crate::solve) fn up_to(task: Task, limit: &Integer) -> Outcome {
    let mut search = Search::new(task.form, &task.sizes.largest)?;
    let found = search.up_to(limit, task)?;
    let proof = Proof::Limit { roots: search.evidence(limit, 0), trials: found.trials };
    Ok(Proved { proof, pairs: found.pairs })
}
