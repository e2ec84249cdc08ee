//! The kind `binary`: takes a form apart, lists its lines, and has the plan prove the rest (Lemma 23).

use super::listing::{
    MAX_DIGITS, MAX_MODULUS, fits_one_file, listable, require_letters, too_large, too_many,
};
use super::methods::{Proved, Task};
use super::plan;
use crate::arith::decimal::Decimal;
use crate::arith::factor::forms::rootless_prime;
use crate::arith::form::Form;
use crate::data::binary::{Binary, Factor};
use crate::data::problem::{FormProblem, Values};
use crate::data::proof::{Power, Proof};
use crate::data::reducible::Line;
use crate::data::thue::MAX_COEFFICIENT;
use crate::error::{Reason, Refusal};
use crate::folder::{Folder, Saved};
use crate::format::Big;
use rug::Integer;
use rug::ops::Pow;

const MAX_DEGREE: usize = 32;
const MAX_SOLUTION_DIGITS: u32 = 1000;
const MAX_LINES: usize = 1000;

/// Solves the problem, and saves its certificate.
pub(super) fn certify(
    folder: &mut Folder,
    problem: &FormProblem,
    y_limit: Option<&Decimal>,
) -> Result<Saved<Binary>, Refusal> {
    require_in_order(problem, y_limit)?;
    let FormProblem { letters, form, values } = problem;
    let powers = plan::factors(form);
    let factors = powers.iter().map(with_modulus).collect::<Result<_, _>>()?;
    let lines = full_lines(form, values, &powers)?;
    let (proof, mut pairs) = match single_solutions(folder, problem, &powers, y_limit)? {
        Some(Proved { proof, pairs }) => (Some(proof), pairs),
        None => (None, Vec::new()),
    };
    let y_limit = y_limit.filter(|_| matches!(proof, Some(Proof::Limit { .. }))).cloned();
    if let Some(limit) = y_limit.as_ref().and_then(Decimal::to_integer) {
        pairs.retain(|[_, y]| *y.as_abs() <= limit);
    }
    let solutions = listable(form, values, pairs)?;
    if !Form::new(solutions.iter().flat_map(|s| [&s.x.0, &s.y.0])).fits(MAX_SOLUTION_DIGITS) {
        return Err(Refusal::limit("a solution passes the limit of 1,000 digits"));
    }
    let mut binary = Binary {
        letters: *letters,
        form: form.clone(),
        low: Big::of(&values.low),
        high: Big::of(&values.high),
        absolute: values.absolute,
        y_limit,
        lines,
        solutions,
        factors,
        proof,
    };
    if fits_without_zeros(&mut binary) {
        Ok(folder.save(binary)?)
    } else if fits_one_file(&binary.solutions) {
        Err(too_large())
    } else {
        Err(too_many())
    }
}

/// The zeros of Skolem's method say the list again. They do not count, so that a list can be as long as in any kind.
fn fits_without_zeros(binary: &mut Binary) -> bool {
    let swap = |binary: &mut Binary, zeros: &mut Vec<_>| {
        if let Some(Proof::Skolem(proof)) = &mut binary.proof {
            std::mem::swap(&mut proof.zeros, zeros);
        }
    };
    let mut zeros = Vec::new();
    swap(binary, &mut zeros);
    let fits = fits_one_file(binary);
    swap(binary, &mut zeros);
    fits
}

pub(crate) fn require_in_order(
    problem: &FormProblem,
    y_limit: Option<&Decimal>,
) -> Result<(), Refusal> {
    require_letters(problem.letters)?;
    require_numbers_in_order(problem, y_limit)
}

