//! What `skolem`, `reducible` and `limited` share: low ≤ F(x,y) ≤ high, and its list of solutions.

use super::entries::Solution;
use crate::kernel::{
    Fields, IBig, Result, any_list, array, each, gcd, int, require, short_big, short_list,
    such_that, written,
};
use std::fmt;

pub struct Problem {
    pub form: [i64; 4],
    pub low: i64,
    pub high: i64,
    pub solutions: Vec<Solution>,
}

impl Problem {
    /// Reads `form`, `low`, `high` and `solutions`.
    pub fn read(f: &mut Fields) -> Result<Problem> {
        let form = f.get("form", such_that(array(int(..)), "ints, not all 0", |f| *f != [0; 4]))?;
        let low = f.get("low", int(..))?;
        let high = f.get("high", int(low..))?;
        let entries = short_list(100_000, any_list(Solution::read(short_big(40))));
        Ok(Problem { form, low, high, solutions: f.get("solutions", entries)? })
    }

    /// K.
    pub fn size(&self) -> i64 {
        self.low.abs().max(self.high.abs()).max(1)
    }

    /// The least and the largest positive integer that is wanted. None is if the second is 0.
    pub fn wanted(&self) -> (i64, i64) {
        (self.low.max(-self.high).max(1), self.high.max(-self.low))
    }

    /// |g|.
    pub fn content(&self) -> i64 {
        self.form.iter().fold(0, |divisor, n| gcd(divisor, n.unsigned_abs())).cast_signed()
    }

    /// F/g, if a is not 0.
    pub fn primitive(&self) -> [IBig; 4] {
        self.form.map(|n| IBig::from(n / self.content() * self.form[0].signum()))
    }

    /// F(x,y).
    pub fn value(&self, x: &IBig, y: &IBig) -> IBig {
        let [a, b, c, d] = self.form;
        (a * x + b * y) * x * x + (c * x + d * y) * y * y
    }

    pub fn admits(&self, value: &IBig) -> bool {
        i64::try_from(value).is_ok_and(|value| (self.low..=self.high).contains(&value))
    }

    /// D.
    pub fn discriminant(&self) -> IBig {
        let [a, b, c, d] = &self.form.map(IBig::from);
        b * b * (c * c - 4 * b * d) + a * (18 * b * c * d - 4 * c.cubic() - 27 * a * d * d)
    }

    /// Requires that F has no root (Lemma 16).
    pub fn check_no_root(&self, label: &'static str) -> Result {
        let irreducible = (2..=10_000).any(|q| {
            let [a, b, c, d] = self.form.map(|n| n % q);
            (0..q).all(|t| (((t + b) * t + a * c) * t + a * a * d) % q != 0)
        });
        require(label, irreducible, || "the form has a root modulo every q up to 10000".into())
    }

    /// Takes `value` on trust. (0,0) is never listable, since it is its own negative.
    fn is_listable(&self, Solution { x, y, value }: &Solution) -> bool {
        self.admits(value) && ((y, x) > (&IBig::ZERO, &IBig::ZERO) || !self.admits(&-value))
    }

    /// Requires that the list is in order, and has only entries that the kind allows.
    pub fn check_order(&self, label: &'static str, allows: impl Fn(&Solution) -> bool) -> Result {
        each("solutions", &self.solutions, |i, entry| {
            let test = |holds, fault| require(label, holds, || format!("{entry:?} {fault}"));
            test(entry.value == self.value(&entry.x, &entry.y), "is false")?;
            test(self.is_listable(entry) && allows(entry), "does not belong in the list")?;
            test(i == 0 || self.solutions[i - 1] < *entry, "is out of order")
        })
    }

    /// Requires that the list, which is in order, has the listable solution among ±(x,y), if any.
    pub fn check_listed(&self, label: &'static str, [x, y]: [IBig; 2]) -> Result {
        let value = self.value(&x, &y);
        let pair = [Solution { x: -&x, y: -&y, value: -&value }, Solution { x, y, value }];
        pair.iter().filter(|member| self.is_listable(member)).try_for_each(|member| {
            let listed = self.solutions.binary_search(member).is_ok();
            require(label, listed, || format!("the solution {member:?} is not listed"))
        })
    }

    /// How many solutions the list stands for, and which, to follow "has".
    pub fn count_in_words(&self) -> String {
        let listed = self.solutions.len();
        let negatives = self.solutions.iter().filter(|entry| self.admits(&-&entry.value)).count();
        let others = match negatives {
            0 => "",
            _ if negatives == listed => " and their negatives",
            _ => ", and those of their negatives that are solutions",
        };
        let count = listed + negatives;
        let plural = if count == 1 { "" } else { "s" };
        format!("exactly {count} integer solution{plural} other than (0,0): those listed{others}")
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let form = written(&self.form.map(IBig::from), ["x^3", "x^2*y", "x*y^2", "y^3"]);
        match (self.low, self.high) {
            (low, high) if low == high => write!(f, "{form} = {high}"),
            (low, high) if low == -high => write!(f, "|{form}| <= {high}"),
            (low, high) => write!(f, "{low} <= {form} <= {high}"),
        }
    }
}
