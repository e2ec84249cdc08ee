//! A theorem, or tables of statements, for a paper. They need no package, and hold no file names.

use super::assumptions::Assumptions;
use super::statement::Listing;
use super::{NOTICE, Selection};
use crate::collection::AnyEntry;
use crate::data::AnyCertificate;
use crate::data::measure::Measure;
use crate::prose::phrases::{for_all_fractions, measure};
use crate::prose::symbols::{ALPHA, KAPPA, letter};
use crate::prose::words::wrapped;
use crate::prose::{Formula, Markup, sentence};

// A `tabular` cannot break across pages, so long tables are cut into short ones.
const LINES_TO_A_TABLE: usize = 30;
const LETTERS_TO_A_LINE: usize = 60;
/// TeX holds a whole paragraph in its memory.
const LINES_TO_A_PARAGRAPH: usize = 100;

/// A measure on a line of its own, and the fractions that it holds for.
fn displayed(inequality: Formula) -> String {
    format!("\\[ {} \\]\n{}.", inequality.displayed(), for_all_fractions().set(Markup::Latex))
}

fn theorem(entry: &AnyEntry, selection: &Selection) -> Vec<String> {
    let body = match &entry.certificate {
        AnyCertificate::Measure(it) => {
            format!("We have\n{}", displayed(measure(&it.number, &it.c, &it.kappa.plus_one())))
        }
        _ => format!(
            "The following holds: {}.",
            selection.statement(entry).sentence().set(Markup::Latex)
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

/// The solutions that a statement only counts, as running text.
fn listing(Listing { problem, unknowns, items }: Listing) -> Vec<String> {
    let heading =
        sentence!["The solutions ", unknowns, " of ", problem, " that are counted above:"];
    let mut lines = vec![r"{\par\medskip\raggedright".into(), heading.set(Markup::Latex)];
    let items = wrapped(items.iter().map(|it| format!("${}$", it.set(Markup::Latex))));
    for paragraph in items.chunks(LINES_TO_A_PARAGRAPH) {
        lines.extend(paragraph.iter().cloned().chain([r"\par".into()]));
    }
    lines.push("}".into());
    lines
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
        let cells = [Formula::of(&it.number), Formula::of(&it.c), Formula::of(&it.kappa)];
        (cells.map(|cell| format!("${}$", cell.set(Markup::Latex))).join(" & "), 1)
    };
    let mut lines =
        tables("lll", r"$\alpha$ & $c$ & $\kappa$", selection.certificates().of_kind().map(row));
    if !lines.is_empty() {
        let claim = displayed(measure(ALPHA, letter('c'), KAPPA + 1));
        lines.insert(0, format!("For each row below,\n{claim}"));
    }
    lines
}

/// The certificates on which nothing else rests: a theorem if there is one, and otherwise tables.
pub fn lines(selection: &Selection) -> Vec<String> {
    let mut lines = vec![format!("% {NOTICE}")];
    let assumptions = Assumptions::of(selection.list()).lines();
    lines.extend(assumptions.iter().map(|it| format!("% Assumes {it}").replace('é', r"\'e")));
    if !selection.absences().is_empty() {
        lines.push(
            "% Some certificates that this rests on are missing, with their assumptions.".into(),
        );
    }
    let roots = selection.tops();
    let listings =
        roots.iter().filter_map(|it| selection.statement(it).listing()).flat_map(listing);
    if let [root] = roots[..] {
        lines.extend(theorem(root, selection).into_iter().chain(listings));
        return lines;
    }
    let row = |entry: &AnyEntry| {
        let sentence = selection.statement(entry).sentence();
        let (kind, text) = (entry.certificate.kind(), sentence.set(Markup::Latex));
        let height = 1 + sentence.text().len() / LETTERS_TO_A_LINE;
        (format!(r"{kind} & \setlength{{\rightskip}}{{0pt plus 1fil}}{text}"), height)
    };
    let others =
        roots.iter().copied().filter(|it| !matches!(it.certificate, AnyCertificate::Measure(_)));
    lines.extend(measure_tables(selection));
    lines.extend(tables(r"lp{0.75\linewidth}", "Kind & Statement", others.map(row)));
    lines.extend(listings);
    lines
}
