//! Every solution of low ≤ F(x,y) ≤ high, for a form with a linear factor (Lemma 21).

use super::cubic::{Problem, solutions_in_words, spell};
use super::list::List;
use super::profile::{Profile, Profiled, lemmas};
use super::proof::Method;
use super::thue::Solution;
use super::{Claim, Fact};
use crate::arith::cubic::CubicForm;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Reducible {
    pub form: CubicForm,
    pub low: i64,
    pub high: i64,
    /// [u, v] for a factor ux + vy.
    pub factor: [i64; 2],
    pub lines: Vec<Line>,
    /// Those off the lines, one of each pair ±(x,y).
    pub solutions: Vec<Solution>,
}

/// F has this value wherever ux + vy = `equals`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Line {
    pub factor: [i64; 2],
    pub equals: i64,
    pub value: i64,
}

impl Line {
    /// As `x + 2*y = 0`.
    pub fn equation(&self, letters: [&str; 2]) -> String {
        format!("{} = {}", spell(self.factor, letters), self.equals)
    }
}

impl Reducible {
    pub fn problem(&self) -> Problem {
        Problem { form: self.form, low: self.low, high: self.high }
    }
}

impl Claim for Reducible {
    fn label(&self) -> String {
        self.problem().label()
    }

    fn list(&self) -> Option<List> {
        let list = List::of_form(self.problem().into(), &self.solutions, [Method::Linear]);
        Some(List { lines: self.lines.clone(), ..list })
    }

    fn facts(&self) -> Vec<Fact> {
        let question = format!("the solutions of {}", self.problem());
        vec![Fact::new(question, (&self.lines, &self.solutions))]
    }
}

impl Profiled for Reducible {
    fn profile(&self) -> Profile {
        Profile {
            assumes: lemmas([21]),
            nanoseconds: 4000.0 * self.high.abs_diff(self.low) as f64,
            ..self.problem().profile()
        }
    }
}

/// What is said of a problem with these lines, and so many solutions off them.
pub fn statement(problem: &str, lines: &[Line], letters: [&str; 2], count: usize) -> String {
    let equations: Vec<_> = lines.iter().map(|line| line.equation(letters)).collect();
    let lines = match &equations[..] {
        [] => return format!("{problem} has exactly {}", solutions_in_words(count)),
        [only] => format!("line {only}"),
        [others @ .., last] => format!("lines {} and {last}", others.join(", ")),
    };
    let others = if count == 0 { "no others".into() } else { format!("exactly {count} more") };
    format!(
        "{problem} has infinitely many integer solutions: all points of the {lines}, and {others}"
    )
}

impl std::fmt::Display for Reducible {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let problem = self.problem();
        let count = problem.count(&self.solutions);
        f.write_str(&statement(&problem.to_string(), &self.lines, ["x", "y"], count))
    }
}
