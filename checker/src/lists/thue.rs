//! `thue`: every solution of |Ax³ − By³| ≤ K, or of Ax³ − By³ = K.

use super::entries::{Entries, Solution};
use super::list::{List, Listing};
use super::problem::Letters;
use super::values::Values;
use crate::algebra::form::Form;
use crate::kernel::{
    Assumption, Claim, Decimal, Fields, Fraction, IBig, Kind, Link, MAX_DIRECT, Map, Measure, Real,
    Reference, Result, Store, Surd, UBig, any_list, big, cube_root, decided, decimal, equal_lists,
    index, int, lemmas, nullable, only_if, require, such_that, sum, wide, word,
};
use dashu_int::ops::{BitTest, UnsignedAbs};

pub struct Thue {
    a: i64,
    b: i64,
    pub equals: bool,
    pub k: i64,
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
        Entries {
            form: Form([self.a, 0, 0, -self.b].map(IBig::from).to_vec()),
            values: Values::between(if self.equals { self.k } else { -self.k }, self.k),
            solutions: self.solutions.clone(),
        }
    }

    /// |A|, |B| and |K|.
    fn sizes(&self) -> [u64; 3] {
        [self.a, self.b, self.k].map(i64::unsigned_abs)
    }

    /// Y0, the largest integer with 27·Y0³·|A|·B² ≤ 512·|K|³.
    pub fn y0(&self) -> UBig {
        let [a, b, k] = self.sizes().map(UBig::from);
        cube_root(&(k.cubic() * 512u16 / (a * b.sqr() * 27u8)))
    }

    /// Y, if there is one.
    fn y_limit(&self) -> Option<UBig> {
        if let Scope::UpTo(limit) = &self.scope { Some(limit.fraction().0) } else { None }
    }

    /// The (x, y) with 0 ≤ y ≤ `last` ≤ Y0 and ||A|x³ − |B|y³| ≤ |K|, or = |K| for `equals`.
    /// As |B|·Y0³ < 19·|K|³, everything fits in 128 bits.
    fn small_points(&self, last: i64) -> Vec<(IBig, IBig)> {
        let [a, b, k] = self.sizes().map(i128::from);
        let cube = |n: i64| i128::from(n) * i128::from(n) * i128::from(n);
        // The least x with |A|x³ ≥ |B|y³ − |K| only grows with y, and 1000³ ≥ |K|.
        let (mut points, mut least, mut at_least) = (Vec::new(), -1000, a * cube(-1000));
        for y in 0..=last {
            let target = b * cube(y);
            while at_least < target - k {
                least += 1;
                at_least = a * cube(least);
            }
            let (mut x, mut at_x) = (least, at_least);
            while at_x <= target + k {
                if !self.equals || (at_x - target).abs() == k {
                    points.push((x.into(), y.into()));
                }
                x += 1;
                at_x = a * cube(x);
            }
        }
        points
    }

    /// The solutions among the candidates, given the indices of the convergents among them.
    fn solve(&self, number: &Surd, indices: &[u64]) -> Option<Vec<Solution>> {
        let (limit, k) = (self.y_limit(), UBig::from(self.k.unsigned_abs()));
        let last = limit.iter().fold(self.y0(), |last, limit| last.min(limit.clone()));
        let mut points = self.small_points(last.try_into().ok()?);
        // With σ the sign of AB, F(σx, y) = ±(|A|x³ − |B|y³).
        let sign = self.a.signum() * self.b.signum();
        let form = |x: &IBig, y: &IBig| self.a * x.cubic() - self.b * y.cubic();
        let convergents = number.convergents(indices.last().map_or(0, |last| last + 1));
        for &i in indices {
            let convergent = convergents.get(index(i))?;
            let (p, q) = (&convergent.p, IBig::from(convergent.q.clone()));
            // F is not 0 there, as α is irrational, and it grows as the cube of the multiple.
            let size = form(&(p * sign), &q).unsigned_abs();
            let multiples = (1u64..).take_while(|t| &size * t.pow(3) <= k);
            points.extend(multiples.map(|t| (p * t, &q * t)));
        }
        let signed =
            points.into_iter().flat_map(|(x, y)| [(&x * sign, y.clone()), (x * -sign, -y)]);
        let mut found: Vec<_> =
            signed.map(|(x, y)| Solution { value: form(&x, &y), x, y }).collect();
        let zero = (&IBig::ZERO, &IBig::ZERO);
        found.retain(|s| limit.as_ref().is_none_or(|limit| (&s.y).unsigned_abs() <= *limit));
        found.retain(|s| match self.equals {
            true => (&s.y, &s.x) != zero && s.value == self.k.into(),
            false => (&s.y, &s.x) > zero && (&s.value).unsigned_abs() <= k,
        });
        found.sort();
        found.dedup();
        Some(found)
    }

    /// (3/4)·|A| and α.
    pub fn factors(&self) -> (Real, Real) {
        let [a, b, _] = self.sizes();
        (Real::ratio(3, 4) * a, Real::ratio(b, a).cbrt())
    }

    /// THUE-1 to THUE-3.
    fn check_reach(&self, fraction: &Fraction, store: &Store) -> Result {
        let ([a, b, k], bits) = (self.sizes(), fraction.last_bits());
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

    /// THUE-4. Returns the indices of the convergents that are candidates.
    fn check_blocks(&self, fraction: &Fraction) -> Result<Vec<u64>> {
        let (beyond, mut indices) = (self.y0() + 1u8, Vec::new());
        for (block, bits) in fraction.floors() {
            let (needed, to) = ((&block.largest.value + 2u8) * &beyond, block.to);
            // 2^bits < needed exactly when needed − 1 has more than that many bits.
            if bits < wide((&needed - 1u8).bit_len()) {
                require("THUE-4", to <= MAX_DIRECT, || {
                    format!("the block that ends at {to} has the floor 2^{bits}, below {needed}")
                })?;
                indices.extend(block.from - 1..to);
            }
        }
        Ok(indices)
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
        Ok(Thue {
            a: f.get("a", &coefficient)?,
            b: f.get("b", &coefficient)?,
            equals,
            k,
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
        let found = decided("THUE-5", self.solve(&fraction.number, &self.check_blocks(fraction)?))?;
        equal_lists("THUE-5", "solutions", &self.solutions, &found)?;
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
        let (k, listed) = (self.k, self.solutions.len());
        let form = sum([(&self.a.into(), "x^3"), (&(-self.b).into(), "y^3")]);
        let (problem, count, which) = match self.equals {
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
        let limited = matches!(self.scope, Scope::UpTo(_)).then(|| Assumption::Cited(step.into()));
        lemmas([10, 11]).into_iter().chain(limited).collect()
    }
}

impl Listing for Thue {
    fn list(&self, _: &Store) -> Result<List> {
        let limit = if let Scope::UpTo(limit) = &self.scope { Some(limit.clone()) } else { None };
        Ok(self.entries().list(Letters::XY, Vec::new(), limit))
    }
}
