//! Lists of solutions, of every kind, as `solve` and `thue` write them.

use base64::prelude::{BASE64_STANDARD, Engine};
use insta::assert_snapshot;
use serde_json::Value;
use sha2::{Digest, Sha256};
use surdcert_tests::Scratch;

/// A scratch folder in which these commands have run, each with `surdcert` before it.
fn after(commands: &[&str]) -> Scratch {
    let scratch = Scratch::default();
    for command in commands {
        scratch.prove(command).exits(0);
    }
    scratch
}

fn page(scratch: &Scratch, folder: &str) -> String {
    scratch.prove(&format!("report {folder} --out page.html")).exits(0);
    std::fs::read_to_string(scratch.path("page.html")).unwrap()
}

fn verdicts(scratch: &Scratch, paths: &str) -> String {
    let diff = scratch.prove(&format!("diff {paths} --json")).exits(1).json();
    let all = diff["statements"].as_array().unwrap().iter();
    Vec::from_iter(all.map(|it| it["verdict"].as_str().unwrap())).join(", ")
}

#[test]
fn a_list_is_stated_as_it_was_asked() {
    let scratch = after(&[
        "solve p^3-2n^3=±3 -o d",
        "solve x^4+y^4=17 -o d",
        "solve a^2-2b^2=1 --y-limit 20 -o d",
        "solve u^2v-v^3=0 -o d",
        "solve y^2=x^3+17 -o d",
        "solve x^2+1=2y^4 -o d",
    ]);
    assert_snapshot!(scratch.prove("show d --all").exits(0).stdout);
}

#[test]
fn every_view_gives_the_solutions_that_a_sentence_only_counts() {
    for command in ["thue |x^3-2y^3|<=17", "solve |x^4-2y^4|<=900", "solve y^2=x^3+17"] {
        let scratch = Scratch::default();
        let answer = scratch.prove(&format!("{command} -o d")).exits(0).stdout;
        let point = |line: &str| format!("({})", Vec::from_iter(line.split(' ').take(2)).join(","));
        let points = Vec::from_iter(answer.lines().filter(|it| !it.starts_with('#')).map(point));
        assert!(points.len() > 12, "{answer}");
        let views =
            ["--all", "--latex"].map(|view| scratch.prove(&format!("show d {view}")).stdout);
        for text in views.into_iter().chain([page(&scratch, "d").replace('−', "-")]) {
            assert!(points.iter().all(|it| text.contains(it)), "{command}: {text}");
        }
        let shown = scratch.prove("show d --json").json();
        let pair = |it: &Value| format!("({},{})", it["x"], it["y"]).replace('"', "");
        let listed =
            Vec::from_iter(shown["lists"][0]["solutions"].as_array().unwrap().iter().map(pair));
        assert!(points.iter().all(|it| listed.contains(it)), "{command}: {shown}");
    }
}

#[test]
fn a_view_with_no_room_for_the_solutions_says_how_to_see_them() {
    let scratch = after(&["solve x^2+y^2<=900 -o d"]);
    let screen = scratch.prove("show d").exits(0).says("--all lists the solutions").stdout;
    assert!(screen.lines().count() < 20, "{screen}");
    // Gauss's circle of radius 30 holds 2821 points, with the origin.
    assert!(page(&scratch, "d").contains("and 820 more, which <code>surdcert show FILE --all"));
}

#[test]
fn lists_compare_across_kinds_letters_and_multiples() {
    let scratch = after(&[
        "thue x^3-14y^3=1 -o released",
        "solve x^3-14y^3=1 -o one",
        "solve 2a^3-28b^3=2 -o doubled",
        "solve x^3-14y^3=±1 -o signs",
        "solve |x^3-14y^3|<=6 -o small",
        "solve 2<=|x^3-14y^3|<=6 -o ring",
        "solve y^2=x^3+17 -o curve",
        "solve a^2=b^3+17 -o transposed",
        "solve y^2=x^3+18 -o next",
    ]);
    for (paths, expected) in [
        ("released one", ""),
        ("one doubled", ""),
        ("one signs", "stronger"),
        ("small signs", "weaker"),
        ("ring small", "stronger"),
        ("ring signs", "incomparable"),
        ("curve transposed", ""),
        ("curve next", "removed, added"),
    ] {
        assert_eq!(verdicts(&scratch, paths), expected, "{paths}");
    }
    scratch
        .shell("mkdir forged && jq 'del(.points[-1])' transposed/*.json > forged/c.json")
        .exits(0);
    scratch.prove("diff transposed forged").exits(1).says("disagree on (378661,5234)");
    scratch.prove("diff curve forged").exits(1).says("disagree on (5234,378661)");
}

#[test]
fn a_lost_result_comes_first_and_supports_are_counted() {
    let scratch = Scratch::default();
    let thue = |n: u32, limit: &str, folder: &str| {
        scratch.prove(&format!("thue x^3-{n}xy^2+y^3=1 --y-limit {limit} -o {folder}")).exits(0);
    };
    (3..=7).for_each(|n| thue(n, "1e5", "old"));
    (3..=6).for_each(|n| thue(n, "1e100", "new"));
    let text = scratch.prove("diff old new").exits(1).stdout;
    assert_snapshot!(text.split("\nEvidence").next().unwrap());
    scratch.prove("diff old new --all").exits(1).says("removed algebraic");
    assert!(page(&scratch, "old").contains("each resting on its own 3 algebraic files"));
}

#[test]
fn a_curve_is_drawn_with_each_of_its_points() {
    let page = page(&after(&["solve y^2=x^3+17 -o d"]), "d");
    assert!(page.contains("<h1>The integer points of an elliptic curve<"));
    assert_eq!([page.matches("<svg").count(), page.matches("<circle").count()], [1, 16]);
    assert!(!page.contains("<script") && !page.contains("Matveev"));
}

#[test]
fn a_family_is_one_table_whose_script_alone_may_run() {
    let scratch = after(&["solve y^2=x^3+k --for k=1..20 -o d"]);
    let text = page(&scratch, "d");
    let between = |from: &str, to: &str| text.split_once(from).unwrap().1.split_once(to).unwrap().0;
    assert_eq!(text.matches("<tr data-problem=").count(), 20);
    assert!(between("Most solutions", "</div>").contains("+ 17</span>: 16"));
    assert!(between("Largest solutions", "</div>").contains("(5234,378661)"));
    let hash = BASE64_STANDARD.encode(Sha256::digest(between("<script>", "</script>")));
    assert_eq!(between("script-src ", "\""), format!("'sha256-{hash}'"));
    // The page is known as ours, so it is replaced.
    assert_eq!(page(&scratch, "d"), text);
}
