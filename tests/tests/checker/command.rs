//! The command, on files as users have them.

use serde_json::json;
use std::fs;
use std::process::Stdio;
use surdcert_tests::set::fixtures;
use surdcert_tests::{Run, Scratch, snapshot};

/// A scratch folder whose subfolder `v` holds `coverage.json`, its two parts, and `search.json`.
pub fn scratch() -> Scratch {
    let scratch = Scratch::default();
    fs::create_dir(scratch.path("v")).unwrap();
    for name in ["theta.json", "theta-far.json", "coverage.json", "search.json"] {
        fs::copy(fixtures().join("v1").join(name), scratch.path("v").join(name)).unwrap();
    }
    scratch
}

fn rewrite(scratch: &Scratch, name: &str, change: impl Fn(String) -> Vec<u8>) {
    let text = fs::read_to_string(fixtures().join("v1").join(name)).unwrap();
    fs::write(scratch.path("v").join(name), change(text)).unwrap();
}

#[test]
fn only_a_full_check_exits_0() {
    let scratch = scratch();
    for (arguments, code, text) in [
        ("v", 0, "Verified: 4 certificates."),
        ("v/coverage.json --threads=1 --max-work 1e3", 0, "Verified: 3 certificates."),
        ("-- v/search.json v/search.json", 0, "Verified: 1 certificate."),
        ("v --sample 6", 0, "Verified: 4 certificates."),
        ("v --sample 5 --seed 10^6", 3, "(seed 1000000)"),
        ("v --given v/theta.json", 3, "2 of 4 statements were not fully checked"),
        ("v/search.json --given v/theta.json", 2, "is not among those to be checked"),
        ("v --max-work 0", 2, "FORM-6"),
        ("v absent", 2, "absent: FORM-7"),
        ("", 2, "name a certificate"),
        ("v --seed 1", 2, "--seed needs --sample"),
        ("v --threads 0", 2, "from 1 to 1024"),
        ("v --threads", 2, "needs a value"),
        ("v --sample 1e99", 2, "needs a whole number"),
        ("v --max-work 2^64", 2, "needs a whole number"),
        ("v --json=no", 2, "unknown option"),
        ("v --all=no", 2, "unknown option"),
        ("v --csv=no", 2, "unknown option"),
        ("v --=x", 2, "unknown option"),
    ] {
        let run = scratch.check(arguments).exits(code).says(text);
        assert_eq!(run.stdout.contains("Verified"), code == 0);
        let verdict = ["verified", "failed", "refused", "partial"][code as usize];
        assert_eq!(
            scratch.check(&format!("--json {arguments}")).exits(code).json()["verdict"],
            verdict
        );
    }
}

#[test]
fn the_text_keeps_what_is_proved_apart_from_what_is_not() {
    let check = |arguments: &str| {
        let mut command = Scratch::default().command("surdcheck");
        Run::of(command.current_dir(fixtures().join("v1")).args(arguments.split(' ')))
    };
    let partial = check("thue-limited.json coverage.json --given theta-far.json").exits(3).stdout;
    snapshot!("text", format!("{partial}----\n{}", check("analytic.json").exits(0).stdout));
}

#[test]
fn a_file_named_like_an_option_does_not_pass_for_a_verdict() {
    for flag in ["-V", "--version", "-h", "--help"] {
        let scratch = Scratch::default();
        scratch.check(flag).exits(0);
        scratch.check(&format!("{flag} certs/cbrt2")).exits(2);
        scratch.check(&format!("{flag}=measure.json")).exits(2).says("unknown option");
    }
    let words =
        "-V --version -h --help -V=measure.json --json --threads=1 --max-work=9 --sample=9 --";
    for word in words.split(' ') {
        let scratch = scratch();
        scratch.shell(&format!("mkdir lone && touch -- lone/{word} v/{word}")).exits(0);
        for folder in ["lone", "v"] {
            scratch.shell(&format!("cd {folder} && surdcheck *")).exits(2).says("or a file");
        }
    }
    let scratch = scratch();
    scratch
        .shell("cp v/search.json ./-V && surdcheck ./-V && surdcheck -- -V")
        .exits(0)
        .says("Verified");
}

#[test]
fn the_text_leads_with_the_theorem_and_fits_a_screen() {
    let mut command = Scratch::default().command("surdcheck");
    let run = Run::of(command.current_dir(fixtures().join("v1")).args([
        "measure.json",
        "theta.json",
        "numerators.json",
    ]));
    let text = run.exits(0).stdout;
    assert!(text.starts_with("Proved:\n  measure.json\n    |2^(1/3) - p/q| > "), "{text}");
    assert!(text.lines().all(|line| line.len() <= 100), "{text}");
    let all = Run::of(command.arg("--all")).exits(0).says("sweep to").stdout;
    snapshot!("theorem", format!("{text}----\n{all}"));
}

