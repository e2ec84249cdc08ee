//! The checker's verdict on the frozen certificates, and on each case in `fixtures/forgeries`.

mod check;
mod commands;

use check::{check, check_with_progress, statement};
use std::collections::BTreeSet;
use std::sync::Mutex;
use surdcert_tests::cases::{Case, cases, conditions, kinds};
use surdcert_tests::set::{Set, files, fixtures, names};
use surdcert_tests::snapshot;
use surdcheck::{Certificate, Options, verify};

/// What the checker says of a frozen certificate, and its estimate for each part.
fn describe(name: &str) -> String {
    let parts = Mutex::new(Vec::new());
    let progress = |work, _| parts.lock().unwrap().push(work);
    let report = check_with_progress(Set::default().inputs(name), progress).unwrap();
    let own = report.statements.last().unwrap();
    let mut text = format!("{} {}\n    {}\n", own.file, own.digest, own.text);
    own.assumes.iter().for_each(|assumption| text += &format!("    assumes {assumption}\n"));
    text + &format!("    work {:?}\n", parts.lock().unwrap())
}

/// Asserts the outcome, and returns it for the snapshot.
fn run(case: &Case) -> String {
    let Case { title, set, target, .. } = case;
    for support in target.iter().flat_map(|target| set.supports(target)) {
        if let Err(fault) = check(set.inputs(support)) {
            panic!("{title}: it should rest on true certificates, but {fault}");
        }
    }
    let outcome = check(case.inputs());
    let (label, text) = match &outcome {
        Ok(report) => ("holds", statement(report, target.as_ref().unwrap()).into()),
        Err(fault) => (fault.condition.unwrap(), fault.to_string()),
    };
    assert_eq!(label, case.label, "{title}: {text}");
    if let Err(fault) = outcome {
        assert_eq!(fault.is_refusal(), label.starts_with("FORM-"), "{title}");
        assert!(fault.is_refusal() || fault.file == *target, "{title}: {text}");
    }
    format!("{title}\n    {text}\n")
}

fn run_file(file: &str) {
    let frozen = names().filter(|name| name.split('-').next() == Some(file)).map(describe);
    snapshot!(file, String::from_iter(frozen.chain(cases(file).iter().map(run))));
}

/// A test for each file, and the list of the files that have one.
macro_rules! forgeries {
    ($($file:ident)*) => {
        const FILES: &[&str] = &[$(stringify!($file)),*];
        $(#[test]
        fn $file() {
            run_file(stringify!($file));
        })*
    };
}

forgeries! {
    form theta coverage analytic denominators growth fraction measure thue
    envelope corridor violation ingredients numerators minimum excess uniform search
    algebraic skolem reducible limited binary elliptic
    definite cofactor limit baker
}

#[test]
fn with_all_files_run_every_condition_has_a_forgery() {
    let on_disk = files(&fixtures().join("forgeries"));
    assert_eq!(
        BTreeSet::from_iter(on_disk.keys().map(String::as_str)),
        FILES.iter().copied().collect()
    );
    let labels = FILES.iter().flat_map(|file| cases(file)).map(|case| case.label);
    assert_eq!(conditions(), labels.filter(|label| label != "holds").collect());
}

/// Every later checker must accept these files. Never change or remove one.
#[test]
fn with_no_change_the_fixtures_of_format_1_hold() {
    let frozen = files(&fixtures().join("v1"));
    let parse = |(name, text): (&String, &String)| Certificate::parse(name, text.as_bytes());
    let certificates = frozen.iter().map(parse).collect::<Result<Vec<_>, _>>().unwrap();
    let report = verify(&certificates, &Options::default(), |_, _| ()).unwrap();
    assert!(report.is_verified() && report.skipped.is_empty());
    let found = BTreeSet::from_iter(report.statements.iter().map(|statement| statement.kind));
    assert_eq!(Vec::from_iter(found), kinds());
}
