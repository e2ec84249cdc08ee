//! One self-contained page: the theorems, the audit, plots, and the chain with its assumptions.

mod audit;
mod canvas;
mod html;
mod plots;

pub use plots::Figure;

use super::overview::{Overview, Section};
use super::statement::statement;
use super::typeset::{Markup, Sentence};
use super::words::counted;
use super::{NOTICE, Selection, escape};
use crate::collection::Entry;
use crate::kinds::Certificate;
use crate::kinds::measure::Measure;
use crate::paper::printed::PRINTED;
use crate::progress::duration;
use html::{details, list, table};

/// More measures than this go in a table, with only the first set out in full.
const MOST_SET_OUT: usize = 4;

pub struct Report {
    pub html: String,
    /// The plots in the page.
    pub figures: Vec<Figure>,
    /// Whether the page holds the audit of the paper.
    pub audited: bool,
}

fn math(formula: impl std::fmt::Display) -> String {
    Sentence(format!("${formula}$")).set(Markup::Html)
}

fn with_file(sentence: &Sentence, file: &str) -> String {
    format!("{}<div class=file>{}</div>", sentence.set(Markup::Html), escape::html(file))
}

fn measure_table(measures: &[(&Entry, &Measure)]) -> String {
    let printed: Vec<_> = PRINTED.measures.rows.iter().map(|row| (row.number(), row)).collect();
    let row = |(_, it): &(&Entry, &Measure)| {
        let paper = printed.iter().find(|(number, _)| *number == it.number);
        let [kappa, c] = paper.map(|(_, row)| [math(&row.kappa), math(&row.c)]).unwrap_or_default();
        let pair = escape::html(&format!("{} / {}", it.pair.a, it.pair.b));
        vec![
            math(&it.number),
            math(&it.kappa),
            math(&it.c),
            kappa,
            c,
            format!("<span class=file>{pair}</span>"),
        ]
    };
    let head = [
        "α",
        "κ",
        "<i>c</i>",
        "the paper's κ",
        "the paper's <i>c</i>",
        "the pair <i>a</i> / <i>b</i>",
    ];
    let summary = format!(
        "All {}, each of the form {}",
        counted(measures.len(), "measure"),
        math("|α - p/q| > c / |q|^(kappa + 1)")
    );
    details(&summary, true, &table("measures", &head, measures.iter().map(row)))
}

fn theorems(selection: &Selection) -> String {
    let measures: Vec<_> = selection.certificates().all::<Measure>().collect();
    let many = measures.len() > MOST_SET_OUT;
    let is_theorem = |entry: &&Entry| match entry.certificate {
        Certificate::Measure(_) => !many || entry.digest == measures[0].0.digest,
        Certificate::Thue(_) | Certificate::Uniform(_) => true,
        _ => false,
    };
    let mut chosen: Vec<_> = selection.entries().iter().filter(is_theorem).collect();
    if chosen.is_empty() {
        chosen = selection.roots().into_iter().take(MOST_SET_OUT).collect();
    }
    let card = |entry: &Entry| {
        let sentence = statement(&entry.certificate, selection.certificates());
        format!("<div class=theorem>{}</div>\n", with_file(&sentence, &selection.name(entry)))
    };
    chosen.into_iter().map(card).chain(many.then(|| measure_table(&measures))).collect()
}

/// The first figure, with the others folded under it.
fn gallery(title: &str, figures: &[Figure]) -> String {
    let set = |it: &Figure| {
        format!(
            "<figure>{}<figcaption>{}</figcaption></figure>\n",
            it.svg,
            it.caption.set(Markup::Html)
        )
    };
    let body = match figures {
        [] => "<p>There is nothing here to plot.</p>\n".into(),
        [only] => set(only),
        [first, rest @ ..] => {
            set(first)
                + &details(
                    &counted(rest.len(), "more plot"),
                    false,
                    &String::from_iter(rest.iter().map(set)),
                )
        }
    };
    format!("<h3>{title}</h3>\n{body}")
}

fn all_statements(overview: &Overview) -> String {
    let section = |Section { kind, files, statements }: &Section| {
        let items = statements.iter().map(|(sentence, file)| with_file(sentence, file));
        details(&counted(*files, &format!("{kind} file")), false, &list(items))
    };
    let sections: String = overview.sections.iter().map(section).collect();
    format!("<p><code>schema/SPEC.md</code> defines the symbols.</p>\n{sections}")
}

impl Report {
    /// `title` says where the certificates are from.
    pub fn of(selection: &Selection, title: &str) -> Self {
        let overview = Overview::of(selection);
        let galleries = [
            ("The growth of the denominators", plots::growth(selection)),
            ("The primes", plots::theta(selection)),
            ("The largest partial quotients", plots::quotients(selection)),
        ];
        let texts = |lines: &[String]| list(lines.iter().map(|line| escape::html(line)));
        let sections = [
            ("Theorems", theorems(selection)),
            ("Audit", audit::section(selection)),
            ("Plots", galleries.iter().map(|(title, figures)| gallery(title, figures)).collect()),
            (
                "Chain",
                format!(
                    "<p>Each file rests on those indented below it.</p>\n<pre>{}</pre>",
                    escape::html(&overview.tree.join("\n"))
                ),
            ),
            (
                "Assumptions",
                if overview.assumptions.is_empty() {
                    "<p>None.</p>".into()
                } else {
                    texts(&overview.assumptions)
                },
            ),
            ("Statements", all_statements(&overview)),
        ];
        let links: String =
            sections.iter().map(|(name, _)| format!("<a href=\"#{name}\">{name}</a>")).collect();
        let body: String = sections
            .iter()
            .map(|(name, body)| format!("<h2 id={name}>{name}</h2>\n{body}\n"))
            .collect();
        let missing = match overview.missing.is_empty() {
            true => String::new(),
            false => {
                format!("<div class=notice>The chain is broken.{}</div>", texts(&overview.missing))
            }
        };
        let html = format!(
            include_str!("page.html"),
            title = escape::html(&escape::plain(title)),
            style = include_str!("style.css"),
            count = counted(overview.statements.len(), "certificate"),
            cost = duration(overview.core_seconds),
            notice = NOTICE,
            missing = missing,
            links = links,
            body = body,
        );
        let figures = galleries.into_iter().flat_map(|(_, figures)| figures).collect();
        Self { html, figures, audited: audit::applies(selection) }
    }
}
