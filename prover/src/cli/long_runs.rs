//! The commands that write whole sets of certificates.

use super::numbers::whole;
use super::{Destination, Output};
use crate::Result;
use crate::arith::decimal::Decimal;
use crate::audit::{Audit, Verdict};
use crate::paper;
use crate::progress::Progress;
use crate::records::{self, Record};
use clap::Args;
use serde_json::json;

/// Prove or refute each computed claim of Voutier's paper
///
/// Each is confirmed, refuted or not established. The main results come first, in a summary of one screen. The exit code is 0 once the audit is done,
/// whatever it finds.
#[derive(Args)]
#[command(
    after_help = "Examples:\n  surdcert paper --out audit --use certs/paper\n  surdcert paper --out audit --sieve-to 1e10"
)]
pub struct Paper {
    /// Stop the sieve here, from 10^10 on, and leave the claims that need more not established
    #[arg(long, value_name = "X", default_value_t = paper::FULL_SIEVE, value_parser = whole::<u64>)]
    sieve_to: u64,
    /// Print a line for each claim, in place of the summary
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    destination: Destination,
}

impl Paper {
    pub fn run(self, progress: &dyn Progress) -> Result<Output> {
        let mut folder = self.destination.open(progress)?;
        paper::prove(&mut folder, self.sieve_to)?;
        let audit = Audit::of(folder.saved());
        let json = json!({
            "findings": audit.findings(),
            "confirmed": audit.count(Verdict::Confirmed),
            "refuted": audit.count(Verdict::Refuted),
            "not_established": audit.count(Verdict::NotEstablished),
        });
        Ok(Output::new(if self.all { audit.lines() } else { audit.screenful() }, json))
    }
}

/// Improve every row of the paper's Table 1, and reach all the cube roots up to 1000 that the method can
///
/// Prints a Markdown table of the results, beside the paper's and the method's limit.
#[derive(Args)]
#[command(after_help = "Example:\n  surdcert records --out records --use certs/records")]
pub struct Records {
    /// A kappa to prove for the cube root of 2. May be repeated
    #[arg(long, value_name = "K", default_values = ["1.43", "1.4299"], value_parser = crate::parse::decimal)]
    kappa: Vec<Decimal>,
    #[command(flatten)]
    destination: Destination,
}

impl Records {
    pub fn run(self, progress: &dyn Progress) -> Result<Output> {
        let mut folder = self.destination.open(progress)?;
        records::prove(&mut folder, &self.kappa)?;
        let row = |record: &Record| {
            let Record { n, measure, printed, .. } = record;
            let limit = format!("{:.5}", record.limit.approx());
            let gain = record
                .gain()
                .map_or(String::new(), |gain| format!("{:.1}%", gain.approx() * 100.0));
            let (kappa, c) = printed.map(|row| (&row.kappa, &row.c)).unzip();
            let cell = |value: Option<&Decimal>| value.map_or(String::new(), Decimal::to_string);
            let line = format!(
                "| {n} | {} | {} | {} | {} | {limit} | {gain} |",
                measure.kappa,
                measure.c,
                cell(kappa),
                cell(c)
            );
            (
                line,
                json!({"n": n, "kappa": measure.kappa, "c": measure.c, "paper_kappa": kappa, "paper_c": c, "limit": limit}),
            )
        };
        let (lines, rows): (Vec<_>, Vec<_>) =
            records::table(folder.saved()).iter().map(row).unzip();
        let head = [
            "| n | κ | c | paper's κ | paper's c | limit | gained |",
            "|---|---|---|---|---|---|---|",
        ]
        .map(String::from);
        Ok(Output::new(head.into_iter().chain(lines), json!({"records": rows})))
    }
}
