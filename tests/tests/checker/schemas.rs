//! The JSON Schemas, under an ordinary validator.

use crate::fields::{changes, small_fixtures};
use serde_json::Value;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use surdcert_tests::cases::{cases, kinds, put};
use surdcert_tests::root;
use surdcert_tests::set::{Set, fixture, fixtures};

fn read(path: &Path) -> Value {
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

fn schema(kind: &str) -> Value {
    read(&root().join(format!("schema/{kind}.json")))
}

fn certificates_under(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = std::fs::read_dir(path) else {
        return Vec::from_iter(path.extension().is_some_and(|e| e == "json").then(|| path.into()));
    };
    entries.flat_map(|entry| certificates_under(&entry.unwrap().path())).collect()
}

pub fn shipped() -> Vec<PathBuf> {
    let paths = certificates_under(&root().join("certs"));
    assert!(!paths.is_empty());
    paths
}

/// Validates a certificate as one of a kind. Each schema is compiled with no other at hand.
fn validator() -> impl Fn(&Value, &Value) -> Result<(), String> {
    let compile = |kind: String| {
        let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
        compiler.add_resource("urn:schema", schema(&kind)).unwrap();
        let index = compiler.compile("urn:schema", &mut schemas).unwrap();
        (kind, (schemas, index))
    };
    let compiled = BTreeMap::from_iter(kinds().into_iter().map(compile));
    move |kind, certificate| {
        let (schemas, index) = &compiled[kind.as_str().unwrap()];
        schemas.validate(certificate, *index).map_err(|error| format!("{error:#}"))
    }
}

fn sealed(set: &Set, name: &str) -> Value {
    serde_json::from_str(&set.seal(name)[name].text).unwrap()
}

#[test]
fn the_shipped_certificates_and_the_fixtures_are_valid() {
    let validate = validator();
    for path in shipped().into_iter().chain(certificates_under(&fixtures().join("v1"))) {
        let certificate = read(&path);
        assert_eq!(validate(&certificate["kind"], &certificate), Ok(()), "{path:?}");
    }
}

/// The snapshot lists what only the checker refuses: mostly rules that compare two values.
#[test]
fn malformed_certificates_are_not_valid() {
    let (validate, mut missed) = (validator(), String::new());
    let is_shape = |label: &str| ["FORM-2", "FORM-3", "FORM-4"].contains(&label);
    for case in cases("form").into_iter().filter(|case| is_shape(&case.label)) {
        let name = case.target.unwrap();
        if validate(&fixture(&name)["kind"], &sealed(&case.set, &name)).is_ok() {
            missed += &format!("{}\n", case.title);
        }
    }
    surdcert_tests::snapshot!("schemas", missed);
}

#[test]
fn every_field_is_required_and_all_that_the_checker_reads_is_valid() {
    let validate = validator();
    for name in small_fixtures() {
        let original = sealed(&Set::default(), name);
        for (pointer, new) in changes("", &original) {
            let is_field = pointer.ends_with(|c: char| !c.is_ascii_digit());
            let must_fail = is_field && new.is_none() || pointer.ends_with("/extra");
            let mut changed = original.clone();
            put(&mut changed, &pointer, new);
            let parses =
                surdcheck::Certificate::parse(name, changed.to_string().as_bytes()).is_ok();
            let valid = validate(&original["kind"], &changed).is_ok();
            assert!(if valid { !must_fail } else { !parses }, "{name}{pointer}: {changed}");
        }
    }
}

/// Each schema stands alone, so it has its own copy of the types that it uses.
#[test]
fn a_type_is_the_same_in_every_schema() {
    let mut first = BTreeMap::new();
    for kind in &kinds() {
        for (name, definition) in schema(kind)["$defs"].as_object().into_iter().flatten() {
            assert_eq!(
                first.entry(name.clone()).or_insert(definition.clone()),
                definition,
                "{kind}"
            );
        }
    }
}
