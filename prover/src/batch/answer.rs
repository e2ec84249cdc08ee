//! A list, with what a reader is told of its certificate.

use crate::collection::Collection;
use crate::data::list::List;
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
        Self { list, digest, cited: published_results(certificates).into_iter().collect() }
    }

    pub fn methods(&self) -> Vec<&'static str> {
        self.list.methods.iter().map(|method| method.name()).collect()
    }

    pub fn json(&self) -> Value {
        let mut json = self.list.json();
        json["statement"] = self.list.to_string().into();
        json["complete"] = self.list.y_limit.is_none().into();
        json["cited"] = json!(self.cited);
        json["digest"] = json!(self.digest);
        json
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
