//! What a certificate is about, as opposed to what it says of it. This sorts certificates and pairs them.

use crate::arith::surd::Surd;
use crate::data::AnyCertificate;
use crate::data::cubic::Problem;
use rug::Rational;

/// The kinds in the order of reading: theorems first, and tables last.
const READING_ORDER: &[&str] = &[
    "elliptic",
    "binary",
    "thue",
    "skolem",
    "reducible",
    "limited",
    "measure",
    "uniform",
    "growth",
    "envelope",
    "corridor",
    "violation",
    "minimum",
    "excess",
    "search",
    "ingredients",
    "analytic",
    "fraction",
    "algebraic",
    "denominators",
    "numerators",
    "coverage",
    "theta",
];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Subject {
    kind: Option<usize>,
    /// Statements that differ in this have nothing to do with each other.
    topic: Vec<Rational>,
    /// This tells apart the statements on one topic.
    case: Vec<Rational>,
}

macro_rules! key {
    ($($part:expr),*) => { vec![$(Rational::from($part)),*] };
}

fn number(surd: &Surd) -> Vec<Rational> {
    let [s, t, u, v] = surd.map.entries();
    key![surd.radicand.value().denom(), surd.radicand.value().numer(), s, t, u, v]
}

/// The form, and then the range of its values.
fn cubic(Problem { form, low, high, .. }: Problem) -> (Vec<Rational>, Vec<Rational>) {
    (form.0.map(Rational::from).into(), key![high, low])
}

impl Subject {
    pub fn of(certificate: &AnyCertificate) -> Self {
        use AnyCertificate::*;
        let (topic, case) = match certificate {
            Theta(it) => (key![it.from], key![it.to]),
            Coverage(it) => (key![it.from], key![it.to]),
            Analytic(it) => (key![it.modulus], key![&it.x0.0]),
            Denominators(it) => (key![it.n, it.m], key![it.from, it.to]),
            Growth(it) => (key![it.n, it.m], key![it.rate.to_rational(), it.from.min(1)]),
            Fraction(it) => (number(&it.number), key![it.terms]),
            Measure(it) => (number(&it.number), key![it.kappa.to_rational()]),
            Thue(it) => (key![it.a, it.b, it.relation as u8], key![it.k]),
            Envelope(it) => (key![it.shape as u8, it.modulus, it.residue], key![it.from]),
            Violation(it) => {
                (key![it.shape as u8, it.modulus, it.residue], key![it.x, it.function as u8])
            }
            Corridor(it) => {
                (key![it.shape as u8, it.modulus, it.residue, it.function as u8], key![it.from])
            }
            Algebraic(it) => (
                it.polynomial.iter().map(|it| Rational::from(&it.0)).chain(key![it.root]).collect(),
                key![it.terms],
            ),
            Skolem(it) => cubic(it.problem()),
            Reducible(it) => cubic(it.problem()),
            Limited(it) => cubic(it.problem()),
            Binary(_) | Elliptic(_) => (key![], key![]),
            Ingredients(it) => (key![it.modulus], key![&it.x0.0]),
            Numerators(it) => (key![it.n, it.m], key![it.to]),
            Minimum(it) => (key![], key![it.factor.to_rational()]),
            Excess(it) => (key![], key![it.rate.to_rational()]),
            Uniform(it) => (key![], key![it.rate.to_rational()]),
            Search(it) => (key![], key![it.rate.to_rational()]),
        };
        Self {
            kind: READING_ORDER.iter().position(|&kind| kind == certificate.kind()),
            topic,
            case,
        }
    }

    pub fn shares_topic_with(&self, other: &Self) -> bool {
        (self.kind, &self.topic) == (other.kind, &other.topic)
    }

    /// The subject that all cases of this topic share.
    pub fn topic(self) -> Self {
        Self { case: Vec::new(), ..self }
    }
}

#[test]
fn every_kind_has_its_place() {
    assert!(AnyCertificate::KINDS.iter().all(|kind| READING_ORDER.contains(kind)));
}
