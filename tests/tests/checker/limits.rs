//! The limits of FORM-6. Each run has its memory capped at 1 GB.

use crate::command::scratch;
use serde_json::{Value, json};
use std::fs;
use surdcert_tests::set::{Set, digest, fixture};
use surdcert_tests::{Run, Scratch};

const MAX_FILE: usize = 16 << 20;

fn capped(scratch: &Scratch, arguments: &str) -> Run {
    // Only Linux enforces the cap.
    scratch.shell(&format!("ulimit -v 976562; exec surdcheck --threads 1 {arguments}"))
}

fn write(scratch: &Scratch, name: &str, certificate: &Value) {
    fs::write(scratch.path("v").join(name), certificate.to_string()).unwrap();
}

/// A file of zeros that takes no room on the disk.
fn hollow(scratch: &Scratch, name: &str, size: usize) {
    fs::File::create(scratch.path(name)).unwrap().set_len(size as u64).unwrap();
}

#[test]
fn a_file_may_have_16_mib_and_no_more() {
    let (scratch, mut text) = (scratch(), fixture("search").to_string());
    text += &" ".repeat(MAX_FILE - text.len());
    fs::write(scratch.path("v/a.json"), &text).unwrap();
    capped(&scratch, "v").exits(0);
    for text in [text + " ", format!("{{}}{}", " ".repeat(MAX_FILE))] {
        fs::write(scratch.path("v/a.json"), text).unwrap();
        capped(&scratch, "v").exits(2).says("FORM-6: the file is larger than 16 MiB");
    }
    hollow(&scratch, "v/a.json", 1 << 36);
    capped(&scratch, "v").exits(2).says("FORM-6: the file is larger than 16 MiB");
}

#[test]
fn what_is_held_may_have_64_mib_besides_white_space_and_no_more() {
    let scratch = Scratch::default();
    fs::create_dir(scratch.path("v")).unwrap();
    let rows = json!([{"r": 1, "primes": vec![100_000_000_000_000u64; 65_000]}]);
    let long = json!({
        "format": 1, "kind": "denominators", "m": 1, "n": 3, "from": 1, "to": 1,
        "exact": false, "rows": rows,
    });
    let text = long.to_string();
    fs::write(scratch.path("long"), &text).unwrap();
    let link = |i: usize| fs::hard_link(scratch.path("long"), scratch.path(&format!("v/{i}.json")));
    let most = (64 << 20) / text.len();
    (0..most).try_for_each(link).unwrap();
    // Neither white space nor a file that is no certificate counts.
    fs::write(scratch.path("v/other.json"), format!("[{text}]")).unwrap();
    fs::write(scratch.path("v/a.json"), fixture("search").to_string() + &" ".repeat(2 << 20))
        .unwrap();
    capped(&scratch, "v").exits(1).says("DENOMINATORS-1");
    link(most).unwrap();
    capped(&scratch, "v").exits(2).says("FORM-6: the files together hold more than 64 MiB");
}

/// Together these would take 200 MB, and are more than may be held.
#[test]
fn lists_that_stand_alone_are_not_held_in_memory() {
    let scratch = Scratch::default();
    fs::create_dir(scratch.path("v")).unwrap();
    let mut long = fixture("reducible").clone();
    long["solutions"] = vec![json!({"x": "1", "y": "1", "value": "1"}); 10_000].into();
    fs::write(scratch.path("long"), long.to_string()).unwrap();
    for i in 0..230 {
        fs::hard_link(scratch.path("long"), scratch.path(&format!("v/{i}.json"))).unwrap();
    }
    scratch.shell("ulimit -v 60000; exec surdcheck --threads 1 v").exits(1).says("REDUCIBLE-3");
}

#[test]
fn a_million_files_are_the_most() {
    let scratch = Scratch::default();
    fs::create_dir(scratch.path("v")).unwrap();
    (0..1000).for_each(|i| hollow(&scratch, &format!("v/{i}.json"), 0));
    let run = capped(&scratch, &format!("{} v/0.json", "v ".repeat(1000)));
    assert_eq!(run.exits(2).stderr, "surdcheck: refused: FORM-6: there are over a million files\n");
}

#[test]
fn deep_nesting_and_long_numbers_are_refused() {
    let (scratch, text) = (scratch(), fixture("excess").to_string());
    let n = 4_000_000;
    for (old, new, label) in [
        ("910", "[".repeat(n), "FORM-6"),
        ("910", "[".repeat(n) + &"]".repeat(n), "FORM-6"),
        ("910", "9".repeat(n), "FORM-1"),
        ("0.93", format!("0.{}", "9".repeat(n)), "FORM-4"),
        ("0.93", "1e999999999".into(), "FORM-4"),
    ] {
        fs::write(scratch.path("v/excess.json"), text.replace(old, &new)).unwrap();
        let run = capped(&scratch, "v").exits(2).says(label);
        assert!(run.stderr.len() < 300);
    }
}

