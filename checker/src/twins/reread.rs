//! A list that stands alone is read twice.

use crate::run::load::{Hold, load_all};
use crate::{Options, verify};
use serde_json::json;

#[test]
fn a_file_that_changes_between_the_readings_is_refused() {
    let path = std::env::temp_dir().join(format!("surdcheck-reread-{}.json", std::process::id()));
    // (x + y)³ is neither 2 nor 3, so both certificates are true.
    let write = |value: i64| {
        let certificate = json!({
            "format": 1, "kind": "reducible", "form": [1, 3, 3, 1], "low": value, "high": value,
            "factor": [1, 1], "lines": [], "solutions": [],
        });
        std::fs::write(&path, certificate.to_string()).unwrap();
    };
    write(2);
    let (loaded, _) = load_all(std::slice::from_ref(&path), 1, Hold::Fewest).unwrap();
    let check = || verify(&loaded.certificates, &Options::default(), |_, _| ());
    let before = check();
    write(3);
    let after = check();
    std::fs::remove_file(&path).unwrap();
    assert!(before.unwrap().is_verified());
    assert_eq!(after.unwrap_err().condition, Some("FORM-7"));
}
