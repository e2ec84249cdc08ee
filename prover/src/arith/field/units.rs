//! Independent units of an order, by a walk among its reduced lattices.
//!
//! The walk reduces a lattice I at uneven weights, and goes on from I/w for its short vector w. When a lattice recurs,
//! the product of the w in between is a unit. Only its logarithms are kept, and the units are recovered at the end.

use super::complex::{bits_of, fixed, rough_log};
use super::order::Order;
use super::places::Places;
use crate::arith::lll::{Weights, dot, reduce, reduce_along};
use crate::arith::matrix::{
    Fractions, Matrix, Vector, beside, hermite, identity, inverse, product,
};
use rug::{Float, Integer};
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::f64::consts::LN_2;

/// The binary places of a logarithm. Merging dependent ones uses some up.
const LOG_PLACES: u32 = 192;
/// The walk ends when so many recurrences in turn bring nothing new.
const IDLE_RECURRENCES: u32 = 4;
/// No unit but ±1 has all its logarithms below this.
const ZERO: f64 = 1e-6;

/// The logarithms of r independent units, reduced. None if `most_steps` steps do not find them.
pub fn logarithms(order: &Order, places: &mut Places, most_steps: usize) -> Option<Vec<Vec<f64>>> {
    let rank = places.roots.len() - 1;
    let mut random = fastrand::Rng::with_seed(0);
    let mut walk = Walk::new(order, places);
    let mut found = LogLattice::default();
    let mut seen = HashMap::new();
    let mut direction = found.direction(places, &mut random);
    let mut idle = 0;
    for _ in 0..most_steps {
        let noisy = direction.iter().map(|along| along + random.f64() - 0.5);
        walk.step(order, places, noisy.collect());
        let earlier = match seen.entry(walk.name()) {
            Entry::Occupied(earlier) => earlier.into_mut(),
            Entry::Vacant(first) => {
                first.insert(walk.position.clone());
                continue;
            }
        };
        let ratios = walk.position.iter().zip(earlier).map(|(now, then)| now.clone() / &*then);
        let ratios: Vec<_> = ratios.collect();
        if ratios.iter().all(|ratio| rough_log(ratio).abs() < ZERO) {
            continue;
        }
        if found.insert(ratios) {
            idle = 0;
        } else if found.0.len() == rank {
            idle += 1;
        }
        if idle == IDLE_RECURRENCES {
            return Some(found.rough());
        }
        direction = found.direction(places, &mut random);
    }
    None
}

/// The unit with these logarithms, in the order's basis. It is the shortest vector at the weights 1/|ε_j|.
pub fn recover(order: &Order, places: &mut Places, logs: &[f64]) -> Option<Vector> {
    let n = order.degree();
    let range = logs.iter().fold(0.0, |most: f64, log| most.max(log.abs()));
    let binary_places = 96 + bits_of(2.0 * range + order.log_discriminant());
    let embedded = places.embed(&order.basis.numerators, &order.basis.denominator, binary_places);
    let mut rows = beside(&embedded, identity(n));
    // A complex place counts twice, or 1 need not be the shortest vector of the order.
    let even = (0..logs.len()).map(|place| (places.multiplicity(place) - 1) as f64 * LN_2 / 2.0);
    let uneven = even.clone().zip(logs).map(|(even, log)| even - log);
    reduce_along(&mut rows, &places.spread(even), &places.spread(uneven), binary_places);

    let has_the_logs = |row: &Vector| {
        let squares = places.square_sizes(row, binary_places, 64);
        squares.iter().zip(logs).all(|(square, log)| (rough_log(square) / 2.0 - log).abs() < ZERO)
    };
    let mut row = rows.into_iter().find(has_the_logs)?;
    Some(row.split_off(n))
}

/// A lattice O/w, for a number w that is known only by its sizes.
struct Walk {
    /// In the order's basis.
    lattice: Fractions,
    /// |w_j|².
    position: Vec<Float>,
    /// Of the order's basis.
    embedding: Matrix,
    binary_places: u32,
    stride: f64,
}

impl Walk {
    fn new(order: &Order, places: &mut Places) -> Self {
        let binary_places = LOG_PLACES + 32 + bits_of(2.0 * order.log_discriminant());
        Self {
            lattice: Fractions { numerators: identity(order.degree()), denominator: 1.into() },
            position: vec![Float::with_val(LOG_PLACES, 1); places.roots.len()],
            embedding: places.embed(
                &order.basis.numerators,
                &order.basis.denominator,
                binary_places,
            ),
            binary_places,
            stride: 2.0 + order.log_discriminant() / 4.0,
        }
    }

