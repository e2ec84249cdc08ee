//! What makes a folder of certificates ready to upload: its table, a README and a CITATION.cff.
//!
//! None replaces a claim that would be lost, or a file that someone has edited.

use super::row::REFUSED;
use super::{Family, Tally};
use crate::data::list::Status;
use crate::error::Result;
use crate::format::{Digest, files};
use crate::progress::Progress;
use std::collections::HashSet;
use std::path::Path;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const SEAL: &str = "surdcert writes this file anew until it is edited:";

/// `table` is the family's CSV.
pub fn write_pages(
    folder: &Path,
    family: &Family,
    tally: &Tally,
    table: &str,
    progress: &dyn Progress,
) -> Result<()> {
    let suffix = write_table(folder, table)?;
    let (table_name, readme_name) = (format!("table{suffix}.csv"), format!("README{suffix}.md"));
    if !suffix.is_empty() {
        let (other, ours) = (folder.join("table.csv"), folder.join(&table_name));
        progress
            .notice(&format!("{other:?} has other rows. It is kept, and this table is {ours:?}"));
    }
    let (path, text) = (folder.join(readme_name), readme(family, tally, &table_name));
    if !write_sealed(&path, &text, ["<!-- ", " -->"])? {
        progress.notice(&format!("{path:?} is yours or was edited, and is kept as it is"));
    }
    if suffix.is_empty() {
        write_sealed(&folder.join("CITATION.cff"), &citation(family), ["# ", ""])?;
    }
    Ok(())
}

/// Writes the table under the first name where nothing is lost by it, and gives what that name adds to `table`.
fn write_table(folder: &Path, table: &str) -> Result<String> {
    let mut number = 1;
    loop {
        let suffix = if number == 1 { String::new() } else { format!("-{number}") };
        let path = folder.join(format!("table{suffix}.csv"));
        if write_over(&path, table, |old| has_all_claims_of(table, old))? {
            return Ok(suffix);
        }
        number += 1;
    }
}

fn has_all_claims_of(table: &str, old: &str) -> bool {
    let (lines, refused) = (HashSet::<_>::from_iter(table.lines()), format!(",{REFUSED},,"));
    old.lines().all(|line| lines.contains(line) || line.contains(&refused))
}

/// Writes `text` with a last line that shows whether it has been edited, unless what is at `path` has been.
fn write_sealed(path: &Path, text: &str, [open, close]: [&str; 2]) -> Result<bool> {
    let sealed =
        |text: &str| format!("{text}{open}{SEAL} {}{close}\n", Digest::of(text.as_bytes()).short());
    let is_unedited = |old: &str| {
        old.split_once(&format!("{open}{SEAL}")).is_some_and(|(body, _)| sealed(body) == old)
    };
    write_over(path, &sealed(text), is_unedited)
}

/// Whether `path` now holds `text`.
fn write_over(path: &Path, text: &str, may_go: impl Fn(&str) -> bool) -> Result<bool> {
    if files::write_new(path, text)? {
        return Ok(true);
    }
    match path.is_file().then(|| std::fs::read_to_string(path)) {
        Some(Ok(old)) if old == text => Ok(true),
        Some(Ok(old)) if may_go(&old) => files::write_whole(path, text).map(|()| true),
        _ => Ok(false),
    }
}

/// With `quote` around the mathematics.
fn title(family: &Family, quote: &str) -> String {
    let problem = family.typed_problem().map(|problem| format!("{quote}{problem}{quote}"));
    let ranges = Vec::from_iter(family.parameters().iter().map(|it| format!("{quote}{it}{quote}")));
    format!(
        "Integer solutions of {}{}{}",
        problem.unwrap_or("a list of problems".into()),
        if ranges.is_empty() { "" } else { " for " },
        ranges.join(" and ")
    )
}

fn readme(family: &Family, tally: &Tally, table: &str) -> String {
    let meanings = [
        (tally.has(Status::Complete), "`complete`: the problem has exactly the solutions listed."),
        (
            tally.has(Status::Infinite),
            "`infinite`: its solutions are those listed, and the integer points of each line in square brackets.",
        ),
        (
            tally.has(Status::Limited),
            "`limited`: the list is complete within the limit that the row gives. Nothing is claimed beyond.",
        ),
        (tally.refused > 0, "`refused`: nothing is claimed. The last cell says why."),
    ];
    let meanings = meanings.into_iter().filter(|(occurs, _)| *occurs).map(|(_, meaning)| meaning);
    let cited = tally.cited.iter().map(|result| format!("{result}."));
    let nothing = tally.cited.is_empty().then(|| "No published result is taken on trust.".into());
    format!(
        include_str!("readme.md"),
        title = title(family, "`"),
        table = table,
        summary = tally.summary(),
        origin = if tally.has_forms { " For a binary form, (0,0) is left out." } else { "" },
        meanings = bullets(meanings),
        cited = bullets(cited.chain(nothing)),
        version = VERSION,
    )
}

fn bullets(items: impl Iterator<Item = impl std::fmt::Display>) -> String {
    Vec::from_iter(items.map(|item| format!("- {item}"))).join("\n")
}

fn citation(family: &Family) -> String {
    // A string of JSON is one of YAML.
    let title = serde_json::Value::from(title(family, ""));
    format!(include_str!("citation.cff"), title = title, version = VERSION)
}
