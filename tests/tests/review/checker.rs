//! `show` says what the checker says: the same assumptions, and a cost of the same order.

use crate::samples::Samples;
use serde_json::{Value, json};
use std::collections::BTreeSet;
use surdcert_tests::Scratch;

/// One entry to a lemma, as the checker has them, and in its spelling.
fn one_by_one(assumptions: &Value) -> BTreeSet<String> {
    let split = |line: &Value| {
        let line = line.as_str().unwrap().replace('é', "e");
        let line = line.split("; see surdcheck").next().unwrap().to_owned();
        match line.strip_prefix("Lemmas ").and_then(|rest| rest.split_once(" of ")) {
            Some((numbers, rest)) => {
                numbers.split(", ").map(|n| format!("Lemma {n} of {rest}")).collect()
            }
            None => vec![line],
        }
    };
    assumptions.as_array().unwrap().iter().flat_map(split).collect()
}

#[track_caller]
fn assert_assumptions_agree(samples: &Samples) {
    let scratch = Scratch::default();
    samples.write(&scratch.path("old"));
    let given = |it: &Value| format!(" --given old/{}.json", it["kind"].as_str().unwrap());
    let given: String = samples.0.iter().map(given).collect();
    let verdict = scratch.check(&format!("old --json{given}")).exits(3).json();
    assert_eq!(
        verdict["statements"].as_array().unwrap().len(),
        surdcert::kinds::AnyCertificate::KINDS.len()
    );
    assert_shown_as_checked(&scratch, &verdict);
}

#[track_caller]
fn assert_shown_as_checked(scratch: &Scratch, verdict: &Value) {
    for statement in verdict["statements"].as_array().unwrap() {
        let shown =
            scratch.prove(&format!("show {} --json", statement["file"].as_str().unwrap())).json();
        assert_eq!(
            one_by_one(&shown["assumptions"]),
            one_by_one(&statement["assumes"]),
            "{statement}"
        );
    }
}

#[test]
fn each_method_assumes_what_the_checker_says_and_only_baker_cites_matveev() {
    let scratch = Scratch::default();
    for arguments in [
        "x^3-3xy^2+y^3=2891",
        "x^3+y^3=1729",
        "x^4+y^4=17",
        "(x^2-2y^2)(x^2-3y^2)=2",
        "x^2-2y^2=1 --y-limit 100",
        "x^3-14y^3=1",
        "x^4-2y^4=1",
        "x^3-2y^3=1000000007^2",
        "(x+y)^3=8",
        "y^2=x^3+17",
        "y^2+y=x^3-x",
    ] {
        scratch.prove(&format!("solve {arguments} -o d")).exits(0);
    }
    assert_shown_as_checked(&scratch, &scratch.check("d --json").exits(0).json());
    scratch.prove("report d --out page.html").exits(0);
    let mut methods = BTreeSet::new();
    for list in scratch.prove("show d --json").json()["lists"].as_array().unwrap() {
        let own = Vec::from_iter(
            list["methods"].as_array().unwrap().iter().map(|it| it.as_str().unwrap().to_owned()),
        );
        let shown = scratch.prove(&format!("show d/{}", list["file"].as_str().unwrap())).stdout;
        assert_eq!(shown.contains("Matveev"), own.contains(&"baker".into()), "{shown}");
        methods.extend(own);
    }
    assert_eq!(
        Vec::from_iter(methods).join(" "),
        "baker cofactor congruence definite limit linear skolem sublattices"
    );
}

#[test]
fn each_kind_assumes_what_the_checker_says() {
    assert_assumptions_agree(&Samples::new());
    let limited = Samples::new().with("thue/y_limit", "100").with("thue/constant", Value::Null);
    assert_assumptions_agree(
        &limited.with("thue/measure", Value::Null).with("denominators/exact", false),
    );
}

#[track_caller]
fn assert_costs_agree(scratch: &Scratch, path: &str, factor: f64) {
    let refusal = scratch.check(&format!("{path} --max-work 1")).exits(2).says("core-seconds");
    let text = refusal.stdout + &refusal.stderr;
    let estimate = text.split(" core-seconds").next().unwrap().rsplit(' ').next().unwrap();
    let theirs: f64 = estimate.parse().unwrap();
    let ours =
        scratch.prove(&format!("show {path} --json")).json()["core_seconds"].as_f64().unwrap();
    assert!(
        ours <= factor * theirs && theirs <= factor * ours,
        "{path}: {ours} s, and {theirs} s by the checker"
    );
}

#[test]
fn the_shipped_sets_cost_about_what_the_checker_estimates() {
    for set in ["certs/cbrt2", "certs/paper", "certs/records"] {
        assert_costs_agree(&Scratch::default(), set, 2.0);
    }
}

#[test]
fn each_costly_kind_costs_the_order_that_the_checker_estimates() {
    let scratch = Scratch::default();
    let rows =
        |from: u64, to: u64| Value::from_iter((from..=to).map(|r| json!({"r": r, "primes": []})));
    for (kind, edits) in [
        (
            "theta",
            json!({"theta/segments/2/to": 10_000_000_000u64, "theta/to": 10_000_000_000u64, "coverage/to": 10_000_000_000u64}),
        ),
        (
            "denominators",
            json!({"denominators/from": 3_000_000, "denominators/to": 3_000_100, "denominators/rows": rows(3_000_000, 3_000_100)}),
        ),
        ("growth", json!({"growth/sweep_to": 1_000_000_000})),
        (
            "growth",
            json!({"growth/pieces/0/to": "10000000000", "growth/pieces/0/terms": 10_000, "growth/pieces/0/spread": 10_000}),
        ),
        ("fraction", json!({"fraction/terms": 10_000_000, "fraction/blocks/3/to": 10_000_000})),
        ("thue", json!({"thue/relation": "equals", "thue/k": 1_000_000_000})),
        ("violation", json!({"violation/x": 100_000_000_000u64})),
        ("excess", json!({"excess/r": 200_000_000})),
        ("uniform", json!({"uniform/split": 10_000})),
        ("search", json!({"search/to": 10_000})),
        (
            "algebraic",
            json!({"algebraic/terms": 10_000_000, "algebraic/blocks/2/to": 10_000_000, "algebraic/blocks/2/bits": 20_000_000}),
        ),
        ("skolem", json!({"skolem/slices/0/box": [1000, 1000, 1000]})),
        ("skolem", json!({"skolem/slices/0/orbits": 10_000_000, "skolem/primes/4/period": 5040})),
        ("skolem", json!({"skolem/slices/0/box": [0, 5000, 5000]})),
        ("reducible", json!({"reducible/low": -1_000_000, "reducible/high": 1_000_000})),
        ("limited", json!({"limited/small_y": 10_000_000, "limited/y_limit": "1e30"})),
    ] {
        let edits = edits.as_object().unwrap();
        let set = |all: Samples, (path, value): (&String, &Value)| all.with(path, value.clone());
        edits.iter().fold(Samples::new(), set).write(&scratch.path("d"));
        assert_costs_agree(&scratch, &format!("d/{kind}.json"), 10.0);
    }
}
