//! The folder that a run writes to, and the certificates that it may reuse.

mod at_hand;
mod shelf;

use crate::collection::{AnyEntry, Collection};
use crate::data::AnyKind;
use crate::error::{Error, Result};
use crate::format::Digest;
use crate::format::files::Flush;
use crate::progress::{LONG_RUN, Progress, announce};
use at_hand::Origin;
use shelf::Shelf;
use std::path::{Path, PathBuf};
use std::sync::Arc;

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

/// Where a run saves its certificates. It replaces no file, and writes a certificate only after all that it rests on.
pub struct Folder<'a> {
    shelf: Option<Arc<Shelf>>,
    reusable: Arc<Collection>,
    saved: Collection,
    flush: Flush,
    pub progress: &'a dyn Progress,
}

impl<'a> Folder<'a> {
    /// The folder is created with its first certificate.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { shelf: Some(Shelf::new(path.into()).into()), ..Self::unkept() }
    }

    /// A folder in memory alone, for a caller who wants the answer and not its certificates.
    pub fn unkept() -> Self {
        Self {
            shelf: None,
            reusable: Arc::default(),
            saved: Collection::default(),
            flush: Flush::Now,
            progress: &(),
        }
    }

    pub fn with_progress(self, progress: &'a dyn Progress) -> Self {
        Self { progress, ..self }
    }

    /// The same folder for one of many questions, which may run at once. What it saves leaves memory with it.
    pub(crate) fn branch<'b>(&self, flush: Flush, progress: &'b dyn Progress) -> Folder<'b> {
        let (shelf, reusable) = (self.shelf.clone(), self.reusable.clone());
        Folder { shelf, reusable, saved: Collection::default(), flush, progress }
    }

    /// Flushes what its branches have saved with [`Flush::Later`].
    pub(crate) fn flush(&self) -> Result<()> {
        self.shelf.as_deref().map_or(Ok(()), Shelf::flush)
    }

    /// Offers the certificates in `path` for reuse. [`Progress::reused`] hears of each that is taken unchecked.
    pub fn reuse(&mut self, path: &Path) -> Result<()> {
        Arc::make_mut(&mut self.reusable).add_path(path)
    }

    pub fn reusable(&self) -> &Collection {
        &self.reusable
    }

    /// The certificates that this run has written or kept.
    pub fn saved(&self) -> &Collection {
        &self.saved
    }

    /// Fails if a new certificate could not be written.
    #[doc(hidden)]
    pub fn admit_writing(&self) -> Result<()> {
        self.shelf.as_deref().map_or(Ok(()), Shelf::admit_writing)
    }

    /// Says what `work` will cost if that is long enough to matter, and whether it will be thrown away.
    #[doc(hidden)]
    pub fn announce(&self, work: &str, core_seconds: f64) {
        announce(self.progress, work, core_seconds);
        if self.shelf.is_none() && core_seconds > LONG_RUN {
            self.progress.notice("without --out DIR, none of this work is kept or can be resumed");
        }
    }

    /// Writes a certificate, after copying in any that it rests on.
    pub fn save<T: AnyKind>(&mut self, claim: T) -> Result<Saved<T>> {
        let entry = AnyEntry::new(PathBuf::new(), claim.clone().into_any());
        let digest = entry.digest.clone();
        self.store(entry, Origin::Computed)?;
        Ok(Saved { digest, claim })
    }

    /// A certificate that a saved one rests on.
    #[doc(hidden)]
    pub fn dependency<T: AnyKind>(&self, digest: &Digest) -> Result<Saved<T>> {
        let claim = self.saved.claim::<T>(digest).ok_or_else(|| missing(digest))?.clone();
        let digest = digest.clone();
        Ok(Saved { digest, claim })
    }

    fn store(&mut self, mut entry: AnyEntry, origin: Origin) -> Result<()> {
        if self.saved.entry(&entry.digest).is_some() {
            return Ok(());
        }
        self.admit(&entry, origin)?;
        for needed in entry.certificate.claim().rests_on() {
            if self.saved.entry(needed).is_none() {
                let found = self.entry(needed).ok_or_else(|| missing(needed))?;
                self.store(found.clone(), Origin::Reused)?;
            }
        }
        if origin == Origin::Reused {
            self.progress.reused(&entry.path);
        }
        let stem = shelf::stem(entry.certificate.kind(), &entry.certificate.claim().label());
        entry.path = match &self.shelf {
            Some(shelf) => shelf.put(&stem, &entry, self.flush, self.progress)?,
            None => {
                self.progress.unkept();
                format!("{stem}.json").into()
            }
        };
        self.saved.insert(entry);
        Ok(())
    }
}

fn missing(digest: &Digest) -> Error {
    Error::Input(format!(
        "a reused certificate rests on {digest}, which is missing or of the wrong kind"
    ))
}
