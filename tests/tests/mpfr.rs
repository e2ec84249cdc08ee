//! The checker's arithmetic against MPFR and GMP.

use fastrand::Rng;
use rug::float::{Constant, Round};
use rug::integer::Order;
use rug::ops::Pow;
use rug::{Float, Integer};
use surdcheck::arith::log::{floor_log, ln_bounds};
use surdcheck::arith::{IBig, Real, UBig, integer};

/// MPFR's precision. It holds every argument below exactly.
const BITS: u32 = 1024;

fn gmp(n: &impl ToString) -> Integer {
    n.to_string().parse().unwrap()
}

fn dashu(n: &Integer) -> IBig {
    n.to_string().parse().unwrap()
}

fn ends(x: &Real) -> [Float; 2] {
    let (lo, hi, exp) = x.ends().expect("the interval is known");
    [lo, hi].map(|end| Float::with_val(BITS, gmp(end)) << i32::try_from(exp).unwrap())
}

/// A positive integer with long runs of ones and zeros, where carries and roundings go wrong.
fn natural(rng: &mut Rng, most_bits: u32) -> Integer {
    let (bits, mut n) = (rng.u32(1..=most_bits), Integer::new());
    let (longest, mut bit) = (rng.choice([2, 2, 70, 200]).unwrap(), true);
    while n.significant_bits() < bits {
        let run = rng.u32(1..=longest).min(bits - n.significant_bits());
        n = ((n + u8::from(bit)) << run) - u8::from(bit);
        bit = !bit;
    }
    n
}

/// A positive interval whose lower end is below 2^top. Half of them are points.
fn interval(rng: &mut Rng, top: i64) -> Real {
    let lo = natural(rng, 260);
    let width = if rng.bool() { Integer::new() } else { natural(rng, lo.significant_bits()) };
    let exp = top - i64::from(lo.significant_bits());
    let x = Real::new(dashu(&lo), dashu(&(width.clone() + &lo)), exp);
    for end in [lo.clone(), lo + width] {
        assert_contains(&x, |_| Float::with_val(BITS, &end) << i32::try_from(exp).unwrap());
    }
    x
}

fn either_sign(rng: &mut Rng, top: i64) -> Real {
    let x = interval(rng, top);
    match rng.u8(..5) {
        0 => (-&x).up_to(&interval(rng, top + 1)),
        1 | 2 => -&x,
        _ => x,
    }
}

/// Asserts that x contains MPFR's value, rounded down and rounded up.
#[track_caller]
fn assert_contains(x: &Real, value: impl Fn(Round) -> Float) {
    let [lo, hi] = ends(x);
    assert!(lo <= value(Round::Down) && value(Round::Up) <= hi, "{x:?} {}", value(Round::Down));
}

macro_rules! mpfr {
    ($value:expr) => {
        |round| Float::with_val_round(BITS, $value, round).0
    };
}

/// Asserts that an increasing function is enclosed at both ends, and to 150 bits.
#[track_caller]
fn assert_encloses(result: &Real, x: &Real, f: fn(&mut Float, Round) -> std::cmp::Ordering) {
    for (end, found) in ends(x).into_iter().zip(ends(result)) {
        let value = |round| {
            let mut value = end.clone();
            f(&mut value, round);
            value
        };
        assert_contains(result, value);
        let size = ends(result)
            .map(Float::abs)
            .into_iter()
            .fold(Float::with_val(BITS, 1), |a, b| a.max(&b));
        assert!((found - value(Round::Nearest)).abs() <= size >> 150, "{x:?}");
    }
}

#[test]
fn sums_products_and_comparisons_hold_at_every_corner() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1500 {
        let tops = [rng.i64(-300..300), rng.i64(-2..2)];
        let gap = if rng.bool() { tops[0] } else { tops[1] };
        let (x, y) = (either_sign(&mut rng, tops[0]), either_sign(&mut rng, tops[0] + gap));
        let (xs, ys) = (ends(&x), ends(&y));
        let (sum, difference, product, quotient) = (&x + &y, &x - &y, &x * &y, &x / &y);
        let divisible = ys[0] > 0 || ys[1] < 0;
        assert_eq!(quotient.ends().is_some(), divisible);
        for (a, b) in xs.iter().flat_map(|a| ys.iter().map(move |b| (a, b))) {
            assert_contains(&sum, mpfr!(a + b));
            assert_contains(&difference, mpfr!(a - b));
            assert_contains(&product, mpfr!(a * b));
            assert_contains(&x.max(&y), |_| a.clone().max(b));
            assert_contains(&x.abs(), mpfr!(a.abs_ref()));
            assert_contains(&x.powi(3), mpfr!(a.pow(3u32)));
            if divisible {
                assert_contains(&quotient, mpfr!(a / b));
            }
        }
        assert_eq!((x.lt(&y), x.le(&y)), (xs[1] < ys[0], xs[1] <= ys[0]));
        let floors = xs.clone().map(|end| dashu(&end.floor().to_integer().unwrap()));
        assert_eq!(x.floor(), (floors[0] == floors[1]).then(|| floors[0].clone()));
        let ceiling = dashu(&xs[1].clone().ceil().to_integer().unwrap());
        assert_eq!(x.integers(), Some((floors[0].clone(), ceiling)));
    }
}

