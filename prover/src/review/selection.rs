//! The certificates under review, and the links between them.

use super::escape;
use super::statement::Statement;
use super::subject::Subject;
use crate::collection::{AnyEntry, Collection, Entry};
use crate::data::AnyCertificate;
use crate::error::{Error, Result};
use crate::format::{Digest, files};
use crate::prose::words::some_of;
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
    /// Links to folders that hold JSON files. Like the checker, a review does not follow them.
    unfollowed: Vec<PathBuf>,
}

/// The links within `folder` that lead to folders with JSON files.
fn links_to_folders(folder: &Path) -> Vec<PathBuf> {
    let visible =
        |entry: &std::fs::DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    let mut links = Vec::new();
    for entry in std::fs::read_dir(folder).into_iter().flatten().flatten().filter(visible) {
        let path = entry.path();
        match (path.is_dir(), path.is_symlink()) {
            (true, false) => links.extend(links_to_folders(&path)),
            (true, true) if !files::json_files(&path).is_ok_and(|it| it.is_empty()) => {
                links.push(path)
            }
            _ => {}
        }
    }
    links.sort();
    links
}

impl Selection {
    fn new(entries: impl IntoIterator<Item = AnyEntry>, folder: &Path) -> Self {
        let mut entries = Vec::from_iter(entries);
        entries.sort_by_cached_key(|entry| Subject::of(&entry.certificate));
        let mut certificates = Collection::default();
        entries.into_iter().for_each(|entry| certificates.insert(entry));
        Self { certificates, folder: folder.to_owned(), ..Self::default() }
    }

    /// Reads a folder, or a file and whatever it rests on in its folder. Its other neighbours may be damaged.
    pub fn read(path: &Path) -> Result<Self> {
        if path.is_dir() {
            let found = Self::new(Collection::read(path)?.into_list(), path);
            return Ok(Self { unfollowed: links_to_folders(path), ..found });
        }
        let entry = AnyEntry::read(path)?;
        let parent = path.parent().filter(|parent| *parent != Path::new(""));
        let folder = parent.unwrap_or(Path::new("."));
        let neighbours = match entry.certificate.claim().rests_on().is_empty() {
            true => Vec::new(),
            false => files::json_files(folder).unwrap_or_default(),
        };
        let readable: Vec<_> =
            neighbours.par_iter().flat_map(|file| AnyEntry::read(file)).collect();
        let around = Self::new(readable, folder);
        Ok(Self::new(around.closure(&entry).into_iter().cloned(), folder))
    }

    /// As [`read`](Self::read), but a folder with no certificates is an error.
    pub fn read_some(path: &Path) -> Result<Self> {
        let found = Self::read(path)?;
        if found.list().is_empty() {
            found.refuse_links()?;
            return Err(Error::file(path, "there are no certificates in this folder"));
        }
        Ok(found)
    }

    /// Fails if certificates may lie behind a link, where they were not read.
    pub(super) fn refuse_links(&self) -> Result<()> {
        let reason = "this is a link to a folder, which is not followed; name that folder itself, or copy it";
        self.unfollowed.first().map_or(Ok(()), |link| Err(Error::file(link, reason)))
    }

    /// One certificate, without those that it rests on.
    pub fn alone(entry: Entry) -> Self {
        Self::only(entry.into())
    }

    /// As [`alone`](Self::alone), for a certificate of any kind.
    #[doc(hidden)]
    pub fn only(entry: AnyEntry) -> Self {
        Self { alone: true, ..Self::new([entry], Path::new("")) }
    }

    pub fn certificates(&self) -> &Collection {
        &self.certificates
    }

    /// The certificates of the kinds that an [`Entry`] can hold.
    pub fn entries(&self) -> &[Entry] {
        self.certificates.entries()
    }

    /// Those of the [`entries`](Self::entries) on which nothing here rests.
    pub fn roots(&self) -> Vec<&Entry> {
        self.tops().into_iter().filter_map(|it| self.certificates.get(&it.digest)).collect()
    }

    /// The file's name within the folder, safe to print.
    pub fn name(&self, entry: &Entry) -> String {
        escape::plain(&self.relative(&entry.path))
    }

    /// A sentence for each file that rests on something which is not here, safe to print.
    pub fn gaps(&self) -> Vec<String> {
        self.absences().iter().map(|line| escape::plain(line)).collect()
    }

    pub(super) fn folder(&self) -> &Path {
        &self.folder
    }

    pub(super) fn list(&self) -> &[AnyEntry] {
        self.certificates.list()
    }

    pub(super) fn statement<'a>(&'a self, entry: &'a AnyEntry) -> Statement<'a> {
        Statement::of(&entry.certificate, &self.certificates)
    }

    fn relative(&self, path: &Path) -> String {
        path.strip_prefix(&self.folder).unwrap_or(path).to_string_lossy().into_owned()
    }

    /// The file's true name within the folder. Whatever prints it must escape it.
    pub(super) fn file(&self, entry: &AnyEntry) -> String {
        self.relative(&entry.path)
    }

    /// What `entry` names by `digest`. Only an earlier kind counts, so no chain is longer than the list of kinds.
    pub(super) fn support(&self, entry: &AnyEntry, digest: &Digest) -> Option<&AnyEntry> {
        let rank = |entry: &AnyEntry| {
            AnyCertificate::KINDS.iter().position(|&kind| kind == entry.certificate.kind())
        };
        self.certificates.entry(digest).filter(|found| rank(found) < rank(entry))
    }

    /// The certificates at hand that `entry` names.
    pub(super) fn supports(&self, entry: &AnyEntry) -> Vec<&AnyEntry> {
        let named = entry.certificate.claim().rests_on();
        named.into_iter().filter_map(|digest| self.support(entry, digest)).collect()
    }

    /// The digests that `entry` names in vain.
    pub(super) fn missing<'a>(&self, entry: &'a AnyEntry) -> Vec<&'a Digest> {
        let mut named = entry.certificate.claim().rests_on();
        named.retain(|digest| self.support(entry, digest).is_none());
        named
    }

    /// `entry` and everything at hand that it rests on.
    pub(super) fn closure<'a>(&'a self, entry: &'a AnyEntry) -> Vec<&'a AnyEntry> {
        let (mut found, mut seen, mut next) = (vec![entry], HashSet::new(), 0);
        while let Some(entry) = found.get(next) {
            let supports = self.supports(entry);
            found.extend(supports.into_iter().filter(|support| seen.insert(&support.digest)));
            next += 1;
        }
        found
    }

    /// The certificates on which nothing here rests.
    pub(super) fn tops(&self) -> Vec<&AnyEntry> {
        let supports = self.list().iter().flat_map(|entry| self.supports(entry));
        let used: HashSet<_> = supports.map(|support| &support.digest).collect();
        self.list().iter().filter(|entry| !used.contains(&entry.digest)).collect()
    }

    /// A sentence for each file that rests on something which is not here, and for each link that was not followed.
    pub(super) fn absences(&self) -> Vec<String> {
        let gap = |entry| {
            let missing = self.missing(entry);
            let digests: Vec<_> = missing.iter().map(|digest| digest.short().to_owned()).collect();
            let (name, which) = (self.file(entry), some_of(&digests));
            (!missing.is_empty()).then(|| format!("{name} rests on what is missing: {which}"))
        };
        let link = |path: &PathBuf| {
            format!("{} is a link to a folder, and was not read", self.relative(path))
        };
        let gaps = self.list().iter().filter(|_| !self.alone).filter_map(gap);
        gaps.chain(self.unfollowed.iter().map(link)).collect()
    }
}
