//! Values looked up in the tables: the data (i) to (iv) of the paper's section 4, and one denominator.

use super::Selection;
use super::words::{round, some_of};
use crate::arith::integers::totient;
use crate::arith::primes::{CLASSES, floor_log, for_each_prime};
use crate::error::{Error, Result};
use crate::kinds::coverage::{Row, Sums, W, rows};
use crate::kinds::denominators::Denominators;
use crate::kinds::theta::{FINEST_SCALE, FIRST_SEGMENT_END, Segment, Theta};
use crate::kinds::violation::Function;
use serde::Serialize;
use std::collections::BTreeMap;

/// The paper keeps its extremes for each stretch of this length.
const STRETCH: u64 = 100_000_000;

/// The segments that can be reached from 0, each under its end.
pub(super) struct Chain<'a>(BTreeMap<u64, &'a Segment>);

impl<'a> Chain<'a> {
    pub fn of(selection: &'a Selection) -> Self {
        let files = selection.certificates().all::<Theta>().filter(|(_, it)| it.classes == CLASSES);
        let mut segments: Vec<_> = files.flat_map(|(_, it)| &it.segments).collect();
        segments.retain(|it| it.from < it.to && FINEST_SCALE.checked_rem(it.scale) == Some(0));
        segments.sort_by_key(|it| it.from);
        let mut reached = BTreeMap::new();
        for segment in segments {
            if segment.from == 0 || reached.contains_key(&segment.from) {
                reached.entry(segment.to).or_insert(segment);
            }
        }
        Self(reached)
    }

    pub fn end(&self) -> Option<u64> {
        self.0.keys().next_back().copied()
    }

    /// The segments from 0 to `x`.
    pub fn up_to(&self, x: u64) -> Result<Vec<&'a Segment>> {
        let ending_at = |end| self.0.get(&end).copied();
        let mut segments: Vec<_> =
            std::iter::successors(ending_at(x), |it| ending_at(it.from)).collect();
        segments.reverse();
        let nearest = [self.0.range(..x).next_back(), self.0.range(x..).next()];
        let reason = match nearest.map(|found| found.map(|(end, _)| end)) {
            _ if !segments.is_empty() => return Ok(segments),
            [Some(below), Some(above)] => format!("the nearest ends are {below} and {above}"),
            [Some(last), None] => format!("the table from 0 stops at {last}"),
            [None, Some(first)] => format!("the first end is {first}"),
            [None, None] => {
                "there is no table from 0 here; name the folder with all the theta files".into()
            }
        };
        Err(Error::Input(format!("no segment ends at {x}: {reason}")))
    }
}

/// Bounds on W·(f(y) − y/φ) for y from `from` to `to`. The function comes within `slack` of each somewhere.
pub(super) struct Drift {
    from: u64,
    to: u64,
    error: (i128, i128),
    slack: i128,
}

fn enclosure(sums: &Sums, function: Function) -> (i128, i128) {
    match function {
        Function::Theta => (sums.theta_low, sums.theta_high),
        Function::Psi => (sums.psi_low, sums.psi_high),
    }
}

impl Drift {
    /// By THETA-6 and THETA-7, `low` and `high` miss a value of θ by less than 1, a cell's width over φ, and the
    /// rounding of the logarithms. For ψ, the segment's higher powers come on top.
    pub fn along(row: &Row, phi: u64, function: Function) -> Self {
        let cell = i128::from(1 + row.to.isqrt() / 32);
        let (low, high) = enclosure(&row.end, function);
        let powers = |sums: &Sums| enclosure(sums, function).0 - sums.theta_low;
        Self {
            from: row.from.max(1),
            to: row.to,
            error: if function == Function::Theta { row.theta_error } else { row.psi_error },
            slack: W + W * cell / i128::from(phi) + (high - low) + powers(&row.end)
                - powers(&row.start),
        }
    }

