//! A random question, in any dialect, comes back as itself or is refused. Most come back.

use super::numbers::approximately;
use super::problem;
use super::writer::{DIALECTS, Formula, Sign, Writer};
use crate::arith::form::Form;
use crate::arith::polynomial::Polynomial;
use crate::data::problem::{Curve, FormProblem, Problem, Values};
use crate::parse::{Real, integer, real};
use fastrand::Rng;
use rug::{Float, Integer};

const CASES: usize = 600;
/// With those that also spell numerals, constants and functions.
const LETTERS: &str = "xyxyxyuvabeeEfilnopsXYαγ";
/// A prime that divides no first coefficient.
const DIVISOR: u128 = 23;

/// `case` gives a text and whether it was read rightly, unless it was refused.
#[track_caller]
fn assert_round_trips(
    least_percent: usize,
    case: fn(&mut Writer) -> (String, Result<bool, String>),
) {
    let mut random = Rng::with_seed(19);
    for dialect in DIALECTS {
        let mut refusals = Vec::new();
        for _ in 0..CASES {
            match case(&mut Writer { dialect, random: &mut random }) {
                (text, Ok(is_same)) => assert!(is_same, "{text:?} is misread"),
                (_, Err(refusal)) => refusals.push(refusal),
            }
        }
        let percent = 100 * (CASES - refusals.len()) / CASES;
        assert!(percent >= least_percent, "{percent}% of {dialect:?} is read: {refusals:#?}");
    }
}

/// A coefficient and the powers of two letters.
type Term = (i128, [u32; 2]);

fn two_letters(random: &mut Rng) -> [char; 2] {
    loop {
        let pair = [(); 2].map(|()| random.choice(Vec::from_iter(LETTERS.chars())).unwrap());
        if pair[0].to_ascii_lowercase() < pair[1].to_ascii_lowercase() {
            return pair;
        }
    }
}

fn small(random: &mut Rng) -> i128 {
    random.i128(1..10) * if random.bool() { 1 } else { -1 }
}

fn coefficient(random: &mut Rng) -> i128 {
    match random.u32(..8) {
        0 => 0,
        1 => random.i128(-10i128.pow(30)..10i128.pow(30)),
        2 => small(random) * 10i128.pow(random.u32(..9)),
        _ => small(random),
    }
}

fn sign(value: i128) -> Sign {
    if value < 0 { Sign::Minus } else { Sign::Plus }
}

fn constant(value: i128) -> Formula {
    Formula::Sum(vec![(sign(value), Formula::Natural(value.unsigned_abs()))])
}

fn power(base: Formula, exponent: u32) -> Formula {
    if exponent == 1 { base } else { Formula::Power(base.into(), exponent) }
}

/// The terms that are not 0, in any order.
fn signed_terms(random: &mut Rng, terms: &[Term], letters: [char; 2]) -> Vec<(Sign, Formula)> {
    let mut written = Vec::new();
    for &(coefficient, powers) in terms.iter().filter(|term| term.0 != 0) {
        let present = letters.into_iter().zip(powers).filter(|(_, exponent)| *exponent > 0);
        let mut factors = Vec::from_iter(present.map(|(c, n)| power(Formula::Letter(c), n)));
        random.shuffle(&mut factors);
        if coefficient.abs() != 1 || factors.is_empty() {
            factors.insert(0, Formula::Natural(coefficient.unsigned_abs()));
        }
        written.push((sign(coefficient), Formula::Product(factors)));
    }
    random.shuffle(&mut written);
    written
}

fn sum(random: &mut Rng, terms: &[Term], letters: [char; 2]) -> Formula {
    let terms = signed_terms(random, terms, letters);
    if terms.is_empty() { Formula::Natural(0) } else { Formula::Sum(terms) }
}

fn negated(terms: &[Term]) -> Vec<Term> {
    terms.iter().map(|&(coefficient, powers)| (-coefficient, powers)).collect()
}

