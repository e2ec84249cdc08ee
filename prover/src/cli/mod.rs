//! The command line. It holds no mathematics.

mod analytic;
mod answer;
mod bound;
mod class;
mod completions;
mod denominators;
mod destination;
mod export;
mod family;
mod fraction;
mod growth;
mod jobs;
mod long_runs;
mod measure;
mod numbers;
mod output;
mod pair;
mod review;
mod solve;
mod terminal;
mod theta;
mod thue;
mod usage;

use crate::progress::Progress;
use crate::{Error, Refusal};
use clap::{Parser, Subcommand};
use destination::{Caveats, Destination};
use output::Output;
use std::process::ExitCode;

/// Proves explicit results on cube roots, as certificates that surdcheck rechecks.
///
/// Type mathematics as you write it: 1e6, 2^20, 1/4, 'cbrt(2)', '5x^3 - 2y^3 = 7'.
/// Exit codes: 0 done; 1 the claim is false or cannot be proved; 2 bad usage or input.
#[derive(Parser)]
#[command(
    name = "surdcert",
    version,
    after_help = "Example:\n  surdcert measure 'cbrt(2)' -o proof && surdcheck proof"
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Threads to use [default: all cores]. The certificates do not depend on it
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Print the result as one JSON object
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    Solve(solve::Solve),
    Measure(measure::Measure),
    Thue(thue::Thue),
    Fraction(fraction::Fraction),
    Theta(theta::Theta),
    Bound(bound::Bound),
    Pair(pair::Pair),
    Paper(long_runs::Paper),
    Records(long_runs::Records),
    Analytic(analytic::Analytic),
    Denominators(denominators::Denominators),
    Growth(growth::Growth),
    Jobs(jobs::Jobs),
    Show(review::Show),
    Diff(review::Diff),
    Report(review::Report),
    Export(export::Export),
    Completions(completions::Completions),
}

impl Command {
    fn run(self, progress: &dyn Progress, as_json: bool) -> Result<Output, Refusal> {
        Ok(match self {
            Self::Solve(command) => command.run(progress, as_json)?,
            Self::Measure(command) => command.run(progress)?,
            Self::Thue(command) => command.run(progress, as_json)?,
            Self::Pair(command) => command.run(progress)?,
            Self::Paper(command) => command.run(progress)?,
            Self::Records(command) => command.run(progress)?,
            Self::Theta(command) => command.run(progress)?,
            Self::Analytic(command) => command.run(progress)?,
            Self::Denominators(command) => command.run(progress)?,
            Self::Growth(command) => command.run(progress)?,
            Self::Fraction(command) => command.run(progress, as_json)?,
            Self::Bound(command) => command.run(progress)?,
            Self::Jobs(command) => command.run(),
            Self::Show(command) => command.run()?,
            Self::Diff(command) => command.run()?,
            Self::Report(command) => command.run()?,
            Self::Export(command) => command.run(progress)?,
            Self::Completions(command) => command.run(),
        })
    }
}

/// The `main` of `surdcert`.
pub fn run_command() -> ExitCode {
    let cli: Cli = usage::read();
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(cli.threads.unwrap_or(0).into()).build_global();
    let pool = pool.map_err(|error| Error::Input(format!("cannot start the threads: {error}")));
    let progress = Caveats::around(terminal::Bars::new());
    let result = pool.map_err(Refusal::from).and_then(|()| cli.command.run(&progress, cli.json));
    let caveats = progress.into_lines(result.as_ref().err());
    let exit_code = result.unwrap_or_else(Output::of_error).print(cli.json);
    caveats.iter().for_each(|line| terminal::say(line));
    ExitCode::from(exit_code)
}
