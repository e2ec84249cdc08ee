//! A problem with its solutions, whatever kind of certificate states them.

use super::line::Line;
use super::problem::{Letters, Problem};
use crate::algebra::form::Point;
use crate::kernel::{Claim, Decimal, IBig, Result, Store};

/// A kind that states a list.
pub trait Listing: Claim {
    /// The list, from the fields alone. It is true only if the claim's conditions hold.
    fn list(&self, store: &Store) -> Result<List>;
}

pub struct List {
    pub problem: Problem,
    /// Every solution off the lines, of both signs. Those of a form ascend in (y,x), and the
    /// points of a curve in (x,y).
    pub members: Vec<Member>,
    pub lines: Vec<Line>,
    /// Y, if nothing is claimed beyond |y| ≤ Y.
    pub limit: Option<Decimal>,
}

/// A solution, with the value of the form there if the problem has one.
pub struct Member {
    pub point: Point,
    pub value: Option<IBig>,
}

impl List {
    /// The headings of [`List::cells`].
    pub const COLUMNS: [&str; 4] = ["problem", "status", "count", "solutions"];

    /// The problem, and the limit if there is one.
    pub fn title(&self) -> String {
        let Letters([_, y]) = self.problem.letters();
        let limit = self.limit.as_ref().map(|limit| format!(" for |{y}| <= {limit}"));
        format!("{}{}", self.problem, limit.unwrap_or_default())
    }

    pub fn status(&self) -> &'static str {
        match self.limit {
            Some(_) => "limited",
            None if self.lines.is_empty() => "complete",
            None => "infinite",
        }
    }

    /// The number of solutions, unless there are lines.
    pub fn count(&self) -> Option<usize> {
        self.lines.is_empty().then_some(self.members.len())
    }

    /// The row of a table, before any quoting.
    pub fn cells(&self) -> [String; 4] {
        let points = self.members.iter().map(|Member { point: [x, y], .. }| format!("({x},{y})"));
        let lines = self.lines.iter().map(|l| format!("[{}]", l.spell(self.problem.letters())));
        [
            without_formula(self.title().replace('±', "+-")),
            self.status().into(),
            self.count().map_or(String::new(), |count| count.to_string()),
            Vec::from_iter(points.chain(lines)).join(" "),
        ]
    }
}

/// A spreadsheet takes a cell that starts with a minus for a formula.
fn without_formula(title: String) -> String {
    let relation = [" =", " <="].into_iter().filter_map(|sign| title.find(sign)).min();
    match relation.map(|place| title.split_at(place)) {
        Some((before, after)) if title.starts_with('-') => format!("({before}){after}"),
        _ => title,
    }
}
