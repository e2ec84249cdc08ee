//! A formula as a tree, and the ways to build one.

use super::symbols::{self, Symbol};
use crate::arith::decimal::Decimal;
use crate::arith::surd::Surd;
use crate::format::{Big, Range};
use rug::{Integer, Rational};

#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    /// Digits, with a point or without.
    Digits(String),
    /// Such digits times a power of ten.
    Scientific(String, i32),
    /// A whole number that text spells in full, and that is otherwise set as [`round`](Self::round) has it.
    Whole(u64),
    Letter(char),
    Symbol(Symbol),
    Negative(Box<Self>),
    Infix(Box<Self>, Operator, Box<Self>),
    Power(Box<Self>, Box<Self>),
    Index(Box<Self>, Box<Self>),
    SquareRoot(Box<Self>),
    CubeRoot(Box<Self>),
    Tilde(char),
    /// A function, and its arguments in their brackets.
    Call(Box<Self>, Box<Self>),
    Fenced(Symbol, Box<Self>, Symbol),
}

/// How tightly a formula holds together. A looser one needs brackets within a tighter one.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Binding {
    List,
    Relation,
    Sum,
    Product,
    Power,
    Atom,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Operator(pub Symbol, pub Binding);

macro_rules! infix {
    ($($method:ident: $operator:ident),*) => {$(
        pub fn $method(self, right: impl Into<Self>) -> Self {
            self.infix(symbols::$operator, right)
        }
    )*};
}

impl Formula {
    pub fn of(value: impl Into<Self>) -> Self {
        value.into()
    }

    /// As `1e10` if the number is large and round, and otherwise in full.
    pub fn round(x: impl Into<Integer>) -> Self {
        let x: Integer = x.into();
        let (leading, zeros) = x.clone().remove_factor(&Integer::from(10));
        match x >= 1_000_000 && zeros >= 4 {
            true => Self::Scientific(leading.to_string(), zeros as i32),
            false => Self::from(&x),
        }
    }

    pub fn infix(self, operator: Operator, right: impl Into<Self>) -> Self {
        Self::Infix(self.into(), operator, right.into().into())
    }

    infix!(equals: EQUALS, differs_from: DIFFERS, below: BELOW, at_most: AT_MOST, above: ABOVE, at_least: AT_LEAST);
    infix!(over: WIDE_OVER, times: WIDE_TIMES, comma: COMMA, semicolon: SEMICOLON);

    pub fn pow(self, exponent: impl Into<Self>) -> Self {
        Self::Power(self.into(), exponent.into().into())
    }

    pub fn index(self, index: impl Into<Self>) -> Self {
        Self::Index(self.into(), index.into().into())
    }

    pub fn sqrt(self) -> Self {
        Self::SquareRoot(self.into())
    }

    pub fn cbrt(self) -> Self {
        Self::CubeRoot(self.into())
    }

    pub fn at(self, arguments: impl Into<Self>) -> Self {
        Self::Call(self.into(), arguments.into().bracketed().into())
    }

    pub fn abs(self) -> Self {
        Self::Fenced(symbols::BAR, self.into(), symbols::BAR)
    }

    pub fn bracketed(self) -> Self {
        Self::Fenced(Symbol::same("("), self.into(), Symbol::same(")"))
    }

    /// As `(3,2)`.
    pub fn pair(first: impl Into<Self>, second: impl Into<Self>) -> Self {
        first.into().comma(second).bracketed()
    }

    fn interval(opening: &'static str, from: Self, to: Self) -> Self {
        let ends = from.infix(symbols::WIDE_COMMA, to);
        Self::Fenced(Symbol::same(opening), ends.into(), Symbol::same("]"))
    }

    /// As `[1, 2]`.
    pub fn closed(from: impl Into<Self>, to: impl Into<Self>) -> Self {
        Self::interval("[", from.into(), to.into())
    }

    /// As `(0, 1e10]`.
    pub fn span(from: u64, to: u64) -> Self {
        Self::interval("(", Self::round(from), Self::round(to))
    }

    /// As `1 <= x <= 1e10`, `x >= 1` or `x = 1`.
    pub fn ranging(self, from: u64, to: Option<u64>) -> Self {
        match to {
            None => self.at_least(Self::round(from)),
            Some(to) if to == from => self.equals(Self::round(to)),
            Some(to) => Self::round(from).at_most(self).at_most(Self::round(to)),
        }
    }