#[test]
fn the_headline_theorem_and_all_that_it_assumes_fit_one_screen() {
    let text = Scratch::default().check("certs/cbrt2").exits(0).says("0.25 / |q|^2.4325").stdout;
    assert!(text.lines().count() < 24 && text.ends_with("Verified: 12 certificates.\n"), "{text}");
}

#[test]
fn a_failure_in_a_sample_gives_the_seed() {
    let scratch = scratch();
    rewrite(&scratch, "theta.json", |text| {
        text.replace("\"primes\":[15,", "\"primes\":[16,").into()
    });
    let drawn = scratch.check("v/theta.json --sample 2").exits(1).says("THETA-2").stderr;
    let seed = drawn.split_once("seed ").unwrap().1.trim_end().trim_end_matches(')');
    let again = scratch.check(&format!("v/theta.json --sample 2 --seed {seed} --json")).exits(1);
    assert!(drawn.contains(again.json()["error"]["message"].as_str().unwrap()));
}

#[test]
fn a_changed_certificate_fails_and_is_no_longer_at_hand() {
    let scratch = scratch();
    rewrite(&scratch, "theta.json", |text| {
        text.replace("\"primes\":[15,", "\"primes\":[16,").into()
    });
    assert_eq!(scratch.check("v/theta.json").exits(1).says("THETA-2").stdout, "");
    scratch.check("v/coverage.json").exits(2).says("FORM-5");
    let report = scratch.check("v/theta.json --json").exits(1).json();
    assert_eq!(
        (&report["statements"], &report["error"]["record"]),
        (&json!([]), &json!("segments[0]"))
    );
}

#[test]
fn reformatting_keeps_the_verdict_and_the_digests() {
    let expected = scratch().check("v --json").exits(0).json();
    for filter in
        ["jq .", "jq -S .", "jq -c .", "jq --tab .", "sed 's/$/\r/'", "(printf '\u{feff}'; cat)"]
    {
        let scratch = scratch();
        scratch
            .shell(&format!("for f in v/*; do {filter} < $f > new && mv new $f || exit; done"))
            .exits(0);
        assert_eq!(scratch.check("v --json").exits(0).json(), expected, "{filter}");
    }
    let by_jq = scratch().shell("jq -cjS . v/theta.json | sha256sum").stdout;
    assert_eq!(
        expected["statements"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|s| s["digest"] == by_jq[..64])
            .count(),
        1
    );
}

#[test]
fn utf_16_is_named() {
    let scratch = scratch();
    for mark in ["", "\u{feff}"] {
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let encode = |text| format!("{mark}{text}").encode_utf16().flat_map(bytes).collect();
            rewrite(&scratch, "search.json", encode);
            scratch.check("v").exits(2).says("search.json: FORM-1").says("UTF-16");
        }
    }
}

#[test]
fn other_files_are_listed_as_ignored() {
    let scratch = scratch();
    let files = [
        ("README.md", "#"),
        ("kind-float.json", "{\"kind\": 1.5}"),
        ("kind-huge.json", " {\r\n\t\"kind\" : 1e999 , \"a\":\"}\" }\n"),
        ("kind-list.json", "{\"kind\": [\"theta\", [[[[[[[[[1e3]]]]]]]]]]}"),
        ("kind-object.json", "{\"kind\": {\"a\": 1, \"a\": 2, \"kind\": \"theta\"}}"),
        (
            "kinds.json",
            "{\"kind\": null, \"kind\": true, \"kind\": -1, \"kind\": 10000000000000000}",
        ),
        ("list.json", "[1.5, {\"format\": 1}]"),
        ("package.json", "{\"kind\": \"note\", \"size\": 1.5, \"inner\": {\"format\": 1}}"),
        ("theta.json.bak", "{"),
    ];
    for (name, text) in files.into_iter().chain([("._theta.json", "\0")]) {
        fs::write(scratch.path("v").join(name), text).unwrap();
    }
    scratch.shell("ln -s . v/x-loop && mkfifo v/y-pipe.json").exits(0);
    let names = files.map(|(name, _)| name).into_iter().chain(["x-loop", "y-pipe.json"]);
    let ignored: Vec<_> = names.map(|name| format!("v/{name}")).collect();
    assert_eq!(scratch.check("v --json").exits(0).json()["ignored"], json!(ignored));
    scratch.check("v").says("Ignored").says("v/README.md");
    scratch.check("v/package.json").exits(2);
    scratch.check("v/y-pipe.json").exits(2).says("not a regular file");
}

