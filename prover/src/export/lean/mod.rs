//! Complete lists as a file for Lean, which proves them with the library in `formal/lean`.
//!
//! Only the [`List`] of a certificate is read. Lean's checks need other evidence than a certificate holds, so that is
//! found anew here. None of it is trusted: if it is wrong, or the list is, Lean rejects the file.

mod forms;
mod library;
mod mordell;
mod skolem;
mod statement;
mod tasks;
mod term;

use super::seal::Comment;
use crate::collection::Collection;
use crate::data::list::List;
use crate::data::problem::Problem;
use crate::data::proof::Method;
use crate::error::{Error, Reason, Refusal, Result};
use crate::format::Digest;
use crate::progress::{Progress, announce};
use crate::review::Selection;
use rayon::prelude::*;
use statement::Statement;
use std::collections::{BTreeSet, HashSet};
use std::path::PathBuf;

/// Where a file finds the library.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LeanLibrary {
    /// It starts with a copy of the parts that it needs.
    Copied,
    /// It imports the module `Surd`.
    Imported,
}

/// A file for Lean, and the lists that are not in it.
#[derive(Clone, Debug)]
pub struct LeanExport {
    /// None if every list was refused.
    pub text: Option<String>,
    pub theorems: Vec<String>,
    pub refused: Vec<(PathBuf, Refusal)>,
}

impl LeanExport {
    /// The version of Lean that exports are tested with.
    pub const TESTED_WITH: &str = "4.33.0";
}

/// A certificate that states a list.
struct Source {
    path: PathBuf,
    digest: Digest,
    list: List,
}

/// All that proves one statement.
#[derive(Default)]
struct Proof {
    /// The definitions and lemmas that come before the theorem.
    declarations: Vec<String>,
    /// The theorem's own proof.
    term: String,
    /// The modules of the library that it uses.
    modules: BTreeSet<&'static str>,
    /// Lean's time, roughly.
    seconds: f64,
}

/// Exports the lists in these files and folders, in the order of their problems. Nothing is rechecked.
pub fn to_lean(
    paths: &[PathBuf],
    library: LeanLibrary,
    progress: &dyn Progress,
) -> Result<LeanExport> {
    let sources = read(paths)?;
    let names = distinct_names(&sources);
    progress.stage("evidence for Lean", sources.len() as u64);
    let attempt = |(source, name): (&Source, &String)| {
        let outcome = theorem(source, name);
        progress.advance(1);
        outcome
    };
    let outcomes: Vec<_> = sources.par_iter().zip(&names).map(attempt).collect();
    let (mut theorems, mut proofs, mut refused) = (Vec::new(), Vec::new(), Vec::new());
    for ((source, name), outcome) in sources.into_iter().zip(names).zip(outcomes) {
        match outcome {
            Ok(proof) => {
                theorems.push(name);
                proofs.push(proof);
            }
            Err(refusal) => refused.push((source.path, refusal)),
        }
    }
    announce(progress, "Lean's check", proofs.iter().map(|proof| proof.seconds).sum());
    let text = (!proofs.is_empty()).then(|| file(proofs, library));
    Ok(LeanExport { text, theorems, refused })
}

/// Each list once. A folder may hold other certificates too, but a file that is named must state a list.
fn read(paths: &[PathBuf]) -> Result<Vec<Source>> {
    let mut sources = Vec::new();
    for path in paths {
        let certificates = match path.is_dir() {
            true => Selection::read_some(path)?.certificates().clone(),
            false => Collection::read(path)?,
        };
        let before = sources.len();
        sources.extend(certificates.list().iter().filter_map(|entry| {
            let list = entry.certificate.claim().list()?;
            Some(Source { path: entry.path.clone(), digest: entry.digest.clone(), list })
        }));
        if sources.len() == before {
            let reason = "only lists of solutions can be exported to Lean, and there is none here";
            return Err(Error::file(path, reason));
        }
    }
    // Of two lists for one problem, a complete one is the first to take a name.
    sources
        .sort_by_cached_key(|Source { list, .. }| (list.problem.clone(), list.y_limit.is_some()));
    sources.dedup_by(|Source { list: s, .. }, Source { list: t, .. }| {
        (&s.problem, &s.solutions, &s.lines, &s.y_limit)
            == (&t.problem, &t.solutions, &t.lines, &t.y_limit)
    });
    Ok(sources)
}

/// Problems that differ only in their letters are told apart by primes.
fn distinct_names(sources: &[Source]) -> Vec<String> {
    let mut taken = HashSet::new();
    let distinct = |source: &Source| {
        let mut name = statement::name(&source.list.problem);
        while !taken.insert(name.clone()) {
            name.push('\'');
        }
        name
    };
    sources.iter().map(distinct).collect()
}

/// The proof, with the theorem as its last declaration.
fn theorem(
    Source { digest, list, .. }: &Source,
    name: &str,
) -> std::result::Result<Proof, Refusal> {
    if list.y_limit.is_some() {
        return Err(unserved("the list is complete only up to a limit on |y|"));
    } else if list.methods.contains(&Method::Baker) {
        return Err(unserved(
            "the list rests on Matveev's bound for linear forms in logarithms, which the Lean library does not prove",
        ));
    }
    let statement = Statement::of(list)?;
    let mut proof = match &list.problem {
        Problem::Form(problem) => forms::prove(name, problem, &statement)?,
        Problem::Curve(curve) => mordell::prove(name, curve, &statement)?,
    };
    proof.declarations.push(format!(
        "/-- The list of the certificate {digest}. -/\npublic theorem {name} {statement} :=\n  {}",
        proof.term
    ));
    Ok(proof)
}

/// The library has no check for this sort of list.
fn unserved(reason: &str) -> Refusal {
    Refusal::new(Reason::Unprovable, reason)
}

fn file(proofs: Vec<Proof>, library: LeanLibrary) -> String {
    let version = LeanExport::TESTED_WITH;
    let mut parts = vec![format!(
        "/- Each public theorem outside the namespace Surd states a complete list of integer solutions.
   Exports are tested with Lean {version}, and need no Mathlib. -/
module"
    )];
    match library {
        LeanLibrary::Imported => parts.push("import Surd".into()),
        LeanLibrary::Copied => {
            parts.extend(library::copy(proofs.iter().flat_map(|it| it.modules.iter().copied())))
        }
    }
    parts.push(
        "-- One theorem at a time, so that memory does not grow with the number of cores.
set_option Elab.async false
set_option maxHeartbeats 0
set_option maxRecDepth 100000
open scoped Surd.Literals"
            .into(),
    );
    parts.extend(proofs.into_iter().flat_map(|proof| proof.declarations));
    Comment::LEAN.sealed(&(parts.join("\n\n") + "\n"))
}
