//! `solve` on families and files of problems: the rows, the tables, the folder, and jobs.

use serde_json::json;
use std::fs;
use surdcert_tests::{Run, Scratch, root};

/// Quick to solve, with a degenerate member at a = b = 0.
const FAMILY: &str = "ax^2+by^2=5 --for a=0..1 --for b=0,4,1";
const CIRCLES: &str = "x^2+y^2=k";

fn read(here: &Scratch, name: &str) -> String {
    fs::read_to_string(here.path(name)).unwrap()
}

fn certificates(here: &Scratch, folder: &str) -> usize {
    let files = here.path(folder).read_dir().into_iter().flatten();
    files.filter(|file| file.as_ref().unwrap().path().extension() == Some("json".as_ref())).count()
}

#[test]
fn each_layout_has_every_member_in_the_order_asked() {
    let here = Scratch::default();
    let table =
        |flag| here.prove(&format!("solve {FAMILY} {flag}")).exits(1).says("refused 1 of 6");
    let tables = ["", "--csv", "--markdown", "--latex"].map(|flag| table(flag).stdout);
    insta::assert_snapshot!(tables.join("\n"));
    let json = table("--json").json();
    assert_eq!(json["statuses"], json!({"complete": 5, "refused": 1}));
    assert_eq!((&json["reason"], &json["exit_code"]), (&json!("unprovable"), &json!(1)));
    assert!(json["rows"][0]["reason"].is_string() && json["rows"][0]["solutions"].is_null());
    assert_eq!(json["rows"][4]["parameters"], json!({"a": "1", "b": "4"}));
    assert_eq!(json["rows"][4]["solutions"][0], json!({"x": "-1", "y": "-1", "value": "5"}));
}

#[test]
fn the_counts_are_those_of_jacobis_two_square_theorem() {
    let json = Scratch::default().prove(&format!("solve {CIRCLES} --for k=1..200 --json")).json();
    for k in 1..=200 {
        let divisors = |rest| (1..=k).filter(|d| k % d == 0 && d % 4 == rest).count();
        let solutions = json["rows"][k - 1]["solutions"].as_array().unwrap();
        assert_eq!(solutions.len(), 4 * (divisors(1) - divisors(3)), "k = {k}");
    }
}

#[test]
fn the_checker_finds_the_same_rows_and_no_cell_is_a_formula() {
    let here = Scratch::default();
    let problems = [
        "-x^2 - y^2 = -2",
        "-1 <= x^2 + y^2 <= 2",
        "p^2 + 2n^2 = ±3",
        "u^2 - 4v^2 = 0",
        "y^2 = x^3 - 2",
        "-y^2 = x^3",
    ];
    fs::write(here.path("list"), problems.join("\n")).unwrap();
    let table = here.prove("solve --file list --csv -o d").exits(1).stdout;
    assert_eq!(table, read(&here, "d/table.csv"));
    assert!(table.lines().all(|row| !row.starts_with(['-', '+', '=', '@'])), "{table}");
    here.prove("solve x^3-3xy^2+y^3=1 --y-limit 1e9 --csv -o d").exits(0).says("limited");
    let both = table + &read(&here, "d/table-2.csv");
    let checked = here.check("d --csv").exits(0).stdout;
    assert_eq!(checked.lines().count(), 7);
    assert!(checked.lines().all(|row| both.lines().any(|ours| ours == row)), "{checked}\n{both}");
}

#[test]
fn a_file_is_read_as_people_save_it() {
    let here = Scratch::default();
    let plain = "x^2 + y^2 = ±1\n[0,0,0,0,-2]\n";
    let saved = "# two\n\n  x^2 + y^2 = ±1\t# units\n% a\n// b\n\"[0,0,0,0,-2]\"";
    let wide = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let marked = format!("\u{feff}{}", saved.replace('\n', "\r\n"));
    fs::write(here.path("list"), plain).unwrap();
    let expected = here.shell("surdcert solve --file - --csv < list").exits(0).stdout;
    assert_eq!(expected.lines().count(), 3);
    for bytes in [
        saved.replace('\n', "\r").into_bytes(),
        marked.clone().into_bytes(),
        wide(&marked, u16::to_le_bytes),
        wide(&marked, u16::to_be_bytes),
        wide(saved, u16::to_le_bytes),
        [b"# Peth\xf5\n", plain.as_bytes()].concat(),
    ] {
        fs::write(here.path("list"), bytes).unwrap();
        assert_eq!(here.prove("solve --file list --csv").exits(0).stdout, expected);
    }
}

