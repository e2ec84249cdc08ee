//! A set of certificates in memory, read from files and found by digest or by kind.

mod linked;
mod released;

pub use released::Entry;

use crate::data::{AnyCertificate, AnyKind};
use crate::error::{Error, Result};
use crate::format::{Digest, files};
use rayon::prelude::*;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// A certificate of any kind, and where it came from. Nothing about it has been checked but its spelling.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AnyEntry {
    pub path: PathBuf,
    pub digest: Digest,
    pub certificate: AnyCertificate,
}

impl AnyEntry {
    pub fn new(path: impl Into<PathBuf>, certificate: AnyCertificate) -> Self {
        Self { path: path.into(), digest: files::digest(&certificate), certificate }
    }

    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(path, &files::read(path)?)
    }

    pub fn parse(path: &Path, bytes: &[u8]) -> Result<Self> {
        let (certificate, digest) =
            files::parse(bytes).map_err(|reason| Error::file(path, reason))?;
        Ok(Self { path: path.to_owned(), digest, certificate })
    }
}

#[derive(Clone, Debug, Default)]
pub struct Collection {
    entries: Vec<AnyEntry>,
    by_digest: HashMap<Digest, usize>,
    by_label: HashMap<(&'static str, String), Vec<usize>>,
    released: OnceLock<released::View>,
}

impl Collection {
    /// Reads one file, or every certificate in a folder. A damaged certificate is an error.
    pub fn read(path: &Path) -> Result<Self> {
        let mut collection = Self::default();
        collection.add_path(path)?;
        Ok(collection)
    }

    pub fn add_path(&mut self, path: &Path) -> Result<()> {
        if !path.is_dir() {
            self.insert(AnyEntry::read(path)?);
            return Ok(());
        }
        let read = |file: &PathBuf| {
            let bytes = files::read(file)?;
            let foreign = files::is_foreign(file, &bytes, AnyCertificate::KINDS);
            (!foreign).then(|| AnyEntry::parse(file, &bytes)).transpose()
        };
        let entries: Vec<_> = files::json_files(path)?.par_iter().map(read).collect();
        for entry in entries {
            if let Some(entry) = entry? {
                self.insert(entry);
            }
        }
        Ok(())
    }

    /// Adds the entry, unless its digest is already here.
    pub fn insert(&mut self, entry: AnyEntry) {
        if !self.by_digest.contains_key(&entry.digest) {
            if let Some(view) = self.released.get_mut() {
                view.add(&entry);
            }
            self.by_digest.insert(entry.digest.clone(), self.entries.len());
            let key = (entry.certificate.kind(), entry.certificate.claim().label());
            self.by_label.entry(key).or_default().push(self.entries.len());
            self.entries.push(entry);
        }
    }

    /// Every certificate, in the order in which they were added.
    pub fn list(&self) -> &[AnyEntry] {
        &self.entries
    }

    pub(crate) fn into_list(self) -> Vec<AnyEntry> {
        self.entries
    }

    pub fn entry(&self, digest: &Digest) -> Option<&AnyEntry> {
        self.by_digest.get(digest).map(|&index| &self.entries[index])
    }

    /// The certificate with this digest, if it is here and of this kind.
    pub fn claim<T: AnyKind>(&self, digest: &Digest) -> Option<&T> {
        T::inside(&self.entry(digest)?.certificate)
    }

    /// Every certificate with this kind and label.
    pub(crate) fn labelled(
        &self,
        kind: &'static str,
        label: &str,
    ) -> impl Iterator<Item = &AnyEntry> + use<'_> {
        let found = self.by_label.get(&(kind, label.to_owned()));
        found.into_iter().flatten().map(|&index| &self.entries[index])
    }

    /// Every certificate of one kind.
    pub fn of_kind<'a, T: AnyKind + 'a>(&'a self) -> impl Iterator<Item = (&'a AnyEntry, &'a T)> {
        self.entries.iter().filter_map(|entry| Some((entry, T::inside(&entry.certificate)?)))
    }
}
