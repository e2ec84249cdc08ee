//! The kinds `reducible` and `skolem`.

use super::{entries, require_short};
use crate::data::cubic::Problem;
use crate::data::problem::FormProblem;
use crate::data::proof::Power;
use crate::data::reducible::Reducible;
use crate::data::skolem::Skolem;
use crate::error::Refusal;
use crate::folder::{Folder, Saved};
use crate::solve::forms::full_lines;
use crate::solve::listing::{listable, save_in_one_file};
use crate::solve::methods::linear;
use crate::solve::methods::skolem::{Norms, OnItsOwnLattice, prove_on_its_own_lattice};

/// Whether the kind `reducible` takes a range so wide.
pub(super) fn is_narrow(problem: &Problem) -> bool {
    problem.high - problem.low <= 2_000_000
}

/// For a form with these factors, of which the first is linear.
pub(super) fn reducible(
    folder: &mut Folder,
    problem: &Problem,
    factors: &[Power],
) -> Result<Saved<Reducible>, Refusal> {
    let (general, factor) = (FormProblem::from(*problem), &factors[0].form);
    let lines = full_lines(&general.form, &general.values, factors)?;
    let solutions = match factors {
        [_] => Vec::new(),
        _ => entries(&general, folder.progress, |task| Ok(linear::prove(task, factor)?.pairs))?,
    };
    require_short(&solutions)?;
    let Problem { form, low, high } = *problem;
    let factor = [0, 1].map(|i| factor.coefficients()[i].to_i64_wrapping());
    let reducible = Reducible { form, low, high, factor, lines, solutions };
    save_in_one_file(folder, reducible)
}

/// For an irreducible form with one real root.
pub(super) fn skolem(folder: &mut Folder, problem: &Problem) -> Result<Saved<Skolem>, Refusal> {
    let FormProblem { form, values, .. } = FormProblem::from(*problem);
    let content = form.signed_content().abs().to_u64_wrapping();
    let bound = problem.bound() / content;
    let wanted = match values.sizes() {
        Some(sizes) => sizes.least.to_u64_wrapping().div_ceil(content)..=bound,
        None => std::ops::RangeInclusive::new(1, 0),
    };
    let OnItsOwnLattice { primes, slices, pairs } =
        prove_on_its_own_lattice(&form.primitive(), &Norms { wanted, bound }, folder.progress)?;
    let solutions = listable(&form, &values, pairs)?;
    require_short(&solutions)?;
    let Problem { form, low, high } = *problem;
    save_in_one_file(folder, Skolem { form, low, high, solutions, primes, slices })
}
