//! What became of one member, and its cells as "Tables" in `schema/lists.md` spells them.

use super::Answer;
use super::family::Member;
use crate::data::list::{List, Point};
use crate::data::problem::Problem;
use crate::error::Refusal;
use crate::prose::Markup;
use crate::prose::problem::Notation;

pub const COLUMNS: [&str; 4] = ["problem", "status", "count", "solutions"];
pub const REFUSED: &str = "refused";

pub struct Row<'a> {
    pub member: Member<'a>,
    pub outcome: Result<Answer, Unsolved>,
}

pub struct Unsolved {
    /// None if the member is degenerate, as a singular curve is.
    pub problem: Option<Box<Problem>>,
    pub refusal: Refusal,
}

impl Row<'_> {
    pub fn problem(&self) -> Option<&Problem> {
        match &self.outcome {
            Ok(answer) => Some(&answer.list.problem),
            Err(unsolved) => unsolved.problem.as_deref(),
        }
    }

    /// The problem, or else the text that gave none.
    pub fn spelling(&self) -> String {
        self.problem().map_or_else(|| self.member.spelling(), Problem::to_string)
    }

    /// One for each parameter, and then those of [`COLUMNS`].
    pub fn cells(&self) -> Vec<String> {
        let problem = no_formula(self.spelling().replace('±', "+-"));
        let last = match &self.outcome {
            Ok(Answer { list, .. }) => {
                [problem + &scope(list), list.status().to_string(), count(list), solutions(list)]
            }
            Err(Unsolved { refusal, .. }) => {
                [problem, REFUSED.into(), String::new(), explanation(refusal)]
            }
        };
        self.member.values.iter().map(|(_, value)| value.to_string()).chain(last).collect()
    }
}

/// A spreadsheet takes a cell that starts with a sign for a formula.
fn no_formula(spelling: String) -> String {
    if !spelling.starts_with(['-', '+', '=', '@', '−']) {
        return spelling;
    }
    let relation = [" =", " <="].iter().filter_map(|sign| spelling.find(sign)).min();
    let (left, rest) = spelling.split_at(relation.unwrap_or(spelling.len()));
    format!("({left}){rest}")
}

fn scope(list: &List) -> String {
    let [_, y] = list.problem.letters();
    list.y_limit.as_ref().map_or(String::new(), |limit| format!(" for |{y}| <= {limit}"))
}

fn count(list: &List) -> String {
    if list.lines.is_empty() { list.solutions.len().to_string() } else { String::new() }
}

pub fn pair(Point { x, y, .. }: &Point) -> String {
    format!("({x},{y})")
}

fn solutions(list: &List) -> String {
    let equations =
        list.lines.iter().map(|line| Notation::AsAsked.line(line, list.problem.letters()));
    let lines = equations.map(|equation| format!("[{}]", equation.set(Markup::Text)));
    Vec::from_iter(list.solutions.iter().map(pair).chain(lines)).join(" ")
}

/// The `reason` of `--json`, and then the message.
pub fn explanation(Refusal { reason, message }: &Refusal) -> String {
    format!("{}: {message}", serde_json::json!(reason).as_str().unwrap_or_default())
}
