//! The verdict for a person. Without `--all`, what would not fit a screen is counted or cut.

use super::expect::Agreement;
use super::run::Success;
use crate::kernel::print::safe;
use crate::kernel::{Assumption, page_of, standing};
use crate::lists::list::{List, Member};
use crate::lists::problem::Letters;
use crate::run::report::{Failure, Verdict};
use crate::{Report, Statement};
use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};

const WIDTH: usize = 100;
/// More statements than this under one heading are only counted.
const MOST_STATEMENTS: usize = 20;
/// The most solutions that are shown of one list.
const MOST_SOLUTIONS: usize = 40;
/// The most files that are named as skipped, or as ignored.
const MOST_NAMES: usize = 5;

type Entry<'a> = (&'a Statement, Option<&'a List>);

/// Writes the verdict, led by the statements on which no other rests.
pub fn write(
    out: &mut dyn Write,
    success: &Success,
    ignored: &BTreeSet<String>,
    all: bool,
) -> io::Result<()> {
    let Verdict { supports, .. } = &success.verdict;
    let is_support = |s: &Statement| supports.contains(&s.digest);
    let mut ordered = Vec::from_iter(success.verdict.entries());
    // The lemmas from 7 on lead to measures and to their consequences: these are the theorems.
    ordered.sort_by_key(|(s, _)| (is_support(s), !s.assumes.contains(&Assumption::Lemma(7))));
    let (proved, open): (Vec<_>, Vec<_>) = ordered.into_iter().partition(|(s, _)| s.complete);
    let (supporting, leading): (Vec<_>, Vec<_>) =
        proved.into_iter().partition(|(s, _)| is_support(s));
    for (heading, entries, most) in [
        ("Proved", leading, MOST_STATEMENTS),
        ("Claimed, but NOT fully checked", open, MOST_STATEMENTS),
        ("Proved, in support", supporting, 0),
    ] {
        if entries.is_empty() {
            continue;
        }
        writeln!(out, "{heading}:")?;
        if all || entries.len() <= most {
            entries.iter().try_for_each(|entry| write!(out, "{}", in_full(entry, all)))?;
        } else {
            write!(out, "{}", counted(&entries))?;
        }
        writeln!(out)?;
    }
    write!(out, "{}", ending(success, ignored, all))
}

/// What goes to standard error beside the table of `--csv`.
pub fn after_table(success: &Success, ignored: &BTreeSet<String>) -> String {
    let has_rows = success.verdict.lists.iter().any(Option::is_some);
    let note = if has_rows { "" } else { "No certificate here states a list of solutions.\n" };
    format!("{note}\n{}", ending(success, ignored, false))
}

/// What the faults leave unsaid.
pub fn notes(failure: &Failure) -> Vec<String> {
    let Failure { faults, unsupported, slow } = failure;
    let mut notes = Vec::new();
    if faults.len() > 1 {
        notes.push(format!("{} faults in all", faults.len()));
    }
    if *unsupported > 0 {
        let count = so_many(*unsupported, "certificate");
        notes.push(format!("not checked: {count} resting on a bad one"));
    }
    if *slow > 0 {
        notes.push(format!("not checked: {}; --all goes on", so_many(*slow, "slow certificate")));
    }
    notes
}

fn in_full(&(statement, list): &Entry, all: bool) -> String {
    let most = if all { usize::MAX } else { MOST_SOLUTIONS };
    let solutions = list.map_or(String::new(), |list| solutions(list, most));
    format!("  {}\n{}{solutions}", safe(&statement.file), wrapped("    ", &statement.text))
}

/// The statement itself gives any lines of solutions.
fn solutions(list: &List, most: usize) -> String {
    if list.members.is_empty() {
        return String::new();
    }
    let Letters([x, y]) = list.problem.letters();
    let limit =
        list.limit.as_ref().map_or(String::new(), |limit| format!(" with |{y}| <= {limit}"));
    let lines = if list.lines.is_empty() { "" } else { " off the lines" };
    let points = list.members.iter().map(|Member { point: [x, y], .. }| format!("({x},{y})"));
    let points = cut(points, most).join(" ");
    wrapped("    ", &format!("Solutions ({x},{y}){limit}{lines}: {points}"))
}

/// The first items, and then a count of the others.
fn cut(items: impl ExactSizeIterator<Item = String>, most: usize) -> Vec<String> {
    let others = items.len().saturating_sub(most);
    let mut shown = Vec::from_iter(items.take(most));
    if others > 0 {
        shown.push(format!("and {others} more; --all shows them"));
    }
    shown
}

/// How many statements there are of each kind, and how many lists of each status.
fn counted(entries: &[Entry]) -> String {
    let kinds = tally(entries.iter().map(|(statement, _)| statement.kind));
    let count = so_many(entries.len(), "statement");
    let mut text = wrapped("  ", &format!("{count}: {kinds}; --all shows them"));
    let lists = Vec::from_iter(entries.iter().filter_map(|(_, list)| *list));
    if !lists.is_empty() {
        let statuses = tally(lists.iter().map(|list| list.status()));
        let solutions = so_many(lists.iter().filter_map(|list| list.count()).sum(), "solution");
        let count = so_many(lists.len(), "list");
        text +=
            &wrapped("  ", &format!("{count}: {statuses}; {solutions} in those that are finite"));
    }
    text
}

