//! The table for a paper: a `longtable`, which compiles alone and can also be read by `\input`.

use crate::batch::row::{Row, Unsolved};
use crate::batch::{Family, Tally};
use crate::data::list::{List, Point, Status};
use crate::data::problem::Problem;
use crate::error::Reason;
use crate::prose::problem::Notation;
use crate::prose::symbols::letter;
use crate::prose::{Formula, Markup};
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// A page cannot break within a row, so a longer list goes on in further rows.
const CHARACTERS_TO_A_ROW: usize = 500;
/// A longer number may break across lines.
const DIGITS_TO_A_PIECE: usize = 16;
/// In ems: a digit takes 0.5, and a sign 0.78.
const DIGIT: f64 = 0.5;
const SIGN: f64 = 0.8;
const WIDEST_PARAMETER: f64 = 8.8;
const WIDEST_PROBLEM: f64 = 13.0;
const WIDTH_OF_COUNT: f64 = 2.5;

/// The most characters in a cell of each parameter, and of the problem. With fixed widths, one run of LaTeX is enough.
pub struct Widths {
    parameters: Vec<AtomicUsize>,
    problem: AtomicUsize,
}

impl Widths {
    pub fn new(family: &Family) -> Self {
        let parameters = family.parameters().iter().map(|_| AtomicUsize::new(1)).collect();
        Self { parameters, problem: AtomicUsize::new("Problem".len()) }
    }

    fn widen(&self, row: &Row) {
        for (width, (_, value)) in self.parameters.iter().zip(&row.member.values) {
            width.fetch_max(value.as_abs().to_string().len(), Relaxed);
        }
        let length = row.problem().map_or(0, |problem| problem.to_string().chars().count());
        self.problem.fetch_max(length, Relaxed);
    }

    /// The solutions take the rest of the line.
    fn columns(&self) -> String {
        let ems = |characters: &AtomicUsize| characters.load(Relaxed) as f64 * DIGIT;
        let parameters = self.parameters.iter().map(|it| (ems(it) + SIGN).min(WIDEST_PARAMETER));
        let problem = (ems(&self.problem) + SIGN).min(WIDEST_PROBLEM);
        let fixed = Vec::from_iter(parameters.chain([problem, WIDTH_OF_COUNT]));
        let columns: String = fixed.iter().map(|width| format!("p{{{width:.1}em}}")).collect();
        let (taken, margins) = (fixed.iter().sum::<f64>(), 2 * fixed.len());
        format!(r"@{{}}{columns}p{{\dimexpr\linewidth-{taken:.1}em-{margins}\tabcolsep}}@{{}}")
    }
}

pub fn head(family: &Family, tally: &Tally, widths: &Widths) -> Vec<String> {
    let letters = family.parameters().iter().map(|it| math(&letter(it.letter)));
    let titles = line(letters, "Problem", r"$N$", "Solutions");
    let titles = format!(r"\hline {titles} \hline\noalign{{\smallskip}}");
    let cited = tally.cited.iter().map(|result| format!("% Cites {result}"));
    let start = [
        r"% Compile this file alone, or \input it after \usepackage{longtable}.".into(),
        format!("% {}. surdcheck rechecks the certificates.", tally.summary()),
    ];
    let table = [
        r"\ifdefined\section\def\surdcertend{}\else".into(),
        r"\documentclass{article}\usepackage[margin=1in]{geometry}\usepackage{longtable}".into(),
        r"\begin{document}\def\surdcertend{\end{document}}\fi".into(),
        r"\begingroup\renewcommand{\arraystretch}{1.25}".into(),
        format!(r"\begin{{longtable}}{{{}}}", widths.columns()),
        format!(r"\caption{{{}}}\\", caption(tally)),
        format!(r"{titles}\endfirsthead"),
        format!(r"{titles}\endhead"),
        r"\hline\endfoot".into(),
    ];
    start.into_iter().chain(cited).chain(table).collect()
}

pub fn foot() -> Vec<String> {
    vec![r"\end{longtable}\endgroup".into(), r"\surdcertend".into()]
}

fn caption(tally: &Tally) -> String {
    let mut caption = String::from("The $N$ integer solutions of each problem");
    if tally.has(Status::Limited) {
        caption += ", within the limit where one is shown";
    }
    caption += ". The unknowns are in alphabetical order.";
    if tally.has_forms {
        caption += " For a binary form, $(0,0)$ is left out.";
    }
    caption
}

