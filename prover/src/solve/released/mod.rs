//! The kinds for cubic forms: `reducible`, `skolem`, `limited` and `thue`. Each is a writer over one of the methods.
//!
//! They state no letters, and one range of values. What none of them holds is left to the kind `binary`.

mod complete;
mod limited;
pub(crate) mod thue;

use super::listing::listable;
use super::methods::{Task, limit, measure};
use super::{forms, listed, plan};
use crate::arith::decimal::Decimal;
use crate::arith::form::{Form, Pair};
use crate::data::cubic::Problem;
use crate::data::fraction::{Block, MAX_DIRECT};
use crate::data::list::List;
use crate::data::problem::FormProblem;
use crate::data::proof::Power;
use crate::data::thue::{MAX_COEFFICIENT, Relation, Solution};
use crate::error::{Error, Reason, Refusal};
use crate::folder::{Folder, Saved};
use crate::progress::Progress;
use rug::Integer;

pub(crate) struct Request {
    pub problem: FormProblem,
    /// Certify the list only this far.
    pub y_limit: Option<Decimal>,
    /// Of the measure. To ask for a kappa is to insist on one.
    pub kappa: Option<Decimal>,
    pub rate: Option<Decimal>,
    /// Go by the kind `thue` where it serves, for its general bound.
    pub by_measure: Option<Relation>,
}

pub(crate) struct Answer {
    /// The list that was asked for. Its certificate may state only its positive half, or more values.
    pub list: Saved<List>,
    pub general_bound: Option<String>,
}

/// A kind to write.
#[derive(Clone, Copy)]
enum Writer<'a> {
    Reducible,
    Skolem,
    Limited(&'a Decimal),
    /// With the measure that was asked for.
    Thue,
    /// With a quick measure, which does not mind a large regulator.
    QuickThue,
}

impl Request {
    /// The problem as these kinds state it. Of k ≤ |F| ≤ K that is the positive half.
    fn cubic(&self) -> Option<Problem> {
        let FormProblem { form, values, .. } = &self.problem;
        let word = |n: &Integer| n.to_i64().filter(|n| n.unsigned_abs() <= MAX_COEFFICIENT);
        let form: Vec<_> = form.coefficients().iter().map(word).collect::<Option<_>>()?;
        let (low, high) = (word(&values.low)?, word(&values.high)?);
        let low = if values.absolute && low == 0 { -high } else { low };
        Some(Problem::new(form.try_into().ok()?, low, high))
    }

    /// The kinds that may hold the answer, the first choice first.
    fn writers(&self, cubic: &Problem, factors: &[Power]) -> Vec<Writer<'_>> {
        let is_reducible = factors[0].form.degree() == 1;
        let asks_for_a_measure = self.by_measure.is_some() || self.rate.is_some();
        let only_if = |condition: bool, writer| Vec::from_iter(condition.then_some(writer));
        match &self.y_limit {
            _ if self.kappa.is_some() => vec![Writer::Thue],
            _ if is_reducible => only_if(complete::is_narrow(cubic), Writer::Reducible),
            Some(_) if asks_for_a_measure => vec![Writer::Thue],
            Some(limit) => only_if(cubic.bound() <= limited::MAX_BOUND, Writer::Limited(limit)),
            None if asks_for_a_measure => vec![Writer::Thue, Writer::Skolem],
            None if cubic.form.discriminant() > 0 => Vec::new(),
            None if self.for_a_measure(cubic).is_ok_and(|request| request.is_in_order()) => {
                vec![Writer::Skolem, Writer::QuickThue]
            }
            None => vec![Writer::Skolem],
        }
    }

    fn for_a_measure(&self, cubic: &Problem) -> Result<thue::Request, Refusal> {
        let Problem { form, low, high } = *cubic;
        let [a, 0, 0, d] = form.0 else { return Err(has_no_measure()) };
        let as_typed = if low == high { Relation::Equals } else { Relation::AtMost };
        let relation = self.by_measure.unwrap_or(as_typed);
        let k = if relation == Relation::Equals { high } else { high.max(-low) };
        let [y_limit, kappa, rate] = [&self.y_limit, &self.kappa, &self.rate].map(Clone::clone);
        Ok(thue::Request { a, b: -d, relation, k, y_limit, kappa, rate })
    }

    fn write(
        &self,
        folder: &mut Folder,
        writer: Writer,
        cubic: &Problem,
        factors: &[Power],
    ) -> Result<Answer, Refusal> {
        let mut general_bound = None;
        let stated = match writer {
            Writer::Reducible => listed(complete::reducible(folder, cubic, factors)?),
            Writer::Skolem => listed(complete::skolem(folder, cubic)?),
            Writer::Limited(limit) => listed(limited::prove(folder, cubic, limit)?),
            Writer::Thue | Writer::QuickThue => {
                let mut request = self.for_a_measure(cubic)?;
                if let Writer::QuickThue = writer {
                    request.rate = Some(measure::quick_rate());
                }
                let saved = thue::prove(folder, &request)?;
                general_bound = saved.general_bound(folder.saved());
                listed(saved)
            }
        };
        let Saved { digest, claim: List { solutions, y_limit, methods, .. } } = stated;
        let FormProblem { form, values, .. } = &self.problem;
        let pairs = solutions.into_iter().map(|point| [point.x, point.y]).collect();
        let list = List::of_form(self.problem.clone(), &listable(form, values, pairs)?, methods);
        let claim = List { lines: forms::full_lines(form, values, factors)?, y_limit, ..list };
        Ok(Answer { list: Saved { digest, claim }, general_bound })
    }
}

