//! The listings of a curve's forms, against their definitions and against the points of the curve.

use crate::algebra::form::{Form, square_root};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::preimage::first_where;
use crate::kernel::{IBig, Json};
use crate::lists::elliptic::Family;
use crate::lists::elliptic::cubics::Cubics;
use crate::lists::elliptic::model::Model;
use crate::lists::elliptic::quartics::Quartics;
use crate::lists::elliptic::squares::each_square;
use crate::lists::problem::{Curve, Letters};
use crate::lists::roots::{MAX_BITS, roots};
use dashu_int::ops::{Abs, SquareRoot};
use serde_json::json;
use std::collections::BTreeSet;

/// The roots are known here to so many binary places.
const PLACES: usize = 80;

/// The first three need the ends of the ranges of H, for the points with x = 8, 3 and 16.
const CURVES: [[i64; 5]; 12] = [
    [0, -1, 0, -6, 0],
    [0, 0, 0, -6, -5],
    [1, -1, 0, -12, 9],
    [0, 0, 1, -1, 0],
    [0, -1, 1, 0, 0],
    [0, 0, 1, -7, 6],
    [0, 1, 1, -2, 0],
    [1, 0, 1, 4, -6],
    [1, 1, 1, -5, 2],
    [0, 0, 0, -36, 0],
    [0, 0, 0, 3, 0],
    [0, 0, 1, 0, -7],
];

fn model([a1, a2, a3, a4, a6]: [i64; 5]) -> Model {
    let (left, right) = ([1, a1, a3].map(IBig::from), [1, a2, a4, a6].map(IBig::from).to_vec());
    let curve = Curve { letters: Letters::XY, y_is_first: false, left, right };
    Model::new(&curve, &[IBig::ONE, IBig::ONE]).unwrap()
}

/// 2^PLACES times the roots of φ³ − 3Iφ + J, by bisection and then as those of a quadratic.
fn fixed_roots(Model { i, j, .. }: &Model) -> [[IBig; 2]; 3] {
    let (i, j) = (i << (2 * PLACES), j << (3 * PLACES));
    let far = IBig::ONE << (PLACES + 20);
    let real = first_where([&-&far, &far], |x| x.pow(3) - 3 * &i * x + &j >= IBig::ZERO);
    let (middle, square) = (-&real / 2u8, 3u8 * &i - 3u8 * real.pow(2) / 4u8);
    let root = IBig::from((&square).abs().sqrt());
    let other = |root: IBig| match square > IBig::ZERO {
        true => [&middle + root, IBig::ZERO],
        false => [middle.clone(), root],
    };
    [[real, IBig::ZERO], other(root.clone()), other(-root)]
}

fn quartics(curve: [i64; 5]) -> Quartics {
    let upper = fixed_roots(&model(curve)).into_iter().filter(|[_, im]| *im >= IBig::ZERO);
    let centres = Vec::from_iter(upper.map(|centre| centre.map(|n| n.to_string())));
    let text = json!({"bits": 64, "scale": PLACES, "centres": centres}).to_string();
    let roots = roots(MAX_BITS)(&Json::parse(text.as_bytes()).unwrap()).unwrap();
    Quartics::new(model(curve), &roots).unwrap()
}

fn required(family: &dyn Family) -> BTreeSet<Vec<i64>> {
    let mut forms = BTreeSet::new();
    let mut keep = |form: Form| {
        assert!(family.fits(&form), "{form:?}");
        forms.insert(form.0.iter().map(|n| n.try_into().unwrap()).collect());
        Ok(())
    };
    family.each_required(&mut keep).unwrap();
    forms
}

