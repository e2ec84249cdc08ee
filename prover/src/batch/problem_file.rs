//! A file with one problem to a line, as editors and spreadsheets save it.

use crate::error::{Error, Result};
use std::io::Read;
use std::path::Path;

const MAX_BYTES: u64 = 256 << 20;
const BYTE_ORDER_MARK: char = '\u{feff}';
/// Old programs for DOS end a file with it.
const END_OF_FILE: char = '\u{1a}';

/// A line that is neither blank nor a comment.
#[derive(Debug, PartialEq)]
pub struct Line {
    /// From 1, as an editor counts.
    pub number: usize,
    pub text: String,
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// The text of the file, with `\n` between lines and U+FFFD for what is neither UTF-8 nor UTF-16.
pub fn read(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    let read = match is_standard_input(path) {
        true => std::io::stdin().take(MAX_BYTES + 1).read_to_end(&mut bytes),
        false => std::fs::File::open(path)
            .and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes)),
    };
    if read.map_err(|error| Error::file(path, error))? as u64 > MAX_BYTES {
        return Err(Error::file(path, "a file of problems has at most 256 MiB"));
    }
    let text = decoded(&bytes);
    if text.contains('\0') {
        return Err(Error::file(path, "this is not plain text. Save it as text, in UTF-8"));
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn decoded(bytes: &[u8]) -> String {
    let unit = match bytes {
        [0xFF, 0xFE, ..] | [_, 0, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] | [0, _, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes).into_owned(),
    };
    let (pairs, odd_byte) = bytes.as_chunks();
    let units = Vec::from_iter(pairs.iter().copied().map(unit));
    String::from_utf16_lossy(&units) + if odd_byte.is_empty() { "" } else { "\u{fffd}" }
}

pub fn lines(text: &str) -> impl Iterator<Item = Line> {
    text.trim_end_matches(END_OF_FILE).split('\n').zip(1..).filter_map(|(line, number)| {
        // Files that were joined have a mark in the middle.
        let line = unquoted(line.trim_start_matches(BYTE_ORDER_MARK).trim());
        let problem = unquoted(line.split('#').next()?.trim());
        // Within a line, % and // may be meant as operators.
        let is_comment = problem.starts_with('%') || problem.starts_with("//");
        (!problem.is_empty() && !is_comment).then(|| Line { number, text: problem.into() })
    })
}

/// A spreadsheet quotes a cell that has a comma, and a problem copied from a command keeps its quotes.
fn unquoted(text: &str) -> &str {
    let within = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    within('"').or_else(|| within('\'')).map_or(text, str::trim)
}
