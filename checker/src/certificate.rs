//! One certificate, read from bytes.

use crate::claim::{Claim, Kind};
use crate::fault::{Fault, Result, require};
use crate::format::digest::Digest;
use crate::format::fields::{Fields, object};
use crate::format::heading::Heading;
use crate::format::json::{self, Json};
use crate::{kinds, paper};

/// The largest size of a file, in bytes.
pub const MAX_FILE: usize = 16 << 20;

type Entry = (&'static str, fn(&mut Fields) -> Result<Box<dyn Claim>>);

const fn entry<K: Kind>() -> Entry {
    (K::NAME, |fields| Ok(Box::new(K::read(fields)?)))
}

/// Every kind. Each rests only on kinds before it.
const KINDS: &[Entry] = &[
    entry::<kinds::theta::Theta>(),
    entry::<kinds::coverage::Coverage>(),
    entry::<kinds::analytic::Analytic>(),
    entry::<kinds::denominators::Denominators>(),
    entry::<kinds::growth::Growth>(),
    entry::<kinds::fraction::Fraction>(),
    entry::<kinds::measure::Measure>(),
    entry::<kinds::thue::Thue>(),
    entry::<paper::envelope::Envelope>(),
    entry::<paper::violation::Violation>(),
    entry::<paper::ingredients::Ingredients>(),
    entry::<paper::numerators::Numerators>(),
    entry::<paper::minimum::Minimum>(),
    entry::<paper::excess::Excess>(),
    entry::<paper::uniform::Uniform>(),
    entry::<paper::search::Search>(),
];

/// A certificate that is well formed. Nothing is known yet of its truth.
pub struct Certificate {
    pub(crate) file: String,
    /// The kind's place in the specification.
    pub(crate) rank: usize,
    pub(crate) digest: Digest,
    pub(crate) claim: Box<dyn Claim>,
}

impl Certificate {
    /// Reads a certificate, and tests FORM-1 to FORM-4 and the limits on one file.
    /// `file` is the name by which faults and statements refer to it.
    pub fn parse(file: &str, bytes: &[u8]) -> Result<Certificate> {
        Certificate::read(file, bytes).map_err(|fault| fault.in_file(file))
    }

    fn read(file: &str, bytes: &[u8]) -> Result<Certificate> {
        require("FORM-6", bytes.len() <= MAX_FILE, || "the file is larger than 16 MiB".into())?;
        let json = json::parse(bytes).or_else(|fault| {
            // A later format need not be strict JSON.
            refuse_later_format(Heading::read(bytes).and_then(|h| *h.formats.iter().max()?))?;
            Err(fault)
        })?;
        let format = json.field("format").and_then(|format| format.int());
        refuse_later_format(format)?;
        require("FORM-2", format == Some(1), || "`format` must be the int 1".into())?;
        let Some(rank) = json.field("kind").and_then(|kind| rank(kind.text()?)) else {
            let names: Vec<_> = KINDS.iter().map(|kind| kind.0).collect();
            return Err(Fault::new(
                "FORM-3",
                format!("`kind` must be one of {}", names.join(", ")),
            ));
        };
        let claim = object(|fields| {
            fields.get("format", |_: &Json| Ok(()))?;
            fields.get("kind", |_: &Json| Ok(()))?;
            KINDS[rank].1(fields)
        })(&json)?;
        Ok(Certificate { file: file.into(), rank, digest: Digest::of(json.canonical()), claim })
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

fn refuse_later_format(format: Option<i64>) -> Result {
    let format = format.unwrap_or(1);
    require("FORM-2", format <= 1, || {
        format!("the file has format {format}; this checker is too old for it")
    })
}

fn rank(kind: &str) -> Option<usize> {
    KINDS.iter().position(|(name, _)| kind == *name)
}

/// Whether a `.json` file in a folder is plainly not meant as a certificate.
pub(crate) fn is_other_file(name: &str, bytes: &[u8]) -> bool {
    let foreign = |h: Heading| h.formats.is_empty() && h.kinds.iter().all(|k| rank(k).is_none());
    !KINDS.iter().any(|(kind, _)| name.starts_with(kind))
        && bytes.len() <= MAX_FILE
        && Heading::read(bytes).is_some_and(foreign)
}
