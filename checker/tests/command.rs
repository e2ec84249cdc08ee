//! The command, on small certificates in a scratch folder.
#![allow(clippy::unwrap_used)]

use serde_json::{Value, json};
use std::path::PathBuf;
use std::process::Command;
use surdcheck::Certificate;

fn theta() -> Value {
    let (two, three) = (693_147, 1_098_612);
    let sum = [two + three, 0, two, 0, three, 0, 0].map(|n| n.to_string());
    let (zeros, no_sums) = ([0; 7], ["0"; 7]);
    json!({
        "format": 1, "kind": "theta", "from": 0, "to": 3,
        "classes": [[1, 0], [3, 1], [3, 2], [4, 1], [4, 3], [6, 1], [6, 5]],
        "segments": [{
            "from": 0, "to": 3, "scale": 1_000_000, "primes": [2, 0, 1, 0, 1, 0, 0], "log_sum": sum,
            "powers": zeros, "power_log_sum": no_sums,
            "low": [-3, -2, -1, -2, -2, -2, -2], "high": [0, 0, 1, 0, 1, 0, 0],
        }],
    })
}

/// A folder with a theta certificate and a coverage that rests on it.
fn folder(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    let part = Certificate::parse("", theta().to_string().as_bytes()).unwrap();
    let coverage = json!({
        "format": 1, "kind": "coverage", "from": 0, "to": 3,
        "primes": [2, 0, 1, 0, 1, 0, 0], "parts": [part.digest().to_string()],
    });
    let pretty = format!("\u{feff}{:#}", theta()).replace('\n', "\r\n");
    std::fs::write(folder.join("theta.json"), pretty).unwrap();
    std::fs::write(folder.join("coverage.json"), coverage.to_string()).unwrap();
    folder
}

fn run(folder: &PathBuf, words: &str) -> (i32, Value) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_surdcheck"));
    let output = command.current_dir(folder).arg("--json").args(words.split(' ')).output().unwrap();
    (output.status.code().unwrap(), serde_json::from_slice(&output.stdout).unwrap())
}

#[test]
fn only_a_full_check_exits_0() {
    let folder = folder("exits");
    for (words, code) in [
        (".", 0),
        ("coverage.json --threads=1 --max-work 1e3", 0),
        (". --sample 1", 0),
        (". --sample 0 --seed 10^6", 3),
        (". --given theta.json", 3),
        (". --max-work 0", 2),
        (". --seed 1", 2),
        (". absent", 2),
    ] {
        assert_eq!(run(&folder, words).0, code, "{words}");
    }
    let statements = &run(&folder, ". --given theta.json").1["statements"];
    assert_eq!(statements[1]["complete"], false);
}

#[test]
fn other_files_are_ignored_but_damaged_ones_are_not() {
    let folder = folder("files");
    std::fs::write(folder.join("notes\u{1b}.json"), "{\"kind\": \"note\", \"size\": 1.5}").unwrap();
    let (code, report) = run(&folder, ".");
    assert_eq!((code, &report["ignored"]), (0, &json!(["./notes\\u{1b}.json"])));
    std::fs::write(folder.join("cut.json"), "{\"form").unwrap();
    assert_eq!(run(&folder, ".").1["error"]["condition"], "FORM-1");
}

#[test]
fn a_changed_certificate_fails_and_is_no_longer_at_hand() {
    let folder = folder("changed");
    std::fs::write(folder.join("theta.json"), theta().to_string().replace("693147", "693148"))
        .unwrap();
    let (code, report) = run(&folder, "theta.json");
    assert_eq!((code, &report["error"]["condition"]), (1, &json!("THETA-3")));
    assert_eq!(run(&folder, "coverage.json").1["error"]["condition"], "FORM-5");
}

#[test]
fn loose_spellings_are_refused() {
    for (old, new, label) in [
        ("\"from\":0", "\"from\":-0", "FORM-1"),
        ("\"from\":0", "\"from\":0.0", "FORM-1"),
        ("\"from\":0", "\"from\":0,\"fro\\u006d\":0", "FORM-1"),
        ("\"format\":1", "\"format\":2,\"new\":1.5", "FORM-2"),
        ("\"theta\"", "\"Theta\"", "FORM-3"),
        ("\"from\":0", "\"from\":0,\"note\":0", "FORM-4"),
        ("\"693147\"", "\"+693147\"", "FORM-4"),
        ("\"693147\"", "\"0693147\"", "FORM-4"),
        ("\"693147\"", "\"693_147\"", "FORM-4"),
        ("\"0\"", "\"-0\"", "FORM-4"),
        ("\"from\":0", "\"from\":[[[[[[[[0]]]]]]]]", "FORM-6"),
    ] {
        let text = theta().to_string().replacen(old, new, 1);
        let fault = Certificate::parse("", text.as_bytes()).err().unwrap();
        assert_eq!(fault.condition, Some(label), "{new}");
    }
}
