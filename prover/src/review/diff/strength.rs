//! Whether one statement implies another. Where that is not plain from the fields, the answer is no.

use crate::arith::decimal::Decimal;
use crate::collection::Collection;
use crate::format::Range;
use crate::kinds::Certificate;
use crate::kinds::coverage::Coverage;
use crate::kinds::fraction::Fraction;
use crate::kinds::growth::{Bound, Growth};
use crate::kinds::ingredients::{Character, Ingredients};
use crate::kinds::measure::Measure;
use crate::kinds::theta::{Segment, Theta};
use crate::kinds::thue::{Relation, Solution, Thue};
use crate::kinds::violation::Violation;
use crate::review::statement::statement;

/// A certificate, with those among which its dependencies are found.
pub type InContext<'a> = (&'a Certificate, &'a Collection);

/// Whether both make the same statement. Their tables of evidence may still differ.
pub fn same((x, xs): InContext, (y, ys): InContext) -> bool {
    let answers_agree = match (x, y) {
        (Certificate::Thue(x), Certificate::Thue(y)) => {
            x.solutions == y.solutions && general_bound((x, xs), (y, ys))
        }
        (Certificate::Search(x), Certificate::Search(y)) => x.rows == y.rows,
        (Certificate::Ingredients(x), Certificate::Ingredients(y)) => x.characters == y.characters,
        _ => true,
    };
    answers_agree && statement(x, xs) == statement(y, ys)
}

/// Whether the claim of `x` implies that of `y`.
pub fn implies((x, xs): InContext, (y, ys): InContext) -> bool {
    use Certificate::*;
    match (x, y) {
        (Theta(x), Theta(y)) => {
            let whole = |it: &self::Theta| {
                tiles(it.from, it.to, it.segments.iter().map(|s| (s.from, s.to)))
            };
            x.classes == y.classes && whole(x) && whole(y) && includes(&x.segments, &y.segments)
        }
        (Coverage(x), Coverage(y)) => {
            segments(x, xs).zip(segments(y, ys)).is_some_and(|(x, y)| includes(&x, &y))
        }
        (Analytic(x), Analytic(y)) => {
            x.modulus == y.modulus && x.x0 <= y.x0 && x.epsilon <= y.epsilon
        }
        (Denominators(x), Denominators(y)) => {
            (x.m, x.n) == (y.m, y.n)
                && x.exact >= y.exact
                && covers((x.from, Some(x.to)), (y.from, Some(y.to)))
                && x.rows.iter().filter(|row| (y.from..=y.to).contains(&row.r)).eq(&y.rows)
        }
        (Growth(x), Growth(y)) => growth(x, y),
        (Fraction(x), Fraction(y)) => {
            x.number == y.number && sums_up(x) && sums_up(y) && includes(&x.blocks, &y.blocks)
        }
        // |q| ≥ 1, so a smaller exponent can only help. It does not make up for a smaller c.
        (Measure(x), Measure(y)) => x.number == y.number && x.kappa <= y.kappa && x.c >= y.c,
        (Thue(x), Thue(y)) => solutions(x, y) && general_bound((x, xs), (y, ys)),
        (Envelope(x), Envelope(y)) => {
            (x.modulus, x.residue, x.shape) == (y.modulus, y.residue, y.shape)
                && x.constant <= y.constant
                && covers((x.from, x.to), (y.from, y.to))
        }
        (Violation(x), Violation(y)) => {
            x.constant >= y.constant
                && *y == self::Violation { constant: y.constant.clone(), ..x.clone() }
        }
        (Ingredients(x), Ingredients(y)) => ingredients(x, y),
        (Numerators(x), Numerators(y)) => {
            (x.m, x.n) == (y.m, y.n)
                && x.to >= y.to
                && x.rows.iter().filter(|row| row.r <= y.to).eq(&y.rows)
        }
        (Minimum(x), Minimum(y)) => {
            (&x.factor, x.at) == (&y.factor, y.at) && within(&x.value, &y.value)
        }
        (Excess(x), Excess(y)) => x.r == y.r && x.rate >= y.rate && x.constant >= y.constant,
        (Uniform(x), Uniform(y)) => x.rate == y.rate && x.exponent <= y.exponent,
        (Search(x), Search(y)) => {
            (&x.rate, x.digits) == (&y.rate, y.digits)
                && x.to >= y.to
                && x.rows.iter().filter(|row| row.n <= y.to).eq(&y.rows)
        }
        _ => false,
    }
}

/// Whether `part` occurs in `whole` as one run.
fn includes<T: PartialEq>(whole: &[T], part: &[T]) -> bool {
    let start = whole.iter().position(|record| Some(record) == part.first());
    start.is_some_and(|start| whole[start..].starts_with(part))
}

