//! A curve over the reals, with its integer points.

use super::canvas::{BLUE, Layer, ORANGE, Point, Scale, draw};
use super::plots::Figure;
use crate::data::list::List;
use crate::data::problem::{Curve, Problem};
use crate::prose::problem::Notation;
use crate::prose::sentence;
use crate::prose::words::counted;
use rug::Integer;
use std::cmp::Reverse;

const MOST_CURVES: usize = 6;
const SAMPLES: u32 = 1200;
/// A plot that reaches further than this has logarithmic axes.
const LINEAR_REACH: f64 = 150.0;

/// a·y² + (bx + c)·y = R(x), in floating point.
struct RealCurve {
    left: [f64; 3],
    right: Vec<f64>,
}

impl RealCurve {
    fn of(curve: &Curve) -> Self {
        let right = curve.right.iter().map(Integer::to_f64).collect();
        Self { left: curve.left.each_ref().map(Integer::to_f64), right }
    }

    /// The curve has points above x just if this is not negative.
    fn discriminant(&self, x: f64) -> f64 {
        let [a, b, c] = self.left;
        (b * x + c).powi(2) + 4.0 * a * self.right.iter().fold(0.0, |sum, it| sum * x + it)
    }

    /// The point on the upper branch for the sign 1, and on the lower for −1.
    fn point(&self, x: f64, sign: f64) -> Point {
        let [a, b, c] = self.left;
        (x, (sign * self.discriminant(x).max(0.0).sqrt() - b * x - c) / (2.0 * a))
    }

    /// Where the two branches meet, from the left. Cauchy's bound holds them all.
    fn turns(&self) -> Vec<f64> {
        let sizes: f64 = self.right.iter().map(|it| it.abs()).sum();
        let [_, b, c] = self.left;
        let bound = 1.0 + (sizes + (b.abs() + c.abs()).powi(2)) / self.right[0].abs();
        let is_inside = |x| self.discriminant(x) >= 0.0;
        let bisect = |mut ends: [f64; 2]| {
            for _ in 0..60 {
                let middle = ends[0].midpoint(ends[1]);
                ends[usize::from(is_inside(middle) == is_inside(ends[1]))] = middle;
            }
            ends[usize::from(is_inside(ends[1]))]
        };
        let xs: Vec<_> = spaced(Scale::Signed, -bound, bound, 50 * SAMPLES).collect();
        let steps = xs.windows(2).map(|it| [it[0], it[1]]);
        steps.filter(|&[x, y]| is_inside(x) != is_inside(y)).map(bisect).collect()
    }
}

/// Values from one end to the other, at even distances on the scale.
fn spaced(scale: Scale, from: f64, to: f64, steps: u32) -> impl Iterator<Item = f64> {
    let (from, to) = (scale.place(from), scale.place(to));
    (0..=steps).map(move |i| scale.value(from + (to - from) * f64::from(i) / f64::from(steps)))
}

fn figure(index: usize, curve: &Curve, list: &List) -> Option<Figure> {
    let real = RealCurve::of(curve);
    let by_role = |(first, second)| {
        if curve.letters[0] == curve.squared { (second, first) } else { (first, second) }
    };
    let points: Vec<Point> =
        list.solutions.iter().map(|it| by_role((it.x.to_f64(), it.y.to_f64()))).collect();
    let mut xs: Vec<_> = points.iter().map(|it| it.0).chain(real.turns()).collect();
    let (least, most) = xs.iter().fold((-1f64, 1f64), |(low, high), &x| (low.min(x), high.max(x)));
    let reach = [least, most].map(|x| x.abs().max(real.point(x, 1.0).1.abs()));
    let scale = if reach[0].max(reach[1]) > LINEAR_REACH { Scale::Signed } else { Scale::Linear };
    let margin = 0.15 * (scale.place(most) - scale.place(least));
    let [from, to] =
        [scale.place(least) - margin, scale.place(most) + margin].map(|it| scale.value(it));
    xs.extend(spaced(scale, from, to, SAMPLES));
    xs.sort_by(f64::total_cmp);
    let placed = |(x, y): Point| (scale.place(x), scale.place(y));
    let is_inside = |x: &f64| real.discriminant(*x) >= 0.0;
    let mut layers = Vec::new();
    for piece in xs.chunk_by(|x, y| is_inside(x) == is_inside(y)).filter(|it| is_inside(&it[0])) {
        let branch = |sign| piece.iter().map(|&x| placed(real.point(x, sign))).collect();
        layers.extend([1.0, -1.0].map(|sign| Layer::Line(branch(sign), BLUE)));
    }
    layers.push(Layer::Dots(points.into_iter().map(placed).collect(), ORANGE));
    let caption = sentence![
        Notation::AsAsked.problem(&list.problem),
        format!(", with its {}.", counted(list.solutions.len(), "integer point")),
        (scale == Scale::Signed).then_some(" Away from 0, both axes are logarithmic.")
    ];
    // A file may have any character for a letter.
    let [x, y] = [curve.other_letter(), curve.squared]
        .map(|it| if it.is_alphabetic() { it } else { '?' }.to_string());
    let svg = draw((&x, scale), (&y, scale), &layers)?;
    Some(Figure { name: format!("curve-{}", index + 1), svg, caption })
}

/// The curves with the most points.
pub fn figures(lists: &[List]) -> Vec<Figure> {
    let with_curve = |list| match list {
        &List { problem: Problem::Curve(ref curve), .. } => Some((curve, list)),
        _ => None,
    };
    let mut curves: Vec<_> = lists.iter().filter_map(with_curve).collect();
    curves.sort_by_key(|(_, list)| Reverse(list.solutions.len()));
    let first = curves.into_iter().take(MOST_CURVES).enumerate();
    first.filter_map(|(index, (curve, list))| figure(index, curve, list)).collect()
}

#[test]
fn the_branches_meet_at_the_roots_and_pass_through_the_points() {
    // y² + y = x³ − x has 4x³ − 4x + 1 as its discriminant, and the points (6,14) and (6,−15).
    let curve = RealCurve { left: [1.0, 0.0, 1.0], right: vec![1.0, 0.0, -1.0, 0.0] };
    assert_eq!([1.0, -1.0].map(|sign| curve.point(6.0, sign).1), [14.0, -15.0]);
    let turns = curve.turns();
    assert_eq!(turns.len(), 3);
    assert!(turns.iter().all(|x| (4.0 * x.powi(3) - 4.0 * x + 1.0).abs() < 1e-9));
}
