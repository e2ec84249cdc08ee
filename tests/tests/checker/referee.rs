//! What a referee sees of a family: its solutions, its fingerprint and its bad files.

use serde_json::{Value, json};
use std::fs;
use surdcert_tests::set::{fixture, fixtures};
use surdcert_tests::{Run, Scratch, root, snapshot};

/// The certificate for (x + y)³ = n, whose solutions are a line or nothing. Requires |n| < 1000.
fn member(n: i64) -> Value {
    let line = |t| json!({"factor": [1, 1], "equals": t, "value": n});
    let lines: Value = (-9..=9i64).filter(|t| t.pow(3) == n).map(line).collect();
    json!({
        "format": 1, "kind": "reducible", "form": [1, 3, 3, 1], "low": n, "high": n,
        "factor": [1, 1], "lines": lines, "solutions": [],
    })
}

/// A folder `v` with the members from 1 to `count`.
pub fn family(count: i64) -> Scratch {
    let scratch = Scratch::default();
    fs::create_dir(scratch.path("v")).unwrap();
    for n in 1..=count {
        fs::write(scratch.path(&format!("v/{n}.json")), member(n).to_string()).unwrap();
    }
    scratch
}

fn in_fixtures(arguments: &str) -> Run {
    let mut command = Scratch::default().command("surdcheck");
    Run::of(command.current_dir(fixtures().join("v1")).args(arguments.split(' ')))
}

#[test]
fn the_solutions_are_shown_in_text_and_as_a_table() {
    let files = "skolem-plastic.json reducible.json limited.json thue-limited.json definite.json";
    let table = in_fixtures(&format!("{files} --csv")).exits(0).says("Verified");
    assert!(!table.stdout.contains("Verified"));
    snapshot!("solutions", format!("{}----\n{}", in_fixtures(files).exits(0).stdout, table.stdout));
}

#[test]
fn json_has_the_solutions_and_the_limit_beside_complete() {
    let report = in_fixtures("limited.json --json").exits(0).json();
    let statements = report["statements"].as_array().unwrap();
    let (list, supports) = statements.split_last().unwrap();
    assert_eq!((&list["complete"], &list["status"]), (&json!(true), &json!("limited")));
    assert_eq!(list["y_limit"], fixture("limited")["y_limit"]);
    let shown = list["solutions"].as_array().unwrap();
    assert_eq!(list["count"], shown.len());
    for entry in fixture("limited")["solutions"].as_array().unwrap() {
        assert!(shown.contains(entry), "{entry}");
    }
    assert!(supports.iter().all(|support| support.get("solutions").is_none()));
}

#[test]
fn json_has_the_lines_of_an_infinite_list() {
    let report = family(1).check("v --json").exits(0).json();
    let line = json!({"factor": ["1", "1"], "equals": "1", "value": "1"});
    assert_eq!(report["statements"][0]["lines"], json!([line]));
}

#[test]
fn a_link_in_a_folder_is_checked_like_a_file() {
    let scratch = family(2);
    scratch.shell("mv v/2.json elsewhere && ln -s ../elsewhere v/2.json").exits(0);
    scratch.check("v").exits(0).says("Verified: 2");
}

#[test]
fn the_library_loads_a_folder_or_names_its_bad_file() {
    let scratch = family(3);
    let load = || surdcheck::load(&[scratch.path("v")]);
    assert_eq!(load().unwrap().certificates.len(), 3);
    fs::write(scratch.path("v/2.json"), "{").unwrap();
    assert!(load().err().unwrap().file.unwrap().ends_with("2.json"));
}

#[test]
fn a_file_with_two_false_parts_has_one_fault() {
    let scratch = family(0);
    let mut theta = fixture("theta").clone();
    (0..2).for_each(|i| theta["segments"][i]["primes"][0] = json!(1));
    fs::write(scratch.path("v/theta.json"), theta.to_string()).unwrap();
    let report = scratch.check("v --json").exits(1).json();
    assert_eq!(report["errors"].as_array().unwrap().len(), 1);
}

#[test]
fn solutions_that_were_not_checked_are_not_shown() {
    for arguments in ["limited.json --given algebraic-left.json", "skolem.json --given skolem.json"]
    {
        assert!(!in_fixtures(arguments).exits(3).stdout.contains("Solutions"));
        assert!(!in_fixtures(&format!("{arguments} --json")).exits(3).stdout.contains("\"count\""));
        in_fixtures(&format!("{arguments} --csv")).exits(2).says("a table needs a full check");
    }
}

#[test]
fn a_long_list_is_cut_unless_all_is_asked_for() {
    let scratch = family(0);
    let value = |(x, y): (i64, i64)| x * (x * x + y * y);
    let points = (-10..=10).flat_map(|y| (1..=10).map(move |x| (x, y)));
    let points = Vec::from_iter(points.filter(|&point| value(point) <= 100));
    let entry = |&(x, y): &(i64, i64)| json!({"x": x.to_string(), "y": y.to_string(), "value": value((x, y)).to_string()});
    let list = json!({
        "format": 1, "kind": "reducible", "form": [1, 0, 1, 0], "low": 1, "high": 100,
        "factor": [1, 0], "lines": [], "solutions": Vec::from_iter(points.iter().map(entry)),
    });
    fs::write(scratch.path("v/list.json"), list.to_string()).unwrap();
    let shown = |run: &Run| {
        let (_, solutions) = run.stdout.split_once("Solutions (x,y):").unwrap();
        solutions.matches('(').count()
    };
    let cut = scratch.check("v").exits(0).says(&format!("{} more;", points.len() - 40));
    assert_eq!(shown(&cut.says("--all shows them")), 40);
    assert_eq!(shown(&scratch.check("v --all").exits(0)), points.len());
}

