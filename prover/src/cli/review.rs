//! The commands that read certificates and recheck nothing: show, diff and report.

use super::Output;
use super::numbers::whole;
use clap::Args;
use serde_json::json;
use std::path::{Path, PathBuf};
use surdcert::collection::Entry;
use surdcert::format::files;
use surdcert::review::diff::{self, Style};
use surdcert::review::lookup::{self, Point};
use surdcert::review::overview::Overview;
use surdcert::review::{NOTICE, Selection, escape, latex, report};
use surdcert::{Error, Result};

/// Print what certificates state, rest on and assume, or look up a value
///
/// This rechecks nothing: surdcheck does that.
#[derive(Args)]
#[command(
    after_help = "Examples:\n  surdcert show certs/cbrt2\n  surdcert show certs/cbrt2 --latex\n  surdcert show certs/paper --at 1e12\n  surdcert show certs/paper --denominator 13"
)]
pub struct Show {
    /// A folder, or a certificate whose dependencies are in its folder
    path: PathBuf,
    /// Print a theorem, or a table if there are many, to paste into a paper
    #[arg(long, group = "view")]
    latex: bool,
    /// Print pi, theta and psi at this end of a segment, and the extremes of their errors on the way to it
    #[arg(long, group = "view", value_name = "X", value_parser = whole::<u64>)]
    at: Option<u64>,
    /// Print the factorisation of D_R
    #[arg(long, group = "view", value_name = "R", value_parser = whole::<u64>)]
    denominator: Option<u64>,
}

/// Adds the notice to both forms of a result.
fn with_notice(lines: impl IntoIterator<Item = String>, mut json: serde_json::Value) -> Output {
    json["notice"] = NOTICE.into();
    Output::new(lines.into_iter().chain([String::new(), NOTICE.into()]), json)
}

impl Show {
    pub fn run(self) -> Result<Output> {
        let selection = Selection::read_some(&self.path)?;
        Ok(if let Some(x) = self.at {
            let point = Point::at(&selection, x)?;
            with_notice(point.lines(), json!(point))
        } else if let Some(r) = self.denominator {
            let found = lookup::denominator(&selection, r)?;
            with_notice(found.iter().map(|it| it.statement.clone()), json!({"denominators": found}))
        } else if self.latex {
            let lines = latex::lines(&selection);
            let json = json!({"latex": lines.join("\n"), "notice": NOTICE});
            Output::new(lines, json)
        } else {
            let overview = Overview::of(&selection);
            Output::new(overview.lines(), json!(overview))
        })
    }
}

/// Say what changed in the mathematics: the statements, then the assumptions, then the evidence
///
/// Certificates are paired by their subject, and formatting is ignored. This rechecks nothing: surdcheck does that.
/// Exit codes: 0 no change; 1 a change; 2 trouble. With the arguments that git gives a diff driver, it is always 0.
#[derive(Args)]
#[command(
    override_usage = "surdcert diff [OPTIONS] <OLD> <NEW>",
    after_help = "Examples:\n  surdcert diff certs/cbrt2 proof\n  surdcert diff old/certs/paper certs/paper --markdown\n  git config diff.surdcert.command 'surdcert diff --'"
)]
pub struct Diff {
    /// OLD and NEW, each a certificate or a folder
    #[arg(required = true, value_name = "PATH", value_parser = clap::builder::OsStringValueParser::new(), value_hint = clap::ValueHint::AnyPath)]
    paths: Vec<std::ffi::OsString>,
    /// Print Markdown, for a pull request
    #[arg(long)]
    markdown: bool,
    /// Cut no list short
    #[arg(long)]
    all: bool,
}

impl Diff {
    pub fn run(self) -> Result<Output> {
        let style = Style { markdown: self.markdown, all: self.all };
        match self.paths.iter().map(Path::new).collect::<Vec<_>>()[..] {
            [old, new] => {
                let diff = diff::Diff::of_paths(old, new)?;
                Ok(Output {
                    exit_code: diff.changed.into(),
                    ..Output::new(diff.lines(style), json!(diff))
                })
            }
            // Git gives a name, then a file, hash and mode for each side, and then any new name with a remark.
            [name, old, _, _, new, _, _] => {
                Ok(for_git(name, compare_blobs([(name, old), (name, new)]), style))
            }
            [name, old, _, _, new, _, _, renamed] | [name, old, _, _, new, _, _, renamed, _] => {
                Ok(for_git(renamed, compare_blobs([(name, old), (renamed, new)]), style))
            }
            [name] if std::env::var_os("GIT_DIFF_PATH_COUNTER").is_some() => {
                Ok(for_git(name, Err(Error::Input("the file is unmerged".into())), style))
            }
            _ => Err(Error::Input("diff takes two paths, OLD and NEW".into())),
        }
    }
}

/// Each side is a name in the repository, and the file that git has put its contents in.
fn compare_blobs(sides: [(&Path, &Path); 2]) -> Result<diff::Diff> {
    let [old, new] = sides.map(|(name, file)| match file == Path::new("/dev/null") {
        true => Ok(Selection::default()),
        false => Entry::parse(name, &files::read(file)?).map(Selection::alone),
    });
    Ok(diff::Diff::between(&old?, &new?))
}

/// Git stops at any exit code but 0, so here trouble is part of the result.
fn for_git(name: &Path, diff: Result<diff::Diff>, style: Style) -> Output {
    let name = escape::plain(&name.to_string_lossy());
    let quoted = |text: &str| if style.markdown { escape::markdown(text) } else { text.into() };
    let (lines, json) = match diff {
        Ok(diff) => (diff.lines(style), json!(diff)),
        Err(error) => {
            let reason = escape::plain(&error.to_string());
            let line = format!(
                "Not compared; `git diff --no-ext-diff` shows the text. {}",
                quoted(&reason)
            );
            (vec![line], json!({"error": reason}))
        }
    };
    let title = format!("{} {}", if style.markdown { "##" } else { "===" }, quoted(&name));
    Output::new([title].into_iter().chain(lines).chain([String::new()]), json)
}

/// Write one self-contained page with the theorems, the audit, plots and the chain
///
/// This rechecks nothing: surdcheck does that.
#[derive(Args)]
#[command(after_help = "Example:\n  surdcert report certs/paper --out paper.html")]
pub struct Report {
    /// A folder of certificates
    #[arg(value_name = "DIR")]
    path: PathBuf,
    /// The page to write
    #[arg(long, value_name = "FILE.html")]
    out: PathBuf,
    /// Also write each plot into this folder, as SVG
    #[arg(long, value_name = "DIR")]
    plots: Option<PathBuf>,
}

impl Report {
    pub fn run(self) -> Result<Output> {
        let is_json = self.out.extension().is_some_and(|it| it.eq_ignore_ascii_case("json"));
        if is_json || (self.out.exists() && !self.out.is_file()) {
            return Err(Error::file(&self.out, "--out needs the name of an HTML file"));
        }
        let report =
            report::Report::of(&Selection::read_some(&self.path)?, &self.path.to_string_lossy());
        let mut written = vec![(self.out, &report.html)];
        if let Some(folder) = self.plots {
            written.extend(
                report.figures.iter().map(|it| (folder.join(format!("{}.svg", it.name)), &it.svg)),
            );
        }
        written.iter().try_for_each(|(path, text)| files::write_whole(path, text))?;
        let names: Vec<_> =
            written.iter().map(|(path, _)| escape::plain(&path.to_string_lossy())).collect();
        let json =
            json!({"written": names, "plots": report.figures.len(), "audit": report.audited});
        Ok(with_notice(names.iter().map(|name| format!("Wrote {name}")), json))
    }
}
