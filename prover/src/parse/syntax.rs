//! What was typed, as a tree.

use rug::{Integer, Rational};
use std::collections::BTreeSet;

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Number(Rational),
    Letter(char),
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Negative(Box<Expression>),
    EitherSign(Box<Expression>),
    Reciprocal(Box<Expression>),
    /// A base and an exponent. A root is a power too.
    Power(Box<[Expression; 2]>),
    /// n and k, for n(n − 1)…(n − k + 1)/k!.
    Binomial(Box<[Expression; 2]>),
}

/// What is put into a tree: the values of parameters, and the sign that ± stands for.
#[derive(Clone, Copy)]
pub struct Choice<'a> {
    pub values: &'a [(char, Integer)],
    pub takes_minus: bool,
}

impl Expression {
    pub fn whole(value: impl Into<Integer>) -> Self {
        Self::Number(value.into().into())
    }

    pub fn power(self, exponent: Self) -> Self {
        Self::Power(Box::new([self, exponent]))
    }

    pub fn root(self, index: Self) -> Self {
        self.power(index.reciprocal())
    }

    pub fn binomial(self, below: Self) -> Self {
        Self::Binomial(Box::new([self, below]))
    }

    pub fn negative(self) -> Self {
        Self::Negative(Box::new(self))
    }

    pub fn either_sign(self) -> Self {
        Self::EitherSign(Box::new(self))
    }

    pub fn reciprocal(self) -> Self {
        Self::Reciprocal(Box::new(self))
    }

    fn parts(&self) -> &[Self] {
        match self {
            Self::Number(_) | Self::Letter(_) => &[],
            Self::Sum(parts) | Self::Product(parts) => parts,
            Self::Negative(inner) | Self::EitherSign(inner) | Self::Reciprocal(inner) => {
                std::slice::from_ref(inner)
            }
            Self::Power(pair) | Self::Binomial(pair) => &pair[..],
        }
    }

    pub fn letters(&self) -> BTreeSet<char> {
        match self {
            Self::Letter(letter) => [*letter].into(),
            _ => self.parts().iter().flat_map(Self::letters).collect(),
        }
    }

    pub fn has_letters(&self) -> bool {
        matches!(self, Self::Letter(_)) || self.parts().iter().any(Self::has_letters)
    }

    /// Whether ± stands before all of it.
    fn is_either_sign(&self) -> bool {
        match self {
            Self::Product(factors) => factors[0].is_either_sign(),
            _ => matches!(self, Self::EitherSign(_)),
        }
    }

    /// How often ± stands in it.
    fn open_signs(&self) -> usize {
        let within: usize = self.parts().iter().map(Self::open_signs).sum();
        within + usize::from(matches!(self, Self::EitherSign(_)))
    }

    /// The value of a numeral, with any minus before it.
    pub fn as_numeral(&self) -> Option<Rational> {
        match self {
            Self::Number(value) => Some(value.clone()),
            Self::Negative(inner) => Some(-inner.as_numeral()?),
            _ => None,
        }
    }

    fn with(&self, choice: Choice) -> Self {
        let with = |part: &Self| part.with(choice);
        match self {
            Self::Number(_) => self.clone(),
            Self::Letter(letter) => match choice.values.iter().find(|(name, _)| name == letter) {
                Some((_, value)) => Self::Number(value.into()),
                None => self.clone(),
            },
            Self::Sum(terms) => Self::Sum(terms.iter().map(with).collect()),
            Self::Product(factors) => Self::Product(factors.iter().map(with).collect()),
            Self::Negative(inner) => with(inner).negative(),
            Self::EitherSign(inner) if choice.takes_minus => with(inner).negative(),
            Self::EitherSign(inner) => with(inner),
            Self::Reciprocal(inner) => with(inner).reciprocal(),
            Self::Power(pair) => Self::Power(Box::new(pair.each_ref().map(with))),
            Self::Binomial(pair) => Self::Binomial(Box::new(pair.each_ref().map(with))),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Side {
    /// `|F|`.
    pub in_bars: bool,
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
    /// The letters that follow an exponent with no brackets, as n does in `x^2n`.
    pub after_exponent: Vec<char>,
}

impl Statement {
    pub fn new(first: Side, rest: Vec<(Comparison, Side)>) -> Self {
        Self { first, rest, after_exponent: Vec::new() }
    }

    /// y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆.
    pub fn weierstrass([a1, a2, a3, a4, a6]: [Expression; 5]) -> Self {
        let term = |coefficient: Expression, letters: &str| {
            let factors = [coefficient].into_iter().chain(letters.chars().map(Expression::Letter));
            Expression::Product(factors.collect())
        };
        let side = |terms| Side { in_bars: false, expression: Expression::Sum(terms) };
        let one = || Expression::whole(1);
        let left = side(vec![term(one(), "yy"), term(a1, "xy"), term(a3, "y")]);
        let right = side(vec![term(one(), "xxx"), term(a2, "xx"), term(a4, "x"), a6]);
        Self::new(left, vec![(Comparison::Equal, right)])
    }

    pub fn expressions(&self) -> impl Iterator<Item = &Expression> {
        let sides = [&self.first].into_iter().chain(self.rest.iter().map(|(_, side)| side));
        sides.map(|side| &side.expression)
    }

    /// In alphabetical order.
    pub fn letters(&self) -> Vec<char> {
        let distinct: BTreeSet<_> = self.expressions().flat_map(Expression::letters).collect();
        let mut letters = Vec::from_iter(distinct);
        letters.sort_by_key(char::to_ascii_lowercase);
        letters
    }

    /// How often ± stands in it.
    pub fn open_signs(&self) -> usize {
        self.expressions().map(Expression::open_signs).sum()
    }

    /// Whether it is |A| = ±B, in either order.
    pub fn is_size_with_either_sign(&self) -> bool {
        let [(Comparison::Equal, second)] = &self.rest[..] else { return false };
        let fit = |size: &Side, other: &Side| size.in_bars && other.expression.is_either_sign();
        fit(&self.first, second) || fit(second, &self.first)
    }

    /// The expression, if that is all there is.
    pub fn expression(&self) -> Option<&Expression> {
        (self.rest.is_empty() && !self.first.in_bars).then_some(&self.first.expression)
    }

    pub fn with(&self, choice: Choice) -> Self {
        let with = |side: &Side| Side { expression: side.expression.with(choice), ..*side };
        let rest = self.rest.iter().map(|(comparison, side)| (*comparison, with(side)));
        Self::new(with(&self.first), rest.collect())
    }
}
