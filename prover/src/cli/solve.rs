//! `solve`: every integer solution of a problem, or of each member of a family.

use super::family::Problems;
use super::output::List;
use super::{Destination, Output};
use crate::batch::{Answer, Layout, Share, Solver, Table, Tally, write_pages};
use crate::progress::Progress;
use crate::prose::words::{counted, grouped};
use crate::solve::{Request, certify};
use crate::{Error, Reason, Refusal};
use clap::{ArgGroup, Args};

/// List every integer solution of a Thue equation or inequality, or every integer point of an elliptic curve
///
/// Prints each solution of a form, other than (0,0), as `x y value`, and each point of a curve as `x y`. The unknowns
/// are in alphabetical order. Lines that start with # say what was proved, and what it cites.
///
/// A family or a file of problems gets a row for each member, in the order asked. If one is refused the rest go on, and
/// the exit code is 1. With -o, the folder also gets the table and a README, and a rerun does only what is missing.
#[derive(Args)]
#[command(
    group = ArgGroup::new("problems").required(true),
    after_help = "Examples:\n  surdcert solve 'x^4 - 2y^4 = ±1'\n  surdcert solve 'y^2 = x^3 + 17' -o proof\n  surdcert solve 'y^2 = x^3 + k' --for k=1..100 --csv -o family\n  surdcert solve --file problems.txt --latex"
)]
pub struct Solve {
    #[command(flatten)]
    problems: Problems,
    /// Print one table, as CSV
    #[arg(long, group = "table")]
    csv: bool,
    /// Print one table, as LaTeX
    #[arg(long, group = "table")]
    latex: bool,
    /// Print one table, as Markdown
    #[arg(long, group = "table")]
    markdown: bool,
    /// Only write the certificates of every N-th member, from the I-th on. `surdcert jobs` lists such shares
    #[arg(long, value_name = "I/N", requires = "out", conflicts_with = "table")]
    share: Option<Share>,
    #[command(flatten)]
    destination: Destination,
}

impl Solve {
    pub fn run(self, progress: &dyn Progress, as_json: bool) -> Result<Output, Refusal> {
        let layout = self.layout(as_json)?;
        let is_one_list = self.problems.parameters.is_empty()
            && self.share.is_none()
            && matches!(layout, Layout::Text | Layout::Json);
        match &self.problems.problem {
            Some(problem) if is_one_list => self.one_list(problem, progress),
            _ => self.family(layout, progress),
        }
    }

    fn layout(&self, as_json: bool) -> Result<Layout, Error> {
        let flags = [
            (self.csv, Layout::Csv),
            (self.latex, Layout::Latex),
            (self.markdown, Layout::Markdown),
            (as_json, Layout::Json),
        ];
        match Vec::from_iter(flags.into_iter().filter(|(given, _)| *given))[..] {
            [] => Ok(Layout::Text),
            [(_, layout)] => Ok(layout),
            _ => Err(Error::Input("give only one of --csv, --latex, --markdown and --json".into())),
        }
    }

    fn one_list(&self, problem: &str, progress: &dyn Progress) -> Result<Output, Refusal> {
        let request = Request { problem: problem.parse()?, y_limit: self.problems.y_limit.clone() };
        let mut folder = self.destination.open(progress)?;
        let saved = certify(&mut folder, &request)?;
        Ok(Output::of_answer(&Answer::new(saved, folder.saved()), None))
    }

    fn family(&self, layout: Layout, progress: &dyn Progress) -> Result<Output, Refusal> {
        let family = self.problems.family()?;
        // `jobs` has read every line of a file, and its shares need not each do so again.
        if self.share.is_none() || self.problems.file.is_none() {
            family.require_readable()?;
        }
        let solver = Solver {
            family: &family,
            share: self.share.unwrap_or(Share::WHOLE),
            y_limit: self.problems.y_limit.clone(),
            folder: self.destination.open(progress)?,
        };
        if self.share.is_some() {
            let (_, tally) = solver.run(|_| ())?;
            return Ok(Output::new([tally.summary()], tally.json()));
        }
        let (shown, csv) = (Table::new(&family, layout), Table::new(&family, Layout::Csv));
        let out = self.destination.path();
        let (rows, tally) = solver.run(|row| (shown.row(row), out.map(|_| csv.row(row))))?;
        let (rows, csv_rows): (Vec<_>, Vec<_>) = rows.into_iter().unzip();
        if let Some(out) = out.filter(|_| tally.refused < tally.members()) {
            let lines = csv.lines(csv_rows.into_iter().flatten().collect(), &tally);
            let table: String = lines.map(|line| line + "\n").collect();
            write_pages(out, &family, &tally, &table, progress)?;
        }
        let items = Box::new(shown.lines(rows, &tally));
        let output = Output::listing(tally.json(), List { name: "rows", items, promised: None });
        Ok(with_refusals(output, &tally))
    }
}

fn with_refusals(output: Output, tally: &Tally) -> Output {
    if tally.refused == 0 {
        return output;
    }
    let (refused, all) = (grouped(tally.refused), counted(tally.members(), "problem"));
    output.failing(Reason::Unprovable, &format!("refused {refused} of {all}; each row says why"))
}
