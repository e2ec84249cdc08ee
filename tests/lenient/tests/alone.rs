//! Every condition has a forgery that breaks it and no other.

use surdcert_tests::cases::{cases, claim_files, conditions};
use surdcert_tests::snapshot;
use surdcheck_lenient::broken;

/// The conditions that never fail alone. `docs/development.md` gives the reasons.
const NEVER_ALONE: [&str; 7] =
    ["ALGEBRAIC-4", "ALGEBRAIC-5", "BAKER-2", "BAKER-5", "GROWTH-6", "LATTICE-1", "MEASURE-4"];

/// The snapshot lists the forgeries that break more than the condition that they name.
#[test]
fn every_condition_is_the_only_one_that_some_forgery_breaks() {
    let (mut wanted, mut others) = (conditions(), String::new());
    // A malformed file makes no claim, so it has no other condition to break.
    wanted.retain(|label| !label.starts_with("FORM-"));
    for case in claim_files().iter().flat_map(|file| cases(file)) {
        let mut found = broken(case.inputs());
        let named = found.labels.remove(&*case.label);
        let alone = found.is_all && found.labels.is_empty();
        assert!(if case.label == "holds" { alone } else { named }, "{}", case.title);
        if !alone {
            let rest = found.labels.into_iter().chain((!found.is_all).then_some("(stops early)"));
            others += &format!("{}\n    {}\n", case.title, Vec::from_iter(rest).join(", "));
        } else if case.set.given.is_empty() {
            wanted.remove(&case.label);
        }
    }
    snapshot!("others", others);
    assert_eq!(Vec::from_iter(wanted), NEVER_ALONE);
}
