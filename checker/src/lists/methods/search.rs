//! The search for all points with 0 < |F| ≤ K and |y| ≤ Y (Lemma 26).
//!
//! Such a point lies in a strip about the line x = ρy, for a ρ near a root. The strip narrows as y
//! grows, so it is cut into shells. Each shell is walked row by row, in a basis of two convergents
//! of ρ, in which it has few rows.

use super::Visit;
use super::near::{Near, rough};
use crate::algebra::form::{Change, Point};
use crate::kernel::{Fields, IBig, Real, Result, big, decided, int, require, signed};
use crate::lists::fields::change;
use crate::lists::roots::{Place, ROUGH, Roots, roots};
use dashu_int::ops::{Abs, DivEuclid, UnsignedAbs};

/// The fields of the search.
pub struct Search {
    pub roots: Roots,
    pub trials: u64,
}

/// The fields of a method that shows that the search to Y finds everything.
pub struct Bounded {
    pub change: Change,
    /// Y.
    pub y_bound: IBig,
    pub search: Search,
}

impl Bounded {
    pub fn read(f: &mut Fields, most_bits: usize) -> Result<Bounded> {
        Ok(Bounded {
            change: f.get("change", change)?,
            y_bound: f.get("y_bound", big(IBig::ONE..))?,
            search: Search::read(f, most_bits)?,
        })
    }

    pub fn run(&self, near: &Near, visit: Visit) -> Result {
        self.search.run(near, &self.y_bound, visit)
    }
}

impl Search {
    pub fn read(f: &mut Fields, most_bits: usize) -> Result<Search> {
        Ok(Search { roots: f.get("roots", roots(most_bits))?, trials: f.get("trials", int(0..))? })
    }

    /// Visits one of ±(x,y) for each point with 0 < |F| ≤ K and |y| ≤ Y, and some others.
    pub fn run(&self, near: &Near, y_bound: &IBig, visit: Visit) -> Result {
        let mut walk = Walk { near, visit, allowed: self.trials, spent: IBig::ZERO };
        walk.multiples(&[IBig::ONE, IBig::ZERO], IBig::ONE, near.most.clone().into())?;
        near.places.iter().try_for_each(|place| walk.place(place, y_bound))
    }
}

/// A point (p,q), with its offset p − ρq.
#[derive(Clone)]
struct Convergent {
    point: Point,
    offset: IBig,
}

/// A fraction ρ within ε of the real part of a root, and two of its convergents in turn.
/// Offsets and ε count units of 2^−scale.
struct Line {
    scale: usize,
    epsilon: IBig,
    /// P, with q ≥ 1.
    last: Convergent,
    /// P′. With P it has the determinant ±1.
    before: Convergent,
}

impl Line {
    fn new(re: &Real) -> Option<Line> {
        let scale = re.precision();
        let (rho, high) = re.scaled(signed(scale)).integers()?;
        let whole = &rho >> scale;
        let offset = (&whole << scale) - &rho;
        let last = Convergent { point: [whole, IBig::ONE], offset };
        let before = Convergent { point: [IBig::ONE, IBig::ZERO], offset: IBig::ONE << scale };
        Some(Line { scale, epsilon: high - rho, last, before })
    }

    /// Goes on with Euclid's algorithm, to the last convergent with q ≤ `most`.
    fn advance(&mut self, most: &IBig) {
        while !self.last.offset.is_zero() {
            // The offsets have opposite signs.
            let quotient = -(&self.before.offset / &self.last.offset);
            let coordinate = |k: usize| &quotient * &self.last.point[k] + &self.before.point[k];
            let q = coordinate(1);
            if q > *most {
                return;
            }
            let offset = &quotient * &self.last.offset + &self.before.offset;
            let next = Convergent { point: [coordinate(0), q], offset };
            self.before = std::mem::replace(&mut self.last, next);
        }
    }
}

/// The points with y_0 ≤ y ≤ y_1 and |x − ρy| ≤ δ. Here δ counts the units of its [`Line`].
struct Shell {
    y_0: IBig,
    y_1: IBig,
    delta: IBig,
}

