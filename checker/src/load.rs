//! Finds the certificates in files and folders (FORM-6 and FORM-7).

use crate::arith::integer::wide;
use crate::certificate::{Certificate, MAX_FILE, is_other_file};
use crate::fault::{Fault, Result, require};
use crate::format::digest::Digest;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

const MAX_TOTAL: usize = 128 << 20;

/// The certificates to check, and what lay beside them.
#[derive(Default)]
pub struct Loaded {
    /// Those that the user named, and those at hand that they rest on.
    pub certificates: Vec<Certificate>,
    /// The files that were not taken for certificates.
    pub ignored: BTreeSet<String>,
}

/// Reads the certificates in these files and folders. What a named file rests on is sought in its
/// folder; the other certificates there are not asked for, so they are left out.
pub fn load(paths: &[PathBuf]) -> Result<Loaded> {
    let (mut loader, mut certificates, mut folders) =
        (Loader::default(), Vec::new(), BTreeSet::new());
    for path in paths {
        if fs::metadata(path).map_err(unreadable(path))?.is_dir() {
            let found = loader.folder(path)?;
            if found.is_empty() {
                return Err(
                    Fault::new("FORM-7", "there is no certificate here").in_file(&name(path))
                );
            }
            certificates.extend(found);
        } else {
            certificates.push(Certificate::parse(&name(path), &loader.bytes(path)?)?);
            let folder = path.parent().filter(|folder| *folder != Path::new(""));
            folders.insert(folder.unwrap_or(Path::new(".")));
        }
    }
    let mut nearby = BTreeMap::new();
    let mut folders = folders.into_iter();
    let mut have: BTreeSet<Digest> = certificates.iter().map(|c| c.digest.clone()).collect();
    let mut wanted: Vec<Digest> = certificates.iter().flat_map(supports).collect();
    while let Some(digest) = wanted.pop() {
        while !have.contains(&digest) {
            if let Some(certificate) = nearby.remove(&digest) {
                wanted.extend(supports(&certificate));
                have.insert(digest.clone());
                certificates.push(certificate);
            } else if let Some(folder) = folders.next() {
                for found in loader.folder(folder)? {
                    nearby.entry(found.digest.clone()).or_insert(found);
                }
            } else {
                break; // FORM-5, which `verify` reports.
            }
        }
    }
    Ok(Loaded {
        certificates,
        ignored: loader.ignored,
    })
}

/// Reads one certificate from a file, without those that it rests on.
pub fn load_file(path: &Path) -> Result<Certificate> {
    Certificate::parse(&name(path), &Loader::default().bytes(path)?)
}

fn supports(certificate: &Certificate) -> Vec<Digest> {
    certificate
        .claim
        .rests_on()
        .into_iter()
        .map(|(digest, _)| digest.clone())
        .collect()
}

fn name(path: &Path) -> String {
    path.display().to_string()
}

fn unreadable(path: &Path) -> impl Fn(std::io::Error) -> Fault {
    move |error| Fault::new("FORM-7", format!("cannot be read: {error}")).in_file(&name(path))
}

#[derive(Default)]
struct Loader {
    total: usize,
    ignored: BTreeSet<String>,
}

impl Loader {
    /// The bytes of a regular file, cut off just past the limit.
    fn bytes(&mut self, path: &Path) -> Result<Vec<u8>> {
        if !fs::metadata(path).map_err(unreadable(path))?.is_file() {
            return Err(Fault::new("FORM-7", "is not a regular file").in_file(&name(path)));
        }
        let (file, mut bytes) = (fs::File::open(path).map_err(unreadable(path))?, Vec::new());
        file.take(wide(MAX_FILE) + 1)
            .read_to_end(&mut bytes)
            .map_err(unreadable(path))?;
        self.total += bytes.len();
        require!(
            "FORM-6",
            self.total <= MAX_TOTAL,
            "the files together are larger than 128 MiB"
        );
        Ok(bytes)
    }

    /// The certificates in a folder and its subfolders, by name. Links to folders are not followed.
    fn folder(&mut self, folder: &Path) -> Result<Vec<Certificate>> {
        let entries = fs::read_dir(folder).and_then(Iterator::collect::<std::io::Result<Vec<_>>>);
        let mut entries = entries.map_err(unreadable(folder))?;
        entries.sort_by_key(fs::DirEntry::file_name);
        let mut found = Vec::new();
        for entry in entries {
            let (path, own_name) = (
                entry.path(),
                entry.file_name().to_string_lossy().to_lowercase(),
            );
            if own_name.starts_with('.') {
                continue;
            } else if entry.file_type().map_err(unreadable(&path))?.is_dir() {
                found.extend(self.folder(&path)?);
                continue;
            } else if own_name.ends_with(".json")
                && fs::metadata(&path).map_err(unreadable(&path))?.is_file()
            {
                let bytes = self.bytes(&path)?;
                if !is_other_file(&own_name, &bytes) {
                    found.push(Certificate::parse(&name(&path), &bytes)?);
                    continue;
                }
            }
            self.ignored.insert(name(&path));
        }
        Ok(found)
    }
}
