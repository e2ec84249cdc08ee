//! A list with its equation divided by its content, and without its letters. So 2F = 2 compares with −F = −1.

use crate::arith::decimal::Decimal;
use crate::data::list::{List, Point};
use crate::data::problem::{Problem, Values};
use crate::data::profile::{Key, key, key_of_list};
use crate::data::reducible::Line;
use crate::review::statement::{Scope, content};
use rug::{Integer, Rational};

/// Where the equation has one value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Locus {
    /// Of a curve, y is the coordinate that is squared.
    Point { y: Integer, x: Integer },
    /// The integer points of u·x + v·y = `equals`.
    Line { factor: [i64; 2], equals: i64 },
}

type Answer = (Locus, Rational);

#[derive(Debug, PartialEq)]
pub struct Reduced {
    equation: Key,
    /// The values asked for, as one range or as two that mirror each other. A curve has the value 0.
    ranges: Vec<[Integer; 2]>,
    y_limit: Option<Rational>,
    /// Every solution with its value, in order.
    answers: Vec<Answer>,
}

/// Whether the first coordinate of a point is the one that is squared.
pub fn is_transposed(problem: &Problem) -> bool {
    matches!(problem, Problem::Curve(curve) if curve.letters[0] == curve.squared)
}

/// The integers v with content·v among the values.
fn ranges(values: &Values, content: &Integer) -> Vec<[Integer; 2]> {
    let Values { low, high, absolute } = values.solving(content, 1);
    match absolute {
        false => vec![[low, high]],
        true if low <= 0 => vec![[-high.clone(), high]],
        true => vec![[-high.clone(), -low.clone()], [low, high]],
    }
}

impl Reduced {
    pub fn of(list: &List) -> Self {
        let (shape, coefficients, values) = match &list.problem {
            Problem::Form(it) => (0, it.form.coefficients().to_vec(), it.values.clone()),
            Problem::Curve(it) => (1, [&it.left[..], &it.right].concat(), Values::one(0)),
        };
        let content = content(&coefficients);
        let primitive = Vec::from_iter(coefficients.into_iter().map(|it| it / &content));
        let reduce = |value: Integer| Rational::from((value, &content));
        let point = |Point { x, y, value }: &Point| {
            let (x, y) = if is_transposed(&list.problem) { (y, x) } else { (x, y) };
            (Locus::Point { x: x.clone(), y: y.clone() }, reduce(value.clone().unwrap_or_default()))
        };
        let line = |&Line { factor, equals, value }: &Line| {
            (Locus::Line { factor, equals }, reduce(value.into()))
        };
        let mut answers: Vec<_> =
            list.solutions.iter().map(point).chain(list.lines.iter().map(line)).collect();
        answers.sort();
        Self {
            equation: [key![shape], key_of_list(primitive.iter())].concat(),
            ranges: ranges(&values, &content),
            y_limit: list.y_limit.as_ref().map(Decimal::to_rational),
            answers,
        }
    }

    /// The equation, and the sizes of its values.
    pub fn scope(&self) -> Scope {
        let [low, high] = &self.ranges[0];
        let [first, last] = [low, high].map(|end| end.clone().abs());
        if low.cmp0() != high.cmp0() {
            return Scope::new("lists", self.equation.clone(), 0, first.max(last));
        }
        Scope::new("lists", self.equation.clone(), first, last)
    }

    fn asks_for(&self, (locus, value): &Answer) -> bool {
        let is_near = match (locus, &self.y_limit) {
            (Locus::Point { y, .. }, Some(limit)) => *y.as_abs() <= *limit,
            _ => true,
        };
        is_near && self.ranges.iter().any(|[low, high]| low <= value && value <= high)
    }

    pub fn implies(&self, other: &Self) -> bool {
        let is_covered = |[from, to]: &[Integer; 2]| {
            self.ranges.iter().any(|[low, high]| low <= from && to <= high)
        };
        let reaches = |ours| other.y_limit.as_ref().is_some_and(|theirs| ours >= theirs);
        self.equation == other.equation
            && other.ranges.iter().all(is_covered)
            && self.y_limit.as_ref().is_none_or(reaches)
            && self.answers.iter().filter(|it| other.asks_for(it)).eq(&other.answers)
    }

    /// One of our solutions that `other` asks for, and lacks.
    pub fn denied_by(&self, other: &Self) -> Option<&Locus> {
        if self.equation != other.equation {
            return None;
        }
        let mut asked = self.answers.iter().filter(|it| other.asks_for(it));
        asked.rfind(|it| other.answers.binary_search(it).is_err()).map(|(locus, _)| locus)
    }
}
