//! `reducible`: the method `linear`, for a cubic form, with the lines of all its factors (Lemma 21).

use super::cubic::Cubic;
use super::entries::Entries;
use super::line::{Line, read_factor};
use super::list::{List, Listing};
use super::methods::linear::Split;
use crate::algebra::form::{Form, Point, square_root};
use crate::kernel::{
    Assumption, Claim, Fields, Kind, Result, Store, equal_lists, lemmas, require, written,
};

pub struct Reducible {
    pub problem: Cubic,
    factor: Form,
    lines: Vec<Line>,
}

impl Reducible {
    /// F = t·(A·s² + B·s·t + C·t²).
    pub fn split(&self) -> Split {
        Split::new(&self.problem.entries.form, &self.factor)
    }

    fn full_lines(&self, split: &Split) -> Vec<Line> {
        let Entries { form, values, .. } = &self.problem.entries;
        if split.is_power() {
            return Line::parallel(&self.factor, form, values).take(self.lines.len() + 1).collect();
        }
        // The other factors are those that are 0 where the quadratic is.
        let others = quadratic_zeros(&split.form).into_iter().map(|zero| {
            let [x, y] = split.basis.apply(&zero);
            let factor = Form(vec![y, -x]);
            factor.divided(&factor.content())
        });
        Line::zeros(others.chain([self.factor.clone()]), values)
    }
}

/// The rational zeros (s,t) with t ≠ 0 of A·s² + B·s·t + C·t², where A or B is not 0.
fn quadratic_zeros(Form(cubic): &Form) -> Vec<Point> {
    let [a, b, c] = [1, 2, 3].map(|i| &cubic[i]);
    match square_root(&(b * b - 4 * a * c)) {
        _ if a.is_zero() => vec![[-c, b.clone()]],
        Some(root) => vec![[-b - &root, 2 * a], [root - b, 2 * a]],
        None => Vec::new(),
    }
}

impl Kind for Reducible {
    const NAME: &'static str = "reducible";

    fn read(f: &mut Fields) -> Result<Reducible> {
        let problem = Cubic::read(f)?;
        let narrow = problem.high - problem.low <= 2_000_000;
        require("FORM-4", narrow, || "`high` - `low` is above 2*10^6".into())?;
        let lines = f.get("lines", Line::read_all())?;
        Ok(Reducible { problem, factor: f.get("factor", read_factor)?, lines })
    }
}

impl Claim for Reducible {
    fn check(&self, _: &Store) -> Result {
        let split = self.split();
        split.check_factor("REDUCIBLE-1")?;
        equal_lists("REDUCIBLE-2", "lines", &self.lines, &self.full_lines(&split))?;
        // A solution is on a full line just if F is a cube, or is 0 there.
        let entries = &self.problem.entries;
        entries.check_order("REDUCIBLE-3", |entry| !split.is_power() && !entry.value.is_zero())?;
        let mut census = entries.census();
        let wanted @ [least, most] = self.problem.wanted();
        if least <= most {
            split.each_point(wanted, &mut |point| census.note(point));
        }
        census.check("REDUCIBLE-3")
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Reducible { problem, factor, lines } = self;
        let factor = written(&factor.0, ["x", "y"]);
        let list = format!("has {} (by the factor {factor})", problem.entries.count_in_words());
        let many = format!("has infinitely many integer solutions: all the points of {lines:?}");
        let claim = if lines.is_empty() { list } else { format!("{many}; elsewhere it {list}") };
        Ok(format!("{problem} {claim}"))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([21])
    }
}

impl Listing for Reducible {
    fn list(&self, _: &Store) -> Result<List> {
        Ok(self.problem.list(self.lines.clone(), None))
    }
}
