//! The certificates that a run need not compute: its own, those left in its folder, and those offered to it.

use super::{Folder, Saved, missing, shelf};
use crate::collection::{AnyEntry, Collection};
use crate::data::{AnyCertificate, AnyKind};
use crate::error::{Error, Result};
use crate::format::Digest;
use std::collections::{HashMap, HashSet};

impl Folder<'_> {
    /// The places to look for one kind, nearest first.
    fn sources(&self, kind: &str) -> impl Iterator<Item = &Collection> + use<'_> {
        let left = self.shelf.as_ref().and_then(|shelf| shelf.left(kind));
        [Some(&self.saved), left, Some(self.reusable())].into_iter().flatten()
    }

    /// Every certificate of one kind that is at hand, nearest first. Only their spelling has been checked.
    #[doc(hidden)]
    pub fn at_hand<T: AnyKind>(&self) -> Vec<(&AnyEntry, &T)> {
        let mut seen = HashSet::new();
        let all = self.sources(T::KIND).flat_map(Collection::of_kind);
        all.filter(|(entry, _)| seen.insert(&entry.digest)).collect()
    }

    /// What is at hand under this digest.
    pub(crate) fn entry(&self, digest: &Digest) -> Option<&AnyEntry> {
        let left = || {
            let shelf = self.shelf.as_ref()?;
            AnyCertificate::KINDS.iter().find_map(|kind| shelf.left(kind)?.entry(digest))
        };
        self.saved.entry(digest).or_else(|| self.reusable.entry(digest)).or_else(left)
    }

    /// What is at hand under this digest, if it is of this kind.
    pub(crate) fn claim<T: AnyKind>(&self, digest: &Digest) -> Option<&T> {
        self.sources(T::KIND).find_map(|source| source.claim(digest))
    }

    /// Whether all that `entry` rests on is at hand.
    pub(crate) fn is_whole(&self, entry: &AnyEntry) -> bool {
        let rank = |entry: &AnyEntry| {
            AnyCertificate::KINDS.iter().position(|&kind| kind == entry.certificate.kind())
        };
        let is_there = |digest| {
            self.entry(digest)
                .is_some_and(|found| rank(found) < rank(entry) && self.is_whole(found))
        };
        entry.certificate.claim().rests_on().into_iter().all(is_there)
    }

    /// Every certificate at hand with this kind and label, nearest first.
    pub(super) fn labelled(&self, kind: &'static str, label: &str) -> Vec<AnyEntry> {
        let left = self.shelf.iter().flat_map(|shelf| shelf.labelled(kind, label));
        let (saved, offered) =
            (self.saved.labelled(kind, label), self.reusable.labelled(kind, label));
        saved.cloned().chain(left).chain(offered.cloned()).collect()
    }

    /// Whether [`Folder::find`] is likely to find this label.
    #[doc(hidden)]
    pub fn has<T: AnyKind>(&self, label: &str) -> bool {
        self.shelf.as_ref().is_some_and(|it| it.file(&shelf::stem(T::KIND, label)).exists())
            || [&self.saved, self.reusable()]
                .iter()
                .any(|it| it.labelled(T::KIND, label).next().is_some())
    }

    /// Saves a certificate at hand that has this label and `fits`. If there is none, the caller is about to compute
    /// one, so a folder that cannot be written is refused now.
    #[doc(hidden)]
    pub fn find<T: AnyKind>(
        &mut self,
        label: &str,
        fits: impl Fn(&T) -> bool,
    ) -> Result<Option<Saved<T>>> {
        let wanted = |entry: &AnyEntry| {
            T::inside(&entry.certificate).is_some_and(&fits) && self.is_whole(entry)
        };
        match self.labelled(T::KIND, label).into_iter().find(wanted) {
            Some(entry) => self.adopt(entry).map(Some),
            None => self.admit_writing().map(|()| None),
        }
    }

    /// Finds a costly certificate, or else computes and saves it.
    #[doc(hidden)]
    pub fn obtain<T: AnyKind>(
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

    /// Saves a certificate that is at hand, and reports it as reused unless this run has computed it.
    #[doc(hidden)]
    pub fn adopt<T: AnyKind>(&mut self, entry: AnyEntry) -> Result<Saved<T>> {
        let claim = T::inside(&entry.certificate).ok_or_else(|| missing(&entry.digest))?.clone();
        let digest = entry.digest.clone();
        self.store(entry, Origin::Reused)?;
        Ok(Saved { digest, claim })
    }

    /// Fails if a certificate at hand with the label of `entry` states one of its facts otherwise.
    pub(super) fn admit(&self, entry: &AnyEntry, origin: Origin) -> Result<()> {
        let claim = entry.certificate.claim();
        for other in self.labelled(entry.certificate.kind(), &claim.label()) {
            if other.digest == entry.digest {
                continue;
            }
            let facts = claim.facts().into_iter();
            let answers: HashMap<_, _> = facts.map(|fact| (fact.question, fact.answer)).collect();
            let mut others = other.certificate.claim().facts().into_iter();
            let disputed = others
                .find(|fact| answers.get(&fact.question).is_some_and(|ours| *ours != fact.answer));
            if let Some(question) = disputed.map(|fact| fact.question) {
                let reason = match origin {
                    Origin::Computed => format!(
                        "this disagrees on {question} with what was just computed. Move it away, and run again"
                    ),
                    Origin::Reused => format!(
                        "this and {:?} disagree on {question}. surdcheck tells which is false; move that away, and run again",
                        entry.path
                    ),
                };
                return Err(Error::file(&other.path, reason));
            }
        }
        Ok(())
    }
}

/// Where a certificate that is being saved comes from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Computed,
    Reused,
}
