//! The kind `thue`: bounds the solutions of Ax³ − By³ by a measure, and lists them (Lemma 11).

use super::{Reach, convergents_to_try};
use crate::arith::decimal::Decimal;
use crate::arith::interval::Interval;
use crate::arith::surd::{Radicand, Surd, rational_cube_root};
use crate::data::cubic::Problem;
use crate::data::fraction::{Fraction, MAX_TERMS};
use crate::data::measure::Measure;
use crate::data::thue::{MAX_BOUND, MAX_COEFFICIENT, MAX_VALUE, Relation, Thue};
use crate::error::{Error, Result, require};
use crate::folder::{Folder, Saved};
use crate::prove::{fraction, measure};
use rug::ops::Pow;
use rug::{Integer, Rational};

/// The problem to solve. With a `y_limit`, no measure is used and the list is complete only that far.
#[derive(Clone, Debug)]
pub struct Request {
    pub a: i64,
    pub b: i64,
    pub relation: Relation,
    pub k: i64,
    pub y_limit: Option<Decimal>,
    /// The exponent and rate of the measure, where the caller cares.
    pub kappa: Option<Decimal>,
    pub rate: Option<Decimal>,
}

impl Request {
    pub(in crate::solve) fn is_in_order(&self) -> bool {
        self.number().is_ok()
    }

    /// Y0: above it, x/y reduces to a convergent.
    fn small_y(&self) -> u64 {
        let cube: Integer = Integer::from(self.k).abs().pow(3) * 512
            / (Integer::from(self.b).square() * self.a.abs() * 27);
        cube.root(3).to_u64_wrapping()
    }

    /// ∛|B/A|, once the request is found to be in order.
    fn number(&self) -> Result<Surd> {
        let Self { a, b, k, .. } = *self;
        require(
            a != 0 && b != 0,
            "with a coefficient 0 the form is reducible, and has no finite list of solutions to certify",
        )?;
        require(
            a.unsigned_abs().max(b.unsigned_abs()) <= MAX_COEFFICIENT,
            "A and B are at most 10^15 in size",
        )?;
        match self.relation {
            Relation::AtMost => {
                require((0..=MAX_BOUND).contains(&k), "K is from 0 to 10^7 in an inequality")?
            }
            Relation::Equals => require(
                (-MAX_VALUE..=MAX_VALUE).contains(&k),
                "K is at most 10^9 in size in an equation",
            )?,
        }
        require(
            self.y_limit.iter().all(|limit| limit.to_integer().is_some()),
            "the limit on |y| is a whole number",
        )?;
        require(
            self.kappa.iter().all(|kappa| *kappa < Decimal::new(2, 0)),
            "only a kappa below 2 bounds the solutions",
        )?;
        let ratio = Rational::from((b, a));
        if let Some(root) = rational_cube_root(&ratio) {
            return Err(Error::Input(format!(
                "the form is reducible: B/A = {ratio} is the cube of {root}, so the form vanishes on the whole line x = {root}*y"
            )));
        }
        Radicand::new(ratio.abs()).map(Surd::cube_root).map_err(Error::Input)
    }

    /// The best measure on offer, or else a new one.
    fn measure(&self, folder: &mut Folder, number: &Surd) -> Result<Saved<Measure>> {
        let suits = |(_, found): &(_, &Measure)| {
            found.number == *number
                && found.kappa < Decimal::new(2, 0)
                && self.kappa.iter().all(|kappa| found.kappa <= *kappa)
        };
        let mut offered: Vec<_> = folder.reusable().of_kind().filter(suits).collect();
        offered.sort_by_key(|(_, found)| &found.kappa);
        let offered: Vec<_> = offered.into_iter().map(|(entry, _)| entry.clone()).collect();
        for entry in offered {
            if let Some(best) = measure::adopt(folder, entry)? {
                return Ok(best);
            }
        }
        let request = measure::Request {
            kappa: self.kappa.clone(),
            rate: self.rate.clone(),
            ..measure::Request::new(number.clone())
        };
        measure::prove(folder, &request).map_err(|error| match error {
            Error::Unprovable(reason) => Error::Unprovable(format!(
                "there is no measure to bound the solutions, since {reason}. With --y-limit Y the list can be certified for |y| <= Y only"
            )),
            other => other,
        })
    }
}

/// Lists the solutions, and saves the certificate that the list is complete.
pub fn prove(folder: &mut Folder, request: &Request) -> Result<Saved<Thue>> {
    let number = request.number()?;
    let Request { a, b, relation, k, .. } = *request;
    let log_2 = Interval::of(2).ln();
    let (measure, constant, fraction) = match &request.y_limit {
        Some(limit) => {
            let bits = (Interval::of(limit).ln() / log_2).approx() + 1.0;
            (None, None, fraction::prove_past(folder, &number, bits, 0)?)
        }
        None => {
            let measure = request.measure(folder, &number)?;
            let (alpha, gap) = (number.radicand.root(), Interval::of(2) - &measure.kappa);
            let (leading, near_root) = (Interval::of(a.abs()) * 0.75, alpha.square() * &measure.c);
            let constant =
                Decimal::below(&((&near_root / (alpha + 1).pow(&gap)).min(1) * &leading), 3);
            let bits = ((Interval::of(k.abs().max(1)) / leading / near_root).ln() / gap / log_2)
                .approx()
                + 1.0;
            let mut fraction = folder.dependency::<Fraction>(&measure.fraction)?;
            if fraction.bits() as f64 <= bits {
                let terms = fraction::terms_for(bits);
                if terms <= MAX_TERMS {
                    folder.announce(&format!("about {terms} quotients"), fraction::cost(terms));
                }
                fraction = fraction::prove_past(folder, &number, bits, 0)?;
            }
            (Some(measure.digest), constant, fraction)
        }
    };
    let small_y = request.small_y();
    let convergents = number.convergents(convergents_to_try(&fraction.blocks, small_y)?);
    let last_q = convergents.into_iter().map(|(_, q)| q).max().unwrap_or_default();
    let low = if relation == Relation::Equals { k } else { -k };
    let problem = Problem::new([a, 0, 0, -b], low, k).into();
    let solutions = Reach { small_y, last_q }
        .entries(&problem, request.y_limit.as_ref(), folder.progress)
        .map_err(|refusal| Error::Unprovable(refusal.message))?;
    folder.save(Thue {
        a,
        b,
        relation,
        k,
        y_limit: request.y_limit.clone(),
        constant,
        measure,
        fraction: fraction.digest,
        solutions,
    })
}
