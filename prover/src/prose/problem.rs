//! A problem as a formula, in its own letters.

use super::Formula;
use super::symbols::{BESIDE, EQUALS_EITHER_SIGN, TIMES, letter};
use crate::data::problem::{Curve, FormProblem, Problem, Values};
use crate::data::reducible::Line;
use rug::Integer;

/// How sums of terms are written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notation {
    /// `p^3 - 2n^3`, as `schema/lists.md` spells a problem.
    AsAsked,
    /// `x^3 - 2*y^3`, and always from the highest power of x down.
    Starred,
}

impl Notation {
    /// The product of these powers of letters. None if that is 1.
    fn monomial(self, powers: impl IntoIterator<Item = (char, usize)>) -> Option<Formula> {
        let factor = |(name, power)| match power {
            0 => None,
            1 => Some(letter(name)),
            _ => Some(letter(name).pow(power)),
        };
        powers.into_iter().filter_map(factor).reduce(|left, right| left.infix(self.times(), right))
    }

    fn times(self) -> super::formula::Operator {
        if self == Self::Starred { TIMES } else { BESIDE }
    }

    /// The side of a problem that has the form.
    pub fn form(self, problem: &FormProblem) -> Formula {
        let ([x, y], degree) = (problem.letters, problem.form.degree());
        let monomials = (0..=degree).map(|j| self.monomial([(x, degree - j), (y, j)]));
        let mut terms: Vec<_> = problem.form.coefficients().iter().zip(monomials).collect();
        terms.retain(|(coefficient, _)| **coefficient != 0);
        if let [(first, _), .., (last, _)] = terms[..]
            && (self == Self::AsAsked && *first < 0 && *last > 0)
        {
            terms.reverse();
        }
        Formula::sum_with(self.times(), terms)
    }

    fn of_form(self, problem: &FormProblem) -> Formula {
        let (form, Values { low, high, absolute }) = (self.form(problem), &problem.values);
        match absolute {
            false if low == high => form.equals(high),
            true if low == high => form.infix(EQUALS_EITHER_SIGN, high),
            true if *low == 0 => form.abs().at_most(high),
            false if *low == *high.as_neg() => form.abs().at_most(high),
            true => Formula::of(low).at_most(form.abs()).at_most(high),
            false => Formula::of(low).at_most(form).at_most(high),
        }
    }

    fn of_curve(self, curve: &Curve) -> Formula {
        let (x, y) = (curve.other_letter(), curve.squared);
        let mixed = self.monomial(curve.letters.map(|name| (name, 1)));
        let left = [self.monomial([(y, 2)]), mixed, self.monomial([(y, 1)])];
        let right = (0..curve.right.len()).rev().map(|power| self.monomial([(x, power)]));
        Formula::sum_with(self.times(), curve.left.iter().zip(left))
            .equals(Formula::sum_with(self.times(), curve.right.iter().zip(right)))
    }

    pub fn problem(self, problem: &Problem) -> Formula {
        match problem {
            Problem::Form(problem) => self.of_form(problem),
            Problem::Curve(curve) => self.of_curve(curve),
        }
    }

    /// As `x + 2y = 0`.
    pub fn line(self, line: &Line, letters: [char; 2]) -> Formula {
        let factor = line.factor.map(Integer::from);
        let terms = factor.iter().zip(letters.map(|name| Some(letter(name))));
        Formula::sum_with(self.times(), terms).equals(line.equals)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::form::Form;
    use crate::prose::Markup;

    #[test]
    fn as_text_a_problem_has_the_spelling_of_the_specification() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let letters = [['x', 'y'], ['n', 'α']][random.usize(..2)];
            let mut small = || Integer::from(random.i32(-2..=2));
            let (low, high) = (small(), small());
            let values =
                if small() < 0 { Values::sized(low, high) } else { Values::between(low, high) };
            let form = Form::new((0..=small().to_i32_wrapping() + 3).map(|_| small()));
            let squared = letters[usize::from(small() < 0)];
            let (left, right) = ([small(), small(), small()], (0..4).map(|_| small()).collect());
            for problem in [
                Problem::Form(FormProblem { letters, form, values }),
                Problem::Curve(Curve { letters, squared, left, right }),
            ] {
                assert_eq!(
                    Notation::AsAsked.problem(&problem).set(Markup::Text),
                    problem.to_string()
                );
            }
        }
    }

    #[test]
    fn any_letter_is_safe_in_latex_and_html() {
        let set = |letters, markup| {
            let values = Values::sized(3, 3);
            let problem = FormProblem { letters, form: Form::new([1, -2, 0]), values };
            Notation::AsAsked.of_form(&problem).set(markup)
        };
        assert_eq!(set(['α', 'ω'], Markup::Latex), r"\alpha ^{2} - 2\alpha \omega  = \pm 3");
        assert_eq!(set(['\\', 'ο'], Markup::Latex), r"?^{2} - 2?? = \pm 3");
        assert!(set(['<', 'y'], Markup::Html).starts_with("<i>&lt;</i>"));
    }
}