#[test]
fn the_sieve_finds_the_squares_that_square_roots_do() {
    // A square, a multiple of many moduli, two cubics, and values far past 128 bits.
    let large = IBig::from(10).pow(60);
    let polynomials =
        [[0, 1, 6, 9], [0, 0, 2 * 9 * 5 * 7 * 11 * 13, 0], [1, 0, 0, 1025], [-3, 0, 900, 81]];
    for (n, coefficients) in polynomials.into_iter().enumerate() {
        let p = Polynomial(coefficients.map(|c| c * large.pow(n % 2)).to_vec());
        for (first, count) in [(0, 0), (-3, 1), (-20, 63), (-64, 64), (-1, 65), (-999, 40_000)] {
            let mut found = Vec::new();
            let keep = |x, root| {
                found.push((x, root));
                Ok(())
            };
            each_square(&p, &first.into(), count, keep).unwrap();
            let all = (0..count).map(|step| IBig::from(first) + step);
            let squares = all.filter_map(|x| square_root(&p.at(&x)).map(|root| (x, root)));
            assert_eq!(found, Vec::from_iter(squares), "{coefficients:?} {first} {count}");
        }
    }
}

#[test]
fn the_cubic_forms_are_those_of_a_box_that_meet_the_definition() {
    // 3 and 12 attain the bound on h, 27 that on a, and 12 that on b.
    for k in (-30i64..=30).chain([-207, -108, 108, 225]).filter(|k| *k != 0) {
        let (mut expected, mut trials) = (BTreeSet::new(), 0);
        for a in (0i64..9).filter(|a| 27 * a.pow(4) <= 256 * k.abs()) {
            let is_small = |h: i64| 3 * h * h <= 4 * k.abs();
            trials += if a > 0 { (-20..=20).filter(|&h| is_small(h)).count() } else { 0 };
            for (b, c) in (0..9).flat_map(|b| (-20..=20).map(move |c| (b, c))) {
                let is_reduced = if a > 0 { b < a } else { (0..2 * b).contains(&c) };
                if is_reduced && is_small(b * b - a * c) {
                    trials += usize::from(a == 0);
                    let fits = |d: &i64| {
                        let rest = 4 * a * c * c * c + 4 * b * b * b * d - 6 * a * b * c * d;
                        a * a * d * d - 3 * b * b * c * c + rest == 4 * k
                    };
                    let is_upper = |d: &i64| a * a * d - 3 * a * b * c + 2 * b * b * b >= 0;
                    let ds = (-300..=300).filter(fits).filter(is_upper);
                    expected.extend(ds.map(|d| vec![a, 3 * b, 3 * c, d]));
                }
            }
        }
        let family = Cubics { k: k.into() };
        assert_eq!(required(&family), expected, "{k}");
        assert_eq!(family.trials(0).unwrap(), trials.into(), "{k}");
    }
}

/// The definitions of "near" and of A, with a margin far above the error of the roots.
struct Limits {
    phi: [[IBig; 2]; 3],
    w: [IBig; 3],
}

fn size(re: IBig, im: IBig) -> IBig {
    (re.pow(2) + im.pow(2)).sqrt().into()
}

impl Limits {
    fn new(model: &Model) -> Limits {
        let phi = fixed_roots(model);
        let w = phi.each_ref().map(|[re, im]| {
            let exact = size(re * re - im * im - (&model.i << (2 * PLACES)), 2 * re * im) * 4 / 3;
            (exact >> PLACES) + (IBig::ONE << (PLACES / 2))
        });
        Limits { phi, w }
    }

    fn allows(&self, a: i64) -> bool {
        [(0, 1), (0, 2), (1, 2)].into_iter().all(|(i, j)| {
            let [re, im] = [0, 1].map(|part| &self.phi[i][part] - &self.phi[j][part]);
            4 * a.abs() * size(re, im) <= &self.w[i] + &self.w[j]
        })
    }

    fn is_near(&self, h: i64, a: i64) -> bool {
        (0..3).all(|i| ((IBig::from(h) << PLACES) - 4 * a * &self.phi[i][0]).abs() <= self.w[i])
    }
}

fn is_a_square_mod_4(form: &[i64]) -> bool {
    (0..64).any(|n| {
        let [p, q, r] = [n / 16, n / 4 % 4, n % 4];
        let square = [p * p, 2 * p * q, q * q + 2 * p * r, 2 * q * r, r * r];
        form.iter().zip(square).all(|(given, right)| (given - right) % 4 == 0)
    })
}