impl Shell {
    /// The shell that starts at y_0, where δ′ ≥ δ_i(y_0).
    fn new(y_0: IBig, bound: &Real, y_bound: &IBig, line: &Line) -> Option<Shell> {
        let reach = rough(1) / bound;
        let y_1 = if rough(y_bound.clone()).le(&reach) {
            y_bound.clone()
        } else {
            reach.integers()?.0.max(2 * &y_0 - 1u8).min(y_bound.clone())
        };
        let units = bound.with_precision(line.scale).scaled(signed(line.scale));
        let delta = units.integers()?.1 + &line.epsilon * &y_1;
        Some(Shell { y_0, y_1, delta })
    }

    /// The least and the largest r for which r·P + s·P′ is in the shell.
    fn row(&self, line: &Line, s: &IBig) -> (IBig, IBig) {
        let y = s * &line.before.point[1];
        let by_height = between(&self.y_0 - &y, &self.y_1 - y, &line.last.point[1]);
        let offset = s * &line.before.offset;
        if line.last.offset.is_zero() {
            return if offset.abs() <= self.delta { by_height } else { (IBig::ONE, IBig::ZERO) };
        }
        let by_offset = between(-&self.delta - &offset, &self.delta - offset, &line.last.offset);
        (by_height.0.max(by_offset.0), by_height.1.min(by_offset.1))
    }
}

/// The least and the largest r with low ≤ r·step ≤ high, for a step that is not 0.
fn between(low: IBig, high: IBig, step: &IBig) -> (IBig, IBig) {
    if *step < IBig::ZERO {
        return between(-high, -low, &-step);
    }
    (-(-low).div_euclid(step), high.div_euclid(step))
}

/// A search under way.
struct Walk<'a, 'v> {
    near: &'a Near<'a>,
    visit: Visit<'v>,
    allowed: u64,
    spent: IBig,
}

impl Walk<'_, '_> {
    /// Counts some rows or points, before any of them is tried.
    fn spend(&mut self, count: IBig) -> Result {
        self.spent += count.max(IBig::ZERO);
        require("TRIALS-1", self.spent <= IBig::from(self.allowed), || {
            format!("the search takes more than the {} `trials`", self.allowed)
        })
    }

    fn place(&mut self, place: &Place, y_bound: &IBig) -> Result {
        let mut line = decided("TRIALS-1", Line::new(&place.root.re))?;
        let height = place.root.im.with_precision(ROUGH).abs();
        let mut y_0 = IBig::ONE;
        while y_0 <= *y_bound {
            let bound = self.near.delta(place, &y_0);
            if bound.lt(&(rough(y_0.clone()) * &height)) {
                break;
            }
            let shell = decided("TRIALS-1", Shell::new(y_0, &bound, y_bound, &line))?;
            line.advance(&shell.y_1);
            self.shell(&shell, &line)?;
            y_0 = shell.y_1 + 1u8;
        }
        Ok(())
    }

    fn shell(&mut self, shell: &Shell, line: &Line) -> Result {
        let Convergent { point: point @ [_, q], offset } = &line.last;
        // |s| ≤ qδ + y_1·|p − ρq|.
        let last_row = (q * &shell.delta + &shell.y_1 * offset.abs()) >> line.scale;
        self.spend(2 * &last_row + 1u8)?;
        let mut s = -&last_row;
        while s <= last_row {
            let (first, last) = shell.row(line, &s);
            if s.is_zero() {
                self.multiples(point, first, last)?;
            } else if first <= last {
                let start = line.before.point.each_ref().map(|coordinate| &s * coordinate);
                self.progression(&start, point, first, last)?;
            }
            s += 1u8;
        }
        Ok(())
    }

    /// Tries the r·P with 1 ≤ first ≤ r ≤ last and 0 < rⁿ·|F(P)| ≤ K.
    fn multiples(&mut self, point: &Point, first: IBig, last: IBig) -> Result {
        if first > last {
            return Ok(());
        }
        let size = self.near.form.value(point).unsigned_abs();
        if size.is_zero() {
            return Ok(());
        }
        let largest = (self.near.most / size).nth_root(self.near.form.degree());
        self.progression(&[IBig::ZERO, IBig::ZERO], point, first, last.min(largest.into()))
    }

    /// Tries start + r·step for first ≤ r ≤ last.
    fn progression(&mut self, start: &Point, step: &Point, first: IBig, last: IBig) -> Result {
        self.spend(&last - &first + 1u8)?;
        let mut r = first;
        while r <= last {
            (self.visit)([0, 1].map(|k| &start[k] + &r * &step[k]));
            r += 1u8;
        }
        Ok(())
    }
}
