//! Ax³ − By³, through a measure for ∛|B/A| and the kind `thue`. The regulator does not matter to it.

use super::{Outcome, Proved, Task};
use crate::arith::decimal::Decimal;
use crate::data::proof::Proof;
use crate::data::thue::Relation;
use crate::error::Refusal;
use crate::folder::Folder;
use crate::solve::released::thue::{self, Request};

/// At this growth rate a measure takes under a second.
pub(in crate::solve) fn quick_rate() -> Decimal {
    Decimal::new(93, -2)
}

pub(in crate::solve) fn prove(folder: &mut Folder, task: Task) -> Outcome {
    let request = request(task).filter(Request::is_in_order).ok_or_else(|| {
        Refusal::limit("a measure serves only A x^3 - B y^3, up to the limits of the kind thue")
    })?;
    let saved = thue::prove(folder, &request)?;
    let pairs = saved.claim.solutions.into_iter().map(|s| [s.x.0, s.y.0]).collect();
    Ok(Proved { proof: Proof::Measure { thue: saved.digest }, pairs })
}

fn request(Task { form, sizes, .. }: Task) -> Option<Request> {
    let words: Option<Vec<_>> = form.coefficients().iter().map(|c| c.to_i64()).collect();
    let [a, 0, 0, d] = words?[..] else { return None };
    let relation = if sizes.least == sizes.largest { Relation::Equals } else { Relation::AtMost };
    let (b, k) = (d.checked_neg()?, sizes.largest.to_i64()?);
    Some(Request { a, b, relation, k, y_limit: None, kappa: None, rate: Some(quick_rate()) })
}
