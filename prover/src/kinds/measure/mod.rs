//! Irrationality measures: |α − p/q| > c/|q|^(κ+1) for all integers p and q ≠ 0.

mod large;
mod pair;
mod plan;
mod small;

pub use large::Approximation;
pub use pair::{Candidates, Gain, Pair, SEARCH_DIGITS, Speeds};
pub use plan::Plan;

use super::growth::{self, Form};
use super::{Claim, fraction};
use crate::arith::decimal::Decimal;
use crate::arith::interval::Interval;
use crate::arith::surd::{Mobius, Surd};
use crate::error::{Error, Result};
use crate::folder::{Folder, Saved};
use crate::format::Digest;
use crate::progress::announce;
use large::LargeQ;
use serde::{Deserialize, Serialize};
use small::Obstacle;

/// A false constant is nearly always refuted by one of the first convergents, before any long work.
const EARLY_CONVERGENTS: u64 = 200;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Measure {
    pub number: Surd,
    pub kappa: Decimal,
    pub c: Decimal,
    pub pair: Pair,
    pub link: Mobius,
    pub growth: Digest,
    pub fraction: Digest,
}

impl Claim for Measure {
    fn label(&self) -> String {
        format!("{}-k{}-c{}", fraction::number_label(&self.number), self.kappa, self.c)
    }

    fn rests_on(&self) -> Vec<&Digest> {
        vec![&self.growth, &self.fraction]
    }
}

impl std::fmt::Display for Measure {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "|{} - p/q| > {} / |q|^{}", self.number, self.c, self.kappa.plus_one())
    }
}

/// The measure wanted. What is left open is chosen.
#[derive(Clone, Debug)]
pub struct Request {
    pub number: Surd,
    pub kappa: Option<Decimal>,
    pub c: Option<Decimal>,
    pub rate: Option<Decimal>,
    pub form: Option<Form>,
    /// Take at least this many quotients.
    pub least_terms: u64,
}

impl Request {
    pub fn new(number: Surd) -> Self {
        Self { number, kappa: None, c: None, rate: None, form: None, least_terms: 0 }
    }
}

/// Proves a measure, and saves it with all that it rests on.
pub fn prove(folder: &mut Folder, request: &Request) -> Result<Saved<Measure>> {
    follow(folder, Plan::new(request)?, request)
}

/// The same, by a plan already made for this request.
pub(crate) fn follow(folder: &mut Folder, plan: Plan, request: &Request) -> Result<Saved<Measure>> {
    let number = &request.number;
    let kappa = Interval::of(&plan.kappa);
    if let Some(c) = &request.c {
        Obstacle::among_convergents(number, &kappa, EARLY_CONVERGENTS).admit(
            number,
            &plan.kappa,
            c,
        )?;
    }
    announce(folder.progress, &plan.route()?, plan.cost(Some(folder))?);

    let growth = growth::prove(folder, &plan.rate, plan.form)?;
    let large = LargeQ::new(number, &plan.pair, &plan.link, &growth.statement());
    let bits = large.and_then(|large| large.bits(&kappa, &Interval::of(0.5)));
    let bits = bits.ok_or_else(|| {
        Error::Unprovable(format!("the rate {} does not give kappa = {}", plan.rate, plan.kappa))
    })?;
    let fraction = fraction::prove_past(folder, number, bits, request.least_terms)?;
    let obstacle = Obstacle::in_fraction(&fraction, &kappa);
    let c = request.c.clone().or_else(|| Decimal::below(&obstacle.value, 3));
    let c = c.ok_or_else(|| Error::Unprovable("no positive constant was found".into()))?;
    obstacle.admit(number, &plan.kappa, &c)?;
    folder.save(Measure {
        number: number.clone(),
        kappa: plan.kappa,
        c,
        pair: plan.pair,
        link: plan.link,
        growth: growth.digest,
        fraction: fraction.digest,
    })
}
