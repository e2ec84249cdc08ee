//! A command's result, and how it reaches standard output.

use super::terminal;
use crate::review::escape;
use crate::{Reason, Refusal};
use serde_json::{Value, json};
use std::io::{self, BufWriter, ErrorKind, Write};

/// A result in both forms.
pub struct Output {
    pub text: String,
    pub json: Value,
    pub exit_code: u8,
    /// Why the request failed, for standard error.
    pub failure: Option<String>,
    pub list: Option<List>,
}

/// A list that is computed as it is printed: lines, or the last field of the JSON object.
pub struct List {
    pub name: &'static str,
    /// Each is in the form that was asked for.
    pub items: Box<dyn Iterator<Item = String>>,
    /// How many there should be, and why there may be fewer.
    pub promised: Option<(usize, &'static str)>,
}

impl Output {
    pub fn new(lines: impl IntoIterator<Item = String>, json: Value) -> Self {
        let text = lines.into_iter().map(|line| line + "\n").collect();
        Self { text, json, exit_code: 0, failure: None, list: None }
    }

    pub fn listing(json: Value, list: List) -> Self {
        Self { list: Some(list), ..Self::new([], json) }
    }

    pub fn of_error(error: impl Into<Refusal>) -> Self {
        let Refusal { reason, message } = error.into();
        Self::new([], json!({})).failing(reason, &message)
    }

    /// The same result, as that of a request that failed.
    pub fn failing(mut self, reason: Reason, message: &str) -> Self {
        let exit_code = reason.exit_code();
        self.json["error"] = message.into();
        self.json["reason"] = json!(reason);
        self.json["exit_code"] = exit_code.into();
        Self { exit_code, failure: Some(message.into()), ..self }
    }

    /// Prints the result and any failure, and gives the exit code. A closed pipe ends it quietly.
    pub fn print(mut self, as_json: bool) -> u8 {
        let mut out = BufWriter::new(io::stdout().lock());
        let written = self.write(&mut out, as_json).and_then(|()| out.flush());
        self.failure.iter().for_each(|message| terminal::say(message));
        match written {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                terminal::say(&format!("cannot write the result: {error}"));
                2
            }
            _ => self.exit_code,
        }
    }

    fn write(&mut self, out: &mut impl Write, as_json: bool) -> io::Result<()> {
        let object = || escape::json(&self.json);
        let Some(List { name, items, promised }) = self.list.take() else {
            return if as_json {
                write!(out, "{}", object())
            } else {
                write!(out, "{}", self.text)
            };
        };
        if as_json {
            write!(out, "{},\n  \"{name}\": [", object().trim_end_matches("\n}\n"))?;
        }
        let mut count = 0;
        for item in items {
            match as_json {
                true => write!(out, "{}\n    {item}", if count == 0 { "" } else { "," })?,
                false => writeln!(out, "{item}")?,
            }
            count += 1;
        }
        let mut last_fields = String::new();
        if let Some((_, reason)) = promised.filter(|&(length, _)| count < length) {
            let message = format!("the list stops after {count} entries: {reason}");
            let failure = Self::of_error(Refusal::limit(&message)).json;
            last_fields =
                format!(",{}", format!("{failure:#}").trim_matches(['{', '}']).trim_end());
            (self.exit_code, self.failure) = (1, Some(message));
        }
        if as_json { writeln!(out, "\n  ]{last_fields}\n}}") } else { Ok(()) }
    }
}
