//! What a verdict takes on trust.

use crate::kernel::Decimal;
use std::collections::BTreeSet;
use std::fmt;

// A test holds these two lists to the table in `docs/proof.md`.
const IN_COQ: &[u8] = &[3, 4, 5, 6, 7, 8, 9, 10, 14, 16];
const PARTLY_IN_COQ: &[u8] = &[11, 17, 18, 20, 21, 22];
const FIRST_LEMMA_FOR_LISTS: u8 = 15;
const PLATT: &str = "Platt, Math. Comp. 85 (2016)";

/// Something that the checker takes on trust.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Assumption {
    /// A lemma of `docs/proof.md` or `docs/proof-lists.md`.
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
    if IN_COQ.contains(&lemma) {
        "proved in Coq, under formal/"
    } else if PARTLY_IN_COQ.contains(&lemma) {
        "proved on paper, and only in part in Coq"
    } else {
        "proved on paper only"
    }
}

/// The page under `docs` that proves a lemma.
pub fn page_of(lemma: u8) -> &'static str {
    if lemma < FIRST_LEMMA_FOR_LISTS { "proof" } else { "proof-lists" }
}

/// These lemmas.
pub fn lemmas(numbers: impl IntoIterator<Item = u8>) -> Vec<Assumption> {
    numbers.into_iter().map(Assumption::Lemma).collect()
}

impl fmt::Display for Assumption {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Assumption::Lemma(n) => {
                let (page, standing) = (page_of(*n), standing(*n));
                write!(f, "Lemma {n} of docs/{page}.md: {standing}; see surdcheck --read {n}")
            }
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
    let mut distinct = BTreeSet::new();
    distinct.extend(assumptions);
    let mut kept = Vec::with_capacity(distinct.len());
    for next in distinct {
        if let Assumption::Zeros(conductor, _) = next {
            kept.pop_if(|last| matches!(last, Assumption::Zeros(d, _) if d == conductor));
        }
        kept.push(next.clone());
    }
    kept
}
