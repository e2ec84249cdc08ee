//! The kind `elliptic`, by Mordell's route: each integer point comes from the value 1 of one of finitely many forms.

pub(crate) mod classes;
mod cubics;
mod model;
mod quartics;
mod squares;

use super::listing::{MAX_DIGITS, fits_one_file, require_letters};
use super::methods::{Proved, Task};
use super::plan;
use crate::arith::form::{Form, Pair};
use crate::data::elliptic::{Coordinates, Elliptic, SolvedForm};
use crate::data::problem::{Curve, FormProblem, Sizes, Values};
use crate::data::proof::Roots;
use crate::error::{Reason, Refusal};
use crate::folder::{Folder, Saved};
use crate::format::Big;
use crate::progress::{Progress, announce};
use classes::Classes;
use cubics::Cubics;
use model::Model;
use quartics::Quartics;
use rug::Integer;
use std::collections::BTreeSet;

const MOST_TRIALS: u64 = 20_000_000_000;
/// To list the forms and to solve them, as measured on curves with many trials.
const SECONDS_PER_TRIAL: f64 = 2e-9;

/// A finite list of forms that has one from each class that a point can give.
trait Listing {
    /// The roots that its bounds come from.
    fn roots(&self) -> Option<Roots> {
        None
    }

    /// At least as many as a checker counts.
    fn trials(&self) -> Integer;

    /// For a listing within the limit of trials.
    fn forms(&self, progress: &dyn Progress) -> BTreeSet<Form>;

    /// The X of the point that a solution of form = 1 may give.
    fn abscissa(&self, form: &Form, solution: &Pair) -> Option<Integer>;
}

/// Finds the points, and saves their certificate.
pub(super) fn certify(folder: &mut Folder, curve: &Curve) -> Result<Saved<Elliptic>, Refusal> {
    require_in_order(curve)?;
    let model = Model::of(curve);
    let listing = listing(&model)?;
    let trials = listing.trials().to_u64().filter(|&trials| trials <= MOST_TRIALS);
    let trials = trials.ok_or_else(too_many_trials)?;
    announce(folder.progress, "listing the curve's forms", trials as f64 * SECONDS_PER_TRIAL);
    let (forms, mut abscissas) = solve_forms(listing.as_ref(), folder.progress)?;

    // On a quartic, x = 0 is tried apart.
    abscissas.insert(Integer::ZERO);
    let points: BTreeSet<_> = abscissas.iter().flat_map(|x| model.points_at(curve, x)).collect();
    let elliptic = Elliptic {
        letters: curve.letters,
        squared: curve.squared,
        left: curve.left.clone().map(Big),
        right: curve.right.iter().map(Big::of).collect(),
        points: points.into_iter().map(|[x, y]| Coordinates { x: Big(x), y: Big(y) }).collect(),
        scale: [model.kappa, model.lambda].map(Big),
        roots: listing.roots(),
        trials,
        forms,
    };
    if !fits_one_file(&elliptic) {
        return Err(Refusal::limit(
            "the proofs for the curve's forms would pass the limit of 5 MB",
        ));
    }
    Ok(folder.save(elliptic)?)
}

pub(crate) fn require_in_order(curve: &Curve) -> Result<(), Refusal> {
    require_letters(curve.letters)?;
    let [a, b, c] = &curve.left;
    let is_of_a_known_shape = match &curve.right[..] {
        [first, _, _, _] => *first != 0,
        [first, cubic, _, linear, _] => {
            *first != 0 && [b, c, cubic, linear].iter().all(|n| **n == 0)
        }
        _ => false,
    };
    if *a <= 0 || !is_of_a_known_shape || !curve.letters.contains(&curve.squared) {
        return Err(Refusal::new(
            Reason::Shape,
            "a curve is ay^2 + bxy + cy = a cubic in x, or ay^2 = bx^4 + cx^2 + d, with a > 0",
        ));
    }
    if !Form::new(curve.left.iter().chain(&curve.right)).fits(MAX_DIGITS) {
        return Err(Refusal::new(Reason::Input, "a coefficient passes the limit of 100 digits"));
    }
    Ok(())
}

fn listing(model: &Model) -> Result<Box<dyn Listing>, Refusal> {
    let invariants = model.invariants();
    if invariants.discriminant() == 0 {
        return Err(Refusal::new(
            Reason::Singular,
            "the curve is singular, as its discriminant is 0. It is no elliptic curve, and may have infinitely many integer points",
        ));
    }
    Ok(match model.mordell_constant() {
        Some(k) => Box::new(Cubics::new(k)),
        None => Box::new(Quartics::new(invariants).ok_or_else(too_many_trials)?),
    })
}

fn too_many_trials() -> Refusal {
    Refusal::limit(format!(
        "the discriminant is too large: listing the curve's forms would pass the limit of {:e} trials",
        MOST_TRIALS as f64
    ))
}

/// Each form with its proof, and the abscissas that their solutions give.
fn solve_forms(
    listing: &dyn Listing,
    progress: &dyn Progress,
) -> Result<(Vec<SolvedForm>, BTreeSet<Integer>), Refusal> {
    let forms = listing.forms(progress);
    let (values, sizes) = (&Values::one(1), &Sizes { least: 1.into(), largest: 1.into() });
    let (mut solved, mut abscissas) = (Vec::new(), BTreeSet::new());
    let mut classes = Classes::default();
    progress.stage("Thue equations", forms.len() as u64);
    for (place, form) in forms.into_iter().enumerate() {
        let task = Task { form: &form, values, sizes, known_primes: &[], progress };
        let Proved { proof, pairs } = match classes.meet(place, &form) {
            Some(proof) => Proved { proof, pairs: Vec::new() },
            None => plan::prove(task).map_err(|refusal| {
                let equation = FormProblem::new(form.clone(), values.clone());
                Refusal::new(
                    refusal.reason,
                    format!("the curve leads to {equation}, where {refusal}"),
                )
            })?,
        };
        abscissas.extend(pairs.iter().filter_map(|pair| listing.abscissa(&form, pair)));
        solved.push(SolvedForm { form, proof });
        progress.advance(1);
    }
    Ok((solved, abscissas))
}

/// The quotient, if it is whole.
fn exactly(dividend: Integer, divisor: i64) -> Option<Integer> {
    let (quotient, rest) = dividend.div_rem(divisor.into());
    (rest == 0).then_some(quotient)
}
