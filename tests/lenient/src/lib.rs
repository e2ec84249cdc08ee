//! The checker's source, compiled with a `require` that notes a broken condition and goes on.
//! This keeps any such switch out of the checker itself. It gives no verdict.

// Only `verify` is called, and its report is dropped.
#![allow(dead_code, unused_imports)]

#[path = "../../../checker/src"]
mod source {
    pub mod algebra;
    pub mod bounds;
    pub mod kernel;
    pub mod lists;
    pub mod paper;
    pub mod run;
}

// The forgeries' own way of calling the checker, which here means this crate.
extern crate self as surdcheck;
#[path = "../../tests/forgeries/check.rs"]
mod check;

use source::{algebra, bounds, lists, paper, run};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::sync::Mutex;
use surdcert_tests::set::Input;
use {
    kernel::Result, run::certificate::Certificate, run::options::Options, run::report::Report,
    run::verify::verify,
};

thread_local! {
    static NOTED: RefCell<BTreeSet<&'static str>> = RefCell::default();
}

/// Every file of the checker takes `require` from here, so it gets the one below.
mod kernel {
    pub(crate) use crate::source::kernel::*;

    pub fn require(label: &'static str, holds: bool, message: impl FnOnce() -> String) -> Result {
        if label.starts_with("FORM-") {
            return crate::source::kernel::require(label, holds, message);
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

pub fn broken(inputs: Vec<Input>) -> Broken {
    // Once all the work has passed, every condition was tested, even if no statement can be made.
    let work_left = Mutex::new(None);
    let progress = |work, total| *work_left.lock().unwrap().get_or_insert(total) -= work;
    // This checks on one thread, the one that holds `NOTED`.
    let _ = std::panic::catch_unwind(|| drop(check::check_with_progress(inputs, progress)));
    Broken { labels: NOTED.take(), is_all: work_left.into_inner().unwrap() == Some(0) }
}
