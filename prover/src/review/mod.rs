//! Certificates for a reader: what they say, what changed between two sets, and a page with plots.
//!
//! Nothing here rechecks a certificate, and nothing trusts one: a field may hold any value of its type.
//!
//! ```
//! use surdcert::review::{Selection, diff::Comparison, overview::Overview};
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let out = tempfile::tempdir()?;
//! surdcert::kinds::analytic::prove(&mut surdcert::Folder::new(out.path()), 3, 10_000_000_000)?;
//! let selection = Selection::read(out.path())?;
//! assert!(Overview::of(&selection).lines().iter().any(|line| line.contains("x >= 1e10")));
//! assert!(!Comparison::between(&selection, &selection).changed);
//! # Ok(())
//! # }
//! ```

mod assumptions;
pub mod diff;
#[doc(hidden)]
pub mod escape;
pub mod latex;
pub mod lookup;
pub mod overview;
pub mod report;
mod selection;
mod statement;
mod subject;
mod tree;

pub(crate) use assumptions::published_results;
pub use selection::Selection;

/// Goes with everything that is printed here.
pub const NOTICE: &str = "Nothing was rechecked: this is what the files say. surdcheck checks it.";
