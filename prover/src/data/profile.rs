//! What a review needs of a kind besides its statement. Each kind gives it beside its fields.

use crate::arith::decimal::Decimal;
use crate::arith::surd::Surd;
use crate::format::Digest;
use rug::{Integer, Rational};

pub(crate) trait Profiled {
    /// Nothing has checked the fields, so this must hold up under any of their values.
    fn profile(&self) -> Profile;
}

#[derive(Default)]
pub(crate) struct Profile {
    /// What it is about. Certificates of one kind are sorted by this, and paired if they share it.
    pub topic: Key,
    /// This tells apart the statements on one topic.
    pub case: Key,
    /// What the checker's verdict names for it.
    pub assumes: Vec<Assumption>,
    /// A coarse figure for checking it on one core. The checker has the real estimate.
    pub nanoseconds: f64,
    /// The fields that its sentence does not show, apart from lists and digests.
    pub unstated: &'static [&'static str],
    /// For a list: whether its problem is spelled as `x^3 - 2*y^3`, and not as it was asked.
    pub starred: bool,
    /// For a list: what it claims of F for all x and y.
    pub general_bound: Option<GeneralBound>,
}

/// |F(x,y)| ≥ constant·max(|x|,|y|)^(2−κ), with the κ of a measure.
#[derive(Debug, PartialEq)]
pub(crate) struct GeneralBound {
    pub constant: Decimal,
    pub measure: Option<Digest>,
}

/// Something that the checker takes on trust.
pub(crate) enum Assumption {
    Lemma(u8),
    /// A step from a lemma to the claim, in words that say how far it is proved.
    Step(&'static str),
    /// A theorem or lemma of Ramaré and Rumely.
    RamareRumely(&'static str),
    /// Any other published result.
    Cited(&'static str),
    /// The zeros for this conductor are on the critical line, up to this height.
    Zeros(u64, Decimal),
    Named(NamedSum),
}

/// A bound on Σ 1/|ρ| over the zeros of a conductor, up to a height.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct NamedSum {
    pub conductor: u64,
    pub height: Decimal,
    pub bound: Decimal,
}

pub(super) fn lemmas(numbers: impl IntoIterator<Item = u8>) -> Vec<Assumption> {
    numbers.into_iter().map(Assumption::Lemma).collect()
}

pub(crate) type Key = Vec<Rational>;

macro_rules! key {
    ($($part:expr),*) => { vec![$(rug::Rational::from($part)),*] };
}
pub(crate) use key;

/// Shorter lists come first.
pub(crate) fn key_of_list<'a>(list: impl ExactSizeIterator<Item = &'a Integer>) -> Key {
    key![list.len()].into_iter().chain(list.map(Rational::from)).collect()
}

pub(crate) fn key_of_number(surd: &Surd) -> Key {
    let [s, t, u, v] = surd.map.entries();
    key![surd.radicand.value().denom(), surd.radicand.value().numer(), s, t, u, v]
}
