//! `surdcheck-kernel PATH...` checks the files named, and the `.json` files of each folder named.
//!
//! A certificate finds those that it rests on only in the store, and everything in the store is
//! checked. Each kind rests only on kinds of a lower rank, so there is no cycle.

// The library uses more of the kernel than this command does.
#[allow(dead_code, unused_imports)]
#[path = "mod.rs"]
mod kernel;

use kernel::print;
use kernel::{
    Analytic, Claim, Coverage, Denominators, Digest, Fault, Fields, Fraction, Growth, Kind,
    Measure, Result, Store, Theta, read_bytes, read_certificate, require, unreadable,
};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const NAME: &str = "surdcheck-kernel";

/// Every kind. Each rests only on kinds before it.
const KINDS: [(&str, ReadClaim); 7] = [
    kind::<Theta>(),
    kind::<Coverage>(),
    kind::<Analytic>(),
    kind::<Denominators>(),
    kind::<Growth>(),
    kind::<Fraction>(),
    kind::<Measure>(),
];

type ReadClaim = fn(&mut Fields) -> Result<Box<dyn Claim>>;

const fn kind<K: Kind>() -> (&'static str, ReadClaim) {
    (K::NAME, |fields| Ok(Box::new(K::read(fields)?)))
}

struct Certificate {
    file: PathBuf,
    /// The place of its kind in [`KINDS`].
    rank: usize,
    digest: Digest,
    claim: Box<dyn Claim>,
}

fn main() -> ExitCode {
    match load_all().and_then(|certificates| verify(&certificates)) {
        Ok(verdict) => print::finish(NAME, 0, |out| out.write_all(verdict.as_bytes())),
        Err(fault) => print::fail(NAME, &fault),
    }
}

/// Returns the text of the verdict only if every condition of every certificate holds.
fn verify(certificates: &[Certificate]) -> Result<String> {
    let mut store = Store::default();
    for Certificate { file, digest, claim, .. } in certificates {
        claim.structure(&store).map_err(|fault| fault.in_file(file))?;
        store.insert(digest, &**claim);
    }
    let mut verdict = String::from("Proved:\n");
    let mut assumptions = BTreeSet::new();
    // Theorems go first, so that a false one does not wait for a long sieve.
    for Certificate { file, claim, .. } in certificates.iter().rev() {
        claim.check(&store).map_err(|fault| fault.in_file(file))?;
        let statement = claim.statement(&store)?;
        verdict += &format!("  {}\n    {statement}\n", print::safe(file.display()));
        assumptions.extend(claim.assumes());
    }
    verdict += "\nAssumed:\n";
    for assumption in assumptions {
        verdict += &format!("  {assumption}\n");
    }
    Ok(verdict + &format!("\nVerified: {} in all.\n", certificates.len()))
}

/// The certificates of the command line, each once, in the order of their ranks.
fn load_all() -> Result<Vec<Certificate>> {
    let mut all = BTreeMap::new();
    for path in std::env::args_os().skip(1) {
        for file in files(Path::new(&path))? {
            let certificate = load(&file).map_err(|fault| fault.in_file(&file))?;
            all.insert((certificate.rank, certificate.digest.clone()), certificate);
        }
    }
    require("FORM-7", !all.is_empty(), || "usage: surdcheck-kernel PATH...".into())?;
    Ok(all.into_values().collect())
}

/// A file itself, or the `.json` files of a folder, but for hidden ones.
fn files(path: &Path) -> Result<BTreeSet<PathBuf>> {
    if !path.is_dir() {
        return Ok([path.into()].into());
    }
    let mut files = BTreeSet::new();
    for entry in path.read_dir().map_err(unreadable(path))? {
        let entry = entry.map_err(unreadable(path))?;
        let name = entry.file_name().to_string_lossy().to_lowercase();
        if name.ends_with(".json") && !name.starts_with('.') {
            files.insert(entry.path());
        }
    }
    require("FORM-7", !files.is_empty(), || {
        format!("{} has no .json file; surdcheck searches subfolders", path.display())
    })?;
    Ok(files)
}

fn load(file: &Path) -> Result<Certificate> {
    let bytes = read_bytes(file)?;
    // A later format need not be strict JSON.
    let loose = || serde_json::from_slice::<serde_json::Value>(&bytes).ok()?["format"].as_i64();
    let (digest, (rank, claim)) = read_certificate(&bytes, loose, |kind, fields| {
        let unknown =
            || Fault::new("FORM-3", format!("unknown kind \"{kind:.60}\"; try surdcheck"));
        let rank = KINDS.iter().position(|(name, _)| *name == kind).ok_or_else(unknown)?;
        let (_, read) = KINDS[rank];
        Ok((rank, read(fields)?))
    })?;
    Ok(Certificate { file: file.into(), rank, digest, claim })
}
