//! One self-contained page, for a reader who has nothing else.

mod audit;
mod canvas;
mod checking;
mod curves;
mod family;
mod html;
mod notation;
mod plots;
mod results;
mod trust;

pub use plots::Figure;

use super::overview::{Overview, Section};
use super::{NOTICE, Selection};
use crate::prose::words::counted;
use html::{details, foreign, list, paragraph, source};
use results::Results;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const PAGE: &str = include_str!("page.html");

pub struct Report {
    pub html: String,
    /// The plots in the page.
    pub figures: Vec<Figure>,
    /// Whether the page holds the audit of the paper.
    pub audited: bool,
}

/// Whether a file is a page or a plot that this program wrote, in this version or an earlier one.
#[doc(hidden)]
pub fn is_ours(bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(bytes);
    let head = PAGE.split("{scripts}").next().unwrap_or(PAGE);
    let after_policy = text.strip_prefix(head).and_then(|rest| rest.split_once('\n'));
    let marks = ["<meta name=\"generator\" content=\"surdcert ", "<title>Certificates in "];
    let is_page = after_policy.is_some_and(|(_, rest)| marks.iter().any(|it| rest.starts_with(it)));
    is_page || canvas::drew(&text)
}

/// The first figure, with the others folded under it.
fn gallery(title: &str, figures: &[Figure]) -> String {
    let set = |it: &Figure| {
        format!("<figure>{}<figcaption>{}</figcaption></figure>\n", it.svg, it.caption.html())
    };
    let Some((first, rest)) = figures.split_first() else { return String::new() };
    let others = (!rest.is_empty()).then(|| {
        details(&counted(rest.len(), "more plot"), false, &String::from_iter(rest.iter().map(set)))
    });
    format!("<h3>{title}</h3>\n{}{}", set(first), others.unwrap_or_default())
}

/// Few enough to be read through.
const MOST_UNFOLDED: usize = 20;

fn all_statements(overview: &Overview) -> String {
    let open = overview.statements.len() <= MOST_UNFOLDED;
    let section = |Section { kind, files, statements }: &Section| {
        let items = statements.iter().map(|it| it.sentence.html() + &source(&it.file));
        details(&counted(*files, &format!("{kind} file")), open, &list(items))
    };
    let tree: Vec<_> = overview.tree.iter().map(|line| foreign(line)).collect();
    [
        paragraph("Each certificate is one file that makes one claim. The lists and tables that a claim calls “listed” are in its file."),
        overview.sections.iter().map(section).collect(),
        "<h3>What rests on what</h3>\n".into(),
        paragraph("Each file rests on those indented below it."),
        format!("<pre>{}</pre>", tree.join("\n")),
    ]
    .concat()
}

impl Report {
    /// An empty `title` gives one that says what the certificates are about.
    pub fn of(selection: &Selection, title: &str) -> Self {
        let (overview, audited) = (Overview::of(selection), audit::applies(selection));
        let results = Results::of(selection, audited);
        let curves = curves::figures(&results.lists);
        let curves_title =
            if results.has_family() { "The curves with the most points" } else { "Over the reals" };
        let galleries = [
            ("The growth of the denominators", plots::growth(selection)),
            ("The primes", plots::theta(selection)),
            ("The largest partial quotients", plots::quotients(selection)),
        ];
        let mut sections = vec![
            ("Audit", if audited { audit::section(selection) } else { String::new() }),
            ("Results", results.section() + &gallery(curves_title, &curves)),
            ("Assumptions", trust::section(selection)),
            ("Checking", checking::section(selection, &overview)),
            ("Notation", notation::section(selection, audited)),
            ("Statements", all_statements(&overview)),
            ("Plots", galleries.iter().map(|(title, figures)| gallery(title, figures)).collect()),
        ];
        sections.retain(|(_, body)| !body.is_empty());
        let missing = list(overview.missing.iter().map(|line| foreign(line)));
        let html = format!(
            include_str!("page.html"),
            version = VERSION,
            title = match title {
                "" => results.title(),
                given => foreign(given),
            },
            scripts = if results.has_family() { family::permission() } else { String::new() },
            style = include_str!("style.css"),
            count = counted(overview.statements.len(), "certificate"),
            notice = NOTICE,
            missing = match overview.missing.is_empty() {
                true => String::new(),
                false => format!("<div class=notice>Some certificates are missing.{missing}</div>"),
            },
            links = String::from_iter(
                sections.iter().map(|(name, _)| format!("<a href=\"#{name}\">{name}</a>"))
            ),
            body = String::from_iter(
                sections.iter().map(|(name, body)| format!("<h2 id={name}>{name}</h2>\n{body}\n"))
            ),
        );
        let figures =
            galleries.into_iter().flat_map(|(_, figures)| figures).chain(curves).collect();
        Self { html, figures, audited }
    }
}
