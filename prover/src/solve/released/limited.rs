//! The kind `limited`: the solutions of an irreducible cubic form up to a limit on |y|, with the continued fractions
//! of its real roots as evidence (Lemma 22).

use super::{Reach, convergents_to_try, require_short};
use crate::arith::decimal::Decimal;
use crate::arith::quotients::listing::with_convergents;
use crate::arith::roots::{Value, real_roots};
use crate::data::cubic::Problem;
use crate::data::limited::Limited;
use crate::data::problem::FormProblem;
use crate::error::Refusal;
use crate::folder::{Folder, Saved};
use crate::prove::algebraic;
use crate::solve::listing::save_in_one_file;
use rug::Integer;
use rug::ops::Pow;

pub(super) const MAX_BOUND: u64 = 10u64.pow(9);
/// A checker tries each y up to the smaller of Y0 and Y.
const MAX_SEARCHED: u64 = 10u64.pow(7);
const MAX_SMALL_Y: u64 = 10u64.pow(15);

/// LIMITED-3: above this y, the x/y of a solution is a convergent.
fn is_past_small(problem: &Problem, small_y: u64) -> bool {
    let [a, b, c, _] = problem.form.0.map(Integer::from);
    let (n, k) = (Integer::from(small_y) + 1u32, Integer::from(problem.bound()));
    let hn = (b.square() - a.clone() * c * 3u32).abs() * &n;
    let ak = a.abs() * &k;
    let root = ((ak.clone() * 6u32 + &hn) * &n).sqrt() + 1u32;
    let of_slope = k.clone().square() * n.clone().pow(3) * (ak.clone() * 2u32 + &hn) * 4u32;
    let mixed = k * &n * root * (ak.clone() * 3u32 + hn) * 4u32;
    problem.form.discriminant().abs() * n.pow(6) > of_slope + mixed + ak.square() * 27u32
}

/// Y0, by bisection.
fn small_y(problem: &Problem) -> Option<u64> {
    let (mut low, mut high) = (0, MAX_SMALL_Y);
    while low < high {
        let middle = (low + high) / 2;
        if is_past_small(problem, middle) { high = middle } else { low = middle + 1 }
    }
    is_past_small(problem, high).then_some(high)
}

pub(super) fn prove(
    folder: &mut Folder,
    problem: &Problem,
    y_limit: &Decimal,
) -> Result<Saved<Limited>, Refusal> {
    let limit = y_limit.to_integer().expect("the request is in order");
    let small_y = small_y(problem).filter(|&y| y <= MAX_SEARCHED || limit <= MAX_SEARCHED);
    let small_y = small_y.ok_or_else(|| {
        Refusal::limit("convergents find the solutions only past the limit of |y| = 10^7")
    })?;
    let general = FormProblem::from(*problem);
    let (mut fractions, mut last_q) = (Vec::new(), Integer::new());
    for root in real_roots(&general.form.polynomial()) {
        let Value::Irrational(root) = root.value else { unreachable!("the form is irreducible") };
        let fraction = algebraic::prove_past(folder, &root, limit.significant_bits().into(), 0)?;
        let count = convergents_to_try(&fraction.blocks, small_y)?;
        let quotients = root.quotients(count).expect("the fraction has at least so many");
        let later = (1..count).map(|index| quotients.get(index).to_integer());
        let all = [quotients.integer_part().clone()].into_iter().chain(later);
        last_q = with_convergents(all).map(|(_, _, q)| q).fold(last_q, Integer::max);
        fractions.push(fraction.digest);
    }
    let solutions = Reach { small_y, last_q }.entries(&general, Some(y_limit), folder.progress)?;
    require_short(&solutions)?;
    let (Problem { form, low, high }, y_limit) = (*problem, y_limit.clone());
    save_in_one_file(folder, Limited { form, low, high, y_limit, small_y, fractions, solutions })
}