#[test]
fn ln_exp_roots_and_pi_contain_the_value_of_mpfr() {
    assert_contains(&Real::pi(), mpfr!(Constant::Pi));
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let top = if rng.bool() { rng.i64(0..2) } else { rng.i64(-3000..3000) };
        let x = interval(&mut rng, top);
        assert_encloses(&x.ln(), &x, Float::ln_round);
        assert_encloses(&x.sqrt(), &x, Float::sqrt_round);
        assert_encloses(&x.cbrt(), &x, Float::cbrt_round);
        let top = if rng.bool() { rng.i64(-3..20) } else { rng.i64(-250..0) };
        let y = either_sign(&mut rng, top);
        assert_encloses(&y.exp(), &y, Float::exp_round);
        let z = interval(&mut rng, 2);
        for (a, b) in ends(&x).iter().zip(&ends(&z)) {
            assert_contains(&x.pow(&z), mpfr!(a.pow(b)));
        }
    }
}

/// Asserts that ln, exp and the roots of n/2^precision are right, and lose at most four bits.
fn assert_sharp(n: &Integer, precision: u32) {
    let bits = 2 * precision;
    let exact = Float::with_val(bits, n) >> precision;
    let x = Real::int_at(dashu(n), bits as usize).scaled(-i64::from(precision));
    let x = x.with_precision(precision as usize + 1);
    type Pair = (fn(&Real) -> Real, fn(Float) -> Float);
    let functions: [Pair; 5] = [
        (Real::ln, Float::ln),
        (Real::exp, Float::exp),
        (Real::sqrt, Float::sqrt),
        (Real::cbrt, Float::cbrt),
        (|x| x.root(7), |x| x.root(7)),
    ];
    for (i, (ours, theirs)) in functions.into_iter().enumerate() {
        let found = ours(&x);
        assert_eq!(found.precision(), x.precision());
        let (lo, hi, exp) = found.ends().unwrap();
        let [lo, hi] = [lo, hi].map(|end| Float::with_val(bits, gmp(end)) << exp as i32);
        let value = theirs(exact.clone());
        assert!(lo <= value && value <= hi, "function {i} at {precision} bits");
        assert!(hi - lo <= value.abs() >> (precision - 4), "function {i} at {precision} bits");
    }
}

#[test]
fn ln_exp_and_roots_are_sharp_at_every_precision() {
    let mut rng = Rng::with_seed(7);
    for precision in (32..600).step_by(5).chain([1024, 4097, 20_000]) {
        let one = Integer::from(1) << precision;
        let near = natural(&mut rng, precision - 1);
        for n in [natural(&mut rng, precision), one.clone() + &near, one - near] {
            assert_sharp(&n, precision);
        }
    }
}

#[test]
#[ignore = "takes minutes"]
fn ln_exp_and_roots_are_sharp_at_a_million_bits() {
    assert_sharp(&((Integer::from(1) << 1_000_000u32) / 7), 1_000_000);
}

#[test]
fn a_result_has_the_larger_precision_of_its_operands() {
    let third = Real::int_at(1, 700) / 3;
    for one in [Real::int(3) * &third, &third + &third + &third, (third * 3).ln().exp()] {
        assert_eq!(one.precision(), 700);
        assert!((one - 1).abs().lt(&Real::int(1).scaled(-690)));
    }
}

#[test]
fn fixed_point_logarithms_contain_the_value_of_mpfr() {
    let mut rng = Rng::with_seed(3);
    let random: Vec<_> = (0..5000).map(|_| natural(&mut rng, 64).to_u64().unwrap()).collect();
    for n in (1..1100).chain(random) {
        let (ln, (lo, hi)) = (Float::with_val(256, n).ln(), ln_bounds(n));
        assert!((lo..=hi).contains(&(ln.clone() << 64u32)), "{n}");
        let scale = 10u64.pow(rng.u32(..10));
        assert_eq!(floor_log(scale, n), (ln * scale).floor().to_integer().unwrap().to_u64());
    }
}

