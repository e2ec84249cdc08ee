//! `limited`: the method of convergents, for the solutions with |y| ≤ Y of an irreducible cubic form.

use super::algebraic::Algebraic;
use super::cubic::{Cubic, check_no_root, discriminant};
use super::list::{List, Listing};
use super::methods::convergents::{check_floors, cubic::Candidates};
use crate::kernel::{
    Assumption, Claim, Decimal, Fields, IBig, Kind, Link, Reference, Result, Store, decimal, each,
    equal, equal_lists, int, lemmas, list, require, short_list, such_that, wide,
};
use dashu_int::ops::{Abs, BitTest};

pub struct Limited {
    pub problem: Cubic,
    pub y_limit: Decimal,
    small_y: u64,
    /// min(Y0, Y).
    pub last_row: u64,
    pub fractions: Vec<Link<Algebraic>>,
}

impl Limited {
    pub fn candidates(&self) -> Candidates<'_> {
        Candidates { problem: &self.problem, y0: self.small_y, last_row: self.last_row }
    }

    /// LIMITED-1 and LIMITED-2.
    fn check_form(&self, fractions: &[&Algebraic]) -> Result {
        let form = self.problem.form.map(IBig::from);
        check_no_root("LIMITED-1", &form)?;
        let roots = if discriminant(&form) > IBig::ZERO { 3 } else { 1 };
        equal("LIMITED-2", "the number of fractions", fractions.len(), roots)?;
        each("fractions", fractions, |i, Algebraic { polynomial, root, .. }| {
            equal_lists("LIMITED-2", "polynomial", &polynomial.0, &self.problem.primitive())?;
            equal("LIMITED-2", "`root`", *root, i + 1)
        })
    }
}

impl Kind for Limited {
    const NAME: &'static str = "limited";

    fn read(f: &mut Fields) -> Result<Limited> {
        let problem = Cubic::read(f)?;
        require("FORM-4", problem.size() <= 1_000_000_000, || "K is above 10^9".into())?;
        let y_limit = f.get("y_limit", such_that(decimal, "a whole number", Decimal::is_whole))?;
        let small_y = f.get("small_y", int(0..))?;
        // A whole number that does not parse has more than 64 bits.
        let last_row = y_limit.to_string().parse().unwrap_or(u64::MAX).min(small_y);
        require("FORM-4", last_row <= 10_000_000, || "min(Y0, Y) is above 10^7".into())?;
        let fractions = f.get("fractions", short_list(3, list(Link::read)))?;
        Ok(Limited { problem, y_limit, small_y, last_row, fractions })
    }
}

impl Claim for Limited {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        self.fractions.iter().map(Link::reference).collect()
    }

    fn check(&self, store: &Store) -> Result {
        let fractions = self.fractions.iter().map(|f| store.get(f)).collect::<Result<Vec<_>>>()?;
        self.check_form(&fractions)?;
        self.candidates().check_y0()?;
        let limit = IBig::from(self.y_limit.fraction().0);
        each("fractions", &fractions, |_, fraction| {
            let bits = fraction.last_bits();
            let beyond = bits >= wide(limit.bit_len());
            require("LIMITED-4", beyond, || format!("2^{bits} is not above {}", self.y_limit))?;
            check_floors("LIMITED-5", &fraction.blocks, &self.small_y.into())
        })?;
        let entries = &self.problem.entries;
        entries.check_order("LIMITED-6", |entry| (&entry.y).abs() <= limit)?;
        let mut census = entries.census();
        self.candidates().search(&fractions, &limit, &mut |point| census.note(point))?;
        census.check("LIMITED-6")
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Limited { problem, y_limit, small_y, .. } = self;
        let list = format!("{problem} has {}", problem.entries.count_in_words());
        let claim = format!("for |y| <= {y_limit} only, {list}");
        Ok(format!("{claim} (by convergents past {small_y}); nothing is claimed beyond that limit"))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([10, 16, 22])
    }
}

impl Listing for Limited {
    fn list(&self, _: &Store) -> Result<List> {
        Ok(self.problem.list(Vec::new(), Some(self.y_limit.clone())))
    }
}