#[test]
fn bad_input_is_refused_before_any_work() {
    let here = Scratch::default();
    for (bytes, cause) in [
        (&b"x^2 + y^2 = 1\r\n\r\nx^2 + = 1\r\n"[..], "line 3: \"x^2 + = 1\""),
        (b"equation\nx^2 + y^2 = 1\nx^2 + y^2\n", "Line 3 is bad too"),
        (b"x^2 + y^2 = \xb11\n", "line 1: this is neither UTF-8 nor UTF-16"),
        (b"# nothing\n", "no problem in it"),
        (b"PK\x03\x04\0\0", "not plain text"),
    ] {
        fs::write(here.path("list"), bytes).unwrap();
        assert_eq!(here.prove("solve --file list -o d").exits(2).says(cause).stdout, "");
        here.prove("jobs --file list -o d").exits(2).says(cause);
    }
    for (request, cause) in [
        ("solve x^2+y^2=k --for k=0..1e6", "this has 1000001"),
        ("solve x^2+ay^2=k --for k=1..1e50 --for a=1..9", "at most 1,000,000"),
        ("jobs x^2+y^2=k --for k=0..1e6", "at most 1,000,000"),
        ("solve x^2+y^2=1 --for k=1..2", "no letter k"),
        ("solve x^2+y^2=k --for k=1 --for k=2", "twice"),
        ("solve x^2+y^2=1 --csv --json", "only one"),
        ("solve x^2+y^2=1 --file list", "cannot be used with"),
        ("solve x^2+y^2=1 --share 3/2", "I/N"),
        ("solve --file absent", "absent"),
        ("jobs --file -", "save them in a file"),
    ] {
        here.prove(&format!("{request} -o d")).exits(2).says(cause);
    }
    assert!(!here.path("d").exists());
}

#[test]
fn the_folder_is_ready_to_upload_and_its_own_command_checks_it() {
    let here = Scratch::default();
    here.prove(&format!("solve {FAMILY} -o d")).exits(1);
    let readme = read(&here, "d/README.md");
    let pages = readme.clone() + &read(&here, "d/CITATION.cff");
    let pages = pages.replace(env!("CARGO_PKG_VERSION"), "VERSION");
    let unsealed = pages.lines().filter(|line| !line.contains("until it is edited"));
    insta::assert_snapshot!(Vec::from_iter(unsealed).join("\n"));
    let check = readme.lines().find(|line| line.starts_with("    surdcheck")).unwrap();
    here.shell(&format!("cd d && {check}")).exits(0);
    here.shell(&format!("cd d && rm binary-1_0_4-* && {check}")).exits(1).says("x^2 + 4y^2 = 5");
}

#[test]
fn no_row_and_no_edit_is_lost() {
    let here = Scratch::default();
    let solve =
        |values: &str| here.prove(&format!("solve {CIRCLES} --for k={values} -o d")).exits(0);
    solve("1..2");
    solve("1..3");
    assert!(read(&here, "d/README.md").contains("k=1..3") && !here.path("d/table-2.csv").exists());
    solve("3..4").says("table-2.csv");
    assert_eq!(read(&here, "d/table.csv").lines().count(), 4);
    assert!(read(&here, "d/README-2.md").contains("--expect table-2.csv"));
    here.shell("sed -i 's/anonymous/us/' d/CITATION.cff && echo Thanks >> d/README.md").exits(0);
    solve("1..4").says("README.md\" is yours");
    assert_eq!(read(&here, "d/table.csv").lines().count(), 5);
    assert!(read(&here, "d/README.md").ends_with("Thanks\n"));
    assert!(read(&here, "d/CITATION.cff").contains("name: us"));
}

