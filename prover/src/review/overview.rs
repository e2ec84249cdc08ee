//! What `show` prints: the statements, what they rest on, what they assume, and the cost of checking them.

use super::assumptions::Assumptions;
use super::statement::{Listing, theta_run};
use super::{NOTICE, Selection, escape, tree};
use crate::collection::AnyEntry;
use crate::data::AnyCertificate;
use crate::data::lemmas::AUTHORSHIP;
use crate::data::theta::Theta;
use crate::format::Digest;
use crate::progress::duration;
use crate::prose::words::{counted, grouped, wrapped};
use crate::prose::{Markup, Sentence};
use serde::Serialize;
use std::collections::HashMap;

/// A kind with more statements than this is listed without the names of its files.
const MOST_NAMED: usize = 8;
const SHORTEST_FOLDED_RUN: usize = 4;
/// A longer text is summed up.
const LINES_TO_A_SCREEN: usize = 50;
/// A summary gives so many statements of each of so many kinds.
const STATEMENTS_IN_A_SUMMARY: usize = 3;
const KINDS_IN_A_SUMMARY: usize = 2;
/// The least that the checker spends on a file.
const NANOSECONDS_TO_READ: f64 = 1e5;

/// File names in it are the true ones: [`lines`](Self::lines) escapes them.
#[derive(Debug, Serialize)]
pub struct Overview {
    pub notice: &'static str,
    pub statements: Vec<Stated>,
    /// For each statement that is a list of solutions, the whole of it.
    lists: Vec<serde_json::Value>,
    pub tree: Vec<String>,
    /// A sentence for each file with a missing dependency.
    pub missing: Vec<String>,
    pub assumptions: Vec<String>,
    /// A coarse figure for the cost of checking.
    pub core_seconds: f64,
    #[serde(skip)]
    pub(super) sections: Vec<Section>,
    /// Of the certificates on which nothing rests.
    #[serde(skip)]
    results: Vec<Section>,
    #[serde(skip)]
    few_assumptions: Vec<String>,
    #[serde(skip)]
    uses_lemmas: bool,
}

#[derive(Debug, Serialize)]
pub struct Stated {
    pub file: String,
    pub kind: &'static str,
    pub digest: Digest,
    pub statement: String,
    pub rests_on: Vec<Digest>,
}

/// The statements of one kind. Long runs of theta files are joined.
#[derive(Debug)]
pub(super) struct Section {
    pub kind: &'static str,
    pub files: usize,
    pub statements: Vec<Said>,
}

#[derive(Debug)]
pub(super) struct Said {
    pub sentence: Sentence,
    pub file: String,
    /// As lines of text, the solutions that the sentence only counts.
    listing: Vec<String>,
}

impl Said {
    fn of(selection: &Selection, entry: &AnyEntry) -> Self {
        let statement = selection.statement(entry);
        let lines = |Listing { unknowns, items, .. }| {
            let heading = format!("The solutions {}:", unknowns.set(Markup::Text));
            let items = Vec::into_iter(items).map(|it| it.set(Markup::Text));
            [vec![heading], wrapped(items)].concat()
        };
        let listing = statement.listing().map_or(Vec::new(), lines);
        Self { sentence: statement.sentence(), file: selection.file(entry), listing }
    }
}

fn theta_statements(selection: &Selection, entries: &[&AnyEntry]) -> Vec<Said> {
    let mut runs: Vec<Vec<(&AnyEntry, &Theta)>> = Vec::new();
    let mut ending_at: HashMap<u64, Vec<usize>> = HashMap::new();
    for &entry in entries {
        let AnyCertificate::Theta(next) = &entry.certificate else { continue };
        let place = ending_at.get_mut(&next.from).and_then(Vec::pop).unwrap_or(runs.len());
        runs.resize_with(runs.len().max(place + 1), Vec::new);
        runs[place].push((entry, next));
        ending_at.entry(next.to).or_default().push(place);
    }
    let stated = |run: Vec<(&AnyEntry, &Theta)>| match run.len() {
        ..SHORTEST_FOLDED_RUN => run.iter().map(|(entry, _)| Said::of(selection, entry)).collect(),
        files => {
            let parts: Vec<_> = run.iter().map(|&(_, it)| it).collect();
            let (first, last) = (selection.file(run[0].0), selection.file(run[files - 1].0));
            let file = format!("{}, {first} to {last}", counted(files, "file"));
            vec![Said { sentence: theta_run(&parts), file, listing: Vec::new() }]
        }
    };
    runs.into_iter().flat_map(stated).collect()
}

fn sections(selection: &Selection, entries: &[&AnyEntry]) -> Vec<Section> {
    let section = |alike: &[&AnyEntry]| Section {
        kind: alike[0].certificate.kind(),
        files: alike.len(),
        statements: match alike[0].certificate {
            AnyCertificate::Theta(_) => theta_statements(selection, alike),
            _ => alike.iter().map(|entry| Said::of(selection, entry)).collect(),
        },
    };
    entries.chunk_by(|x, y| x.certificate.kind() == y.certificate.kind()).map(section).collect()
}

/// Whether a text gives the solutions that its sentences only count.
#[derive(Clone, Copy)]
enum Listings {
    Given,
    Offered,
}

impl Section {
    fn heading(&self) -> String {
        format!("  {}", counted(self.files, &format!("{} file", self.kind)))
    }

