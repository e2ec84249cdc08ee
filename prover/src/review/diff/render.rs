//! A diff as text for a terminal, or as Markdown for a pull request.

use super::{Change, Comparison, Judgement, Verdict};
use crate::prose::words::{counted, grouped, some_of};
use crate::review::{NOTICE, escape};
use std::collections::BTreeMap;

/// Of a longer list of like changes, the rest is only counted.
const MOST_LISTED: usize = 8;

#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub markdown: bool,
    /// Cut no list short.
    pub all: bool,
}

/// Contradictions come first, then what is lost, and then the rest.
fn urgency(judgement: &Judgement) -> u8 {
    match judgement.verdict {
        Verdict::Contradictory => 0,
        Verdict::Removed if !judgement.is_kept => 1,
        Verdict::Weaker | Verdict::Undecided | Verdict::Incomparable if !judgement.is_kept => 2,
        _ => 3,
    }
}

/// As `3 weaker, 1 added`.
fn tally<T: Ord>(items: impl Iterator<Item = T>, name: impl Fn(T) -> String) -> String {
    let mut counts = BTreeMap::new();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    let counts =
        counts.into_iter().map(|(item, count)| format!("{} {}", grouped(count), name(item)));
    Vec::from_iter(counts).join(", ")
}

struct Page {
    style: Style,
    lines: Vec<String>,
}

impl Page {
    /// `instead` stands for an empty section.
    fn heading(&mut self, title: &str, instead: Option<&str>) {
        self.lines.push(String::new());
        if self.style.markdown {
            self.lines.extend([format!("### {title}"), String::new()]);
            self.lines.extend(instead.map(|it| format!("{}{}.", it[..1].to_uppercase(), &it[1..])));
        } else {
            self.lines.push(instead.map_or(title.into(), |it| format!("{title}: {it}")));
        }
    }

    /// `label` is our own. `text` may come from a file, and in Markdown it is set as code.
    fn item(&mut self, depth: usize, label: &str, text: &str) {
        let text = if self.style.markdown && !text.is_empty() {
            escape::markdown(text)
        } else {
            escape::plain(text)
        };
        let gap = if label.is_empty() || text.is_empty() { "" } else { " " };
        let bullet = if self.style.markdown { "- " } else { "  " };
        self.lines.push(format!("{}{bullet}{label}{gap}{text}", "  ".repeat(depth)));
    }

    /// Lists the first of `items`, and counts the others.
    fn some<T>(&mut self, items: &[T], what: &str, mut list: impl FnMut(&mut Self, &T)) {
        let shown = if self.style.all || items.len() <= MOST_LISTED + 1 {
            items.len()
        } else {
            MOST_LISTED
        };
        items[..shown].iter().for_each(|item| list(self, item));
        if shown < items.len() {
            self.item(
                0,
                &format!("... and {} more {what} (--all lists them)", grouped(items.len() - shown)),
                "",
            );
        }
    }

    fn files(&self, names: &[String]) -> String {
        if self.style.all { names.join(", ") } else { some_of(names) }
    }

    fn statement(&mut self, judgement: &Judgement) {
        let (name, kind) = (judgement.verdict.name(), judgement.kind);
        let label = match self.style.markdown {
            true => format!("**{name}** {kind}:"),
            false => format!("{name} {kind}:"),
        };
        match (&judgement.old, &judgement.new) {
            (Some(old), Some(new)) => {
                self.item(0, &label, &new.file);
                self.item(1, "old:", &old.statement);
                self.item(1, "new:", &new.statement);
            }
            (old, new) => old.iter().chain(new).for_each(|it| self.item(0, &label, &it.statement)),
        }
        if let Some(remark) = &judgement.remark {
            let contradicts = judgement.verdict == Verdict::Contradictory;
            self.item(
                1,
                if contradicts { "these contradict each other:" } else { "note:" },
                remark,
            );
        }
    }

    fn judgements(&mut self, judgements: &[&Judgement]) {
        for alike in judgements.chunk_by(|x, y| (x.verdict, x.kind) == (y.verdict, y.kind)) {
            let (verdict, kind) = (alike[0].verdict, alike[0].kind);
            if verdict <= Verdict::Weaker {
                // Each is shown, however many there are.
                alike.iter().for_each(|it| self.statement(it));
            } else {
                let what = format!("{} {kind} statements", verdict.name());
                self.some(alike, &what, |page, it| page.statement(it));
            }
        }
    }

    /// Contradictions and results, and then what they rest on, which is only counted if there is much of it.
    fn statements(&mut self, judgements: &[Judgement]) {
        self.heading("Statements", judgements.is_empty().then_some("no change"));
        let mut ordered = Vec::from_iter(judgements);
        ordered.sort_by_key(|it| (urgency(it), it.verdict));
        let leads = |it: &&Judgement| !it.supporting || it.verdict == Verdict::Contradictory;
        let (results, supports): (Vec<_>, Vec<_>) = ordered.into_iter().partition(leads);
        self.judgements(&results);
        if self.style.all || supports.len() <= MOST_LISTED {
            return self.judgements(&supports);
        }
        let tally = tally(supports.iter().map(|it| (it.verdict, it.kind)), |(verdict, kind)| {
            format!("{} {kind}", verdict.name())
        });
        self.item(0, &format!("supporting statements: {tally} (--all lists them)"), "");
    }

    fn assumptions(&mut self, comparison: &Comparison) {
        let none = if comparison.complete { "no change" } else { "compared only in part" };
        self.heading("Assumptions", comparison.assumptions.is_empty().then_some(none));
        for it in &comparison.assumptions {
            let label =
                if it.change == Change::Added { "now assumed:" } else { "no longer assumed:" };
            self.item(0, label, &it.assumption);
            self.item(1, "by", &self.files(&it.files));
        }
    }

    fn evidence(&mut self, comparison: &Comparison) {
        self.heading("Evidence", comparison.evidence.is_empty().then_some("nothing more to list"));
        for alike in comparison.evidence.chunk_by(|x, y| x.kind == y.kind) {
            self.some(alike, &format!("{} files", alike[0].kind), |page, it| {
                page.item(0, "", &it.file);
                it.differences.iter().for_each(|difference| page.item(1, "", difference));
                if !it.followers.is_empty() {
                    page.item(1, "as a result, only digests change in", &page.files(&it.followers));
                }
            });
        }
    }
}

impl Comparison {
    fn summary(&self) -> String {
        let counts = tally(self.statements.iter().map(|it| it.verdict), |it| it.name().into());
        let unchanged = counted(self.unchanged, "certificate");
        let rest =
            if self.unchanged == 0 { String::new() } else { format!("; {unchanged} unchanged") };
        match self.changed {
            false if self.unchanged == 0 => "There is nothing to compare.".into(),
            false => format!("No change in {unchanged}."),
            true if counts.is_empty() => format!("The same statements, on other evidence{rest}."),
            true => format!("{counts}{rest}."),
        }
    }

    /// The statements, then the assumptions, then the evidence.
    pub fn lines(&self, style: Style) -> Vec<String> {
        let mut page = Page { style, lines: vec![self.summary()] };
        if self.changed {
            if !self.complete {
                page.lines
                    .push("What they rest on changed too, and is not at hand to compare.".into());
            }
            page.statements(&self.statements);
            page.assumptions(self);
            page.evidence(self);
        }
        if !self.missing.is_empty() {
            page.heading("Missing, and so not compared", None);
            page.some(&self.missing, "files", |page, gap| page.item(0, "", gap));
        }
        page.lines.extend([String::new(), NOTICE.into()]);
        page.lines
    }
}