/// The forms with these first coefficients that have both invariants, by trying each d.
fn completions(model: &Model, [a, b, c]: [i64; 3]) -> impl Iterator<Item = Vec<i64>> {
    let [i, j] = [&model.i, &model.j].map(|n| i64::try_from(n).unwrap());
    (-1000..=1000).filter_map(move |d| {
        let e = match a {
            0 => (9 * b * c * d - 2 * c * c * c - j) / (27 * b * b),
            _ => (i + 3 * b * d - c * c) / (12 * a),
        };
        let second = (72 * a * e + 9 * b * d - 2 * c * c) * c - 27 * (a * d * d + e * b * b);
        (12 * a * e - 3 * b * d + c * c == i && second == j).then(|| vec![a, b, c, d, e])
    })
}

#[test]
fn the_quartic_forms_are_those_of_a_box_that_meet_the_definition() {
    for curve in CURVES {
        let (model, family) = (model(curve), quartics(curve));
        let limits = Limits::new(&model);
        let (mut expected, mut trials) = (BTreeSet::new(), 0);
        for a in (-30i64..=30).filter(|&a| limits.allows(a)) {
            if a != 0 && a.rem_euclid(4) < 2 {
                trials += 1 + (-1500..=1500).filter(|h| limits.is_near(4 * h, a)).count();
            }
            for (b, c) in (0..=60).flat_map(|b| (-400..=400).map(move |c| (b, c))) {
                let is_reduced = if a == 0 { (0..3 * b).contains(&c) } else { b <= 2 * a.abs() };
                if is_reduced && limits.is_near(8 * a * c - 3 * b * b, a) {
                    trials += usize::from(a == 0 && b % 2 == 0);
                    expected
                        .extend(completions(&model, [a, b, c]).filter(|f| is_a_square_mod_4(f)));
                }
            }
        }
        assert_eq!(required(&family), expected, "{curve:?}");
        assert_eq!(family.trials(100_000).unwrap(), trials.into(), "{curve:?}");
    }
}

/// Each point with |x| ≤ 100 must come from a small solution of a required form.
fn count_points_found(family: &dyn Family, curve @ [a1, a2, a3, a4, a6]: [i64; 5]) -> usize {
    let mut abscissas = BTreeSet::new();
    for form in required(family) {
        let value = |s: i64, t: i64| (0..).zip(&form).fold(0, |sum, (i, a)| sum * s + a * t.pow(i));
        let square = (-20..=20).flat_map(|s| (-20..=20).map(move |t| [s, t]));
        for solution in square.filter(|&[s, t]| value(s, t) == 1) {
            let form = Form(form.iter().map(|&a| a.into()).collect());
            abscissas.extend(family.abscissa(&form, &solution.map(IBig::from)));
        }
    }
    let discriminant = |x: i64| (a1 * x + a3).pow(2) + 4 * (((x + a2) * x + a4) * x + a6);
    let xs = (-100..=100).filter(|&x| square_root(&discriminant(x).into()).is_some());
    xs.inspect(|&x| assert!(abscissas.contains(&x.into()), "{curve:?} at {x}")).count()
}

#[test]
fn the_required_forms_give_every_small_point() {
    let cubic = |k: i64| count_points_found(&Cubics { k: k.into() }, [0, 0, 0, 0, k]);
    assert!((-150..=150).filter(|k| *k != 0).map(cubic).sum::<usize>() > 200);
    // The curves through (x, y) = (7, 11) with small a_1 to a_4.
    let planted = (0..108).map(|n| [n % 2, n / 2 % 3 - 1, n / 6 % 2, n / 12 * 5 - 23]);
    let planted = planted
        .map(|[a1, a2, a3, a4]| [a1, a2, a3, a4, 121 + 77 * a1 + 11 * a3 - 343 - 49 * a2 - 7 * a4]);
    let quartic = |curve| count_points_found(&quartics(curve), curve);
    assert!(CURVES.into_iter().chain(planted).map(quartic).sum::<usize>() > 200);
}
