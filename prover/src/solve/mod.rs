//! Complete lists of the integer solutions of Thue equations, and of the integer points of elliptic curves.
//!
//! ```
//! use surdcert::solve::{Status, solve};
//!
//! let list = solve(&"5x^3 - 2y^3 = 7".parse()?)?;
//! let pairs: Vec<_> = list.solutions.iter().map(|it| format!("({}, {})", it.x, it.y)).collect();
//! assert_eq!(pairs, ["(1, -1)", "(3, 4)"]);
//! assert_eq!(list.status(), Status::Complete);
//! # Ok::<(), surdcert::Refusal>(())
//! ```
//!
//! Nothing here keeps state between calls, so any number of threads may solve at once.

pub(crate) mod curves;
pub(crate) mod forms;
mod listing;
pub(crate) mod methods;
mod plan;
pub(crate) mod released;

pub use crate::arith::form::Form;
pub use crate::data::list::{List, Point, Status};
pub use crate::data::problem::{Curve, FormProblem, Problem, Values};
pub use crate::data::proof::Method;
pub use crate::data::reducible::Line;

use crate::arith::decimal::Decimal;
use crate::data::{Claim, binary, elliptic};
use crate::error::Refusal;
use crate::folder::{Folder, Saved};

/// A problem, and how far to solve it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Request {
    pub problem: Problem,
    /// For a form: certify the list only for |y| up to this. A list that needs no search is still complete.
    pub y_limit: Option<Decimal>,
}

impl Request {
    pub fn new(problem: Problem) -> Self {
        Self { problem, y_limit: None }
    }

    /// The label of a certificate that answers it.
    pub(crate) fn label(&self) -> String {
        match &self.problem {
            Problem::Form(problem) => binary::label(problem, self.y_limit.as_ref()),
            Problem::Curve(curve) => elliptic::label(curve),
        }
    }
}

/// Every solution of the problem. Nothing is written, and so nothing is rechecked: see [`certify`].
pub fn solve(problem: &Problem) -> Result<List, Refusal> {
    Ok(certify(&mut Folder::unkept(), &Request::new(problem.clone()))?.claim)
}

/// Solves the problem, and saves the certificate that its list is complete.
pub fn certify(folder: &mut Folder, request: &Request) -> Result<Saved<List>, Refusal> {
    match &request.problem {
        Problem::Form(problem) => {
            forms::certify(folder, problem, request.y_limit.as_ref()).map(listed)
        }
        Problem::Curve(curve) => curves::certify(folder, curve).map(listed),
    }
}

fn listed(saved: Saved<impl Claim>) -> Saved<List> {
    Saved { claim: saved.list().expect("its kind states a list"), digest: saved.digest }
}
