//! The curve y² = x³ + k, for k > 0 (`Mordell/Check.lean`).
//!
//! Lean lists the small cubic forms of the curve itself. The evidence leads each to a form that starts with 0, or to
//! the first of its class, and solves those for the value 1.

use super::forms::{self, Evidence, reducible};
use super::statement::Statement;
use super::tasks::{INTEGER_STEP, NATURAL_STEP, Tasks, afford};
use super::{Proof, skolem, term, unserved};
use crate::arith::factor::forms::irreducible_factors;
use crate::arith::form::{Change, Form};
use crate::data::problem::{Curve, Sizes};
use crate::data::proof;
use crate::error::Refusal;
use crate::solve::curves::classes::Classes;
use rug::Integer;

/// To test whether one pair (h,a) gives a square.
const TRIAL_SECONDS: f64 = 20.0 * NATURAL_STEP;
/// To find the points above an abscissa, and to seek them in the list.
const ACCEPTING_SECONDS: f64 = 100.0 * INTEGER_STEP;
/// Beyond this, Skolem's method is likely to be quicker.
const MOST_CONGRUENCE_SECONDS: f64 = 2.0;

/// ax³ + 3b·x²y + 3c·xy² + dy³, as [a, b, c, d].
type Cubic = [i64; 4];

/// k, if this is one of the curves.
pub(super) fn constant(curve: &Curve) -> Option<&Integer> {
    let (k, others) = curve.right.split_last()?;
    (curve.left == [1, 0, 0] && *others == [1, 0, 0] && *k > 0).then_some(k)
}

/// Each class has a form with |h| ≤ `h` and |a| ≤ `a`.
struct Bounds {
    k: i64,
    h: i64,
    a: i64,
}

impl Bounds {
    fn of(curve: &Curve) -> Result<Self, Refusal> {
        let k = constant(curve).ok_or_else(|| {
            unserved("the Lean library's only curves are y^2 = x^3 + k with k > 0")
        })?;
        // There are 16·k^(3/4) trials.
        afford(16.0 * k.to_f64().powf(0.75) * TRIAL_SECONDS)?;
        let k = k.to_i64_wrapping();
        let h = (4 * k - 1).isqrt() + 1;
        Ok(Self { k, h, a: (8 * h - 1).isqrt() })
    }

    /// The small forms whose Hessian starts with h. They have g² = 4h³ + 4k·a², where g = a²d − 3abc + 2b³ ≥ 0.
    fn row(&self, h: i64) -> Vec<Cubic> {
        let mut forms = Vec::new();
        for a in 1..=self.a {
            let square = 4 * (h.pow(3) + self.k * a * a);
            let Some(root) = square.checked_isqrt().filter(|root| root * root == square) else {
                continue;
            };
            for b in (0..a).filter(|b| (b * b - h) % a == 0) {
                let c = (b * b - h) / a;
                let multiple = root + 3 * a * b * c - 2 * b.pow(3);
                forms.extend((multiple % (a * a) == 0).then(|| [a, b, c, multiple / (a * a)]));
            }
        }
        forms
    }
}

fn form_of([a, b, c, d]: Cubic) -> Form {
    Form::new([a, 3 * b, 3 * c, d])
}

/// The change for each form, and the forms that are left to solve.
fn links(small: &[Cubic]) -> (Vec<Change>, Vec<Cubic>) {
    let (mut classes, mut firsts) = (Classes::default(), Vec::new());
    let link = |(place, &cubic): (usize, &Cubic)| {
        let form = form_of(cubic);
        let (factor, _) = irreducible_factors(&form).swap_remove(0);
        if factor.degree() == 1 {
            let [u, v] = reducible::coefficients(&factor);
            let [p, q] = reducible::complement(&[u.clone(), v.clone()]);
            return Change([[v, -q], [-u, p]]);
        }
        if let Some(proof::Proof::Equivalent { change, .. }) = classes.meet(place, &form) {
            return change;
        }
        firsts.push(cubic);
        Change::identity()
    };
    (small.iter().enumerate().map(link).collect(), firsts)
}

