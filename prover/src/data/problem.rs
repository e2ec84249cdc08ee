//! A problem as it was asked: a binary form with a set of values, or a curve.

use crate::arith::form::Form;
use crate::arith::polynomial::{spell_power, spell_sum};
use rug::Integer;
use std::fmt;

/// An equation or inequality in two integer unknowns. Parse one from its text.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Problem {
    Form(FormProblem),
    Curve(Curve),
}

/// F(x,y) is one of the values.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct FormProblem {
    /// The names of x and y.
    pub letters: [char; 2],
    pub form: Form,
    pub values: Values,
}

/// The integers v with low ≤ v ≤ high, or if `absolute`, with low ≤ |v| ≤ high.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Values {
    pub low: Integer,
    pub high: Integer,
    pub absolute: bool,
}

/// The sizes of some values other than 0: every integer from `least` to `largest`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sizes {
    pub least: Integer,
    pub largest: Integer,
}

/// a·y² + b·xy + c·y = a cubic in x; or a·y² = an even quartic in x.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Curve {
    /// The names of a point's first and second coordinate.
    pub letters: [char; 2],
    /// The letter that has the part of y.
    pub squared: char,
    /// a > 0, b and c.
    pub left: [Integer; 3],
    /// Four or five coefficients, from the highest power of x down.
    pub right: Vec<Integer>,
}

impl Problem {
    /// The names of a solution's first and second coordinate.
    pub fn letters(&self) -> [char; 2] {
        match self {
            Self::Form(problem) => problem.letters,
            Self::Curve(curve) => curve.letters,
        }
    }
}

impl FormProblem {
    /// In x and y.
    pub fn new(form: Form, values: Values) -> Self {
        Self { letters: ['x', 'y'], form, values }
    }

    /// As `p^3 - 2n^3`. It starts with a minus only if both orders of its terms do.
    pub(crate) fn form_in_words(&self) -> String {
        let ([x, y], degree) = (self.letters, self.form.degree());
        let monomials = (0..degree + 1).map(|j| spell_power(x, degree - j) + &spell_power(y, j));
        let terms = self.form.coefficients().iter().zip(monomials);
        let (forwards, backwards) = (spell_sum(terms.clone()), spell_sum(terms.rev()));
        if forwards.starts_with('-') && !backwards.starts_with('-') { backwards } else { forwards }
    }
}

impl Values {
    pub fn one(value: impl Into<Integer>) -> Self {
        let value = value.into();
        Self::between(value.clone(), value)
    }

    /// low ≤ v ≤ high. From −K to K is the same as |v| ≤ K, and has that spelling.
    pub fn between(low: impl Into<Integer>, high: impl Into<Integer>) -> Self {
        let (low, high) = (low.into(), high.into());
        match high > 0 && low == *high.as_neg() {
            true => Self::sized(0, high),
            false => Self { low, high, absolute: false },
        }
    }

    /// low ≤ |v| ≤ high.
    pub fn sized(low: impl Into<Integer>, high: impl Into<Integer>) -> Self {
        let (low, high) = (low.into().max(Integer::ZERO), high.into());
        let absolute = high != 0;
        Self { low, high, absolute }
    }

    pub fn contains(&self, value: &Integer) -> bool {
        match self.absolute {
            true => self.low <= *value.as_abs() && *value.as_abs() <= self.high,
            false => self.low <= *value && *value <= self.high,
        }
    }

    /// In ascending order.
    pub(crate) fn members(&self) -> impl Iterator<Item = Integer> {
        let range = |first: Integer, last: Integer| {
            std::iter::successors(Some(first), |v| Some(v.clone() + 1))
                .take_while(move |v| *v <= last)
        };
        let negatives = range(-self.high.clone(), -self.low.clone().max(1.into()));
        let negatives = self.absolute.then_some(negatives).into_iter().flatten();
        negatives.chain(range(self.low.clone(), self.high.clone()))
    }

