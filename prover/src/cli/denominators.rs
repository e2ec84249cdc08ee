//! `denominators`: the factorisations of D(m,n,r).

use super::numbers::whole;
use super::{Destination, Output};
use crate::Result;
use crate::progress::Progress;
use crate::prove::denominators;
use clap::Args;
use serde_json::json;

/// Factorise the denominator D(m,n,r) for each r in a range
///
/// Prints the last factorisation.
#[derive(Args)]
#[command(after_help = "Example:\n  surdcert denominators --to 2000 -o proof")]
pub struct Denominators {
    /// Coprime to n, and less than it
    #[arg(long, default_value_t = 1, value_parser = whole::<u64>)]
    m: u64,
    /// At most 1000
    #[arg(long, default_value_t = 3, value_parser = whole::<u64>)]
    n: u64,
    /// The first r
    #[arg(long, value_name = "R0", default_value_t = 1, value_parser = whole::<u64>)]
    from: u64,
    /// The last r
    #[arg(long, value_name = "R", value_parser = whole::<u64>)]
    to: u64,
    #[command(flatten)]
    destination: Destination,
}

impl Denominators {
    pub fn run(self, progress: &dyn Progress) -> Result<Output> {
        let Self { m, n, from, to, .. } = self;
        let files = denominators::prove(&mut self.destination.open(progress)?, m, n, from, to)?;
        progress.notice(&format!(
            "factorised D({m},{n},r) for r from {from} to {to}; the last is printed"
        ));
        let exact = files.iter().all(|file| file.exact);
        if !exact {
            progress.notice("some denominator only divides the product listed for it");
        }
        let last = files.last().and_then(|file| file.rows.last());
        let json = json!({"m": m, "n": n, "from": from, "to": to, "exact": exact, "last": last});
        Ok(Output::new(last.map(ToString::to_string), json))
    }
}
