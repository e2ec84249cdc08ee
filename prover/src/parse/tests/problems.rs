//! Forms and curves.

use super::{assert_names, pick, problem};
use crate::arith::form::Form;
use crate::data::problem::{FormProblem, Problem, Values};
use crate::error::Reason;
use fastrand::Rng;
use rug::Integer;

#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    for (text, meaning) in cases {
        assert_eq!(problem(text).map(|it| it.to_string()).as_deref(), Ok(*meaning), "{text}");
    }
}

#[test]
fn forms_of_any_degree() {
    assert_read(&[
        ("5x^3-2y^3=7", "5x^3 - 2y^3 = 7"),
        ("7 = 5*x**3 − 2·y³", "5x^3 - 2y^3 = 7"),
        ("2x³ + 1 = y³", "2x^3 - y^3 = -1"),
        ("0 < 4u^3-v^3 <= 60", "1 <= 4u^3 - v^3 <= 60"),
        ("60 ≥ 4v³ − u³ > 0", "1 <= 4v^3 - u^3 <= 60"),
        ("|x^3 - 2y^3| < 1,000", "|x^3 - 2y^3| <= 999"),
        ("0 < abs(a^3 + a b^2 - b^3) ≤ 5", "1 <= |a^3 + ab^2 - b^3| <= 5"),
        ("xy(x + y) = 6", "x^2y + xy^2 = 6"),
        ("x^3/2 - y^3/3 = 1", "3x^3 - 2y^3 = 6"),
        ("2x^3 + 2y^3 = 4", "2x^3 + 2y^3 = 4"),
        ("z^3 + 2y^3 = -3000^4", "2y^3 + z^3 = -81000000000000"),
        (
            "(2x^2 + 2y^2)^2(3x + 3y) = 10^12",
            "12x^5 + 12x^4y + 24x^3y^2 + 24x^2y^3 + 12xy^4 + 12y^5 = 1000000000000",
        ),
        ("x^32 - 2y^32 = 1", "x^32 - 2y^32 = 1"),
        ("l^3 + ln^2 - n^3 = 1", "l^3 + ln^2 - n^3 = 1"),
    ]);
}

#[test]
fn the_largest_form_of_a_certificate_reads_back() {
    let largest = Integer::from(Integer::u_pow_u(10, 100)) - 1u32;
    let form = Form::new(vec![largest.clone(); 33]);
    let expected = Problem::Form(FormProblem::new(form, Values::between(1, largest)));
    assert_eq!(problem(&expected.to_string()), Ok(expected));
}

#[test]
fn huge_powers_and_nestings_are_refused() {
    let (deep, long) = ("(".repeat(5000), "x+".repeat(5000) + "y=1");
    assert_names(
        problem,
        &[
            ("x^(10^30) - y = 1", "degree above"),
            ("(x + y)^4000000000 = 1", "200 terms"),
            ("((x + y + 1)^9)^9 = 1", "200 terms"),
            ("(9^999x + y)^32 = 1", "1,000 digits"),
            ("x^3 - 2y^3 = 9^9^9^9", "100,000 digits"),
            ("binomial(x + y, 1000) = 1", "200 terms"),
            (&deep, "32 levels"),
            (&long, "10000 characters"),
        ],
    );
}

#[test]
fn one_bound_is_enough_for_a_form_of_one_sign() {
    assert_read(&[
        ("x^2 + y^2 <= 25", "0 <= x^2 + y^2 <= 25"),
        ("-x^4 - y^4 > -3", "-2 <= -x^4 - y^4 <= 0"),
        ("x^2(x - y)^2 <= 9", "0 <= x^4 - 2x^3y + x^2y^2 <= 9"),
    ]);
    for text in ["x^2 + y^2 >= 25", "x^4 - 2y^4 <= 9", "x^3y <= 9", "x^2y <= 9", "|x^2 + y^2| > 1"]
    {
        assert_eq!(text.parse::<Problem>().unwrap_err().reason, Reason::Infinite, "{text}");
    }
}

#[test]
fn curves_as_people_write_them() {
    assert_read(&[
        ("y^2 = x^3 + 17", "y^2 = x^3 + 17"),
        ("x^3 - y^2 = 2", "y^2 = x^3 - 2"),
        ("x^3 - x = y^2 + y", "y^2 + y = x^3 - x"),
        ("[0,0,1,-7,6]", "y^2 + y = x^3 - 7x + 6"),
        ("[1, 0, 1, -118, 584]", "y^2 + xy + y = x^3 - 118x + 584"),
        ("[1,2,3,4,100]", "y^2 + xy + 3y = x^3 + 2x^2 + 4x + 100"),
        ("[-1,0]", "y^2 = x^3 - x"),
        ("6y^2 = x(x+1)(2x+1)", "6y^2 = 2x^3 + 3x^2 + x"),
        ("y(y-1)/2 = x(x-1)(x-2)/6", "3y^2 - 3y = x^3 - 3x^2 + 2x"),
        ("binomial(y,2) = binomial(x,3)", "3y^2 - 3y = x^3 - 3x^2 + 2x"),
        (r"\binom{n}{2} = \binom{m}3", "3n^2 - 3n = m^3 - 3m^2 + 2m"),
        ("x^2 + 1 = 2y^4", "x^2 = 2y^4 - 1"),
        ("2a^2 = 2b^3 + 4", "2a^2 = 2b^3 + 4"),
        ("y^2 = x^3 + 1/4", "4y^2 = 4x^3 + 1"),
    ]);
}

