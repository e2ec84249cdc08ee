//! Shared code of the end-to-end tests. It links neither the prover nor the checker.

pub mod cases;
mod run;
pub mod set;

pub use run::{Run, Scratch, bin_dir};
use std::path::{Path, PathBuf};

/// The root of the checkout.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// Compares a text with `snapshots/NAME.snap`, beside the calling file.
#[macro_export]
macro_rules! snapshot {
    ($name:expr, $text:expr) => {
        insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false }, {
            insta::assert_snapshot!($name, $text);
        })
    };
}
