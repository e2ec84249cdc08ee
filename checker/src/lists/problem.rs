//! What a list answers, and how that is spelt.

use super::values::Values;
use crate::algebra::form::Form;
use crate::kernel::IBig;
use std::fmt;

/// The names of the first and the second coordinate.
#[derive(Clone, Copy)]
pub struct Letters(pub [char; 2]);

/// A question whose answer is a list.
#[derive(Clone)]
pub enum Problem {
    /// The pairs other than (0,0) at which the form takes one of the values.
    Form { letters: Letters, form: Form, values: Values },
    /// The integer points of a curve.
    Curve(Curve),
}

/// ay² + bxy + cy = a cubic or a quartic in x.
#[derive(Clone)]
pub struct Curve {
    pub letters: Letters,
    /// Whether y, the squared letter, is the first of the two.
    pub y_is_first: bool,
    /// [a, b, c].
    pub left: [IBig; 3],
    /// From the highest power down.
    pub right: Vec<IBig>,
}

/// A coefficient, and the powers of the two letters.
type Term<'a> = (&'a IBig, [usize; 2]);

impl Letters {
    pub const XY: Letters = Letters(['x', 'y']);

    /// A form. It is turned round if that saves a minus at the start.
    pub fn spell(self, form: &Form) -> String {
        let terms = form.0.iter().enumerate().map(|(i, a)| (a, [form.degree() - i, i]));
        let (forward, reverse) = (self.sum(terms.clone()), self.sum(terms.rev()));
        if forward.starts_with('-') && !reverse.starts_with('-') { reverse } else { forward }
    }

    fn sum<'a>(self, terms: impl Iterator<Item = Term<'a>>) -> String {
        let terms = terms.filter(|(coefficient, _)| !coefficient.is_zero());
        Vec::from_iter(terms.map(|term| self.term(term))).join(" + ").replace("+ -", "- ")
    }

    fn term(self, (coefficient, powers): Term) -> String {
        let factor = |(letter, power): (char, usize)| match power {
            0 => String::new(),
            1 => letter.to_string(),
            _ => format!("{letter}^{power}"),
        };
        let letters = String::from_iter(self.0.into_iter().zip(powers).map(factor));
        match coefficient.to_string().as_str() {
            "1" if !letters.is_empty() => letters,
            "-1" if !letters.is_empty() => format!("-{letters}"),
            coefficient => format!("{coefficient}{letters}"),
        }
    }
}

impl Curve {
    /// From (x, y) to the order of the letters, or back.
    pub fn arrange<T>(&self, [x, y]: [T; 2]) -> [T; 2] {
        if self.y_is_first { [y, x] } else { [x, y] }
    }
}

impl Problem {
    pub fn letters(&self) -> Letters {
        match self {
            Problem::Form { letters, .. } | Problem::Curve(Curve { letters, .. }) => *letters,
        }
    }
}

impl fmt::Display for Curve {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let left = self.left.iter().zip([[0, 2], [1, 1], [0, 1]].map(|xy| self.arrange(xy)));
        let powers = (0..self.right.len()).rev().map(|i| self.arrange([i, 0]));
        let right = self.right.iter().zip(powers);
        write!(f, "{} = {}", self.letters.sum(left), self.letters.sum(right))
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (form, Values { low, high, absolute }) = match self {
            Problem::Form { letters, form, values } => (letters.spell(form), values),
            Problem::Curve(curve) => return curve.fmt(f),
        };
        match absolute {
            false if low == high => write!(f, "{form} = {high}"),
            false if *low == -high => write!(f, "|{form}| <= {high}"),
            false => write!(f, "{low} <= {form} <= {high}"),
            true if low == high => write!(f, "{form} = ±{high}"),
            true if low.is_zero() => write!(f, "|{form}| <= {high}"),
            true => write!(f, "{low} <= |{form}| <= {high}"),
        }
    }
}
