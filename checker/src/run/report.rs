//! What a check finds: the statements, or else the faults.

use super::certificate::Certificate;
use super::options::{Options, Sample};
use crate::kernel::{Assumption, Claim, Digest, Fault, Result, Store, merged, missing};
use crate::lists::{list::List, listing};
use std::collections::{BTreeMap, BTreeSet};

/// The claim of one certificate in which no condition was found broken.
#[derive(Clone, Debug)]
pub struct Statement {
    /// The certificate's file.
    pub file: String,
    /// Its kind.
    pub kind: &'static str,
    /// Its digest.
    pub digest: Digest,
    /// The claim in words.
    pub text: String,
    /// Whether this certificate and all that it rests on were checked in full.
    pub complete: bool,
    /// What it and all that it rests on take on trust.
    pub assumes: Vec<Assumption>,
}

/// The outcome of a check in which nothing failed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// One for each certificate, after those that it rests on.
    pub statements: Vec<Statement>,
    /// What was not checked, at the user's request.
    pub skipped: Vec<String>,
}

impl Report {
    /// Whether every claim, and all that it rests on, was rechecked and holds.
    pub fn is_verified(&self) -> bool {
        self.statements.iter().all(|statement| statement.complete)
    }

    /// All that the statements take on trust.
    pub fn assumptions(&self) -> Vec<Assumption> {
        merged(self.statements.iter().flat_map(|s| &s.assumes))
    }

    /// One digest for the whole set of certificates, whatever their names and their order: the
    /// SHA-256 of their digests in ascending order, each followed by a line feed.
    pub fn fingerprint(&self) -> Digest {
        let digests = BTreeSet::from_iter(self.statements.iter().map(|s| &s.digest));
        Digest::of(String::from_iter(digests.iter().map(|digest| format!("{digest}\n"))))
    }
}

/// A report, with all else that the command prints of it.
pub struct Verdict {
    pub report: Report,
    /// For each statement, its list, if it states one and was checked in full.
    pub lists: Vec<Option<Box<List>>>,
    /// The certificates on which another rests.
    pub supports: BTreeSet<Digest>,
}

/// Why there is no report.
pub struct Failure {
    /// At most one for each file. The first decides the exit code.
    pub faults: Vec<Fault>,
    /// How many certificates were not checked, as they rest on a bad one.
    pub unsupported: usize,
    /// How many were not checked, as they are slow.
    pub slow: usize,
}

impl From<Vec<Fault>> for Failure {
    fn from(faults: Vec<Fault>) -> Failure {
        Failure { faults, unsupported: 0, slow: 0 }
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Failure {
        vec![fault].into()
    }
}

impl Failure {
    pub fn first(&self) -> Fault {
        self.faults.first().cloned().unwrap_or_else(|| Fault::usage("a check did not run"))
    }
}

/// What one certificate says, apart from those that it rests on.
pub struct Says {
    text: String,
    assumes: Vec<Assumption>,
    list: Option<Box<List>>,
}

impl Says {
    /// A list is made only of a claim that is `complete`: checked in full, with all below it.
    pub fn of(claim: &dyn Claim, store: &Store, complete: bool) -> Result<Says> {
        let list = match listing(claim) {
            Some(listing) if complete => Some(Box::new(listing.list(store)?)),
            _ => None,
        };
        Ok(Says { text: claim.statement(store)?, assumes: claim.assumes(), list })
    }
}

/// What the tasks have shown of one certificate.
#[derive(Default)]
pub struct Passed {
    pub parts: usize,
    /// A task brings this back from a certificate that is not held in memory.
    pub says: Option<Box<Says>>,
}

impl Verdict {
    /// Takes certificates in which nothing failed, each after those that it rests on.
    pub fn new(
        certificates: &[&Certificate],
        mut passed: BTreeMap<&Digest, Passed>,
        store: &Store,
        options: &Options,
    ) -> Result<Verdict> {
        let mut statements = Vec::<Statement>::with_capacity(certificates.len());
        let mut lists = Vec::with_capacity(certificates.len());
        let mut skipped = Vec::new();
        let mut supports = BTreeSet::new();
        let mut places = BTreeMap::<&Digest, usize>::new();
        for &certificate in certificates {
            let Certificate { file, digest, .. } = certificate;
            let Passed { parts, says } = passed.remove(digest).unwrap_or_default();
            let mut complete = parts == certificate.parts();
            if !complete {
                skipped.push(why_skipped(certificate, parts, options));
            }
            let mut inherited = BTreeSet::new();
            for reference @ (digest, _) in certificate.rests_on() {
                let place = places.get(digest).ok_or_else(|| missing(reference))?;
                let support = &statements[*place];
                supports.insert(digest.clone());
                complete &= support.complete;
                inherited.extend(&support.assumes);
            }
            let Says { text, assumes, list } = match says {
                Some(says) => *says,
                None => certificate.with_claim(|claim| Says::of(claim, store, complete))?,
            };
            let assumes = merged(inherited.into_iter().chain(&assumes));
            places.insert(digest, statements.len());
            let (file, kind, digest) = (file.clone(), certificate.kind(), digest.clone());
            statements.push(Statement { file, kind, digest, text, complete, assumes });
            lists.push(list);
        }
        Ok(Verdict { report: Report { statements, skipped }, lists, supports })
    }

    /// Each statement with its list.
    pub fn entries(&self) -> impl Iterator<Item = (&Statement, Option<&List>)> {
        self.report.statements.iter().zip(self.lists.iter().map(Option::as_deref))
    }
}

fn why_skipped(certificate: &Certificate, passed: usize, options: &Options) -> String {
    let file = &certificate.file;
    let parts = certificate.parts();
    match options.sample {
        Some(Sample { seed, .. }) if !options.given.contains(&certificate.digest) => {
            format!(
                "{file}: {} of {parts} segments not in the sample (seed {seed})",
                parts - passed
            )
        }
        _ => format!("{file}: taken as given"),
    }
}