    /// The values on both sides of each jump up to `to`. Near 0, a whole segment's drift over √x says nothing.
    fn by_jumps(to: u64, (k, l): (u64, u64), function: Function) -> Vec<Self> {
        let mut jumps = vec![(1, 0), (to, 0)];
        for_each_prime(0, to, |p| {
            let next = |q: &u64| (function == Function::Psi).then_some(q * p);
            let powers = std::iter::successors(Some(p), next).take_while(|&q| q <= to);
            jumps.extend(
                powers.filter(|q| q % k == l).map(|q| (q, floor_log(p, FINEST_SCALE) as i128)),
            );
        });
        jumps.sort_unstable();
        let (mut sum, mut points) = (0, Vec::new());
        for (slack, (x, log)) in (0..).zip(jumps) {
            let before = sum - W * i128::from(x) / i128::from(totient(k));
            let point = |low| Self { from: x, to: x, error: (low, low + slack), slack };
            points.extend([before, before + log].map(point));
            sum += log;
        }
        points
    }

    /// The least and largest of `error`/(W·√y) over the range.
    fn over_root(&self, error: i128) -> [f64; 2] {
        let [x, y] = [self.from, self.to].map(|end| error as f64 / W as f64 / (end as f64).sqrt());
        [x.min(y), x.max(y)]
    }

    /// Bounds on the least value of (f(y) − y/φ)/√y.
    pub fn least(&self) -> [f64; 2] {
        [self.over_root(self.error.0)[0], self.over_root(self.error.0 + self.slack)[1]]
    }

    /// Bounds on its largest value.
    pub fn largest(&self) -> [f64; 2] {
        [self.over_root(self.error.1 - self.slack)[0], self.over_root(self.error.1)[1]]
    }
}

/// Two decimals, between which a value lies.
pub type Bounds = [String; 2];

/// To four places, after a margin far above the error of the few operations in floating point.
fn outward([low, high]: [f64; 2]) -> Bounds {
    let margin = |x: f64| x.abs() * 1e-12;
    [((low - margin(low)) * 1e4).floor(), ((high + margin(high)) * 1e4).ceil()]
        .map(|x| format!("{:.4}", x / 1e4 + 0.0))
}

/// A number of units of 1/W, exactly.
fn decimal(units: i128) -> String {
    format!("{}.{:09}", units / W, units % W).trim_end_matches('0').trim_end_matches('.').into()
}

/// θ or ψ for one class.
#[derive(Debug, Serialize)]
pub struct Values {
    /// f(X).
    pub value: Bounds,
    /// The infimum of (f(x) − x/φ)/√x over the stretch.
    pub least: Bounds,
    /// Its supremum.
    pub largest: Bounds,
}

