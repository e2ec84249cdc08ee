//! Templates, and the values of their parameters.

use super::{assert_names, problem};
use crate::arith::form::Form;
use crate::data::problem::{FormProblem, Problem, Values};
use crate::parse::{Parameter, Template};
use rug::Integer;

fn member(text: &str, values: &[(char, i32)]) -> Result<Problem, String> {
    let letters = Vec::from_iter(values.iter().map(|(letter, _)| *letter));
    let values = Vec::from_iter(values.iter().map(|&(letter, value)| (letter, value.into())));
    let found = Template::new(text, &letters).and_then(|template| template.member(&values));
    found.map_err(|refusal| refusal.message)
}

#[test]
fn a_value_takes_the_place_of_its_letter_as_if_in_brackets() {
    for (text, values, plain) in [
        ("y^2 = x^3 + k", &[('k', -2)][..], "y^2 = x^3 - 2"),
        ("y^2 = x^3 - k^2x + 2k", &[('k', -3)], "y^2 = x^3 - 9x - 6"),
        ("x^n - 2y^n = 1", &[('n', 5)], "x^5 - 2y^5 = 1"),
        ("xⁿ - 2yⁿ = ±n", &[('n', 3)], "x^3 - 2y^3 = ±3"),
        ("x^(2n) + y^{2n} = 2^n", &[('n', 2)], "x^4 + y^4 = 4"),
        ("[0,0,0,a,b]", &[('b', 1), ('a', -1)], "y^2 = x^3 - x + 1"),
        ("|x^3 - (t-1)x^2y - (t+2)xy^2 - y^3| <= 2t+1", &[('t', 1)], "|x^3 - 3xy^2 - y^3| <= 3"),
        ("|x^3 - 2y^3| = ±k", &[('k', -3)], "x^3 - 2y^3 = ±3"),
        ("y^2 == x^3 + a^2 b", &[('a', 2), ('b', 3)], "y^2 = x^3 + 12"),
        ("y^2 = x^3 + 2e + 1", &[('e', 4)], "y^2 = x^3 + 9"),
        ("y^2 = x^3 + k* 2", &[('k', -1)], "y^2 = x^3 - 2"),
        ("binomial(y,2) = binomial(x,k)", &[('k', 3)], "3y^2 - 3y = x(x-1)(x-2)"),
    ] {
        assert_eq!(member(text, values), Ok(problem(plain).unwrap()), "{text}");
    }
}

#[test]
fn an_unknown_that_vanishes_stays_an_unknown() {
    let expected = FormProblem::new(Form::new([0, 0, 0, 1]), Values::one(1));
    assert_eq!(member("kx^3 + y^3 = 1", &[('k', 0)]), Ok(Problem::Form(expected)));
}

#[test]
fn a_family_or_a_member_is_refused_with_its_cause() {
    for (text, values, cause) in [
        ("y^2 = x^3 + k", &[('n', 1)][..], "no letter n"),
        ("y^2 = x^3 + k", &[('k', 1), ('k', 2)], "twice"),
        ("y^2 = x^3 + ax + b", &[('a', 1)], "b, x and y"),
        ("y^2 = x^3 + 1", &[('x', 1)], "only y"),
        ("y^2 = x^3 + 2e+1", &[('e', 1)], "one numeral"),
        ("y^2 = x^3 + ex + 2e+1", &[('e', 1)], "ambiguous"),
        ("x^2n - 2y^2n = 1", &[('n', 2)], "ambiguous"),
        ("y^2 = x^3 + 1/k", &[('k', 0)], "with k = 0 divides by zero"),
        ("y^2 = kx^3 + x", &[('k', 0)], "conic"),
        ("x^n - 2y^n = 1", &[('n', -1)], "negative power"),
        ("x^n - 2y^n = 1", &[('n', i32::MAX)], "degree above"),
    ] {
        let message = member(text, values).expect_err(text);
        assert!(message.contains(cause), "{message}");
    }
    let template = Template::new("y^2 = x^3 + k", &['k']).unwrap();
    assert!(template.member(&[]).is_err() && template.member(&[('x', 1.into())]).is_err());
}

#[test]
fn a_parameter_has_its_values_in_the_order_given() {
    for (text, values) in [
        ("k=-2..2", &[-2, -1, 0, 1, 2][..]),
        ("k = 5, 1, 200", &[5, 1, 200]),
        ("k=100,200", &[100, 200]),
        ("k=-2..-1,1..2,7", &[-2, -1, 1, 2, 7]),
        ("k=1..2,100..101", &[1, 2, 100, 101]),
        ("k=10^4-1..1e4", &[9999, 10_000]),
    ] {
        let parameter: Parameter = text.parse().unwrap();
        assert_eq!((parameter.letter, parameter.count()), ('k', values.len().into()));
        assert_eq!(Vec::from_iter(parameter.values()), values);
        assert_eq!(parameter.to_string().parse(), Ok(parameter));
    }
    let count = "n=1..1e30".parse::<Parameter>().unwrap().count();
    assert_eq!(count, Integer::from(10u128.pow(30)));
    assert_names(
        str::parse::<Parameter>,
        &[
            ("1..5", "such as k=-100..100"),
            ("ab=1", "such as"),
            ("k=", "empty"),
            ("k=5..1", "lower end first"),
            ("k=1.5", "whole number"),
            ("k=1-5", "ambiguous"),
            ("k=1–10^4", "ambiguous"),
            ("k=10^1-10^2", "ambiguous"),
            ("k=1,000", "ambiguous"),
            ("k=1..1,500", "ambiguous"),
            ("k=-1,500..1,500", "ambiguous"),
            ("k=1,3..9", "ambiguous"),
            ("k=1...5", "A..B"),
            ("k=1..9..2", "A..B"),
            ("k=1:5", "A..B"),
        ],
    );
}