/// Lists the solutions and saves their certificate, if one of these kinds can hold it.
pub(crate) fn certify(folder: &mut Folder, request: &Request) -> Result<Option<Answer>, Refusal> {
    let Request { problem, y_limit, kappa, rate, by_measure } = request;
    forms::require_numbers_in_order(problem, y_limit.as_ref())?;
    if let Some(cubic) = request.cubic() {
        let factors = plan::factors(&problem.form);
        for writer in request.writers(&cubic, &factors) {
            let refusal = match request.write(folder, writer, &cubic, &factors) {
                Err(refusal) if plan::is_out_of_reach(&refusal) => refusal,
                answer => return answer.map(Some),
            };
            if kappa.is_some() {
                let message = format!("{refusal}. Without --kappa, Skolem's method is tried too");
                return Err(Refusal::new(refusal.reason, message));
            } else if matches!(writer, Writer::Thue) && y_limit.is_none() {
                folder.progress.notice("no measure is within reach for this cube root, so there is no general bound; trying Skolem's method");
            }
        }
    } else if kappa.is_some() || rate.is_some() || by_measure.is_some() {
        return Err(match problem.form.degree() {
            3 => Refusal::new(Reason::Input, "for a measure, A, B and K are at most 10^15 in size"),
            _ => has_no_measure(),
        });
    }
    Ok(None)
}

fn has_no_measure() -> Refusal {
    let rule = "--kappa and --rate are for a measure, which only forms A x^3 - B y^3 have";
    Refusal::new(Reason::Input, rule)
}

/// The entries for a problem, from the pairs that a method finds for it.
fn entries(
    problem: &FormProblem,
    progress: &dyn Progress,
    find: impl FnOnce(Task) -> Result<Vec<Pair>, Refusal>,
) -> Result<Vec<Solution>, Refusal> {
    let FormProblem { form, values, .. } = problem;
    let Some(sizes) = &values.sizes() else { return Ok(Vec::new()) };
    listable(form, values, find(Task { form, values, sizes, known_primes: &[], progress })?)
}

/// What continued fractions show: each solution has |y| ≤ Y0, or is a multiple of a convergent with q ≤ `last_q`.
struct Reach {
    small_y: u64,
    last_q: Integer,
}

impl Reach {
    /// The entries for an irreducible form, up to any limit on |y|.
    fn entries(
        self,
        problem: &FormProblem,
        y_limit: Option<&Decimal>,
        progress: &dyn Progress,
    ) -> Result<Vec<Solution>, Refusal> {
        entries(problem, progress, |task| {
            let reach = self.last_q * task.sizes.largest.clone().root(3);
            let limits = y_limit.and_then(Decimal::to_integer).into_iter();
            let reach = limits.fold(reach.max(self.small_y.into()), Integer::min);
            Ok(limit::up_to(task, &reach)?.pairs)
        })
    }
}

/// How many convergents must be tried: those of the blocks whose quotients do not rule a solution out.
fn convergents_to_try(blocks: &[Block], small_y: u64) -> Result<usize, Error> {
    let floors = std::iter::once(0).chain(blocks.iter().map(|block| block.bits));
    let mut open = blocks.iter().zip(floors).filter(|(block, floor)| {
        let threshold = (block.largest.value.0.clone() + 2u32) * (small_y + 1);
        *floor < u64::from((threshold - 1u32).significant_bits())
    });
    open.try_fold(0, |_, (block, _)| match block.to {
        ..=MAX_DIRECT => Ok(block.to as usize),
        _ => Err(Error::Unprovable(format!(
            "the quotient a_{} is too large to rule out a solution",
            block.largest.index
        ))),
    })
}

/// These kinds give a solution at most 40 digits.
fn require_short(solutions: &[Solution]) -> Result<(), Refusal> {
    match Form::new(solutions.iter().flat_map(|s| [&s.x.0, &s.y.0])).fits(40) {
        true => Ok(()),
        false => Err(Refusal::limit("a solution passes the limit of 40 digits")),
    }
}
