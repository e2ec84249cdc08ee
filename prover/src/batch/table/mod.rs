//! One table, in each of its layouts. A row is set as soon as it is known, and the head when all are.

mod latex;

use super::answer::grounds;
use super::row::{self, COLUMNS, REFUSED, Row, Unsolved};
use super::{Family, Tally};
use serde_json::{Map, Value, json};

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// A sentence for each member.
    Text,
    Csv,
    Markdown,
    Latex,
    /// An object for each member.
    Json,
}

pub struct Table<'a> {
    family: &'a Family,
    layout: Layout,
    widths: latex::Widths,
}

impl<'a> Table<'a> {
    pub fn new(family: &'a Family, layout: Layout) -> Self {
        Self { family, layout, widths: latex::Widths::new(family) }
    }

    pub fn row(&self, row: &Row) -> String {
        match self.layout {
            Layout::Text => sentence(row),
            Layout::Csv => csv(row.cells()),
            Layout::Markdown => markdown(row.cells()),
            Layout::Latex => latex::row(row, &self.widths),
            Layout::Json => object(row).to_string(),
        }
    }

    /// The lines of the table that has these rows.
    pub fn lines(&self, rows: Vec<String>, tally: &Tally) -> impl Iterator<Item = String> + use<> {
        let letters = self.family.parameters().iter().map(|it| it.letter.to_string());
        let columns = Vec::from_iter(letters.chain(COLUMNS.map(String::from)));
        let (head, foot) = match self.layout {
            Layout::Text => (Vec::new(), remarks(tally)),
            Layout::Csv => (vec![csv(columns)], Vec::new()),
            Layout::Markdown => {
                let numbers = "|--:".repeat(self.family.parameters().len());
                (vec![markdown(columns), numbers + "|---|---|--:|---|"], Vec::new())
            }
            Layout::Latex => (latex::head(self.family, tally, &self.widths), latex::foot()),
            Layout::Json => (Vec::new(), Vec::new()),
        };
        head.into_iter().chain(rows).chain(foot)
    }
}

fn sentence(row: &Row) -> String {
    let said = match &row.outcome {
        Ok(answer) => match Vec::from_iter(answer.list.solutions.iter().map(row::pair)) {
            pairs if pairs.is_empty() => answer.list.to_string(),
            pairs => format!("{}: {}", answer.list, pairs.join(" ")),
        },
        Err(Unsolved { problem: None, refusal }) => format!("{REFUSED}: {refusal}"),
        Err(Unsolved { problem: Some(problem), refusal }) => {
            format!("{REFUSED}: {problem}: {refusal}")
        }
    };
    row.member.prefix() + &said
}

fn remarks(tally: &Tally) -> Vec<String> {
    let remarks = [tally.summary()].into_iter().chain(grounds(&tally.methods(), &tally.cited));
    remarks.map(|remark| format!("# {remark}")).collect()
}

/// By RFC 4180. A spreadsheet may part cells at a semicolon too.
fn csv(cells: Vec<String>) -> String {
    let quoted = |cell: String| match cell.contains([',', '"', ';']) {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell,
    };
    Vec::from_iter(cells.into_iter().map(quoted)).join(",")
}

fn markdown(cells: Vec<String>) -> String {
    let mut line = String::from("|");
    for cell in cells {
        line.push(' ');
        for c in cell.chars() {
            line.extend(r"\`*_|$~".contains(c).then_some('\\'));
            line.push(c);
        }
        line.push_str(" |");
    }
    line
}

/// What `--json` gives for one problem, with the place of the member.
fn object(row: &Row) -> Value {
    let mut object = match &row.outcome {
        Ok(answer) => answer.json(),
        Err(Unsolved { refusal, .. }) => json!({
            "problem": row.spelling(),
            "status": REFUSED,
            "reason": refusal.reason,
            "error": refusal.message,
        }),
    };
    let field =
        |(letter, value): &(char, rug::Integer)| (letter.to_string(), json!(value.to_string()));
    object["parameters"] = Map::from_iter(row.member.values.iter().map(field)).into();
    object["line"] = row.member.line_in_file.into();
    object
}