    fn step(&mut self, order: &Order, places: &Places, direction: Vec<f64>) {
        let n = order.degree();
        let numerators = std::mem::take(&mut self.lattice.numerators);
        let mut rows = beside(&product(&numerators, &self.embedding), numerators);
        let weights = places.spread(direction.iter().map(|along| along * self.stride));
        reduce_along(&mut rows, &vec![0.0; n], &weights, self.binary_places);

        let denominator = self.lattice.denominator.clone().square();
        let squares = places.square_sizes(&rows[0], self.binary_places, LOG_PLACES);
        for (position, square) in self.position.iter_mut().zip(squares) {
            *position *= square / &denominator;
        }
        let basis: Matrix = rows.into_iter().map(|mut row| row.split_off(n)).collect();
        let Fractions { numerators, denominator } = inverse(&order.multiplication(&basis[0]));
        self.lattice =
            Fractions { numerators: product(&basis, &numerators), denominator }.in_lowest_terms();
    }

    /// What tells the lattice from any other. It holds 1, and so all of the order.
    fn name(&self) -> Vector {
        let Fractions { numerators, denominator } = &self.lattice;
        let rows = hermite(numerators, denominator).into_iter().enumerate();
        let triangle = rows.flat_map(|(i, row)| row.into_iter().skip(i));
        triangle.chain([denominator.clone()]).collect()
    }
}

/// A reduced basis of the logarithms of the units found so far, with [`LOG_PLACES`] binary places.
#[derive(Default)]
struct LogLattice(Matrix);

impl LogLattice {
    fn rough(&self) -> Vec<Vec<f64>> {
        self.0.iter().map(|row| rough_row(row)).collect()
    }

    /// Adds the unit with these |ε_j|², and says whether it is new.
    fn insert(&mut self, squares: Vec<Float>) -> bool {
        let rough: Vec<_> = squares.iter().map(|square| rough_log(square) / 2.0).collect();
        if self.holds(rough) {
            return false;
        }
        let width = squares.len();
        self.0
            .push(squares.into_iter().map(|square| fixed(&square.ln(), LOG_PLACES - 1)).collect());
        // The coefficients count for so little that a relation, if there is one, is the shortest vector.
        let mut rows = beside(&self.0, identity(self.0.len()));
        let coefficients = vec![f64::from(LOG_PLACES - 64) * LN_2; self.0.len()];
        reduce(&mut rows, &Weights::new([vec![0.0; width], coefficients].concat(), LOG_PLACES));
        rows.iter_mut().for_each(|row| row.truncate(width));
        rows.retain(|row| rough_row(row).iter().any(|log| log.abs() > ZERO));
        self.0 = rows;
        true
    }

    /// By Babai's nearest plane.
    fn holds(&self, mut vector: Vec<f64>) -> bool {
        let basis = self.rough();
        for (row, normal) in basis.iter().zip(orthogonalised(basis.clone())).rev() {
            let multiple = (dot(&vector, &normal) / dot(&normal, &normal)).round();
            vector.iter_mut().zip(row).for_each(|(entry, term)| *entry -= multiple * term);
        }
        vector.iter().all(|entry| entry.abs() < ZERO)
    }

    /// A random direction of length 1 that keeps the norm. It leads away from the units found, until they have full rank.
    fn direction(&self, places: &Places, random: &mut fastrand::Rng) -> Vec<f64> {
        let count = places.roots.len();
        let mut vectors = if self.0.len() + 1 < count { self.rough() } else { Vec::new() };
        vectors.push((0..count).map(|place| places.multiplicity(place) as f64).collect());
        vectors.push((0..count).map(|_| random.f64() - 0.5).collect());
        let direction = orthogonalised(vectors).pop().unwrap_or_default();
        let length = dot(&direction, &direction).sqrt();
        direction.into_iter().map(|entry| entry / length).collect()
    }
}

fn rough_row(row: &[Integer]) -> Vec<f64> {
    row.iter().map(|entry| libm::ldexp(entry.to_f64(), -(LOG_PLACES as i32))).collect()
}

/// By Gram and Schmidt.
fn orthogonalised(mut vectors: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    for k in 1..vectors.len() {
        let (earlier, rest) = vectors.split_at_mut(k);
        for other in earlier {
            let part = dot(&rest[0], other) / dot(other, other);
            rest[0].iter_mut().zip(other).for_each(|(entry, along)| *entry -= part * *along);
        }
    }
    vectors
}

#[test]
fn the_units_have_norm_one_and_the_regulator_of_the_field() {
    use crate::arith::form::Form;
    // The regulators are PARI's.
    let fields = [
        (vec![1, 0, -3, 1], 0.849_287),
        (vec![1, 0, 0, 0, -2], 2.158_001),
        (vec![1, 0, -1001, 19], 8827.766),
    ];
    for (form, regulator) in fields {
        let mut places = Places::of(&Form::new(form)).unwrap();
        let order = Order::of(&mut places, &[]);
        let logs = logarithms(&order, &mut places, 2000).unwrap();
        let found = (logs[0][0] * logs[1][1] - logs[0][1] * logs[1][0]).abs();
        assert!((found / regulator - 1.0f64).abs() < 1e-5, "{found}");
        for logs in logs {
            let unit = recover(&order, &mut places, &logs).unwrap();
            assert_eq!(inverse(&order.multiplication(&unit)).denominator, 1);
        }
    }
}
