//! What a certificate claims, apart from its evidence and the parameters of its method.
//!
//! `diff` compares these, and every sentence that a review prints is built from one. Kinds that make the same sort of
//! claim share a type, and so compare with each other.

mod counts;
mod denominators;
mod error_bound;
mod growth;
mod ingredients;
mod measure;
mod quotients;
mod scope;
mod solutions;

pub use counts::theta_run;
pub use scope::{Index, Scope};
pub use solutions::Listing;

use crate::collection::Collection;
use crate::data::AnyCertificate;
use crate::data::denominators::Denominators;
use crate::data::excess::Excess;
use crate::data::ingredients::Ingredients;
use crate::data::numerators::Numerators;
use crate::data::search::Search;
use crate::data::theta::Theta;
use crate::data::violation::Violation;
use crate::format::Range;
use crate::prose::Sentence;
use error_bound::ErrorBound;
use rug::Integer;

/// One sort of claim. Where the fields do not make an answer plain, it is no.
trait Proposition {
    fn sentence(&self) -> Sentence;

    /// The sorts that come in small numbers share one scope.
    fn scope(&self) -> Scope {
        Scope::default()
    }

    fn implies(&self, other: &Self) -> bool;

    /// A point on which the two cannot both be right.
    fn conflict(&self, _other: &Self) -> Option<Sentence> {
        None
    }
}

macro_rules! statements {
    ($($sort:ident($type:ty)),* $(,)?) => {
        #[derive(Debug, PartialEq)]
        pub enum Statement<'a> {
            $($sort($type)),*
        }

        impl Statement<'_> {
            pub fn sentence(&self) -> Sentence {
                match self {
                    $(Self::$sort(it) => it.sentence()),*
                }
            }

            pub fn scope(&self) -> Scope {
                match self {
                    $(Self::$sort(it) => it.scope()),*
                }
            }

            pub fn implies(&self, other: &Self) -> bool {
                match (self, other) {
                    $((Self::$sort(x), Self::$sort(y)) => x == y || x.implies(y),)*
                    _ => false,
                }
            }

            fn conflict_within_sort(&self, other: &Self) -> Option<Sentence> {
                match (self, other) {
                    $((Self::$sort(x), Self::$sort(y)) => x.conflict(y),)*
                    _ => None,
                }
            }
        }
    };
}

