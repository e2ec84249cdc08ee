//! Why a certificate is not accepted.

use std::{fmt, path::Path};

/// A broken condition of the specification.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The file, where one is to blame.
    pub file: Option<String>,
    /// The place in the file, such as `segments[3].low`. Lists count from 0.
    pub record: Option<String>,
    /// The condition's label, such as `THETA-6`. Bad usage has none.
    pub condition: Option<&'static str>,
    /// What is wrong, with both values.
    pub message: String,
}

/// A value, or the condition that stands in its way.
pub type Result<T = ()> = std::result::Result<T, Fault>;

impl Fault {
    pub(crate) fn new(condition: &'static str, message: impl Into<String>) -> Fault {
        Fault { file: None, record: None, condition: Some(condition), message: message.into() }
    }

    /// A request that cannot be carried out, through no fault of a certificate.
    pub fn usage(message: impl Into<String>) -> Fault {
        Fault { file: None, record: None, condition: None, message: message.into() }
    }

    /// Whether the input was refused (exit 2), as opposed to checked and found wanting (exit 1).
    pub fn is_refusal(&self) -> bool {
        self.condition.is_none_or(|label| label.starts_with("FORM-"))
    }

    pub(crate) fn in_file(self, file: impl AsRef<Path>) -> Fault {
        Fault { file: Some(file.as_ref().display().to_string()), ..self }
    }

    /// Puts the name of an enclosing field in front of the record.
    pub(crate) fn within(self, place: impl fmt::Display) -> Fault {
        let inner = self.record.as_deref().unwrap_or("");
        let dot = if inner.is_empty() || inner.starts_with('[') { "" } else { "." };
        Fault { record: Some(format!("{place}{dot}{inner}")), ..self }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let places = [self.file.as_deref(), self.record.as_deref(), self.condition];
        for place in places.into_iter().flatten() {
            write!(f, "{place}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Fault {}

/// Gives a fault with this label and message unless the condition holds.
pub fn require(label: &'static str, holds: bool, message: impl FnOnce() -> String) -> Result {
    if holds { Ok(()) } else { Err(Fault::new(label, message())) }
}
