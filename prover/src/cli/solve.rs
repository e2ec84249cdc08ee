//! `solve`: every integer solution of a problem.

use super::{Destination, Output};
use crate::arith::decimal::Decimal;
use crate::batch::Answer;
use crate::progress::Progress;
use crate::solve::{Request, certify};
use crate::{Refusal, parse};
use clap::Args;

/// List every integer solution of a Thue equation or inequality, or every integer point of an elliptic curve
///
/// Prints each solution of a form, other than (0,0), as `x y value`, and each point of a curve as `x y`. The unknowns
/// are in alphabetical order. Lines that start with # say what was proved, and what it cites.
#[derive(Args)]
#[command(
    after_help = "Examples:\n  surdcert solve 'x^4 - 2y^4 = ±1'\n  surdcert solve 'y^2 = x^3 + 17' -o proof"
)]
pub struct Solve {
    /// Such as '|x^3 - 2y^3| <= 100', 'y^2 + y = x^3 - x' or '[0,0,1,-1,0]'
    #[arg(allow_hyphen_values = true)]
    problem: String,
    /// For a form: certify the list only for |y| <= Y
    #[arg(long, value_name = "Y", value_parser = parse::large_decimal)]
    y_limit: Option<Decimal>,
    #[command(flatten)]
    destination: Destination,
}

impl Solve {
    pub fn run(self, progress: &dyn Progress) -> Result<Output, Refusal> {
        let request = Request { problem: self.problem.parse()?, y_limit: self.y_limit };
        let mut folder = self.destination.open(progress)?;
        let saved = certify(&mut folder, &request)?;
        Ok(Output::of_answer(&Answer::new(saved, folder.saved()), None))
    }
}
