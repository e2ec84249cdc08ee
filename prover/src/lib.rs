//! Proves explicit results on cube roots, and writes them as certificates that `surdcheck` rechecks.
//!
//! Each module of [`kinds`] has the fields of one kind of certificate and a `prove` function, which saves the
//! certificate in a [`Folder`] with all that it rests on.
//!
//! ```
//! use surdcert::arith::surd::Surd;
//! use surdcert::kinds::measure::{self, Request};
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let out = tempfile::tempdir()?;
//! let request = Request {
//!     kappa: Some("1.45".parse()?),
//!     ..Request::new(Surd::cube_root("2".parse()?))
//! };
//! let theorem = measure::prove(&mut surdcert::Folder::new(out.path()), &request)?;
//! assert_eq!(theorem.to_string(), "|2^(1/3) - p/q| > 0.259 / |q|^2.45");
//! # Ok(())
//! # }
//! ```

pub mod arith;
mod audit;
mod batch;
mod cli;
pub mod collection;
mod data;
mod error;
mod export;
mod folder;
pub mod format;
#[doc(hidden)]
pub mod jobs;
pub mod kinds;
pub mod paper;
mod parse;
pub mod progress;
mod prose;
mod prove;
pub mod records;
pub mod review;
pub mod solve;

#[doc(hidden)]
pub use cli::run_command;
pub use error::{Error, Reason, Refusal, Result};
pub use folder::{Folder, Saved};
