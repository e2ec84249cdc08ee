//! One certificate, read from bytes.

use super::estimates::Estimate;
use super::heading::Heading;
use crate::kernel::{self, Digest, Fault, Fields, Kind, MAX_FILE, Result, read_certificate, wide};
use crate::{bounds, lists, paper};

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

/// A certificate that is well formed. Nothing is known yet of its truth.
pub struct Certificate {
    pub(crate) file: String,
    /// The kind's place in the specification.
    pub(crate) rank: usize,
    pub(crate) digest: Digest,
    pub(crate) claim: Box<dyn Estimate>,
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
        Ok(Certificate { file: file.into(), rank, digest, claim })
    }

    /// The value of `kind`.
    pub fn kind(&self) -> &'static str {
        KINDS[self.rank].0
    }

    /// The SHA-256 of the canonical form.
    pub fn digest(&self) -> &Digest {
        &self.digest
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
