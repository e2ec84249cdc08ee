//! The answer to a problem, whatever kind of certificate states it.

use super::cubic::solutions_in_words;
use super::problem::{Curve, FormProblem, Problem};
use super::proof::Method;
use super::reducible::Line;
use super::thue::Solution;
use super::{limited, reducible};
use crate::arith::decimal::Decimal;
use rug::Integer;
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::fmt;

/// Every solution of a problem, or every one up to a limit. For a form, (0,0) is left out.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct List {
    pub problem: Problem,
    /// Those off the lines, with both signs. They ascend in (y,x) for a form, and in (x,y) for a curve.
    pub solutions: Vec<Point>,
    /// Lines whose every integer point is a solution.
    pub lines: Vec<Line>,
    /// If there is one, nothing is known of solutions with a larger |y|.
    pub y_limit: Option<Decimal>,
    /// How the list is proved complete.
    pub methods: BTreeSet<Method>,
}

/// A solution, in the order of the problem's letters.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Point {
    pub x: Integer,
    pub y: Integer,
    /// F(x,y), for a form.
    pub value: Option<Integer>,
}

/// How much a list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Status {
    /// Every solution.
    Complete,
    /// Every solution up to its limit on |y|.
    Limited,
    /// Every solution, and some fill lines.
    Infinite,
}

impl List {
    /// From a certificate's entries, each of which stands for its negative too where that is a solution.
    pub(crate) fn of_form(
        problem: FormProblem,
        listed: &[Solution],
        methods: impl IntoIterator<Item = Method>,
    ) -> Self {
        let mut solutions = Vec::new();
        for Solution { x, y, value } in listed {
            let (x, y, value) = (x.0.clone(), y.0.clone(), value.0.clone());
            let opposite =
                if problem.form.degree() % 2 == 1 { -value.clone() } else { value.clone() };
            if problem.values.contains(&opposite) {
                solutions.push(Point { x: -x.clone(), y: -y.clone(), value: Some(opposite) });
            }
            solutions.push(Point { x, y, value: Some(value) });
        }
        solutions.sort_unstable_by(|s, t| (&s.y, &s.x).cmp(&(&t.y, &t.x)));
        solutions.dedup();
        Self::new(Problem::Form(problem), solutions, methods)
    }

    pub(crate) fn of_curve(
        curve: Curve,
        points: Vec<Point>,
        methods: impl IntoIterator<Item = Method>,
    ) -> Self {
        Self::new(Problem::Curve(curve), points, methods)
    }

    fn new(
        problem: Problem,
        solutions: Vec<Point>,
        methods: impl IntoIterator<Item = Method>,
    ) -> Self {
        let methods = methods.into_iter().collect();
        Self { problem, solutions, lines: Vec::new(), y_limit: None, methods }
    }

    /// As the commands give it in `--json`.
    pub(crate) fn json(&self) -> Value {
        let solution = |Point { x, y, value }: &Point| {
            let mut fields = json!({"x": x.to_string(), "y": y.to_string()});
            if let Some(value) = value {
                fields["value"] = value.to_string().into();
            }
            fields
        };
        json!({
            "problem": self.problem.to_string(),
            "letters": self.problem.letters(),
            "status": self.status().to_string(),
            "y_limit": self.y_limit,
            "solutions": Vec::from_iter(self.solutions.iter().map(solution)),
            "lines": self.lines,
            "methods": Vec::from_iter(self.methods.iter().map(|method| method.name())),
        })
    }

    pub fn status(&self) -> Status {
        if self.y_limit.is_some() {
            Status::Limited
        } else if self.lines.is_empty() {
            Status::Complete
        } else {
            Status::Infinite
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(match self {
            Self::Complete => "complete",
            Self::Limited => "limited",
            Self::Infinite => "infinite",
        })
    }
}

/// The statement, which counts the solutions.
impl fmt::Display for List {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (problem, count) = (self.problem.to_string(), self.solutions.len());
        let [x, y] = self.problem.letters().map(String::from);
        match (&self.problem, &self.y_limit) {
            (Problem::Curve(_), _) => {
                let plural = if count == 1 { "" } else { "s" };
                write!(f, "{problem} has exactly {count} integer solution{plural}")
            }
            (_, Some(limit)) => f.write_str(&limited::statement(&problem, &y, limit, count)),
            (_, None) if self.lines.is_empty() => {
                write!(f, "{problem} has exactly {}", solutions_in_words(count))
            }
            (_, None) => f.write_str(&reducible::statement(&problem, &self.lines, [&x, &y], count)),
        }
    }
}