/// Whether the ranges follow one another from `from` to `to`.
fn tiles(from: u64, to: u64, mut ranges: impl Iterator<Item = (u64, u64)>) -> bool {
    ranges.try_fold(from, |reached, (a, b)| (a == reached && a < b).then_some(b)) == Some(to)
}

/// For ranges that may have no end.
fn covers(outer: (u64, Option<u64>), inner: (u64, Option<u64>)) -> bool {
    outer.0 <= inner.0 && outer.1.is_none_or(|end| inner.1.is_some_and(|to| to <= end))
}

fn within(inner: &Range, outer: &Range) -> bool {
    outer.low <= inner.low && inner.high <= outer.high
}

/// The segments of a coverage, if they are at hand and add up to what it says.
fn segments<'a>(coverage: &Coverage, certificates: &'a Collection) -> Option<Vec<&'a Segment>> {
    let parts: Vec<&Theta> =
        coverage.parts.iter().map(|part| certificates.claim(part)).collect::<Option<_>>()?;
    let all = || parts.iter().flat_map(|part| &part.segments);
    let adds_up = |class: usize| {
        all().map(|it| u128::from(it.primes[class])).sum::<u128>()
            == u128::from(coverage.primes[class])
    };
    let whole = tiles(coverage.from, coverage.to, all().map(|it| (it.from, it.to)));
    (whole && (0..coverage.primes.len()).all(adds_up)).then(|| all().collect())
}

/// Whether the statement is just the sum of its blocks.
fn sums_up(fraction: &Fraction) -> bool {
    let largest =
        fraction.blocks.iter().rev().map(|block| &block.largest).max_by_key(|it| &it.value);
    largest == Some(&fraction.largest)
        && tiles(
            0,
            fraction.terms,
            fraction.blocks.iter().map(|it| (it.from.wrapping_sub(1), it.to)),
        )
}

/// A peak is part of the claim, and carries over only at the same rate.
fn growth(x: &Growth, y: &Growth) -> bool {
    fn bounds(it: &Growth) -> [&Bound; 4] {
        [&it.low_d.k0, &it.low_d.k1, &it.high_d.k0, &it.high_d.k1]
    }
    let carries_over = |(ours, theirs): (&Bound, &Bound)| {
        let same_peak = |r| x.rate == y.rate && ours.peak == Some(r) && r >= y.from;
        ours.value <= theirs.value && theirs.peak.is_none_or(same_peak)
    };
    (x.m, x.n) == (y.m, y.n)
        && x.rate <= y.rate
        && x.from <= y.from
        && bounds(x).into_iter().zip(bounds(y)).all(carries_over)
}

/// Whether the list of `y` is what remains of that of `x` within its limits.
fn solutions(x: &Thue, y: &Thue) -> bool {
    let limit = y.y_limit.as_ref().map(Decimal::to_rational);
    let is_asked = |it: &&Solution| {
        (y.relation == Relation::Equals || *it.value.0.as_abs() <= y.k)
            && limit.as_ref().is_none_or(|limit| *it.y.0.as_abs() <= *limit)
    };
    (x.a, x.b, x.relation) == (y.a, y.b, y.relation)
        && (x.k == y.k || (x.k > y.k && x.relation == Relation::AtMost))
        && x.y_limit
            .as_ref()
            .is_none_or(|ours| y.y_limit.as_ref().is_some_and(|theirs| ours >= theirs))
        && x.solutions.iter().filter(is_asked).eq(&y.solutions)
}

fn general_bound((x, xs): (&Thue, &Collection), (y, ys): (&Thue, &Collection)) -> bool {
    fn kappa<'a>(thue: &Thue, certificates: &'a Collection) -> Option<&'a Decimal> {
        Some(&certificates.claim::<Measure>(thue.measure.as_ref()?)?.kappa)
    }
    let as_steep =
        x.measure == y.measure || kappa(x, xs).zip(kappa(y, ys)).is_some_and(|(x, y)| x <= y);
    y.constant.is_none() || (as_steep && x.constant >= y.constant)
}

fn ingredients(x: &Ingredients, y: &Ingredients) -> bool {
    let narrower = |(x, y): (&Character, &Character)| {
        (x.conductor, &x.height, &x.zero_sum) == (y.conductor, &y.height, &y.zero_sum)
            && [(&x.a, &y.a), (&x.b, &y.b), (&x.c, &y.c), (&x.d, &y.d)]
                .iter()
                .all(|(x, y)| within(x, y))
    };
    (x.modulus, &x.x0, x.m, &x.delta, x.characters.len())
        == (y.modulus, &y.x0, y.m, &y.delta, y.characters.len())
        && x.epsilon <= y.epsilon
        && within(&x.amplifier, &y.amplifier)
        && within(&x.remainder, &y.remainder)
        && within(&x.z, &y.z)
        && x.characters.iter().zip(&y.characters).all(narrower)
}
