//! What is said of a whole family.

use super::row::{REFUSED, Row};
use crate::data::list::Status;
use crate::data::problem::Problem;
use crate::data::proof::Method;
use crate::prose::words::{counted, grouped};
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};

/// It does not depend on the order of the rows.
#[derive(Default)]
pub struct Tally {
    listed: BTreeMap<Status, usize>,
    pub refused: usize,
    /// Those off the lines.
    solutions: usize,
    /// Whether some list is that of a form, and so leaves out (0,0).
    pub has_forms: bool,
    methods: BTreeSet<Method>,
    /// The published results that some member takes on trust.
    pub cited: BTreeSet<String>,
}

impl Tally {
    pub(super) fn add(&mut self, row: &Row) {
        let Ok(answer) = &row.outcome else {
            self.refused += 1;
            return;
        };
        *self.listed.entry(answer.list.status()).or_default() += 1;
        self.solutions += answer.list.solutions.len();
        self.has_forms |= matches!(answer.list.problem, Problem::Form(_));
        self.methods.extend(&answer.list.methods);
        self.cited.extend(answer.cited.iter().cloned());
    }

    pub fn members(&self) -> usize {
        self.listed.values().sum::<usize>() + self.refused
    }

    pub fn has(&self, status: Status) -> bool {
        self.listed.contains_key(&status)
    }

    pub fn methods(&self) -> Vec<&'static str> {
        self.methods.iter().map(|method| method.name()).collect()
    }

    fn by_status(&self) -> impl Iterator<Item = (String, usize)> {
        let listed = self.listed.iter().map(|(status, count)| (status.to_string(), *count));
        listed.chain((self.refused > 0).then(|| (REFUSED.into(), self.refused)))
    }

    /// As `201 problems: 200 complete, 1 refused; 344 solutions listed`.
    pub fn summary(&self) -> String {
        let counts = self.by_status().map(|(status, count)| format!("{} {status}", grouped(count)));
        format!(
            "{}: {}; {} listed",
            counted(self.members(), "problem"),
            Vec::from_iter(counts).join(", "),
            counted(self.solutions, "solution")
        )
    }

    pub fn json(&self) -> Value {
        json!({
            "members": self.members(),
            "statuses": BTreeMap::from_iter(self.by_status()),
            "solutions": self.solutions,
            "methods": self.methods(),
            "cited": self.cited,
        })
    }
}
