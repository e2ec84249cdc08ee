//! Every integer point of an elliptic curve, through the forms that take the value 1.

use super::binary::letters_label;
use super::list::{List, Point};
use super::problem::Curve;
use super::proof::{Proof, Roots};
use super::{Claim, Fact};
use crate::arith::form::Form;
use crate::format::Big;
use rug::Integer;
use serde::{Deserialize, Serialize};

/// Read it through [`Claim::list`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Elliptic {
    pub(crate) letters: [char; 2],
    pub(crate) squared: char,
    pub(crate) left: [Big; 3],
    pub(crate) right: Vec<Big>,
    pub(crate) points: Vec<Coordinates>,
    /// κ and λ, which lead to a Weierstrass equation.
    pub(crate) scale: [Big; 2],
    /// Of φ³ − 3Iφ + J. None for a Mordell curve.
    pub(crate) roots: Option<Roots>,
    /// A bound on the work of listing the forms.
    pub(crate) trials: u64,
    pub(crate) forms: Vec<SolvedForm>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Coordinates {
    pub x: Big,
    pub y: Big,
}

/// A form, and the proof for its value 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SolvedForm {
    pub form: Form,
    pub proof: Proof,
}

impl Elliptic {
    pub(crate) fn curve(&self) -> Curve {
        Curve {
            letters: self.letters,
            squared: self.squared,
            left: self.left.clone().map(|c| c.0),
            right: self.right.iter().map(|c| c.0.clone()).collect(),
        }
    }
}

/// The label of the certificate that would answer this question.
pub(crate) fn label(curve: &Curve) -> String {
    let joined =
        |side: &[Integer]| side.iter().map(Integer::to_string).collect::<Vec<_>>().join("_");
    let roles = letters_label([curve.other_letter(), curve.squared]);
    format!("{}-eq-{}{roles}", joined(&curve.left), joined(&curve.right))
}

impl Claim for Elliptic {
    fn label(&self) -> String {
        label(&self.curve())
    }

    fn list(&self) -> Option<List> {
        let point = |Coordinates { x, y }: &Coordinates| Point {
            x: x.0.clone(),
            y: y.0.clone(),
            value: None,
        };
        let methods = self.forms.iter().flat_map(|solved| solved.proof.methods());
        Some(List::of_curve(self.curve(), self.points.iter().map(point).collect(), methods))
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(format!("the solutions of {}", self.curve()), &self.points)]
    }
}
