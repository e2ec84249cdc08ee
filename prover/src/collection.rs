//! A set of certificates in memory, read from files and found by digest or by kind.

use crate::error::{Error, Result};
use crate::format::{Digest, files};
use crate::kinds::{Certificate, Kind};
use rayon::prelude::*;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// A certificate and where it came from. Nothing about it has been checked but its spelling.
#[derive(Clone, Debug)]
pub struct Entry {
    pub path: PathBuf,
    pub digest: Digest,
    pub certificate: Certificate,
}

impl Entry {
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
    entries: Vec<Entry>,
    by_digest: HashMap<Digest, usize>,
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
            self.add(Entry::read(path)?);
            return Ok(());
        }
        let read = |file: &PathBuf| {
            let bytes = files::read(file)?;
            let foreign = files::is_foreign(file, &bytes, Certificate::KINDS);
            (!foreign).then(|| Entry::parse(file, &bytes)).transpose()
        };
        let entries: Vec<_> = files::json_files(path)?.par_iter().map(read).collect();
        for entry in entries {
            if let Some(entry) = entry? {
                self.add(entry);
            }
        }
        Ok(())
    }

    /// Adds the entry, unless its digest is already here.
    pub fn add(&mut self, entry: Entry) {
        if !self.by_digest.contains_key(&entry.digest) {
            self.by_digest.insert(entry.digest.clone(), self.entries.len());
            self.entries.push(entry);
        }
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn get(&self, digest: &Digest) -> Option<&Entry> {
        self.by_digest.get(digest).map(|&index| &self.entries[index])
    }

    /// The certificate with this digest, if it is here and of this kind.
    pub fn claim<T: Kind>(&self, digest: &Digest) -> Option<&T> {
        T::within(&self.get(digest)?.certificate)
    }

    /// Every certificate of one kind.
    pub fn all<'a, T: Kind + 'a>(&'a self) -> impl Iterator<Item = (&'a Entry, &'a T)> {
        self.entries.iter().filter_map(|entry| Some((entry, T::within(&entry.certificate)?)))
    }
}