    /// None if no member is other than 0.
    pub(crate) fn sizes(&self) -> Option<Sizes> {
        let least = self.low.clone().max(-self.high.clone()).max(1.into());
        let largest = self.high.clone().max(-self.low.clone());
        (self.low <= self.high && least <= largest).then_some(Sizes { least, largest })
    }

    /// The v with factor·v^power among these, for a factor that is not 0. If there are none, low > high.
    pub(crate) fn solving(&self, factor: &Integer, power: u32) -> Self {
        use rug::ops::DivRounding;
        let (low, high) = match *factor < 0 && !self.absolute {
            true => (-self.high.clone(), -self.low.clone()),
            false => (self.low.clone(), self.high.clone()),
        };
        let (low, high) = (low.div_ceil(&*factor.as_abs()), high.div_floor(&*factor.as_abs()));
        if power % 2 == 1 {
            let (low, high) = (-floor_root(-low, power), floor_root(high, power));
            return Self { low, high, absolute: self.absolute };
        }
        if high < 0 {
            return Self { low: 1.into(), high: 0.into(), absolute: false };
        }
        let low = if low > 0 { floor_root(low - 1u32, power) + 1u32 } else { Integer::ZERO };
        Self::sized(low, floor_root(high, power))
    }
}

/// ⌊n^(1/power)⌋, where n ≥ 0 or the power is odd.
fn floor_root(n: Integer, power: u32) -> Integer {
    let (root, rest) = n.root_rem(Integer::new(), power);
    if rest < 0 { root - 1u32 } else { root }
}

impl Curve {
    /// The letter that has the part of x.
    pub(crate) fn other_letter(&self) -> char {
        if self.letters[0] == self.squared { self.letters[1] } else { self.letters[0] }
    }
}

impl fmt::Display for FormProblem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (form, Values { low, high, absolute }) = (self.form_in_words(), &self.values);
        match absolute {
            false if low == high => write!(f, "{form} = {high}"),
            true if low == high => write!(f, "{form} = ±{high}"),
            true if *low == 0 => write!(f, "|{form}| <= {high}"),
            false if *low == *high.as_neg() => write!(f, "|{form}| <= {high}"),
            true => write!(f, "{low} <= |{form}| <= {high}"),
            false => write!(f, "{low} <= {form} <= {high}"),
        }
    }
}

impl fmt::Display for Curve {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (x, y) = (self.other_letter(), self.squared);
        let monomials = [spell_power(y, 2), self.letters.iter().collect(), y.into()];
        let left = spell_sum(self.left.iter().zip(monomials));
        let powers = (0..self.right.len()).rev().map(|power| spell_power(x, power));
        write!(f, "{left} = {}", spell_sum(self.right.iter().zip(powers)))
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Form(problem) => problem.fmt(f),
            Self::Curve(curve) => curve.fmt(f),
        }
    }
}

#[test]
fn solving_for_a_power_agrees_with_trying_each_value() {
    use rug::ops::Pow;
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..3000 {
        let (low, width) = (random.i32(-70..70), random.i32(0..70));
        let values = match random.bool() {
            true => Values::sized(low.abs(), low.abs() + width),
            false => Values::between(low, low + width),
        };
        let factor = Integer::from(random.i32(1..5) * if random.bool() { 1 } else { -1 });
        let power = random.u32(1..5);
        let solved = values.solving(&factor, power);
        let mut sizes = Vec::new();
        for v in (-150..=150).map(Integer::from) {
            let is_member = values.contains(&(v.clone().pow(power) * &factor));
            assert_eq!(solved.contains(&v), is_member, "{values:?}, {factor}·({v})^{power}");
            sizes.extend((is_member && v != 0).then(|| v.abs()));
        }
        let ends = sizes.iter().min().cloned().zip(sizes.iter().max().cloned());
        assert_eq!(solved.sizes().map(|sizes| (sizes.least, sizes.largest)), ends);
    }
}