#[test]
fn a_damaged_certificate_is_never_passed_over() {
    let scratch = scratch();
    fs::create_dir(scratch.path("v/inner")).unwrap();
    for (name, bytes, label) in [
        ("a.json", &b""[..], "FORM-1"),
        ("a.JSON", b"{\"form", "FORM-1"),
        ("a.json", b"{} {}", "FORM-1"),
        ("a.json", b"[", "FORM-1"),
        ("a.json", b"{\"a\": \"\xff\"}", "FORM-1"),
        ("a.json", b"version https://git-lfs.github.com/spec/v1", "FORM-1"),
        ("a.json", b"{\"kind\": \"theta\"}", "FORM-2"),
        ("a.json", b"{\"format\": 2, \"new\": 1.5}", "too old"),
        ("a.json", b"{\"format\": 1, \"kind\": \"thet\"}", "FORM-3"),
        ("a.json", b"{\"kind\": 1.5, \"format\": 2}", "too old"),
        ("a.json", b"{\"format\": 1, \"format\": 2}", "too old"),
        ("a.json", b"{\"format\": 1.5}", "FORM-1"),
        ("a.json", b"{\"format\": {\"a\": 1, \"a\": 2}}", "FORM-1"),
        ("a.json", b"{\"format\": null}", "FORM-2"),
        ("a.json", b"{\"kind\": 1.5, \"kind\": \"theta\"}", "FORM-1"),
        ("a.json", b"{\"kind\": \"theta\", \"kind\": \"note\"}", "FORM-1"),
        ("a.json", b"{\"\\u006bind\": \"\\u0074heta\"}", "FORM-2"),
        ("a.json", b"{\"kind\": [1.5,]}", "FORM-1"),
        ("Measure-2.json", b"{}", "FORM-2"),
        ("thue.json", b"null", "FORM-1"),
    ] {
        let path = scratch.path("v/inner").join(name);
        fs::write(&path, bytes).unwrap();
        scratch.check("v").exits(2).says(name).says(label);
        fs::remove_file(path).unwrap();
    }
    scratch.shell("ln -s nowhere v/theta-lost.json").exits(0);
    scratch.check("v").exits(2).says("theta-lost.json: FORM-7");
}

#[test]
fn every_proper_prefix_is_refused() {
    let text = fs::read(fixtures().join("v1/theta.json")).unwrap();
    for end in 0..text.trim_ascii_end().len() {
        let fault = surdcheck::Certificate::parse("", &text[..end]).err().unwrap();
        assert_eq!(fault.condition, Some("FORM-1"));
    }
}

#[test]
fn a_folder_with_no_certificate_is_refused_even_beside_good_ones() {
    let scratch = scratch();
    scratch.shell("mkdir empty other && echo {} > other/a.json").exits(0);
    for arguments in ["empty", "other", "v empty", "other v"] {
        scratch.check(arguments).exits(2).says("FORM-7");
    }
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let nasty = "\u{1b}[2J\r\n\u{7}\u{7f}\u{9b}\u{202e}\u{2028}";
    let scratch = scratch();
    let assert_plain = |code: i32, extra: &[&str]| {
        for json in [&[][..], &["--json"]] {
            let run =
                Run::of(scratch.command("surdcheck").arg("v").args(json).args(extra)).exits(code);
            let output = run.stdout + &run.stderr;
            assert!(output.chars().all(|c| matches!(c, ' '..='~' | '\n')), "{output:?}");
            assert!(output.contains("1b}[2J\\") || output.contains("u001b[2J\\"), "{output}");
        }
    };
    let path = |extension| scratch.path(&format!("v/{nasty}.{extension}"));
    fs::write(path("txt"), "").unwrap();
    fs::rename(scratch.path("v/theta.json"), path("json")).unwrap();
    assert_plain(0, &[]);
    assert_plain(3, &["--sample=0"]);
    for argument in [nasty.to_owned(), format!("--{nasty}"), format!("--threads={nasty}")] {
        assert_plain(2, &[&argument]);
    }
    fs::remove_file(path("txt")).unwrap();
    fs::rename(path("json"), scratch.path("v/theta.json")).unwrap();
    let quoted = json!(nasty).to_string();
    let (unknown, twice) = (format!("10, {quoted}: 0"), format!("10, {quoted}: 0, {quoted}: 0"));
    for new in [quoted, unknown, twice] {
        let change = |text: String| text.replace("\"to\": 10", &format!("\"to\": {new}")).into();
        rewrite(&scratch, "search.json", change);
        assert_plain(2, &[]);
    }
}

#[test]
fn a_closed_pipe_keeps_the_exit_code_and_a_full_disk_does_not_exit_0() {
    let scratch = scratch();
    for (arguments, code) in [("v", 0), ("v --sample 0 --json", 3), ("absent", 2), ("--help", 0)] {
        let closed = || Stdio::from(std::io::pipe().unwrap().1);
        let mut command = scratch.command("surdcheck");
        let status = command.args(arguments.split(' ')).stdout(closed()).stderr(closed()).status();
        assert_eq!(status.unwrap().code(), Some(code), "{arguments}");
    }
    if cfg!(target_os = "linux") {
        scratch.shell("surdcheck v > /dev/full").exits(2).says("cannot write");
    }
}