#[test]
fn both_signs_are_read_wherever_they_stand() {
    for text in [
        "x^3 - 2y^3 = ±1",
        "x^3 - 2y^3 = +-1",
        "x^3 - 2y^3 = (+-1)",
        "x^3 - 2y^3 = +−1",
        "x^3 - 2y^3 = -+1",
        "x^3 - 2y^3 = +/- 1",
        "x^3 = 2y^3 +- 1",
        "x^3 = 2y^3 ± 1",
        "x^3 ∓ 1 = 2y^3",
        "x^3 - 2y^3 +-1 = 0",
        "±(x^3 - 2y^3) = 1",
        "|x^3 - 2y^3| = ±1",
        "x^3 - 2y^3 + 5 = 5 ± 1",
    ] {
        assert_read(&[(text, "x^3 - 2y^3 = ±1")]);
    }
    assert_read(&[("x^3 + -2*y^3 = 1", "x^3 - 2y^3 = 1"), ("x^3 - 2y^3 = ±0", "x^3 - 2y^3 = 0")]);
    assert_names(
        problem,
        &[
            ("y^2 = x^3 ± 2", "two curves, y^2 = x^3 + 2 and y^2 = x^3 - 2"),
            ("y^2 = x^3 +- 2", "--for k=-1,1"),
            ("x^3+-2*y^3=1", "two equations, x^3 + 2y^3 = 1 and x^3 - 2y^3 = 1"),
            ("x^3+-2*y^3=1", "write + -"),
            ("x^3 - 2y^3 = 5 ± 1", "two equations"),
            ("|x^3 - 2y^3| = 5 ± 1", "two equations"),
            ("|x^3 - 2y^3| = ±1 + 5", "two equations"),
            ("x^3 ± 2y^3 = ±1", "together or apart"),
            ("x^3 - 2y^3 = + -1", "ambiguous"),
            ("x^3 = 2y^3 + - 1", "ambiguous"),
            ("|x^3 - 2y^3| <= ±1", "inequality"),
        ],
    );
}

#[test]
fn what_is_pasted_is_read() {
    for text in [
        r"x^{3} - 2 \cdot y^3 = \pm 1",
        r"$x^3 - 2\,y^3 = \pm1$.",
        r"\[ \left| x^3 - 2y^3 \right| = 1, \]",
        r"{\displaystyle x^{3}-2y^{3}&=\pm 1}",
        r"0 \lt \lvert x^3 - \frac{4}{2}y^3 \rvert \le 1",
        "Abs[x^3 - 2 y^3] == 1",
        "xˆ3 − 2yˆ3 = ±1.",
        "𝑥³ − 2𝑦³ = ±1",
    ] {
        assert_read(&[(text, "x^3 - 2y^3 = ±1")]);
    }
    assert_read(&[(r"\alpha^3 - 2\beta^3 = 1", "α^3 - 2β^3 = 1")]);
}

#[test]
fn a_problem_with_two_readings_is_refused() {
    for text in [
        "e^3+2e+1=2f^3",
        "f^2 = E^3 + 2E-1",
        "e^3 - 2f^3 = 1e3",
        "x^3 - 2y^3 = 1.   (3)",
        "x^3 - 2y^3 = 1 (3)",
        "x^3 - 2y^3 = 1(3)",
        "x^3 - 2y^3 = 5 (2-1)",
        "x^3 + 1 = 2y^3 (2.5)",
        "6 = xy(x + y) (2)",
        "(3) x^3 - 2y^3 = 1",
        "(3) -x^3 + 2y^3 = 1",
        r"(3)\; \frac{x^3}{2} - y^3 = 1",
        "x^3 - 2y^3 = +1/-1",
        "x^3 - 2y^3 = - + 1",
        "x^3 - 2y^3 = 1–10",
        "x^3 -- 2y^3 = 1",
        "P(x) = x^2 + 1",
        "2. x^3 - 2y^3 = 1",
        "x^3 - 2y^3 = 27^2/3",
        "y^2 = 1/2x^3 + 1",
    ] {
        assert_names(problem, &[(text, "ambiguous")]);
        assert_eq!(text.parse::<Problem>().unwrap_err().reason, Reason::Syntax);
    }
    assert_read(&[
        ("e^3 + 2e + 1 = 2f^2", "2f^2 = e^3 + 2e + 1"),
        ("x^3--2y^3 = 6/-2", "x^3 + 2y^3 = -3"),
        ("i^3 - in^2 = n^3 + 10–1", "i^3 - in^2 - n^3 = 9"),
        ("x(y)(2) = (6) + (x)(y)", "xy = 6"),
        ("(1) + x^3 = 2y^3", "x^3 - 2y^3 = -1"),
        ("x^3 - 2y^3 = 1e3", "x^3 - 2y^3 = 1000"),
        ("(3)x^3 - 2y^3 = (2)(3)", "3x^3 - 2y^3 = 6"),
        ("x^3 - 2y^3 = 5(2-1)", "x^3 - 2y^3 = 5"),
    ]);
}

