//! `bound`: one's own bound on θ and ψ.

use super::class::Class;
use super::numbers::whole;
use super::{Destination, Output};
use crate::arith::decimal::Decimal;
use crate::data::envelope::Shape;
use crate::data::violation::Function;
use crate::progress::Progress;
use crate::prove::bound::{self, Answer, Counterexample, Request};
use crate::{Reason, Result, parse};
use clap::{ArgGroup, Args};
use serde_json::json;

/// Prove a bound on theta and psi, find its best constant, or find an x where it fails
///
/// The bound is |f(x) - x/phi(K)| <= C*sqrt(x), or <= C*x, for all real x in a range.
#[derive(Args)]
#[command(
    group = ArgGroup::new("shape").required(true),
    after_help = "Examples:\n  surdcert bound --class 4,3 --function theta --sqrt 1.174 --to 1e10\n  surdcert bound --sqrt --from 1e5 --to 1e9\n  surdcert bound --class 3,2 --linear 0.011 --from 3000 -o proof"
)]
pub struct Bound {
    /// The primes that are L mod K, for K = 3, 4 or 6. Type 4,1 or '1 mod 4' [default: all primes]
    #[arg(long, value_name = "K,L")]
    class: Option<Class>,
    /// Bound this function alone [default: both]
    #[arg(long, value_name = "theta|psi", value_parser = function)]
    function: Option<Function>,
    /// The bound C*sqrt(x). With no C, find the best
    #[arg(long, group = "shape", value_name = "C", value_parser = parse::decimal)]
    sqrt: Option<Option<Decimal>>,
    /// The bound C*x. With no C, find the best
    #[arg(long, group = "shape", value_name = "C", value_parser = parse::decimal)]
    linear: Option<Option<Decimal>>,
    /// The first x
    #[arg(long, value_name = "X0", default_value_t = 1, value_parser = whole::<u64>)]
    from: u64,
    /// The last x, at most 10^14. With --linear it may be left out, for no end
    #[arg(long, value_name = "X1", value_parser = whole::<u64>)]
    to: Option<u64>,
    /// With no end, sieve no further than this [default: as far as C needs; 10^10 with no C]
    #[arg(long, value_name = "X", value_parser = whole::<u64>, conflicts_with = "to")]
    sieve_to: Option<u64>,
    #[command(flatten)]
    destination: Destination,
}

fn function(text: &str) -> std::result::Result<Function, String> {
    match text {
        "theta" | "θ" | "ϑ" => Ok(Function::Theta),
        "psi" | "ψ" => Ok(Function::Psi),
        _ => Err("the functions are theta and psi".into()),
    }
}

fn spelled(point: &Counterexample, progress: &dyn Progress) -> String {
    if point.digest.is_none() {
        let x = point.violation.x;
        progress
            .notice(&format!("no certificate states what happens at x = {x}: those end at 10^11"));
    }
    point.violation.to_string()
}

/// What a counterexample does not show of the request.
fn scope(request: &Request) -> String {
    let constant = request.constant.as_ref().map_or(String::new(), |c| format!(" with C = {c}"));
    let end = request.to.map_or("on".into(), |to| format!("to {to}"));
    format!("{constant} for x from {} {end}", request.from)
}

impl Bound {
    pub fn run(self, progress: &dyn Progress) -> Result<Output> {
        let mut request =
            Request::new(if self.sqrt.is_some() { Shape::Sqrt } else { Shape::Linear });
        if let Some(class) = self.class {
            class.doubt().iter().for_each(|doubt| progress.notice(doubt));
            request.class = class.reduced();
        }
        request.function = self.function;
        request.constant = self.sqrt.or(self.linear).flatten();
        (request.from, request.to, request.sieve_to) = (self.from, self.to, self.sieve_to);
        Ok(match bound::prove(&mut self.destination.open(progress)?, &request)? {
            Answer::Holds { bound, closest, limited_at } => {
                let mut lines = vec![bound.to_string()];
                lines.extend(
                    closest.iter().map(|it| format!("# closest: {}", spelled(it, progress))),
                );
                lines.extend(limited_at.map(|x| {
                    format!("# a smaller constant may hold: this one is the analytic bound's for x >= {x}, where the sieve stops (see --sieve-to)")
                }));
                let mut json = json!(bound);
                json["holds"] = true.into();
                json["statement"] = bound.to_string().into();
                json["closest"] = json!(closest);
                json["limited_at"] = json!(limited_at);
                Output::new(lines, json)
            }
            Answer::Fails(point) => {
                let line = format!("false: {}", spelled(&point, progress));
                let json = json!({"holds": false, "statement": point.violation.to_string(), "counterexample": point});
                let message = format!(
                    "the claim is false{}. Leave out the constant to find the best one",
                    scope(&request)
                );
                Output::new([line], json).failing(Reason::False, &message)
            }
        })
    }
}
