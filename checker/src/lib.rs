//! Rechecks surdcert certificates with exact integers.
//!
//! The format and its numbered conditions are in `schema/SPEC.md`. [`load`] finds certificates on
//! disk, [`Certificate::parse`] reads one from bytes, and [`verify`] checks a set of them.
//!
//! ```
//! use surdcheck::{Certificate, Options, verify};
//!
//! let text = r#"{"format": 1, "kind": "denominators", "m": 1, "n": 3, "from": 4, "to": 4,
//!                "exact": true, "rows": [{"r": 4, "primes": [2, 11]}]}"#;
//! let check = |text: &str| {
//!     let certificate = Certificate::parse("example.json", text.as_bytes())?;
//!     verify(&[certificate], &Options::default(), |_, _| ())
//! };
//! assert!(check(text)?.is_verified());
//!
//! let fault = check(&text.replace("11", "7")).unwrap_err();
//! assert_eq!(fault.condition, Some("DENOMINATORS-2"));
//! # Ok::<(), surdcheck::Fault>(())
//! ```

mod algebra;
pub mod arith;
mod bounds;
mod cli;
mod kernel;
mod lists;
mod paper;
mod run;
#[cfg(test)]
mod twins;

#[doc(hidden)]
pub use cli::run_command;
pub use kernel::{Assumption, Digest, Fault, Result};
pub use run::certificate::Certificate;
pub use run::load::{Loaded, load, load_file};
pub use run::options::{Options, Sample};
pub use run::report::{Report, Statement};
pub use run::verify::verify;
