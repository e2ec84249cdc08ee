//! Counts and ranges in words.

use super::{Formula, Markup};
use rug::Integer;

/// As `23,000`.
pub fn grouped(n: usize) -> String {
    match n {
        ..1000 => n.to_string(),
        _ => format!("{},{:03}", grouped(n / 1000), n % 1000),
    }
}

/// As `1 file` or `23,000 files`.
pub fn counted(n: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(n), if n == 1 { "" } else { "s" })
}

/// As `1e10` if the number is large and round, and otherwise in full.
pub fn round(x: impl Into<Integer>) -> String {
    Formula::round(x).set(Markup::Text)
}

/// As `(0, 1e10]`.
pub fn span(from: u64, to: u64) -> String {
    Formula::span(from, to).set(Markup::Text)
}

/// As `a, b, c and 48 more`.
pub fn some_of(names: &[String]) -> String {
    match names.len() {
        ..=4 => names.join(", "),
        all => format!("{} and {} more", names[..3].join(", "), grouped(all - 3)),
    }
}

/// The items with commas between them, in lines that fit a terminal.
pub fn wrapped(items: impl IntoIterator<Item = String>) -> Vec<String> {
    const WIDTH: usize = 100;
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        lines.last_mut().into_iter().for_each(|line| line.push(','));
        match lines.last_mut().filter(|line| line.len() + item.len() < WIDTH) {
            Some(line) => *line += &format!(" {item}"),
            None => lines.push(item),
        }
    }
    lines
}