impl Values {
    fn of(stretch: &[Row], end: &Sums, class: (u64, u64), function: Function) -> Self {
        let drifts = |row: &Row| match row.from == 0 && row.to <= FIRST_SEGMENT_END {
            true => Drift::by_jumps(row.to, class, function),
            false => vec![Drift::along(row, totient(class.0), function)],
        };
        let drifts: Vec<_> = stretch.iter().flat_map(drifts).collect();
        let extreme = |bounds: fn(&Drift) -> [f64; 2], pick: fn(f64, f64) -> f64| {
            let both = |x: [f64; 2], y: [f64; 2]| [pick(x[0], y[0]), pick(x[1], y[1])];
            outward(drifts.iter().map(bounds).reduce(both).unwrap_or_default())
        };
        Self {
            value: <[i128; 2]>::from(enclosure(end, function)).map(decimal),
            least: extreme(Drift::least, f64::min),
            largest: extreme(Drift::largest, f64::max),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct ClassValues {
    pub modulus: u64,
    pub residue: u64,
    pub primes: u64,
    pub theta: Values,
    pub psi: Values,
}

/// π, θ and ψ at the end of a segment, and the extremes over the stretch that leads to it.
#[derive(Debug, Serialize)]
pub struct Point {
    pub x: u64,
    /// Where the stretch starts: 10^8 earlier if `x` is a multiple of that and a segment starts there, and
    /// otherwise at the start of the last segment. It is at least 1.
    pub from: u64,
    pub classes: Vec<ClassValues>,
}

impl Point {
    pub fn at(selection: &Selection, x: u64) -> Result<Self> {
        let segments = Chain::of(selection).up_to(x)?;
        let last = segments.len() - 1;
        let starts_stretch = |it: &&Segment| x.is_multiple_of(STRETCH) && it.from == x - STRETCH;
        let first = segments.iter().position(starts_stretch).unwrap_or(last);
        let values = |(index, class): (usize, (u64, u64))| {
            let table = rows(segments.iter().copied(), index)?;
            let end = &table[last].end;
            let [theta, psi] = [Function::Theta, Function::Psi]
                .map(|f| Values::of(&table[first..], end, class, f));
            let primes =
                end.primes.try_into().map_err(|_| Error::Input("the counts are damaged".into()))?;
            Ok(ClassValues { modulus: class.0, residue: class.1, primes, theta, psi })
        };
        let classes = CLASSES.into_iter().enumerate().map(values).collect::<Result<_>>()?;
        Ok(Self { x, from: segments[first].from.max(1), classes })
    }

    pub fn lines(&self) -> Vec<String> {
        let within = |[low, high]: &Bounds| format!("[{low}, {high}]");
        let class = |it: &ClassValues| format!("  ({},{})", it.modulus, it.residue);
        let values = self.classes.iter().map(|it| {
            vec![class(it), it.primes.to_string(), within(&it.theta.value), within(&it.psi.value)]
        });
        let extremes = self.classes.iter().map(|it| {
            let bounds = [&it.theta.least, &it.theta.largest, &it.psi.least, &it.psi.largest];
            [class(it)].into_iter().chain(bounds.map(within)).collect()
        });
        let (from, x) = (round(self.from), round(self.x));
        [
            vec![format!("At x = {x}")],
            columns(&["  class", "pi", "theta", "psi"], values),
            vec![
                String::new(),
                format!("The extremes of (f(x) - x/phi)/sqrt(x) for {from} <= x <= {x} lie within"),
            ],
            columns(
                &["  class", "least, theta", "largest, theta", "least, psi", "largest, psi"],
                extremes,
            ),
        ]
        .concat()
    }
}

fn columns(head: &[&str], body: impl Iterator<Item = Vec<String>>) -> Vec<String> {
    let head = head.iter().map(|&cell| cell.to_owned()).collect();
    let table: Vec<Vec<String>> = [head].into_iter().chain(body).collect();
    let width = |column: usize| table.iter().map(|row| row[column].len()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let cells =
            row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}  ", width(column)));
        cells.collect::<String>().trim_end().to_owned()
    };
    table.iter().map(line).collect()
}

/// One row of a table of denominators.
#[derive(Debug, Serialize)]
pub struct Factorisation {
    pub m: u64,
    pub n: u64,
    pub r: u64,
    /// If not, D(m,n,r) only divides the product.
    pub exact: bool,
    pub factors: Vec<(u64, usize)>,
    pub statement: String,
}

/// D(m,n,r) for each (m,n) that has a row for `r`, from an exact table if there is one.
pub fn denominator(selection: &Selection, r: u64) -> Result<Vec<Factorisation>> {
    let tables = || selection.certificates().all::<Denominators>().map(|(_, it)| it);
    let look_up = |&Denominators { m, n, exact, ref rows, .. }| {
        let row = rows.iter().find(|row| row.r == r)?;
        let statement = format!("D({m},{n},{r}) {} {row}", if exact { "=" } else { "divides" });
        Some(Factorisation { m, n, r, exact, factors: row.factors().collect(), statement })
    };
    let mut found: Vec<_> = tables().filter_map(look_up).collect();
    found.sort_by_key(|it| (it.n, it.m, !it.exact));
    found.dedup_by(|x, y| {
        (x.m, x.n) == (y.m, y.n) && (x.factors == y.factors || x.exact != y.exact)
    });
    if found.is_empty() {
        let ranges: Vec<_> = tables().map(|it| format!("{} to {}", it.from, it.to)).collect();
        let held = if ranges.is_empty() { "none".into() } else { some_of(&ranges) };
        return Err(Error::Input(format!(
            "no certificate here factorises D_{r} (rows at hand: {held}); `surdcert denominators --from {r} --to {r} --out DIR` writes one"
        )));
    }
    Ok(found)
}
