//! Every solution of |Ax³ − By³| ≤ K or of Ax³ − By³ = K, from a measure for ∛|B/A| (Lemma 11).

use super::list::List;
use super::problem::{FormProblem, Values};
use super::profile::{Assumption, GeneralBound, Profile, Profiled, key, lemmas};
use super::proof::Method;
use super::{Claim, Fact};
use crate::arith::decimal::Decimal;
use crate::arith::form::Form;
use crate::format::{Big, Digest};
use serde::{Deserialize, Serialize};

pub const MAX_COEFFICIENT: u64 = 10u64.pow(15);
pub const MAX_BOUND: i64 = 10i64.pow(7);
pub const MAX_VALUE: i64 = 10i64.pow(9);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Thue {
    pub a: i64,
    pub b: i64,
    pub relation: Relation,
    pub k: i64,
    pub y_limit: Option<Decimal>,
    pub constant: Option<Decimal>,
    pub measure: Option<Digest>,
    pub fraction: Digest,
    /// For `at_most`, one of each pair ±(x,y).
    pub solutions: Vec<Solution>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Relation {
    AtMost,
    Equals,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Solution {
    pub x: Big,
    pub y: Big,
    pub value: Big,
}

impl Solution {
    pub(crate) fn negated(&self) -> Self {
        let [x, y, value] = [&self.x, &self.y, &self.value].map(|n| Big(-n.0.clone()));
        Self { x, y, value }
    }
}

impl Claim for Thue {
    fn label(&self) -> String {
        let relation = if self.relation == Relation::Equals { "eq" } else { "le" };
        let limit =
            self.y_limit.as_ref().map_or(String::new(), |limit| format!("-only-y-to-{limit}"));
        format!("{}_{}-{relation}_{}{limit}", self.a, self.b, self.k)
    }

    fn rests_on(&self) -> Vec<&Digest> {
        self.measure.iter().chain([&self.fraction]).collect()
    }

    fn list(&self) -> Option<List> {
        let form = Form::new([self.a.into(), 0, 0, -i128::from(self.b)]);
        let values = match self.relation {
            Relation::AtMost => Values::sized(0, self.k),
            Relation::Equals => Values::one(self.k),
        };
        let method = if self.y_limit.is_some() { Method::Limit } else { Method::Measure };
        let list = List::of_form(FormProblem::new(form, values), &self.solutions, [method]);
        Some(List { y_limit: self.y_limit.clone(), ..list })
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(format!("the solutions of {}", self.problem()), &self.solutions)]
    }
}

impl Profiled for Thue {
    fn profile(&self) -> Profile {
        let step = "The step from Lemma 11 to a list with a y_limit: proved on paper only";
        let step = self.y_limit.is_some().then_some(Assumption::Step(step));
        let [a, b, k] = [self.a, self.b, self.k].map(|n| n.unsigned_abs().max(1) as f64);
        let general = |constant| GeneralBound { constant, measure: self.measure.clone() };
        Profile {
            topic: key![self.a, self.b, self.relation as u8],
            case: key![self.k],
            assumes: lemmas([10, 11]).into_iter().chain(step).collect(),
            nanoseconds: 1e6 + 30.0 * k / (a * b * b).cbrt(),
            starred: true,
            general_bound: self.constant.clone().map(general),
            ..Profile::default()
        }
    }
}

impl Thue {
    /// Every solution, both signs included, in ascending order of (y,x).
    pub fn all_solutions(&self) -> Vec<Solution> {
        let mirrored = self.solutions.iter().rev().filter(|_| self.relation == Relation::AtMost);
        mirrored.map(Solution::negated).chain(self.solutions.iter().cloned()).collect()
    }

    /// As `5*x^3 - 2*y^3`.
    pub fn form(&self) -> String {
        let term = |n: i64, variable| {
            if n.unsigned_abs() == 1 {
                format!("{variable}^3")
            } else {
                format!("{}*{variable}^3", n.unsigned_abs())
            }
        };
        format!(
            "{}{} {} {}",
            if self.a < 0 { "-" } else { "" },
            term(self.a, 'x'),
            if self.b < 0 { '+' } else { '-' },
            term(self.b, 'y')
        )
    }

    /// As `|x^3 - 2*y^3| <= 1000`.
    pub fn problem(&self) -> String {
        match self.relation {
            Relation::AtMost => format!("|{}| <= {}", self.form(), self.k),
            Relation::Equals => format!("{} = {}", self.form(), self.k),
        }
    }
}

impl std::fmt::Display for Thue {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let count = self.solutions.len() * if self.relation == Relation::AtMost { 2 } else { 1 };
        let solutions = format!(
            "{count} integer solution{} other than (0,0)",
            if count == 1 { "" } else { "s" }
        );
        match &self.y_limit {
            None => write!(f, "{} has exactly {solutions}", self.problem()),
            Some(limit) => write!(
                f,
                "only for |y| <= {limit}: there {} has {solutions}; nothing is claimed for larger |y|",
                self.problem()
            ),
        }
    }
}
