//! The checker's source, compiled with a `require` that notes a broken condition and goes on.
//! This keeps any such switch out of the checker itself. It gives no verdict.

// Only `verify` is called, and its report is dropped.
#![allow(dead_code, unused_imports)]

#[path = "../../../checker/src"]
mod source {
    pub mod arith;
    pub mod certificate;
    pub mod claim;
    pub mod claimed;
    pub mod fault;
    pub mod format;
    pub mod kinds;
    pub mod paper;
    pub mod pool;
    pub mod verify;
}

use source::{arith, certificate, claim, claimed, format, kinds, paper, pool, verify};
use std::cell::RefCell;
use std::collections::BTreeSet;
use surdcert_tests::set::Input;

thread_local! {
    static NOTED: RefCell<BTreeSet<&'static str>> = RefCell::default();
}

mod fault {
    pub(crate) use crate::source::fault::*;

    pub fn require(label: &'static str, holds: bool, message: impl FnOnce() -> String) -> Result {
        if label.starts_with("FORM-") {
            return crate::source::fault::require(label, holds, message);
        }
        crate::NOTED.with_borrow_mut(|noted| noted.extend((!holds).then_some(label)));
        Ok(())
    }
}

/// What is wrong with a set of certificates.
pub struct Broken {
    pub labels: BTreeSet<&'static str>,
    /// False if a broken condition left later ones without a meaning, so they were not tested.
    pub is_all: bool,
}

pub fn broken(inputs: &[Input]) -> Broken {
    let run = || {
        // One thread, which is this one.
        let mut options = verify::Options { threads: 1, ..<_>::default() };
        let mut certificates = Vec::new();
        for input in inputs {
            let certificate = certificate::Certificate::parse(&input.name, input.text.as_bytes())?;
            options.given.extend(input.given.then(|| certificate.digest().clone()));
            certificates.push(certificate);
        }
        // The last part has passed, so every condition was tested, even if no statement can be made.
        let passed = std::sync::Mutex::new((0, None));
        let _ = verify::verify(&certificates, &options, |work, total| {
            let mut passed = passed.lock().unwrap();
            *passed = (passed.0 + work, Some(total));
        });
        let (done, total) = passed.into_inner().unwrap();
        fault::Result::Ok(Some(done) == total)
    };
    let is_all = matches!(std::panic::catch_unwind(run), Ok(Ok(true)));
    Broken { labels: NOTED.take(), is_all }
}
