//! Files for Lean. `make lean` has Lean judge them.

use std::fs;
use surdcert_tests::{Run, Scratch, root};

/// A scratch folder with the certificates of these problems in `d`.
fn solved(problems: &[&str]) -> Scratch {
    let here = Scratch::default();
    for problem in problems {
        here.shell(&format!("surdcert solve --out d -- '{problem}'")).exits(0);
    }
    here
}

/// Each public theorem up to its proof, on one line.
fn statements(run: &Run) -> Vec<String> {
    let theorems = run.stdout.split("\npublic theorem ").skip(1);
    let statements = theorems.map(|rest| rest.split_once(" :=").unwrap().0);
    statements.map(|it| Vec::from_iter(it.split_whitespace()).join(" ")).collect()
}

#[test]
fn each_problem_is_stated_as_it_was_asked() {
    let here = solved(&[
        "p^3 - 2q^3 = ±1",
        "s^3 - 2t^3 = ±1",
        "y^3 - 2x^3 = 3",
        "|x^3 - 5y^3| <= 1",
        "3 <= |x^3 - 7y^3| <= 4",
        "-1 <= x^3 - 3y^3 <= 2",
        "λ^3 - 7λ μ^2 + 14μ^3 = 2",
        "x y (x - 2y) = 0",
        "(x + y)^2 = 9",
        "y^2 = x^3 + 2",
        "a^2 = b^3 + 3",
    ]);
    let run = here.prove("export d --lean --import").exits(0);
    surdcert_tests::snapshot!("statements_for_lean", statements(&run).join("\n"));
}

#[test]
fn a_released_certificate_has_the_theorem_of_a_new_one() {
    let here = solved(&["x^3 - 17y^3 = 1"]);
    here.shell("surdcert thue 'x^3 - 17y^3 = 1' --out old && ls old/skolem-*.json").exits(0);
    let [new, old, both] = ["d", "old", "d old"]
        .map(|folders| statements(&here.prove(&format!("export {folders} --lean")).exits(0)));
    assert!(matches!(&new[..], [only] if only.contains("[(1, 0), (18, 7)]")));
    assert_eq!((&old, &both), (&new, &new));
}

#[test]
fn a_file_holds_the_parts_of_the_library_that_it_needs_and_no_hole() {
    let library = root().join("formal/lean");
    let version = fs::read_to_string(library.join("lean-toolchain")).unwrap();
    let tested = format!("tested with Lean {}", version.trim().split_once(":v").unwrap().1);
    let here = solved(&["y^2 = x^3 + 17", "x^3 - y^3 = 91", "x^2 y = 0"]);
    let whole = here.prove("export d --lean").exits(0).says(&tested).stdout;
    for folder in library.join("Surd").read_dir().unwrap() {
        for file in folder.unwrap().path().read_dir().unwrap() {
            let source = fs::read_to_string(file.unwrap().path()).unwrap();
            assert!(whole.contains(&source[source.find("/-!").unwrap()..]), "{source}");
        }
    }
    for word in ["import", "sorry", "\naxiom", "native_decide"] {
        assert!(!whole.contains(word), "{word}");
    }
    let small = solved(&["x^3 - 7y^3 = 2"]).prove("export d --lean").exits(0).says("modulus := 7");
    assert!(!small.stdout.contains("Skolem"));
    let bare = here.prove("export d --lean --import").exits(0).says("\nimport Surd\n");
    assert!(!bare.stdout.contains("\nnamespace"));
}

#[test]
fn what_lean_cannot_prove_is_refused_with_the_reason() {
    for (problem, reason) in [
        ("x^3 - 3x y^2 + y^3 = 1", "Matveev"),
        ("y^2 = x^3 - 7", "Matveev"),
        ("x^4 + y^4 = 17", "no congruence settles it"),
        ("y^2 = x^3 - 2", "only curves are"),
        ("x^3 - 2y^3 = 1000001", "budget of 4 GB"),
        ("|x + y| <= 50", "budget of 100 lines"),
        ("|x^3 - 2y^3| <= 20000", "budget of 2,000 solutions"),
        ("(x + y)^3 = 10^15", "budget of 20,000 steps"),
    ] {
        let here = solved(&[problem]);
        here.prove("export d --lean --out A.lean").exits(1).says(reason).says("nothing can be");
        assert!(!here.path("A.lean").exists());
    }
    let here = Scratch::default();
    here.prove("thue 1 14 1 --y-limit 10 --out d").exits(0);
    here.prove("export d --lean").exits(1).says("up to a limit");
}

#[test]
fn a_refusal_leaves_the_other_lists_in_the_file() {
    let here = solved(&["y^2 = x^3 - 2", "y^2 = x^3 + 10", "y^2 = x^3 + 2"]);
    let run = here.prove("export d --lean --out A.lean --json").exits(1).says("only 2 of 3");
    let json = run.json();
    assert_eq!(json["theorems"], serde_json::json!(["mordell_2", "mordell_10"]));
    assert_eq!(json["refused"][0]["reason"], "unprovable");
    assert!(!fs::read_to_string(here.path("A.lean")).unwrap().contains("mordell_neg2"));
}

#[test]
fn bad_usage_is_named() {
    let here = solved(&["x^3 - 7y^3 = 2"]);
    for (arguments, reason) in [
        ("certs/cbrt2 --lean", "there is none here"),
        ("d certs/cbrt2/growth-0.911.json --lean", "there is none here"),
        ("d absent.json --lean", "absent.json"),
        ("d --lean --out A.v", "Lean needs a name like"),
        ("d --lean --coq", "cannot be used with"),
        ("d --coq --import", "cannot be used with"),
        ("d d --coq", "takes one certificate"),
    ] {
        here.prove(&format!("export {arguments}")).exits(2).says(reason);
    }
}

#[test]
fn no_text_of_a_file_or_of_its_name_becomes_code() {
    let here = solved(&["x^3 - 7y^3 = 2", "y^2 = x^3 + 2"]);
    let plain = here.prove("export d --lean").exits(0).stdout;
    here.shell("mkdir -p 'e/-/ axiom no : False' && cp d/* e/-/*/").exits(0);
    assert_eq!(here.prove("export e --lean").exits(0).stdout, plain);
    for letter in ["(", "1", "_", "\\n", "y"] {
        for kind in ["binary", "elliptic"] {
            let edit = format!("jq '.letters[0] = \"{letter}\"' d/{kind}-* > edited.json");
            here.shell(&edit).exits(0);
            let run = here.prove("export edited.json --lean").exits(2).says("different letters");
            assert_eq!(run.stdout, "");
        }
    }
}

#[test]
fn only_an_unedited_export_is_replaced() {
    let here = solved(&["x^3 - 7y^3 = 2"]);
    let request = "export d --lean --out A.lean";
    here.prove(request).exits(0).says("Wrote A.lean").says("run `lean A.lean`");
    here.prove(&format!("{request} --import")).exits(0);
    here.shell("echo '-- mine' >> A.lean").exits(0);
    here.prove(request).exits(2).says("--force");
    here.shell("grep -q mine A.lean").exits(0);
    here.prove(&format!("{request} --force")).exits(0);
}