statements!(
    Theta(&'a Theta),
    Counts(counts::Counts<'a>),
    ErrorBound(ErrorBound<'a>),
    Violation(&'a Violation),
    Ingredients(&'a Ingredients),
    Denominators(&'a Denominators),
    Numerators(&'a Numerators),
    Minimum(denominators::LeastValue<'a>),
    Growth(growth::GrowthBound<'a>),
    Excess(&'a Excess),
    Quotients(quotients::Quotients<'a>),
    Measure(measure::LowerBound<'a>),
    Uniform(measure::AllPairs<'a>),
    Search(&'a Search),
    Solutions(Box<solutions::Solutions<'a>>),
);

impl<'a> Statement<'a> {
    /// `at_hand` supplies what a claim takes from another, such as the exponent of a Thue bound.
    pub fn of(certificate: &'a AnyCertificate, at_hand: &'a Collection) -> Self {
        use AnyCertificate as Kind;
        match certificate {
            Kind::Theta(it) => Self::Theta(it),
            Kind::Coverage(it) => Self::Counts(counts::Counts::of(it, at_hand)),
            Kind::Analytic(it) => {
                Self::ErrorBound(ErrorBound::beyond(it.modulus, &it.x0, &it.epsilon))
            }
            Kind::Envelope(it) => Self::ErrorBound(it.into()),
            Kind::Corridor(it) => Self::ErrorBound(it.into()),
            Kind::Algebraic(it) => Self::Quotients(it.into()),
            Kind::Violation(it) => Self::Violation(it),
            Kind::Ingredients(it) => Self::Ingredients(it),
            Kind::Denominators(it) => Self::Denominators(it),
            Kind::Numerators(it) => Self::Numerators(it),
            Kind::Minimum(it) => Self::Minimum(it.into()),
            Kind::Growth(it) => Self::Growth(it.into()),
            Kind::Excess(it) => Self::Excess(it),
            Kind::Fraction(it) => Self::Quotients(it.into()),
            Kind::Measure(it) => Self::Measure(it.into()),
            Kind::Uniform(it) => Self::Uniform(it.into()),
            Kind::Search(it) => Self::Search(it),
            other => {
                let list = other.claim().list().expect("every other kind states a list");
                Self::Solutions(solutions::Solutions::new(list, other.profile(), at_hand).into())
            }
        }
    }

    /// A title for a page that leads with this statement, `alone` or among others of its kind.
    pub fn title(&self, alone: bool) -> String {
        match self {
            Self::Measure(it) if alone => it.title(),
            Self::Measure(_) | Self::Uniform(_) | Self::Search(_) => {
                "Irrationality measures for cube roots".into()
            }
            Self::Solutions(it) => it.title(alone).into(),
            Self::Quotients(_) => "Continued fractions".into(),
            Self::Theta(_) | Self::Counts(_) => {
                "Counts of primes, and sums of their logarithms".into()
            }
            Self::ErrorBound(_) | Self::Violation(_) | Self::Ingredients(_) => {
                "Bounds on θ and ψ".into()
            }
            Self::Denominators(_)
            | Self::Numerators(_)
            | Self::Minimum(_)
            | Self::Growth(_)
            | Self::Excess(_) => "The denominators of hypergeometric approximations".into(),
        }
    }

    /// The solutions, where the sentence only counts them.
    pub fn listing(&self) -> Option<Listing> {
        match self {
            Self::Solutions(it) => it.listing(),
            _ => None,
        }
    }

    pub fn is_equivalent_to(&self, other: &Self) -> bool {
        self.implies(other) && other.implies(self)
    }

    /// A point on which the two cannot both be right. Where it gives two values, that of `self` is first.
    pub fn conflict(&self, other: &Self) -> Option<Sentence> {
        match (self, other) {
            (Self::ErrorBound(bound), Self::Violation(point))
            | (Self::Violation(point), Self::ErrorBound(bound)) => bound.broken_by(point),
            (Self::Growth(bound), Self::Excess(point))
            | (Self::Excess(point), Self::Growth(bound)) => bound.broken_by(point),
            (Self::Theta(theta), Self::Counts(counts)) => {
                counts::Counts::within(theta).conflict(counts)
            }
            (Self::Counts(counts), Self::Theta(theta)) => {
                counts.conflict(&counts::Counts::within(theta))
            }
            _ => self.conflict_within_sort(other),
        }
    }

    /// Why the two cannot be compared in full, if a part of either is in a certificate that is not at hand.
    pub fn unknown_beside(&self, other: &Self) -> Option<Sentence> {
        match (self, other) {
            (Self::Solutions(x), Self::Solutions(y)) => x.unknown_beside(y),
            _ => None,
        }
    }
}

/// Whether the ranges follow one another from `from` to `to`.
fn tiles(from: u64, to: u64, mut ranges: impl Iterator<Item = (u64, u64)>) -> bool {
    ranges.try_fold(from, |reached, (a, b)| (a == reached && a < b).then_some(b)) == Some(to)
}

/// Whether `whole` has a run of records that serve, one for one, for those of `part`.
fn has_run<T>(whole: &[T], part: &[T], serves: impl Fn(&T, &T) -> bool) -> bool {
    let start = part.first().and_then(|first| whole.iter().position(|it| serves(it, first)));
    let run = start.and_then(|start| whole.get(start..start + part.len()));
    run.is_some_and(|run| run.iter().zip(part).all(|(x, y)| serves(x, y)))
}

/// The records of `xs` and `ys` that have one key.
fn matched<'a, T>(
    xs: &'a [T],
    ys: &'a [T],
    key: fn(&T) -> u64,
) -> impl Iterator<Item = (&'a T, &'a T)> {
    let theirs: std::collections::HashMap<_, _> = ys.iter().map(|y| (key(y), y)).collect();
    xs.iter().filter_map(move |x| Some((x, *theirs.get(&key(x))?)))
}

fn within(inner: &Range, outer: &Range) -> bool {
    outer.low <= inner.low && inner.high <= outer.high
}

fn disjoint(x: &Range, y: &Range) -> bool {
    x.high < y.low || y.high < x.low
}

/// The end of a sentence on a conflict.
fn two_values(first: impl Into<Sentence>, second: impl Into<Sentence>) -> Sentence {
    first.into().and(" in one and ").and(second).and(" in the other")
}

/// The gcd of the coefficients, with the sign of the first that is not 0. It is 1 if all are 0.
fn content(coefficients: &[Integer]) -> Integer {
    let gcd = coefficients.iter().fold(Integer::new(), Integer::gcd);
    coefficients.iter().find(|it| **it != 0).map_or(1.into(), |first| gcd * first.cmp0() as i32)
}
