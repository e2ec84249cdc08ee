//! A theorem, or tables of statements, for a paper. They need no package, and hold no file names.

use super::assumptions::Assumptions;
use super::statement::statement;
use super::typeset::{Markup, formula};
use super::{NOTICE, Selection};
use crate::collection::Entry;
use crate::kinds::Certificate;
use crate::kinds::measure::Measure;

// A `tabular` cannot break across pages, so long tables are cut into short ones.
const LINES_TO_A_TABLE: usize = 30;
const LETTERS_TO_A_LINE: usize = 60;

fn math(value: impl ToString) -> String {
    formula(&value.to_string(), Markup::Latex)
}

fn number(measure: &Measure) -> String {
    match measure.number.is_cube_root() {
        true => format!(r"\sqrt[3]{{{}}}", measure.number.radicand),
        false => math(&measure.number),
    }
}

fn inequality(number: &str, c: &str, exponent: &str) -> String {
    format!(r"\[ \left| {number} - \frac{{p}}{{q}} \right| > \frac{{{c}}}{{|q|^{{{exponent}}}}} \]")
}

fn theorem(entry: &Entry, selection: &Selection) -> Vec<String> {
    let body = match &entry.certificate {
        Certificate::Measure(it) => format!(
            "We have\n{}\nfor all integers $p$ and $q \\ne 0$.",
            inequality(&number(it), &math(&it.c), &math(it.kappa.plus_one()))
        ),
        other => format!(
            "The following holds: {}.",
            statement(other, selection.certificates()).set(Markup::Latex)
        ),
    };
    vec![
        format!("% Certificate {}", entry.digest),
        r"\ifdefined\theorem\else\newtheorem{theorem}{Theorem}\fi".into(),
        r"\begin{theorem}".into(),
        body,
        r"\end{theorem}".into(),
    ]
}

/// Each row comes with its height in lines.
fn tables(columns: &str, head: &str, rows: impl Iterator<Item = (String, usize)>) -> Vec<String> {
    let mut rows = rows.peekable();
    let mut lines = Vec::new();
    while rows.peek().is_some() {
        lines.push(r"\begin{center}\renewcommand{\arraystretch}{1.2}".into());
        lines.push(format!(r"\begin{{tabular}}{{{columns}}} \hline"));
        lines.push(format!(r"{head} \\ \hline"));
        let mut filled = 0;
        while let Some((row, height)) =
            rows.next_if(|(_, height)| filled == 0 || filled + height <= LINES_TO_A_TABLE)
        {
            lines.push(format!(r"{row} \\"));
            filled += height;
        }
        lines.push(r"\hline \end{tabular} \end{center}".into());
    }
    lines
}

fn measure_tables(selection: &Selection) -> Vec<String> {
    let row = |(_, it): (_, &Measure)| {
        (format!("${}$ & ${}$ & ${}$", number(it), math(&it.c), math(&it.kappa)), 1)
    };
    let mut lines =
        tables("lll", r"$\alpha$ & $c$ & $\kappa$", selection.certificates().all().map(row));
    if !lines.is_empty() {
        let claim = inequality(r"\alpha", "c", r"\kappa + 1");
        lines.insert(
            0,
            format!("For each row below,\n{claim}\nfor all integers $p$ and $q \\ne 0$."),
        );
    }
    lines
}

/// The certificates on which nothing else rests: a theorem if there is one, and otherwise tables.
pub fn lines(selection: &Selection) -> Vec<String> {
    let mut lines = vec![format!("% {NOTICE}")];
    let assumptions = Assumptions::of(selection.entries()).lines();
    lines.extend(assumptions.iter().map(|it| format!("% Assumes {it}").replace('é', r"\'e")));
    if !selection.gaps().is_empty() {
        lines.push(
            "% Some certificates that this rests on are missing, with their assumptions.".into(),
        );
    }
    let roots = selection.roots();
    if let [root] = roots[..] {
        lines.extend(theorem(root, selection));
        return lines;
    }
    let row = |entry: &Entry| {
        let sentence = statement(&entry.certificate, selection.certificates());
        let (kind, text) = (entry.certificate.kind(), sentence.set(Markup::Latex));
        let height = 1 + sentence.plain().len() / LETTERS_TO_A_LINE;
        (format!(r"{kind} & \setlength{{\rightskip}}{{0pt plus 1fil}}{text}"), height)
    };
    let others = roots.into_iter().filter(|it| !matches!(it.certificate, Certificate::Measure(_)));
    lines.extend(measure_tables(selection));
    lines.extend(tables(r"lp{0.75\linewidth}", "Kind & Statement", others.map(row)));
    lines
}
