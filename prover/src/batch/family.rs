//! The problems that one command asks, in order: each line, with each value of each parameter.

use super::problem_file::{self, Line};
use crate::data::problem::Problem;
use crate::error::{Error, Reason, Refusal};
use crate::parse::{Parameter, Template};
use crate::prose::words::some_of;
use rayon::prelude::*;
use rug::Integer;
use std::path::{Path, PathBuf};
use std::str::FromStr;

/// The checker reads no more files than this.
const MAX_MEMBERS: usize = 1_000_000;

pub struct Family {
    /// None for a problem that was typed.
    file: Option<PathBuf>,
    lines: Vec<Line>,
    parameters: Vec<Parameter>,
    /// Those of each parameter.
    values: Vec<Vec<Integer>>,
}

pub struct Member<'a> {
    /// As it was typed, with its parameters as letters.
    pub text: &'a str,
    pub line_in_file: Option<usize>,
    pub values: Vec<(char, Integer)>,
}

/// Every `count`-th member, from the `first` on. So each share has its part of the hard ones.
#[derive(Clone, Copy)]
pub struct Share {
    first: usize,
    count: usize,
}

impl Family {
    pub fn typed(text: &str, parameters: Vec<Parameter>) -> Result<Self, Refusal> {
        Self::new(None, vec![Line { number: 1, text: text.into() }], parameters)
    }

    /// The path `-` is standard input.
    pub fn in_file(path: &Path, parameters: Vec<Parameter>) -> Result<Self, Refusal> {
        let text = problem_file::read(path)?;
        let lines = Vec::from_iter(problem_file::lines(&text).take(MAX_MEMBERS + 1));
        match lines.len() {
            0 => Err(Error::file(path, "there is no problem in it").into()),
            1..=MAX_MEMBERS => Self::new(Some(path.to_owned()), lines, parameters),
            _ => Err(too_many("more")),
        }
    }

    fn new(
        file: Option<PathBuf>,
        lines: Vec<Line>,
        parameters: Vec<Parameter>,
    ) -> Result<Self, Refusal> {
        let count = parameters.iter().map(Parameter::count).product::<Integer>() * lines.len();
        if count > MAX_MEMBERS {
            return Err(count.to_u64().map_or_else(|| too_many("far more"), too_many));
        }
        let values = parameters.iter().map(|it| it.values().collect()).collect();
        Ok(Self { file, lines, parameters, values })
    }

    pub fn count(&self) -> usize {
        self.lines.len() * self.members_of_a_line()
    }

    fn members_of_a_line(&self) -> usize {
        self.values.iter().map(Vec::len).product()
    }

    pub fn parameters(&self) -> &[Parameter] {
        &self.parameters
    }

    /// The problem with its parameters, unless the family comes from a file.
    pub fn typed_problem(&self) -> Option<String> {
        self.file.is_none().then(|| self.member(0).spelling())
    }

    /// The last parameter varies fastest, and the line slowest.
    pub fn member(&self, index: usize) -> Member<'_> {
        let mut period = self.members_of_a_line();
        let line = &self.lines[index / period];
        let mut values = Vec::new();
        for (parameter, all) in self.parameters.iter().zip(&self.values) {
            period /= all.len();
            values.push((parameter.letter, all[index / period % all.len()].clone()));
        }
        Member { text: &line.text, line_in_file: self.file.as_ref().map(|_| line.number), values }
    }

    /// Refuses text that is no problem, whatever the parameters are. It names each bad line of a file.
    pub fn require_readable(&self) -> Result<(), Refusal> {
        let fault = |(at, line): (usize, &Line)| {
            let first = self.member(at * self.members_of_a_line());
            first.require_readable().err().map(|refusal| (line.number, refusal))
        };
        let Some((number, refusal)) = self.lines.par_iter().enumerate().find_map_first(fault)
        else {
            return Ok(());
        };
        let Some(file) = &self.file else { return Err(refusal) };
        let bad_lines = self.lines.par_iter().enumerate().filter_map(fault);
        let numbers: Vec<_> = bad_lines.map(|(number, _)| number.to_string()).collect();
        let others = match &numbers[1..] {
            [] => String::new(),
            [only] => format!(". Line {only} is bad too"),
            others => format!(". Lines {} are bad too", some_of(others)),
        };
        let source = match problem_file::is_standard_input(file) {
            true => "standard input".into(),
            false => format!("{file:?}"),
        };
        let message = format!("{source}, line {number}: {refusal}{others}. Nothing was solved");
        Err(Refusal::new(refusal.reason, message))
    }
}

fn too_many(count: impl std::fmt::Display) -> Refusal {
    let message = format!(
        "a family has at most 1,000,000 members, and this has {count}. Solve it in parts, each with its own folder"
    );
    Refusal::new(Reason::Input, message)
}

impl Member<'_> {
    fn template(&self) -> Result<Template, Refusal> {
        Template::new(self.text, &Vec::from_iter(self.values.iter().map(|(letter, _)| *letter)))
    }

    pub fn problem(&self) -> Result<Problem, Refusal> {
        self.template()?.member(&self.values)
    }

    fn require_readable(&self) -> Result<(), Refusal> {
        if self.text.contains(char::REPLACEMENT_CHARACTER) {
            let message = "this is neither UTF-8 nor UTF-16. Save the file as UTF-8";
            return Err(Refusal::new(Reason::Syntax, message));
        }
        match self.template()?.member(&self.values) {
            Err(refusal) if refusal.reason == Reason::Syntax => Err(refusal),
            _ => Ok(()),
        }
    }

    /// The text on one line, with single spaces.
    pub fn spelling(&self) -> String {
        Vec::from_iter(self.text.split_whitespace()).join(" ")
    }

    /// As `line 3, k = 5: `, to stand before what is said of it.
    pub fn prefix(&self) -> String {
        let line = self.line_in_file.map(|number| format!("line {number}"));
        let values = self.values.iter().map(|(letter, value)| format!("{letter} = {value}"));
        match Vec::from_iter(line.into_iter().chain(values)).join(", ") {
            name if name.is_empty() => name,
            name => name + ": ",
        }
    }
}

impl Share {
    pub const WHOLE: Self = Self { first: 0, count: 1 };

    pub fn size(self, family: &Family) -> usize {
        family.count().saturating_sub(self.first).div_ceil(self.count)
    }

    /// Where the member at this place in the share is in the family.
    pub fn index(self, place: usize) -> usize {
        self.first + place * self.count
    }
}

impl FromStr for Share {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split_once('/').map(|(i, n)| (i.parse::<usize>(), n.parse()));
        match numbers {
            Some((Ok(i), Ok(count))) if (1..=count).contains(&i) => {
                Ok(Self { first: i - 1, count })
            }
            _ => Err("a share is I/N with I from 1 to N, such as 3/10"),
        }
    }
}