    /// The sum of these multiples, as `-x^3 + 2*y^3`. A term with no unknown is a constant.
    pub fn sum<'a>(terms: impl IntoIterator<Item = (&'a Integer, Option<Self>)>) -> Self {
        Self::sum_with(symbols::TIMES, terms)
    }

    /// The same, with `times` after each factor.
    pub fn sum_with<'a>(
        times: Operator,
        terms: impl IntoIterator<Item = (&'a Integer, Option<Self>)>,
    ) -> Self {
        let add = |sum: Option<Self>, (factor, unknown): (&Integer, Option<Self>)| {
            let size = Self::from(&*factor.as_abs());
            let term = match unknown {
                None => size,
                Some(unknown) if *factor.as_abs() == 1 => unknown,
                Some(unknown) => size.infix(times, unknown),
            };
            Some(match (sum, *factor < 0) {
                (None, false) => term,
                (None, true) => Self::Negative(term.into()),
                (Some(sum), false) => sum + term,
                (Some(sum), true) => sum - term,
            })
        };
        let terms = terms.into_iter().filter(|(factor, _)| **factor != 0);
        terms.fold(None, add).unwrap_or(Self::of(0))
    }

    pub(super) fn binding(&self) -> Binding {
        match self {
            Self::Infix(_, Operator(_, binding), _) => *binding,
            Self::Negative(_) => Binding::Sum,
            Self::Power(..) | Self::CubeRoot(_) | Self::Scientific(..) | Self::Whole(_) => {
                Binding::Power
            }
            _ => Binding::Atom,
        }
    }
}

macro_rules! arithmetic {
    ($($operation:ident::$method:ident: $operator:ident),*) => {$(
        impl<T: Into<Formula>> std::ops::$operation<T> for Formula {
            type Output = Self;

            fn $method(self, right: T) -> Self {
                self.infix(symbols::$operator, right)
            }
        }
    )*};
}
arithmetic!(Add::add: PLUS, Sub::sub: MINUS, Mul::mul: TIMES, Div::div: OVER);

impl From<&Integer> for Formula {
    fn from(value: &Integer) -> Self {
        let size = Self::Digits(value.as_abs().to_string());
        if *value < 0 { Self::Negative(size.into()) } else { size }
    }
}

macro_rules! whole_numbers {
    ($($type:ty),*) => {$(
        impl From<$type> for Formula {
            fn from(value: $type) -> Self {
                Self::from(&Integer::from(value))
            }
        }
    )*};
}
whole_numbers!(i32, i64, u32, u64, u128, usize);

impl From<&Big> for Formula {
    fn from(value: &Big) -> Self {
        Self::from(&value.0)
    }
}

impl From<&Rational> for Formula {
    fn from(value: &Rational) -> Self {
        match value.is_integer() {
            true => value.numer().into(),
            false if *value < 0 => Self::Negative(Self::from(&*value.as_abs()).into()),
            false => Self::from(value.numer()) / value.denom(),
        }
    }
}

impl From<&Decimal> for Formula {
    /// With the digits and the exponent that the format gives it.
    fn from(value: &Decimal) -> Self {
        let spelled = value.to_string();
        let parts = spelled.split_once('e');
        let scientific = parts
            .and_then(|(digits, power)| Some(Self::Scientific(digits.into(), power.parse().ok()?)));
        scientific.unwrap_or(Self::Digits(spelled))
    }
}

impl From<&Range> for Formula {
    fn from(range: &Range) -> Self {
        Self::closed(&range.low, &range.high)
    }
}

impl From<&Surd> for Formula {
    fn from(number: &Surd) -> Self {
        let root = Self::from(number.radicand.value()).cbrt();
        let linear = |s, t| Self::sum([(s, Some(root.clone())), (t, None)]);
        let [.., u, v] = number.map.entries();
        let sign = if *u == 0 && *v < 0 { -1 } else { 1 };
        let [s, t, u, v] = &number.map.entries().clone().map(|entry| entry * sign);
        if *u == 0 && *v == 1 { linear(s, t) } else { linear(s, t) / linear(u, v) }
    }
}