#[test]
fn a_killed_run_does_only_what_is_missing_and_ends_with_the_same_bytes() {
    let here = Scratch::default();
    let request = format!("solve {CIRCLES} --for k=1..400");
    let mut run = here.command("surdcert");
    let run = run.args(request.split(' ')).args(["-o", "d", "--threads", "1"]);
    let mut run = run.stdout(std::process::Stdio::null()).spawn().unwrap();
    while certificates(&here, "d") < 10 && run.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    run.kill().unwrap();
    run.wait().unwrap();
    // As a power cut may leave it.
    fs::write(here.path("d/binary-1_0_1-eq_1.json"), "").unwrap();
    let kept = format!("reused without rechecking: {} certificates", certificates(&here, "d") - 1);
    let resumed = here.prove(&format!("{request} -o d --threads 1")).exits(0).says(&kept);
    let whole = here.prove(&format!("{request} -o whole --threads 4")).exits(0);
    assert_eq!(resumed.stdout, whole.stdout);
    here.assert_same_files("d", "whole");
    here.prove(&format!("{request} --use d -o copy")).exits(0).says("400 certificates in d");
    here.assert_same_files("copy", "whole");
}

#[test]
fn a_failed_write_stops_the_run_and_leaves_no_table() {
    let here = Scratch::default();
    let run = here.shell(&format!("trap '' XFSZ; ulimit -f 0; surdcert solve {FAMILY} --csv -o d"));
    assert_eq!(run.exits(2).says("cannot be written").stdout, "");
    assert_eq!(here.path("d").read_dir().unwrap().count(), 0);
}

#[test]
fn jobs_give_the_bytes_of_one_run() {
    let here = Scratch::default();
    fs::write(here.path("it's a list"), "x^2 + y^2 = k\nkx^2 + ky^2 = 2\n").unwrap();
    let runners = [
        "| parallel --will-cite --halt soon,fail=1",
        "--slurm > job.sh && for i in 2 0 1; do SLURM_ARRAY_TASK_ID=$i sh job.sh || exit; done",
    ];
    let questions = ["'-kx^2 - ky^2 = -2' --for k=0..6", "--file it*list --for k=0,1,2"];
    for (question, runner) in questions.into_iter().zip(runners) {
        here.shell(&format!("rm -rf d whole; surdcert jobs {question} --shares 3 -o d {runner}"))
            .exits(0);
        let by_jobs = certificates(&here, "d");
        for out in ["d", "whole"] {
            here.shell(&format!("surdcert solve {question} -o {out}")).exits(1);
        }
        assert_eq!(by_jobs, certificates(&here, "whole"));
        here.assert_same_files("d", "whole");
    }
}

#[test]
fn the_census_fails_on_a_wrong_row_or_fingerprint() {
    let here = Scratch::default();
    let census = |task: &str| {
        let mut script = here.command(root().join("scripts/mordell"));
        script.arg(surdcert_tests::bin_dir()).args(["scratch", "shipped", "3"]);
        Run::of(script.args(task.split(' ')))
    };
    census("compare").exits(1).says("make mordell-table");
    census("write").exits(0);
    census("compare").exits(0);
    census("sample 2 7").exits(0).says("2 problems");
    here.shell("sed -i 'y/01/10/' shipped/*.fingerprint").exits(0);
    census("compare").exits(1).says("the certificates are not those");
    here.shell("sed -i 's/(3,5)/(3,6)/' shipped/*.csv").exits(0);
    census("compare").exits(1).says("the table differs");
    census("sample 6 7").exits(1).says("y^2 = x^3 - 2");
    here.shell("sed -i '$d' shipped/*.csv").exits(0);
    census("sample 2 7").exits(1).says("one row for each k");
}
