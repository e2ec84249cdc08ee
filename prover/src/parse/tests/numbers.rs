//! Whole numbers, decimals, radicals and polynomials.

use super::{assert_names, pick};
use crate::arith::decimal::parse_integer;
use crate::arith::polynomial::Polynomial;
use crate::arith::surd::{Mobius, Radicand, Surd};
use crate::parse::input::Wanted;
use crate::parse::{Real, decimal, integer, large_decimal, rational, real, surd};
use fastrand::Rng;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};

#[test]
fn numbers_in_every_spelling() {
    for text in ["1e6", "10^6", "10**6", "10⁶", "1,000,000", "1_000_000", "2^6 × 5^6", "√(10^12)"]
    {
        assert_eq!(integer(text), Ok(1_000_000.into()), "{text}");
    }
    for (text, value) in [("-2^2", -4), ("2^3^2", 512), ("−1,500", -1500), ("12/2/3", 2)] {
        assert_eq!(integer(text), Ok(value.into()), "{text}");
    }
    for text in ["1/4", "2^-2", "2⁻²", ".25", "25e−2", "1 - 3/4", "1/4*10^0"] {
        assert_eq!(decimal(text).unwrap().to_string(), "0.25", "{text}");
    }
    assert_eq!(large_decimal("1,000"), decimal("10**3"));
    assert_eq!(decimal("10**100000"), decimal("1e100000"));
}

#[test]
fn surds_in_every_spelling() {
    for (texts, radicand, entries) in [
        (
            &["2", "cbrt(2)", "2^(1/3)", "∛2", "2**(1/3)", "2^{1/3}", "³√2", "x^3=2"][..],
            "2",
            "1,0,0,1",
        ),
        (&["2.5", "5/2", "cbrt(2.5)", "(5/2)^(1/3)", "2t^3 - 5"], "5/2", "1,0,0,1"),
        (&["(cbrt(2)+1)/(cbrt(2)-1)", "1 + 2/(∛2 − 1)"], "2", "1,1,1,-1"),
        (&["cbrt(16)", "2^(4/3)"], "16", "1,0,0,1"),
        (&["cbrt(2) + cbrt(4) + 1"], "2", "0,1,1,-1"),
        (&["cbrt(-2)", "-∛2", "x^3 + 2"], "2", "-1,0,0,1"),
        (&["1/2*10^3"], "1/2000", "1,0,0,1"),
    ] {
        let expected = Surd { radicand: radicand.parse().unwrap(), map: entries.parse().unwrap() };
        texts.iter().for_each(|text| assert_eq!(surd(text).as_ref(), Ok(&expected), "{text}"));
    }
}

#[test]
fn radicals_get_their_minimal_polynomial_and_root() {
    for (text, polynomial, floor) in [
        ("sqrt(2)", "x^2 - 2", 1),
        ("(1 - √5)/2", "x^2 - x - 1", -1),
        ("2^(1/5)", "x^5 - 2", 1),
        ("4^0.25", "x^2 - 2", 1),
        ("sqrt(2) + sqrt(3)", "x^4 - 10x^2 + 1", 3),
        ("sqrt(cbrt(2))", "x^6 - 2", 1),
    ] {
        let Ok(Real::Root(root)) = real(text) else { panic!("{text}") };
        assert_eq!(root.polynomial().to_string(), polynomial);
        assert_eq!(root.enclosure(0).0, floor, "{text}");
    }
    assert_eq!(real("cbrt(8)"), Ok(Real::Rational(2.into())));
    assert_eq!(real("sqrt(8) - 2sqrt(2)"), Ok(Real::Rational(0.into())));
}

#[test]
fn a_refusal_says_what_the_input_is() {
    let (deep, long) = (format!("{}1{}", "(".repeat(33), ")".repeat(33)), "1+".repeat(1000) + "1");
    assert_names(
        decimal,
        &[
            ("1,4325", "ambiguous"),
            ("1,432", "Write 1.432 or 1432"),
            ("1/3", "between 0.333333 and 0.333334"),
            ("1-1", "not positive"),
            ("sqrt(2)", "irrational"),
            ("1.2.3", "one point"),
        ],
    );
    assert_names(
        integer,
        &[
            ("", "empty"),
            ("1,4325", "ambiguous"),
            ("1,00,000", "thousands"),
            ("1 000", "an operator"),
            ("(1", "closing )"),
            ("3/2", "whole number"),
            ("1/(2-2)", "zero"),
            ("9^9^9", "100,000 digits"),
            ("1e999999", "100,000 digits"),
            (&deep, "32 levels"),
            (&long, "2000 characters"),
        ],
    );
    assert_names(
        surd,
        &[
            ("pi", "not algebraic"),
            ("e", "not algebraic"),
            ("sqrt(2)", "quadratic irrational"),
            ("cbrt(2) + cbrt(3)", "degree 9"),
            ("cbrt(8)", "rational number 2"),
            ("sqrt(-2)", "not real"),
            ("cbrt(1 + sqrt(2))", "nested radical"),
            ("2^(1/13)", "limit of 12"),
            ("2^1/3", "ambiguous"),
            ("1/2cbrt(2)", "ambiguous"),
            ("x^13 - 2", "degree 13"),
            ("cubert(2)", "the word cubert"),
        ],
    );
}

