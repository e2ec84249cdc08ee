//! These commands read files that nothing has checked.

use crate::samples::{Samples, scratch};
use serde_json::{Value, json};
use surdcert::review::diff::{Comparison, Style};
use surdcert::review::lookup::{Point, denominator};
use surdcert::review::{Selection, latex, overview::Overview, report::Report};

/// The path to every value within `value`, with the value. Only the ends of a list are entered.
fn fields(path: String, value: &Value) -> Vec<(String, &Value)> {
    let within: Vec<(String, &Value)> = match value {
        Value::Object(object) => object.iter().map(|(key, it)| (key.clone(), it)).collect(),
        Value::Array(list) => {
            let ends =
                list.iter().enumerate().filter(|(index, _)| *index == 0 || index + 1 == list.len());
            ends.map(|(index, it)| (index.to_string(), it)).collect()
        }
        _ => Vec::new(),
    };
    let deeper = |(key, it): (String, _)| {
        let path = format!("{path}/{key}");
        [(path.clone(), it)].into_iter().chain(fields(path, it))
    };
    within.into_iter().flat_map(deeper).collect()
}

fn absurd(value: &Value) -> Vec<Value> {
    let mut values = match value {
        Value::Number(_) | Value::Null => vec![
            json!(0),
            json!(1),
            json!(1_000_000_000_000_000u64),
            json!(u64::MAX),
            json!(i64::MIN),
            json!(u32::MAX),
        ],
        Value::String(link) if link.starts_with('@') => {
            vec![json!("0".repeat(64)), json!("@theta")]
        }
        Value::String(_) => {
            ["0", "-1", "1e100000", "1e-100000", &u64::MAX.to_string(), &"9".repeat(1000)]
                .map(Value::from)
                .into()
        }
        Value::Array(list) => vec![
            json!([]),
            list.iter().rev().cloned().collect(),
            list.iter().chain(list).cloned().collect(),
        ],
        Value::Bool(truth) => vec![json!(!truth)],
        Value::Object(_) => Vec::new(),
    };
    values.push(Value::Null);
    values.retain(|it| it != value);
    values
}

/// Whether a field can change while `schema/SPEC.md` gives its certificate the same claim.
fn is_evidence(path: &str) -> bool {
    let fields: Vec<_> = path.split('/').collect();
    let of_the_kind = match fields[0] {
        "coverage" => "parts",
        "analytic" => "m delta height",
        "growth" => "denominators coverage analytic sweep_to pieces",
        "measure" => "pair link growth fraction",
        "thue" => "fraction",
        "envelope" | "corridor" => "coverage analytic walked",
        "minimum" => "denominators envelope",
        "uniform" => "lambda split growth",
        "algebraic" => "numerator places",
        "skolem" => "primes slices",
        "reducible" => "factor",
        "limited" => "small_y fractions",
        "binary" => "letters factors proof",
        "elliptic" => "letters squared scale roots trials forms",
        _ => "",
    };
    // A list of solutions may be reordered.
    of_the_kind.split(' ').any(|it| it == fields[1])
        || matches!(fields[1..], ["solutions" | "points" | "lines"])
}

#[test]
fn no_value_of_any_field_is_fatal_or_goes_unnoticed() {
    let (scratch, samples) = (scratch(), Samples::new());
    let old = Selection::read(&scratch.path("old")).unwrap();
    let mut tried = 0;
    for certificate in &samples.0 {
        let mut all = fields(certificate["kind"].as_str().unwrap().into(), certificate);
        all.retain(|(path, _)| !path.ends_with("/kind"));
        for (path, value) in
            all.iter().flat_map(|(path, it)| absurd(it).into_iter().map(move |value| (path, value)))
        {
            println!("{path} = {:.40}", value.to_string());
            samples.clone().with(path, value).write(&scratch.path("new"));
            let Ok(new) = Selection::read(&scratch.path("new")) else { continue };
            Overview::of(&new).lines();
            latex::lines(&new);
            Report::of(&new, "new");
            denominator(&new, 5).ok();
            for x in [102_000, 1_000_000_000_000_000, u64::MAX] {
                Point::at(&new, x).map(|point| point.lines()).ok();
            }
            for diff in [Comparison::between(&old, &new), Comparison::between(&new, &old)] {
                assert!(diff.changed && diff.statements.len() + diff.evidence.len() > 0);
                let is_same = diff.lines(Style::default())[0].starts_with("The same statements");
                assert!(!is_same || is_evidence(path), "a changed claim is called the same");
            }
            tried += 1;
        }
    }
    assert!(tried > 500, "only {tried} changes were well formed");
}

#[test]
fn a_files_name_stays_text() {
    let scratch = scratch();
    let name = "<img src=x>`[a](b)`\\end{document}\x1b[31m\n\u{9b}Verified.json";
    let new = scratch.path("<b>verified");
    Samples::new().with("violation/constant", "0.03").with("measure/c", "0.3").write(&new);
    for kind in ["violation", "measure"] {
        std::fs::rename(new.join(format!("{kind}.json")), new.join(format!("{kind}{name}")))
            .unwrap();
    }
    let output = |arguments: &str| {
        let run = scratch.prove(&arguments.replace("NEW", "<b>verified"));
        run.stdout + &run.stderr
    };
    let written = output("report NEW --out page.html");
    let page = std::fs::read_to_string(scratch.path("page.html")).unwrap();
    let (markdown, latex) = (output("diff old NEW --markdown"), output("show NEW --latex"));
    assert!(page.contains("&lt;img src=x&gt;") && !page.contains("<img") && !page.contains("<b>"));
    assert!(markdown.contains("`` measure<img src=x>`[a](b)`"));
    assert!(!latex.contains("document"));
    let others = [
        "show NEW",
        "show NEW --json",
        "diff old NEW",
        "diff old NEW --json",
        "show NEW/none --json",
    ];
    for text in [written, page, markdown, latex].into_iter().chain(others.map(output)) {
        assert!(!text.to_lowercase().contains("verified"), "{text}");
        assert!(!text.contains(|c: char| c.is_control() && c != '\n'), "{text}");
    }
}

#[test]
fn json_holds_the_true_names() {
    let scratch = scratch();
    let name = "measure\x1b\u{9b}\u{202e}-verified.json";
    Samples::new().with("measure/c", "0.3").write(&scratch.path("new"));
    std::fs::rename(scratch.path("new/measure.json"), scratch.path("new").join(name)).unwrap();
    let json = |arguments: &str| scratch.prove(&format!("{arguments} --json")).json();
    assert_eq!(json("report old --out verified/p.html")["written"], json!(["verified/p.html"]));
    assert!(scratch.path("verified/p.html").is_file());
    assert!(json("show new")["statements"].as_array().unwrap().iter().any(|it| it["file"] == name));
    assert_eq!(json("diff old new")["statements"][0]["new"]["file"], name);
    assert!(json("show verified/none")["error"].as_str().unwrap().contains("verified/none"));
}

#[test]
fn a_closed_pipe_is_no_panic() {
    for command in ["show certs/cbrt2", "completions zsh"] {
        assert_eq!(scratch().shell(&format!("surdcert {command} | true")).exits(0).stderr, "");
    }
}
