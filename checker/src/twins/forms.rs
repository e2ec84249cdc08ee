//! Sets of values, divisors, and the searches of `linear` and `sublattices`, against trying everything.

use super::Random;
use crate::algebra::divisors::{each_divisor, is_prime};
use crate::algebra::form::Form;
use crate::algebra::modular::Modular;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::preimage::each_preimage;
use crate::kernel::{IBig, primes_to};
use crate::lists::methods::Method;
use crate::lists::methods::linear::{Linear, Split};
use crate::lists::values::Values;
use std::collections::BTreeSet;

fn bigs(numbers: &[i64]) -> Vec<IBig> {
    numbers.iter().map(|&n| n.into()).collect()
}

#[test]
fn derived_sets_of_values_have_the_members_that_they_should() {
    let ends = [-70, -64, -9, -1, 0, 1, 2, 8, 27, 50];
    let pairs = ends.into_iter().flat_map(|low| ends.map(|high| (low, high)));
    for (low, high) in pairs.filter(|(low, high)| low <= high) {
        for absolute in [false, low >= 0 && high >= 1] {
            let values = Values { absolute, ..Values::between(low, high) };
            for (c, e) in [1, -1, 2, -3].into_iter().flat_map(|c| [1, 2, 3, 4].map(|e| (c, e))) {
                let derived = values.divided(&c.into()).roots(e);
                let all = (-80..=80).map(IBig::from);
                let members = Vec::from_iter(all.filter(|v| values.contains(&(c * v.pow(e)))));
                assert_eq!(Vec::from_iter(derived.members()), members, "{values:?} {c} {e}");
                let sizes = members.iter().map(|v| i64::try_from(v).unwrap().unsigned_abs());
                let sizes = BTreeSet::from_iter(sizes.filter(|size| *size > 0));
                let [least, most] = derived.sizes().map_or([1, 0], |sizes| sizes.words().unwrap());
                assert_eq!(sizes, BTreeSet::from_iter(least..=most), "{values:?} {c} {e}");
            }
        }
    }
}

#[test]
fn each_divisor_of_a_range_is_visited_once() {
    for most in 1..=130u64 {
        for least in 1..=most {
            let mut found = Vec::new();
            each_divisor(least, most, |t| found.push(t));
            found.sort_unstable();
            let divides = |t: &u64| (least..=most).any(|n| n.is_multiple_of(*t));
            assert_eq!(found, Vec::from_iter((1..=most).filter(divides)), "{least} {most}");
        }
    }
    assert_eq!(Vec::from_iter((0..3000).filter(|&n| is_prime(n))), primes_to(3000));
}

/// Products of linear factors have many turning points, and small values between them.
#[test]
fn a_preimage_is_what_trying_each_integer_finds() {
    let mut random = Random(1);
    let mut draw = || random.within(9);
    let mut total = 0;
    for round in 0..1200 {
        let leading = Form(bigs(&[[1, -1, 2, -3][round % 4]]));
        let factors = Vec::from_iter((0..=round / 4 % 6).map(|_| Form(bigs(&[1, draw()]))));
        let Form(mut coefficients) = factors.iter().fold(leading, |all, next| all.times(next));
        *coefficients.last_mut().unwrap() += draw();
        let p = Polynomial(coefficients);
        let size = |s: i64| i64::try_from(p.at(&s.into())).unwrap().abs();
        // The ends of the range are values, or lie just beside them.
        let mut ends = [0, 1].map(|_| (size(draw()) + draw() % 2).max(1));
        ends.sort_unstable();
        let mut found = BTreeSet::new();
        each_preimage(p.clone(), ends.map(IBig::from), &mut |s| found.extend([s]));
        let expected = (-60..=60).filter(|&s| (ends[0]..=ends[1]).contains(&size(s)));
        assert_eq!(found, expected.map(IBig::from).collect(), "{:?} {ends:?}", p.0);
        total += found.len();
    }
    assert!(total > 5000, "{total}");
}