/// Beside a breakpoint above 2^60 the fixed-point bounds cannot decide the floor.
#[test]
fn floors_are_exact_beside_breakpoints() {
    for level in (43_000_000_000u64..).step_by(7919).take(50) {
        let breakpoint = (Float::with_val(256, level) / 1_000_000_000u32).exp();
        let n = breakpoint.floor().to_integer().unwrap().to_u64().unwrap();
        assert_eq!([n, n + 1].map(|n| floor_log(1_000_000_000, n)), [Some(level - 1), Some(level)]);
    }
    assert_eq!(
        [(1, 0), (u64::MAX, 2), (1 << 32, 1)].map(|(s, n)| floor_log(s, n)),
        [None, None, Some(0)]
    );
}

#[test]
fn integer_cube_roots_are_those_of_gmp() {
    let mut rng = Rng::with_seed(4);
    for n in (0..500).map(|_| natural(&mut rng, 2000)).chain((0..300).map(Integer::from)) {
        let root = integer::cube_root(&UBig::try_from(dashu(&n)).unwrap());
        assert_eq!(gmp(&root), n.root(3));
    }
}

/// An integer of so many 64-bit words, in both libraries. Runs of ones make the longest carries.
fn long(rng: &mut Rng, words: usize, all_ones: bool) -> (UBig, Integer) {
    let mut bytes = Vec::new();
    while bytes.len() < 8 * words {
        let run = rng.usize(1..=words.min(300));
        match if all_ones { 0 } else { rng.u8(..4) } {
            0 => bytes.extend([0xff].repeat(run)),
            1 => bytes.extend([0].repeat(run)),
            _ => bytes.extend(std::iter::repeat_with(|| rng.u8(..)).take(run)),
        }
    }
    bytes.truncate(8 * words);
    bytes[8 * words - 1] |= 0x80;
    (UBig::from_le_bytes(&bytes), Integer::from_digits(&bytes, Order::Lsf))
}

fn same(ours: &UBig, theirs: Integer) -> bool {
    Integer::from_digits(&ours.to_le_bytes(), Order::Lsf) == theirs
}

/// dashu changes its method at 24, 96, 1,000, 2,500 and 4,000 words, and with the ratio of the two
/// lengths. Ten million quotients multiply numbers of up to 540,000 words.
#[test]
fn long_products_are_those_of_gmp() {
    let mut rng = Rng::with_seed(5);
    let edges = [24, 30, 96, 1000, 2500, 4000].into_iter().flat_map(|n| [n - 1, n, n + 1]);
    let ladder =
        std::iter::successors(Some(1), |n| Some(n + n / 2 + 1)).take_while(|&n| n < 70_000);
    for words in edges.chain(ladder) {
        for (other, all_ones) in [words, words * 2 / 3, words / 2, words / 3, words / 20]
            .into_iter()
            .zip([true, false].into_iter().cycle())
        {
            let (a, gmp_a) = long(&mut rng, words, all_ones);
            let (b, gmp_b) = long(&mut rng, other + 1, all_ones);
            assert!(same(&(&a * &b), gmp_a * gmp_b), "{words} by {other} words");
        }
        let (a, gmp_a) = long(&mut rng, words, false);
        assert!(same(&a.sqr(), gmp_a.square()), "the square of {words} words");
    }
    for (words, other, all_ones) in [(270_000, 135_000, true), (540_000, 540_000, false)] {
        let (a, gmp_a) = long(&mut rng, words, all_ones);
        let (b, gmp_b) = long(&mut rng, other, all_ones);
        assert!(same(&(a * b), gmp_a * gmp_b), "{words} by {other} words");
    }
}

/// The enclosure for 500,000 quotients is the root of a number of 81,000 words.
#[test]
fn long_quotients_and_roots_are_those_of_gmp() {
    let mut rng = Rng::with_seed(6);
    for words in [3, 40, 300, 2_000, 9_000, 81_000] {
        let (a, gmp_a) = long(&mut rng, words, false);
        let (b, gmp_b) = long(&mut rng, words * 2 / 3, false);
        assert!(same(&(&a / &b), gmp_a.clone() / gmp_b), "a quotient of {words} words");
        assert!(same(&integer::cube_root(&a), gmp_a.root(3)), "a root of {words} words");
    }
}
