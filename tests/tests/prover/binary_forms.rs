//! Forms of any degree, by each method, against PARI and against trying every point.

use rug::Integer;
use std::collections::BTreeSet;
use surdcert::Folder;
use surdcert::solve::{self, Form, FormProblem, List, Method, Problem, Request, Values};
use surdcert_tests::{Run, Scratch};

type Pairs = BTreeSet<(Integer, Integer)>;

/// Solves the problem into the folder `d`.
fn certified(here: &Scratch, coefficients: &[i64], values: Values) -> List {
    let problem = Problem::Form(FormProblem::new(Form::new(coefficients.to_vec()), values));
    let saved = solve::certify(&mut Folder::new(here.path("d")), &Request::new(problem.clone()));
    saved.unwrap_or_else(|refusal| panic!("{problem}: {refusal}")).claim
}

fn pairs(list: &List) -> Pairs {
    list.solutions.iter().map(|point| (point.x.clone(), point.y.clone())).collect()
}

fn value(form: &[i64], x: i64, y: i64) -> i128 {
    let term = |(sum, power): (i128, i128), &c: &i64| {
        (sum * i128::from(x) + i128::from(c) * power, power * i128::from(y))
    };
    form.iter().fold((0, 1), term).0
}

fn times(left: &[i64], right: &[i64]) -> Vec<i64> {
    let mut product = vec![0; left.len() + right.len() - 1];
    for (i, a) in left.iter().enumerate() {
        right.iter().enumerate().for_each(|(j, b)| product[i + j] += a * b);
    }
    product
}

fn random_form(rng: &mut fastrand::Rng, degree: usize, size: i64) -> Vec<i64> {
    [rng.i64(1..=size)].into_iter().chain((0..degree).map(|_| rng.i64(-size..=size))).collect()
}

/// The lines that the script prints: a form, a number, and solutions.
fn by_pari(here: &Scratch, script: &str) -> Vec<(Vec<i64>, i64, Pairs)> {
    std::fs::write(here.path("script.gp"), script).unwrap();
    let run = here.shell("gp -q -f -s 200000000 < script.gp").exits(0);
    assert_eq!(run.stderr, "");
    let cases = run.stdout.lines().map(|line| serde_json::from_str(line).unwrap());
    cases.map(|(form, number, found)| (form, number, big(found))).collect()
}

fn big(found: Vec<(i64, i64)>) -> Pairs {
    found.into_iter().map(|(x, y)| (x.into(), y.into())).collect()
}

/// Forms that often have so many real roots: random ones, and ones near a multiple of Chebyshev's polynomial.
fn candidates(rng: &mut fastrand::Rng, degree: usize, real: usize) -> Vec<Vec<i64>> {
    let (mut before, mut near) = (vec![2], if real == 0 { vec![1] } else { vec![1, 0] });
    for _ in 1..real {
        let mut next = times(&near, &[1, 0]);
        next[2..].iter_mut().zip(&before).for_each(|(c, earlier)| *c -= earlier);
        (before, near) = (near, next);
    }
    (real..degree).step_by(2).for_each(|_| near = times(&near, &[1, 0, 1]));
    let size = if degree < 6 { 5 } else { 1 };
    let mut forms: Vec<_> = (0..60).map(|_| random_form(rng, degree, size)).collect();
    for _ in 0..300 {
        let mut form = near.clone();
        form[degree.saturating_sub(4).max(1)..].iter_mut().for_each(|c| *c += rng.i64(-1..=1));
        forms.push(form);
    }
    forms
}

#[test]
fn irreducible_forms_of_each_degree_and_signature_agree_with_pari() {
    let (here, mut rng) = (Scratch::default(), fastrand::Rng::with_seed(20));
    let mut script = String::new();
    for degree in 3..=8 {
        let (count, bound) = if degree < 6 { (3, 12) } else { (1, 1) };
        for real in (degree % 2..=degree).step_by(2) {
            script += &format!(
                "C = [c | c <- {:?}, polisirreducible(Pol(c)) && polsturm(Pol(c)) == {real}]; \
                 foreach(C[1..{count}], c, T = thueinit(Pol(c)); \
                 print([c, {bound}, concat([thue(T, k) | k <- [-{bound}..{bound}], k])]))\n",
                candidates(&mut rng, degree, real)
            );
        }
    }
    let cases = by_pari(&here, &script);
    assert_eq!(cases.len(), 3 * (2 + 3 + 3) + 4 + 4 + 5);
    let mut found = 0;
    for (form, bound, expected) in cases {
        let list = certified(&here, &form, Values::sized(0, bound));
        assert_eq!(pairs(&list), expected, "{form:?}");
        found += list.solutions.len();
    }
    assert!(found > 200, "{found} solutions");
    here.check("d").exits(0);
}

