//! Why a request was not met.

use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The claim is false. The text gives a counterexample.
    #[error("the claim is false: {0}")]
    False(String),
    /// The claim may be true, but is out of reach.
    #[error("cannot be proved: {0}")]
    Unprovable(String),
    /// The request makes no sense or is over a limit.
    #[error("{0}")]
    Input(String),
    /// A file cannot be read or written, or is no certificate.
    #[error("{path:?}: {reason}")]
    File { path: PathBuf, reason: String },
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[doc(hidden)]
    pub fn file(path: &Path, reason: impl ToString) -> Self {
        Self::File { path: path.to_owned(), reason: reason.to_string() }
    }

    pub fn reason(&self) -> Reason {
        match self {
            Self::False(_) => Reason::False,
            Self::Unprovable(_) => Reason::Unprovable,
            Self::Input(_) => Reason::Input,
            Self::File { .. } => Reason::File,
        }
    }

    pub fn exit_code(&self) -> u8 {
        self.reason().exit_code()
    }
}

/// The cause of an error, for a program to match on. Its name is the `reason` of `--json`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Reason {
    /// The claim is false.
    False,
    /// The claim may be true, but no method reaches it.
    Unprovable,
    /// The work or the certificate would pass a limit, which the message names.
    Limit,
    /// The request makes no sense.
    Input,
    /// The text cannot be read, or can be read in two ways.
    Syntax,
    /// The problem is neither a binary form nor a curve of a shape that is solved.
    Shape,
    /// The curve is singular.
    Singular,
    /// There are infinitely many solutions or none, and they fill no lines.
    Infinite,
    /// A file cannot be read or written.
    File,
}

impl Reason {
    pub fn exit_code(self) -> u8 {
        match self {
            Self::False | Self::Unprovable | Self::Limit => 1,
            Self::Input
            | Self::Syntax
            | Self::Shape
            | Self::Singular
            | Self::Infinite
            | Self::File => 2,
        }
    }
}

/// Why a problem has no list. It tells more causes apart than an [`Error`] can.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Refusal {
    pub reason: Reason,
    pub message: String,
}

impl Refusal {
    pub(crate) fn new(reason: Reason, message: impl Into<String>) -> Self {
        Self { reason, message: message.into() }
    }

    /// The work would pass the limit that `message` names.
    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(Reason::Limit, message)
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::new(error.reason(), error.to_string())
    }
}

/// Refuses the request, for `reason`, unless `condition` holds.
pub(crate) fn require(condition: bool, reason: impl Into<String>) -> Result<()> {
    match condition {
        true => Ok(()),
        false => Err(Error::Input(reason.into())),
    }
}
