//! Forms with a linear factor. Its value t divides that of the form, and leaves a polynomial in one unknown (Lemma 24).

mod runs;

use super::{Outcome, Proved, Task};
use crate::arith::factor::integers::{divisors, prime_factors};
use crate::arith::form::{Change, Form, Pair};
use crate::data::cubic::MAX_LISTED;
use crate::data::problem::Sizes;
use crate::data::proof::Proof;
use crate::error::Refusal;
use crate::format::Big;
use crate::progress::announce;
use crate::solve::listing::too_many;
use rug::Integer;
use rug::ops::{DivRounding, Pow};
use runs::Runs;

const MAX_VALUE: u64 = 10u64.pow(18);
/// Of K − k.
const MAX_WIDTH: u64 = 2_000_001;
const MOST_SECONDS: f64 = 600.0;
const SECONDS_PER_DIVISION: f64 = 3e-9;

/// The least and the largest size, if the method serves them.
fn ends(sizes: &Sizes) -> Option<(u64, u64)> {
    let (least, most) = sizes.least.to_u64().zip(sizes.largest.to_u64())?;
    (most <= MAX_VALUE && most - least <= MAX_WIDTH).then_some((least, most))
}

/// Rough core-seconds, or None if the method does not serve these values.
pub(in crate::solve) fn seconds(task: Task) -> Option<f64> {
    let (least, most) = ends(task.sizes)?;
    let (width, most) = ((most - least) as f64, most as f64);
    let divisions = if width == 0.0 { 0.0 } else { most.sqrt() };
    // A number near K has about ln K divisors, and those up to the width are shared.
    let levels = (width + 1.0) * (1.0 + libm::log(most / (width + 1.0)));
    Some(divisions * SECONDS_PER_DIVISION + levels * Runs::seconds(task.form.degree() - 1))
}

/// For a form with this linear factor, and another factor.
pub(in crate::solve) fn prove(task: Task, factor: &Form) -> Outcome {
    let Some(((least, most), seconds)) = ends(task.sizes).zip(seconds(task)) else {
        return Err(Refusal::limit(
            "a linear factor serves values up to the limit of 10^18, in a range at most 2*10^6 wide",
        ));
    };
    if seconds > MOST_SECONDS {
        return Err(Refusal::limit(format!(
            "the divisors of the values would take more than the limit of {MOST_SECONDS} seconds. Ask for a narrower range of values"
        )));
    }
    announce(task.progress, "trying the divisors of the values", seconds);

    let [u, v] = [0, 1].map(|i| factor.coefficients()[i].clone());
    let (_, x, y) = u.clone().extended_gcd(v.clone(), Integer::new());
    // F(s·(−v,u) + t·(x,y)) = t^power·H(s,t).
    let change = Change([[-v.clone(), x], [u.clone(), y]]);
    let changed = task.form.after(&change);
    let power = changed.coefficients().iter().take_while(|c| **c == 0).count();
    let runs = Runs::of(Form::new(&changed.coefficients()[power..]));

    let (ranges, mut pairs) = (ranges(task), Vec::new());
    for t in levels(least, most).map(Integer::from) {
        let divisor = t.clone().pow(power as u32);
        for [low, high] in &ranges {
            let [low, high] = [low.clone().div_ceil(&divisor), high.clone().div_floor(&divisor)];
            for [mut s, last] in runs.within(&t, &low, &high) {
                while s <= last && pairs.len() <= 2 * MAX_LISTED {
                    pairs.push(change.apply(&[s.clone(), t.clone()]));
                    s += 1;
                }
            }
        }
        if pairs.len() > 2 * MAX_LISTED {
            return Err(too_many());
        }
    }
    Ok(Proved { proof: Proof::Linear { factor: [Big(u), Big(v)] }, pairs })
}

/// The values other than 0 that matter where t > 0. For an odd degree, the points with t < 0 have their negatives.
fn ranges(Task { form, values, sizes, .. }: Task) -> Vec<Pair> {
    let Sizes { least, largest } = sizes.clone();
    let both = [[-largest.clone(), -least.clone()], [least, largest]];
    if values.absolute || form.degree() % 2 == 1 {
        return both.into();
    }
    both.map(|[low, high]| [low.max(values.low.clone()), high.min(values.high.clone())]).into()
}

/// Each t > 0 with a multiple from `least` to `most`, once.
fn levels(least: u64, most: u64) -> Box<dyn Iterator<Item = u64>> {
    if least == most
        && let Some(factors) = prime_factors(&most.into())
    {
        return Box::new(divisors(&factors).into_iter().map(|t| t.to_u64_wrapping()));
    }
    let root = most.isqrt();
    let small = (1..=root).filter(move |d| most % d <= most - least);
    Box::new(small.flat_map(move |d| {
        // Those above most/(d + 1) have no larger cofactor than d.
        let first = least.div_ceil(d).max(most / (d + 1) + 1).max(root + 1);
        (first..=most / d).chain([d])
    }))
}

#[test]
fn the_levels_are_the_divisors() {
    let ranges = (1..60).flat_map(|least| (least..90).map(move |most| (least, most)));
    for (least, most) in ranges.chain([(997, 1003), (400, 1000)]) {
        let mut found: Vec<_> = levels(least, most).collect();
        found.sort();
        assert_eq!(found, Vec::from_iter((1..=most).filter(|t| most / t * t >= least)));
    }
}