#[test]
fn one_large_value_agrees_with_pari() {
    let (here, mut rng) = (Scratch::default(), fastrand::Rng::with_seed(34));
    let mut script = String::new();
    for degree in [3, 3, 3, 4, 4, 5].repeat(4) {
        let (form, common) = (random_form(&mut rng, degree, 4), rng.i64(1..4));
        let size = [150, 30, 12][degree - 3];
        let m = value(&form, common * rng.i64(-size..size), common * rng.i64(size / 2..size));
        script += &format!(
            "c = {form:?}; if(polisirreducible(Pol(c)), print([c, {m}, thue(thueinit(Pol(c), 1), {m})]))\n"
        );
    }
    let mut split = 0;
    for (form, m, expected) in by_pari(&here, &script) {
        let list = certified(&here, &form, Values::one(m));
        assert_eq!(pairs(&list), expected, "{form:?} = {m}");
        split += usize::from(list.methods.contains(&Method::Sublattices));
    }
    assert!(split > 12, "{split} by sublattices");
    here.check("d").exits(0);
}

#[test]
fn forms_with_a_large_index_agree_with_pari() {
    let (here, mut rng) = (Scratch::default(), fastrand::Rng::with_seed(30));
    let mut script = String::new();
    for _ in 0..40 {
        // F(px, qy) has the index (pq)³ in the lattice of F.
        let (form, p, q) = (random_form(&mut rng, 3, 3), rng.i64(1..4), rng.i64(2..8));
        let form: Vec<_> = (0..4).map(|j| form[j as usize] * p.pow(3 - j) * q.pow(j)).collect();
        let bound = form[0] + rng.i64(0..30);
        script += &format!(
            "c = {form:?}; f = Pol(c); if(polisirreducible(f) && poldisc(f) < 0, T = thueinit(f); \
             print([c, {bound}, concat([thue(T, k) | k <- [1..{bound}]])]))\n"
        );
    }
    let cases = by_pari(&here, &script);
    assert!(cases.len() > 15);
    for (form, bound, expected) in cases {
        let list = certified(&here, &form, Values::between(1, bound));
        assert_eq!(pairs(&list), expected, "{form:?} up to {bound}");
    }
    here.check("d").exits(0);
}

#[test]
fn reducible_repeated_and_definite_forms_agree_with_trying_every_point() {
    let (here, mut rng) = (Scratch::default(), fastrand::Rng::with_seed(23));
    let (mut methods, mut with_lines, mut found) = (BTreeSet::new(), 0, 0);
    // The degree and the power of each factor. The degree 0 stands for a definite quadratic.
    let shapes: [&[(usize, u32)]; 12] = [
        &[(1, 1), (1, 1)],
        &[(1, 1), (2, 1)],
        &[(1, 1), (3, 1)],
        &[(1, 2), (3, 1)],
        &[(1, 1), (2, 1), (5, 1)],
        &[(1, 5)],
        &[(2, 1), (0, 1)],
        &[(3, 1), (3, 1)],
        &[(2, 2), (3, 1)],
        &[(3, 2)],
        &[(0, 1)],
        &[(0, 3)],
    ];
    for shape in shapes.repeat(8) {
        let mut form = vec![[1, -1, 2][rng.usize(..3)]];
        for &(degree, power) in shape {
            let definite = vec![rng.i64(1..4), rng.i64(-1..=1), rng.i64(1..4)];
            let factor = if degree == 0 { definite } else { random_form(&mut rng, degree, 3) };
            (0..power).for_each(|_| form = times(&form, &factor));
        }
        if rng.bool() {
            form.reverse();
        }
        let (taken, size) = (value(&form, rng.i64(-9..=9), rng.i64(1..5)), rng.i64(1..200));
        let values = match rng.u8(..4) {
            0 => Values::one(taken),
            1 => Values::sized(taken.abs(), taken.abs()),
            2 => Values::sized(0, size),
            _ => Values::between(size - 150, size),
        };
        let list = certified(&here, &form, values.clone());
        let listed = pairs(&list);
        assert!(list.solutions.iter().all(|point| values.contains(point.value.as_ref().unwrap())));
        let points = (-40..=40).flat_map(|x| (-40..=40).map(move |y| (x, y)));
        for (x, y) in points.filter(|&point| point != (0, 0)) {
            let lines = list.lines.iter();
            let lines = lines.filter(|it| it.factor[0] * x + it.factor[1] * y == it.equals);
            let named = usize::from(listed.contains(&(x.into(), y.into()))) + lines.count();
            let solves = values.contains(&value(&form, x, y).into());
            assert_eq!(named, usize::from(solves), "{} at {x}, {y}", list.problem);
        }
        with_lines += usize::from(!list.lines.is_empty());
        found += listed.len();
        methods.extend(list.methods);
    }
    assert!(with_lines > 10 && found > 1000, "{with_lines} with lines, {found} solutions");
    for method in [Method::Linear, Method::Cofactor, Method::Definite, Method::Skolem] {
        assert!(methods.contains(&method), "{method:?}");
    }
    here.check("d").exits(0);
}

