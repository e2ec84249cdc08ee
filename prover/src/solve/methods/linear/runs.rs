//! The runs of integers s at which H(s,t) lies in a range, for a form H and one t > 0 at a time.

use crate::arith::form::{Form, Pair};
use rug::Integer;
use rug::ops::DivRounding;

/// No t has more bits.
const PLACES: u32 = 60;

pub struct Runs {
    /// Its first coefficient is not 0.
    form: Form,
    /// Above the degree 2, the [`breaks`] of H(s, 2^PLACES).
    breaks: Vec<Integer>,
}

impl Runs {
    /// Rough core-seconds for one t.
    pub fn seconds(degree: usize) -> f64 {
        if degree <= 2 { 1e-6 } else { 5e-6 * degree as f64 }
    }

    pub fn of(form: Form) -> Self {
        if form.degree() <= 2 {
            return Self { form, breaks: Vec::new() };
        }
        // By Cauchy's bound, every root of H(s,1) and of its derivatives is smaller.
        let end = Integer::from(1) << (PLACES + form.bits() + 1);
        Self { breaks: breaks(&form, &end), form }
    }

    /// The first and the last s of some runs, which hold just the s with low ≤ H(s,t) ≤ high. They may be empty.
    pub fn within(&self, t: &Integer, low: &Integer, high: &Integer) -> Vec<Pair> {
        match self.form.coefficients() {
            _ if low > high => Vec::new(),
            [a, b] => vec![multipliers(a, low.clone() - b * t, high.clone() - b * t)],
            [a, b, c] => of_a_quadratic(a, b.clone() * t, c.clone() * t * t, [low, high]),
            _ => self.by_bisection(t, low, high),
        }
    }

    fn by_bisection(&self, t: &Integer, low: &Integer, high: &Integer) -> Vec<Pair> {
        // So far beyond every root, the form is too large.
        let margin = low.clone().abs().max(high.clone().abs());
        let margin = margin.root(self.form.degree() as u32) + 2u32;
        let floors = self.breaks.iter().map(|at| Integer::from(at * t) >> PLACES);
        let mut lasts: Vec<_> = floors.collect();
        let mut first = lasts.remove(0) - &margin;
        *lasts.last_mut().expect("there are two ends") += margin;
        lasts.dedup();

        let (at, mut runs) = (|s: &Integer| self.form.at(s, t), Vec::new());
        for last in lasts {
            let [start, end] = [at(&first), at(&last)];
            if (start >= *low || end >= *low) && (start <= *high || end <= *high) {
                let rises = start <= end;
                let has_entered = |s: &Integer| if rises { at(s) >= *low } else { at(s) <= *high };
                let has_left = |s: &Integer| if rises { at(s) > *high } else { at(s) < *low };
                let entry = first_with(first, last.clone(), has_entered);
                // Most runs are empty.
                if !has_left(&entry) {
                    runs.push([entry.clone(), first_with(entry, last.clone(), has_left) - 1u32]);
                }
            }
            first = last + 1u32;
        }
        runs
    }
}

/// Ascending integers from −end to end. Between two that differ by more than 1, H(s, 2^PLACES) is monotone.
fn breaks(form: &Form, end: &Integer) -> Vec<Integer> {
    if form.degree() == 1 {
        return vec![-end.clone(), end.clone()];
    }
    let powers = (1..=form.degree()).rev();
    let slope = Form::new(form.coefficients().iter().zip(powers).map(|(c, n)| c.clone() * n));
    let scale = Integer::from(1) << PLACES;
    let rises = |s: &Integer| slope.at(s, &scale) > 0;
    let mut found = breaks(&slope, end);
    for i in 1..found.len() {
        let at_last = rises(&found[i]);
        if rises(&found[i - 1]) != at_last {
            let turn = first_with(found[i - 1].clone(), found[i].clone(), |s| rises(s) == at_last);
            found.extend([turn.clone() - 1u32, turn]);
        }
    }
    found.sort();
    found.dedup();
    found
}

/// The first s from `first` to `last` with a property that then goes on holding, or else last + 1.
fn first_with(mut first: Integer, last: Integer, holds: impl Fn(&Integer) -> bool) -> Integer {
    let mut beyond = last + 1u32;
    while first < beyond {
        let middle = Integer::from(&first + &beyond) >> 1u32;
        if holds(&middle) { beyond = middle } else { first = middle + 1u32 }
    }
    first
}

/// For as² + bs + c = n, which says that (2as + b)² = b² + 4a·(n − c).
fn of_a_quadratic(a: &Integer, b: Integer, c: Integer, range: [&Integer; 2]) -> Vec<Pair> {
    let mut squares = range.map(|n| (n.clone() - &c) * a * 4u32 + &b * &b);
    squares.sort();
    let [low, high]: Pair = squares;
    if high < 0 {
        return Vec::new();
    }
    let near = if low > 0 { (low - 1u32).sqrt() + 1u32 } else { Integer::ZERO };
    let (far, slope) = (high.sqrt(), a.clone() * 2u32);
    if near > far {
        return Vec::new();
    }
    vec![
        multipliers(&slope, -far.clone() - &b, -near.clone().max(1.into()) - &b),
        multipliers(&slope, near - &b, far - &b),
    ]
}

/// The first and the last s with low ≤ slope·s ≤ high.
fn multipliers(slope: &Integer, low: Integer, high: Integer) -> Pair {
    let (low, high) = if *slope > 0 { (low, high) } else { (high, low) };
    [low.div_ceil(slope), high.div_floor(slope)]
}

#[test]
fn the_runs_hold_what_trying_each_point_finds() {
    let (mut random, mut found) = (fastrand::Rng::with_seed(8), 0);
    for _ in 0..400 {
        // Products of small factors have repeated roots, and roots that are turning points.
        let mut form = Form::new([random.i32(1..3) * if random.bool() { 1 } else { -1 }]);
        for _ in 0..random.u32(1..4) {
            let rest: Vec<_> = (0..random.u32(1..3)).map(|_| random.i32(-3..=3)).collect();
            form = form.times(&Form::new([1].into_iter().chain(rest)));
        }
        let (t, low) = (Integer::from(random.u32(1..6)), Integer::from(random.i32(-60..40)));
        let high = low.clone() + random.u32(0..60);
        let runs = Runs::of(form.clone()).within(&t, &low, &high);
        let runs = runs.iter().flat_map(|[s, last]| s.to_i32_wrapping()..=last.to_i32_wrapping());
        let mut points: Vec<_> = runs.collect();
        points.sort();
        let naive = (-130..=130).filter(|&s| (&low..=&high).contains(&&form.at(&s.into(), &t)));
        assert_eq!(points, Vec::from_iter(naive), "{form:?} {t} {low} {high}");
        found += points.len();
    }
    assert!(found > 1000);
}