    fn lines(&self, listings: Listings) -> Vec<String> {
        let named = self.statements.len() <= MOST_NAMED;
        let mut lines = Vec::from_iter((!named).then(|| self.heading()));
        for Said { sentence, file, listing } in &self.statements {
            lines.extend(named.then(|| format!("  {file}")));
            lines.push(format!("    {}", sentence.text()));
            match listings {
                Listings::Given => lines.extend(listing.iter().map(|line| format!("      {line}"))),
                Listings::Offered if listing.is_empty() => {}
                Listings::Offered => lines.push("      (--all lists the solutions)".into()),
            }
        }
        lines
    }

    fn first_lines(&self) -> Vec<String> {
        let shown = self.statements.iter().take(STATEMENTS_IN_A_SUMMARY);
        let mut lines = vec![self.heading()];
        lines.extend(shown.map(|it| format!("    {}", it.sentence.text())));
        if let more @ 1.. = self.statements.len().saturating_sub(STATEMENTS_IN_A_SUMMARY) {
            lines.push(format!("    ... and {} more", grouped(more)));
        }
        lines
    }
}

fn list(title: &str, items: &[String]) -> Vec<String> {
    let items = items.iter().map(|item| format!("  {item}"));
    [String::new(), title.to_owned()].into_iter().chain(items).collect()
}

impl Overview {
    pub fn of(selection: &Selection) -> Self {
        let entries = selection.list();
        let stated = |entry: &AnyEntry| Stated {
            file: selection.file(entry),
            kind: entry.certificate.kind(),
            digest: entry.digest.clone(),
            statement: selection.statement(entry).sentence().text(),
            rests_on: entry.certificate.claim().rests_on().into_iter().cloned().collect(),
        };
        let listed = |entry: &AnyEntry| {
            let mut list = entry.certificate.claim().list()?.json();
            list["file"] = selection.file(entry).into();
            Some(list)
        };
        let nanoseconds: f64 = entries
            .iter()
            .map(|it| NANOSECONDS_TO_READ + it.certificate.profile().nanoseconds)
            .sum();
        let assumptions = Assumptions::of(entries);
        Self {
            notice: NOTICE,
            statements: entries.iter().map(stated).collect(),
            lists: entries.iter().filter_map(listed).collect(),
            tree: tree::lines(selection),
            missing: selection.absences(),
            assumptions: assumptions.lines(),
            core_seconds: (nanoseconds / 1e9).ceil(),
            sections: sections(selection, &Vec::from_iter(entries)),
            results: sections(selection, &selection.tops()),
            few_assumptions: assumptions.summary(),
            uses_lemmas: !assumptions.lemmas().is_empty(),
        }
    }

    /// The whole text for a terminal.
    pub fn lines(&self) -> Vec<String> {
        self.whole(Listings::Given)
    }

    fn whole(&self, listings: Listings) -> Vec<String> {
        let mut lines = vec!["Statements".to_owned()];
        lines.extend(self.sections.iter().flat_map(|it| it.lines(listings)));
        lines.extend(list("What rests on what", &self.tree));
        self.concluded(lines, &self.assumptions, &self.missing)
    }

    /// The whole text if it fits a screen, and otherwise the first results and the number of the others.
    pub fn screenful(&self) -> Vec<String> {
        let mut texts = [Listings::Given, Listings::Offered].into_iter().map(|it| self.whole(it));
        if let Some(whole) = texts.find(|it| it.len() <= LINES_TO_A_SCREEN) {
            return whole;
        }
        let (first, others) = self.results.split_at(self.results.len().min(KINDS_IN_A_SUMMARY));
        let mut lines = vec!["Results, on which nothing else here rests (--all prints every statement, and the chain)".to_owned()];
        lines.extend(first.iter().flat_map(Section::first_lines));
        let others: Vec<_> =
            others.iter().map(|it| format!("{} {}", grouped(it.files), it.kind)).collect();
        lines.extend((!others.is_empty()).then(|| format!("  Other files: {}", others.join(", "))));
        let mut said = self.results.iter().flat_map(|it| &it.statements);
        lines.extend(
            said.any(|it| !it.listing.is_empty())
                .then(|| "  (--all lists the solutions too)".into()),
        );
        let mut missing = self.missing.clone();
        if missing.len() > STATEMENTS_IN_A_SUMMARY + 1 {
            let more = missing.split_off(STATEMENTS_IN_A_SUMMARY).len();
            missing.push(format!("... and {} more", grouped(more)));
        }
        self.concluded(lines, &self.few_assumptions, &missing)
    }

    fn concluded(
        &self,
        mut lines: Vec<String>,
        assumptions: &[String],
        missing: &[String],
    ) -> Vec<String> {
        let title = match (assumptions, missing) {
            ([], []) => "Assumptions: none",
            ([], _) => "Assumptions: none in the files at hand",
            _ => "Assumptions",
        };
        lines.extend(list(title, assumptions));
        lines.extend(self.uses_lemmas.then(|| format!("  The lemmas were {AUTHORSHIP}.")));
        if !missing.is_empty() {
            lines.extend(list("Missing, and so left out of the assumptions and the cost", missing));
        }
        let count = counted(self.statements.len(), "certificate");
        let cost = format!("Checking {count} takes {} on one core.", duration(self.core_seconds));
        lines.extend([String::new(), cost, NOTICE.into()]);
        lines.iter().map(|line| escape::plain(line)).collect()
    }
}
