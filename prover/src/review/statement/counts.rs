//! Claims on the primes of a range: the segments of `theta`, and the totals of `coverage`.

use super::{Proposition, Scope, has_run, tiles, two_values};
use crate::arith::primes::CLASSES;
use crate::collection::Collection;
use crate::data::coverage::Coverage;
use crate::data::theta::{Segment, Theta};
use crate::prose::symbols::{PSI, THETA};
use crate::prose::words::counted;
use crate::prose::{Formula, Sentence, sentence};
use rug::Integer;
use std::collections::HashMap;

/// One statement for theta files that follow one another.
pub fn theta_run(run: &[&Theta]) -> Sentence {
    let segments = || run.iter().flat_map(|theta| &theta.segments);
    let primes: u128 = segments().map(|segment| u128::from(segment.primes[0])).sum();
    let (from, to) = (run.first().map_or(0, |it| it.from), run.last().map_or(0, |it| it.to));
    sentence![
        Formula::span(from, to),
        format!(" holds {primes} prime{}", if primes == 1 { "" } else { "s" }),
        ", with the listed counts, log sums and bounds on the drift of ",
        THETA,
        format!(" in {}; for ", counted(segments().count(), "segment")),
        PSI,
        " the upper bound rises by the logarithms of the higher powers"
    ]
}

/// Whether the segments are those of the range, in the usual order of the classes.
fn is_whole(theta: &Theta) -> bool {
    theta.classes == CLASSES
        && tiles(theta.from, theta.to, theta.segments.iter().map(|it| (it.from, it.to)))
}

/// The segments of each side between neighbouring points at which both are cut.
fn aligned<'a>(xs: &'a [Segment], ys: &'a [Segment]) -> Vec<[&'a [Segment]; 2]> {
    let cuts = |all: &'a [Segment]| all.iter().map(|it| it.from).chain(all.last().map(|it| it.to));
    let theirs: HashMap<u64, usize> = cuts(ys).zip(0..).collect();
    let common: Vec<(usize, usize)> =
        (0..).zip(cuts(xs)).filter_map(|(i, cut)| Some((i, *theirs.get(&cut)?))).collect();
    common.windows(2).map(|ends| [&xs[ends[0].0..ends[1].0], &ys[ends[0].1..ends[1].1]]).collect()
}

/// A column of the segments that adds up, by its name. A log sum does so only at one scale.
type Column = (&'static str, fn(&Segment, usize) -> Integer);
const COUNTS: [Column; 2] = [
    ("number of primes", |it, class| it.primes[class].into()),
    ("number of higher powers", |it, class| it.powers[class].into()),
];
const LOG_SUMS: [Column; 2] = [
    ("log sum of the primes", |it, class| it.log_sum[class].0.clone()),
    ("log sum of the higher powers", |it, class| it.power_log_sum[class].0.clone()),
];

fn differing(name: &str, class: usize, span: Formula, [x, y]: [Formula; 2]) -> Sentence {
    let (k, l) = CLASSES[class];
    sentence![format!("the {name} of the class ({k},{l}) in "), span, " is ", two_values(x, y)]
}

fn differing_sum(sides: [&[Segment]; 2]) -> Option<Sentence> {
    let (first, last) = (sides[0].first()?, sides[0].last()?);
    let one_scale = sides.iter().copied().flatten().all(|it| it.scale == first.scale);
    let mut columns = COUNTS.iter().chain(LOG_SUMS.iter().filter(|_| one_scale));
    columns.find_map(|(name, field)| {
        (0..CLASSES.len()).find_map(|class| {
            let [x, y]: [Integer; 2] =
                sides.map(|side| side.iter().map(|it| field(it, class)).sum());
            let span = || Formula::span(first.from, last.to);
            (x != y).then(|| differing(name, class, span(), [&x, &y].map(Formula::of)))
        })
    })
}

/// Whether the counts and sums are the same, and the drift of `x` is within that of `y`.
fn is_as_tight(x: &Segment, y: &Segment) -> bool {
    (x.from, x.to, x.scale, x.primes, x.powers) == (y.from, y.to, y.scale, y.primes, y.powers)
        && (&x.log_sum, &x.power_log_sum) == (&y.log_sum, &y.power_log_sum)
        && (0..CLASSES.len()).all(|i| y.low[i] <= x.low[i] && x.high[i] <= y.high[i])
}

impl Proposition for Theta {
    fn sentence(&self) -> Sentence {
        theta_run(&[self])
    }

    fn scope(&self) -> Scope {
        Scope::new("primes", Vec::new(), self.from, self.to)
    }

    fn implies(&self, other: &Self) -> bool {
        self.from <= other.from
            && other.to <= self.to
            && is_whole(self)
            && is_whole(other)
            && has_run(&self.segments, &other.segments, is_as_tight)
    }

    fn conflict(&self, other: &Self) -> Option<Sentence> {
        let comparable =
            self.from < other.to && other.from < self.to && is_whole(self) && is_whole(other);
        let stretches = comparable.then(|| aligned(&self.segments, &other.segments))?;
        stretches.into_iter().filter(|[xs, ys]| xs != ys).find_map(differing_sum)
    }
}

/// The number of primes of each class in a range.
#[derive(Debug, PartialEq)]
pub struct Counts<'a> {
    from: u64,
    to: u64,
    primes: [u128; 7],
    /// Segments that add up to those numbers, or none.
    segments: Vec<&'a Segment>,
}

