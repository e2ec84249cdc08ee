//! Line breaks for a certificate: one field to a line, and one record to a line.

/// Breaks compact JSON into lines. No string of a certificate holds a bracket or a comma.
pub fn one_record_to_a_line(compact: &str) -> String {
    let mut text = String::with_capacity(compact.len() + compact.len() / 8);
    let mut depth = 0;
    let mut in_records = false;
    for (at, character) in compact.char_indices() {
        match (character, depth) {
            ('{', 0) => text.push_str("{\n  "),
            ('}', 1) => text.push_str("\n}\n"),
            (',', 1) => text.push_str(",\n  "),
            (':', 1) => text.push_str(": "),
            ('[', 1) if starts_with_record(&compact[at + 1..]) => {
                in_records = true;
                text.push_str("[\n    ");
            }
            (',', 2) if in_records => text.push_str(",\n    "),
            (']', 2) if in_records => {
                in_records = false;
                text.push_str("\n  ]");
            }
            _ => text.push(character),
        }
        match character {
            '{' | '[' => depth += 1,
            '}' | ']' => depth -= 1,
            _ => {}
        }
    }
    text
}

/// Records are objects and digests. Lists of numbers stay on their line.
fn starts_with_record(rest: &str) -> bool {
    let string = rest.strip_prefix('"').and_then(|rest| rest.split('"').next());
    rest.starts_with('{') || string.is_some_and(|string| string.parse::<super::Digest>().is_ok())
}

#[test]
fn fields_and_records_get_lines() {
    assert_eq!(
        one_record_to_a_line(r#"{"a":[1,2],"b":{"c":3,"d":4},"e":[{"f":[5,6]},{"f":[]}],"g":[]}"#),
        "{\n  \"a\": [1,2],\n  \"b\": {\"c\":3,\"d\":4},\n  \"e\": [\n    {\"f\":[5,6]},\n    {\"f\":[]}\n  ],\n  \"g\": []\n}\n"
    );
}