/// A form that has both letters.
fn form_terms(random: &mut Rng, degree: u32) -> Vec<Term> {
    let term = |j| {
        let value = if j == 0 || j == degree { small(random) } else { coefficient(random) };
        (value, [degree - j, j])
    };
    (0..=degree).map(term).collect()
}

fn coefficients(terms: &[Term]) -> Vec<Integer> {
    terms.iter().map(|term| term.0.into()).collect()
}

fn multiplied(left: &[Integer], right: &[Term]) -> Vec<Integer> {
    let mut product = vec![Integer::new(); left.len() + right.len() - 1];
    for (i, a) in left.iter().enumerate() {
        right.iter().zip(i..).for_each(|((b, _), at)| product[at] += a.clone() * *b);
    }
    product
}

/// A form as one sum or as a product of powers, and its coefficients.
fn form(random: &mut Rng, letters: [char; 2]) -> (Formula, Vec<Integer>) {
    if random.bool() {
        let degree = if random.u32(..8) == 0 { random.u32(9..=32) } else { random.u32(1..9) };
        let terms = form_terms(random, degree);
        return (sum(random, &terms, letters), coefficients(&terms));
    }
    let (mut factors, mut product) = (Vec::new(), vec![Integer::from(1)]);
    for _ in 0..random.u32(1..4) {
        let (degree, exponent) = (random.u32(1..4), random.u32(1..4));
        let terms = form_terms(random, degree);
        product = (0..exponent).fold(product, |product, _| multiplied(&product, &terms));
        factors.push(power(sum(random, &terms, letters), exponent));
    }
    (Formula::Product(factors), product)
}

fn compared(text: String, expected: &Problem) -> (String, Result<bool, String>) {
    let outcome = problem(&text).map(|found| found == *expected);
    (text, outcome)
}

#[test]
fn forms_with_their_values() {
    assert_round_trips(95, |writer| {
        let letters = two_letters(writer.random);
        let (f, coefficients) = form(writer.random, letters);
        let (value, width) = (coefficient(writer.random), coefficient(writer.random).abs() + 1);
        let (low, high, size) = (constant(value), constant(value + width), constant(width));
        let either = Formula::Sum(vec![(Sign::Either, Formula::Natural(width.unsigned_abs()))]);
        let bars = Formula::Bars(f.clone().into());
        let divided = |it: Formula| Formula::Quotient(it.into(), DIVISOR);
        let (sides, comparisons, values): (_, &[_], _) = match writer.random.u32(..9) {
            0 => (vec![f, low], &["="], Values::one(value)),
            1 => (vec![low, f], &["="], Values::one(value)),
            2 => (vec![divided(f), divided(low)], &["="], Values::one(value)),
            3 => (vec![f, either], &["="], Values::sized(width, width)),
            4 => (vec![bars, size], &["<="], Values::sized(0, width)),
            5 => (vec![size, bars], &[">"], Values::sized(0, width - 1)),
            6 => (vec![constant(0), bars, size], &["<", "<="], Values::sized(1, width)),
            7 => (vec![low, f, high], &["<=", "<"], Values::between(value, value + width - 1)),
            _ => (vec![high, f, low], &[">=", ">="], Values::between(value, value + width)),
        };
        let expected = FormProblem { letters, form: Form::new(coefficients), values };
        compared(writer.statement(&sides, comparisons), &Problem::Form(expected))
    });
}

#[test]
fn forms_on_both_sides() {
    assert_round_trips(95, |writer| {
        let (letters, degree) = (two_letters(writer.random), writer.random.u32(1..7));
        let terms = form_terms(writer.random, degree);
        let (left, right) = terms.split_at(writer.random.usize(1..terms.len()));
        let mut right = signed_terms(writer.random, &negated(right), letters);
        let value = small(writer.random);
        let (sign, values) = match writer.random.bool() {
            true => (sign(value), Values::one(value)),
            false => (Sign::Either, Values::sized(value.abs(), value.abs())),
        };
        let place = writer.random.usize(..=right.len());
        right.insert(place, (sign, Formula::Natural(value.unsigned_abs())));
        let sides = [sum(writer.random, left, letters), Formula::Sum(right)];
        let expected = FormProblem { letters, form: Form::new(coefficients(&terms)), values };
        compared(writer.statement(&sides, &["="]), &Problem::Form(expected))
    });
}

