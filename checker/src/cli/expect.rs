//! `--expect`: compares a table with the verified lists (TABLE-1 and TABLE-2).

use super::csv::{Record, decode, records};
use crate::kernel::{Fault, Result, read_past, require, wide};
use crate::lists::list::List;
use crate::run::report::{Failure, Verdict};
use std::collections::{BTreeSet, HashMap};
use std::path::Path;

const MAX_TABLE: u64 = 1 << 30;
const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
/// The headings stand within so many rows of the top, below any titles.
const HEADINGS_WITHIN: usize = 100;
/// The statuses of the rows that claim a list.
const CLAIMS: [&str; 3] = ["complete", "limited", "infinite"];
/// What some programs write for an empty cell.
const BLANKS: [&str; 5] = ["NA", "N/A", "NaN", "null", "NULL"];
/// A message shows so many characters of a cell.
const SHOWN: usize = 100;

/// The rows of a table that claim a list.
pub struct Table {
    file: String,
    /// The place of each of [`List::COLUMNS`] among the file's columns.
    places: [Option<usize>; 4],
    unchecked_columns: Vec<String>,
    rows: Vec<Row>,
    refused: usize,
}

struct Row {
    line: usize,
    /// The cells under [`List::COLUMNS`].
    cells: [String; 4],
}

/// What was compared, in a table of which every row agrees.
pub struct Agreement {
    pub file: String,
    pub agree: usize,
    pub refused: usize,
    pub checked_columns: Vec<&'static str>,
    pub unchecked_columns: Vec<String>,
    /// The lists on which no other rests, and which no row claims.
    pub lists_without_row: usize,
}

impl Table {
    pub fn read(path: &Path) -> Result<Table> {
        let bytes = read_past(path, MAX_TABLE)?;
        Table::parse(path, &bytes).map_err(|fault| fault.in_file(path))
    }

    fn parse(path: &Path, bytes: &[u8]) -> Result<Table> {
        require("FORM-6", wide(bytes.len()) <= MAX_TABLE, || "the table is over 1 GiB".into())?;
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(Fault::usage("this seems to be a workbook; save it as CSV"));
        }
        let text = decode(bytes);
        let (separator, headings) = find_headings(&text)?;
        let mut table = Table::with_headings(path, &headings)?;
        for record in records(&text, separator) {
            let line = record.line;
            let added = if line < headings.line {
                check_title(&record)
            } else if record.is_unclosed {
                Err(Fault::usage("a quotation mark is not closed"))
            } else {
                table.add(&record, &headings)
            };
            added.map_err(|fault| fault.within(format_args!("line {line}")))?;
        }
        if table.rows.is_empty() {
            return Err(Fault::usage("no row of the table claims a list"));
        }
        Ok(table)
    }

    fn with_headings(path: &Path, headings: &Record) -> Result<Table> {
        let mut places = [None; 4];
        let mut unchecked_columns = Vec::new();
        for (place, heading) in headings.cells.iter().enumerate() {
            match List::COLUMNS.iter().position(|name| is_word(heading, name)) {
                Some(i) if places[i].is_some() => {
                    return Err(Fault::usage(format!(
                        "two columns are named {}",
                        List::COLUMNS[i]
                    )));
                }
                Some(i) => places[i] = Some(place),
                None if plain(heading).is_empty() => {}
                None => unchecked_columns.push(heading.trim().into()),
            }
        }
        let file = path.display().to_string();
        Ok(Table { file, places, unchecked_columns, rows: Vec::new(), refused: 0 })
    }

    fn add(&mut self, record: &Record, headings: &Record) -> Result {
        let is_empty = |cell: &String| plain(cell).is_empty();
        if record.cells == headings.cells || record.cells.iter().all(is_empty) {
            return Ok(());
        }
        if !record.cells.iter().skip(headings.cells.len()).all(is_empty) {
            return Err(Fault::usage(
                "there are more cells than headings; are quotation marks lost?",
            ));
        }
        for (place, (cell, heading)) in record.cells.iter().zip(&headings.cells).enumerate() {
            if is_empty(heading) && !is_empty(cell) {
                let name = format!("number {} (no heading)", place + 1);
                if !self.unchecked_columns.contains(&name) {
                    self.unchecked_columns.push(name);
                }
            }
        }
        let cell = |place: Option<usize>| Some(record.cells.get(place?)?.trim().to_owned());
        let cells = self.places.map(|place| cell(place).unwrap_or_default());
        let [_, status, ..] = &cells;
        if is_word(status, "refused") {
            self.refused += 1;
        } else {
            self.rows.push(Row { line: record.line, cells });
        }
        Ok(())
    }

    /// Fails with a fault for each row that is missing or differs.
    pub fn compare(self, verdict: &Verdict) -> std::result::Result<Agreement, Failure> {
        let mut lists = HashMap::new();
        let mut without_row = BTreeSet::new();
        for (statement, list) in verdict.entries() {
            let Some(list) = list else { continue };
            let [problem, ..] = list.cells();
            if !verdict.supports.contains(&statement.digest) {
                without_row.insert(plain(&problem));
            }
            lists.insert(plain(&problem), list);
        }
        let mut faults = Vec::new();
        for row in &self.rows {
            let [problem, ..] = &row.cells;
            let key = plain(problem);
            without_row.remove(&key);
            let outcome = match lists.get(&key) {
                Some(list) => self.compare_row(row, list),
                None => {
                    let message = format!("no verified list is of \"{problem:.1000}\"");
                    Err(Fault::new("TABLE-1", message))
                }
            };
            if let Err(fault) = outcome {
                faults.push(fault.within(format_args!("line {}", row.line)).in_file(&self.file));
            }
        }
        if !faults.is_empty() {
            return Err(faults.into());
        }
        let present = List::COLUMNS.into_iter().zip(self.places).filter(|(_, at)| at.is_some());
        Ok(Agreement {
            file: self.file,
            agree: self.rows.len(),
            refused: self.refused,
            checked_columns: present.map(|(name, _)| name).collect(),
            unchecked_columns: self.unchecked_columns,
            lists_without_row: without_row.len(),
        })
    }

    fn compare_row(&self, row: &Row, list: &List) -> Result {
        let [problem, status, count, solutions] = list.cells();
        let [_, given_status, given_count, given_solutions] = &row.cells;
        let [_, status_at, count_at, solutions_at] = self.places;
        let confirm = |place: Option<usize>, agrees: bool, name: &str, given: &str, right: &str| {
            require("TABLE-2", place.is_none() || agrees, || {
                let (given, right) = difference(given, right);
                format!("`{name}` of {problem} is \"{given}\" here, but should be \"{right}\"")
            })
        };
        confirm(status_at, is_word(given_status, &status), "status", given_status, &status)?;
        confirm(count_at, whole_number(given_count) == count, "count", given_count, &count)?;
        let agrees = plain(given_solutions) == plain(&solutions);
        confirm(solutions_at, agrees, "solutions", given_solutions, &solutions)
    }
}

