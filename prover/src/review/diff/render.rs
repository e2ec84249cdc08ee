//! A diff as text for a terminal, or as Markdown for a pull request.

use super::{Change, Diff, StatementChange};
use crate::review::words::{counted, grouped, some_of};
use crate::review::{NOTICE, escape};

/// Of a longer list of like changes, the rest is only counted.
const MOST_LISTED: usize = 8;

#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub markdown: bool,
    /// Cut no list short.
    pub all: bool,
}

impl Change {
    fn name(self) -> &'static str {
        ["weaker", "incomparable", "removed", "stronger", "added"][self as usize]
    }
}

struct Page {
    style: Style,
    lines: Vec<String>,
}

impl Page {
    fn heading(&mut self, title: &str, is_empty: bool) {
        self.lines.push(String::new());
        match (self.style.markdown, is_empty) {
            (true, true) => {
                self.lines.extend([format!("### {title}"), String::new(), "No change.".into()])
            }
            (true, false) => self.lines.extend([format!("### {title}"), String::new()]),
            (false, true) => self.lines.push(format!("{title}: no change")),
            (false, false) => self.lines.push(title.into()),
        }
    }

    /// `label` is our own. `text` may come from a file, and in Markdown it is set as code.
    fn item(&mut self, depth: usize, label: &str, text: &str) {
        let text = if self.style.markdown && !text.is_empty() {
            escape::markdown(text)
        } else {
            text.into()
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

    fn statement(&mut self, change: &StatementChange) {
        let (name, kind) = (change.change.name(), change.kind);
        let label = if self.style.markdown {
            format!("**{name}** {kind}:")
        } else {
            format!("{name} {kind}:")
        };
        match (&change.old, &change.new) {
            (Some(old), Some(new)) => {
                self.item(0, &label, &new.file);
                self.item(1, "old:", &old.statement);
                self.item(1, "new:", &new.statement);
            }
            (old, new) => old.iter().chain(new).for_each(|it| self.item(0, &label, &it.statement)),
        }
    }
}

impl Diff {
    fn summary(&self) -> String {
        let count = |alike: &[StatementChange]| {
            format!("{} {}", grouped(alike.len()), alike[0].change.name())
        };
        let counts: Vec<_> =
            self.statements.chunk_by(|x, y| x.change == y.change).map(count).collect();
        let unchanged = counted(self.unchanged, "certificate");
        let rest =
            if self.unchanged == 0 { String::new() } else { format!("; {unchanged} unchanged") };
        match self.changed {
            false => format!("No change in {unchanged}."),
            true if counts.is_empty() => format!("The same statements, on other evidence{rest}."),
            true => format!("{}{rest}.", counts.join(", ")),
        }
    }

    /// The statements, then the assumptions, then the evidence.
    pub fn lines(&self, style: Style) -> Vec<String> {
        let mut page = Page { style, lines: vec![self.summary()] };
        if self.changed {
            page.heading("Statements", self.statements.is_empty());
            for alike in self.statements.chunk_by(|x, y| (x.change, x.kind) == (y.change, y.kind)) {
                let StatementChange { change, kind, .. } = alike[0];
                match change {
                    // Each weakening is shown, however many there are.
                    Change::Weaker => alike.iter().for_each(|it| page.statement(it)),
                    _ => page.some(
                        alike,
                        &format!("{} {kind} statements", change.name()),
                        Page::statement,
                    ),
                }
            }
            page.heading("Assumptions", self.assumptions.is_empty());
            for it in &self.assumptions {
                let label =
                    if it.change == Change::Added { "now assumed:" } else { "no longer assumed:" };
                page.item(0, label, &it.assumption);
                page.item(1, "by", &page.files(&it.files));
            }
            page.heading("Evidence", self.evidence.is_empty());
            for alike in self.evidence.chunk_by(|x, y| x.kind == y.kind) {
                page.some(alike, &format!("{} files", alike[0].kind), |page, it| {
                    page.item(0, "", &it.file);
                    it.differences.iter().for_each(|difference| page.item(1, "", difference));
                    if !it.followers.is_empty() {
                        page.item(
                            1,
                            "as a result, only digests change in",
                            &page.files(&it.followers),
                        );
                    }
                });
            }
        }
        if !self.missing.is_empty() {
            page.heading("Missing, and so not compared", false);
            page.some(&self.missing, "files", |page, gap| page.item(0, "", gap));
        }
        page.lines.extend([String::new(), NOTICE.into()]);
        page.lines
    }
}
