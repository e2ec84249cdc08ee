//! Plots of θ against its band, the denominators' growth, and the largest quotients.

use super::canvas::{BLUE, Layer, ORANGE, Point, Scale, draw};
use crate::arith::excess::log_excess_curve;
use crate::arith::integers::{round_up, totient};
use crate::arith::interval::Interval;
use crate::arith::primes::CLASSES;
use crate::data::coverage::{TableRow, W, rows};
use crate::data::envelope::{Envelope, Shape};
use crate::data::fraction::Fraction;
use crate::data::growth::Growth;
use crate::data::measure::Measure;
use crate::data::violation::Function;
use crate::prose::phrases::{self, denominator};
use crate::prose::symbols::{K, KAPPA, Q, R, X, letter};
use crate::prose::{Formula, Sentence, sentence};
use crate::review::Selection;
use crate::review::lookup::{Chain, Drift};
use std::cmp::Reverse;
use std::collections::HashMap;
use std::f64::consts::{LN_10, LOG10_2};

/// Long series are thinned to this many columns.
const COLUMNS: f64 = 700.0;
/// No curve is computed further than this, which takes under a second.
const LAST_R: u64 = 10_000_000;
const MOST_RATES: usize = 3;
const MOST_MEASURES: usize = 6;

pub struct Figure {
    /// Fit to name a file.
    pub name: String,
    pub svg: String,
    pub(super) caption: Sentence,
}

/// Joins the ranges that fall in one column. The x ascend, and `width` is their whole span.
fn thinned(series: impl Iterator<Item = (f64, [f64; 2])>, width: f64) -> Vec<(f64, [f64; 2])> {
    let mut columns: Vec<(f64, [f64; 2])> = Vec::new();
    for (x, [low, high]) in series {
        match columns.last_mut() {
            Some((start, hull)) if x - *start < width / COLUMNS => {
                *hull = [hull[0].min(low), hull[1].max(high)]
            }
            _ => columns.push((x, [low, high])),
        }
    }
    columns
}

fn theta_of_class(selection: &Selection, table: &[TableRow], (k, l): (u64, u64)) -> Option<Figure> {
    let (phi, table) = (totient(k), table.get(1..)?);
    let (first, last) = (table.first()?.from, table.last()?.to);
    let log = |x: u64| (x as f64).log10();
    let width = log(last) - log(first);
    let band = table.iter().flat_map(|row| {
        let drift = Drift::along(row, phi, Function::Theta);
        [row.from, row.to].map(|x| (log(x), [drift.least()[0], drift.largest()[1]]))
    });
    let mut values: Vec<Point> = Vec::from_iter(table.iter().map(|row| {
        let error = row.end.theta_low - W * i128::from(row.to) / i128::from(phi);
        (log(row.to), error as f64 / W as f64 / (row.to as f64).sqrt())
    }));
    values.dedup_by(|next, kept| next.0 - kept.0 < width / COLUMNS);
    let mut layers = vec![Layer::Band(thinned(band, width)), Layer::Line(values, BLUE)];
    let mut caption = sentence![
        sentence!["The class ", Formula::pair(k, l), ", up to ", Formula::round(last)],
        ". The line joins ends of segments. The band is what the certificates allow for every real ",
        sentence![X, " between them."]
    ];
    let envelopes = selection.certificates().of_kind::<Envelope>().map(|(_, it)| it);
    let bounds = envelopes.filter(|it| (it.modulus, it.residue, it.shape) == (k, l, Shape::Sqrt));
    let in_view = bounds
        .map(|it| (it, it.from.max(first), it.to.unwrap_or(last).min(last)))
        .filter(|(_, from, to)| from < to);
    if let Some((envelope, from, to)) =
        in_view.min_by_key(|&(it, _, to)| (Reverse(to), &it.constant))
    {
        let c = envelope.constant.approx();
        layers.extend([c, -c].map(|y| Layer::Line(vec![(log(from), y), (log(to), y)], ORANGE)));
        let bound = phrases::width(&envelope.constant, Shape::Sqrt);
        caption = sentence![caption, " The orange lines are the stated bound, ", bound, "."];
    }
    let title = format!("(θ(x;{k},{l}) − x{}) / √x", if phi == 1 { "" } else { "/2" });
    let svg = draw(("x", Scale::Log), (&title, Scale::Linear), &layers)?;
    Some(Figure { name: format!("theta-{k}_{l}"), svg, caption })
}

/// Each class along the longest table. First comes (3,2), on which the growth bound rests.
pub fn theta(selection: &Selection) -> Vec<Figure> {
    let chain = Chain::of(selection);
    let segments = chain.end().and_then(|end| chain.up_to(end).ok()).unwrap_or_default();
    let mut classes = Vec::from_iter(CLASSES.into_iter().enumerate());
    classes.sort_by_key(|&(_, class)| class != (3, 2));
    let figure = |(index, class)| {
        theta_of_class(selection, &rows(segments.iter().copied(), index).ok()?, class)
    };
    classes.into_iter().filter_map(figure).collect()
}