/// Lists of one-digit ints take the most memory once read, and nested ones while being read.
#[test]
fn the_densest_64_mib_fit_in_memory() {
    let scratch = Scratch::default();
    fs::create_dir(scratch.path("v")).unwrap();
    let mut envelope = fixture("envelope").clone();
    (envelope["coverage"], envelope["walked"]) = (json!("0".repeat(64)), json!([7]));
    let filled = |item: &str| {
        let list = item.repeat((MAX_FILE - 300) / item.len());
        envelope.to_string().replace("[7]", &format!("[{list}0]"))
    };
    fs::write(scratch.path("flat"), filled("0,")).unwrap();
    for i in 0..3 {
        fs::hard_link(scratch.path("flat"), scratch.path(&format!("v/envelope-{i}.json"))).unwrap();
    }
    fs::write(scratch.path("v/envelope-3.json"), filled("[[[[[[0]]]]]],")).unwrap();
    capped(&scratch, "v").exits(2).says("envelope-3.json: walked[0]: FORM-4");
}

#[test]
fn a_small_file_that_asks_for_days_is_refused_with_an_estimate() {
    let scratch = scratch();
    let mut theta = fixture("theta").clone();
    let segments = (9000..10_000u64).map(|i| {
        let mut segment = theta["segments"][0].clone();
        (segment["from"], segment["to"]) =
            (json!(i * 10u64.pow(10)), json!((i + 1) * 10u64.pow(10)));
        segment
    });
    theta["segments"] = segments.collect();
    (theta["from"], theta["to"]) = (json!(9 * 10u64.pow(13)), json!(10u64.pow(14)));
    write(&scratch, "theta-high.json", &theta);
    capped(&scratch, "v --max-work 3600").exits(2).says("core-seconds; the limit is 3600");
    capped(&scratch, "v --max-work 3600 --sample 0").exits(3);

    // Were it checked, its first row would fail at once.
    let rows: Value = (1..=100_000).map(|r| json!({"r": r, "primes": [2]})).collect();
    let slow = json!({
        "format": 1, "kind": "denominators", "m": 1, "n": 100, "from": 1, "to": 100_000,
        "exact": false, "rows": rows,
    });
    write(&scratch, "slow.json", &slow);
    capped(&scratch, "v/slow.json --max-work 100").exits(2).says("FORM-6: this would take about");
    capped(&scratch, "v/slow.json --max-work 1e6").exits(1).says("DENOMINATORS-2");
}

/// The estimate must count the segments that an envelope walks, even if the table is given.
#[test]
fn the_estimate_counts_what_an_envelope_walks() {
    let (scratch, end) = (scratch(), 10u64.pow(10));
    let (mut theta, mut coverage) = (fixture("theta").clone(), fixture("coverage").clone());
    (theta["to"], theta["segments"][1]["to"]) = (json!(end), json!(end));
    (coverage["to"], coverage["parts"]) = (json!(end), json!([digest(&theta)]));
    let mut envelope = fixture("envelope").clone();
    (envelope["coverage"], envelope["walked"]) = (json!(digest(&coverage)), json!([0, 49]));
    for (name, certificate) in [("t.json", &theta), ("c.json", &coverage), ("e.json", &envelope)] {
        write(&scratch, name, certificate);
    }
    capped(&scratch, "v/e.json --sample 0 --max-work 10").exits(2).says("FORM-6");
    // An entry that starts no segment ends the estimate, and no walk follows.
    for walked in [[-49, 0, 49], [0, 1, 49]] {
        envelope["walked"] = json!(walked);
        write(&scratch, "e.json", &envelope);
        capped(&scratch, "v/e.json --sample 0 --given v/c.json --max-work 10")
            .exits(1)
            .says("ENVELOPE-3");
    }
}

/// Writes a fixture and all that it rests on.
fn write_sealed(scratch: &Scratch, set: &Set, name: &str) {
    for (name, sealed) in set.seal(name) {
        fs::write(scratch.path(&format!("v/{name}.json")), sealed.text).unwrap();
    }
}

