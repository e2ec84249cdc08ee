//! The discs about roots, and the search by shells against trying every point.

use super::Random;
use crate::algebra::complex::Complex;
use crate::algebra::discs::{Centre, Gaussian, disc};
use crate::algebra::form::{Form, Point};
use crate::kernel::{IBig, Real, Result, UBig};
use crate::lists::methods::near::Near;
use crate::lists::methods::search::Search;
use crate::lists::roots::Roots;
use dashu_int::ops::{Gcd, UnsignedAbs};
use std::collections::BTreeSet;

pub fn form(coefficients: &[i64]) -> Form {
    Form(coefficients.iter().map(|&a| a.into()).collect())
}

/// Approximate roots, by the method of Durand and Kerner. `None` if it is slow, as at a double root.
pub fn roots(f: &Form, bits: usize) -> Option<Roots> {
    let int = |n: &IBig| Real::int_at(n.clone(), 256);
    let complex = |re: usize, im: usize| Complex { re: int(&re.into()), im: int(&im.into()) };
    let mut all = Vec::from_iter((0..f.degree()).map(|k| complex(k * k, k + 1)));
    let is_small = |x: &Real| x.abs().lt(&Real::int(1).scaled(-120));
    for _ in 0..50 {
        let mut is_settled = true;
        for k in 0..all.len() {
            let others = (0..all.len()).filter(|&j| j != k).map(|j| all[k].minus(&all[j]));
            let slope = others.fold(complex(1, 0), |product, factor| product.times(&factor));
            let step = all[k].horner(&f.0).pop().unwrap().times(&slope.conjugate());
            let [re, im] = [step.re, step.im].map(|x| x / slope.size_squared() / int(&f.0[0]));
            is_settled &= is_small(&re) && is_small(&im);
            all[k] = Complex { re: (&all[k].re - re).lower(), im: (&all[k].im - im).lower() };
        }
        if is_settled {
            let whole = |x: &Real| (x.scaled(100) + Real::ratio(1, 2)).integers().unwrap().0;
            let numerators = all.iter().map(|z| Gaussian { re: whole(&z.re), im: whole(&z.im) });
            let mut upper = Vec::from_iter(numerators.filter(|z| z.im >= IBig::ZERO));
            upper.sort_by_key(|z| !z.im.is_zero());
            let centres = upper.into_iter().map(|numerator| Centre { numerator, scale: 100 });
            return Some(Roots { bits, centres: centres.collect() });
        }
    }
    None
}

/// The points with 0 < |F| ≤ K that the search visits, with y > 0 or y = 0 < x.
fn searched(f: &Form, roots: Roots, most: u64, y_bound: &IBig) -> Result<BTreeSet<Point>> {
    let most = UBig::from(most);
    let near = Near::new(f, &most, &roots)?;
    let mut found = BTreeSet::new();
    Search { roots, trials: 100_000 }.run(&near, y_bound, &mut |point| {
        if (UBig::ONE..=most.clone()).contains(&f.value(&point).unsigned_abs()) {
            found.insert(point);
        }
    })?;
    Ok(found)
}

fn naive(coefficients: &[i64], most: u64, y_bound: i128) -> BTreeSet<Point> {
    let ratios = coefficients.iter().map(|a| a.abs() / coefficients[0].abs());
    let root_bound = i128::from(ratios.max().unwrap() + 2);
    let mut found = BTreeSet::new();
    for y in 0..=y_bound {
        let terms = (0..).zip(coefficients).map(|(k, &a)| i128::from(a) * y.pow(k));
        let terms = Vec::from_iter(terms);
        let reach = root_bound * y + i128::from(most.isqrt());
        for x in if y == 0 { 1 } else { -reach }..=reach {
            let value = terms.iter().fold(0, |sum, term| sum * x + term);
            if (1..=most.into()).contains(&value.unsigned_abs()) {
                found.insert([x.into(), y.into()]);
            }
        }
    }
    found
}

#[test]
fn the_search_finds_what_trying_every_point_does_for_random_forms() {
    let mut random = Random(1);
    let mut solutions = 0;
    for round in 0..150 {
        let mut coefficients = Vec::from_iter((0..3 + round % 5).map(|_| random.within(6)));
        coefficients[0] += i64::from(coefficients[0] == 0);
        let f = form(&coefficients);
        let Some(roots) = roots(&f, 100) else { continue };
        let most = [1, 30, 1000, 20_000][round % 4];
        let y_bound = i128::from(random.within(40) + 41);
        let expected = naive(&coefficients, most, y_bound);
        assert_eq!(searched(&f, roots, most, &y_bound.into()).unwrap(), expected, "{f:?}");
        solutions += expected.len();
    }
    assert!(solutions > 20_000, "{solutions}");
}

#[test]
fn the_search_finds_what_trying_every_point_does_for_awkward_forms() {
    let forms: [&[i64]; 10] = [
        // Rational roots, of which one is 0.
        &[1, 0, -1, 0],
        &[6, -5, 1],
        &[97, -89, 97, -89],
        // Definite, with roots close to the real line.
        &[1, 0, 1],
        &[2209, -2914, 961 + 1],
        &[1, 0, -4, 0, 5],
        // Close roots: x⁵ − 2(10x − 1)², x⁵ + 2(10x − 1)², and two fractions with close values.
        &[1, 0, 0, -200, 40, -2],
        &[1, 0, 0, 200, -40, 2],
        &[4895, -6051, 1870],
        // A large partial quotient.
        &[1000, 0, 0, -1001],
    ];
    for coefficients in forms {
        for most in [1, 7, 500] {
            let f = form(coefficients);
            let found = searched(&f, roots(&f, 100).unwrap(), most, &120.into()).unwrap();
            assert_eq!(found, naive(coefficients, most, 120), "{f:?}, {most}");
        }
    }
}

