//! Many lists as one table, with the exceptional ones named above it.

use super::html::{details, foreign, math, paragraph, solutions};
use crate::data::list::{List, Point, Status};
use crate::data::problem::Problem;
use crate::prose::Formula;
use crate::prose::problem::Notation;
use crate::prose::symbols::letter;
use crate::prose::words::{counted, grouped};
use base64::prelude::{BASE64_STANDARD, Engine};
use rug::Integer;
use sha2::{Digest, Sha256};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// So many problems are named for each record.
const RECORD_HOLDERS: usize = 3;
/// A cell with more solutions is folded.
const MOST_UNFOLDED: usize = 12;
/// If the problems have more different numbers of solutions, there is no button for each.
const MOST_BUTTONS: usize = 30;

/// A browser reads any line break as `\n` before it takes the hash.
fn script() -> String {
    include_str!("family.js").replace('\r', "")
}

/// What the page's policy needs to let this script run, and no other.
pub fn permission() -> String {
    format!("; script-src 'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(script())))
}

fn size(point: &Point) -> Integer {
    point.x.clone().abs().max(point.y.clone().abs())
}

/// Of several, the last.
fn largest(list: &List) -> Option<&Point> {
    list.solutions.iter().max_by_key(|it| size(it))
}

fn pair(point: &Point) -> Formula {
    Formula::pair(&point.x, &point.y)
}

/// As `(p,n) = `, where the order of the letters is not the usual one.
fn unknowns(list: &List) -> String {
    match list.problem.letters() {
        ['x', 'y'] => String::new(),
        _ if list.solutions.is_empty() => String::new(),
        [x, y] => math(Formula::pair(letter(x), letter(y))) + " = ",
    }
}

fn problem(list: &List) -> String {
    let y = letter(list.problem.letters()[1]);
    let limit =
        list.y_limit.as_ref().map(|limit| format!(", for {} only", math(y.abs().at_most(limit))));
    math(Notation::AsAsked.problem(&list.problem)) + &limit.unwrap_or_default()
}

/// None if the solutions fill lines.
fn count(list: &List) -> Option<usize> {
    list.lines.is_empty().then_some(list.solutions.len())
}

/// A row's tag in each group of buttons is a word that no other group has.
fn count_tag(list: &List) -> String {
    count(list).map_or("∞".into(), |count| count.to_string())
}

fn method_tags(list: &List) -> Vec<&'static str> {
    list.methods.iter().map(|it| it.name()).collect()
}

fn row(list: &List) -> String {
    let lines = list.lines.iter().map(|it| Notation::AsAsked.line(it, list.problem.letters()));
    let items: Vec<_> = list.solutions.iter().map(pair).chain(lines).collect();
    let listing = unknowns(list) + &solutions(&items);
    let listing =
        if items.len() > MOST_UNFOLDED { details("show", false, &listing) } else { listing };
    let (count_tag, methods) = (count_tag(list), method_tags(list));
    let largest = largest(list).filter(|_| list.lines.is_empty());
    let (mantissa, exponent) = largest.map_or((0.0, 0), |it| size(it).to_f64_exp());
    format!(
        "<tr data-problem=\"{}\" data-tags=\"{count_tag} {} {}\" data-count={} data-size={}>\
         <td>{}<td>{count_tag}<td>{}<td>{}<td>{listing}</tr>\n",
        foreign(&list.problem.to_string()),
        list.status(),
        methods.join(" "),
        count(list).map_or("Infinity".into(), |count| count.to_string()),
        f64::from(exponent) + mantissa,
        problem(list),
        largest.map(|it| math(pair(it))).unwrap_or_default(),
        methods.join(", "),
    )
}

/// A line of the summary, with a button for each tag. `tags` has one, after its rank, for each row that bears it.
fn buttons<Rank: Ord>(title: &str, tags: impl Iterator<Item = (Rank, String)>) -> String {
    let mut tally = BTreeMap::new();
    tags.for_each(|tag| *tally.entry(tag).or_default() += 1);
    let button = |((_, tag), rows): (&(Rank, String), &usize)| {
        format!("<button data-tag=\"{tag}\">{tag} <small>×{}</small></button> ", grouped(*rows))
    };
    match tally.len() {
        1..=MOST_BUTTONS => {
            format!("<dt>{title}<dd>{}\n", String::from_iter(tally.iter().map(button)))
        }
        _ => String::new(),
    }
}

/// A line of the summary, with the lists whose `score` is highest.
fn record<Score: Ord>(
    title: &str,
    lists: &[List],
    score: impl Fn(&List) -> Option<(Score, String)>,
) -> String {
    let mut scored: Vec<_> = lists
        .iter()
        .filter_map(|list| score(list).map(|(score, held)| (score, held, list)))
        .collect();
    scored.sort_by(|(x, ..), (y, ..)| y.cmp(x));
    let (holders, others) = scored.split_at(RECORD_HOLDERS.min(scored.len()));
    let Some((least, ..)) = holders.last() else { return String::new() };
    let ties = match others.iter().take_while(|(score, ..)| score == least).count() {
        0 => String::new(),
        count => format!("<div class=file>and {} tied with the last</div>", grouped(count)),
    };
    let named =
        holders.iter().map(|(_, held, list)| format!("<div>{}: {held}</div>", problem(list)));
    format!("<dt>{title}<dd>{}{ties}\n", String::from_iter(named))
}

fn summary(lists: &[List]) -> String {
    let finite = |list: &List| count(list).filter(|&count| count > 0);
    let methods = lists.iter().flat_map(|it| &it.methods);
    let is_uniform = lists.iter().all(|it| it.status() == Status::Complete);
    let statuses = lists.iter().map(List::status).filter(|_| !is_uniform);
    let lines = [
        record("Most solutions", lists, |list| finite(list).map(|count| (count, grouped(count)))),
        record("Largest solutions", lists, |list| {
            finite(list).and(largest(list)).map(|it| (size(it), unknowns(list) + &math(pair(it))))
        }),
        buttons(
            "By their number",
            lists.iter().map(|it| (Reverse(count(it).map(Reverse)), count_tag(it))),
        ),
        buttons("By status", statuses.map(|it| (it, it.to_string()))),
        buttons("By method", methods.map(|&it| (it, it.name().into()))),
    ];
    format!("<dl class=summary>{}</dl>\n", lines.concat())
}

pub fn table(lists: &[List]) -> String {
    let has_forms = lists.iter().any(|it| matches!(it.problem, Problem::Form(_)));
    let introduction = format!(
        "Each of these {} has exactly the integer solutions that its row lists{}. A problem without a certificate \
         has no row.",
        counted(lists.len(), "problem"),
        if has_forms {
            ", which for a form leave out (0,0). An equation among them is a line of solutions"
        } else {
            ""
        }
    );
    let sorting =
        ["Problem", "Number", "Largest"].map(|name| format!("<th><button>{name}</button>"));
    [
        paragraph(&introduction),
        format!("<script>{}</script>\n", script()),
        summary(lists),
        "<p class=controls><input id=search type=search aria-label=Filter placeholder=\"Filter by problem or solution\"> \
         <span id=tally role=status></span></p>\n"
            .into(),
        format!("<div class=scroll><table class=family><thead><tr>{}<th>Method<th>Solutions</tr></thead>\n", sorting.concat()),
        format!("<tbody>{}</tbody></table></div>\n", String::from_iter(lists.iter().map(row))),
        "<p class=controls><button id=more>Show more</button></p>\n".into(),
    ]
    .concat()
}