#[test]
fn a_number_with_two_readings_is_refused() {
    for text in [
        "2³√2",
        "2 ³ √2",
        "2^3√2",
        "2·5",
        "2^2/3",
        "2^-1/3",
        "2**4/3",
        "10^1/3",
        "10^2/3",
        "2¹/3",
        "sqrt(2)^2/3",
        "0.1(6)",
        "0.(3)",
        "cbrt(2) (3)",
        r"2\frac{1}{2}",
        "sqrt[3]{2}",
        "+ -2",
        "1 + - cbrt(2)",
    ] {
        assert_names(real, &[(text, "ambiguous")]);
    }
    assert_names(
        integer,
        &[("27^2/3", "ambiguous"), ("4^3/2", "ambiguous"), ("5+-3", "two signs")],
    );
    assert_names(
        real,
        &[("(1 +- sqrt(5))/2", "two signs"), (r"\sqrt23", "braces"), ("x^3+-2", "write + -")],
    );
    for (text, plain) in [
        ("2 ³√2", "2*cbrt(2)"),
        ("2³ √2", "8*sqrt(2)"),
        ("Sqrt[2] (1 + Sqrt[3])", "sqrt(2) + sqrt(6)"),
        ("2·10^3", "2000"),
        ("2 ⁵√3", "2*3^(1/5)"),
        ("(2^2)/3", "4/3"),
        ("2²/3", "4/3"),
        ("10^3/7", "1000/7"),
        ("x^2/3 - 1", "x^2 - 3"),
        ("3(2)^(1/3)", "3*cbrt(2)"),
        (r"\frac12 + \sqrt2", "1/2 + sqrt(2)"),
        ("pow(2,1/3)", "cbrt(2)"),
        ("binomial(10,2)", "45"),
    ] {
        assert_eq!(real(text), Ok(real(plain).unwrap()), "{text}");
    }
    assert_eq!(integer("10^6/2"), Ok(500_000.into()));
}

#[test]
fn a_constant_or_a_stray_letter_is_no_polynomial() {
    assert_names(
        real,
        &[
            ("φ", "no constant by name"),
            ("E", "no constant by name"),
            ("φ^2 - 2", "no constant by name"),
            ("1 + i", "no constant by name"),
            ("phi", "the word phi"),
            ("𝜋", "not algebraic"),
            ("2π - 1", "not algebraic"),
            (r"\pi", r"command \pi"),
            ("2¹ᐟ³", "U+141F"),
            ("-v", "one term"),
            ("2k", "one term"),
            ("x^2/3", "one term"),
        ],
    );
    assert_eq!(real("φ^2 = φ + 1"), Ok(real("x^2 - x - 1").unwrap()));
}

/// The grammar is asked directly, since the entry points try a plain numeral first.
#[test]
fn the_grammar_agrees_with_the_reader_of_plain_numerals() {
    let (mut random, mut read) = (Rng::with_seed(1), 0);
    for _ in 0..20_000 {
        let pieces = ["0", "1", "25", "1_0", ".", "e", "E", "-", "+", "*10^", "10^"];
        let text: String = (0..random.usize(1..6)).map(|_| pick(&mut random, &pieces)).collect();
        if let Ok(plain) = parse_integer(&text)
            && let Ok(value) = rational(&text, Wanted::Whole)
        {
            assert_eq!(value, plain, "{text}");
            read += 1;
        }
    }
    assert!(read > 1000);
}

/// To 100 binary places. A radicand is taken as it stands.
pub fn approximately(number: Real) -> Rational {
    match number {
        Real::Radicand(value) | Real::Rational(value) => value,
        Real::Root(root) => root.enclosure(100).0,
        Real::Surd(surd) => surd.linear(&1.into(), &0.into()).low().unwrap(),
        Real::Roots(polynomial) => panic!("{polynomial} is no number"),
    }
}

/// A random expression, with its value in floating point.
fn expression(random: &mut Rng, depth: u32) -> (String, Float) {
    if depth == 0 {
        let (n, index) = (random.u32(2..7), random.u32(1..4));
        let text = [format!("{n}"), format!("sqrt({n})"), format!("∛{n}")];
        return (text[index as usize - 1].clone(), Float::with_val(400, n).root(index));
    }
    let (a, x) = expression(random, depth - 1);
    let lower = random.u32(..depth);
    let (b, y) = expression(random, lower);
    match random.u32(..5) {
        0 => (format!("{a} + {b}"), x + y),
        1 => (format!("{a} − ({b})"), x - y),
        2 => (format!("({a}){}({b})", pick(random, &["*", "", " × "])), x * y),
        3 => (format!("({a})/({b})"), x / y),
        _ => (format!("({a}){}", pick(random, &["^2", "**2", "²"])), x.pow(2)),
    }
}

#[test]
fn exact_values_agree_with_floating_point() {
    let (mut random, mut read) = (Rng::with_seed(2), 0);
    for _ in 0..400 {
        let (text, expected) = expression(&mut random, 2);
        let found = match real(&text) {
            Ok(number) => approximately(number),
            Err(reason) => {
                assert!(reason.contains("limit of 12") || reason.contains("zero"), "{reason}");
                continue;
            }
        };
        assert!((expected - found).abs() < 1e-25, "{text}");
        read += 1;
    }
    assert!(read > 300);
}

#[test]
fn what_is_printed_reads_back() {
    let mut random = Rng::with_seed(3);
    for _ in 0..500 {
        let entries = [(); 4].map(|()| Integer::from(random.i32(-4..5)));
        let radicand = Radicand::new((random.u32(1..99), random.u32(1..9)).into());
        if let (Ok(radicand), Ok(map)) = (radicand, Mobius::new(entries.clone())) {
            let number = Surd { radicand, map };
            assert_eq!(surd(&number.to_string()), Ok(number));
        }
        let polynomial = Polynomial::new(entries.to_vec());
        if entries.iter().filter(|entry| **entry != 0).count() > 1 {
            assert_eq!(real(&polynomial.to_string()), Ok(Real::Roots(polynomial.primitive())));
        }
    }
}
