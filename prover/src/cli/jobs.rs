//! `jobs`: a long sieve, its check, or a family, as commands that can run apart.

use super::Output;
use super::family::Problems;
use super::numbers::whole;
use crate::batch::is_standard_input;
use crate::data::theta::DEFAULT_SCALE;
use crate::{Error, Refusal, jobs};
use clap::{ArgGroup, Args};
use serde_json::json;
use std::path::{Path, PathBuf};

/// Print a long sieve, its check, or a family of problems, as independent jobs for GNU parallel or Slurm
///
/// After the jobs of a family, run `surdcert solve` with the same question and folder. It writes the table, and tells
/// of any member that was refused.
#[derive(Args)]
#[command(
    group = ArgGroup::new("problems").conflicts_with_all(["from", "to", "scale", "check"]),
    after_help = "Examples:\n  surdcert jobs --to 1e12 --out sieve > jobs && parallel --halt soon,fail=1 < jobs\n  surdcert jobs --check sieve --slurm > check.sh && sh check.sh submit\n  surdcert jobs 'y^2 = x^3 + k' --for k=1..10^5 --out family > jobs"
)]
pub struct Jobs {
    /// The range is (X0, X]
    #[arg(long, value_name = "X0", default_value_t = 0, value_parser = whole::<u64>)]
    from: u64,
    /// At most 10^14
    #[arg(long, value_name = "X", value_parser = whole::<u64>, required_unless_present_any = ["check", "problems"])]
    to: Option<u64>,
    /// The scale of the logarithms
    #[arg(long, value_name = "S", default_value_t = DEFAULT_SCALE, value_parser = whole::<u64>)]
    scale: u64,
    #[command(flatten)]
    problems: Problems,
    /// Split the family into this many jobs, or into its members if they are fewer
    #[arg(long, value_name = "N", default_value_t = 100, requires = "problems", value_parser = clap::value_parser!(u32).range(1..))]
    shares: u32,
    /// The folder that the jobs write to
    #[arg(short, long, value_name = "DIR", required_unless_present = "check")]
    out: Option<PathBuf>,
    /// List jobs that check each range file in this folder, in place of jobs that prove
    #[arg(long, value_name = "DIR", conflicts_with_all = ["from", "to", "scale", "out"])]
    check: Option<PathBuf>,
    /// Print an array script for Slurm, in place of one command to a line. Run it as `sh SCRIPT submit`
    #[arg(long)]
    slurm: bool,
}

impl Jobs {
    pub fn run(self) -> Output {
        // Whatever runs an empty list succeeds, so after a failure the list is one job that fails.
        self.listed().unwrap_or_else(|error| Output {
            text: jobs::FAILING.into(),
            ..Output::of_error(error)
        })
    }

    fn listed(self) -> Result<Output, Refusal> {
        let list = match (&self.check, self.to, &self.out) {
            (Some(folder), ..) => jobs::checking(folder)?,
            (None, Some(to), Some(out)) => jobs::proving(self.from, to, self.scale, out)?,
            (None, None, Some(out)) => self.of_family(out)?,
            _ => return Err(Error::Input("give --out, or --check".into()).into()),
        };
        let script = self.slurm.then(|| jobs::slurm_script(&list));
        let json = json!({"jobs": list, "script": script});
        Ok(Output::new(script.map_or(list, |script| vec![script.trim_end().into()]), json))
    }

    fn of_family(&self, out: &Path) -> Result<Vec<String>, Refusal> {
        let Problems { file, parameters, y_limit, .. } = &self.problems;
        let mut question = Vec::new();
        if let Some(file) = file {
            if is_standard_input(file) || file.exists() && !file.is_file() {
                return Err(Error::file(
                    file,
                    "each job reads the problems, so save them in a file",
                )
                .into());
            }
            question.push(format!("--file {}", jobs::quoted(file)?));
        }
        let family = self.problems.family()?;
        family.require_readable()?;
        question
            .extend(parameters.iter().map(|it| format!("--for {}", jobs::word(&it.to_string()))));
        question.extend(y_limit.iter().map(|limit| format!("--y-limit {limit}")));
        question.extend(family.typed_problem().map(|text| format!("-- {}", jobs::word(&text))));
        Ok(jobs::solving(&question, family.count().min(self.shares as usize), out)?)
    }
}
