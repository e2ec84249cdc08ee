//! The solutions of low ≤ F(x,y) ≤ high with |y| ≤ Y, for any irreducible form (Lemma 22).

use super::cubic::{Problem, solutions_in_words};
use super::list::List;
use super::profile::{Profile, Profiled, lemmas};
use super::proof::Method;
use super::thue::Solution;
use super::{Claim, Fact};
use crate::arith::cubic::CubicForm;
use crate::arith::decimal::Decimal;
use crate::format::Digest;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Limited {
    pub form: CubicForm,
    pub low: i64,
    pub high: i64,
    pub y_limit: Decimal,
    /// Y0: above it, x/y reduces to a convergent.
    pub small_y: u64,
    /// One for each real root of F(x,1), from the left.
    pub fractions: Vec<Digest>,
    /// One of each pair ±(x,y).
    pub solutions: Vec<Solution>,
}

impl Limited {
    pub fn problem(&self) -> Problem {
        Problem { form: self.form, low: self.low, high: self.high }
    }
}

impl Claim for Limited {
    fn label(&self) -> String {
        format!("{}-only-y-to-{}", self.problem().label(), self.y_limit)
    }

    fn rests_on(&self) -> Vec<&Digest> {
        self.fractions.iter().collect()
    }

    fn list(&self) -> Option<List> {
        let list = List::of_form(self.problem().into(), &self.solutions, [Method::Limit]);
        Some(List { y_limit: Some(self.y_limit.clone()), ..list })
    }

    fn facts(&self) -> Vec<Fact> {
        let question = format!("the solutions of {} with |y| <= {}", self.problem(), self.y_limit);
        vec![Fact::new(question, &self.solutions)]
    }
}

impl Profiled for Limited {
    fn profile(&self) -> Profile {
        Profile {
            assumes: lemmas([10, 16, 22]),
            nanoseconds: 1e4 * (self.small_y as f64).min(self.y_limit.approx()),
            unstated: &["small_y"],
            ..self.problem().profile()
        }
    }
}

/// What is said of a problem with so many solutions whose unknown `y` is within the limit.
pub fn statement(problem: &str, y: &str, limit: &Decimal, count: usize) -> String {
    let counted = solutions_in_words(count);
    format!(
        "only for |{y}| <= {limit}: there {problem} has {counted}; nothing is claimed for larger |{y}|"
    )
}

impl std::fmt::Display for Limited {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let problem = self.problem();
        let count = problem.count(&self.solutions);
        f.write_str(&statement(&problem.to_string(), "y", &self.y_limit, count))
    }
}
