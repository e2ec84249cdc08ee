//! Typed Thue problems: Skolem's method, reducible forms, and lists up to a limit.

use crate::thue::solutions;
use std::collections::BTreeSet;
use surdcert_tests::{Run, Scratch};

type Form = [i64; 4];

fn thue(here: &Scratch, problem: &str, flags: &str) -> Run {
    Run::of(here.command("surdcert").args(["thue", problem]).args(flags.split_whitespace()))
}

fn typed([a, b, c, d]: Form, low: i64, high: i64) -> String {
    format!("{low} <= ({a})x^3 + ({b})x^2y + ({c})xy^2 + ({d})y^3 <= {high}")
}

fn value([a, b, c, d]: Form, x: i64, y: i64) -> i64 {
    a * x.pow(3) + b * x * x * y + c * x * y * y + d * y.pow(3)
}

fn is_reducible(form: Form) -> bool {
    let (a, d) = (form[0].abs(), form[3].abs());
    a * d == 0 || (1..=a).any(|y| (-d..=d).any(|x| value(form, x, y) == 0))
}

fn has_one_real_root([a, b, c, d]: Form) -> bool {
    b * b * c * c - 4 * a * c.pow(3) - 4 * b.pow(3) * d - 27 * a * a * d * d + 18 * a * b * c * d
        < 0
}

/// An equation, a bound on the size, or a lopsided range.
fn range(rng: &mut fastrand::Rng, form: Form) -> (i64, i64) {
    let (taken, size) = (value(form, rng.i64(-2..=2), 1), rng.i64(0..60));
    [(taken, taken), (-size, size), (size - 40, size + 10), (-size - 30, -size)][rng.usize(..4)]
}

/// PARI's unconditional solutions of each problem, whose form is irreducible.
pub fn by_pari(here: &Scratch, problems: &[(Form, i64, i64)]) -> Vec<BTreeSet<String>> {
    let script = problems.iter().map(|(form, low, high)| {
        format!(
            "T=thueinit(Pol({form:?}),1); for(k={low},{high},if(k,foreach(thue(T,k),s,print(s[1],\" \",s[2],\" \",k)))); print(\"end\")\n"
        )
    });
    std::fs::write(here.path("script.gp"), script.collect::<String>()).unwrap();
    let run = here.shell("gp -q -f -s 100000000 < script.gp").exits(0);
    assert_eq!(run.stderr, "");
    let lists = run.stdout.split_terminator("end\n");
    let lists: Vec<_> = lists.map(|list| list.lines().map(String::from).collect()).collect();
    assert_eq!(lists.len(), problems.len());
    lists
}

#[test]
fn seeded_irreducible_forms_agree_with_pari() {
    let (here, mut rng) = (Scratch::default(), fastrand::Rng::with_seed(15));
    let mut problems = Vec::new();
    while problems.len() < 60 {
        let content = [1, 1, 1, 2][rng.usize(..4)];
        let form = [(); 4].map(|()| content * rng.i64(-7..=7));
        if !is_reducible(form) {
            let (low, high) = range(&mut rng, form);
            problems.push((form, low, high));
        }
    }
    let (mut by_skolem, mut found) = (0, 0);
    for (&(form, low, high), expected) in problems.iter().zip(by_pari(&here, &problems)) {
        let problem = typed(form, low, high);
        let run = thue(&here, &problem, "--out d").exits(0).says("has exactly");
        assert_eq!(solutions(&run), expected, "{problem}");
        by_skolem += usize::from(has_one_real_root(form));
        let limited =
            thue(&here, &problem, "--y-limit 1e40 --out d").exits(0).says("only for |y| <= 1e40");
        assert_eq!(solutions(&limited), expected, "{problem}");
        found += expected.len();
    }
    assert!(
        (40..55).contains(&by_skolem) && found > 400,
        "{by_skolem} with one real root, {found} solutions"
    );
    here.check("d").exits(0);
}

#[test]
fn seeded_reducible_forms_agree_with_trying_every_point() {
    let (here, mut rng) = (Scratch::default(), fastrand::Rng::with_seed(21));
    let (mut with_lines, mut found) = (0, 0);
    for case in 0..90 {
        let [u, v, p, q, r] = [(); 5].map(|()| rng.i64(-2..=2));
        // A general quadratic, one that shares the factor, and one that is its square.
        let [p, q, r] =
            [[p, q, r], [u * p, u * q + v * p, v * q], [p * u * u, 2 * p * u * v, p * v * v]]
                [[0, 0, 0, 1, 2][case % 5]];
        let form = [u * p, u * q + v * p, u * r + v * q, v * r];
        if form == [0; 4] {
            continue;
        }
        let (low, high) = range(&mut rng, form);
        let answer = thue(&here, &typed(form, low, high), "--json --out d").exits(0).json();
        let number = |field: &serde_json::Value| {
            field.as_i64().unwrap_or_else(|| field.as_str().unwrap().parse().unwrap())
        };
        let listed: BTreeSet<_> = answer["solutions"]
            .as_array()
            .unwrap()
            .iter()
            .map(|s| (number(&s["x"]), number(&s["y"])))
            .collect();
        let lines = answer["lines"].as_array().unwrap().iter();
        let lines: Vec<_> = lines
            .map(|line| [&line["factor"][0], &line["factor"][1], &line["equals"]].map(number))
            .collect();
        assert!(listed.iter().all(|&(x, y)| (low..=high).contains(&value(form, x, y))));
        for (x, y) in (-150..=150)
            .flat_map(|x| (-150..=150).map(move |y| (x, y)))
            .filter(|&point| point != (0, 0))
        {
            let named = usize::from(listed.contains(&(x, y)))
                + lines.iter().filter(|[u, v, t]| u * x + v * y == *t).count();
            assert_eq!(
                named,
                usize::from((low..=high).contains(&value(form, x, y))),
                "{form:?} {low} {high} at {x} {y}"
            );
        }
        with_lines += usize::from(!lines.is_empty());
        found += listed.len();
    }
    assert!(with_lines > 20 && found > 1000, "{with_lines} with lines, {found} solutions");
    here.check("d").exits(0);
}

