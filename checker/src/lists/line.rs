//! Lines of solutions.

use super::fields::reduced;
use super::problem::Letters;
use super::values::Values;
use crate::algebra::form::Form;
use crate::kernel::{
    IBig, Json, Reader, Result, any_list, array, int, object, short_list, written,
};
use std::collections::BTreeSet;
use std::fmt;

/// The points at which a linear form equals a number, and the value of the problem's form on them.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Line {
    pub factor: Form,
    pub equals: IBig,
    pub value: IBig,
}

/// Two ints [u, v] for ux + vy.
pub fn read_factor(json: &Json) -> Result<Form> {
    reduced(|json: &Json| array::<IBig, 2>(int(..))(json).map(|pair| Form(pair.to_vec())))(json)
}

impl Line {
    /// Reads the field `lines`.
    pub fn read_all() -> impl Reader<Vec<Line>> {
        let line = object(|f| {
            let factor = f.get("factor", read_factor)?;
            Ok(Line { factor, equals: f.get("equals", int(..))?, value: f.get("value", int(..))? })
        });
        short_list(1000, any_list(line))
    }

    /// The full lines, in order, of a form that has these linear factors and is no power of one.
    pub fn zeros(factors: impl Iterator<Item = Form>, values: &Values) -> Vec<Line> {
        let line = |factor| Line { factor, equals: IBig::ZERO, value: IBig::ZERO };
        let lines = BTreeSet::from_iter(factors).into_iter().map(line);
        lines.filter(|line| values.contains(&line.value)).collect()
    }

    /// The full lines, in order, of a form that is its content times a power of the factor.
    pub fn parallel(factor: &Form, form: &Form, values: &Values) -> impl Iterator<Item = Line> {
        let (content, n) = (form.content(), form.degree());
        let levels = values.divided(&content).roots(n).members();
        levels.map(move |t| Line { factor: factor.clone(), value: &content * t.pow(n), equals: t })
    }

    /// Such as `x + 2y = 0`.
    pub fn spell(&self, letters: Letters) -> String {
        format!("{} = {}", letters.spell(&self.factor), self.equals)
    }
}

impl fmt::Debug for Line {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{} = {} (value {})",
            written(&self.factor.0, ["x", "y"]),
            self.equals,
            self.value
        )
    }
}