/// Here only the range bounds the integers, as the constant term is 0 or cancels its end.
#[test]
fn a_preimage_reaches_as_far_as_its_range() {
    for constant in [0, -1000, 1000] {
        let mut found = BTreeSet::new();
        let p = Polynomial(bigs(&[1, 0, 0, constant]));
        each_preimage(p, [1, 1000].map(IBig::from), &mut |s| found.extend([s]));
        let expected = (-20..=20i64).filter(|s| (1..=1000).contains(&(s.pow(3) + constant).abs()));
        assert_eq!(found, expected.map(IBig::from).collect());
    }
}

/// The cofactors are definite or split, so no solution lies outside the square that is tried.
#[test]
fn a_linear_factor_finds_the_points_of_a_square() {
    let cofactors: [&[i64]; 6] =
        [&[1, 1], &[1, 0, 1], &[0, 1, 0], &[1, 0, -1, 0], &[1, 1, 1, 1, 1], &[-1, 0, -2, 0, -1]];
    for factor in [[1, 0], [0, 1], [2, -3], [1, 2]].map(|pair| Form(bigs(&pair))) {
        for cofactor in cofactors {
            let form = factor.times(&Form(bigs(cofactor)));
            let size = |x: i64, y: i64| i64::try_from(form.value(&[x, y].map(IBig::from))).unwrap();
            let square = (-45..=45).flat_map(|x| (-45..=45).map(move |y| [x, y]));
            let sizes = Vec::from_iter(square.map(|[x, y]| ([x, y], size(x, y).unsigned_abs())));
            for range @ [least, most] in [[1, 1], [1, 20], [18, 18], [11, 13]] {
                let mut found = BTreeSet::new();
                Split::new(&form, &factor).each_point(range, &mut |[x, y]| {
                    found.extend([[-&x, -&y], [x, y]]);
                });
                let wanted = sizes.iter().filter(|(_, size)| (least..=most).contains(size));
                let expected = wanted.map(|(point, _)| point.map(IBig::from)).collect();
                assert_eq!(found, expected, "{form:?} {range:?}");
            }
        }
    }
}

/// A forgery would have the lenient checker go through two million sizes.
#[test]
fn the_method_linear_serves_a_range_up_to_its_width() {
    let linear = Linear { factor: Form(bigs(&[1, 0])) };
    let serves = |most: i64| linear.serves(2, &Values::between(1000, most).sizes().unwrap());
    assert!(serves(2_001_001) && !serves(2_001_002));
}

#[test]
fn roots_modulo_a_prime_are_those_that_trying_each_residue_finds() {
    let mut random = Random(2);
    let mut outcomes = [0, 0];
    for p in primes_to(30) {
        for length in (1..=7).cycle().take(140) {
            let polynomial = Polynomial((0..length).map(|_| random.within(50).into()).collect());
            let modular = Modular::new(&polynomial.0, p);
            let roots =
                Vec::from_iter((0..p).map(|x| polynomial.at(&x.into()) % p.cast_signed() == 0));
            assert_eq!(Vec::from_iter((0..p).map(|x| modular.over_root(x).1)), roots);
            assert_eq!(modular.has_root(), roots.contains(&true), "{:?} mod {p}", polynomial.0);
            outcomes[usize::from(modular.has_root())] += 1;
        }
    }
    assert!(outcomes[0] > 300 && outcomes[1] > 300, "{outcomes:?}");
}

/// X² + 1 has a root just if p ≡ 1 mod 4. These are the largest primes of each sort that an int holds.
#[test]
fn roots_modulo_the_largest_primes_overflow_nothing() {
    for p in [999_999_999_999_989, 999_999_999_999_947] {
        let product = Form(bigs(&[-7, 0, -7])).times(&Form(bigs(&[1, 5])));
        let (rest, is_exact) = Modular::new(&product.0, p).over_root(p - 5);
        assert!(is_exact);
        assert_eq!(rest.has_root(), p % 4 == 1);
    }
}