/// Such as `2 analytic, 1 theta`.
fn tally<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let mut counts = BTreeMap::<_, usize>::new();
    for word in words {
        *counts.entry(word).or_default() += 1;
    }
    Vec::from_iter(counts.iter().map(|(word, count)| format!("{count} {word}"))).join(", ")
}

/// All that follows the statements.
fn ending(success: &Success, ignored: &BTreeSet<String>, all: bool) -> String {
    let report = &success.verdict.report;
    let most = if all { usize::MAX } else { MOST_NAMES };
    let indented = |items: Vec<String>| items.iter().map(|item| format!("  {item}\n")).collect();
    [
        section("Assumed", assumed(report.assumptions())),
        section("Skipped", indented(cut(report.skipped.iter().map(safe), most))),
        section("Ignored, as not certificates", indented(cut(ignored.iter().map(safe), most))),
        success.table.as_ref().map_or(String::new(), table),
        format!("Fingerprint: {}\n", report.fingerprint()),
        last_line(report),
    ]
    .concat()
}

fn table(agreement: &Agreement) -> String {
    let Agreement { file, agree, refused, lists_without_row, .. } = agreement;
    let checked = agreement.checked_columns.join(", ");
    let unchecked = match &agreement.unchecked_columns[..] {
        [] => "none".into(),
        names => names.join(", "),
    };
    let mut lines = vec![
        format!("Rows that agree with a verified list: {agree}, in the columns {checked}"),
        format!("Columns NOT checked: {unchecked}"),
    ];
    if *refused > 0 {
        lines.push(format!("Rows that are refused, and claim no list: {refused}"));
    }
    if *lists_without_row > 0 {
        lines.push(format!("Verified lists that have no row: {lists_without_row}"));
    }
    section(
        &format!("Table {}", safe(file)),
        lines.iter().map(|line| wrapped("  ", line)).collect(),
    )
}

fn last_line(report: &Report) -> String {
    let count = report.statements.len();
    match report.statements.iter().filter(|s| !s.complete).count() {
        0 => format!("Verified: {}.\n", so_many(count, "certificate")),
        open => format!(
            "Partial: nothing failed, but {open} of {count} statements were not fully checked.\n"
        ),
    }
}

fn so_many(count: usize, noun: &str) -> String {
    if count == 1 { format!("1 {noun}") } else { format!("{count} {noun}s") }
}

/// A heading and its lines, or nothing if there are none.
fn section(heading: &str, lines: String) -> String {
    if lines.is_empty() { lines } else { format!("{heading}:\n{lines}\n") }
}

/// The assumptions, with the lemmas of each page and standing together.
fn assumed(assumptions: Vec<Assumption>) -> String {
    let mut groups = BTreeMap::<_, Vec<u8>>::new();
    let mut others = Vec::new();
    for assumption in assumptions {
        match assumption {
            Assumption::Lemma(n) => groups.entry((page_of(n), standing(n))).or_default().push(n),
            other => others.push(other.to_string()),
        }
    }
    let lemmas = groups.iter().map(|((page, standing), numbers)| match numbers[..] {
        [n] => Assumption::Lemma(n).to_string(),
        _ => {
            let numbers = runs(numbers);
            format!("Lemmas {numbers} of docs/{page}.md: {standing}; see surdcheck --read {page}")
        }
    });
    lemmas.chain(others).map(|line| wrapped("  ", &line)).collect()
}

/// Ascending numbers, as in `1, 2, 5 to 9`.
fn runs(numbers: &[u8]) -> String {
    let spell = |run: &[u8]| match run {
        [first, _, .., last] => format!("{first} to {last}"),
        _ => Vec::from_iter(run.iter().map(u8::to_string)).join(", "),
    };
    Vec::from_iter(numbers.chunk_by(|a, b| a + 1 == *b).map(spell)).join(", ")
}

/// Indented lines that fit a screen, unless one word does not. A clause that fits on a line is not
/// broken, and neither is a formula before " for all".
fn wrapped(indent: &str, text: &str) -> String {
    let room = WIDTH - indent.len() - 2;
    let text = safe(text)
        .replace("; ", ";\n")
        .replace(" for all ", "\nfor all ")
        .replace(" (by ", "\n(by ");
    let pieces =
        text.lines().flat_map(|clause| clause.split(move |c| c == ' ' && clause.len() > room));
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            Some(line) if line.len() + piece.len() < WIDTH => *line += &format!(" {piece}"),
            Some(_) => lines.push(format!("{indent}  {piece}")),
            None => lines.push(format!("{indent}{piece}")),
        }
    }
    lines.join("\n") + "\n"
}
