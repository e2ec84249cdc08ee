//! What a run does to the files that are in its folder.

use surdcert::Folder;
use surdcert::arith::surd::Surd;
use surdcert::kinds::growth::{self, Form};
use surdcert::kinds::measure::{self, Request};
use surdcert_tests::Scratch;

#[test]
fn without_a_folder_nothing_is_kept_and_one_line_says_so() {
    let here = Scratch::default();
    for request in [
        "measure 2 --kappa 1.6",
        "thue 1 2 3 --kappa 1.6",
        "theta --to 1000",
        "analytic --modulus 3 --x0 1e10",
        "denominators --to 10",
        "growth --rate 1",
        "fraction 2 --terms 100",
    ] {
        let unkept = here.prove(request).exits(0).says("unchecked").says("surdcheck DIR");
        assert_eq!(here.shell("ls -A").stdout, "certs\n");
        let kept = here.prove(&format!("{request} -o d")).exits(0);
        assert_eq!(kept.stdout, unkept.stdout);
        let added = unkept.stderr.strip_prefix(&kept.stderr).unwrap();
        assert!(added.lines().count() == 1 && added.contains("unchecked"), "{request}");
        here.shell("rm -r d").exits(0);
    }
    assert!(!here.prove("measure 2 --dry-run").exits(0).stderr.contains("unchecked"));
    assert!(!here.prove("measure 2 --c 0.5").exits(1).stderr.contains("unchecked"));
}

#[test]
fn whatever_has_the_wanted_name_is_kept() {
    let here = Scratch::default();
    here.prove("theta --to 100 -o fresh").exits(0);
    for make in [
        "echo my notes >",
        r#"echo '{"mine": 1}' >"#,
        r#"sed 's/"format": 1/"format": 2/' fresh/* >"#,
        "ln -s nowhere",
        "mkdir",
    ] {
        here.shell(&format!("rm -rf d e && mkdir d && {make} d/theta-0-100.json && cp -a d e"))
            .exits(0);
        here.prove("theta --to 100 -o d").exits(0).says("It is kept, and the new one is");
        here.prove("theta --to 100 -o d").exits(0);
        here.shell("cmp fresh/* d/theta-0-100-*.json && rm d/theta-0-100-*.json").exits(0);
        here.shell("diff -r --no-dereference d e").exits(0);
    }
}

#[test]
fn the_same_certificate_in_another_layout_is_left_alone() {
    let here = Scratch::default();
    here.prove("theta --to 100 -o fresh").exits(0);
    here.shell("mkdir d && jq . fresh/* > d/theta-0-100.json && cp -r d e").exits(0);
    here.prove("theta --to 100 -o d").exits(0);
    here.assert_same_files("d", "e");
}

#[test]
fn a_weaker_statement_does_not_replace_a_stronger() {
    let here = Scratch::default();
    let bounds = ["1.6", "1.9"].map(|kappa| {
        let run = here.prove(&format!("thue 1 2 1 --kappa {kappa} --json -o d")).exits(0);
        run.json()["digest"].as_str().unwrap().to_owned()
    });
    assert_ne!(bounds[0], bounds[1]);
    let kept = surdcert::collection::Collection::read(&here.path("d")).unwrap();
    assert!(bounds.iter().all(|digest| kept.get(&digest.parse().unwrap()).is_some()));
    here.check("d").exits(0);
}

#[test]
fn a_run_that_is_overtaken_still_leaves_a_whole_chain() {
    for (form, flag) in [(Form::Constants, ""), (Form::Threshold, "--threshold")] {
        let here = Scratch::default();
        let (mut folder, rate) = (Folder::new(here.path("d")), "1".parse().unwrap());
        growth::prove(&mut folder, &rate, form).unwrap();
        here.prove(&format!("growth --rate 1 {flag} --sweep-to 2e4 --sieve-to 1e7 -o d")).exits(0);
        let request = Request {
            kappa: Some("1.6".parse().unwrap()),
            rate: Some(rate),
            form: Some(form),
            ..Request::new(Surd::cube_root("2".parse().unwrap()))
        };
        measure::prove(&mut folder, &request).unwrap();
        here.check("d").exits(0);
    }
}

#[test]
fn a_folder_that_cannot_be_written_is_refused_before_any_work() {
    let here = Scratch::default();
    here.shell("touch file && ln -s nowhere link").exits(0);
    for out in ["file/d", "link"] {
        // The refusal names the folder, not a file in it, and no cost is announced before it.
        let run = here.prove(&format!("theta --to 1e12 -o {out}")).exits(2);
        assert!(
            run.stderr.starts_with(&format!("surdcert: {out:?}: cannot be written")),
            "{run:?}"
        );
    }
}

#[test]
fn the_cost_of_a_long_search_for_solutions_comes_first() {
    use std::io::{BufRead, BufReader};
    let here = Scratch::default();
    let mut command = here.command("surdcert");
    command.stderr(std::process::Stdio::piped());
    let mut run = command.args(["thue", "1e15 - 2e6 <= x^3 + y^3 <= 1e15"]).spawn().unwrap();
    let first = BufReader::new(run.stderr.take().unwrap()).lines().next();
    run.kill().unwrap();
    run.wait().unwrap();
    assert!(first.unwrap().unwrap().ends_with("seconds on one core"));
}
