//! The integer points of curves: proved, checked, and compared with searches.

use serde_json::Value;
use std::collections::BTreeSet;
use surdcert_tests::{Run, Scratch};

type Points = BTreeSet<[i128; 2]>;

/// Every number in the text, two at a time.
fn points_in(text: &str) -> Points {
    let words = text.split(|c: char| !c.is_ascii_digit() && c != '-');
    let numbers: Vec<i128> = words.filter_map(|word| word.parse().ok()).collect();
    numbers.chunks(2).map(|pair| [pair[0], pair[1]]).collect()
}

/// The points of each curve, from a table that the checker has confirmed.
fn solved(curves: &[String]) -> Vec<Points> {
    let here = Scratch::default();
    std::fs::write(here.path("curves.txt"), curves.join("\n")).unwrap();
    let table = here.prove("solve --file curves.txt --csv -o out").exits(0).stdout;
    std::fs::write(here.path("table.csv"), &table).unwrap();
    here.check("out --expect table.csv").exits(0);
    let solutions =
        |row: &str| points_in(row.split_once(",complete,").unwrap().1.split_once(',').unwrap().1);
    let lists: Vec<_> = table.lines().skip(1).map(solutions).collect();
    assert_eq!(lists.len(), curves.len());
    lists
}

fn solve(here: &Scratch, curve: &str) -> Run {
    Run::of(here.command("surdcert").args(["solve", curve, "--json", "-o", "out"]))
}

fn first_coordinates(points: &Points) -> Vec<i128> {
    Vec::from_iter(BTreeSet::from_iter(points.iter().map(|[x, _]| *x)))
}

#[test]
fn well_known_equations_have_their_published_solutions() {
    let cases: [(&str, &[i128]); 7] = [
        // Nagell; Watson; Ljunggren, in both roles; Avanesov.
        ("y^2 = x^3 + 17", &[-2, -1, 2, 4, 8, 43, 52, 5234]),
        ("6y^2 = x(x+1)(2x+1)", &[-1, 0, 1, 24]),
        ("y^2 = 2x^4 - 1", &[-13, -1, 1, 13]),
        ("x^2 + 1 = 2y^4", &[-239, -1, 1, 239]),
        ("y(y-1)/2 = x(x-1)(x-2)/6", &[0, 1, 2, 3, 5, 10, 22, 36]),
        // The curves 37a1 and 2082a1 of Cremona's tables.
        ("y^2 + y = x^3 - x", &[-1, 0, 1, 2, 6]),
        ("[1,0,1,-118,584]", &[-11, -2, 4, 13, 507_525_709]),
    ];
    let lists = solved(&cases.map(|(curve, _)| curve.to_owned()));
    for ((curve, published), points) in cases.iter().zip(lists) {
        assert_eq!(first_coordinates(&points), *published, "{curve}");
    }
}

#[test]
fn a_model_that_is_not_minimal_keeps_its_own_points() {
    let [large, small] = &solved(&["y^2 = x^3 + 960".into(), "y^2 = x^3 + 15".into()])[..] else {
        panic!("there are two curves")
    };
    assert!(large.contains(&[1, 31]));
    assert!(small.iter().all(|[x, y]| large.contains(&[4 * x, 8 * y])) && !small.is_empty());
}

#[test]
fn a_planted_point_is_found() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut curves, mut planted) = (Vec::new(), Vec::new());
    // With y near x^(3/2), the last two coefficients are about √x, and far smaller than the point.
    for size in [10, 100, 1000, 10_000, 100_000].repeat(3) {
        let x = random.i128(size..2 * size);
        let y = (x * x * x).isqrt() + 1;
        let a = (y * y - x * x * x + x / 2) / x;
        curves.push(format!("y^2 = x^3 + ({a})*x + ({})", y * y - x * x * x - a * x));
        planted.push([x, y]);
    }
    // Hall's small differences y² − x³.
    for x in [8158i128, 93_844, 367_806, 939_787, 28_187_351, 110_781_386, 3_790_689_201] {
        let root = (x * x * x).isqrt();
        let y = if x * x * x - root * root <= root { root } else { root + 1 };
        curves.push(format!("y^2 = x^3 + ({})", y * y - x * x * x));
        planted.push([x, y]);
    }
    for ((curve, point), points) in curves.iter().zip(planted).zip(solved(&curves)) {
        assert!(points.contains(&point), "{curve} has {point:?}");
    }
}

