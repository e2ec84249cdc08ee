//! Finds the certificates in files and folders (FORM-6 and FORM-7).

use super::certificate::{Certificate, is_other_file};
use super::pool::run_all;
use super::report::Failure;
use crate::kernel::{Digest, Fault, Result, read_bytes, require, unreadable};
use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, DirEntry};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

const MAX_FILES: usize = 1_000_000;
/// The limit on the bytes, other than white space, of the certificates that are held in memory.
const MAX_HELD: usize = 64 << 20;
/// A file may take 30 times its size while it is parsed, so longer ones than this take turns.
const LONG_FILE: usize = 1 << 20;

/// The certificates to check, and what lay beside them.
#[derive(Default)]
pub struct Loaded {
    /// Those that the user named, and those at hand that they rest on.
    pub certificates: Vec<Certificate>,
    /// The files that were not taken for certificates.
    pub ignored: BTreeSet<String>,
}

/// Which certificates stay in memory.
#[derive(Clone, Copy, PartialEq)]
pub enum Hold {
    All,
    /// A list that stands alone is read again when it is checked.
    Fewest,
}

/// Reads the certificates in these files and folders. What a named file rests on is sought in its
/// folder; the other certificates there are not asked for, so they are left out.
pub fn load(paths: &[PathBuf]) -> Result<Loaded> {
    match load_all(paths, 1, Hold::All)? {
        (loaded, faults) if faults.is_empty() => Ok(loaded),
        (_, faults) => Err(Failure::from(faults).first()),
    }
}

/// The same, with the fault of each bad file beside the good ones.
pub fn load_all(paths: &[PathBuf], threads: usize, hold: Hold) -> Result<(Loaded, Vec<Fault>)> {
    let mut loader = Loader {
        threads,
        reader: Reader { hold, held: AtomicUsize::new(0), long_turn: Mutex::new(()) },
        count: 0,
        named: BTreeSet::new(),
        ignored: BTreeSet::new(),
        faults: Vec::new(),
    };
    // Every path is listed before any file is read, so that too much is refused at once.
    let listings = paths.iter().map(|path| loader.list(path)).collect::<Result<Vec<_>>>()?;
    let mut certificates = Vec::new();
    let mut named = Vec::new();
    for (path, files) in paths.iter().zip(listings) {
        match files {
            Some(files) => certificates.extend(loader.read_folder(path, &files)?),
            None => named.push(path.clone()),
        }
    }
    certificates.extend(loader.read(&named, Origin::Named)?);
    loader.add_supports(&mut certificates, &named)?;
    Ok((Loaded { certificates, ignored: loader.ignored }, loader.faults))
}

/// Reads one certificate from a file, without those that it rests on.
pub fn load_file(path: &Path) -> Result<Certificate> {
    Certificate::parse(&name(path), &read_bytes(path)?)
}

fn name(path: &Path) -> String {
    path.display().to_string()
}

/// The last part of a path, in lower case.
fn own_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."))
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    /// The user named the file, so it is meant as a certificate.
    Named,
    InFolder,
}

struct Loader {
    threads: usize,
    reader: Reader,
    /// The files listed so far.
    count: usize,
    /// The named files. A search of their folder does not count or read them again.
    named: BTreeSet<PathBuf>,
    ignored: BTreeSet<String>,
    faults: Vec<Fault>,
}

impl Loader {
    /// The `.json` files under a folder, in order, or `None` if the path is no folder.
    fn list(&mut self, path: &Path) -> Result<Option<Vec<PathBuf>>> {
        if !fs::metadata(path).map_err(unreadable(path))?.is_dir() {
            self.count_file()?;
            return Ok(None);
        }
        let mut files = Vec::new();
        self.gather(path, &mut files)?;
        files.sort();
        Ok(Some(files))
    }

    fn count_file(&mut self) -> Result {
        self.count += 1;
        require("FORM-6", self.count <= MAX_FILES, || "there are over a million files".into())
    }

    /// Adds the files for [`Loader::list`]. Links to folders in a folder are not followed.
    fn gather(&mut self, folder: &Path, files: &mut Vec<PathBuf>) -> Result {
        for entry in fs::read_dir(folder).map_err(unreadable(folder))? {
            let entry = entry.map_err(unreadable(folder))?;
            let path = entry.path();
            let own_name = own_name(&path);
            if own_name.starts_with('.') || self.named.contains(&path) {
                continue;
            }
            if entry.file_type().map_err(unreadable(&path))?.is_dir() {
                self.gather(&path, files)?;
            } else if own_name.ends_with(".json") && may_be_regular(&entry) {
                self.count_file()?;
                files.push(path);
            } else {
                self.ignored.insert(name(&path));
            }
        }
        Ok(())
    }

