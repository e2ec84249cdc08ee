//! A measure or a Thue list as a file for Coq, which proves its statement with the library in `formal/`.
//!
//! The file carries the claim, the pair and the link. Coq finds the partial quotients itself, and uses its own growth
//! claims, so nothing else that the certificate rests on is trusted or copied.

mod source;

use crate::arith::decimal::Decimal;
use crate::arith::interval::Interval;
use crate::collection::{AnyEntry, Collection};
use crate::data::fraction::Fraction;
use crate::data::growth::Growth;
use crate::data::measure::Measure;
use crate::data::thue::Thue;
use crate::data::{AnyCertificate, AnyKind};
use crate::error::{Error, Result};
use crate::format::Digest;
use crate::progress::{Progress, announce};
use crate::review::Selection;
use std::path::Path;

/// The part of the Coq library that has the growth claims at one rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Library {
    /// The digits of the rate after the point, which also end the names in Coq.
    digits: &'static str,
    /// The make target that builds it.
    pub target: &'static str,
}

impl Library {
    /// The quicker to build comes first.
    const ALL: [Self; 2] =
        [Self { digits: "93", target: "formal" }, Self { digits: "911", target: "formal-full" }];

    /// A claim at a lower rate serves for a higher one, since it gives a lower κ0.
    fn serving(rate: &Decimal) -> Option<Self> {
        Self::ALL.into_iter().find(|library| {
            format!("0.{}", library.digits).parse::<Decimal>().is_ok_and(|own| own <= *rate)
        })
    }
}

/// A file for Coq.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CoqFile {
    pub text: String,
    pub theorems: Vec<&'static str>,
    pub library: Library,
}

/// Exports the certificate at `path`. Those that it names are sought in its folder, and nothing is rechecked.
pub fn to_coq(path: &Path, progress: &dyn Progress) -> Result<CoqFile> {
    if path.is_dir() {
        return Err(Error::file(path, "export takes one certificate, and this is a folder"));
    }
    let entry = AnyEntry::read(path)?;
    let selection = Selection::read(path)?;
    let chain = Chain { path, certificates: selection.certificates() };
    let (measure, list) = match &entry.certificate {
        AnyCertificate::Measure(measure) => (measure, None),
        AnyCertificate::Thue(thue) => {
            chain.measure_under(thue).map(|(it, list)| (it, Some(list)))?
        }
        other => {
            let kind = other.kind();
            return Err(chain.refuse(&format!(
                "only the kinds measure and thue can be exported to Coq, and this is of the kind {kind}"
            )));
        }
    };
    let rate = &chain.named::<Growth>(&measure.growth)?.rate;
    let library = Library::serving(rate).ok_or_else(|| {
        chain.refuse(&format!(
            "Coq has growth claims only for rates of 0.911 or more, and this rests on the rate {rate}"
        ))
    })?;
    if let Some(fraction) = chain.certificates.claim::<Fraction>(&measure.fraction) {
        let work = format!("Coq's check, if it needs all {} quotients", fraction.terms);
        announce(progress, &work, coq_seconds(fraction.bits()));
    }
    announce(progress, "Coq's arithmetic on so small a c", seconds_on_constant(&measure.c));
    Ok(source::file(&entry.digest, library, measure, list.as_ref()))
}

/// Coq's binary integers take a time that grows as the square of their length.
fn seconds_on_constant(c: &Decimal) -> f64 {
    let digits = Interval::of(c).ln().approx() / std::f64::consts::LN_10;
    24.0 * (digits / 1e4).powi(2)
}

/// Rough core-seconds for Coq to reach denominators of so many bits, by Karatsuba's multiplication.
fn coq_seconds(bits: u64) -> f64 {
    80.0 * (bits as f64 / 8e5).powf(3f64.log2())
}

/// A Thue list that rests on a measure, and its bound |F| ≥ constant·max(|x|,|y|)^exponent.
struct CompleteList<'a> {
    thue: &'a Thue,
    constant: &'a Decimal,
    exponent: Decimal,
}

/// The file to export, and what it rests on.
struct Chain<'a> {
    path: &'a Path,
    certificates: &'a Collection,
}

impl<'a> Chain<'a> {
    fn refuse(&self, reason: &str) -> Error {
        Error::file(self.path, reason)
    }

    fn named<T: AnyKind>(&self, digest: &Digest) -> Result<&'a T> {
        self.certificates.claim(digest).ok_or_else(|| {
            let kind = T::KIND;
            self.refuse(&format!(
                "it rests on the {kind} certificate {digest}, which is not in its folder"
            ))
        })
    }

    fn measure_under(&self, thue: &'a Thue) -> Result<(&'a Measure, CompleteList<'a>)> {
        let (Some(digest), Some(constant), None) = (&thue.measure, &thue.constant, &thue.y_limit)
        else {
            return Err(self.refuse(
                "only a Thue list that rests on a measure, with no limit on |y|, can be exported to Coq",
            ));
        };
        let measure = self.named::<Measure>(digest)?;
        let exponent = Decimal::exactly(&(2 - measure.kappa.to_rational()))
            .ok_or_else(|| self.refuse("a Thue list needs a measure with kappa below 2"))?;
        Ok((measure, CompleteList { thue, constant, exponent }))
    }
}
