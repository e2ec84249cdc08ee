//! The sieve of the method `baker`, against exact arithmetic.

use super::Random;
use crate::kernel::Real;
use crate::lists::methods::baker::sieve::{Axis, Sieve};

/// The points of a box of three axes whose last coordinate other than 0 is positive.
fn half_box([a, b, c]: [i64; 3]) -> impl Iterator<Item = [i64; 3]> {
    let plane = move |z| (-b..=b).flat_map(move |y| (-a..=a).map(move |x| [x, y, z]));
    (0..=c).flat_map(plane).filter(|&[x, y, z]| (z, y, x) > (0, 0, 0))
}

/// Many points lie on a bound exactly. The entries are rounded if that is 21, and exact if it is 16.
#[test]
fn the_sieve_keeps_the_points_that_exact_arithmetic_does() {
    let mut random = Random(9);
    let mut total = 0;
    for round in 0..600 {
        let real = [3, 1][round % 2];
        let bound: i64 = [21, 21, 16][round % 3];
        let rows = [(); 3].map(|()| [(); 3].map(|()| random.within(12)));
        let reaches = [(); 3].map(|()| random.within(3) + 4);
        let values = |point: [i64; 3]| {
            [0, 1, 2].map(|column| (0..3).map(|k| point[k] * rows[k][column]).sum::<i64>())
        };
        let norm = |[u, v, w]: [i64; 3]| (u * if real == 3 { v * w } else { v * v + w * w }).abs();
        let is_inside = |[u, v, w]: [i64; 3]| {
            let rest = if real == 3 { (v * v).max(w * w) } else { v * v + w * w };
            rest.max(u * u) <= bound * bound
        };
        let [one, other] = [[1, 0, 0], [1, 1, 0]].map(|point| norm(values(point)));
        let range = one.min(other)..=one.max(other);
        let is_kept = |&point: &_| is_inside(values(point)) && range.contains(&norm(values(point)));
        let expected = Vec::from_iter(half_box(reaches).filter(is_kept));

        let axis = |index: usize| {
            let values = rows[index].map(|entry| Real::ratio(entry, bound)).to_vec();
            Axis { index, reach: reaches[index], values }
        };
        let [least, most] = [range.start(), range.end()].map(|&n| Real::ratio(n, bound.pow(3)));
        let mut found = Vec::<[i64; 3]>::new();
        let mut keep = |point: &[i64]| {
            found.push(point.try_into().unwrap());
            Ok(())
        };
        Sieve::new(&[0, 1, 2].map(axis), real, &least, &most).walk(&mut keep).unwrap();
        assert_eq!(found, expected, "{rows:?}");
        total += found.len();
    }
    assert!(total > 3000, "{total}");
}

#[test]
fn the_sieve_ignores_a_column_that_is_too_large_for_it() {
    for large in [Real::int(1u64 << 29), Real::int(1u64 << 40), Real::UNKNOWN] {
        let values = vec![Real::ratio(1, 3), large, Real::ratio(1, 9)];
        let axes = [Axis { index: 0, reach: 20, values }];
        let mut found = Vec::new();
        let mut keep = |point: &[i64]| {
            found.extend_from_slice(point);
            Ok(())
        };
        Sieve::new(&axes, 3, &Real::ratio(1, 10), &Real::int(1)).walk(&mut keep).unwrap();
        assert_eq!(found, [2, 3]);
    }
}

/// The entries have just the sieve's 30 bits, so only the rounding of products can lose the point.
#[test]
fn the_sieve_keeps_a_point_whose_norm_is_all_the_range() {
    let mut random = Random(4);
    for real in [1, 3, 11].into_iter().cycle().take(3000) {
        // Each place is a little below 1.
        let middle = |column: usize| if column < real { 1_060_000_000 } else { 750_000_000 };
        let entry = |column| Real::ratio(middle(column) + random.within(5_000_000), 1 << 30);
        let values = Vec::from_iter((0..11).map(entry));
        let squares = values[real..].chunks(2).map(|z| z[0].powi(2) + z[1].powi(2));
        let norm = values[..real].iter().cloned().chain(squares).reduce(|x, y| x * y).unwrap();
        let mut kept = 0;
        let mut keep = |_: &[i64]| {
            kept += 1;
            Ok(())
        };
        let axes = [Axis { index: 0, reach: 1, values }];
        Sieve::new(&axes, real, &norm, &norm).walk(&mut keep).unwrap();
        assert_eq!(kept, 1, "{norm}");
    }
}

#[test]
fn the_sieve_keeps_a_point_that_is_on_the_bound_of_a_complex_place() {
    let axes = [Axis { index: 0, reach: 3, values: [1, 0, 1].map(Real::int).to_vec() }];
    let mut found = Vec::new();
    let mut keep = |point: &[i64]| {
        found.extend_from_slice(point);
        Ok(())
    };
    Sieve::new(&axes, 1, &Real::int(1), &Real::int(1)).walk(&mut keep).unwrap();
    assert_eq!(found, [1]);
}
