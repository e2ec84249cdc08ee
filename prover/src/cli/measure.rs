//! `measure`: how well a cube root can be approximated.

use super::numbers::Number;
use super::{Destination, Output};
use crate::arith::decimal::Decimal;
use crate::progress::{Progress, duration};
use crate::prove::growth::Effort;
use crate::prove::measure;
use crate::{Result, parse};
use clap::Args;
use serde_json::json;

/// Prove |NUMBER - p/q| > c / |q|^exponent for all integers p and q != 0
#[derive(Args)]
#[command(
    after_help = "Examples:\n  surdcert measure 'cbrt(2)' --exponent 2.45 --c 1/4\n  surdcert measure 5/2 -o proof\n  surdcert measure '(cbrt(2)+1)/(cbrt(2)-1)' -o proof"
)]
pub struct Measure {
    #[command(flatten)]
    number: Number,
    /// The exponent of |q| [default: the best that 500,000 quotients give at the rate 0.911]
    #[arg(long = "exponent", value_name = "E", value_parser = kappa_of, conflicts_with = "kappa")]
    exponent_less_one: Option<Decimal>,
    /// One less than the exponent, as in Voutier's paper
    #[arg(long, value_name = "K", value_parser = parse::decimal)]
    kappa: Option<Decimal>,
    /// The constant [default: the best, to three digits]
    #[arg(long, value_parser = parse::decimal)]
    c: Option<Decimal>,
    /// The growth rate to go through [default: the cheapest that proves the exponent]
    #[arg(long, value_name = "RHO", value_parser = parse::decimal)]
    rate: Option<Decimal>,
    /// Print the route and its cost, and prove nothing
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    destination: Destination,
}

fn kappa_of(exponent: &str) -> std::result::Result<Decimal, String> {
    let kappa = Decimal::exactly(&(parse::decimal(exponent)?.to_rational() - 1u32));
    let in_range = |kappa: &Decimal| (Decimal::new(1, 0)..=Decimal::new(10, 0)).contains(kappa);
    kappa.filter(in_range).ok_or_else(|| {
        "the exponent is from 2 to 11: by Dirichlet's theorem none below 2 can hold. It is kappa + 1".into()
    })
}

/// What to say of a κ that Liouville's theorem already gives.
pub fn weaker_than_liouville(kappa: &Decimal) -> Option<String> {
    let comparison = match kappa.cmp(&Decimal::new(2, 0)) {
        std::cmp::Ordering::Less => return None,
        std::cmp::Ordering::Equal => "no better",
        std::cmp::Ordering::Greater => "weaker",
    };
    Some(format!("warning: the exponent {} is {comparison} than Liouville's 3", kappa.plus_one()))
}

impl Measure {
    pub fn run(self, progress: &dyn Progress) -> Result<Output> {
        let number = self.number.surd()?;
        let hint = self.kappa.as_ref().map_or(String::new(), |kappa| {
            format!(
                ". --kappa is one less than the exponent: for |q|^{kappa} use --exponent {kappa}"
            )
        });
        let kappa = self.kappa.or(self.exponent_less_one);
        if let Some(warning) = kappa.as_ref().and_then(weaker_than_liouville) {
            progress.notice(&(warning + &hint));
        }
        let request =
            measure::Request { kappa, c: self.c, rate: self.rate, ..measure::Request::new(number) };
        let mut folder = self.destination.open(progress)?;
        if self.dry_run {
            progress.notice(&format!("planning a measure for {}", request.number));
            let plan = measure::Plan::for_folder(&request, &folder)?;
            let (seconds, sieve_to) =
                (plan.cost(Some(&folder))?, Effort::for_rate(&plan.rate)?.sieve_to);
            let line =
                format!("not proved yet: {}: {} on one core", plan.route()?, duration(seconds));
            let json = json!({"kappa": plan.kappa, "pair": plan.pair, "rate": plan.rate, "sieve_to": sieve_to, "terms": plan.terms, "core_seconds": seconds.ceil() as u64});
            return Ok(Output::new([line], json));
        }
        let proved = measure::prove(&mut folder, &request)?;
        let json = json!({"statement": proved.to_string(), "number": proved.number, "kappa": proved.kappa, "c": proved.c, "pair": proved.pair, "digest": proved.digest});
        Ok(Output::new([proved.to_string()], json))
    }
}
