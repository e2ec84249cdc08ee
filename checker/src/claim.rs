//! What every kind of certificate provides, and how one refers to another.

use crate::arith::decimal::Decimal;
use crate::fault::{Fault, Result};
use crate::format::digest::Digest;
use crate::format::{fields::Fields, json::Json, values};
use std::any::Any;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::marker::PhantomData;

/// A kind of certificate: a section of the specification.
pub trait Kind: Claim + Sized {
    /// The value of `kind`.
    const NAME: &'static str;

    /// Reads every field but `format` and `kind` (FORM-4).
    fn read(fields: &mut Fields) -> Result<Self>;
}

/// The content of a certificate. A method may run before the certificates that this one rests on
/// are checked, but only after the [`Claim::structure`] of each has passed.
pub trait Claim: Any + Send + Sync {
    /// The digest and kind of each certificate that this one rests on.
    fn rests_on(&self) -> Vec<Reference<'_>> {
        Vec::new()
    }

    /// Tests the conditions marked †, which are quick and never skipped.
    fn structure(&self, _store: &Store) -> Result {
        Ok(())
    }

    /// The number of parts, at least 1, that can be checked apart. Only `theta` has more.
    fn parts(&self) -> usize {
        1
    }

    /// Roughly how many nanoseconds a part takes to check (FORM-6).
    fn work(&self, part: usize, store: &Store) -> Result<u128>;

    /// Tests all other conditions of one part.
    fn check(&self, part: usize, store: &Store) -> Result;

    /// The claim in words, built from the fields.
    fn statement(&self, store: &Store) -> Result<String>;

    /// What the step from the conditions to the claim takes on trust.
    fn assumes(&self) -> Vec<Assumption> {
        Vec::new()
    }
}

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

impl fmt::Display for Assumption {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Assumption::Lemma(n) => write!(f, "Lemma {n} of docs/proof.md"),
            Assumption::Cited(text) => f.write_str(text),
            Assumption::Zeros(conductor, height) => {
                let (functions, source) = match conductor {
                    1 => ("zeta".into(), "Platt and Trudgian, Bull. LMS 53 (2021)"),
                    d => (
                        format!("the L-functions of conductor {d}"),
                        "Platt, Math. Comp. 85 (2016)",
                    ),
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

/// These lemmas of `docs/proof.md`.
pub fn lemmas(numbers: impl IntoIterator<Item = u8>) -> Vec<Assumption> {
    numbers.into_iter().map(Assumption::Lemma).collect()
}

/// A digest, and the kind of certificate that it must name.
pub type Reference<'a> = (&'a Digest, &'static str);

/// A field that names a certificate of kind `K`.
pub struct Link<K>(Digest, PhantomData<K>);

impl<K: Kind> Link<K> {
    pub fn read(json: &Json) -> Result<Link<K>> {
        Ok(Link(values::digest(json)?, PhantomData))
    }

    pub fn reference(&self) -> Reference<'_> {
        (&self.0, K::NAME)
    }
}

/// The claims under check, by digest.
pub struct Store<'a>(pub BTreeMap<&'a Digest, &'a dyn Claim>);

impl<'a> Store<'a> {
    /// The certificate that a field names.
    pub fn get<K: Kind>(&self, link: &Link<K>) -> Result<&'a K> {
        let found = self.0.get(&link.0).and_then(|&claim| <dyn Any>::downcast_ref(claim));
        found.ok_or_else(|| missing(link.reference()))
    }
}

/// The fault for a reference that leads nowhere.
pub fn missing((digest, kind): Reference) -> Fault {
    Fault::new("FORM-5", format!("no {kind} certificate at hand has the digest {digest}"))
}
