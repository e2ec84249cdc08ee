//! The cycle of nodes from 1 to the unit ε (`Skolem/Node.lean`).
//!
//! With n nodes and λ = ε^(1/n), the i-th has t = λ^i. For a number μ with the conjugate μ′, its real part is X·μ/t and
//! its size is X²·(μ²/t² + t·|μ′|²), both rounded in a reduced basis. X is raised until Lean's inequalities hold.

use super::lattice::{Image, LEAST_RATIO, Lattice, PRECISION, lopsided};
use super::quadratic::Quadratic;
use crate::arith::cubic::matrix::{IDENTITY, Matrix, Vector, short, vector};
use crate::arith::cubic::norm::{MONOMIALS, NormForm, Point};
use crate::arith::cubic::reduction::reduce;
use crate::data::problem::Sizes;
use crate::data::skolem::points_within;
use crate::error::Refusal;
use crate::export::lean::tasks::{INTEGER_STEP, NATURAL_STEP, afford, afford_at_once};
use rug::ops::Pow;
use rug::{Float, Integer};
use std::array::from_fn;
use std::ops::RangeInclusive;

/// Lean's time for a node without its box, for a point of the box, and for one that has a wanted norm.
const NODE_SECONDS: f64 = 1100.0 * INTEGER_STEP;
const POINT_SECONDS: f64 = 14.0 * NATURAL_STEP;
const CANDIDATE_SECONDS: f64 = 70.0 * INTEGER_STEP;
const MOST_REDUCTIONS: usize = 100;

pub(super) struct Cycle {
    pub constants: Constants,
    /// The basis before the first step: that of the last node, over the unit.
    pub basis: Matrix,
    pub nodes: Vec<Node>,
}

/// As in Lean.
pub(super) struct Constants {
    scale: Integer,
    ratio: Integer,
    balance: Integer,
    change: Integer,
    bound: Integer,
}

/// As in Lean, with the product of the steps so far.
pub(super) struct Node {
    pub basis: Matrix,
    pub step: Matrix,
    pub norm: [Integer; 10],
    pub size: Quadratic,
    pub real: Vector,
    pub sides: Point,
    pub leaders: Vec<Vector>,
    pub seconds: f64,
}

/// A node before it is rounded.
struct Frame {
    basis: Matrix,
    step: Matrix,
    norm: NormForm,
    /// μ/t and √t·μ′, for each vector of the basis.
    images: [Image; 3],
}

impl Constants {
    /// For the factor X, and values up to `high`.
    fn new(lattice: &Lattice, lambda: f64, x: &Integer, high: &Integer) -> Self {
        // X³·μ·|μ′|² is the scale times the value.
        let scale = x.clone().pow(3) / &lattice.content / lattice.form.leading();
        // The neighbours force a balance if λ/(λ − 1) < change/balance < ratio/(λ − 1).
        let ratio = Integer::from((1.01 * lambda + 1.6) as u64);
        let change = Integer::from((1003.0 * lambda / (lambda - 1.0)) as u64 + 1);
        // With no error in rounding, 4.5 would do in place of 4.6.
        let bound = (((ratio.clone() + 1u32) * &scale * high).square() * 46u32 / 10u32).root(3);
        Self { scale, ratio, balance: 1000.into(), change, bound }
    }

    pub fn in_order(&self) -> [&Integer; 5] {
        [&self.scale, &self.ratio, &self.balance, &self.change, &self.bound]
    }
}

impl Frame {
    /// Reduces the basis of the frame before, for this ln t. The step is filled in later.
    fn after(mut basis: Matrix, lattice: &Lattice, log: Float) -> Result<Self, Refusal> {
        let t = log.exp();
        let root = t.clone().sqrt();
        for _ in 0..MOST_REDUCTIONS {
            let images = basis.0.each_ref().map(|column| {
                let [real, re, im] = lattice.image(column);
                [real / &t, re * &root, im * &root]
            });
            let change =
                reduce(images.each_ref().map(|it| it.each_ref().map(Float::to_f64))).vectors;
            if change == IDENTITY {
                let theta = basis.adjugate().times(&lattice.theta.times(&basis));
                let norm = NormForm::new(&theta, lattice.form.leading(), [1 << 16; 3]);
                let step = Matrix::of(IDENTITY);
                return Ok(Self { basis, step, norm: norm.ok_or_else(lopsided)?, images });
            }
            basis = basis.times(&Matrix::of(change));
        }
        Err(lopsided())
    }