#[test]
fn seeded_curves_have_the_points_that_pari_finds() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut small = |size: i32| random.i32(-size..=size);
    let general = (0..60).map(|_| [small(1), small(1), small(1), small(20), small(30)]);
    let mordell = (-40..=40).map(|k| [0, 0, 0, 0, k]);
    // The bounds on these curves' forms are attained.
    let tight = [[0, -1, 0, -6, 0], [0, 0, 0, -6, -5], [1, -1, 0, -12, 9]];
    let search = |curve| {
        format!(
            "e = ellinit({curve:?}); if(#e, print({curve:?}, \":\", ellratpoints(e, [10^6, 1])))\n"
        )
    };
    let here = Scratch::default();
    let script: String = general.chain(mordell).chain(tight).map(search).collect();
    std::fs::write(here.path("search.gp"), script).unwrap();
    let found = here.shell("gp -q -f < search.gp").exits(0).stdout;
    let (curves, searched): (Vec<_>, Vec<_>) =
        found.lines().map(|line| line.split_once(':').unwrap()).unzip();
    assert!(curves.len() > 130);
    let lists = solved(&Vec::from_iter(curves.iter().map(|curve| curve.to_string())));
    for ((curve, searched), points) in curves.iter().zip(searched).zip(lists) {
        let in_reach: Points = points.into_iter().filter(|[x, _]| *x <= 1_000_000).collect();
        assert_eq!(in_reach, points_in(searched), "{curve}");
    }
}

#[test]
fn scaled_curves_and_quartics_have_the_points_that_trying_each_finds() {
    let mut random = fastrand::Rng::with_seed(3);
    let (mut curves, mut searched) = (Vec::new(), Vec::new());
    for is_quartic in [false, true].repeat(15) {
        let (a, d) = (random.i128(1..=4), [-2, -1, 1, 2, 3, 4][random.usize(..6)]);
        let [b, c, e] = [(); 3].map(|()| random.i128(-2..=2));
        let f = 2 * random.i128(3..=5) + 1;
        let points = (-60..=60).flat_map(|x| (-60..=60).map(move |y| [x, y]));
        if is_quartic {
            curves.push(format!("{a}y^2 = ({d})x^4 + ({e})x^2 + {f}"));
            let solves = |&[x, y]: &[i128; 2]| a * y * y == (d * x * x + e) * x * x + f;
            searched.push(points.filter(solves).collect::<Points>());
        } else {
            curves.push(format!("{a}y^2 + ({b})xy + ({c})y = ({d})x^3 + ({e})x^2 + {f}"));
            let solves = |&[x, y]: &[i128; 2]| (a * y + b * x + c) * y == (d * x + e) * x * x + f;
            searched.push(points.filter(solves).collect());
        }
    }
    assert!(searched.iter().map(Points::len).sum::<usize>() > 30);
    for ((curve, searched), points) in curves.iter().zip(searched).zip(solved(&curves)) {
        let is_small = |point: &[i128; 2]| point.iter().all(|c| c.abs() <= 60);
        assert_eq!(points.into_iter().filter(is_small).collect::<Points>(), searched, "{curve}");
    }
}

#[test]
fn only_a_curve_that_needs_bakers_method_cites_matveev() {
    for (curve, cites) in [("y^2 = x^3 + 17", false), ("y^2 = x^3 - 26", true)] {
        let here = Scratch::default();
        solve(&here, curve).exits(0);
        assert_eq!(here.check("out").exits(0).stdout.contains("Matveev"), cites, "{curve}");
    }
}

#[test]
fn a_curve_with_no_list_is_refused_with_the_cause() {
    let here = Scratch::default();
    for (curve, code, reason, cause) in [
        ("y^2 = x^3", 2, "singular", "singular"),
        ("y^2 = x^3 - 3x + 2", 2, "singular", "singular"),
        ("y^2 = x^4 + 2x^2 + 1", 2, "singular", "singular"),
        ("y^2 = x^5 + 1", 2, "shape", "y^2"),
        ("y^2 = x^3 + 10^30", 1, "limit", "trials"),
        ("y^2 = x^3 + 10^30 x + 1", 1, "limit", "trials"),
        ("y^2 = x^3 + 10^7 x + 1", 1, "limit", "trials"),
    ] {
        let run = solve(&here, curve).exits(code).says(cause);
        assert_eq!(run.json()["reason"], Value::from(reason), "{curve}");
    }
}
