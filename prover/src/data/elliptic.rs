//! Every integer point of an elliptic curve, through the forms that take the value 1.

use super::binary::letters_label;
use super::list::{List, Point};
use super::problem::Curve;
use super::profile::{Profile, Profiled, key_of_list, lemmas};
use super::proof::{Method, Proof, Roots};
use super::{Claim, Fact};
use crate::arith::form::Form;
use crate::format::Big;
use rug::Integer;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// Read it through [`Claim::list`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Elliptic {
    pub(crate) letters: [char; 2],
    pub(crate) squared: char,
    pub(crate) left: [Big; 3],
    #[serde(deserialize_with = "four_or_five")]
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

fn four_or_five<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<Vec<Big>, D::Error> {
    let side = Vec::deserialize(deserializer)?;
    match side.len() {
        4 | 5 => Ok(side),
        _ => {
            Err(serde::de::Error::custom("the right side of a curve has four or five coefficients"))
        }
    }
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
    fn methods(&self) -> BTreeSet<Method> {
        self.forms.iter().flat_map(|solved| solved.proof.methods()).collect()
    }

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
        Some(List::of_curve(self.curve(), self.points.iter().map(point).collect(), self.methods()))
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(format!("the solutions of {}", self.curve()), &self.points)]
    }
}

impl Profiled for Elliptic {
    fn profile(&self) -> Profile {
        let side = |side: &[Big]| key_of_list(side.iter().map(|it| &it.0));
        let own = lemmas([31, if self.roots.is_some() { 32 } else { 33 }]);
        let proofs = self.forms.iter().map(|solved| solved.proof.nanoseconds());
        Profile {
            topic: [side(&self.right), side(&self.left)].concat(),
            assumes: own
                .into_iter()
                .chain(self.methods().into_iter().flat_map(Method::assumes))
                .collect(),
            nanoseconds: 20.0 * self.trials as f64 + proofs.sum::<f64>(),
            unstated: &["roots", "trials"],
            ..Profile::default()
        }
    }
}
