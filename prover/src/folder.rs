//! The folder that a run writes to, and the certificates that it may reuse.

use crate::collection::{Collection, Entry};
use crate::error::{Error, Result};
use crate::format::{Digest, files};
use crate::kinds::{Certificate, Kind};
use crate::progress::Progress;
use std::path::{Path, PathBuf};

/// A certificate that is in the output folder, with all that it rests on.
#[derive(Clone, Debug)]
pub struct Saved<T> {
    pub digest: Digest,
    pub claim: T,
}

impl<T> std::ops::Deref for Saved<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.claim
    }
}

pub struct Folder<'a> {
    path: PathBuf,
    reusable: Collection,
    saved: Collection,
    pub progress: &'a dyn Progress,
}

impl<'a> Folder<'a> {
    /// The folder is created with its first certificate.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            reusable: Collection::default(),
            saved: Collection::default(),
            progress: &(),
        }
    }

    pub fn with_progress(self, progress: &'a dyn Progress) -> Self {
        Self { progress, ..self }
    }

    /// Offers the certificates in `path` for reuse. They are not rechecked.
    pub fn reuse(&mut self, path: &Path) -> Result<()> {
        self.reusable.add_path(path)
    }

    pub fn reusable(&self) -> &Collection {
        &self.reusable
    }

    /// The certificates that this run has written or kept.
    pub fn saved(&self) -> &Collection {
        &self.saved
    }

    /// Writes a certificate, after copying in any that it rests on.
    pub fn save<T: Kind>(&mut self, claim: T) -> Result<Saved<T>> {
        let digest = self.store(claim.clone().into())?;
        Ok(Saved { digest, claim })
    }

    /// Whether [`Folder::find`] is likely to find this label.
    pub fn has<T: Kind>(&self, label: &str) -> bool {
        self.file(T::NAME, label).exists()
            || self.reusable.all::<T>().any(|(_, claim)| claim.label() == label)
    }

    /// A certificate with this label that `fits`: from this run, from those offered, or left here by an earlier run.
    pub fn find<T: Kind>(
        &mut self,
        label: &str,
        fits: impl Fn(&T) -> bool,
    ) -> Result<Option<Saved<T>>> {
        let wanted = |claim: &T| claim.label() == label && fits(claim);
        if let Some((entry, claim)) = self.saved.all().find(|(_, claim)| wanted(claim)) {
            return Ok(Some(Saved { digest: entry.digest.clone(), claim: claim.clone() }));
        }
        let offered = self.reusable.all().map(|(_, claim)| claim).find(|claim| wanted(claim));
        let found = offered.cloned().or_else(|| {
            let left = Entry::read(&self.file(T::NAME, label)).ok()?;
            T::within(&left.certificate).filter(|claim| wanted(claim)).cloned()
        });
        found.map(|claim| self.save(claim)).transpose()
    }

    /// Finds a costly certificate, or else computes and saves it.
    pub fn obtain<T: Kind>(
        &mut self,
        label: &str,
        fits: impl Fn(&T) -> bool,
        compute: impl FnOnce() -> Result<T>,
    ) -> Result<Saved<T>> {
        match self.find(label, fits)? {
            Some(found) => Ok(found),
            None => self.save(compute()?),
        }
    }

    /// A certificate that a saved one rests on.
    pub fn dependency<T: Kind>(&self, digest: &Digest) -> Result<Saved<T>> {
        let claim = self.saved.claim::<T>(digest).ok_or_else(|| missing(digest))?.clone();
        let digest = digest.clone();
        Ok(Saved { digest, claim })
    }

    fn store(&mut self, certificate: Certificate) -> Result<Digest> {
        let digest = files::digest(&certificate);
        if self.saved.get(&digest).is_some() {
            return Ok(digest);
        }
        for needed in certificate.claim().rests_on() {
            if self.saved.get(needed).is_none() {
                let entry = self.reusable.get(needed).ok_or_else(|| missing(needed))?;
                self.store(entry.certificate.clone())?;
            }
        }
        let (label, text) = (certificate.claim().label(), files::render(&certificate));
        let mut path = self.file(certificate.kind(), &label);
        if files::read(&path).ok().as_deref() != Some(text.as_bytes()) {
            if self.is_needed(&path, &digest)? {
                path = self.file(certificate.kind(), &format!("{label}-{}", digest.short()));
            }
            files::write_whole(&path, &text)?;
        }
        self.saved.add(Entry { path, digest: digest.clone(), certificate });
        Ok(digest)
    }

    /// Whether `path` holds a certificate other than `replacement` that this run or another file needs.
    fn is_needed(&self, path: &Path, replacement: &Digest) -> Result<bool> {
        let Some(old) = Entry::read(path).ok().filter(|old| old.digest != *replacement) else {
            return Ok(false);
        };
        let names_it = |file: &PathBuf| {
            Entry::read(file)
                .is_ok_and(|entry| entry.certificate.claim().rests_on().contains(&&old.digest))
        };
        Ok(self.saved.get(&old.digest).is_some()
            || files::json_files(&self.path)?.iter().any(names_it))
    }

    /// The file for a label, which is cut short and made safe for any file system.
    fn file(&self, kind: &str, label: &str) -> PathBuf {
        let mut label =
            label.replace(|c: char| !c.is_ascii_alphanumeric() && !"-.".contains(c), "_");
        if label.len() > 80 {
            label = format!("{}-{}", &label[..60], Digest::of(label.as_bytes()).short());
        }
        self.path.join(format!("{kind}-{label}.json"))
    }
}

fn missing(digest: &Digest) -> Error {
    Error::Input(format!(
        "a reused certificate rests on {digest}, which is missing or of the wrong kind"
    ))
}