#[test]
fn each_method_answers_its_examples() {
    let here = Scratch::default();
    let mut transcript = String::new();
    for (problem, flags) in [
        ("2x^3 - 6xy^2 + 2y^3 = 1", ""),
        ("x^3 - 3xy^2 + y^3 = 2891", ""),
        ("p^3 - 2n^3 = ±3", ""),
        ("x^3 + 1e13x^2y + y^3 = 1", ""),
        ("x^3 + 19257182xy^2 + 2y^3 = 1", ""),
        ("x^3 - 4xy^2 + y^3 = 1", ""),
        ("x^4 - 12x^2y^2 - 8xy^3 + 4y^4 = 1", ""),
        ("x^6 - 2y^6 = 2638", ""),
        ("x^4 + y^4 = 635318657", ""),
        ("(2x^3 + 2y^3)^3 (3x + 3y)^3 = 4251528", ""),
        ("x^3 + y^3 = 87539319", ""),
        ("x^3 - 2y^3 = 10^10", ""),
        ("z^3 + 2y^3 = -3000^4", ""),
        ("x^3 - 3xy^2 + y^3 = 10^12", ""),
        ("x^20 - 2y^20 = -1", "--y-limit 1e100"),
        ("x^2 - 2y^2 = -1", "--y-limit 10"),
    ] {
        let mut command = here.command("surdcert");
        command.args(["solve", problem, "--out", "d"]).args(flags.split_whitespace());
        let answer = Run::of(&mut command).exits(0).stdout;
        transcript += &format!("> {problem} {flags}\n{answer}\n").replace(" \n", "\n");
    }
    insta::assert_snapshot!(transcript);
    here.check("d").exits(0).says("p^3 - 2n^3 = ±3");
}

#[test]
fn a_measure_serves_where_the_regulator_is_too_large() {
    let here = Scratch::default();
    let list = certified(&here, &[10_007, 0, 0, -10_009], Values::sized(2, 2));
    assert_eq!(list.methods, [Method::Measure].into());
    assert_eq!(pairs(&list), big(vec![(-1, -1), (1, 1)]));
    here.check("d").exits(0);
}

#[test]
fn many_threads_find_what_one_does() {
    let problems = [
        "|x^3 - 14y^3| <= 100",
        "x^3 - 4xy^2 + y^3 = 1",
        "x^3 - 2y^3 = 10^10",
        "x^5 - y^5 = 31",
        "y^2 = x^3 + 17",
    ];
    let solved = |text: &str| solve::solve(&text.parse().unwrap()).unwrap();
    let lists: Vec<Vec<List>> = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..8).map(|_| scope.spawn(|| problems.map(solved).into())).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    });
    let alone = problems.map(solved);
    assert_eq!(alone.each_ref().map(|list| list.solutions.len()), [36, 6, 2, 2, 16]);
    assert!(lists.iter().all(|lists| *lists == alone));
}

#[test]
fn a_reducible_form_with_a_value_past_64_bits_is_within_the_checkers_limit_on_work() {
    let scratch = Scratch::default();
    scratch.prove("solve x^8-y^8=255*6^32 -o proof").exits(0).says("linear, sublattices");
    scratch.check("proof").exits(0).says("(2592,1296)");
}