#[test]
fn the_longest_sweep_starts_in_little_memory() {
    let (scratch, mut set) = (scratch(), Set::default());
    let growth = set.edit("growth");
    growth["sweep_to"] = json!(1_000_000_000);
    growth["pieces"] = json!([growth["pieces"][3]]);
    growth["high_d"]["k0"]["value"] = json!("1");
    write_sealed(&scratch, &set, "growth");
    for command in ["surdcheck --threads 1 v/growth.json", "surdcheck-kernel v/[acdgt]*"] {
        let run = scratch.shell(&format!("ulimit -v 250000; exec {command}"));
        run.exits(1).says("GROWTH-9: at r = 4 ");
    }
}

/// Each growth certificate writes each ε as a fraction, in about a millisecond, and does so twice.
#[test]
fn the_estimate_counts_long_powers_of_ten() {
    let (scratch, mut set) = (scratch(), Set::default());
    set.edit("analytic-far")["epsilon"] = json!("1e-100000");
    set.edit("growth")["analytic"] = json!(vec!["@analytic-far"; 2000]);
    write_sealed(&scratch, &set, "growth");
    capped(&scratch, "v/growth.json --max-work 2").exits(2).says("FORM-6");
    capped(&scratch, "v/growth.json --max-work 15").exits(1);
}

/// One row is quick, but before it comes a search of up to n steps for each prime.
#[test]
fn the_estimate_counts_what_precedes_the_rows() {
    let scratch = scratch();
    for m in 1..=10 {
        let rows = json!([{"r": 10_000, "primes": []}]);
        let one = json!({
            "format": 1, "kind": "denominators", "m": m, "n": 997, "from": 10_000, "to": 10_000,
            "exact": false, "rows": rows,
        });
        write(&scratch, &format!("denominators-{m}.json"), &one);
    }
    capped(&scratch, "v --max-work 3").exits(2).says("FORM-6");
}

/// xy = 30·P for a prime P. Each of eight leaves would find by trial division that P is prime.
#[test]
fn the_estimate_counts_linear_leaves_of_a_size_beyond_a_word() {
    let leaves = |prime: u8, below: Vec<Value>| {
        [vec![json!({"prime": prime, "residues": [0]})], below.clone(), below].concat()
    };
    let linear = json!({"method": "linear", "factor": ["1", "0"]});
    let nodes = leaves(2, leaves(3, leaves(5, vec![linear])));
    let factor = |form: [&str; 2]| json!({"form": form, "power": 1, "modulus": null});
    let size = (30 * 999_999_999_999_999_989u128).to_string();
    let product = json!({
        "format": 1, "kind": "binary", "letters": ["x", "y"], "form": ["0", "1", "0"],
        "low": size, "high": size, "absolute": false, "y_limit": null, "lines": [], "solutions": [],
        "factors": [factor(["0", "1"]), factor(["1", "0"])],
        "proof": {"method": "sublattices", "nodes": nodes},
    });
    let scratch = scratch();
    write(&scratch, "product.json", &product);
    capped(&scratch, "v/product.json --max-work 10").exits(2).says("FORM-6: this would take about");
}

#[test]
fn bits_that_no_quotients_could_give_fail_before_any_expansion() {
    let (scratch, mut set) = (scratch(), Set::default());
    let root = set.edit("algebraic-left");
    root["blocks"].as_array_mut().unwrap().last_mut().unwrap()["bits"] = json!(50_000_000);
    write_sealed(&scratch, &set, "limited");
    for arguments in ["v/algebraic-left.json", "v/limited.json --given v/algebraic-left.json"] {
        capped(&scratch, &format!("{arguments} --max-work 1")).exits(1).says("ALGEBRAIC-5");
    }
}

/// Were the polynomials shifted, each would break ALGEBRAIC-1.
#[test]
fn the_estimate_counts_the_conditions_that_are_never_skipped() {
    let scratch = scratch();
    let mut root = fixture("algebraic").clone();
    (root["polynomial"], root["places"]) = (vec!["9".repeat(300); 13].into(), json!(3000));
    for i in 0..1500 {
        root["numerator"] = json!(format!("{}{i:04}", "9".repeat(996)));
        write(&scratch, &format!("algebraic-{i}.json"), &root);
    }
    let run = capped(&scratch, "v --max-work 1").exits(2).says("FORM-6: this would take at least");
    assert!(!run.stderr.contains("ALGEBRAIC-1"));
}

#[test]
fn what_is_shipped_is_well_within_the_limits() {
    for path in crate::schemas::shipped() {
        assert!(fs::metadata(&path).unwrap().len() < 5_000_000, "{path:?}");
    }
    let run = capped(&Scratch::default(), "certs --max-work 0").exits(2).says("would take about");
    let seconds = run.stderr.split(' ').find_map(|word| word.parse::<u64>().ok()).unwrap();
    assert!(seconds < surdcheck::Options::default().max_work / 2);
}