#[test]
fn a_large_folder_fits_a_screen() {
    let scratch = family(200);
    scratch.shell("cd v && for i in 1 2 3 4 5 6 7 8 9; do touch notes-$i.txt; done").exits(0);
    let text = scratch.check("v").exits(0).stdout;
    assert!(text.lines().count() <= 24, "{text}");
    snapshot!("large", text);
    let all = scratch.check("v --all").exits(0).says("v/notes-9.txt").stdout;
    assert_eq!(all.matches(".json\n").count(), 200);
}

#[test]
fn the_fingerprint_is_that_of_the_specification() {
    let scratch = family(3);
    let fingerprint = || scratch.check("v --json").exits(0).json()["fingerprint"].clone();
    let first = fingerprint();
    let recipe = "for f in v/*.json; do jq -cjS . $f | sha256sum | cut -c1-64; done \
                  | LC_ALL=C sort -u | sha256sum";
    assert_eq!(first, scratch.shell(recipe).stdout[..64]);
    scratch.check("v").says(&format!("Fingerprint: {}\nVerified: 3", first.as_str().unwrap()));
    scratch.shell("mv v/1.json v/z.json && jq . v/2.json > v/copy.json").exits(0);
    assert_eq!(fingerprint(), first);
    fs::remove_file(scratch.path("v/3.json")).unwrap();
    assert_ne!(fingerprint(), first);
}

#[test]
fn every_bad_file_is_named_on_any_number_of_threads() {
    let scratch = family(30);
    for n in [8, 27] {
        let mut forged = member(n);
        forged["lines"] = json!([]);
        fs::write(scratch.path(&format!("v/{n}.json")), forged.to_string()).unwrap();
    }
    scratch.check("v").exits(1).says("v/8.json: REDUCIBLE-2").says("v/27.json: REDUCIBLE-2");
    fs::write(scratch.path("v/5.json"), "{").unwrap();
    // The coverage lacks a part, and the envelope rests on it.
    for name in ["theta.json", "coverage.json", "envelope.json"] {
        fs::copy(fixtures().join("v1").join(name), scratch.path("v").join(name)).unwrap();
    }
    let alone = scratch.check("v --threads 1").exits(2);
    assert_eq!(scratch.check("v --threads 7").exits(2).stderr, alone.stderr);
    snapshot!("faults", alone.stdout + &alone.stderr);
    let report = scratch.check("v --json").exits(2).json();
    assert_eq!(report["errors"].as_array().unwrap().len(), 4);
    assert_eq!((&report["error"], &report["unchecked"]), (&report["errors"][0], &json!(1)));
    assert_eq!((&report["statements"], &report["fingerprint"]), (&json!([]), &Value::Null));
}

#[test]
fn after_a_fault_a_slow_file_is_checked_only_on_request() {
    let scratch = family(1);
    // Its estimate is minutes, but its first row fails at once.
    let rows: Value = (1..=30_000).map(|r| json!({"r": r, "primes": [2]})).collect();
    let slow = json!({
        "format": 1, "kind": "denominators", "m": 1, "n": 100, "from": 1, "to": 30_000,
        "exact": false, "rows": rows,
    });
    fs::write(scratch.path("v/slow.json"), slow.to_string()).unwrap();
    scratch.check("v").exits(1).says("DENOMINATORS-2");
    fs::write(scratch.path("v/1.json"), "").unwrap();
    let run = scratch.check("v").exits(2).says("not checked: 1 slow certificate; --all goes on");
    assert!(!run.stderr.contains("slow.json"));
    assert_eq!(scratch.check("v --json").exits(2).json()["unchecked"], 1);
    scratch.check("v --all").exits(2).says("v/1.json: FORM-1").says("DENOMINATORS-2");
}

#[test]
fn each_assumed_lemma_can_be_read_as_the_verdict_says() {
    let report = in_fixtures(". --sample 0 --json").exits(3).json();
    let assumptions = report["assumptions"].as_array().unwrap().iter().map(|a| a.as_str().unwrap());
    let scratch = Scratch::default();
    let lemmas = Vec::from_iter(assumptions.filter(|text| text.starts_with("Lemma ")));
    assert!(lemmas.len() >= 22);
    for text in lemmas {
        let words = Vec::from_iter(text.split(' '));
        let (_, arguments) = text.split_once("see surdcheck ").unwrap();
        let printed = scratch.check(arguments).exits(0).says("∎").stdout;
        assert!(printed.starts_with(&format!("### Lemma {}:", words[1])), "{text}");
        let page = fs::read_to_string(root().join(words[3].trim_end_matches(':'))).unwrap();
        assert!(!printed.contains("\n## ") && !printed.contains("\n### "), "{text}");
        assert!(page.contains(printed.rsplit_once("\n\n").unwrap().0), "{text}");
    }
    let specification = fs::read_to_string(root().join("schema/SPEC.md")).unwrap();
    assert_eq!(scratch.check("--read=spec").exits(0).stdout, specification);
    scratch.check("--read 99").exits(2).says("no Lemma 99");
    scratch.check("--read nothing").exits(2).says("proof-lists");
    scratch.check("--read proof certs/cbrt2").exits(2);
}
