//! Skipping a part never gives a full verdict, and never hides a gap.

use crate::check::check;
use serde_json::json;
use surdcert_tests::cases::{cases, claim_files, specification};
use surdcert_tests::set::Set;
use surdcheck::{Certificate, Options, Report, Sample, verify};

fn parsed(set: &Set, name: &str) -> Vec<Certificate> {
    let sealed = set.seal(name);
    sealed.iter().map(|(file, s)| Certificate::parse(file, s.text.as_bytes()).unwrap()).collect()
}

fn sampled(certificates: &[Certificate], size: usize, seed: u64) -> surdcheck::Result<Report> {
    let options = Options { sample: Some(Sample { size, seed }), ..Options::default() };
    verify(certificates, &options, |_, _| ())
}

#[test]
fn a_statement_is_complete_only_if_all_below_it_is() {
    let report = sampled(&parsed(&Set::default(), "measure"), 0, 1).unwrap();
    let open = report.statements.iter().filter(|s| !s.complete).map(|s| s.file.as_str());
    assert_eq!(Vec::from_iter(open), ["theta", "theta-far", "coverage", "growth", "measure"]);
    assert!(!report.is_verified());
    assert_eq!(report.skipped.len(), 2);

    let report = check(Set::default().inputs("envelope")).unwrap();
    assert!(report.statements.iter().all(|s| !s.complete));
    assert_eq!(report.skipped[2], "coverage: taken as given");
}

#[test]
fn what_is_given_is_not_said_to_be_sampled() {
    let theta = parsed(&Set::default(), "theta");
    let mut options = Options { sample: Some(Sample { size: 1, seed: 7 }), ..Options::default() };
    options.given.extend([theta[0].digest().clone()]);
    assert_eq!(verify(&theta, &options, |_, _| ()).unwrap().skipped, ["theta: taken as given"]);
}

#[test]
fn a_sample_is_complete_only_with_every_segment() {
    let theta = parsed(&Set::default(), "theta");
    let (some, all) = (sampled(&theta, 1, 7).unwrap(), sampled(&theta, 2, 7).unwrap());
    assert_eq!(some.skipped, ["theta: 1 of 2 segments not in the sample (seed 7)"]);
    assert!(!some.is_verified() && all.is_verified() && all.skipped.is_empty());
}

#[test]
fn the_seed_decides_whether_a_false_segment_is_drawn() {
    for segment in 0..2 {
        let mut set = Set::default();
        set.edit("theta")["segments"][segment]["primes"][0] = json!(0);
        let theta = parsed(&set, "theta");
        let caught = (0..20).filter(|&seed| sampled(&theta, 1, seed).is_err()).count();
        assert!((4..=16).contains(&caught), "{caught}");
    }
}

#[test]
fn a_sample_leaves_out_nothing_but_theta() {
    let mut set = Set::default();
    set.edit("numerators")["rows"][0]["exponent"] = json!(0);
    assert!(sampled(&parsed(&set, "numerators"), 0, 1).is_err());
}

#[test]
fn conditions_on_structure_are_tested_even_if_all_is_given() {
    for file in ["theta", "coverage", "denominators", "fraction"] {
        for case in cases(file).into_iter().filter(|case| case.label.ends_with("-1")) {
            let certificates = parsed(&case.set, &case.target.unwrap());
            let given = certificates.iter().map(|c| c.digest().clone()).collect();
            let outcome = verify(&certificates, &Options { given, ..<_>::default() }, |_, _| ());
            assert_eq!(outcome.unwrap_err().condition, Some(&*case.label), "{}", case.title);
        }
    }
}

/// Its statement must be printed though no condition but those marked † has been tested.
#[test]
fn a_forgery_that_is_taken_as_given_is_a_partial_verdict() {
    let spec = specification();
    for case in claim_files().iter().flat_map(|file| cases(file)) {
        let mut inputs = case.inputs();
        inputs.iter_mut().for_each(|input| input.given = true);
        match check(inputs) {
            Ok(report) => assert!(!report.is_verified(), "{}", case.title),
            Err(fault) => {
                let marked = spec.contains(&format!("| {} † |", case.label));
                assert!(marked && fault.file.is_some(), "{}: {fault}", case.title);
            }
        }
    }
}

/// The rows of a table are summed before anything has shown them true.
#[test]
fn the_largest_false_values_below_a_certificate_overflow_nothing() {
    for sign in [1, -1] {
        let mut set = Set::default();
        for name in ["theta", "theta-far"] {
            set.given.insert(name.into());
            for segment in set.edit(name)["segments"].as_array_mut().unwrap() {
                let most = 10i64.pow(15);
                segment["scale"] = json!(1);
                for (key, value) in [
                    ("log_sum", json!("9".repeat(21))),
                    ("power_log_sum", json!("9".repeat(21))),
                    ("primes", json!(most)),
                    ("powers", json!(most)),
                    ("low", json!(sign * most)),
                    ("high", json!(sign * most)),
                ] {
                    segment[key] = vec![value; 7].into();
                }
            }
        }
        set.given.insert("coverage".into());
        assert_eq!(check(set.inputs("growth")).unwrap_err().condition, Some("GROWTH-7"));
        assert_eq!(check(set.inputs("envelope")).unwrap_err().condition, Some("ENVELOPE-4"));
    }
}

#[test]
fn a_fault_is_the_same_on_any_number_of_threads() {
    let mut set = Set::default();
    for segment in set.edit("theta")["segments"].as_array_mut().unwrap() {
        segment["low"][0] = json!(1);
    }
    let theta = parsed(&set, "theta");
    let fault = |threads| verify(&theta, &Options { threads, ..<_>::default() }, |_, _| ()).err();
    assert!(fault(1).is_some() && (0..9).all(|threads| fault(threads) == fault(1)));
}
