//! What is claimed of a list, in Lean's own words: the problem as it was asked, in its own letters.

use super::{mordell, term};
use crate::arith::form::Pair;
use crate::arith::polynomial::{spell_power, spell_sum};
use crate::data::list::List;
use crate::data::problem::{Curve, FormProblem, Problem, Values};
use crate::data::reducible::Line;
use crate::error::Refusal;
use crate::solve;
use rug::Integer;
use std::fmt;

/// Lean compares each solution or line that it finds with the whole list.
const MOST_SOLUTIONS: usize = 2000;
const MOST_LINES: usize = 100;

/// The problem holds exactly at the points and on the lines.
pub(super) struct Statement<'a> {
    problem: &'a Problem,
    /// Unlike a list, they have (0,0) if it is a solution off the lines.
    pub points: Vec<Pair>,
    pub lines: &'a [Line],
}

impl<'a> Statement<'a> {
    /// A file may hold any characters and any numbers, so this admits only a problem that could have been asked.
    pub fn of(list: &'a List) -> Result<Self, Refusal> {
        let mut points = Vec::from_iter(list.solutions.iter().map(|s| [s.x.clone(), s.y.clone()]));
        match &list.problem {
            Problem::Curve(curve) => solve::curves::require_in_order(curve)?,
            Problem::Form(problem) => {
                solve::forms::require_in_order(problem, None)?;
                let is_on_a_line = list.lines.iter().any(|line| line.equals == 0);
                if problem.values.contains(&Integer::ZERO) && !is_on_a_line {
                    points.push([Integer::ZERO, Integer::ZERO]);
                }
            }
        }
        if list.lines.len() > MOST_LINES {
            return Err(Refusal::limit("the list passes the budget of 100 lines for Lean"));
        } else if points.len() > MOST_SOLUTIONS {
            return Err(Refusal::limit("the list passes the budget of 2,000 solutions for Lean"));
        }
        points.sort();
        Ok(Self { problem: &list.problem, points, lines: &list.lines })
    }

    /// The two unknowns, as Lean's variables.
    pub fn variables(&self) -> String {
        self.problem.letters().map(variable).join(" ")
    }
}

/// λ is one of Lean's keywords.
fn variable(letter: char) -> String {
    if letter == 'λ' { "«λ»".into() } else { letter.into() }
}

/// As `x^3 - 2*x*y^2`, from each coefficient and the powers of the two letters.
fn polynomial<'a>(
    letters: [char; 2],
    terms: impl IntoIterator<Item = (&'a Integer, [usize; 2])>,
) -> String {
    spell_sum(terms.into_iter().map(|(coefficient, powers)| {
        let factors = letters.into_iter().zip(powers).filter(|&(_, power)| power > 0);
        let product: String = factors
            .map(|(letter, power)| spell_power(letter, power).replace(letter, &variable(letter)))
            .flat_map(|factor| ["*".into(), factor])
            .skip(usize::from(*coefficient.as_abs() == 1))
            .collect();
        (coefficient, product)
    }))
}

/// Its terms are in the order in which the problem is spelled.
pub(super) fn form(problem: &FormProblem) -> String {
    let degree = problem.form.degree();
    let powers = (0..degree + 1).map(|j| [degree - j, j]);
    let terms = problem.form.coefficients().iter().zip(powers);
    let forwards = polynomial(problem.letters, terms.clone());
    match forwards.starts_with('-') == problem.form_in_words().starts_with('-') {
        true => forwards,
        false => polynomial(problem.letters, terms.rev()),
    }
}

/// That `value` is one of the values.
pub(super) fn membership(value: &str, Values { low, high, absolute }: &Values) -> String {
    match absolute {
        false if low == high => format!("{value} = {high}"),
        false => format!("{low} ≤ {value} ∧ {value} ≤ {high}"),
        true if low == high => format!("{value} = {high} ∨ {value} = -{high}"),
        true if *low == 0 => format!("Int.natAbs ({value}) ≤ {high}"),
        true => format!("{low} ≤ Int.natAbs ({value}) ∧ Int.natAbs ({value}) ≤ {high}"),
    }
}

fn equation(curve: &Curve) -> String {
    let letters = [curve.other_letter(), curve.squared];
    let left = polynomial(letters, curve.left.iter().zip([[0, 2], [1, 1], [0, 1]]));
    let powers = (0..curve.right.len()).rev().map(|power| [power, 0]);
    format!("{left} = {}", polynomial(letters, curve.right.iter().zip(powers)))
}

/// All between a theorem's name and its proof.
impl fmt::Display for Statement<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let letters = self.problem.letters();
        let asked = match self.problem {
            Problem::Form(problem) => membership(&form(problem), &problem.values),
            Problem::Curve(curve) => equation(curve),
        };
        let (pair, points) = (letters.map(variable).join(", "), term::pairs(&self.points));
        writeln!(f, "({} : Int) : {asked} ↔", self.variables())?;
        write!(f, "    ({pair}) ∈ ({points} : List (Int × Int))")?;
        self.lines.iter().try_for_each(|line| {
            let factor = line.factor.map(Integer::from);
            let side = polynomial(letters, factor.iter().zip([[1, 0], [0, 1]]));
            write!(f, " ∨\n    {side} = {}", line.equals)
        })
    }
}

/// As `mordell_17` or `form_1_0_0_neg2_eq_1`. It is made of the problem's numbers alone.
pub(super) fn name(problem: &Problem) -> String {
    let label = match problem {
        Problem::Curve(curve) => {
            mordell::constant(curve).map_or("curve".into(), |k| format!("mordell_{k}"))
        }
        Problem::Form(FormProblem { form, values, .. }) => {
            let in_x_and_y = FormProblem::new(form.clone(), values.clone());
            let label = crate::data::binary::label(&in_x_and_y, None);
            let (numbers, values) = label.split_at(label.find(char::is_alphabetic).unwrap_or(0));
            format!("form_{}_{values}", numbers.trim_end_matches('-'))
        }
    };
    label.replace('-', "neg")
}