#[test]
fn the_search_finds_long_solutions_and_stops_at_its_bound() {
    let pell = form(&[1, 0, -2]);
    let next = |[x, y]: &Point| Some([x + 2 * y, x + y]);
    let all = Vec::from_iter(std::iter::successors(Some([IBig::ONE, IBig::ZERO]), next).take(300));
    for (y_bound, count) in [(all[299][1].clone(), 300), (&all[299][1] - 1, 299)] {
        let mirrored = all[1..count].iter().map(|[x, y]| [-x, y.clone()]);
        let expected = all[..count].iter().cloned().chain(mirrored).collect();
        assert_eq!(searched(&pell, roots(&pell, 800).unwrap(), 1, &y_bound).unwrap(), expected);
    }

    // This has a solution with y = t⁸ − 3t⁵ + 3t², after a partial quotient near t¹⁰ at another root.
    let t = 100i64;
    let f = form(&[1, t - t.pow(4), t.pow(5) - 2 * t * t, 1]);
    let found = searched(&f, roots(&f, 400).unwrap(), 1, &IBig::from(10).pow(50)).unwrap();
    let longest = found.iter().map(|[_, y]| y).max().unwrap();
    assert_eq!((found.len(), longest), (5, &IBig::from(t.pow(8) - 3 * t.pow(5) + 3 * t * t)));
}

#[test]
fn a_disc_holds_its_root_however_poor_the_start() {
    // The roots are ±√2 and ±√−3.
    let f = form(&[1, 0, 1, 0, -6]);
    let [two, three] = [2, 3].map(|n| Real::int_at(n, 3000).sqrt());
    let holds = |outer: &Real, inner: &Real| outer.lower().le(inner) && inner.le(&outer.upper());
    let enclose = |re: i64, im: i64, bits: usize| {
        let centre = |re: i64, im: i64| Centre {
            numerator: Gaussian { re: re.into(), im: im.into() },
            scale: 4,
        };
        Roots { bits, centres: vec![centre(re, 0), centre(-re, 0), centre(1, im)] }.enclose(&f)
    };
    let mut enclosed = 0;
    for (start, bits) in (1..200).zip([64, 200, 1000].into_iter().cycle()) {
        let Ok(places) = enclose(start, start, bits) else { continue };
        enclosed += 1;
        assert!(holds(&places[0].root.re.abs(), &two) && holds(&places[2].root.im.abs(), &three));
    }
    assert!((20..199).contains(&enclosed), "{enclosed}");
    let root = &enclose(23, 28, 1000).unwrap()[0].root.re;
    assert!((root - two).abs().lt(&Real::int(1).scaled(-1000)));
}

/// Solutions lie well inside their strip, so they alone do not show that its edges are searched.
#[test]
fn the_search_visits_each_primitive_point_of_a_strip() {
    let mut tried = 0;
    for (coefficients, most) in
        [([1, 0, -4, 1], 900u32), ([3, 5, -7, -2], 4000), ([2, 0, 0, -3], 70)]
    {
        let (f, most) = (form(&coefficients), UBig::from(most));
        let search = Search { roots: roots(&f, 100).unwrap(), trials: 1_000_000 };
        let near = Near::new(&f, &most, &search.roots).unwrap();
        let mut visited = BTreeSet::new();
        search.run(&near, &600.into(), &mut |point| visited.extend([point])).unwrap();
        for place in near.places.iter().filter(|place| place.is_real) {
            for y in (1..=600).map(IBig::from) {
                let (centre, reach) =
                    (&place.root.re * Real::int(y.clone()), near.delta(place, &y));
                let middle = centre.lower().floor().unwrap();
                for x in (-20..=20i64).map(|step| &middle + step).filter(|x| x.gcd(&y).is_one()) {
                    // A nearer point may be a convergent, which is passed over if F is large there.
                    let distance = (Real::int(x.clone()) - &centre).abs();
                    if Real::ratio(1, y.clone()).lt(&distance) && distance.lt(&reach) {
                        assert!(visited.contains(&[x.clone(), y.clone()]), "{f:?} at ({x}, {y})");
                        tried += 1;
                    }
                }
            }
        }
    }
    assert!(tried > 1000, "{tried}");
}

/// With two binary places no step of Newton's method is taken, so the disc is about the start.
#[test]
fn a_disc_has_a_radius_of_n_times_newtons_step() {
    let mut random = Random(3);
    for round in 0..3000 {
        let n = 2 + round % 4;
        let f = form(&Vec::from_iter((0..=n).map(|_| 2 * random.within(9) + 1)));
        let [re, im] = [(); 2].map(|()| random.within(30));
        let start = Centre { numerator: Gaussian { re: re.into(), im: im.into() }, scale: 3 };
        let Some(square) = disc(&f, &start, 2) else { continue };
        let w = Complex { re: Real::ratio(re, 8), im: Real::ratio(im, 8) };
        let size_squared = |p: &[IBig]| w.horner(p).pop().unwrap().size_squared();
        let derivative = Vec::from_iter((0..n).map(|k| &f.0[k] * (n - k)));
        let radius = (size_squared(&f.0) / size_squared(&derivative)).sqrt() * Real::int(n);
        for (side, centre) in [(square.re, w.re), (square.im, w.im)] {
            let room = [side.upper() - &centre, centre - side.lower()];
            assert!(room.iter().all(|room| !room.lt(&radius)), "{f:?} at {start:?}");
        }
    }
}
