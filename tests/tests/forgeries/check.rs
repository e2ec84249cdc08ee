//! Calls the checker as a library.

use surdcert_tests::set::Input;
use surdcheck::{Certificate, Options, Report, Result};

pub fn check(inputs: Vec<Input>) -> Result<Report> {
    check_with_progress(inputs, |_, _| ())
}

pub fn check_with_progress(
    inputs: Vec<Input>,
    progress: impl Fn(u128, u128) + Sync,
) -> Result<Report> {
    let (mut certificates, mut options) = (Vec::new(), Options { threads: 1, ..<_>::default() });
    for input in inputs {
        let certificate = Certificate::parse(&input.name, input.text.as_bytes())?;
        options.given.extend(input.given.then(|| certificate.digest().clone()));
        certificates.push(certificate);
    }
    surdcheck::verify(&certificates, &options, progress)
}

/// The statement of one certificate in a report.
pub fn statement<'a>(report: &'a Report, name: &str) -> &'a str {
    &report.statements.iter().find(|statement| statement.file == name).unwrap().text
}
