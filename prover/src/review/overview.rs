//! What `show` prints: the statements, what they rest on, what they assume, and the cost of checking them.

use super::assumptions::Assumptions;
use super::statement::{statement, theta_run};
use super::typeset::Sentence;
use super::words::counted;
use super::{NOTICE, Selection, cost, tree};
use crate::collection::Entry;
use crate::format::Digest;
use crate::kinds::Certificate;
use crate::kinds::theta::Theta;
use crate::progress::duration;
use serde::Serialize;

/// A kind with more statements than this is listed without the names of its files.
const MOST_NAMED: usize = 8;
const SHORTEST_FOLDED_RUN: usize = 4;

#[derive(Debug, Serialize)]
pub struct Overview {
    pub notice: &'static str,
    pub statements: Vec<Stated>,
    pub tree: Vec<String>,
    /// A sentence for each file with a missing dependency.
    pub missing: Vec<String>,
    pub assumptions: Vec<String>,
    /// A rough cost of checking.
    pub core_seconds: f64,
    #[serde(skip)]
    pub(super) sections: Vec<Section>,
}

#[derive(Debug, Serialize)]
pub struct Stated {
    pub file: String,
    pub kind: &'static str,
    pub digest: Digest,
    pub statement: String,
    pub rests_on: Vec<Digest>,
}

/// The statements of one kind, each with its file. Long runs of theta files are joined.
#[derive(Debug)]
pub(super) struct Section {
    pub kind: &'static str,
    pub files: usize,
    pub statements: Vec<(Sentence, String)>,
}

fn theta_statements(selection: &Selection) -> Vec<(Sentence, String)> {
    let mut runs: Vec<Vec<(&Entry, &Theta)>> = Vec::new();
    for next in selection.certificates().all::<Theta>() {
        match runs.iter_mut().rfind(|run| run.last().is_some_and(|(_, it)| it.to == next.1.from)) {
            Some(run) => run.push(next),
            None => runs.push(vec![next]),
        }
    }
    let stated = |run: Vec<(&Entry, &Theta)>| match run.len() {
        ..SHORTEST_FOLDED_RUN => {
            run.iter().map(|(entry, it)| (theta_run(&[it]), selection.name(entry))).collect()
        }
        files => {
            let parts: Vec<_> = run.iter().map(|&(_, it)| it).collect();
            let (first, last) = (selection.name(run[0].0), selection.name(run[files - 1].0));
            vec![(theta_run(&parts), format!("{}, {first} to {last}", counted(files, "file")))]
        }
    };
    runs.into_iter().flat_map(stated).collect()
}

impl Overview {
    pub fn of(selection: &Selection) -> Self {
        let entries = selection.entries();
        let sentence = |entry: &Entry| statement(&entry.certificate, selection.certificates());
        let stated = |entry: &Entry| Stated {
            file: selection.name(entry),
            kind: entry.certificate.kind(),
            digest: entry.digest.clone(),
            statement: sentence(entry).plain(),
            rests_on: entry.certificate.claim().rests_on().into_iter().cloned().collect(),
        };
        let section = |alike: &[Entry]| Section {
            kind: alike[0].certificate.kind(),
            files: alike.len(),
            statements: match alike[0].certificate {
                Certificate::Theta(_) => theta_statements(selection),
                _ => alike.iter().map(|entry| (sentence(entry), selection.name(entry))).collect(),
            },
        };
        Self {
            notice: NOTICE,
            statements: entries.iter().map(stated).collect(),
            tree: tree::lines(selection),
            missing: selection.gaps(),
            assumptions: Assumptions::of(entries).lines(),
            core_seconds: cost::core_seconds(entries).ceil(),
            sections: entries
                .chunk_by(|x, y| x.certificate.kind() == y.certificate.kind())
                .map(section)
                .collect(),
        }
    }

    /// The text for a terminal.
    pub fn lines(&self) -> Vec<String> {
        let mut lines = vec!["Statements".to_owned()];
        for Section { kind, files, statements } in &self.sections {
            let named = statements.len() <= MOST_NAMED;
            if !named {
                lines.push(format!("  {}", counted(*files, &format!("{kind} file"))));
            }
            for (sentence, file) in statements {
                lines.extend(named.then(|| format!("  {file}")));
                lines.push(format!("    {}", sentence.plain()));
            }
        }
        let mut list = |title: &str, items: &[String]| {
            lines.extend([String::new(), title.to_owned()]);
            lines.extend(items.iter().map(|item| format!("  {item}")));
        };
        list("What rests on what", &self.tree);
        list(
            if self.assumptions.is_empty() { "Assumptions: none" } else { "Assumptions" },
            &self.assumptions,
        );
        if !self.missing.is_empty() {
            list("Missing, and so left out of the assumptions and the cost", &self.missing);
        }
        let count = counted(self.statements.len(), "certificate");
        list(&format!("Checking {count} takes {} on one core.", duration(self.core_seconds)), &[]);
        lines.push(NOTICE.into());
        lines
    }
}