#[test]
fn each_sort_of_answer_says_what_it_proves() {
    let here = Scratch::default();
    let mut transcript = String::new();
    for (problem, flags) in [
        ("x^3 - 14y^3 = 1", ""),
        ("x^3 + x^2y + 3xy^2 - y^3 = 1", ""),
        ("x^3 - xy^2 - y^3 = ±1", ""),
        ("2x^3 + 1 = y^3", ""),
        ("0 < 4u^3 - v^3 <= 5", ""),
        ("x^3 - 2y^3 = 0", ""),
        ("ä^3 - 2ö^3 = 1", ""),
        ("x^3 + y^3 = 35", ""),
        ("x^3 + y^3 = 6963472309248", ""),
        ("|x^3 + y^3| <= 1", ""),
        ("|8(a + 2b)^3| = 64", ""),
        ("xy(x - y) = 0", ""),
        ("1", "8 9 --equal"),
        ("0", "1 8"),
        ("1", "14 6"),
        ("s^3 - 3st^2 + t^3 = 1", "--y-limit 1e1000"),
        ("x^3 - 2y^3 = 3", "--y-limit 3"),
        ("x^3 + y^3 = 2", "--y-limit 3"),
    ] {
        let run = thue(&here, problem, &format!("{flags} --out d")).exits(0);
        transcript += &format!("> {problem} {flags}\n{}\n", run.stdout).replace(" \n", "\n");
    }
    insta::assert_snapshot!(transcript);
    here.check("d").exits(0);
}

#[test]
fn a_large_bound_and_a_large_regulator_fit_one_file_each() {
    let here = Scratch::default();
    // The regulator of x³ − 30011y³ is 23,796. The second list of each comes from continued fractions.
    for (a, b, k, count) in [(9, -25, 138, 22), (1, 14, 1_000_000, 22_014), (1, 30_011, 1000, 22)] {
        let list = solutions(&thue(&here, &typed([a, 0, 0, -b], -k, k), "--out d").exits(0));
        assert_eq!(list.len(), count);
        assert_eq!(
            list,
            solutions(&here.prove(&format!("thue {a} {b} {k} --y-limit 1e100")).exits(0))
        );
    }
    for file in std::fs::read_dir(here.path("d")).unwrap() {
        assert!(file.unwrap().metadata().unwrap().len() < 5_000_000);
    }
    here.check("d").exits(0);
}

#[test]
fn what_no_cubic_kind_holds_gets_the_kind_binary() {
    let here = Scratch::default();
    for (problem, flags, count) in [
        ("x^3 - 3xy^2 + y^3 = 1", "", 6),
        ("x^4 - 2y^4 = ±1", "", 6),
        ("x^3 + 1e13x^2y + y^3 = 1", "", 3),
        ("x^3 - 14y^3 = 10^12", "", 1),
        ("x^3 - 14y^3 = 10^18", "", 1),
        ("1e7 <= x^3 + y^3 <= 1.3e7", "", 22_790),
        ("x^3 - 3xy^2 + y^3 = 10^12", "--y-limit 100", 1),
    ] {
        let run = thue(&here, problem, &format!("{flags} --out d")).exits(0);
        assert_eq!(solutions(&run).len(), count, "{problem}");
    }
    assert_eq!(here.shell("ls d | cut -d- -f1 | uniq").stdout, "binary\n");
    here.check("d").exits(0);
}

#[test]
fn what_is_past_a_limit_is_refused_with_its_cause_and_nothing_is_written() {
    let here = Scratch::default();
    let mut transcript = String::new();
    for (problem, flags, code) in [
        ("1234x^3 + 5678x^2y + 91011xy^2 + 121315y^3 = 1234", "", 1),
        ("|x^3 - 14y^3| <= 10^8", "", 1),
        ("10^12 <= x^3 - 14y^3 <= 10^12 + 100", "", 1),
        ("x^3 - 2y^3 = 10000007^3 - 2", "", 1),
        ("x^3 + 10^25x^2y + y^3 = 1", "", 1),
        ("|xy^2| <= 10^5", "", 1),
        ("x^20 - 2y^20 = 1", "", 1),
        ("x^2 - 2y^2 = 1", "", 2),
        ("y^2 = x^3 + 17", "", 2),
        ("x^4 - 2y^4 = 1", "--rate 0.93", 2),
        ("1", "2 1e16", 2),
        ("x^3 - 3xy^2 + y^3 = 1", "--y-limit 2.5", 2),
        ("x^3 - xy^2 - y^3 = 1", "--kappa 1.5", 2),
        ("x^3 - 2y^3 = 1", "--equal", 2),
        ("1", "2", 2),
        ("0", "0 1", 2),
    ] {
        let run = thue(&here, problem, &format!("{flags} --out d")).exits(code);
        transcript += &format!("> {problem} {flags}\n{}\n", run.stderr).replace(" \n", "\n");
    }
    insta::assert_snapshot!(transcript);
    assert!(!here.path("d").exists());
}
