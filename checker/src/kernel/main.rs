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
    Analytic, Claim, Coverage, Denominators, Digest, Fault, Fraction, Growth, Kind, Measure,
    Result, Store, Theta, read_bytes, read_certificate, require, unreadable,
};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

fn main() -> ExitCode {
    match verify() {
        Ok(verdict) => print::finish("surdcheck-kernel", &verdict, 0),
        Err(fault) => print::fail("surdcheck-kernel", &fault),
    }
}

/// Returns the text of the verdict only if every condition of every certificate holds.
fn verify() -> Result<String> {
    let mut all = BTreeMap::new();
    for path in std::env::args_os().skip(1) {
        for file in files(Path::new(&path))? {
            let (digest, (rank, claim)) = load(&file).map_err(|fault| fault.in_file(&file))?;
            all.insert((rank, digest), (file, claim));
        }
    }
    require("FORM-7", !all.is_empty(), || "usage: surdcheck-kernel PATH...".into())?;
    let mut store = Store::default();
    for ((_, digest), (file, claim)) in &all {
        claim.structure(&store).map_err(|fault| fault.in_file(file))?;
        store.insert(digest, &**claim);
    }
    let mut proved = String::new();
    let mut assumptions = BTreeSet::new();
    // Theorems go first, so that a false one does not wait for a long sieve.
    for (file, claim) in all.values().rev() {
        claim.check(&store).map_err(|fault| fault.in_file(file))?;
        let statement = claim.statement(&store)?;
        proved += &format!("  {}\n    {statement}\n", print::safe(file.display()));
        assumptions.extend(claim.assumes());
    }
    let assumed = String::from_iter(assumptions.iter().map(|one| format!("  {one}\n")));
    Ok(format!("Proved:\n{proved}\nAssumed:\n{assumed}\nVerified: {} in all.\n", all.len()))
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
        files.extend((name.ends_with(".json") && !name.starts_with('.')).then(|| entry.path()));
    }
    let none = || format!("{} has no .json file; surdcheck searches subfolders", path.display());
    require("FORM-7", !files.is_empty(), none).map(|()| files)
}

/// The rank of a kind, and the content of a certificate.
type Ranked = (u8, Box<dyn Claim>);

fn load(path: &Path) -> Result<(Digest, Ranked)> {
    let bytes = read_bytes(path)?;
    // A later format need not be strict JSON.
    let loose = || serde_json::from_slice::<serde_json::Value>(&bytes).ok()?["format"].as_i64();
    read_certificate(&bytes, loose, |kind, f| -> Result<Ranked> {
        match kind {
            "theta" => Ok((0, Box::new(Theta::read(f)?))),
            "coverage" => Ok((1, Box::new(Coverage::read(f)?))),
            "analytic" => Ok((2, Box::new(Analytic::read(f)?))),
            "denominators" => Ok((3, Box::new(Denominators::read(f)?))),
            "growth" => Ok((4, Box::new(Growth::read(f)?))),
            "fraction" => Ok((5, Box::new(Fraction::read(f)?))),
            "measure" => Ok((6, Box::new(Measure::read(f)?))),
            _ => Err(Fault::new("FORM-3", format!("unknown kind \"{kind:.60}\"; try surdcheck"))),
        }
    })
}
