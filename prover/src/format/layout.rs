//! Line breaks for a certificate: one field to a line, and one record to a line.

/// Breaks compact JSON into lines. No string of a certificate holds a bracket or a comma.
pub fn one_record_to_a_line(compact: &str) -> String {
    let mut text = String::with_capacity(compact.len() + compact.len() / 8);
    // For each open bracket, whether its items have lines of their own.
    let mut open: Vec<bool> = Vec::new();
    let new_line = |text: &mut String, open: &[bool]| {
        text.push('\n');
        text.extend(open.iter().filter(|&&is_broken| is_broken).map(|_| "  "));
    };
    for (at, character) in compact.char_indices() {
        match character {
            '{' | '[' => {
                let is_broken =
                    open.is_empty() || character == '[' && starts_with_record(&compact[at + 1..]);
                open.push(is_broken);
                text.push(character);
                if is_broken {
                    new_line(&mut text, &open);
                }
            }
            '}' | ']' => {
                if open.pop() == Some(true) {
                    new_line(&mut text, &open);
                }
                text.push(character);
            }
            ',' if open.last() == Some(&true) => {
                text.push(',');
                new_line(&mut text, &open);
            }
            ':' if open.len() == 1 => text.push_str(": "),
            _ => text.push(character),
        }
    }
    text + "\n"
}

/// Records are objects and digests. Lists of numbers stay on their line.
fn starts_with_record(rest: &str) -> bool {
    let string = rest.strip_prefix('"').and_then(|rest| rest.split('"').next());
    let is_digest = |string: &str| string.len() == 64 && string.parse::<super::Digest>().is_ok();
    rest.starts_with('{') || string.is_some_and(is_digest)
}

#[test]
fn fields_and_records_get_lines() {
    assert_eq!(
        one_record_to_a_line(r#"{"a":[1,2],"b":{"c":3,"d":4},"e":[{"f":[5,6]},{"f":[]}],"g":[]}"#),
        "{\n  \"a\": [1,2],\n  \"b\": {\"c\":3,\"d\":4},\n  \"e\": [\n    {\"f\":[5,6]},\n    {\"f\":[]}\n  ],\n  \"g\": []\n}\n"
    );
}

#[test]
fn records_within_records_get_lines_too() {
    assert_eq!(
        one_record_to_a_line(r#"{"a":[{"b":{"c":[{"d":1},{"d":2}]}}]}"#),
        "{\n  \"a\": [\n    {\"b\":{\"c\":[\n      {\"d\":1},\n      {\"d\":2}\n    ]}}\n  ]\n}\n"
    );
}
