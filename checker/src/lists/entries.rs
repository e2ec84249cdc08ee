//! The entries of `solutions`, of which each stands for a solution and perhaps its negative.

use super::line::Line;
use super::list::{List, Member};
use super::problem::{Letters, Problem};
use super::values::Values;
use crate::algebra::form::{Form, Point};
use crate::kernel::{Decimal, IBig, Reader, Result, each, object, require};
use std::fmt;

/// Ordered by (y, x).
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Solution {
    pub y: IBig,
    pub x: IBig,
    pub value: IBig,
}

impl Solution {
    pub fn read(big: impl Reader<IBig>) -> impl Reader<Solution> {
        object(move |f| {
            Ok(Self { x: f.get("x", &big)?, y: f.get("y", &big)?, value: f.get("value", &big)? })
        })
    }

    pub fn at(form: &Form, point: Point) -> Solution {
        let value = form.value(&point);
        let [x, y] = point;
        Solution { x, y, value }
    }

    pub fn point(&self) -> Point {
        [self.x.clone(), self.y.clone()]
    }

    pub fn negative(&self, form: &Form) -> Solution {
        Solution { x: -&self.x, y: -&self.y, value: form.at_negative(&self.value) }
    }
}

impl fmt::Debug for Solution {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "F({}, {}) = {}", self.x, self.y, self.value)
    }
}

/// A form, its values and the entries that are said to solve it.
pub struct Entries {
    pub form: Form,
    pub values: Values,
    pub solutions: Vec<Solution>,
}

impl Entries {
    fn negative_solves(&self, entry: &Solution) -> bool {
        self.values.contains(&self.form.at_negative(&entry.value))
    }

    /// Takes `value` on trust. (0,0) is never listable, since it is its own negative.
    fn is_listable(&self, entry: &Solution) -> bool {
        let is_upper = (&entry.y, &entry.x) > (&IBig::ZERO, &IBig::ZERO);
        self.values.contains(&entry.value) && (is_upper || !self.negative_solves(entry))
    }

    /// The listable solution among ±point, if there is one.
    pub fn listable(&self, point: Point) -> Option<Solution> {
        let solution = Solution::at(&self.form, point);
        let pair = [solution.negative(&self.form), solution];
        pair.into_iter().find(|member| self.is_listable(member))
    }

    /// Requires that the list is in order, and has only entries that the kind allows.
    pub fn check_order(&self, label: &'static str, allows: impl Fn(&Solution) -> bool) -> Result {
        each("solutions", &self.solutions, |i, entry| {
            let test = |holds, fault| require(label, holds, || format!("{entry:?} {fault}"));
            test(entry.value == self.form.value(&entry.point()), "is false")?;
            test(self.is_listable(entry) && allows(entry), "does not belong in the list")?;
            test(i == 0 || self.solutions[i - 1] < *entry, "is out of order")
        })
    }

    pub fn census(&self) -> Census<'_> {
        Census { entries: self, lacking: None }
    }

    /// All that the list stands for, in ascending order of (y,x).
    fn members(&self) -> Vec<Member> {
        let mirrored = self.solutions.iter().filter(|entry| self.negative_solves(entry));
        let mut all = Vec::from_iter(mirrored.map(|entry| entry.negative(&self.form)));
        all.extend_from_slice(&self.solutions);
        all.sort();
        let member = |Solution { x, y, value }| Member { point: [x, y], value: Some(value) };
        all.into_iter().map(member).collect()
    }

    pub fn list(&self, letters: Letters, lines: Vec<Line>, limit: Option<Decimal>) -> List {
        let (form, values) = (self.form.clone(), self.values.clone());
        let problem = Problem::Form { letters, form, values };
        List { problem, members: self.members(), lines, limit }
    }

    /// How many solutions the list stands for, and which, to follow "has".
    pub fn count_in_words(&self) -> String {
        let listed = self.solutions.len();
        let negatives = self.solutions.iter().filter(|entry| self.negative_solves(entry)).count();
        let others = match negatives {
            0 => "",
            _ if negatives == listed => " and their negatives",
            _ => ", and those of their negatives that are solutions",
        };
        let count = listed + negatives;
        let plural = if count == 1 { "" } else { "s" };
        format!("exactly {count} integer solution{plural} other than (0,0): those listed{others}")
    }
}

/// Compares the points that a search finds with a list.
pub struct Census<'a> {
    entries: &'a Entries,
    /// The first listable solution that the list was found to lack.
    lacking: Option<Solution>,
}

impl Census<'_> {
    /// Looks up the listable solution among ±point, if there is one. A list that is out of order
    /// may have it and not show it.
    pub fn note(&mut self, point: Point) {
        if self.lacking.is_none() {
            let is_lacking = |member: &_| self.entries.solutions.binary_search(member).is_err();
            self.lacking = self.entries.listable(point).filter(is_lacking);
        }
    }

    /// Requires that the list lacked none.
    pub fn check(self, label: &'static str) -> Result {
        let Some(solution) = self.lacking else { return Ok(()) };
        require(label, false, || format!("the solution {solution:?} is not listed"))
    }
}