    /// The node, as yet without its leaders. None if X is too small for its size to be positive.
    fn rounded(&self, content: &Integer, x: &Integer, bound: &Integer) -> Option<Node> {
        let round = |value: Float| value.to_integer().unwrap_or_default();
        let size = Quadratic::new(|i, j| {
            let products = Float::dot(self.images[i].iter().zip(&self.images[j]));
            round(Float::with_val(PRECISION, products) * x * x)
        });
        let sides = short(&size.is_positive().then(|| size.sides(bound))?)?;
        Some(Node {
            basis: self.basis.clone(),
            step: self.step.clone(),
            norm: self.norm.coefficients().map(|coefficient| content.clone() * coefficient),
            size,
            real: from_fn(|i| round(self.images[i][0].clone() * x)),
            sides,
            leaders: Vec::new(),
            seconds: NODE_SECONDS + points_within(sides) * POINT_SECONDS,
        })
    }
}

impl Node {
    fn rest(&self) -> Quadratic {
        self.size.minus(&Quadratic::square(&self.real))
    }

    /// Lean's `Node.confines`. The sides were chosen to meet its first half.
    fn confines(&self, constants: &Constants, high: &Integer) -> bool {
        let Constants { scale, ratio, bound, .. } = constants;
        let (rest, mut error) = (self.rest(), self.norm.clone().map(|it| it * scale));
        for [i, j, k] in (0..27).map(|n| [n / 9, n / 3 % 3, n % 3]) {
            let powers = [1, 2].map(|entry| [i, j, k].iter().filter(|&&it| it == entry).count());
            let place = MONOMIALS.iter().position(|&it| it == powers).expect("a cubic monomial");
            error[place] -= &self.real[i] * rest.entry(j, k);
        }
        let side = Integer::from(self.sides.into_iter().fold(0, i64::max) + 1);
        let eta = error.into_iter().map(Integer::abs).sum::<Integer>() * side.pow(3);
        let squares = (scale.clone() * high).square() * 9u32 + eta.square() * 72u32;
        (ratio.clone() + 1u32).square() * squares < bound.clone().pow(3) * 2u32
    }

    /// Lean's `Node.forces`, for both neighbours.
    fn is_balanced_by(&self, [earlier, later]: &[Quadratic; 2], constants: &Constants) -> bool {
        let Constants { ratio, balance, change, .. } = constants;
        let forces = |neighbour: &Quadratic, smaller: &Quadratic, larger: Quadratic| {
            let growth = neighbour.minus(&self.size).times(change);
            larger.minus(smaller).times(balance).minus(&growth).is_positive()
        };
        let (square, rest) = (Quadratic::square(&self.real), self.rest());
        forces(later, &square, rest.times(ratio))
            && forces(earlier, &rest, square.times(&ratio.clone().square()))
    }
}

