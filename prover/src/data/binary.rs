//! Every solution of an equation or inequality in a binary form of any degree.

use super::list::List;
use super::problem::{FormProblem, Values};
use super::profile::{Profile, Profiled, key, key_of_list, lemmas};
use super::proof::{Method, Proof};
use super::reducible::Line;
use super::thue::Solution;
use super::{Claim, Fact};
use crate::arith::decimal::Decimal;
use crate::arith::form::Form;
use crate::format::{Big, Digest};
use serde::{Deserialize, Serialize};

/// Read it through [`Claim::list`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Binary {
    pub(crate) letters: [char; 2],
    pub(crate) form: Form,
    pub(crate) low: Big,
    pub(crate) high: Big,
    pub(crate) absolute: bool,
    pub(crate) y_limit: Option<Decimal>,
    pub(crate) lines: Vec<Line>,
    /// Those off the lines, one of each pair ±(x,y).
    pub(crate) solutions: Vec<Solution>,
    pub(crate) factors: Vec<Factor>,
    /// None for a power of a linear form.
    pub(crate) proof: Option<Proof>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Factor {
    pub form: Form,
    pub power: u32,
    /// A factor that is not linear has no root modulo this.
    pub modulus: Option<u32>,
}

impl Binary {
    pub(crate) fn problem(&self) -> FormProblem {
        let (low, high) = (self.low.0.clone(), self.high.0.clone());
        let values = Values { low, high, absolute: self.absolute };
        FormProblem { letters: self.letters, form: self.form.clone(), values }
    }
}

/// The label of the certificate that would answer this question.
pub(crate) fn label(problem: &FormProblem, y_limit: Option<&Decimal>) -> String {
    let coefficients: Vec<_> = problem.form.coefficients().iter().map(|c| c.to_string()).collect();
    let Values { low, high, absolute } = &problem.values;
    let values = match (absolute, low == high) {
        (false, true) => format!("eq_{high}"),
        (false, false) => format!("from_{low}_to_{high}"),
        (true, true) => format!("pm_{high}"),
        (true, false) if *low == 0 => format!("le_{high}"),
        (true, false) => format!("size_{low}_to_{high}"),
    };
    let limit = y_limit.map_or(String::new(), |limit| format!("-only-y-to-{limit}"));
    format!("{}-{values}{limit}{}", coefficients.join("_"), letters_label(problem.letters))
}

/// Nothing for x and y.
pub(super) fn letters_label([x, y]: [char; 2]) -> String {
    if [x, y] == ['x', 'y'] { String::new() } else { format!("-in_{x}{y}") }
}

impl Claim for Binary {
    fn label(&self) -> String {
        label(&self.problem(), self.y_limit.as_ref())
    }

    fn rests_on(&self) -> Vec<&Digest> {
        match &self.proof {
            Some(Proof::Measure { thue }) => vec![thue],
            _ => Vec::new(),
        }
    }

    fn list(&self) -> Option<List> {
        let methods = self.proof.iter().flat_map(Proof::methods);
        let list = List::of_form(self.problem(), &self.solutions, methods);
        Some(List { lines: self.lines.clone(), y_limit: self.y_limit.clone(), ..list })
    }

    fn facts(&self) -> Vec<Fact> {
        let question = format!("the solutions of {}", self.problem());
        vec![Fact::new(question, (&self.lines, &self.solutions))]
    }
}

impl Profiled for Binary {
    fn profile(&self) -> Profile {
        let methods = self.proof.iter().flat_map(Proof::methods);
        Profile {
            topic: key_of_list(self.form.coefficients().iter()),
            case: key![&self.high.0, &self.low.0, u8::from(self.absolute)],
            assumes: lemmas([23]).into_iter().chain(methods.flat_map(Method::assumes)).collect(),
            nanoseconds: self.proof.as_ref().map_or(0.0, Proof::nanoseconds),
            unstated: &["proof"],
            ..Profile::default()
        }
    }
}