/// The first row with the heading `problem`, and the separator that gives it the most of ours.
fn find_headings(text: &str) -> Result<(char, Record)> {
    let has = |record: &Record, name: &str| record.cells.iter().any(|cell| is_word(cell, name));
    let found = SEPARATORS.into_iter().rev().filter_map(|separator| {
        let mut top = records(text, separator).take(HEADINGS_WITHIN);
        Some((separator, top.find(|record| has(record, "problem"))?))
    });
    let known = |record: &Record| List::COLUMNS.iter().filter(|name| has(record, name)).count();
    found.max_by_key(|(_, record)| known(record)).ok_or_else(|| {
        Fault::usage(format!("no column is named problem; ours are {}", List::COLUMNS.join(", ")))
    })
}

/// A row above the headings is passed over, so it must not look like a claim.
fn check_title(record: &Record) -> Result {
    if record.cells.iter().any(|cell| CLAIMS.iter().any(|status| is_word(cell, status))) {
        return Err(Fault::usage("this row stands above the headings"));
    }
    Ok(())
}

/// A cell without white space, and without what a spreadsheet puts round text or in place of it.
fn plain(cell: &str) -> String {
    let cell = cell.trim();
    let formula = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let cell = formula.or(cell.strip_prefix('\'')).unwrap_or(cell);
    if BLANKS.contains(&cell) {
        return String::new();
    }
    let mut plain = String::with_capacity(cell.len());
    for c in cell.chars().filter(|c| !c.is_whitespace()) {
        match c {
            '\u{feff}' | '\u{200b}' => {}
            '−' | '–' => plain.push('-'),
            '±' => plain.push_str("+-"),
            '≤' => plain.push_str("<="),
            _ => plain.push(c),
        }
    }
    plain
}

fn is_word(cell: &str, word: &str) -> bool {
    plain(cell).eq_ignore_ascii_case(word)
}

/// The digits of a count, without marks between thousands or zeros after a decimal mark.
/// A group of three digits is always read as thousands. What is no such number stays as it is.
fn whole_number(cell: &str) -> String {
    let cell = plain(cell);
    let mut groups = Vec::from_iter(cell.split(['.', ',', '\'', '’']));
    if groups.len() > 1 {
        groups.pop_if(|last| last.len() != 3 && last.bytes().all(|digit| digit == b'0'));
    }
    if groups.iter().skip(1).all(|group| group.len() == 3) { groups.concat() } else { cell }
}

/// Two cells, of which long ones are shown from the first word in which they differ.
fn difference(given: &str, right: &str) -> (String, String) {
    let is_long = given.len().max(right.len()) > SHOWN;
    let pairs = given.split(' ').zip(right.split(' '));
    let same = if is_long { pairs.take_while(|(a, b)| a == b).count() } else { 0 };
    let show = |cell: &str| {
        let rest = Vec::from_iter(cell.split(' ').skip(same)).join(" ");
        let before = if same > 0 { "... " } else { "" };
        let after = if rest.chars().count() > SHOWN { " ..." } else { "" };
        format!("{before}{rest:.SHOWN$}{after}")
    };
    (show(given), show(right))
}