#[test]
fn a_refusal_says_what_the_problem_is() {
    assert_names(
        problem,
        &[
            ("x^33 - 2y^33 = 1", "the limit is 32"),
            ("y^2 = x^2 + x + 1", "a conic"),
            ("x^3 + y^3 = xy + 1", "cubic curve of another shape"),
            ("y^2 = x^4 + x + 1", "odd power"),
            ("y^2 + y = x^4", "another shape"),
            ("y^2 = x^5 + 1", "degree 5"),
            ("|y^2 - x^3| <= 10", "--for k="),
            ("|y^2 - x^3| = 10", "--for k="),
            ("y^2 < x^3 + 1", "inequality"),
            ("y^2 = x^3 + 1 = 9", "chain"),
            ("x^3 + y^3 + z^3 = 33", "x, y and z"),
            ("2^x - 3^y = 1", "exponential"),
            ("x^3 - 2y^3 <= 10", "one side only"),
            ("x^3 - 2y^3", "as in = 1"),
            ("x**3+y**3-2", "as in = 0"),
            ("y^2 - x^3 + x", "as in = 0"),
            ("|x^3 - 2y^3| <= x", "not a constant"),
            ("0 < x^3 - 2y^3 < 1", "no solution"),
            ("|x^3 - 2y^3| = -1", "no solution"),
            ("x^3 + y^3 = y^3 + x^3", "zero form"),
            ("[0,0,1,-7]", "[a1,a2,a3,a4,a6]"),
            ("[0,0,1,1,000]", "thousands"),
            ("[0,0,0,x,1]", "x or y"),
            ("x3 - 2y3 = 1", "x^3"),
            ("x_1^3 - 2x_2^3 = 1", "an index on x"),
            ("x₁³ - 2x₂³ = 1", "an index on x"),
            ("x^3 - 2y^3 = 1 or -1", "the word or"),
            ("x^3 - 2y^3 = 1, x > 0", "a list of values or conditions"),
            ("x^3 - 2y^3 = 1,2", "commas in 1,2"),
            ("x^3 - 2y^3 = 1 (mod 7)", "the word mod"),
            (
                "x^3 - 2y^3 =\u{200b} 1",
                "zero-width space (U+200B), which is invisible, as character 13",
            ),
            ("x^3 - 2х^3 = 1", "U+0445"),
            ("x^3 + πx^2 = 1", "not algebraic"),
        ],
    );
    let reason = |text: &str| text.parse::<Problem>().unwrap_err().reason;
    assert_eq!(
        ["y^2 = x^3 +", "y^2 = x^5 + 1", "y^2 = x^3 + 1/0"].map(reason),
        [Reason::Syntax, Reason::Shape, Reason::Input]
    );
}

#[test]
fn a_problem_admits_the_values_that_were_typed() {
    type Holds = fn(&i32, &i32) -> bool;
    let comparisons: [(&str, Holds); 5] =
        [("<", i32::lt), ("≤", i32::le), ("=", i32::eq), (">=", i32::ge), (">", i32::gt)];
    let (mut random, mut read) = (Rng::with_seed(4), 0);
    for _ in 0..3000 {
        let [(before, left), (after, right)] = [(); 2].map(|()| comparisons[random.usize(..5)]);
        let [a, b] = [(); 2].map(|()| random.i32(-9..10));
        let bar = pick(&mut random, &["", "|"]);
        let text = format!("{a}/2 {before} {bar}p^3 - 3pq^2 + 2q^3{bar} {after} {b}/2");
        let Ok(Problem::Form(found)) = problem(&text) else { continue };
        for value in -12..12i32 {
            let doubled = 2 * if bar.is_empty() { value } else { value.abs() };
            let expected = left(&a, &doubled) && right(&doubled, &b);
            assert_eq!(found.values.contains(&value.into()), expected, "{text} at {value}");
        }
        assert_eq!(found.form.coefficients(), [1, 0, -3, 2]);
        assert_eq!(problem(&found.to_string()), Ok(Problem::Form(found)));
        read += 1;
    }
    assert!(read > 300);
}
