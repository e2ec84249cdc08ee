//! The certificates under review, and the links between them.

use super::escape;
use super::subject::Subject;
use crate::collection::{Collection, Entry};
use crate::error::{Error, Result};
use crate::format::{Digest, files};
use crate::kinds::Certificate;
use rayon::prelude::*;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// A folder's certificates, or one certificate with all that it rests on. Theorems come first.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    certificates: Collection,
    /// Files are named from here.
    folder: PathBuf,
    /// Whether dependencies were left out on purpose.
    alone: bool,
}

impl Selection {
    fn new(entries: impl IntoIterator<Item = Entry>, folder: &Path) -> Self {
        let mut entries = Vec::from_iter(entries);
        entries.sort_by_cached_key(|entry| Subject::of(&entry.certificate));
        let mut certificates = Collection::default();
        entries.into_iter().for_each(|entry| certificates.add(entry));
        Self { certificates, folder: folder.to_owned(), alone: false }
    }

    /// Reads a folder, or a file and whatever it rests on in its folder. Its other neighbours may be damaged.
    pub fn read(path: &Path) -> Result<Self> {
        if path.is_dir() {
            return Ok(Self::new(Collection::read(path)?.entries().to_vec(), path));
        }
        let entry = Entry::read(path)?;
        let parent = path.parent().filter(|parent| *parent != Path::new(""));
        let folder = parent.unwrap_or(Path::new("."));
        let neighbours = match entry.certificate.claim().rests_on().is_empty() {
            true => Vec::new(),
            false => files::json_files(folder).unwrap_or_default(),
        };
        let readable: Vec<_> = neighbours.par_iter().flat_map(|file| Entry::read(file)).collect();
        let around = Self::new(readable, folder);
        Ok(Self::new(around.closure(&entry).into_iter().cloned(), folder))
    }

    /// As [`read`](Self::read), but a folder with no certificates is an error.
    pub fn read_some(path: &Path) -> Result<Self> {
        let found = Some(Self::read(path)?).filter(|found| !found.entries().is_empty());
        found.ok_or_else(|| Error::file(path, "there are no certificates in this folder"))
    }

    /// One certificate, without those that it rests on.
    pub fn alone(entry: Entry) -> Self {
        Self { alone: true, ..Self::new([entry], Path::new("")) }
    }

    pub fn certificates(&self) -> &Collection {
        &self.certificates
    }

    pub fn entries(&self) -> &[Entry] {
        self.certificates.entries()
    }

    /// The file's name within the folder, safe to print.
    pub fn name(&self, entry: &Entry) -> String {
        let path = entry.path.strip_prefix(&self.folder).unwrap_or(&entry.path);
        escape::plain(&path.to_string_lossy())
    }

    /// What `entry` names by `digest`. Only an earlier kind counts, so no chain is longer than the list of kinds.
    pub(super) fn support(&self, entry: &Entry, digest: &Digest) -> Option<&Entry> {
        let rank = |entry: &Entry| {
            Certificate::KINDS.iter().position(|&kind| kind == entry.certificate.kind())
        };
        self.certificates.get(digest).filter(|found| rank(found) < rank(entry))
    }

    /// The certificates at hand that `entry` names.
    pub(super) fn supports(&self, entry: &Entry) -> Vec<&Entry> {
        let named = entry.certificate.claim().rests_on();
        named.into_iter().filter_map(|digest| self.support(entry, digest)).collect()
    }

    /// The digests that `entry` names in vain.
    pub(super) fn missing<'a>(&self, entry: &'a Entry) -> Vec<&'a Digest> {
        let mut named = entry.certificate.claim().rests_on();
        named.retain(|digest| self.support(entry, digest).is_none());
        named
    }

    /// `entry` and everything at hand that it rests on.
    pub(super) fn closure<'a>(&'a self, entry: &'a Entry) -> Vec<&'a Entry> {
        let (mut found, mut seen, mut next) = (vec![entry], HashSet::new(), 0);
        while let Some(entry) = found.get(next) {
            let supports = self.supports(entry);
            found.extend(supports.into_iter().filter(|support| seen.insert(&support.digest)));
            next += 1;
        }
        found
    }

    /// The certificates on which nothing here rests.
    pub fn roots(&self) -> Vec<&Entry> {
        let supports = self.entries().iter().flat_map(|entry| self.supports(entry));
        let used: HashSet<_> = supports.map(|support| &support.digest).collect();
        self.entries().iter().filter(|entry| !used.contains(&entry.digest)).collect()
    }

    /// A sentence for each file that rests on something which is not here.
    pub fn gaps(&self) -> Vec<String> {
        let gap = |entry| {
            let missing = self.missing(entry);
            let digests: Vec<_> = missing.iter().map(|digest| digest.short().to_owned()).collect();
            let (name, which) = (self.name(entry), super::words::some_of(&digests));
            (!missing.is_empty()).then(|| format!("{name} rests on what is missing: {which}"))
        };
        self.entries().iter().filter(|_| !self.alone).filter_map(gap).collect()
    }
}