fn total(segments: &[&Segment]) -> [u128; 7] {
    std::array::from_fn(|class| segments.iter().map(|it| u128::from(it.primes[class])).sum())
}

impl<'a> Counts<'a> {
    pub fn of(coverage: &Coverage, at_hand: &'a Collection) -> Self {
        let Coverage { from, to, primes, ref parts } = *coverage;
        let primes = primes.map(u128::from);
        // A part that is named twice cannot be in a cover, and must not be read twice.
        let mut reached = from;
        let follows =
            |it: &&Theta| std::mem::replace(&mut reached, it.to) == it.from && it.from < it.to;
        let parts = parts.iter().map_while(|part| at_hand.claim::<Theta>(part)).take_while(follows);
        let mut segments: Vec<_> = parts.flat_map(|part| &part.segments).collect();
        if !tiles(from, to, segments.iter().map(|it| (it.from, it.to)))
            || total(&segments) != primes
        {
            segments.clear();
        }
        Self { from, to, primes, segments }
    }

    pub fn within(theta: &'a Theta) -> Self {
        match is_whole(theta).then(|| Vec::from_iter(&theta.segments)) {
            Some(segments) => {
                Self { from: theta.from, to: theta.to, primes: total(&segments), segments }
            }
            None => Self { from: 0, to: 0, primes: [0; 7], segments: Vec::new() },
        }
    }

    /// Our numbers for the range of `other`, if it starts and ends where segments do.
    fn over(&self, other: &Self) -> Option<[u128; 7]> {
        if (self.from, self.to) == (other.from, other.to) {
            return Some(self.primes);
        }
        let first = self.segments.binary_search_by_key(&other.from, |it| it.from).ok()?;
        let last = self.segments.binary_search_by_key(&other.to, |it| it.to).ok()?;
        self.segments.get(first..=last).map(total)
    }
}

impl Proposition for Counts<'_> {
    fn sentence(&self) -> Sentence {
        let count = format!(" is covered once, and holds {} primes", self.primes[0]);
        sentence![Formula::span(self.from, self.to), count]
    }

    fn scope(&self) -> Scope {
        Scope::new("primes", Vec::new(), self.from, self.to)
    }

    fn implies(&self, other: &Self) -> bool {
        self.over(other) == Some(other.primes)
    }

    fn conflict(&self, other: &Self) -> Option<Sentence> {
        let inner = if self.from <= other.from && other.to <= self.to { other } else { self };
        let (ours, theirs) = (self.over(inner)?, other.over(inner)?);
        let class = (0..CLASSES.len()).find(|&class| ours[class] != theirs[class])?;
        let values = [ours[class], theirs[class]].map(Formula::of);
        Some(differing(COUNTS[0].0, class, Formula::span(inner.from, inner.to), values))
    }
}
