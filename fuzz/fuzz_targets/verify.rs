//! No certificate may panic the checker, or take far longer than its estimate of one second. A list
//! that is accepted must be right near the origin. The input may rest on the fixtures, which are
//! taken as given.
#![no_main]

mod mutate;
mod small_points;

use libfuzzer_sys::{fuzz_mutator, fuzz_target};
use std::cell::RefCell;
use surdcheck::{Certificate, Options, Report, Result, load, verify};

/// The kinds that another may rest on.
const SUPPORTS: &str =
    "theta coverage analytic denominators growth fraction measure thue algebraic";

thread_local! {
    static FIXTURES: RefCell<Vec<Certificate>> = {
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/fixtures/v1");
        let mut all = load(&[folder.into()]).unwrap().certificates;
        all.retain(|fixture| SUPPORTS.split(' ').any(|kind| kind == fixture.kind()));
        RefCell::new(all)
    };
}

/// Checks the last certificate, and takes the others as given.
fn check(certificates: &[Certificate]) -> Result<Report> {
    let given = certificates.iter().rev().skip(1).map(|other| other.digest().clone()).collect();
    verify(certificates, &Options { threads: 1, given, sample: None, max_work: 1 }, |_, _| ())
}

fuzz_target!(|bytes: &[u8]| {
    let Ok(certificate) = Certificate::parse("input", bytes) else { return };
    // The fixtures take longer than most inputs, so they are added only if something is missing.
    let outcome = match check(std::slice::from_ref(&certificate)) {
        Err(fault) if fault.condition == Some("FORM-5") => FIXTURES.with_borrow_mut(|all| {
            all.push(certificate);
            let outcome = check(all);
            all.pop();
            outcome
        }),
        outcome => outcome,
    };
    if let (Ok(_), Ok(fields)) = (outcome, serde_json::from_slice(bytes)) {
        small_points::confirm(&fields);
    }
});

fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    mutate::mutate(data, size, max_size, seed as usize)
});
