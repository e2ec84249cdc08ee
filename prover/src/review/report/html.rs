//! Elements of the page. Their arguments are HTML already, except where they are called text.

use crate::prose::words::grouped;
use crate::prose::{Formula, Markup, Sentence};
use crate::review::escape;

const MOST_SOLUTIONS: usize = 2000;

pub fn math(value: impl Into<Formula>) -> String {
    Sentence::from(value.into()).html()
}

/// Points and lines, or the first of very many.
pub fn solutions(all: &[Formula]) -> String {
    let shown = Vec::from_iter(all.iter().take(MOST_SOLUTIONS).map(|it| it.set(Markup::Html)));
    let rest = match all.len() - shown.len() {
        0 => String::new(),
        more => format!(
            " and {} more, which <code>surdcert show FILE --all</code> lists",
            grouped(more)
        ),
    };
    format!("<span class=math>{}</span>{rest}", shown.join(", "))
}

pub fn table(class: &str, head: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let head: String = head.iter().map(|cell| format!("<th>{cell}</th>")).collect();
    let row = |cells: Vec<String>| format!("<tr><td>{}</td></tr>\n", cells.join("</td><td>"));
    let body: String = rows.into_iter().map(row).collect();
    format!(
        "<div class=scroll><table class={class}><thead><tr>{head}</tr></thead>\n<tbody>{body}</tbody></table></div>\n"
    )
}

pub fn details(summary: &str, open: bool, body: &str) -> String {
    format!(
        "<details{}><summary>{summary}</summary>\n{body}</details>\n",
        if open { " open" } else { "" }
    )
}

pub fn list(items: impl IntoIterator<Item = String>) -> String {
    format!(
        "<ul>{}</ul>\n",
        String::from_iter(items.into_iter().map(|item| format!("<li>{item}</li>\n")))
    )
}

pub fn paragraph(html: &str) -> String {
    format!("<p>{html}</p>\n")
}

/// Text from a file, or a file's name.
pub fn foreign(text: &str) -> String {
    escape::html(&escape::plain(text))
}

/// The small print under a statement.
pub fn source(text: &str) -> String {
    format!("<div class=file>{}</div>", foreign(text))
}
