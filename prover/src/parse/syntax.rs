//! What was typed, as a tree.

use rug::Rational;
use std::collections::BTreeSet;

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Number(Rational),
    Letter(char),
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Negative(Box<Expression>),
    Reciprocal(Box<Expression>),
    /// A base and an exponent. A root is a power too.
    Power(Box<Expression>, Box<Expression>),
}

impl Expression {
    pub fn power(self, exponent: Self) -> Self {
        Self::Power(Box::new(self), Box::new(exponent))
    }

    pub fn negative(self) -> Self {
        Self::Negative(Box::new(self))
    }

    pub fn letters(&self) -> BTreeSet<char> {
        match self {
            Self::Number(_) => BTreeSet::new(),
            Self::Letter(letter) => [*letter].into(),
            Self::Sum(parts) | Self::Product(parts) => {
                parts.iter().flat_map(Self::letters).collect()
            }
            Self::Negative(inner) | Self::Reciprocal(inner) => inner.letters(),
            Self::Power(base, exponent) => &base.letters() | &exponent.letters(),
        }
    }
}

/// What may stand around a whole side of a relation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wrapping {
    None,
    /// `|F|`.
    Bars,
    /// `±K`.
    EitherSign,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Side {
    pub wrapping: Wrapping,
    pub expression: Expression,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Comparison {
    Less,
    AtMost,
    Equal,
    AtLeast,
    Greater,
}

impl Comparison {
    /// The same comparison, read from right to left.
    pub fn reversed(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::Equal => Self::Equal,
            Self::AtLeast => Self::AtMost,
            Self::Greater => Self::Less,
        }
    }
}

/// One side, and any further ones with the comparison before each.
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub first: Side,
    pub rest: Vec<(Comparison, Side)>,
}

impl Statement {
    /// In alphabetical order.
    pub fn letters(&self) -> Vec<char> {
        let sides = [&self.first].into_iter().chain(self.rest.iter().map(|(_, side)| side));
        let distinct: BTreeSet<_> = sides.flat_map(|side| side.expression.letters()).collect();
        let mut letters = Vec::from_iter(distinct);
        letters.sort_by_key(char::to_ascii_lowercase);
        letters
    }

    /// The expression, if that is all there is.
    pub fn expression(&self) -> Option<&Expression> {
        let alone = self.rest.is_empty() && self.first.wrapping == Wrapping::None;
        alone.then_some(&self.first.expression)
    }
}
