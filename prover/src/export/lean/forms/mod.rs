//! The proof for a binary form: a claim, and the parts that settle its values (`Forms/Claim.lean`).

pub(super) mod congruence;
mod lines;
pub(super) mod reducible;

use super::statement::{self, Statement};
use super::tasks::{INTEGER_STEP, Tasks, afford, afford_at_once};
use super::{Proof, skolem, term, unserved};
use crate::arith::factor::forms::irreducible_factors;
use crate::arith::form::{Form, Pair};
use crate::data::problem::{FormProblem, Values};
use crate::error::Refusal;
use rug::Integer;

/// No other method is tried where a congruence takes less.
const QUICK_SECONDS: f64 = 0.1;

/// The evidence for one of the library's checks.
pub(super) struct Evidence {
    pub name: String,
    /// They end with the one that has that name.
    pub definitions: Vec<String>,
    pub module: &'static str,
    pub tasks: Tasks,
}

/// Evidence, and the values that it settles.
struct Part {
    evidence: Evidence,
    /// The least and the largest.
    range: Pair,
    /// Whether it settles their negatives too, since the form is cubic.
    has_both_signs: bool,
    /// Whether its theorem `covers` must be told the range.
    takes_the_range: bool,
}

impl Part {
    fn new(evidence: Evidence, range: Pair) -> Self {
        Self { evidence, range, has_both_signs: false, takes_the_range: true }
    }

    fn lemma(&self, claim: &str) -> String {
        let Self { evidence: Evidence { name, tasks, .. }, range: [low, high], .. } = self;
        let mut ranges = vec![self.range.clone()];
        ranges.extend(self.has_both_signs.then(|| [-high.clone(), -low.clone()]));
        let rule = if self.has_both_signs { ".bothSigns rfl" } else { ".range" };
        let range = if self.takes_the_range { format!("({low}) ({high}) ") } else { String::new() };
        format!(
            "theorem {name}.settles : {claim}.Settled {} :=\n  {rule} <| {name}.covers {range}{}",
            term::pairs(&ranges),
            tasks.proof()
        )
    }
}

pub(super) fn prove(
    name: &str,
    problem: &FormProblem,
    statement: &Statement,
) -> Result<Proof, Refusal> {
    let FormProblem { form, values, .. } = problem;
    let factors = irreducible_factors(form);
    // The part with the lines comes first.
    let parts = match &factors[..] {
        [(factor, _)] if factor.degree() == 1 => vec![lines::power(name, problem, factor)?],
        _ => {
            let has_zero = values.contains(&Integer::ZERO);
            let zeros = has_zero.then(|| lines::zeros(name, form, &factors)).transpose()?;
            let others = other_values(name, problem, &factors[0].0, statement.points.len())?;
            zeros.into_iter().chain(others).collect()
        }
    };
    let points_seconds = 10.0 * INTEGER_STEP * (statement.points.len() * form.degree()) as f64;
    afford_at_once(points_seconds)?;
    let seconds = seconds(&parts) + points_seconds;
    afford(seconds)?;

    let claim = format!("{name}.claim");
    let mut declarations = vec![claim_definition(&claim, problem, statement)];
    for part in &parts {
        declarations.extend(part.evidence.definitions.iter().cloned());
        declarations.push(part.lemma(&claim));
    }
    declarations.push(exactness(&claim, &parts, statement));
    let modules = parts.iter().map(|part| part.evidence.module).chain(["Forms.Claim"]).collect();
    Ok(Proof { declarations, term: restatement(&claim, problem, statement), modules, seconds })
}

fn seconds(parts: &[Part]) -> f64 {
    parts.iter().map(|part| part.evidence.tasks.seconds()).sum()
}

fn ranges(Values { low, high, absolute }: &Values) -> Vec<Pair> {
    let negatives = absolute.then(|| [-high.clone(), -low.clone()]);
    negatives.into_iter().chain([[low.clone(), high.clone()]]).collect()
}

