//! What the kinds `skolem`, `reducible` and `limited` share: the problem, and how its solutions are listed.

use super::problem::{FormProblem, Values};
use super::profile::{Profile, key};
use super::thue::Solution;
use crate::arith::cubic::CubicForm;
use crate::arith::form::Form;
use crate::arith::polynomial::spell_sum;
use rug::Integer;

/// The most entries in a list.
pub const MAX_LISTED: usize = 100_000;
/// An integer of so many bits has at most the 40 digits that these kinds allow.
pub(crate) const FORTY_DIGITS: u32 = 132;

/// low ≤ F(x,y) ≤ high.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Problem {
    pub form: CubicForm,
    pub low: i64,
    pub high: i64,
}

impl Problem {
    pub fn new(form: [i64; 4], low: i64, high: i64) -> Self {
        Self { form: CubicForm::new(form), low, high }
    }

    /// K, which no admitted value passes in size.
    pub fn bound(&self) -> u64 {
        self.low.unsigned_abs().max(self.high.unsigned_abs()).max(1)
    }

    pub fn admits(&self, value: &Integer) -> bool {
        self.low <= *value && *value <= self.high
    }

    /// How many solutions a list stands for.
    pub fn count(&self, listed: &[Solution]) -> usize {
        listed.len() + listed.iter().filter(|s| self.admits(&s.value.0.as_neg())).count()
    }

    /// As `x^3 - 14*y^3`.
    pub fn form_in_words(&self) -> String {
        spell(self.form.0, ["x^3", "x^2*y", "x*y^2", "y^3"])
    }

    /// What the profiles of these kinds share.
    pub(super) fn profile(&self) -> Profile {
        let topic = self.form.0.map(rug::Rational::from).into();
        Profile { topic, case: key![self.high, self.low], starred: true, ..Profile::default() }
    }

    pub(crate) fn label(&self) -> String {
        let Self { form: CubicForm([a, b, c, d]), low, high } = *self;
        match (low == high, low.checked_neg() == Some(high)) {
            (true, _) => format!("{a}_{b}_{c}_{d}-eq_{high}"),
            (_, true) => format!("{a}_{b}_{c}_{d}-le_{high}"),
            _ => format!("{a}_{b}_{c}_{d}-from_{low}_to_{high}"),
        }
    }
}

impl From<Problem> for FormProblem {
    fn from(Problem { form, low, high }: Problem) -> Self {
        Self::new(Form::new(form.0), Values::between(low, high))
    }
}

/// As `|x^3 - 14*y^3| <= 1000`.
impl std::fmt::Display for Problem {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let (form, Self { low, high, .. }) = (self.form_in_words(), *self);
        match (low == high, low.checked_neg() == Some(high)) {
            (true, _) => write!(f, "{form} = {high}"),
            (_, true) => write!(f, "|{form}| <= {high}"),
            _ => write!(f, "{low} <= {form} <= {high}"),
        }
    }
}

/// A sum of coefficients times monomials, as `x^3 - 2*x*y^2`.
pub(super) fn spell<const N: usize>(coefficients: [i64; N], monomials: [&str; N]) -> String {
    let coefficients = coefficients.map(Integer::from);
    let letters = coefficients.iter().zip(monomials).map(|(coefficient, monomial)| {
        let times = if *coefficient.as_abs() == 1 { "" } else { "*" };
        (coefficient, format!("{times}{monomial}"))
    });
    spell_sum(letters)
}

pub(super) fn solutions_in_words(count: usize) -> String {
    format!("{count} integer solution{} other than (0,0)", if count == 1 { "" } else { "s" })
}
