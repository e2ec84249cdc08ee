//! The command that writes certificates for a proof assistant.

use super::Output;
use crate::export::{self, LeanExport, LeanLibrary};
use crate::format::files;
use crate::progress::Progress;
use crate::review::escape;
use crate::{Error, Result};
use clap::{ArgGroup, Args};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

/// Write what certificates state as theorems that Coq or Lean proves
///
/// Coq takes one measure, or one Thue list that rests on a measure, at a rate of 0.911 or more. It needs the library
/// that `make formal` builds (`make formal-full` for a rate below 0.93).
///
/// Lean takes complete lists: of cubic forms with one real root or a linear factor, of what a congruence settles, and of
/// y^2 = x^3 + k with k > 0. The file needs nothing but Lean. If a list is refused, the rest are written and the exit
/// code is 1.
///
/// This checks nothing: Coq or Lean does that.
#[derive(Args)]
#[command(
    group = ArgGroup::new("format").required(true),
    after_help = "Examples:
  surdcert export certs/cbrt2/measure-2-k1.4325-c0.25.json --coq --out Cbrt2.v && coqc -Q formal Surd Cbrt2.v
  surdcert solve 'y^2 = x^3 + 17' -o proof && surdcert export proof --lean --out Curve.lean && lean Curve.lean"
)]
pub struct Export {
    /// For Coq, one certificate, with those that it rests on in its folder. For Lean, any files and folders
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Write for Coq
    #[arg(long, group = "format")]
    coq: bool,
    /// Write for Lean 4
    #[arg(long, group = "format")]
    lean: bool,
    /// Import the Lean library of formal/lean, in place of copying it into the file
    #[arg(long, conflicts_with = "coq")]
    import: bool,
    /// The file to write, NAME.v or NAME.lean [default: standard output]
    #[arg(long, short, value_name = "NAME")]
    out: Option<PathBuf>,
    /// Replace that file even if it is not an unedited export
    #[arg(long, requires = "out")]
    force: bool,
}

/// Both assistants take a file's name for that of its module.
fn is_module_file(path: &Path, ending: &str) -> bool {
    let name = path.file_name().and_then(|name| name.to_str()?.strip_suffix(ending));
    name.is_some_and(|name| {
        name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name.chars().all(|it| it.is_ascii_alphanumeric() || it == '_')
    })
}

impl Export {
    pub fn run(self, progress: &dyn Progress) -> Result<Output> {
        let (assistant, ending) = if self.coq { ("Coq", ".v") } else { ("Lean", ".lean") };
        if let Some(out) = self.out.as_ref().filter(|out| !is_module_file(out, ending)) {
            let rule = format!("a letter, then letters, digits or _, and then {ending}");
            return Err(Error::file(
                out,
                format!("{assistant} needs a name like Cbrt2{ending}: {rule}"),
            ));
        }
        if self.coq { self.for_coq(progress) } else { self.for_lean(progress) }
    }

    fn for_coq(&self, progress: &dyn Progress) -> Result<Output> {
        let [path] = &self.files[..] else {
            return Err(Error::Input("an export to Coq takes one certificate".into()));
        };
        let file = export::to_coq(path, progress)?;
        let target = file.library.target;
        let json = json!({"theorems": file.theorems, "needs": format!("make {target}")});
        let advice =
            |name: &str| format!("after `make {target}`, run `coqc -Q formal Surd {name}`");
        self.deliver(("coq", &file.text), json, advice, progress)
    }

    fn for_lean(&self, progress: &dyn Progress) -> Result<Output> {
        if let (Some(out), false) = (&self.out, self.force) {
            files::may_replace(out, export::is_unedited)?;
        }
        let library = if self.import { LeanLibrary::Imported } else { LeanLibrary::Copied };
        let LeanExport { text, theorems, refused } =
            export::to_lean(&self.files, library, progress)?;
        let refusals = refused.iter().map(|(path, refusal)| {
            json!({"file": path.to_string_lossy(), "reason": refusal.reason, "error": refusal.message})
        });
        let json = json!({
            "theorems": theorems,
            "needs": format!("Lean {}", LeanExport::TESTED_WITH),
            "refused": Vec::from_iter(refusals),
        });
        let advice = |name: &str| match self.import {
            true => format!("in a project that requires formal/lean, run `lake lean {name}`"),
            false => format!("run `lean {name}`"),
        };
        let output = match &text {
            Some(text) => self.deliver(("lean", text), json, advice, progress)?,
            None => Output::new([], json),
        };
        for (path, refusal) in &refused {
            progress.notice(&Error::file(path, refusal).to_string());
        }
        let reasons = refused.iter().map(|(_, refusal)| refusal.reason);
        let Some(reason) = reasons.max_by_key(|reason| reason.exit_code()) else {
            return Ok(output);
        };
        let summary = match theorems.len() {
            0 => "nothing can be exported to Lean".into(),
            count => format!("only {count} of {} lists are exported", count + refused.len()),
        };
        Ok(output.failing(reason, &summary))
    }

    /// Prints the text, which has that field in JSON; or writes it, and says how to check the file.
    fn deliver(
        &self,
        (field, text): (&str, &str),
        mut json: Value,
        advice: impl Fn(&str) -> String,
        progress: &dyn Progress,
    ) -> Result<Output> {
        let Some(out) = &self.out else {
            json[field] = text.into();
            return Ok(Output::new(text.lines().map(String::from), json));
        };
        match self.force {
            true => files::write_whole(out, text)?,
            false => files::write_own(out, text, export::is_unedited)?,
        }
        json["written"] = out.to_string_lossy().into();
        let name = escape::plain(&out.to_string_lossy());
        progress.notice(&format!("nothing is checked yet: {}", advice(&name)));
        Ok(Output::new([format!("Wrote {name}")], json))
    }
}
