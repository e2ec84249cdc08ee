//! Tables as comma-separated values: writing ours, and reading what a spreadsheet has saved.

use crate::kernel::IBig;
use crate::lists::list::List;
use crate::lists::problem::Problem;
use crate::run::report::Verdict;
use std::io::{self, Write};
use std::mem::take;

/// Writes a row for each list on which no other rests. No cell of ours holds a quotation mark.
pub fn write(out: &mut dyn Write, verdict: &Verdict) -> io::Result<()> {
    let leading = verdict.entries().filter(|(s, _)| !verdict.supports.contains(&s.digest));
    let mut lists = Vec::from_iter(leading.filter_map(|(_, list)| list));
    lists.sort_by(|a, b| order(a).cmp(&order(b)).then_with(|| a.title().cmp(&b.title())));
    writeln!(out, "{}", List::COLUMNS.join(","))?;
    let quoted = |cell: String| if cell.contains(',') { format!("\"{cell}\"") } else { cell };
    lists.iter().try_for_each(|list| writeln!(out, "{}", list.cells().map(quoted).join(",")))
}

/// Rows go by the numbers in their problems, so that a family is in order whatever its files' names.
fn order(list: &List) -> (u8, usize, &[IBig], [&IBig; 3]) {
    match &list.problem {
        Problem::Form { form, values, .. } => {
            (0, form.degree(), &form.0, [&values.high, &values.low, &values.low])
        }
        Problem::Curve(curve) => (1, curve.right.len(), &curve.right, curve.left.each_ref()),
    }
}

/// The text of a file in UTF-8 or UTF-16, or else in Latin-1, with every line ended by a line feed.
pub fn decode(bytes: &[u8]) -> String {
    let utf_16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, _) = bytes.as_chunks();
        String::from_utf16_lossy(&Vec::from_iter(pairs.iter().copied().map(unit)))
    };
    let text = match (bytes, str::from_utf8(bytes)) {
        ([0xff, 0xfe, ..] | [1..=0x7f, 0, ..], _) => utf_16(u16::from_le_bytes),
        ([0xfe, 0xff, ..] | [0, 1..=0x7f, ..], _) => utf_16(u16::from_be_bytes),
        (_, Ok(text)) => text.into(),
        (_, Err(_)) => bytes.iter().copied().map(char::from).collect(),
    };
    // An old program may end the file with the character that once meant that.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// One row of a file.
pub struct Record {
    /// The line on which it starts, counted from 1.
    pub line: usize,
    pub cells: Vec<String>,
    /// Whether it ends inside quotation marks, and so with the file.
    pub is_unclosed: bool,
}

/// The rows of a text, by RFC 4180. Spaces may stand before a quoted cell.
pub fn records(text: &str, separator: char) -> impl Iterator<Item = Record> {
    let mut characters = text.chars().peekable();
    let mut next_line = 1;
    std::iter::from_fn(move || {
        characters.peek()?;
        let line = next_line;
        let mut cells = Vec::new();
        let mut cell = String::new();
        let mut in_quotes = false;
        while let Some(c) = characters.next() {
            if c == '\n' {
                next_line += 1;
            }
            match c {
                '"' if in_quotes => match characters.next_if_eq(&'"') {
                    Some(doubled) => cell.push(doubled),
                    None => in_quotes = false,
                },
                _ if in_quotes => cell.push(c),
                '"' if cell.chars().rev().all(char::is_whitespace) => in_quotes = true,
                '\n' => break,
                _ if c == separator => cells.push(take(&mut cell)),
                _ => cell.push(c),
            }
        }
        cells.push(cell);
        Some(Record { line, cells, is_unclosed: in_quotes })
    })
}