    /// The certificates among some files. A damaged one is a fault.
    fn read(&mut self, files: &[PathBuf], origin: Origin) -> Result<Vec<Certificate>> {
        let reader = &self.reader;
        let outcomes = run_all(files, self.threads, |_, path| reader.read(path, origin))?;
        reader.check_held()?;
        let mut certificates = Vec::with_capacity(files.len());
        for (path, outcome) in files.iter().zip(outcomes) {
            match outcome {
                Ok(Some(certificate)) => certificates.push(certificate),
                Ok(None) => _ = self.ignored.insert(name(path)),
                Err(fault) => self.faults.push(fault),
            }
        }
        Ok(certificates)
    }

    /// The same for a folder that the user named, which must hold something to check.
    fn read_folder(&mut self, folder: &Path, files: &[PathBuf]) -> Result<Vec<Certificate>> {
        let faults_before = self.faults.len();
        let certificates = self.read(files, Origin::InFolder)?;
        if certificates.is_empty() && self.faults.len() == faults_before {
            self.faults.push(Fault::new("FORM-7", "there is no certificate here").in_file(folder));
        }
        Ok(certificates)
    }

    /// Adds what the certificates rest on, from the folders of the named files. A folder is read
    /// only while something is missing.
    fn add_supports(&mut self, certificates: &mut Vec<Certificate>, named: &[PathBuf]) -> Result {
        let supports = |certificate: &Certificate| -> Vec<Digest> {
            certificate.rests_on().into_iter().map(|(digest, _)| digest.clone()).collect()
        };
        let in_folder = |file: &PathBuf| Some(folder_of(file).join(file.file_name()?));
        self.named.extend(named.iter().filter_map(in_folder));
        let mut folders = BTreeSet::from_iter(named.iter().map(|file| folder_of(file))).into_iter();
        let mut nearby = BTreeMap::new();
        let held = certificates.iter().filter(|c| c.held().is_some());
        let mut have = BTreeSet::from_iter(held.map(|c| c.digest.clone()));
        let mut wanted = Vec::from_iter(certificates.iter().flat_map(supports));
        while let Some(digest) = wanted.pop() {
            while !have.contains(&digest) {
                if let Some(certificate) = nearby.remove(&digest) {
                    wanted.extend(supports(&certificate));
                    have.insert(digest.clone());
                    certificates.push(certificate);
                } else if let Some(folder) = folders.next() {
                    let files = self.list(folder)?.unwrap_or_default();
                    for found in self.read(&files, Origin::InFolder)? {
                        nearby.entry(found.digest.clone()).or_insert(found);
                    }
                } else {
                    break; // FORM-5, which `verify` reports.
                }
            }
        }
        Ok(())
    }
}

/// Whether this is a regular file or a link to one. A broken link may be, and reading it will fail.
fn may_be_regular(entry: &DirEntry) -> bool {
    entry.file_type().is_ok_and(|own| own.is_file())
        || fs::metadata(entry.path()).ok().is_none_or(|target| target.is_file())
}

/// What the threads share while they read.
struct Reader {
    hold: Hold,
    /// The bytes that count towards [`MAX_HELD`].
    held: AtomicUsize,
    long_turn: Mutex<()>,
}

impl Reader {
    /// The certificate in a file, or `None` if it is some other file.
    fn read(&self, path: &Path, origin: Origin) -> Result<Option<Certificate>> {
        let bytes = read_bytes(path)?;
        let _turn = (bytes.len() > LONG_FILE).then(|| self.long_turn.lock());
        self.check_held()?;
        let mut certificate = match Certificate::parse(&name(path), &bytes) {
            Ok(certificate) => certificate,
            Err(_) if origin == Origin::InFolder && is_other_file(&own_name(path), &bytes) => {
                return Ok(None);
            }
            Err(fault) => return Err(fault),
        };
        if self.hold == Hold::Fewest {
            certificate.leave_on_disk(path);
        }
        if certificate.held().is_some() {
            let dense = bytes.iter().filter(|byte| !byte.is_ascii_whitespace()).count();
            self.held.fetch_add(dense, SeqCst);
        }
        Ok(Some(certificate))
    }

    fn check_held(&self) -> Result {
        require("FORM-6", self.held.load(SeqCst) <= MAX_HELD, || {
            "the files together hold more than 64 MiB that is not white space, \
             besides the lists that stand alone"
                .into()
        })
    }
}
