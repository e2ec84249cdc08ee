//! One certificate, read from bytes.

use super::estimates::{self, Context, Estimate};
use super::heading::Heading;
use crate::kernel::{
    self, Claim, Digest, Fault, Fields, Kind, MAX_FILE, Reference, Result, Store, Theta,
    read_bytes, read_certificate, record, wide,
};
use crate::{bounds, lists, paper};
use std::any::Any;
use std::path::{Path, PathBuf};

type Entry = (&'static str, fn(&mut Fields) -> Result<Box<dyn Estimate>>);

const fn entry<K: Kind + Estimate>() -> Entry {
    (K::NAME, |fields| Ok(Box::new(K::read(fields)?)))
}

/// Every kind. Each rests only on kinds before it.
const KINDS: &[Entry] = &[
    entry::<kernel::Theta>(),
    entry::<kernel::Coverage>(),
    entry::<kernel::Analytic>(),
    entry::<kernel::Denominators>(),
    entry::<kernel::Growth>(),
    entry::<kernel::Fraction>(),
    entry::<kernel::Measure>(),
    entry::<lists::thue::Thue>(),
    entry::<bounds::envelope::Envelope>(),
    entry::<bounds::envelope::Corridor>(),
    entry::<bounds::violation::Violation>(),
    entry::<paper::ingredients::Ingredients>(),
    entry::<paper::numerators::Numerators>(),
    entry::<paper::minimum::Minimum>(),
    entry::<paper::excess::Excess>(),
    entry::<paper::uniform::Uniform>(),
    entry::<paper::search::Search>(),
    entry::<lists::algebraic::Algebraic>(),
    entry::<lists::skolem::Skolem>(),
    entry::<lists::reducible::Reducible>(),
    entry::<lists::limited::Limited>(),
    entry::<lists::binary::Binary>(),
    entry::<lists::elliptic::Elliptic>(),
];

/// The kinds of which a family has many files. Nothing rests on them, and they have no † condition.
const FAMILY_KINDS: [&str; 4] = ["skolem", "reducible", "binary", "elliptic"];

/// A certificate that is well formed. Nothing is known yet of its truth.
pub struct Certificate {
    pub(crate) file: String,
    /// The kind's place in the specification.
    pub(crate) rank: usize,
    pub(crate) digest: Digest,
    content: Content,
}

enum Content {
    Held(Box<dyn Estimate>),
    /// A list that stands alone, and the estimate for its check.
    OnDisk {
        path: PathBuf,
        work: u128,
    },
}

impl Certificate {
    /// Reads a certificate, and tests FORM-1 to FORM-4 and the limits on one file.
    /// `file` is the name by which faults and statements refer to it.
    pub fn parse(file: &str, bytes: &[u8]) -> Result<Certificate> {
        Certificate::read(file, bytes).map_err(|fault| fault.in_file(file))
    }

    fn read(file: &str, bytes: &[u8]) -> Result<Certificate> {
        let loose_format = || *Heading::read(bytes)?.formats.iter().max()?;
        let (digest, (rank, claim)) = read_certificate(bytes, loose_format, |kind, fields| {
            let rank = rank(kind).ok_or_else(unknown_kind)?;
            Ok((rank, KINDS[rank].1(fields)?))
        })?;
        Ok(Certificate { file: file.into(), rank, digest, content: Content::Held(claim) })
    }

    /// The value of `kind`.
    pub fn kind(&self) -> &'static str {
        KINDS[self.rank].0
    }

    /// The SHA-256 of the canonical form.
    pub fn digest(&self) -> &Digest {
        &self.digest
    }

    /// The claim, if it is in memory.
    pub(crate) fn held(&self) -> Option<&dyn Estimate> {
        match &self.content {
            Content::Held(claim) => Some(&**claim),
            Content::OnDisk { .. } => None,
        }
    }

    /// Forgets the claim if it is a list that stands alone. `path` is where it was read.
    pub(crate) fn leave_on_disk(&mut self, path: &Path) {
        let Some(claim) = self.held() else { return };
        if !FAMILY_KINDS.contains(&self.kind()) || !claim.rests_on().is_empty() {
            return;
        }
        let store = Store::default();
        let context = Context::new(&store, std::iter::empty());
        // If either fails the claim stays, and fails again in its turn.
        if let Ok(work) = claim.structure(&store).and_then(|()| claim.work(&context)) {
            self.content = Content::OnDisk { path: path.into(), work };
        }
    }

    /// Lends the claim to a function, whose fault then names the file. A claim that is read again
    /// must have the same digest as before.
    pub(crate) fn with_claim<T>(&self, f: impl FnOnce(&dyn Claim) -> Result<T>) -> Result<T> {
        let outcome = match &self.content {
            Content::Held(claim) => f(&**claim),
            Content::OnDisk { path, .. } => {
                match Certificate::parse(&self.file, &read_bytes(path)?)? {
                    again if again.digest == self.digest => again.with_claim(f),
                    _ => Err(Fault::new("FORM-7", "the file changed while it was being checked")),
                }
            }
        };
        outcome.map_err(|fault| fault.in_file(&self.file))
    }

    pub(crate) fn rests_on(&self) -> Vec<Reference<'_>> {
        self.held().map_or(Vec::new(), |claim| claim.rests_on())
    }

    /// The segments of a `theta` are checked apart. Any other certificate has one part.
    pub(crate) fn parts(&self) -> usize {
        self.held().and_then(|claim| theta(claim)).map_or(1, |theta| theta.segments.len())
    }

    /// The estimate for the † conditions.
    pub(crate) fn structure_work(&self) -> u128 {
        self.held().map_or(0, |claim| claim.structure_work())
    }

    /// The estimate for one part.
    pub(crate) fn work(&self, part: usize, context: &Context) -> Result<u128> {
        match &self.content {
            Content::OnDisk { work, .. } => Ok(*work),
            Content::Held(claim) => match theta(&**claim) {
                Some(theta) => Ok(estimates::kernel::segment(&theta.segments[part])),
                None => claim.work(context),
            },
        }
    }
}

fn theta(claim: &dyn Claim) -> Option<&Theta> {
    <dyn Any>::downcast_ref(claim)
}

/// Tests the conditions of one of the [`Certificate::parts`].
pub(crate) fn check_part(claim: &dyn Claim, part: usize, store: &Store) -> Result {
    match theta(claim) {
        Some(theta) => record("segments", part, theta.segments[part].check()),
        None => claim.check(store),
    }
}

fn unknown_kind() -> Fault {
    let names: Vec<_> = KINDS.iter().map(|kind| kind.0).collect();
    Fault::new("FORM-3", format!("`kind` must be one of {}", names.join(", ")))
}

fn rank(kind: &str) -> Option<usize> {
    KINDS.iter().position(|(name, _)| kind == *name)
}

/// Whether a `.json` file in a folder is plainly not meant as a certificate.
pub(crate) fn is_other_file(name: &str, bytes: &[u8]) -> bool {
    let foreign = |h: Heading| h.formats.is_empty() && h.kinds.iter().all(|k| rank(k).is_none());
    !KINDS.iter().any(|(kind, _)| name.starts_with(kind))
        && wide(bytes.len()) <= MAX_FILE
        && Heading::read(bytes).is_some_and(foreign)
}
