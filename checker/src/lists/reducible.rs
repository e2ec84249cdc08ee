//! `reducible`: every solution for a cubic form with a linear factor (Lemma 21).

use super::cubic::Problem;
use crate::kernel::{
    Assumption, Claim, Fields, IBig, Json, Kind, Result, Store, UBig, any_list, array, equal,
    equal_lists, int, lemmas, object, require, short_list, such_that, written,
};
use dashu_int::ops::{CubicRoot, ExtendedGcd, Gcd, SquareRootRem};
use std::collections::BTreeSet;
use std::fmt;

/// [u, v] for ux + vy.
type Factor = [IBig; 2];

pub struct Reducible {
    pub problem: Problem,
    factor: Factor,
    lines: Vec<Line>,
}

#[derive(PartialEq, Eq)]
struct Line {
    factor: Factor,
    /// `equals`.
    t: i64,
    value: IBig,
}

impl fmt::Debug for Line {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} = {} (value {})", written(&self.factor, ["x", "y"]), self.t, self.value)
    }
}

/// F = t·(A·s² + B·s·t + C·t²) at t·(x1, y1) + s·(−v, u).
pub struct Split {
    /// (x1, y1) and (−v, u).
    basis: [[IBig; 2]; 2],
    /// A, B and C.
    quadratic: [IBig; 3],
}

impl Split {
    pub fn new(Reducible { problem, factor: [u, v], .. }: &Reducible) -> Split {
        let (_, x1, y1) = u.gcd_ext(v);
        // With t = 1, F is A·s² + B·s + C.
        let at = |s: i8| problem.value(&(&x1 - s * v), &(&y1 + s * u));
        let quadratic = [(at(1) + at(-1)) / 2 - at(0), (at(1) - at(-1)) / 2, at(0)];
        Split { basis: [[x1, y1], [-v, u.clone()]], quadratic }
    }

    pub fn is_cube(&self) -> bool {
        self.quadratic[..2].iter().all(IBig::is_zero)
    }

    fn point(&self, s: &IBig, t: &IBig) -> [IBig; 2] {
        [0, 1].map(|i| t * &self.basis[0][i] + s * &self.basis[1][i])
    }

    /// The rational s with A·s² + B·s·t + C·t² = n, as fractions. F must not be a cube, nor t be 0.
    fn roots(&self, t: i64, n: i64) -> Vec<[IBig; 2]> {
        let [a, b, c] = &self.quadratic;
        let linear = b * t;
        let constant = c * t * t - n;
        match UBig::try_from(&linear * &linear - 4 * a * &constant).map(|d| d.sqrt_rem()) {
            _ if a.is_zero() => vec![[-constant, linear]],
            Ok((r, rest)) if rest.is_zero() => vec![[-&linear - &r, 2 * a], [-linear + r, 2 * a]],
            _ => Vec::new(),
        }
    }
}

impl Reducible {
    fn full_lines(&self, split: &Split) -> Vec<Line> {
        let reach = if split.is_cube() { self.problem.size().cast_unsigned().cbrt() } else { 0 };
        let parallel = -i64::from(reach)..=reach.into();
        let mut lines = BTreeSet::from_iter(parallel.map(|t| (self.factor.clone(), t)));
        // The other factors are those that are 0 where the quadratic is.
        for [s, t] in if split.is_cube() { Vec::new() } else { split.roots(1, 0) } {
            let [x, y] = split.point(&s, &t);
            let [u, v] = [&y, &-&x].map(|n| n / (&x).gcd(&y));
            lines.insert(([-&u, -&v].max([u, v]), 0));
        }
        let [.., c] = &split.quadratic;
        let line = |(factor, t): (_, i64)| Line { factor, t, value: c * t.pow(3) };
        lines.into_iter().map(line).filter(|line| self.problem.admits(&line.value)).collect()
    }

    /// Requires each single solution to be listed. One of ±(x,y) has t > 0, and |t·n| is wanted.
    fn check_singles(&self, split: &Split) -> Result {
        let (least, most) = self.problem.wanted();
        let cofactors = |d: i64| d.max((least + d - 1) / d)..=most / d;
        let pairs = (1..=most.isqrt()).flat_map(|d| cofactors(d).map(move |e| (d, e)));
        for (t, n) in pairs.flat_map(|(d, e)| [(d, e), (d, -e), (e, d), (e, -d)]) {
            for [p, q] in split.roots(t, n).iter().filter(|[p, q]| (p % q).is_zero()) {
                self.problem.check_listed("REDUCIBLE-3", split.point(&(p / q), &t.into()))?;
            }
        }
        Ok(())
    }
}

fn read_factor(json: &Json) -> Result<Factor> {
    let what = "two ints with gcd 1, of which the first that is not 0 is positive";
    let is_reduced = |[u, v]: &Factor| [u, v] > [&IBig::ZERO; 2] && u.gcd(v).is_one();
    such_that(array(int(..)), what, is_reduced)(json)
}

impl Kind for Reducible {
    const NAME: &'static str = "reducible";

    fn read(f: &mut Fields) -> Result<Reducible> {
        let problem = Problem::read(f)?;
        let narrow = problem.high - problem.low <= 2_000_000;
        require("FORM-4", narrow, || "`high` - `low` is above 2*10^6".into())?;
        let line = object(|f| {
            let factor = f.get("factor", read_factor)?;
            Ok(Line { factor, t: f.get("equals", int(..))?, value: f.get("value", int(..))? })
        });
        let lines = f.get("lines", short_list(1000, any_list(line)))?;
        Ok(Reducible { problem, factor: f.get("factor", read_factor)?, lines })
    }
}

impl Claim for Reducible {
    fn check(&self, _: &Store) -> Result {
        let split = Split::new(self);
        let [x, y] = &split.basis[1];
        equal("REDUCIBLE-1", format!("F({x}, {y})"), self.problem.value(x, y), IBig::ZERO)?;
        equal_lists("REDUCIBLE-2", "lines", &self.lines, &self.full_lines(&split))?;
        // A solution is on a full line just if F is a cube, or is 0 there.
        self.problem.check_order("REDUCIBLE-3", |s| !split.is_cube() && !s.value.is_zero())?;
        if split.is_cube() { Ok(()) } else { self.check_singles(&split) }
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Reducible { problem, factor, lines } = self;
        let factor = written(factor, ["x", "y"]);
        let list = format!("has {} (by the factor {factor})", problem.count_in_words());
        let many = format!("has infinitely many integer solutions: all the points of {lines:?}");
        let claim = if lines.is_empty() { list } else { format!("{many}; elsewhere it {list}") };
        Ok(format!("{problem} {claim}"))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([21])
    }
}