pub fn row(row: &Row, widths: &Widths) -> String {
    widths.widen(row);
    let values = row.member.values.iter().map(|(_, value)| math(&value.into()));
    let place = row.member.line_in_file.map_or("---".into(), |number| format!("line {number}"));
    let mut problem = row.problem().map_or(place, |it| math(&Notation::AsAsked.problem(it)));
    let list = match &row.outcome {
        Ok(answer) => &answer.list,
        Err(Unsolved { refusal, .. }) => {
            let cause = format!(r"\textit{{{}}}", cause(refusal.reason));
            return format!("{} % {refusal}", line(values, &problem, "", &cause));
        }
    };
    if let Some(limit) = &list.y_limit {
        let y = letter(list.problem.letters()[1]);
        problem += &format!(r" with \mbox{{{}}}", math(&y.abs().at_most(limit)));
    }
    let count =
        if list.lines.is_empty() { list.solutions.len().to_string() } else { r"\infty".into() };
    let mut paragraphs = paragraphs(items(list)).into_iter();
    let first = paragraphs.next().unwrap_or("none".into());
    let further =
        paragraphs.map(|it| line(row.member.values.iter().map(|_| String::new()), "", "", &it));
    let lines = [line(values, &problem, &format!("${count}$"), &first)].into_iter().chain(further);
    Vec::from_iter(lines).join("\n")
}

fn cause(reason: Reason) -> &'static str {
    match reason {
        Reason::Singular => "not solved: a singular curve",
        Reason::Infinite => "not solved: infinitely many solutions, or none",
        Reason::Limit => "not solved: too large",
        Reason::Unprovable => "not solved: no method reaches it",
        Reason::Shape => "not solved: neither a binary form nor a curve of a known shape",
        _ => "not solved: degenerate",
    }
}

fn line(values: impl Iterator<Item = String>, problem: &str, count: &str, rest: &str) -> String {
    let right = |cell: &str| format!(r"\raggedleft {cell}");
    let left = |cell: &str| format!(r"\raggedright {cell}");
    let cells = values.map(|it| right(&it)).chain([left(problem), right(count), left(rest)]);
    Vec::from_iter(cells).join(" & ") + r" \tabularnewline"
}

fn math(formula: &Formula) -> String {
    breakable(&format!("${}$", formula.set(Markup::Latex)))
}

fn breakable(latex: &str) -> String {
    let (mut text, mut digits) = (String::new(), 0);
    for c in latex.chars() {
        if c.is_ascii_digit() && digits > 0 && digits % DIGITS_TO_A_PIECE == 0 {
            text += r"\allowbreak ";
        }
        digits = if c.is_ascii_digit() { digits + 1 } else { 0 };
        text.push(c);
    }
    text
}

/// The solutions and the lines. Two solutions become (x, ±y) on a curve, and ±(x, y) for a form.
fn items(list: &List) -> Vec<String> {
    let all = BTreeSet::from_iter(list.solutions.iter().map(|Point { x, y, .. }| (x, y)));
    let item = |Point { x, y, .. }: &Point| {
        let (minus_x, minus_y) = (&*x.as_neg(), &*y.as_neg());
        let squares_x = matches!(&list.problem, Problem::Curve(it) if it.squared == it.letters[0]);
        let (twin, both) = match &list.problem {
            Problem::Form(_) => ((minus_x, minus_y), format!(r"\pm({x},{y})")),
            Problem::Curve(_) if squares_x => ((minus_x, y), format!(r"(\pm {x},{y})")),
            Problem::Curve(_) => ((x, minus_y), format!(r"({x},\pm {y})")),
        };
        match twin != (x, y) && all.contains(&twin) {
            true => (twin < (x, y)).then_some(both),
            false => Some(format!("({x},{y})")),
        }
    };
    let points = list.solutions.iter().filter_map(item).map(|it| unbroken(&it));
    let lines = list.lines.iter().map(|it| Notation::AsAsked.line(it, list.problem.letters()));
    points.chain(lines.map(|equation| format!("the line {}", math(&equation)))).collect()
}

/// A pair breaks across lines only if it is long.
fn unbroken(pair: &str) -> String {
    match pair.len() > 2 * DIGITS_TO_A_PIECE {
        true => breakable(&format!("${}$", pair.replace(',', r",\allowbreak "))),
        false => format!("${pair}$"),
    }
}

/// The items with commas between, in pieces that fit a row.
fn paragraphs(items: Vec<String>) -> Vec<String> {
    let mut paragraphs: Vec<String> = Vec::new();
    for item in items {
        match paragraphs.last_mut() {
            Some(last) if last.len() < CHARACTERS_TO_A_ROW => *last += &format!(", {item}"),
            last => {
                last.into_iter().for_each(|last| last.push(','));
                paragraphs.push(item);
            }
        }
    }
    paragraphs
}
