//! What a verdict takes on trust.

use crate::kernel::Decimal;
use std::collections::BTreeSet;
use std::fmt;

/// The lemmas of `docs/proof.md` that are proved in Coq. The others are proved on paper only.
const IN_COQ: &[u8] = &[3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 20];
const PLATT: &str = "Platt, Math. Comp. 85 (2016)";

/// Something that the checker takes on trust.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Assumption {
    /// A lemma of `docs/proof.md`.
    Lemma(u8),
    /// A published result.
    Cited(String),
    /// The cited result that the zeros for a conductor, up to a height, are on the critical line.
    Zeros(u64, Decimal),
    /// A hypothesis that a certificate names, and that nothing here supports.
    Named(String),
}

/// How far a lemma is proved.
pub fn standing(lemma: u8) -> &'static str {
    if IN_COQ.contains(&lemma) { "proved in Coq, under formal/" } else { "proved on paper only" }
}

/// These lemmas of `docs/proof.md`.
pub fn lemmas(numbers: impl IntoIterator<Item = u8>) -> Vec<Assumption> {
    numbers.into_iter().map(Assumption::Lemma).collect()
}

impl fmt::Display for Assumption {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Assumption::Lemma(n) => write!(f, "Lemma {n} of docs/proof.md: {}", standing(*n)),
            Assumption::Cited(text) => f.write_str(text),
            Assumption::Zeros(d, height) => {
                let (functions, source) = match d {
                    1 => ("zeta".into(), "Platt and Trudgian, Bull. LMS 53 (2021)"),
                    _ => (format!("the L-functions of conductor {d}"), PLATT),
                };
                write!(f, "The nontrivial zeros of {functions} up to height {height} ")?;
                write!(f, "are on the critical line: {source}")
            }
            Assumption::Named(text) => write!(f, "Named assumption, not checked: {text}"),
        }
    }
}

/// Each assumption once, and for the zeros of each conductor only the greatest height.
pub fn merged<'a>(assumptions: impl Iterator<Item = &'a Assumption>) -> Vec<Assumption> {
    let mut kept = Vec::new();
    for next in BTreeSet::from_iter(assumptions) {
        if let Assumption::Zeros(conductor, _) = next {
            kept.pop_if(|last| matches!(last, Assumption::Zeros(d, _) if d == conductor));
        }
        kept.push(next.clone());
    }
    kept
}
