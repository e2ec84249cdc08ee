//! What a verdict says of each lemma, against the pages that prove them.

use crate::cli::pages::read;
use crate::kernel::standing;
use std::collections::BTreeMap;

/// The numbers in a cell such as `1, 2` or `23 to 34`.
fn numbers(cell: &str) -> Vec<u8> {
    match cell.split_once(" to ").map(|(first, last)| (first.parse(), last.parse())) {
        Some((Ok(first), Ok(last))) => (first..=last).collect(),
        _ => cell.split(", ").filter_map(|number| number.parse().ok()).collect(),
    }
}

#[test]
fn each_lemma_stands_as_the_table_of_the_proof_says() {
    let page = read("proof").unwrap();
    let table = page.lines().skip_while(|line| !line.starts_with("| Lemma | In Coq |"));
    let mut said = BTreeMap::new();
    for row in table.take_while(|line| line.starts_with('|')) {
        let cells = Vec::from_iter(row.split('|').map(str::trim));
        let expected = match (cells[2], cells[3]) {
            ("", _) => "proved on paper only",
            (_, "") => "proved in Coq, under formal/",
            _ => "proved on paper, and only in part in Coq",
        };
        said.extend(numbers(cells[1]).into_iter().map(|lemma| (lemma, expected)));
    }
    for lemma in (1..=u8::MAX).filter(|lemma| read(&lemma.to_string()).is_ok()) {
        assert!(said.contains_key(&lemma), "the table lacks Lemma {lemma}");
    }
    assert!(said.len() >= 22);
    for (lemma, expected) in said {
        assert_eq!(standing(lemma), expected, "Lemma {lemma}");
    }
}