impl Cycle {
    pub fn find(lattice: &Lattice, sizes: &Sizes) -> Result<Self, Refusal> {
        let least = (sizes.least.clone() - 1u32) / &lattice.content + 1u32;
        let largest = sizes.largest.clone() / &lattice.content;
        let count = cheapest_count(lattice, largest.to_f64().max(1.0))?;
        let wanted =
            least.to_u64().ok_or_else(lopsided)?..=largest.to_u64().ok_or_else(lopsided)?;
        let log_lambda = lattice.regulator() / count;
        let (basis, frames) = frames(lattice, &log_lambda, count)?;
        let lambda = log_lambda.exp().to_f64();
        let first_bits = 12 + 2 * (lambda as u64).ilog2();
        let attempt = |bits: u32| {
            let x = (lattice.content.clone() * lattice.form.leading()) << bits;
            let constants = Constants::new(lattice, lambda, &x, &sizes.largest);
            let rounded = |frame: &Frame| {
                let node = frame.rounded(&lattice.content, &x, &constants.bound)?;
                node.confines(&constants, &sizes.largest).then_some(node)
            };
            let nodes = frames.iter().map(rounded).collect::<Option<_>>()?;
            Some(Self { constants, basis: basis.clone(), nodes }).filter(Self::is_balanced)
        };
        let mut cycle =
            (first_bits..PRECISION - 100).step_by(4).find_map(attempt).ok_or_else(lopsided)?;
        afford(cycle.nodes.iter().map(|node| node.seconds).sum())?;
        for (place, frame) in frames.iter().enumerate() {
            afford_at_once(cycle.nodes[place].seconds)?;
            cycle.find_leaders(place, &frame.norm, &wanted);
        }
        Ok(cycle)
    }

    /// The sizes of the node before and of the node after, in the basis of this one.
    fn neighbours(&self, place: usize) -> [Quadratic; 2] {
        let count = self.nodes.len();
        let [before, node, after] = [count - 1, 0, 1].map(|it| &self.nodes[(place + it) % count]);
        [before.size.after(&node.step), after.size.after(&after.step.adjugate())]
    }

    fn is_balanced(&self) -> bool {
        let mut nodes = self.nodes.iter().enumerate();
        nodes.all(|(place, node)| node.is_balanced_by(&self.neighbours(place), &self.constants))
    }

    /// The short vectors of a wanted norm that neither neighbour makes smaller.
    fn find_leaders(&mut self, place: usize, norm: &NormForm, wanted: &RangeInclusive<u64>) {
        let neighbours = self.neighbours(place);
        let node = &mut self.nodes[place];
        norm.search(node.sides, wanted, |point| {
            let candidate = vector(point);
            let size = node.size.at(&candidate);
            if size < self.constants.bound && neighbours.iter().all(|it| it.at(&candidate) >= size)
            {
                node.leaders.push(candidate);
            }
            node.seconds += CANDIDATE_SECONDS + node.leaders.len() as f64 * INTEGER_STEP;
            true
        });
    }
}

/// The number of nodes. Fewer have larger boxes: about 45·(λ + 3)·norm/√|D| points each.
fn cheapest_count(lattice: &Lattice, norm: f64) -> Result<u32, Refusal> {
    let regulator = lattice.regulator().to_f64();
    let density = norm / (-lattice.form.discriminant().to_f64()).sqrt();
    let node_seconds = |count: u32| {
        let lambda = (regulator / f64::from(count)).exp();
        NODE_SECONDS + 45.0 * (lambda + 3.0) * density * POINT_SECONDS
    };
    let seconds = |count: &u32| f64::from(*count) * node_seconds(*count);
    let counts = 1..=(regulator / LEAST_RATIO.ln()) as u32;
    let count = counts.min_by(|m, n| seconds(m).total_cmp(&seconds(n))).unwrap_or(1);
    // The estimate is rough, so this refuses only what is far out of reach.
    afford_at_once(node_seconds(count) / 2.0)?;
    afford(seconds(&count) / 2.0)?;
    Ok(count)
}

/// The basis before the first step, and the frames.
fn frames(
    lattice: &Lattice,
    log_lambda: &Float,
    count: u32,
) -> Result<(Matrix, Vec<Frame>), Refusal> {
    let (mut frames, mut basis) = (Vec::new(), Matrix::of(IDENTITY));
    for number in 1..=count {
        let frame = Frame::after(basis, lattice, log_lambda.clone() * number)?;
        basis = frame.basis.clone();
        frames.push(frame);
    }
    let start = lattice.unit.adjugate().times(&basis);
    let mut before = &start;
    for Frame { basis, step, .. } in &mut frames {
        *step = before.adjugate().times(basis);
        before = basis;
    }
    Ok((start, frames))
}
