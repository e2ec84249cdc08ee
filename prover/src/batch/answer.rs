//! A list, with what a reader is told of its certificate.

use crate::collection::Collection;
use crate::data::list::{List, Point};
use crate::folder::Saved;
use crate::format::Digest;
use crate::review::published_results;
use serde_json::{Value, json};
use std::collections::BTreeSet;

pub struct Answer {
    pub list: List,
    pub digest: Digest,
    /// The published results that it takes on trust.
    pub cited: BTreeSet<String>,
}

impl Answer {
    /// `certificates` holds the list's own, and those that it rests on.
    pub fn new(Saved { digest, claim: list }: Saved<List>, certificates: &Collection) -> Self {
        let by_methods = list.methods.iter().filter_map(|method| method.cites()).map(String::from);
        let cited = by_methods.chain(published_results(certificates)).collect();
        Self { list, digest, cited }
    }

    pub fn methods(&self) -> Vec<&'static str> {
        self.list.methods.iter().map(|method| method.name()).collect()
    }

    pub fn json(&self) -> Value {
        let list = &self.list;
        let solution = |Point { x, y, value }: &Point| {
            let mut fields = json!({"x": x.to_string(), "y": y.to_string()});
            if let Some(value) = value {
                fields["value"] = value.to_string().into();
            }
            fields
        };
        json!({
            "problem": list.problem.to_string(),
            "letters": list.problem.letters(),
            "statement": list.to_string(),
            "status": list.status().to_string(),
            "complete": list.y_limit.is_none(),
            "y_limit": list.y_limit,
            "solutions": list.solutions.iter().map(solution).collect::<Vec<_>>(),
            "lines": list.lines,
            "methods": self.methods(),
            "cited": self.cited,
            "digest": self.digest,
        })
    }
}

/// The methods, and what they cite.
pub fn grounds(methods: &[&str], cited: &BTreeSet<String>) -> Vec<String> {
    let named = match methods {
        [] => String::new(),
        [only] => format!("method: {only}; "),
        _ => format!("methods: {}; ", methods.join(", ")),
    };
    if cited.is_empty() {
        return vec![format!("{named}nothing is cited")];
    }
    let cited = cited.iter().map(|result| format!("  {result}"));
    [format!("{named}cited:")].into_iter().chain(cited).collect()
}
