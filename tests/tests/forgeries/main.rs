//! The checker's verdict on the frozen certificates, and on each case in `fixtures/forgeries`.

mod check;

use check::{check, statement};
use std::collections::BTreeSet;
use std::sync::Mutex;
use surdcert_tests::cases::{Case, cases, conditions, kinds};
use surdcert_tests::set::{files, fixtures};
use surdcert_tests::snapshot;
use surdcheck::{Certificate, Options, verify};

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

/// A test for each file, and the list of the files that have one.
macro_rules! forgeries {
    ($($file:ident)*) => {
        const FILES: &[&str] = &[$(stringify!($file)),*];
        $(#[test]
        fn $file() {
            let outcomes: String = cases(stringify!($file)).iter().map(run).collect();
            snapshot!(stringify!($file), outcomes);
        })*
    };
}

forgeries! {
    form theta coverage analytic denominators growth fraction measure thue
    envelope violation ingredients numerators minimum excess uniform search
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
    let (options, parts) = (Options { threads: 1, ..Options::default() }, Mutex::new(Vec::new()));
    let report =
        verify(&certificates, &options, |work, _| parts.lock().unwrap().push(work)).unwrap();
    assert!(report.is_verified() && report.skipped.is_empty());
    let found = BTreeSet::from_iter(report.statements.iter().map(|statement| statement.kind));
    assert_eq!(Vec::from_iter(found), kinds());

    let mut text = String::new();
    for s in &report.statements {
        text += &format!("{} {}\n    {}\n", s.file, s.digest, s.text);
        s.assumes.iter().for_each(|assumption| text += &format!("    assumes {assumption}\n"));
    }
    snapshot!("v1", text);
    snapshot!("estimates", format!("{:#?}", parts.lock().unwrap()));
}
