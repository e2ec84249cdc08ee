//! What the kinds `skolem`, `reducible` and `limited` share: low ≤ F(x,y) ≤ high for a cubic form
//! with small coefficients, and its list of solutions.

use super::entries::{Entries, Solution};
use super::line::Line;
use super::list::List;
use super::problem::Letters;
use super::values::Values;
use crate::algebra::form::Form;
use crate::algebra::residues::Residues;
use crate::kernel::{
    Decimal, Fields, IBig, Result, any_list, array, gcd, int, require, short_big, short_list,
    such_that, written,
};
use std::fmt;

pub struct Cubic {
    pub form: [i64; 4],
    pub low: i64,
    pub high: i64,
    pub entries: Entries,
}

impl Cubic {
    /// Reads `form`, `low`, `high` and `solutions`.
    pub fn read(f: &mut Fields) -> Result<Cubic> {
        let form = f.get("form", such_that(array(int(..)), "ints, not all 0", |f| *f != [0; 4]))?;
        let low = f.get("low", int(..))?;
        let high = f.get("high", int(low..))?;
        let solutions = short_list(100_000, any_list(Solution::read(short_big(40))));
        let entries = Entries {
            form: Form(form.map(IBig::from).to_vec()),
            values: Values::between(low, high),
            solutions: f.get("solutions", solutions)?,
        };
        Ok(Cubic { form, low, high, entries })
    }

    /// K.
    pub fn size(&self) -> u64 {
        self.wanted()[1].max(1)
    }

    /// The least and the largest positive integer that is wanted. None is if the second is 0.
    pub fn wanted(&self) -> [u64; 2] {
        [self.low.max(-self.high).max(1), self.high.max(-self.low)].map(i64::unsigned_abs)
    }

    /// |g|.
    pub fn content(&self) -> u64 {
        self.form.iter().fold(0, |divisor, n| gcd(divisor, n.unsigned_abs()))
    }

    /// F/g, if a is not 0.
    pub fn primitive(&self) -> [IBig; 4] {
        self.form.map(|n| IBig::from(n * self.form[0].signum()) / self.content())
    }

    pub fn list(&self, lines: Vec<Line>, limit: Option<Decimal>) -> List {
        self.entries.list(Letters::XY, lines, limit)
    }
}

/// D.
pub fn discriminant([a, b, c, d]: &[IBig; 4]) -> IBig {
    b * b * (c * c - 4 * b * d) + a * (18 * b * c * d - 4 * c.cubic() - 27 * a * d * d)
}

/// Requires that F has no root (Lemma 16).
pub fn check_no_root(label: &'static str, [a, b, c, d]: &[IBig; 4]) -> Result {
    let monic = [IBig::ONE, b.clone(), a * c, a * a * d];
    let irreducible = (2..=10_000).any(|q| Residues::new(&monic, q).root().is_none());
    require(label, irreducible, || "the form has a root modulo every q up to 10000".into())
}

/// SKOLEM-1.
pub fn check_one_real_root(form: &[IBig; 4]) -> Result {
    let d = discriminant(form);
    require("SKOLEM-1", d < IBig::ZERO, || format!("the discriminant {d} is not negative"))?;
    check_no_root("SKOLEM-1", form)
}

impl fmt::Display for Cubic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let form = written(&self.entries.form.0, ["x^3", "x^2*y", "x*y^2", "y^3"]);
        match (self.low, self.high) {
            (low, high) if low == high => write!(f, "{form} = {high}"),
            (low, high) if low == -high => write!(f, "|{form}| <= {high}"),
            (low, high) => write!(f, "{low} <= {form} <= {high}"),
        }
    }
}
