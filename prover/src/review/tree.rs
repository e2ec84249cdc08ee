//! What rests on what, as a tree with its repeats and long runs folded.

use super::Selection;
use crate::collection::AnyEntry;
use crate::format::Digest;
use crate::prose::words::{counted, some_of};
use std::collections::{HashMap, HashSet};

/// More siblings of one pattern than this are folded.
const LONGEST_RUN: usize = 3;

struct Tree<'a> {
    selection: &'a Selection,
    /// How many certificates name each one.
    uses: HashMap<&'a Digest, usize>,
    drawn: HashSet<&'a Digest>,
    lines: Vec<String>,
}

/// One tree for each certificate on which nothing rests.
pub fn lines(selection: &Selection) -> Vec<String> {
    let mut tree =
        Tree { selection, uses: HashMap::new(), drawn: HashSet::new(), lines: Vec::new() };
    for support in selection.list().iter().flat_map(|entry| selection.supports(entry)) {
        *tree.uses.entry(&support.digest).or_default() += 1;
    }
    let mut groups: Vec<(_, Vec<&AnyEntry>)> = Vec::new();
    let mut places = HashMap::new();
    for root in selection.tops() {
        let pattern = (root.certificate.kind(), tree.pattern(root));
        let place = *places.entry(pattern.clone()).or_insert(groups.len());
        if place == groups.len() {
            groups.push((pattern, Vec::new()));
        }
        groups[place].1.push(root);
    }
    for ((kind, pattern), group) in groups {
        if group.len() <= LONGEST_RUN {
            group.into_iter().for_each(|root| tree.draw(root, "", ""));
            continue;
        }
        tree.draw(group[0], "", "");
        let others = counted(group.len() - 1, &format!("more {kind} file"));
        let supports = if pattern.is_empty() { "" } else { ", each resting on " };
        tree.lines.push(format!("... and {others}{supports}{}", pattern.join(" and ")));
    }
    tree.lines
}

impl<'a> Tree<'a> {
    /// What `entry` rests on, in words that it may share with others of its kind.
    fn pattern(&self, entry: &AnyEntry) -> Vec<String> {
        let words = |digest: &Digest| match self.selection.support(entry, digest) {
            None => Support::Shared(format!("{} (missing)", digest.short())),
            Some(it) if self.uses[digest] == 1 && it.certificate.claim().rests_on().is_empty() => {
                Support::Own(it.certificate.kind())
            }
            Some(it) => Support::Shared(self.selection.file(it)),
        };
        let supports: Vec<_> =
            entry.certificate.claim().rests_on().into_iter().map(words).collect();
        let of_run = |run: &[Support]| match &run[0] {
            Support::Own(kind) if run.len() == 1 => format!("its own {kind} file"),
            Support::Own(kind) => {
                format!("its own {}", counted(run.len(), &format!("{kind} file")))
            }
            Support::Shared(name) => name.clone(),
        };
        supports.chunk_by(|x, y| x == y).map(of_run).collect()
    }

    fn draw(&mut self, entry: &'a AnyEntry, lead: &str, indent: &str) {
        let selection = self.selection;
        let (name, supports, missing) =
            (selection.file(entry), selection.supports(entry), selection.missing(entry));
        if !self.drawn.insert(&entry.digest) {
            return self.lines.push(format!("{lead}{name} (as above)"));
        }
        self.lines.push(format!("{lead}{name}"));
        let is_leaf = |it: &AnyEntry| it.certificate.claim().rests_on().is_empty();
        let alike = |x: &&AnyEntry, y: &&AnyEntry| {
            is_leaf(x) && x.certificate.kind() == y.certificate.kind()
        };
        let branch = |run: &[&'a AnyEntry]| match run {
            [first, .., last] if run.len() > LONGEST_RUN => {
                let files = counted(run.len(), &format!("{} file", first.certificate.kind()));
                vec![Branch::Note(format!(
                    "{files}, {} to {}",
                    selection.file(first),
                    selection.file(last)
                ))]
            }
            _ => run.iter().copied().map(Branch::File).collect(),
        };
        let mut branches: Vec<_> = supports.chunk_by(alike).flat_map(branch).collect();
        if !missing.is_empty() {
            let digests: Vec<_> = missing.iter().map(|digest| digest.short().to_owned()).collect();
            branches.push(Branch::Note(format!("missing: {}", some_of(&digests))));
        }
        let count = branches.len();
        for (index, branch) in branches.into_iter().enumerate() {
            let (fork, stem) =
                if index + 1 == count { ("└─ ", "   ") } else { ("├─ ", "│  ") };
            match branch {
                Branch::File(it) => {
                    self.draw(it, &format!("{indent}{fork}"), &format!("{indent}{stem}"))
                }
                Branch::Note(note) => self.lines.push(format!("{indent}{fork}{note}")),
            }
        }
    }
}

#[derive(PartialEq)]
enum Support {
    /// A file of this kind that serves one certificate, and rests on nothing.
    Own(&'static str),
    Shared(String),
}

enum Branch<'a> {
    File(&'a AnyEntry),
    Note(String),
}
