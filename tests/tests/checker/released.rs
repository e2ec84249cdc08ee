//! The certificates that releases wrote. Never change or remove one: every later checker must accept them.

use surdcert_tests::set::fixtures;
use surdcert_tests::{Run, Scratch};

#[test]
fn the_frozen_certificates_keep_their_bytes() {
    for (folder, fingerprint) in [
        ("first-cbrt2", "3fd34b74ad619d1461a1b17dd96f64e31f939eb4f5d42096d95dc9135c143978"),
        (
            "cubics-and-corridors",
            "ef6f17984685b6b438ac996c768e259014bc0443629e0e925a1b80d442aefa0d",
        ),
    ] {
        let mut shell = Scratch::default().command("sh");
        shell.args(["-c", "sha256sum * | sha256sum"]).env("LC_ALL", "C");
        Run::of(shell.current_dir(fixtures().join(folder))).exits(0).says(fingerprint);
    }
}

#[test]
fn what_the_second_release_wrote_is_accepted_and_shown() {
    let here = Scratch::default();
    std::os::unix::fs::symlink(fixtures().join("cubics-and-corridors"), here.path("d")).unwrap();
    let kinds = |run: Run| {
        let output = run.exits(0).json();
        let statements = output["statements"].as_array().unwrap();
        let mut kinds = Vec::from_iter(statements.iter().map(|it| it["kind"].as_str().unwrap()));
        kinds.sort();
        kinds.dedup();
        kinds.join(" ")
    };
    let expected = "algebraic corridor coverage limited reducible skolem theta";
    assert_eq!(kinds(here.check("d --json")), expected);
    assert_eq!(kinds(here.prove("show d --json")), expected);
}