fn growth_at(growth: &Growth) -> Option<Figure> {
    let rate = Some(growth.rate.approx()).filter(|rate| (0.9..=2.0).contains(rate))?;
    let of_interest =
        growth.low_d.k0.peak.unwrap_or(0).saturating_mul(5).max(growth.from.saturating_mul(2));
    let last = round_up(of_interest.clamp(100, LAST_R), 2);
    let mut peak = (0, 0.0);
    let curve = log_excess_curve(rate, last)
        .inspect(|&point| peak = if point.1 > peak.1 { point } else { peak });
    let band = thinned(curve.map(|(r, y)| (r as f64, [y, y])), last as f64);
    let line = band.iter().map(|&(r, [_, high])| (r, high)).collect();
    let mark =
        Layer::Mark((peak.0 as f64, peak.1), format!("peak {:.2} at r = {}", peak.1, peak.0));
    let mut caption = sentence![
        sentence![
            "The rate ",
            Formula::of(&growth.rate),
            ", for ",
            R.at_most(Formula::round(last))
        ],
        sentence![
            ". The curve is computed afresh, in floating point, from the multiple of ",
            denominator()
        ],
        sentence![" that the certificate bounds; where many ", R, " share a column, "],
        "the line is their largest value and the shade their range."
    ];
    let mut layers = vec![Layer::Band(band), Layer::Line(line, BLUE), mark];
    if growth.from < last {
        let k0 = &growth.low_d.k0.value;
        let level = Interval::of(k0).ln().approx();
        layers.insert(
            0,
            Layer::Line(vec![(growth.from as f64, level), (last as f64, level)], ORANGE),
        );
        caption = sentence![
            sentence![caption, " The orange line is the logarithm of ", K.index(0).equals(k0)],
            sentence![", the stated bound for all ", R.at_least(growth.from), "."]
        ];
    }
    let svg = draw(
        ("r", Scale::Linear),
        (&format!("ln Dᵣ − {} r", growth.rate), Scale::Linear),
        &layers,
    )?;
    let form = if growth.from == 0 { "" } else { "-threshold" };
    Some(Figure { name: format!("growth-{}{form}", growth.rate), svg, caption })
}

/// The growth certificates on which most measures rest.
pub fn growth(selection: &Selection) -> Vec<Figure> {
    let certificates = selection.certificates();
    let mut all: Vec<_> = certificates.of_kind::<Growth>().collect();
    let mut uses = HashMap::<_, usize>::new();
    certificates.of_kind::<Measure>().for_each(|(_, it)| *uses.entry(&it.growth).or_default() += 1);
    all.sort_by_key(|(entry, _)| Reverse(uses.get(&entry.digest)));
    all.into_iter().take(MOST_RATES).filter_map(|(_, it)| growth_at(it)).collect()
}

/// MEASURE-8 asks that largest + 2 < floor^(κ−1)/c. Both sides are plotted by their number of digits.
fn quotients_of(index: usize, measure: &Measure, fraction: &Fraction) -> Option<Figure> {
    let log10 = |value: Interval| value.ln().approx() / LN_10;
    let (slope, lift) =
        ((measure.kappa.approx() - 1.0) * LOG10_2, -log10(Interval::of(&measure.c)));
    let (mut bound, mut under, mut over) = (Vec::new(), Vec::new(), Vec::new());
    for (block, floor) in fraction.floors() {
        let allowed = (slope * floor as f64 + lift).log10();
        bound.extend([block.from as f64, block.to as f64 + 1.0].map(|i| (i.log10(), allowed)));
        let found = log10(Interval::of(&block.largest.value.0) + 2).log10();
        let dots = if found < allowed { &mut under } else { &mut over };
        dots.push(((block.largest.index as f64).log10(), found));
    }
    let caption = sentence![
        sentence!["For ", phrases::measure(&measure.number, &measure.c, &measure.kappa.plus_one())],
        ". A dot is 2 more than the largest quotient of a block. The steps are the bound that it must stay under: ",
        sentence![Q.pow(KAPPA - 1) / letter('c'), " at the block’s start."],
        (!over.is_empty()).then_some(
            " An orange dot is over the bound, so the checker tests each convergent of its block."
        )
    ];
    let layers = [Layer::Line(bound, ORANGE), Layer::Dots(under, BLUE), Layer::Dots(over, ORANGE)];
    let svg = draw(
        ("index of the quotient", Scale::Log),
        ("size, doubly logarithmic", Scale::LogLog),
        &layers,
    )?;
    Some(Figure { name: format!("quotients-{}", index + 1), svg, caption })
}

/// The first few measures.
pub fn quotients(selection: &Selection) -> Vec<Figure> {
    let certificates = selection.certificates();
    let whole = certificates
        .of_kind::<Measure>()
        .filter_map(|(_, it)| Some((it, certificates.claim(&it.fraction)?)));
    whole
        .take(MOST_MEASURES)
        .enumerate()
        .filter_map(|(index, (it, fraction))| quotients_of(index, it, fraction))
        .collect()
}
