//! Finds the certificates in files and folders (FORM-6 and FORM-7).

use super::certificate::{Certificate, is_other_file};
use crate::kernel::{Digest, Fault, MAX_FILE, Result, read_bytes, require, unreadable};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const MAX_TOTAL: u64 = 128 << 20;
/// The limit on bytes other than white space, which cost the most to parse.
const MAX_DENSE: usize = 64 << 20;
/// A file counts as at least this many bytes, which limits their number.
const MIN_FILE: u64 = 4 << 10;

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
    // Every path is listed before any file is read, so that too much is refused at once.
    let listings = paths.iter().map(|path| loader.list(path)).collect::<Result<Vec<_>>>()?;
    for (path, files) in paths.iter().zip(listings) {
        if path.is_dir() {
            let found = loader.read(&files)?;
            if found.is_empty() {
                return Err(Fault::new("FORM-7", "there is no certificate here").in_file(path));
            }
            certificates.extend(found);
        } else {
            certificates.push(Certificate::parse(&name(path), &loader.counted(path)?)?);
            let folder = path.parent().filter(|folder| *folder != Path::new(""));
            let folder = folder.unwrap_or(Path::new("."));
            loader.named.extend(path.file_name().map(|file| folder.join(file)));
            folders.insert(folder);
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
                let files = loader.list(folder)?;
                for found in loader.read(&files)? {
                    nearby.entry(found.digest.clone()).or_insert(found);
                }
            } else {
                break; // FORM-5, which `verify` reports.
            }
        }
    }
    Ok(Loaded { certificates, ignored: loader.ignored })
}

/// Reads one certificate from a file, without those that it rests on.
pub fn load_file(path: &Path) -> Result<Certificate> {
    Certificate::parse(&name(path), &read_bytes(path)?)
}

fn supports(certificate: &Certificate) -> Vec<Digest> {
    certificate.claim.rests_on().into_iter().map(|(digest, _)| digest.clone()).collect()
}

fn name(path: &Path) -> String {
    path.display().to_string()
}

/// The last part of a path, in lower case.
fn own_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

#[derive(Default)]
struct Loader {
    total: u64,
    dense: usize,
    /// The named files read so far. A search of their folder does not count or read them again.
    named: BTreeSet<PathBuf>,
    ignored: BTreeSet<String>,
}

impl Loader {
    /// A file itself, or the `.json` files under a folder, in order.
    fn list(&mut self, path: &Path) -> Result<Vec<PathBuf>> {
        let mut files = Vec::new();
        self.gather(path, &mut files)?;
        files.sort();
        Ok(files)
    }

    /// Adds the files for [`Loader::list`]. Links to folders in a folder are not followed.
    fn gather(&mut self, path: &Path, files: &mut Vec<PathBuf>) -> Result {
        let metadata = fs::metadata(path).map_err(unreadable(path))?;
        if !metadata.is_dir() {
            self.total += metadata.len().clamp(MIN_FILE, MAX_FILE);
            require("FORM-6", self.total <= MAX_TOTAL, || {
                "the files together are larger than 128 MiB, counting each as at least 4 KiB".into()
            })?;
            files.push(path.into());
            return Ok(());
        }
        for entry in fs::read_dir(path).map_err(unreadable(path))? {
            let path = entry.map_err(unreadable(path))?.path();
            if own_name(&path).starts_with('.') || self.named.contains(&path) {
                continue;
            }
            let is_json = own_name(&path).ends_with(".json")
                && fs::metadata(&path).map_err(unreadable(&path))?.is_file();
            if is_json || fs::symlink_metadata(&path).map_err(unreadable(&path))?.is_dir() {
                self.gather(&path, files)?;
            } else {
                self.ignored.insert(name(&path));
            }
        }
        Ok(())
    }

    /// The bytes of a file, once they are counted towards [`MAX_DENSE`].
    fn counted(&mut self, path: &Path) -> Result<Vec<u8>> {
        let bytes = read_bytes(path)?;
        self.dense += bytes.iter().filter(|byte| !byte.is_ascii_whitespace()).count();
        require("FORM-6", self.dense <= MAX_DENSE, || {
            "the files together hold more than 64 MiB that is not white space".into()
        })?;
        Ok(bytes)
    }

    /// The certificates among the files of a folder. A damaged one is a fault.
    fn read(&mut self, files: &[PathBuf]) -> Result<Vec<Certificate>> {
        let mut found = Vec::new();
        for path in files {
            let bytes = self.counted(path)?;
            if is_other_file(&own_name(path), &bytes) {
                self.ignored.insert(name(path));
            } else {
                found.push(Certificate::parse(&name(path), &bytes)?);
            }
        }
        Ok(found)
    }
}