/// Settles the values other than 0, by the cheapest method. The first factor is linear if any is.
fn other_values(
    name: &str,
    FormProblem { form, values, .. }: &FormProblem,
    first_factor: &Form,
    listed: usize,
) -> Result<Vec<Part>, Refusal> {
    let Some(sizes) = values.sizes() else { return Ok(Vec::new()) };
    let by_congruences = match congruences(name, form, values) {
        Some(Ok(parts)) if seconds(&parts) < QUICK_SECONDS => return Ok(parts),
        slow_or_none => slow_or_none,
    };
    // Each solution is sought in the list, with both signs.
    let accepting = (60 + 2 * listed) as f64 * INTEGER_STEP;
    let evidence = match (form.degree(), first_factor.degree()) {
        (3, 1) => reducible::evidence(name, form, first_factor, &sizes, accepting),
        (3, _) if form.discriminant() < 0 => {
            skolem::evidence(&format!("{name}.skolem"), form, &sizes, accepting)
        }
        _ => {
            return by_congruences.unwrap_or(Err(unserved(
                "no congruence settles it, and the Lean library's other methods need a cubic form with a linear factor \
                 or with one real root",
            )));
        }
    };
    let range = [sizes.least, sizes.largest];
    let by_search = evidence.map(|it| vec![Part { has_both_signs: true, ..Part::new(it, range) }]);
    match (by_congruences, by_search) {
        (Some(Ok(first)), Ok(second)) if seconds(&first) < seconds(&second) => Ok(first),
        (Some(Ok(first)), Err(_)) => Ok(first),
        (_, by_search) => by_search,
    }
}

/// One for the negative values and one for the positive, as far as there are any. None if there is no modulus.
fn congruences(name: &str, form: &Form, values: &Values) -> Option<Result<Vec<Part>, Refusal>> {
    let mut parts = Vec::new();
    for [low, high] in ranges(values) {
        let negative = ("negative", [low.clone(), high.clone().min((-1).into())]);
        let positive = ("positive", [low.max(1.into()), high]);
        for (sign, range) in [negative, positive].into_iter().filter(|(_, [l, h])| l <= h) {
            let evidence = congruence::evidence(&format!("{name}.{sign}"), form, &range)?;
            parts.push(evidence.map(|evidence| Part::new(evidence, range)));
        }
    }
    Some(parts.into_iter().collect())
}

fn claim_definition(claim: &str, problem: &FormProblem, statement: &Statement) -> String {
    let lines =
        statement.lines.iter().map(|it| term::record([it.factor[0], it.factor[1], it.equals]));
    let fields = [
        ("form", term::list(problem.form.coefficients())),
        ("values", term::pairs(&ranges(&problem.values))),
        ("points", term::pairs(&statement.points)),
        ("lines", term::list(lines)),
    ];
    term::definition(claim, "Claim", &fields)
}

/// Joins the parts, of which there is at least one.
fn exactness(claim: &str, parts: &[Part], statement: &Statement) -> String {
    let lemmas = parts.iter().map(|part| format!("{}.settles", part.evidence.name));
    let settled = lemmas.reduce(|some, next| format!("({some}.and {next})")).unwrap_or_default();
    let lines = match &parts[0].evidence {
        Evidence { name, module: lines::MODULE, .. } if !statement.lines.is_empty() => {
            format!("{name}.linesSolve (by decide +kernel)")
        }
        _ => ".none rfl".into(),
    };

    format!(
        "theorem {claim}.exact : {claim}.Exact :=\n  {settled}.exact ({lines}) (by decide +kernel)"
    )
}

fn restatement(claim: &str, problem: &FormProblem, statement: &Statement) -> String {
    let (rule, lines) = match statement.lines {
        [] => ("restateFinite", "rfl".into()),
        _ => ("restate", format!("(by surd_same_lines {claim})")),
    };
    format!(
        "{claim}.exact.{rule} (fun value => {}) ({})
    (by surd_same_form {claim}) (by surd_same_values {claim}) {lines}",
        statement::membership("value", &problem.values),
        statement::form(problem),
    )
}
