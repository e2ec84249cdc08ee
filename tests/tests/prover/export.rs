//! Files for Coq. `formal/scripts/try-export` has Coq judge them.

use surdcert_tests::Scratch;

const HEADLINE: &str = "certs/cbrt2/measure-2-k1.4325-c0.25.json";

/// Proves into the folder `d`, and exports its one certificate of this kind.
fn exported(request: &str, kind: &str) -> surdcert_tests::Run {
    let here = Scratch::default();
    here.prove(&format!("{request} --out d")).exits(0);
    here.shell(&format!("surdcert export d/{kind}-*.json --coq"))
}

#[test]
fn the_headline_theorem_is_stated_as_printed() {
    let here = Scratch::default();
    let digest = here.shell(&format!("jq -cjS . {HEADLINE} | sha256sum")).exits(0).stdout;
    let run = here.prove(&format!("export {HEADLINE} --coq")).exits(0).says(&digest[..64]);
    let (_, after_the_digests) = run.stdout.split_once("\n\n").unwrap();
    surdcert_tests::snapshot!("export_of_a_measure", after_the_digests);
}

#[test]
fn maps_signs_and_equations_keep_their_meaning() {
    exported("measure 5/2 --map 1,1,1,-1 --kappa 1.5 --rate 1", "measure")
        .exits(0)
        .says("Require Surd.Export.Rate93.")
        .says("Number 5 2 (Map 1 1 1 (-1))")
        .says("(1 * Rpower (5 / 2) (1 / 3) + 1) / (1 * Rpower (5 / 2) (1 / 3) + (-1))");
    exported("thue -5 2 -7 --equal --kappa 1.5 --rate 1", "thue")
        .exits(0)
        .says("[(3, -4); (1, 1)]")
        .says("(-5*x^3 - 2*y^3 = -7 <-> In (x, y) solutions)")
        .says("(Z.abs y))) 0.5)");
}

#[test]
fn a_long_list_is_cut_into_parts_and_loses_nothing() {
    let here = Scratch::default();
    let listed = here.prove("thue 1 2 10000 --kappa 1.6 --rate 1 --out d").exits(0).stdout;
    let text = here.shell("surdcert export d/thue-*.json --coq").exits(0).says("part_2].").stdout;
    let mut solutions = listed.lines().filter(|line| !line.starts_with('#')).peekable();
    assert!(solutions.peek().is_some());
    for line in solutions {
        let numbers: Vec<i64> = line.split(' ').map(|it| it.parse().unwrap()).collect();
        let is_there =
            |sign| text.contains(&format!("({}, {})", sign * numbers[0], sign * numbers[1]));
        assert!(is_there(1) != is_there(-1), "{line}");
    }
}

#[test]
fn what_coq_cannot_prove_is_refused_with_the_reason() {
    let here = Scratch::default();
    here.shell(&format!("cp {HEADLINE} alone.json")).exits(0);
    for (arguments, reason) in [
        ("certs/cbrt2/growth-0.911.json --coq --out A.v", "of the kind growth"),
        ("certs/cbrt2 --coq --out A.v", "this is a folder"),
        ("absent.json --coq --out A.v", "absent.json"),
        ("alone.json --coq --out A.v", "growth certificate"),
        ("certs/records/measure-2-k1.4299-*.json --coq --out A.v", "rates of 0.911 or more"),
        (&format!("{HEADLINE} --out A.v"), "--coq"),
        (&format!("{HEADLINE} --coq --out cbrt-2.v"), "a name like"),
        (&format!("{HEADLINE} --coq --out alone.json --force"), "a name like"),
    ] {
        here.shell(&format!("surdcert export {arguments}")).exits(2).says(reason);
    }
    assert!(!here.path("A.v").exists());
    exported("thue 1 14 1 --y-limit 10", "thue").exits(2).says("rests on a measure");
}

#[test]
fn only_an_unedited_export_is_replaced() {
    let here = Scratch::default();
    let request = format!("export {HEADLINE} --coq --out A.v");
    let contents = || std::fs::read_to_string(here.path("A.v")).unwrap();
    here.prove(&request).exits(0).says("Wrote A.v").says("make formal-full");
    let original = contents();
    assert_eq!(here.prove(&format!("{request} --json")).exits(0).json()["written"], "A.v");
    for own_work in [format!("{original}Lemma mine : True.\n"), "Lemma mine : True.\n".into()] {
        std::fs::write(here.path("A.v"), &own_work).unwrap();
        here.prove(&request).exits(2).says("--force");
        assert_eq!(contents(), own_work);
    }
    here.prove(&format!("{request} --force")).exits(0);
    assert_eq!(contents(), original);
}

#[test]
fn a_constant_on_which_coq_is_slow_is_announced() {
    let here = Scratch::default();
    here.prove("measure 2 --exponent 2.5 --c 1e-20000 --rate 0.93 --out d").exits(0);
    here.prove("export d/measure-2-k1.5-c1e-20000.json --coq").exits(0).says("so small a c: about");
}
