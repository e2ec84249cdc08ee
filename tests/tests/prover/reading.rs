//! Each command answers the question that was typed and names it, or refuses with the cause.

use surdcert_tests::{Run, Scratch};

fn run(arguments: &[&str]) -> Run {
    Run::of(Scratch::default().command("surdcert").args(arguments))
}

#[test]
fn a_problem_with_another_reading_gets_no_answer() {
    for command in ["thue", "solve"] {
        for (problem, cause) in [
            ("e^3+2e+1=2f^3", "may be one numeral, or hold the unknown e"),
            ("x^3 - 2y^3 = 1.   (3)", "ambiguous"),
            ("x^3+-2*y^3=1", "write + -"),
            ("x_1^3 - 2x_2^3 = 1", "an index on x"),
            ("x^3 - 2y^3 =\u{200b}1", "zero-width space"),
            ("x**3+y**3-2", "as in = 0"),
        ] {
            assert_eq!(run(&[command, problem]).exits(2).says(cause).stdout, "");
        }
    }
}

#[test]
fn every_spelling_of_a_problem_gets_the_same_list() {
    for command in ["thue", "solve"] {
        let expected = run(&[command, "x^3 - 2y^3 = ±1"]).exits(0).says("exactly 4").stdout;
        for problem in [
            "x^3 = 2y^3 +- 1",
            "x^3 = 2y^3 ± 1",
            "xˆ3 - 2yˆ3 = (+-1)",
            "x^3 - 2y^3 = +−1",
            r"$x^{3} - 2 \cdot y^3 = \pm 1$",
            r"0 < |x^3 - 2y^3| \le 1",
            "Abs[x^3 - 2 y^3] == 1",
        ] {
            assert_eq!(run(&[command, problem]).exits(0).stdout, expected, "{problem}");
        }
    }
}

#[test]
fn a_number_with_another_reading_gets_no_answer() {
    for command in ["fraction", "measure"] {
        for number in ["2^2/3", "2^-1/3", "2³√2", "φ", "E", "𝜋", "2¹ᐟ³", "-v"] {
            assert_eq!(run(&[command, number]).exits(2).says(number).stdout, "");
        }
    }
    let refusal = run(&["fraction", "-2"]).exits(2).says("'cbrt(-2)'").says("'x = -2'");
    assert!(!refusal.stderr.contains("measures"));
    run(&["fraction", "8"]).exits(2).says("stands for its cube root");
}

#[test]
fn a_fraction_names_its_number() {
    for (number, name) in [
        ("355/113", "(355/113)^(1/3)"),
        ("1/2*10^3", "(1/2000)^(1/3)"),
        ("2 ³√2", "2*2^(1/3)"),
        ("pow(2,1/3)", "2^(1/3)"),
        (r"\sqrt[3]{2}", "2^(1/3)"),
        ("cbrt(-2)", "-2^(1/3)"),
        ("Sqrt[2]", "1.4142135623... (real root 2 of x^2 - 2)"),
        ("t^3 = t + 1", "real root 1 of x^3 - x - 1"),
        ("x = 355/113", "real root 1 of 113x - 355"),
        ("sqrt(9/4)", "3/2"),
    ] {
        for flag in ["--list", "--convergents", "--json"] {
            let said = run(&["fraction", number, "--terms", "5", flag]).exits(0).stderr;
            assert!(said.starts_with(&format!("surdcert: expanding {name} up to a_5\n")), "{said}");
        }
    }
    run(&["fraction", "355/113"]).says("for 355/113 itself, type 'x = 355/113'");
}

#[test]
fn an_answer_that_does_not_show_its_question_comes_with_it() {
    let here = Scratch::default();
    for (request, name) in [
        ("theta --from 2^4 --to 1e3", "(16, 1000], at the scale 1000000"),
        ("denominators --n 4 --to 2*5", "D(1,4,r) for r from 1 to 10"),
        ("measure 5/2 --dry-run", "(5/2)^(1/3)"),
        ("bound --sqrt 1/2 --to 1e3", "C = 0.5 for x from 1 to 1000"),
    ] {
        assert!(here.prove(request).stderr.contains(name), "{request}");
    }
}

#[test]
fn a_point_or_a_space_between_thousands_gets_a_notice() {
    let here = Scratch::default();
    for (request, notice) in [
        ("theta 10.000", "10.000 was read as 10,"),
        ("theta 10 000", "000 was read as a number of its own"),
        ("fraction 2 --terms=1.000", "For 1000, leave the point out"),
        ("thue |x^3-2y^3|<=1.234", "For 1234, leave the point out"),
        ("thue |x^3-2y^3|<=2.500", "2.500 was read as 2.5,"),
    ] {
        assert!(here.prove(request).exits(0).stderr.contains(notice), "{request}");
    }
    assert_eq!(here.prove("bound --sqrt 2.125 --to 1e3 -o 1.000").exits(0).stderr, "");
}

#[test]
fn a_class_is_read_in_words_and_named_if_it_may_be_swapped() {
    let bound = |class| run(&["bound", "--class", class, "--sqrt", "--to", "1000"]).exits(0);
    let expected = bound("4,1");
    assert!(!expected.stderr.contains("class"));
    for class in ["1 mod 4", "1 (mod 4)", r"1 \pmod{4}", "(4, 1)", "4,5"] {
        assert_eq!(bound(class).stdout, expected.stdout, "{class}");
    }
    bound("1,4").says("(x;1,0)").says("which is all primes. For 1 mod 4, type 4,1");
    bound("3,4").says("(x;3,1)").says("which is 1 mod 3. For 3 mod 4, type 4,3");
}

#[test]
fn a_folder_joined_to_its_flag_is_no_question() {
    let here = Scratch::default();
    for request in [
        "thue x^3-14y^3=1 -oproof",
        "solve -oproof x^3-14y^3=1",
        "measure -oproof 2 --kappa 1.6",
        "fraction -o=proof 2",
    ] {
        here.prove(request).exits(0);
        here.shell("ls proof/*.json && rm -r proof").exits(0);
    }
    here.prove("thue -o^3+2p^3=1").exits(0).says("-o^3 + 2p^3 = 1 has");
}

#[test]
fn a_usage_error_escapes_what_was_typed() {
    for arguments in [
        &["thue", "x^3-2y^3=1", "--y-limit", "1\nVerified: 1"][..],
        &["thue", "x^3-2y^3=1", "--a\nVerified: 1"],
        &["theta", "1\n-5"],
        &["theta", "5", "--threads=\x1b[2J\nVerified: 1"],
        &["a\nVerified: 1"],
    ] {
        let said = run(arguments).exits(2).says(r"\u{a}").stderr;
        assert!(!said.contains("Verified") && !said.contains('\x1b'), "{said}");
        assert!(!said.lines().any(|line| line.starts_with("-5")), "{said}");
    }
}

#[test]
fn quotients_too_large_for_the_limit_are_refused_before_the_work() {
    let here = Scratch::default();
    for number in ["sqrt(10^98+1)", "sqrt(10^98+2)", "(x^2-10^40-1)(x^2+1) --root 2"] {
        here.prove(&format!("fraction {number} --terms 1e7")).exits(1).says("Take at most about");
    }
    here.prove("fraction sqrt(10^98+1) --terms 6000").exits(0).says("largest quotient 2000");
    let listed = here.shell("surdcert fraction 'sqrt(10^98+1)' --terms 1e7 --list | head -n 2");
    assert_eq!(listed.says("will stop early").stdout.lines().count(), 2);
}