/// This is enough for the kinds that state no letters.
pub(super) fn require_numbers_in_order(
    problem: &FormProblem,
    y_limit: Option<&Decimal>,
) -> Result<(), Refusal> {
    let FormProblem { form, values: Values { low, high, absolute }, .. } = problem;
    let (reason, message) = if form.bits() == 0 {
        (
            Reason::Input,
            "this is the zero form, which is reducible in every way and is 0 everywhere",
        )
    } else if form.degree() == 0 {
        (Reason::Shape, "a constant is no form in two unknowns")
    } else if low > high {
        (Reason::Input, "the range of values is empty")
    } else if *absolute && (*low < 0 || *high < 1) {
        (Reason::Input, "a range of |F| starts from 0 or more, and ends at 1 or more")
    } else if y_limit.is_some_and(|limit| limit.to_integer().is_none()) {
        (Reason::Input, "the limit on |y| is a whole number")
    } else if form.degree() > MAX_DEGREE {
        (Reason::Input, "the degree of the form passes the limit of 32")
    } else if !form.fits(MAX_DIGITS) {
        (Reason::Input, "a coefficient passes the limit of 100 digits")
    } else if !Form::new([low, high]).fits(MAX_DIGITS) {
        (Reason::Input, "a value passes the limit of 100 digits")
    } else {
        return Ok(());
    };
    Err(Refusal::new(reason, message))
}

fn with_modulus(Power { form, power }: &Power) -> Result<Factor, Refusal> {
    if !form.fits(MAX_DIGITS) {
        return Err(Refusal::limit("a coefficient of a factor passes the limit of 100 digits"));
    }
    let modulus = match form.degree() {
        1 => None,
        _ => Some(rootless_prime(form, MAX_MODULUS).ok_or_else(|| {
            Refusal::limit("a factor has a root modulo every prime up to the limit of 10,000")
        })?),
    };
    Ok(Factor { form: form.clone(), power: *power, modulus })
}

/// The lines of solutions of a form with these factors, ascending.
pub(crate) fn full_lines(
    form: &Form,
    values: &Values,
    factors: &[Power],
) -> Result<Vec<Line>, Refusal> {
    let zero = Integer::ZERO;
    match factors {
        [Power { form: factor, power }] if factor.degree() == 1 => {
            let content = form.signed_content();
            let levels = values.solving(&content, *power);
            let levels: Vec<_> = levels.members().take(MAX_LINES + 1).collect();
            if levels.len() > MAX_LINES {
                return Err(Refusal::limit(
                    "the solutions fill more lines than the limit of 1,000. Ask for a narrower range of values",
                ));
            }
            levels.iter().map(|t| line(factor, t, &(t.clone().pow(*power) * &content))).collect()
        }
        _ => {
            let linear = factors.iter().filter(|factor| factor.form.degree() == 1);
            let vanishing = linear.filter(|_| values.contains(&zero));
            vanishing.map(|factor| line(&factor.form, &zero, &zero)).collect()
        }
    }
}

fn line(factor: &Form, equals: &Integer, value: &Integer) -> Result<Line, Refusal> {
    let word = |n: &Integer| {
        n.to_i64().filter(|n| n.unsigned_abs() <= MAX_COEFFICIENT).ok_or_else(|| {
            Refusal::limit("the solutions fill a line whose numbers pass the limit of 10^15")
        })
    };
    let [u, v] = [0, 1].map(|i| word(&factor.coefficients()[i]));
    Ok(Line { factor: [u?, v?], equals: word(equals)?, value: word(value)? })
}

/// Those with F ≠ 0 that are on no full line. A power of a linear form has none, and needs no proof.
fn single_solutions(
    folder: &mut Folder,
    FormProblem { form, values, .. }: &FormProblem,
    factors: &[Power],
    y_limit: Option<&Decimal>,
) -> Result<Option<Proved>, Refusal> {
    let content = form.signed_content();
    let (form, values, factors) = match factors {
        [only] if only.form.degree() == 1 => return Ok(None),
        [Power { form, power }] => {
            let factors = vec![Power { form: form.clone(), power: 1 }];
            (form.clone(), values.solving(&content, *power), factors)
        }
        _ => (form.primitive(), values.solving(&content, 1), factors.to_vec()),
    };
    let Some(sizes) = values.sizes() else {
        return Ok(Some(Proved { proof: Proof::Congruence { modulus: 1 }, pairs: Vec::new() }));
    };
    let progress = folder.progress;
    let task = Task { form: &form, values: &values, sizes: &sizes, known_primes: &[], progress };
    plan::prove_question(folder, task, &factors, y_limit).map(Some)
}
