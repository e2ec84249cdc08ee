//! How one list of solutions is printed.

use super::Output;
use crate::batch::{Answer, grounds};
use crate::data::list::Point;

impl Output {
    /// A line for each solution, and then remarks. A `general_bound` holds for every value of the form.
    pub fn of_answer(answer: &Answer, general_bound: Option<String>) -> Self {
        let remarks = [answer.list.to_string()]
            .into_iter()
            .chain(general_bound.clone())
            .chain(columns(answer))
            .chain(grounds(&answer.methods(), &answer.cited))
            .map(|remark| format!("# {remark}"));
        let mut json = answer.json();
        json["general_bound"] = general_bound.into();
        Self::new(answer.list.solutions.iter().map(row).chain(remarks), json)
    }
}

/// `x y`, and for a form its value.
pub(super) fn row(Point { x, y, value }: &Point) -> String {
    match value {
        Some(value) => format!("{x} {y} {value}"),
        None => format!("{x} {y}"),
    }
}

/// Which column is which letter, unless they are x and y.
fn columns(Answer { list, .. }: &Answer) -> Option<String> {
    let [x, y] = list.problem.letters();
    let value = if list.solutions.first()?.value.is_some() { " value" } else { "" };
    ([x, y] != ['x', 'y']).then(|| format!("columns: {x} {y}{value}"))
}
