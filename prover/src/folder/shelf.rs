//! The files of the output folder. They are only ever added to, so runs can share it with no further care.

use crate::collection::{AnyEntry, Collection};
use crate::data::AnyCertificate;
use crate::error::{Error, Result};
use crate::format::Digest;
use crate::format::files::{self, Flush};
use crate::progress::Progress;
use rayon::prelude::*;
use std::path::PathBuf;
use std::sync::OnceLock;

/// A file's name without `.json`. The label is cut short and made safe for any file system.
pub fn stem(kind: &str, label: &str) -> String {
    let mut label = label.replace(|c: char| !c.is_ascii_alphanumeric() && !"-.".contains(c), "_");
    if label.len() > 80 {
        label = format!("{}-{}", &label[..60], Digest::of(label.as_bytes()).short());
    }
    format!("{kind}-{label}")
}

pub struct Shelf {
    path: PathBuf,
    /// The stems that were here when the run first looked, in order.
    stems: OnceLock<Vec<String>>,
    /// The certificates among those files, in the order of [`AnyCertificate::KINDS`].
    by_kind: Vec<OnceLock<Collection>>,
    /// Set once a file has been made and named here.
    admitted: OnceLock<()>,
}

impl Shelf {
    pub fn new(path: PathBuf) -> Self {
        let by_kind = AnyCertificate::KINDS.iter().map(|_| OnceLock::new()).collect();
        Self { path, stems: OnceLock::new(), by_kind, admitted: OnceLock::new() }
    }

    pub fn admit_writing(&self) -> Result<()> {
        if self.admitted.get().is_none() {
            files::admit_folder(&self.path)?;
            self.admitted.get_or_init(|| ());
        }
        Ok(())
    }

    /// Flushes what was put here with [`Flush::Later`].
    pub fn flush(&self) -> Result<()> {
        if self.path.exists() { files::flush_all(&self.path) } else { Ok(()) }
    }

    pub fn file(&self, stem: &str) -> PathBuf {
        self.path.join(format!("{stem}.json"))
    }

    /// The stems that go on from `start` with a hyphen.
    fn stems_after(&self, start: &str) -> &[String] {
        let stems = self.stems.get_or_init(|| {
            let files = std::fs::read_dir(&self.path).into_iter().flatten().flatten();
            let stem = |file: std::fs::DirEntry| {
                Some(file.file_name().to_str()?.strip_suffix(".json")?.to_owned())
            };
            let mut stems: Vec<_> = files.filter_map(stem).collect();
            stems.sort();
            stems
        });
        let start = format!("{start}-");
        let later = &stems[stems.partition_point(|stem| *stem < start)..];
        &later[..later.partition_point(|stem| stem.starts_with(&start))]
    }

    fn read(&self, stem: &str) -> Option<AnyEntry> {
        AnyEntry::read(&self.file(stem)).ok()
    }

    /// The certificates that earlier runs left under the name of one kind.
    pub fn left(&self, kind: &str) -> Option<&Collection> {
        let place = AnyCertificate::KINDS.iter().position(|&name| name == kind)?;
        Some(self.by_kind[place].get_or_init(|| {
            let found: Vec<_> =
                self.stems_after(kind).par_iter().filter_map(|stem| self.read(stem)).collect();
            let mut left = Collection::default();
            found.into_iter().for_each(|entry| left.insert(entry));
            left
        }))
    }

    /// The certificates that have this kind and label, under any of the names that [`Shelf::put`] gives.
    pub fn labelled(&self, kind: &str, label: &str) -> Vec<AnyEntry> {
        let first = stem(kind, label);
        let stems = [&first].into_iter().chain(self.stems_after(&first));
        let is_labelled = |entry: &AnyEntry| {
            entry.certificate.kind() == kind && entry.certificate.claim().label() == label
        };
        stems.filter_map(|stem| self.read(stem)).filter(is_labelled).collect()
    }

    /// Returns the certificate's file, after writing it if need be. If another file has its name, it adds its digest.
    pub fn put(
        &self,
        stem: &str,
        entry: &AnyEntry,
        flush: Flush,
        progress: &dyn Progress,
    ) -> Result<PathBuf> {
        let (digest, text) = (&entry.digest, files::render(&entry.certificate));
        let names = [stem.into(), format!("{stem}-{}", digest.short()), format!("{stem}-{digest}")];
        let paths = names.map(|name: String| self.file(&name));
        let holds_it = |path: &&PathBuf| {
            files::read(path).is_ok_and(|bytes| {
                bytes == text.as_bytes()
                    || AnyEntry::parse(path, &bytes).is_ok_and(|found| found.digest == *digest)
            })
        };
        if let Some(path) = paths.iter().find(holds_it) {
            return Ok(path.clone());
        }
        for path in &paths {
            // The last test is for a run that has written the same certificate meanwhile.
            if files::write_new_flushed(path, &text, flush)?
                || files::complete(path, &text)?
                || holds_it(&path)
            {
                if *path != paths[0] {
                    progress.notice(&beside(&paths[0], path));
                }
                return Ok(path.clone());
            }
        }
        Err(Error::file(&paths[0], "other files have this name and those that stand in for it"))
    }
}

fn beside(kept: &std::path::Path, written: &std::path::Path) -> String {
    let what = match AnyEntry::read(kept) {
        Ok(_) => "is another certificate",
        Err(_) => "is no certificate that this program reads, so surdcheck may refuse the folder",
    };
    format!("{kept:?} {what}. It is kept, and the new one is {written:?}")
}