#[test]
fn curves_with_their_terms_on_either_side() {
    assert_round_trips(95, |writer| {
        let random = &mut *writer.random;
        let (letters, degree) = (two_letters(random), random.u32(3..5));
        let roles = if random.bool() { letters } else { [letters[1], letters[0]] };
        let mut left = vec![(small(random).abs(), [0, 2]), (0, [1, 1]), (0, [0, 1])];
        let mut right = vec![(small(random), [degree, 0])];
        right.extend((0..degree).rev().map(|power| (0, [power, 0])));
        for (value, [i, j]) in left[1..].iter_mut().chain(&mut right[1..]) {
            if degree == 3 || *j == 0 && *i % 2 == 0 {
                *value = coefficient(random);
            }
        }
        let mut zero = [left.clone(), negated(&right)].concat();
        random.shuffle(&mut zero);
        let (here, there) = zero.split_at(random.usize(..=zero.len()));
        let sides = [sum(random, here, roles), sum(random, &negated(there), roles)];
        let (left, right) = (coefficients(&left).try_into().unwrap(), coefficients(&right));
        let expected = Curve { letters, squared: roles[1], left, right };
        compared(writer.statement(&sides, &["="]), &Problem::Curve(expected))
    });
}

#[test]
fn polynomials_in_one_letter() {
    assert_round_trips(70, |writer| {
        let (letters, degree) = (two_letters(writer.random), writer.random.u32(2..=12));
        let mut terms = form_terms(writer.random, degree);
        terms.iter_mut().for_each(|(_, powers)| powers[0] = 0);
        let formula = sum(writer.random, &terms, letters);
        let text = writer.statement(&[formula], &[]);
        let expected = Real::Roots(Polynomial::new(coefficients(&terms)).primitive());
        let outcome = real(&text).map(|found| found == expected);
        (text, outcome)
    });
}

#[test]
fn radicals() {
    assert_round_trips(70, |writer| {
        let random = &mut *writer.random;
        let (radicand, index) = (random.u128(2..30), random.u32(2..5));
        let (whole, times, below) = (small(random), small(random), random.u128(1..5));
        let mut term = vec![Formula::Root { radicand, index }];
        if times.abs() != 1 {
            term.insert(0, Formula::Natural(times.unsigned_abs()));
        }
        let mut terms = signed_terms(random, &[(whole, [0, 0])], ['x', 'y']);
        terms.insert(random.usize(..2), (sign(times), Formula::Product(term)));
        let formula = match below {
            1 => Formula::Sum(terms),
            _ => Formula::Quotient(Formula::Sum(terms).into(), below),
        };
        let expected = (Float::with_val(400, radicand).root(index) * times + whole) / below;
        let text = writer.statement(&[formula], &[]);
        let outcome = real(&text).map(|found| match found {
            Real::Radicand(_) => false,
            found => (expected - approximately(found)).abs() < 1e-25,
        });
        (text, outcome)
    });
}

#[test]
fn whole_numbers() {
    assert_round_trips(95, |writer| {
        let (times, added) = (small(writer.random), coefficient(writer.random));
        let (base, exponent) = (writer.random.i128(2..11), writer.random.u32(1..20));
        let power = power(Formula::Natural(base.unsigned_abs()), exponent);
        let product = Formula::Product(vec![Formula::Natural(times.unsigned_abs()), power]);
        let mut terms = signed_terms(writer.random, &[(added, [0, 0])], ['x', 'y']);
        terms.insert(0, (sign(times), product));
        let text = writer.statement(&[Formula::Sum(terms)], &[]);
        let outcome = integer(&text).map(|found| found == times * base.pow(exponent) + added);
        (text, outcome)
    });
}
