//! `thue`: the method of convergents, for |Ax³ − By³| ≤ K or Ax³ − By³ = K. A measure can show
//! that the fraction reaches every solution.

use super::entries::{Entries, Solution};
use super::list::{List, Listing};
use super::methods::convergents::binomial::Binomial;
use super::problem::Letters;
use super::values::Values;
use crate::kernel::{
    Assumption, Claim, Decimal, Fields, Fraction, IBig, Kind, Link, Map, Measure, Real, Reference,
    Result, Store, Surd, any_list, big, decided, decimal, equal_lists, int, lemmas, nullable,
    only_if, require, such_that, sum, wide, word,
};
use dashu_int::ops::BitTest;
use std::collections::BTreeSet;

pub struct Thue {
    pub problem: Binomial,
    pub scope: Scope,
    pub fraction: Link<Fraction>,
    pub solutions: Vec<Solution>,
}

/// For which y the list is said to be complete.
pub enum Scope {
    UpTo(Decimal),
    All { constant: Decimal, measure: Link<Measure> },
}

impl Thue {
    /// F, its values, and the list.
    pub fn entries(&self) -> Entries {
        let Binomial { k, equals, .. } = self.problem;
        Entries {
            form: self.problem.form(),
            values: Values::between(if equals { k } else { -k }, k),
            solutions: self.solutions.clone(),
        }
    }

    /// Y, if there is one.
    fn y_limit(&self) -> Option<&Decimal> {
        if let Scope::UpTo(limit) = &self.scope { Some(limit) } else { None }
    }

    /// (3/4)·|A| and α.
    pub fn factors(&self) -> (Real, Real) {
        let [a, b, _] = self.problem.sizes();
        (Real::ratio(3, 4) * a, Real::ratio(b, a).cbrt())
    }

    /// THUE-1 to THUE-3.
    fn check_reach(&self, fraction: &Fraction, store: &Store) -> Result {
        let ([a, b, k], bits) = (self.problem.sizes(), fraction.last_bits());
        let alpha = Surd::new(b.into(), a.into(), Map::IDENTITY);
        let same = |number: &Surd| {
            require("THUE-1", alpha.as_ref() == Some(number), || {
                format!("{number} is not ({b}/{a})^(1/3)")
            })
        };
        same(&fraction.number)?;
        match &self.scope {
            Scope::UpTo(limit) => {
                let beyond = bits >= wide(limit.fraction().0.bit_len());
                require("THUE-3", beyond, || format!("q = 2^{bits} is not above {limit}"))?;
            }
            Scope::All { measure, .. } => {
                let (Measure { number, kappa, c, .. }, (lead, alpha)) =
                    (store.get(measure)?, self.factors());
                same(number)?;
                require("THUE-2", kappa.compare(2u8, 1u8).is_lt(), || {
                    format!("kappa = {kappa} is not below 2")
                })?;
                let least = lead
                    * alpha.powi(2)
                    * c.real()
                    * Real::int(2).powi(bits).pow(&(Real::int(2) - kappa.real()));
                require("THUE-3", Real::int(k).lt(&least), || {
                    format!("at q = 2^{bits} the bound on |F| is {least}, not above {k}")
                })?;
            }
        }
        Ok(())
    }

    /// THUE-4 and THUE-5.
    fn check_list(&self, fraction: &Fraction) -> Result {
        let entries = self.entries();
        let limit = self.y_limit().map(|limit| IBig::from(limit.fraction().0));
        let mut found = BTreeSet::new();
        let mut keep = |point| found.extend(entries.listable(point));
        self.problem.search(fraction, limit.as_ref(), &mut keep)?;
        equal_lists("THUE-5", "solutions", &self.solutions, &Vec::from_iter(found))
    }
}

impl Kind for Thue {
    const NAME: &'static str = "thue";

    fn read(f: &mut Fields) -> Result<Thue> {
        let coefficient = such_that(int(..), "an int that is not 0", |&n: &i64| n != 0);
        let equals = f.get("relation", word([("at_most", false), ("equals", true)]))?;
        let k =
            f.get("k", int(if equals { -1_000_000_000..=1_000_000_000 } else { 0..=10_000_000 }))?;
        let limit =
            f.get("y_limit", nullable(such_that(decimal, "a whole number", Decimal::is_whole)))?;
        let constant = f.get("constant", only_if(limit.is_none(), decimal))?;
        let measure = f.get("measure", only_if(limit.is_none(), Link::read))?;
        let all = constant.zip(measure).map(|(constant, measure)| Scope::All { constant, measure });
        let (a, b) = (f.get("a", &coefficient)?, f.get("b", &coefficient)?);
        Ok(Thue {
            problem: Binomial { a, b, k, equals },
            scope: decided("FORM-4", limit.map(Scope::UpTo).or(all))?,
            fraction: f.get("fraction", Link::read)?,
            solutions: f.get("solutions", any_list(Solution::read(big(..))))?,
        })
    }
}

impl Claim for Thue {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        match &self.scope {
            Scope::UpTo(_) => vec![self.fraction.reference()],
            Scope::All { measure, .. } => vec![self.fraction.reference(), measure.reference()],
        }
    }

    fn check(&self, store: &Store) -> Result {
        let fraction = store.get(&self.fraction)?;
        self.check_reach(fraction, store)?;
        self.check_list(fraction)?;
        if let Scope::All { constant, measure } = &self.scope {
            let (Measure { kappa, c, .. }, (lead, alpha)) = (store.get(measure)?, self.factors());
            let near = &lead * alpha.powi(2) * c.real() * (alpha + 1).pow(&(kappa.real() - 2));
            for bound in [lead, near] {
                require("THUE-6", constant.real().le(&bound), || {
                    format!("the constant {constant} is above {bound}")
                })?;
            }
        }
        Ok(())
    }

    fn statement(&self, store: &Store) -> Result<String> {
        let (Binomial { a, b, k, equals }, listed) = (&self.problem, self.solutions.len());
        let form = sum([(&(*a).into(), "x^3"), (&(-b).into(), "y^3")]);
        let (problem, count, which) = match equals {
            true => (format!("{form} = {k}"), listed, "those listed"),
            false => (format!("|{form}| <= {k}"), 2 * listed, "those listed and their negatives"),
        };
        let plural = if count == 1 { "" } else { "s" };
        let list = format!(
            "{problem} has exactly {count} integer solution{plural} other than (0,0): {which}"
        );
        Ok(match &self.scope {
            Scope::UpTo(limit) => {
                format!("for |y| <= {limit} only, {list}; nothing is claimed beyond that limit")
            }
            Scope::All { constant, measure } => {
                // 2 − κ is positive by THUE-2, which is not tested if this is taken as given.
                let kappa = &store.get(measure)?.kappa;
                let exponent =
                    kappa.linear(-1, 2).map_or(format!("(2 - {kappa})"), |e| e.to_string());
                format!(
                    "{list}; and |{form}| >= {constant} * max(|x|,|y|)^{exponent} for all integers (x,y) != (0,0)"
                )
            }
        })
    }

    fn assumes(&self) -> Vec<Assumption> {
        let step = "The step from Lemma 11 to a list with a y_limit: proved on paper only; \
                    see surdcheck --read 11";
        let limited = self.y_limit().map(|_| Assumption::Cited(step.into()));
        lemmas([10, 11]).into_iter().chain(limited).collect()
    }
}

impl Listing for Thue {
    fn list(&self, _: &Store) -> Result<List> {
        Ok(self.entries().list(Letters::XY, Vec::new(), self.y_limit().cloned()))
    }
}
