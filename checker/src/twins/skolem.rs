//! The fast parts of `skolem` against their definitions.

use crate::algebra::matrix3::{Matrix, Vector, dot, minus};
use crate::kernel::{IBig, primes_to};
use crate::lists::methods::skolem::classes::{Classes, Prime};
use crate::lists::methods::skolem::lattice::Lattice;
use crate::lists::methods::skolem::slice::Slice;

fn lattice(form: [i64; 4]) -> Lattice {
    Lattice::new(form.map(|n| IBig::from(n * form[0].signum())), Matrix::identity(), 40).unwrap()
}

fn vector(entries: [i64; 3]) -> Vector {
    entries.map(IBig::from)
}

/// In the order of (z, y, x).
fn cube(side: i64) -> impl Iterator<Item = Vector> {
    let range = move || -side..=side;
    range().flat_map(move |z| range().flat_map(move |y| range().map(move |x| vector([x, y, z]))))
}

#[test]
fn the_search_finds_what_determinants_do() {
    let step = Matrix([[1, 1, 0], [0, 1, 0], [-1, 0, 1]].map(vector));
    for form in [[1, 0, -1, -1], [3, 1, 2, -2], [-2, 1, -3, 5], [5, -2, 1, -7]] {
        let lattice = lattice(form);
        let (start, end) = (step.solve(lattice.one()), step.solve(&vector([2, 1, 0])));
        let slice = Slice { step: step.clone(), end: end.clone(), sides: [14; 3], orbits: 0 };
        let mut theta = lattice.theta.clone();
        let search = slice.check(&lattice, &mut theta, lattice.one()).unwrap();
        let mut found = Vec::new();
        search.run([6; 3], 3..=300, |v| found.push(v));
        // In the first basis, so that T_j is put to the test as well.
        let norm = |v: &Vector| lattice.norm(&lattice.theta, &step.apply(v));
        let expected = cube(6).filter(|v| {
            let inside =
                norm(&minus(v, &start)) >= IBig::ZERO && norm(&minus(v, &end)) < IBig::ZERO;
            inside && (3.into()..=IBig::from(300)).contains(&norm(v))
        });
        assert!(found.len() > 3, "{form:?}");
        assert_eq!(found, Vec::from_iter(expected), "{form:?}");
    }
}

#[test]
fn the_sieve_leaves_a_class_open_just_if_trying_each_exponent_does() {
    // 1 + α + α² is the unit for x³ − 2y³. These primes have periods that divide 120.
    let unit = lattice([1, 0, 0, -2]).unit(&vector([1, 1, 1])).unwrap();
    let mut classes = Classes::default();
    for p in primes_to(20).into_iter().skip(1).map(u64::cast_signed) {
        let periods = (1..=120).filter(|period| 120 % period == 0);
        let rows = |prime: Prime| Some((prime, prime.rows(&unit, &vector([0, 0, 1])).ok()?));
        classes.primes.extend(periods.filter_map(|period| rows(Prime { p, period })));
    }
    assert!(classes.primes.len() >= 3);
    let mut outcomes = [0, 0];
    for mu in cube(3) {
        let powers = std::iter::successors(Some(mu.clone()), |v| Some(unit.apply(v)));
        let survives = |v: Vector| classes.primes.iter().all(|(prime, _)| &v[2] % prime.p == 0);
        let open = Vec::from_iter((0..120).zip(powers.map(survives)).filter(|k| k.1).map(|k| k.0));
        let found = classes.first_open(&mu);
        assert!(found.map_or(open.is_empty(), |k| open.contains(&k)), "{mu:?}");
        outcomes[usize::from(found.is_some())] += 1;
    }
    assert!(outcomes[0] > 20 && outcomes[1] > 20, "{outcomes:?}");
}

#[test]
fn a_zero_closes_its_class_just_if_the_exact_power_says_so() {
    // The unit for x³ − 14y³ and most of these zeros have entries that are above p².
    let unit = lattice([1, 0, 0, -14]).unit(&vector([29, 12, 5])).unwrap();
    // In this basis ℓ is no coordinate, so that ℓ of a zero cancels only if it is not reduced too far.
    let basis = Matrix([[1, 0, 2], [0, 1, -3], [0, 0, 1]].map(vector));
    let unit = basis.adjugate().times(&unit).times(&basis);
    let functional = vector([2, -3, 1]);
    let mut outcomes = [0, 0];
    for p in [3, 5, 11] {
        let rows = |prime: Prime| Some((prime, prime.rows(&unit, &functional).ok()?));
        let (prime, rows) = (1..=120).find_map(|period| rows(Prime { p, period })).unwrap();
        let power = (0..prime.period).fold(Matrix::identity(), |power, _| power.times(&unit));
        let mut classes = Classes { primes: vec![(prime, rows)], ..Classes::default() };
        for zero in (-300..300).map(|x| basis.solve(&vector([x, 127, 0]))) {
            classes.zeros.insert(zero.clone(), vec![(zero.clone(), 0)]);
            let is_open = dot(&functional, &power.apply(&zero)) % (p * p) == 0;
            assert_eq!(classes.first_open(&zero) == Some(0), is_open, "{zero:?} mod {p}");
            outcomes[usize::from(is_open)] += 1;
        }
    }
    assert!(outcomes[0] > 20 && outcomes[1] > 20, "{outcomes:?}");
}
