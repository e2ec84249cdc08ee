//! The fast routines against plain Euclid on both ends of an interval.

use fastrand::Rng;
use rug::ops::Pow;
use rug::{Complete, Integer, Rational};

use super::enclosure::Enclosure;
use super::{Quotient, Quotients, euclid, expand};

/// The quotients on which two fractions agree, from a_0 on.
fn naive_common_quotients(ends: [(Integer, Integer); 2]) -> Vec<Integer> {
    let [(mut a, mut b), (mut c, mut d)] = ends;
    let mut common = Vec::new();
    while !b.is_zero() && b.cmp0() == d.cmp0() {
        let (quotient, next_b) = a.div_rem_floor(b.clone());
        let (other_quotient, next_d) = c.div_rem_floor(d.clone());
        if quotient != other_quotient {
            break;
        }
        common.push(quotient);
        (a, b, c, d) = (b, next_b, d, next_d);
    }
    common
}

fn naive_expand(radicand: &Rational, [s, t, u, v]: &[Integer; 4], terms: usize) -> Vec<Integer> {
    let mut scale = Integer::from(10);
    loop {
        // ∛(n/d) = ∛(n·d²·scale³)/(d·scale)
        let denominator = (radicand.denom() * &scale).complete();
        let root = (denominator.clone().pow(3) * radicand.numer() / radicand.denom()).root(3);
        let mut common = naive_common_quotients([root.clone(), root + 1].map(|end| {
            ((s * &end).complete() + t * &denominator, (u * &end).complete() + v * &denominator)
        }));
        if common.len() > terms {
            common.truncate(terms + 1);
            return common;
        }
        scale.square_mut();
    }
}

fn after_integer_part(quotients: &Quotients) -> Vec<Integer> {
    (1..=quotients.terms()).map(|index| quotients.get(index).to_integer()).collect()
}

fn assert_matches_naive(radicand: &Rational, map: &[Integer; 4], terms: usize) {
    let quotients = expand(radicand, map, terms);
    let mut found = vec![quotients.integer_part().clone()];
    found.extend(after_integer_part(&quotients));
    assert!(
        found == naive_expand(radicand, map, terms),
        "{terms} terms of ∛{radicand} under {map:?}"
    );
}

fn identity() -> [Integer; 4] {
    [1, 0, 0, 1].map(Integer::from)
}

/// A positive integer of `bits` ≥ 1 bits.
fn random_integer(rng: &mut Rng, bits: u32) -> Integer {
    (1..bits).fold(Integer::from(1), |value, _| value * 2 + u32::from(rng.bool()))
}

#[test]
fn cube_root_of_two_has_its_known_quotients() {
    let quotients = expand(&Rational::from(2), &identity(), 500_000);
    assert_eq!(*quotients.integer_part(), 1);
    assert_eq!(after_integer_part(&quotients)[..11], [3, 1, 5, 1, 1, 4, 1, 1, 8, 1, 14]);
    let largest = (1..=quotients.terms()).map(|index| (quotients.get(index), index)).max();
    assert_eq!(largest, Some((Quotient::Small(4_156_269), 484_708)));
}

#[test]
fn every_length_matches_naive() {
    for terms in (0..300).chain([2_500, 7_000, 30_000]) {
        assert_matches_naive(&Rational::from((5, 2)), &identity(), terms);
    }
}

#[test]
fn random_radicands_and_maps_match_naive() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let most_bits = [2, 8, 70, 333][rng.usize(..4)];
        let [numerator, denominator, s, t, u, v] = [(); 6].map(|()| {
            let bits = rng.u32(1..=most_bits);
            random_integer(&mut rng, bits)
        });
        // The power of 2 is not a multiple of 3.
        let radicand = Rational::from((numerator * 4 + 2, denominator | 1));
        let map = [s, t, u, v].map(|entry| entry * rng.i32(-1..=1));
        if (&map[0] * &map[3]).complete() != (&map[1] * &map[2]).complete() {
            assert_matches_naive(&radicand, &map, rng.usize(..3000) >> rng.u32(..8));
        }
    }
}

#[test]
fn radicands_near_a_cube_match_naive() {
    for (exponent, terms) in [(18, 3000), (30, 3000), (60, 2000), (3000, 20)] {
        for offset in [-1, 1] {
            let radicand = Rational::from(Integer::from(10).pow(exponent) + offset);
            assert_matches_naive(&radicand, &identity(), terms);
            assert_matches_naive(&radicand.recip(), &[-1, 0, 0, 1].map(Integer::from), terms);
        }
    }
}

#[test]
fn maps_with_a_pole_or_zero_beside_the_root_match_naive() {
    let scale = Integer::from(10).pow(100);
    let near = -(scale.clone().pow(3) * 2u32).root(3);
    let mut map = [scale, near, Integer::from(1), Integer::from(1)];
    for _ in 0..2 {
        assert_matches_naive(&Rational::from(2), &map, 200);
        map.rotate_left(2);
    }
}

/// Runs of 1s and quotients of every size put steps right at the margins.
#[test]
fn planted_quotients_hold_at_the_corners_of_the_enclosure() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let (most_bits, rarity) = [(2, 50), (70, 3), (140, 40), (9000, 300)][rng.usize(..4)];
        let (mut a, mut b) = (Integer::from(2), Integer::from(1));
        for _ in 0..rng.usize(..6000) >> rng.u32(..8) {
            let bits = if rng.u32(..rarity) == 0 { rng.u32(1..=most_bits) } else { 1 };
            (a, b) = (b + &a * random_integer(&mut rng, bits), a);
        }
        let error_bits = rng.usize(..70);
        let error = Integer::from(1) << error_bits;
        let corners = [1, -1].map(|sign| (a.clone() + &error * sign, b.clone() - &error * sign));
        let mut quotients = Quotients::with_capacity(Integer::new(), 0);
        euclid::push_common_quotients(Enclosure { a, b, error_bits }, &mut quotients);
        let common = naive_common_quotients(corners);
        assert!(common.starts_with(&after_integer_part(&quotients)));
        assert!(common.len() <= quotients.terms() + 30);
    }
}

#[test]
fn quotients_past_a_word_are_large_and_sort_last() {
    let past_word = Integer::from(u64::MAX) + 1;
    let mut quotients = Quotients::with_capacity(Integer::new(), 0);
    quotients.push(&past_word);
    quotients.push(&Integer::from(u64::MAX));
    assert_eq!(quotients.get(1), Quotient::Large(&past_word));
    assert_eq!(quotients.get(2), Quotient::Small(u64::MAX));
    assert!(quotients.get(1) > quotients.get(2));
    assert_eq!(quotients.get(1).to_string(), "18446744073709551616");
}

#[test]
#[should_panic(expected = "the radicand is a cube")]
fn a_cube_is_refused() {
    expand(&Rational::from((27, 8)), &identity(), 5);
}

#[test]
#[should_panic(expected = "the map is constant")]
fn a_constant_map_is_refused() {
    expand(&Rational::from(2), &[2, 4, 1, 2].map(Integer::from), 5);
}
