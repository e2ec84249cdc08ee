//! `limited`: the solutions with |y| ≤ Y, for any irreducible cubic form (Lemma 22).

use super::algebraic::Algebraic;
use super::cubic::{Cubic, check_no_root, discriminant};
use super::entries::Census;
use super::list::{List, Listing};
use crate::algebra::preimage::first_where;
use crate::kernel::{
    Assumption, Block, Claim, Decimal, Fields, IBig, Kind, Link, MAX_DIRECT, Reference, Result,
    Store, decided, decimal, div_down, each, equal, equal_lists, int, lemmas, list, require,
    short_list, such_that, wide,
};
use dashu_int::ops::{Abs, BitTest, SquareRoot};

pub struct Limited {
    pub problem: Cubic,
    pub y_limit: Decimal,
    small_y: u64,
    /// min(Y0, Y).
    pub last_row: u64,
    pub fractions: Vec<Link<Algebraic>>,
}

impl Limited {
    /// b² − 3ac.
    fn hessian(&self) -> IBig {
        let [a, b, c, _] = self.problem.form;
        IBig::from(b) * b - IBig::from(3 * a) * c
    }

    /// A bound on |x| where |F(x,y)| ≤ K ≤ 1000³. Then x is within 1000 of αy for a complex root α
    /// of F(α,1), and |α| is at most the sum of the sizes of the coefficients (Cauchy).
    pub fn reach(&self, y: i128) -> i128 {
        1000 + y * i128::from(self.problem.form.iter().map(|n| n.abs()).sum::<i64>())
    }

    /// LIMITED-1 to LIMITED-3.
    fn check_form(&self, fractions: &[&Algebraic]) -> Result {
        let form = self.problem.form.map(IBig::from);
        check_no_root("LIMITED-1", &form)?;
        let discriminant = discriminant(&form);
        let roots = if discriminant > IBig::ZERO { 3 } else { 1 };
        equal("LIMITED-2", "the number of fractions", fractions.len(), roots)?;
        each("fractions", fractions, |i, Algebraic { polynomial, root, .. }| {
            equal_lists("LIMITED-2", "polynomial", &polynomial.0, &self.problem.primitive())?;
            equal("LIMITED-2", "`root`", *root, i + 1)
        })?;
        let n = &IBig::from(self.small_y + 1);
        let k = self.problem.size();
        let hn = &(self.hessian().abs() * n);
        let ak = &(IBig::from(self.problem.form[0].abs()) * k);
        let r = (n * (hn + 6u8 * ak)).sqrt() + 1u8;
        let z = 4 * k * n * (k * n * n * (hn + 2u8 * ak) + r * (hn + 3u8 * ak)) + 27u8 * ak * ak;
        let left = discriminant.abs() * n.pow(6);
        require("LIMITED-3", left > z, || format!("|D|*n^6 is {left}, not above Z = {z}"))
    }

    /// The last of these blocks whose floor is below (largest + 2)·n.
    pub fn last_low<'a>(&self, blocks: &'a [Block]) -> Option<&'a Block> {
        let floor = |i: usize| if i == 0 { 0 } else { blocks[i - 1].bits };
        let needed = |i: usize| (&blocks[i].largest.value + 2u8) * (self.small_y + 1);
        // 2^bits < m exactly when m − 1 has more than that many bits.
        blocks.get((0..blocks.len()).rfind(|&i| floor(i) < wide((needed(i) - 1u8).bit_len()))?)
    }

    /// Notes each solution with this y ≥ 0.
    pub fn search_row(&self, y: i128, census: &mut Census) -> Result {
        let sign = self.problem.form[0].signum();
        let [a, b, ..] = self.problem.form.map(|n| i128::from(sign * n));
        // With a > 0, F falls where |3ax + by| ≤ y·√(b² − 3ac), and rises on each side of that.
        let root = (self.hessian() * y * y).max(IBig::ZERO).sqrt();
        let root = decided("LIMITED-6", i128::try_from(root).ok())?;
        let [left, right] = [-root - 1, root].map(|r| div_down(r - b * y, 3 * a));
        let cuts = [-self.reach(y) - 1, left, right, self.reach(y)];
        let k = IBig::from(self.problem.size());
        for (cut, sign) in cuts.windows(2).zip([sign, -sign, sign]) {
            let rising = |x: &IBig| sign * self.problem.entries.form.value(&[x.clone(), y.into()]);
            let last = IBig::from(cut[1]);
            let mut x = first_where([&(cut[0] + 1).into(), &last], |x| rising(x) >= -&k);
            while x <= last && rising(&x) <= k {
                census.note([x.clone(), y.into()]);
                x += 1u8;
            }
        }
        Ok(())
    }

    /// Notes each solution with y ≤ Y that is a multiple of a convergent, as far as
    /// the last block with a low floor. That takes in all the candidates.
    fn search_convergents(
        &self,
        fraction: &Algebraic,
        limit: &IBig,
        census: &mut Census,
    ) -> Result {
        let Some(block) = self.last_low(&fraction.blocks) else { return Ok(()) };
        let (whole, quotients) = fraction.expand("LIMITED-6", block.to, block.bits)?;
        let mut p = [IBig::ONE, whole];
        let mut q = [IBig::ZERO, IBig::ONE];
        for a in quotients.iter().skip(1) {
            let size = self.problem.entries.form.value(&[p[1].clone(), q[1].clone()]).abs();
            let is_small = |t: i64| &size * t.pow(3) <= self.problem.size().into();
            // F is not 0 there, and K ≤ 1000³.
            for t in (1..=1000).take_while(|&t| is_small(t) && &q[1] * t <= *limit) {
                census.note([&p[1] * t, &q[1] * t]);
            }
            [p, q] = [p, q].map(|[before, last]| [last.clone(), a * last + before]);
        }
        Ok(())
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
        let limit = IBig::from(self.y_limit.fraction().0);
        each("fractions", &fractions, |_, fraction| {
            let bits = fraction.last_bits();
            let beyond = bits >= wide(limit.bit_len());
            require("LIMITED-4", beyond, || format!("2^{bits} is not above {}", self.y_limit))?;
            let to = self.last_low(&fraction.blocks).map_or(0, |block| block.to);
            require("LIMITED-5", to <= MAX_DIRECT, || format!("the block to {to} has a low floor"))
        })?;
        self.problem.entries.check_order("LIMITED-6", |entry| (&entry.y).abs() <= limit)?;
        let mut census = self.problem.entries.census();
        for y in 0..=self.last_row {
            self.search_row(y.into(), &mut census)?;
        }
        for fraction in fractions {
            self.search_convergents(fraction, &limit, &mut census)?;
        }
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