/// The constructor of `Method`, and its evidence for the value 1.
fn solve(name: &str, form: &Form) -> Result<(&'static str, Evidence), Refusal> {
    let one = || Integer::from(1);
    if let Some(Ok(evidence)) = forms::congruence::evidence(name, form, &[one(), one()])
        && evidence.tasks.seconds() < MOST_CONGRUENCE_SECONDS
    {
        return Ok(("congruence", evidence));
    }
    let sizes = Sizes { least: one(), largest: one() };
    Ok(("skolem", skolem::evidence(name, form, &sizes, ACCEPTING_SECONDS)?))
}

/// The tasks that come before those of the forms to solve. The rows descend.
fn listing_tasks(bounds: &Bounds, rows: &[Vec<Cubic>], points: usize) -> Result<Tasks, Refusal> {
    let links: usize = rows.iter().map(Vec::len).sum();
    let mut tasks = Tasks::default();
    tasks.push((10 + 10 * points) as f64 * INTEGER_STEP)?;
    tasks.push(bounds.h as f64 * TRIAL_SECONDS + 4.0 * ACCEPTING_SECONDS)?;
    (0..links).try_for_each(|_| tasks.push(80.0 * INTEGER_STEP))?;
    for row in rows {
        let finding =
            |[a, ..]: &Cubic| *a as f64 * TRIAL_SECONDS + (30 + links) as f64 * INTEGER_STEP;
        let trying = 10.0 * INTEGER_STEP + bounds.a as f64 * TRIAL_SECONDS;
        tasks.push(trying + row.iter().map(finding).sum::<f64>())?;
    }
    Ok(tasks)
}

pub(super) fn prove(name: &str, curve: &Curve, statement: &Statement) -> Result<Proof, Refusal> {
    let bounds = Bounds::of(curve)?;
    let rows = Vec::from_iter((-bounds.h..=bounds.h).rev().map(|h| bounds.row(h)));
    let mut tasks = listing_tasks(&bounds, &rows, statement.points.len())?;
    let small = rows.concat();
    let (changes, firsts) = links(&small);

    let (mut declarations, mut solved) = (Vec::new(), Vec::new());
    for (number, cubic) in (1..).zip(firsts) {
        let (method, evidence) = solve(&format!("{name}.form{number}"), &form_of(cubic))?;
        tasks.append(&evidence.tasks)?;
        solved.push(format!("⟨{}, .{method} {}⟩", term::integers(cubic), evidence.name));
        declarations.extend(evidence.definitions);
    }
    let link = |(cubic, Change([[p, q], [r, s]])): (&Cubic, &Change)| {
        format!("⟨{}, {}⟩", term::integers(*cubic), [p, q, r, s].map(term::integer).join(", "))
    };
    let mut points = statement.points.clone();
    let is_swapped = curve.squared == curve.letters[0];
    if is_swapped {
        points.iter_mut().for_each(|point| point.swap(0, 1));
    }
    let fields = [
        ("k", bounds.k.to_string()),
        ("H", bounds.h.to_string()),
        ("A", bounds.a.to_string()),
        ("points", term::pairs(&points)),
        ("solved", term::list(solved)),
        ("links", term::list(small.iter().zip(&changes).map(link))),
    ];
    declarations.push(term::definition(&format!("{name}.curve"), "Mordell", &fields));
    declarations.push(format!(
        "theorem {name}.passes : Surd.Pass {name}.curve.tasks :=\n  {}",
        tasks.proof()
    ));
    let variables = statement.variables();
    let term = match is_swapped {
        false => format!("{name}.curve.exact {name}.passes {variables}"),
        true => format!("{name}.curve.exactSwapped {name}.passes rfl {variables}"),
    };
    Ok(Proof { declarations, term, modules: ["Mordell.Check"].into(), seconds: tasks.seconds() })
}
