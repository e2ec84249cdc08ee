//! From the bound T on ln |y| to a bound Y on |y|, by one character of the units for each real root (Lemma 29).

use super::first_bound::{FirstBound, log_error};
use super::{Field, gave_up};
use crate::arith::field::complex::{bits_of, fixed, integer_log, rough_log};
use crate::arith::field::places::Places;
use crate::arith::lll::reduce_along;
use crate::arith::matrix::{self, Fractions, Matrix, Vector};
use crate::data::problem::Sizes;
use crate::error::Refusal;
use crate::solve::methods::search::{Search, power_of_ten_above};
use rug::{Float, Integer};
use std::f64::consts::LN_2;

/// A first attempt fails about once in e to this power. Each later one asks for as much more.
const MARGIN: f64 = 7.0;
const ATTEMPTS: u32 = 5;

pub(super) struct Gap {
    pub characters: Matrix,
    pub y_bound: Integer,
    pub log_bits: u32,
}

/// The map u·z on the exponents of the units, as a function of the logarithms at the places other than a real one.
struct Character {
    place: usize,
    vector: Vector,
    /// φ_j, with 0 at its own place.
    weights: Vec<Float>,
    /// η = Σ φ_j, which is tiny.
    sum: Float,
}

pub(super) fn find(
    field: &Field,
    search: &mut Search,
    first: &FirstBound,
    representatives: &[Vector],
    sizes: &Sizes,
) -> Result<Gap, Refusal> {
    let log_bound = integer_log(&sizes.largest);
    let tests = (search.places.real * (representatives.len() + 1)) as f64;
    for attempt in 1..=ATTEMPTS {
        let log_target =
            -(integer_log(&first.log_bound) + libm::log(tests) + MARGIN * f64::from(attempt));
        // A character may be as large as 1/η, and larger if the units are lopsided.
        let precision = (1 + attempt) * bits_of(-log_target) + 96;
        let logarithms = Logarithms::new(field, &mut search.places, precision, log_bound);
        let of_units: Vec<_> =
            field.units.iter().map(|unit| logarithms.of(unit, &search.places, precision)).collect();
        let characters =
            (0..search.places.real).map(|place| Character::find(&of_units, place, log_target));
        let Some(characters) = characters.collect::<Option<Vec<_>>>() else { continue };

        // Y is far above H²K, so that a μ whose interval would hold an integer at some small y has left it.
        let mut log_y = (f64::from(attempt) * (2.0 * first.log_coefficients + log_bound))
            .max(search.log_complex_reach());
        for character in &characters {
            let needed = character.log_ratio() + log_error(search, character.place) + 2.0;
            log_y = log_y.max(needed / search.places.degree() as f64);
        }
        let y_bound = power_of_ten_above(log_y);
        let log_ratio = characters.iter().map(Character::log_ratio).fold(0.0, f64::max);
        let conditioning = 2.0 * libm::log(first.height * (1.0 + first.inverse_norm));
        let log_bits = bits_of(log_ratio + conditioning) + 24 + 2 * field.units.len() as u32;

        let intervals: Vec<_> =
            characters.iter().map(|it| it.interval(search, first, &y_bound)).collect();
        let is_excluded = |representative: &Vector| {
            let logs = logarithms.of(representative, &search.places, log_bits.min(precision));
            characters
                .iter()
                .zip(&intervals)
                .all(|(character, interval)| character.excludes(interval, &logs))
        };
        if log_bits <= precision && representatives.iter().all(is_excluded) {
            let characters = characters.into_iter().map(|character| character.vector).collect();
            return Ok(Gap { characters, y_bound, log_bits });
        }
    }
    Err(gave_up("no character of the units excluded the large solutions"))
}

/// Gives L_j(v) for the vectors of the lattice.
struct Logarithms {
    embedding: Matrix,
    binary_places: u32,
}

impl Logarithms {
    fn new(field: &Field, places: &mut Places, precision: u32, log_bound: f64) -> Self {
        let binary_places = precision + field.lost_bits(log_bound);
        Self { embedding: field.embedding(places, binary_places), binary_places }
    }

    fn of(&self, vector: &[Integer], places: &Places, precision: u32) -> Vec<Float> {
        let row = matrix::combination(vector, &self.embedding);
        let squares = places.square_sizes(&row, self.binary_places, precision);
        squares.into_iter().map(|square| square.ln() / 2u32).collect()
    }
}

impl Character {
    /// One with 0 < |η| ≤ e^log_target, if the precision of the units' logarithms allows.
    fn find(of_units: &[Vec<Float>], place: usize, log_target: f64) -> Option<Self> {
        let (rank, precision) = (of_units.len(), of_units[0][0].prec());
        let others = (0..=rank).filter(|&j| j != place);
        let logs: Matrix = others
            .map(|j| of_units.iter().map(|logs| fixed(&logs[j], precision)).collect())
            .collect();
        let Fractions { numerators: mut inverse, denominator } = matrix::inverse(&logs);
        for entry in inverse.iter_mut().flatten() {
            *entry <<= 2 * precision;
            *entry /= &denominator;
        }

        // Each row is u, beside its η.
        let sums = inverse.iter().map(|row| vec![row.iter().sum()]).collect();
        let mut rows = matrix::beside(&matrix::identity(rank), sums);
        let scale = f64::from(precision) * LN_2;
        let weights = |emphasis: f64| [vec![0.0; rank], vec![emphasis - scale]].concat();
        let (mut reached, mut emphasis) = (0.0, -log_target * rank as f64 / (rank - 1) as f64);
        while emphasis < scale - 50.0 {
            reduce_along(&mut rows, &weights(reached), &weights(emphasis), 0);
            // An exact relation among the sums has an η that is only rounding.
            let serves = |row: &&Vector| {
                (-emphasis - 15.0..=log_target).contains(&(integer_log(&row[rank]) - scale))
            };
            if let Some(row) = rows.iter().find(serves) {
                let real = |n: &Integer| Float::with_val(precision, n) >> precision;
                let mut weights: Vec<_> =
                    matrix::combination(&row[..rank], &inverse).iter().map(real).collect();
                weights.insert(place, Float::new(precision));
                return Some(Self {
                    place,
                    vector: row[..rank].to_vec(),
                    weights,
                    sum: real(&row[rank]),
                });
            }
            (reached, emphasis) = (emphasis, emphasis + 3.0);
        }
        None
    }

    /// ln of Σ |φ_j| over |η|.
    fn log_ratio(&self) -> f64 {
        let size = self.weights.iter().fold(Float::new(53), |sum, weight| sum + &*weight.as_abs());
        rough_log(&size) - rough_log(&self.sum)
    }

    /// The interval of BAKER-11 without the terms of μ, widened by more than a checker's rounding.
    fn interval(&self, search: &Search, first: &FirstBound, y_bound: &Integer) -> [Float; 2] {
        let (places, precision) = (&search.places, self.sum.prec());
        let mut centre = Float::new(precision);
        for (root, weight) in
            places.roots.iter().zip(&self.weights).filter(|(_, weight)| **weight != 0)
        {
            let difference = root.clone().minus(&places.roots[self.place]).with_bits(precision);
            centre += difference.square_size().ln() / 2u32 * weight;
        }
        // Both are in units of η.
        let log_y = integer_log(y_bound);
        let error = libm::exp(
            self.log_ratio() + log_error(search, self.place) - places.degree() as f64 * log_y,
        );
        let start = self.sum.clone() * (log_y - error - 0.1) + &centre;
        let end = self.sum.clone() * &first.log_bound * 1.01 + &centre;
        if start < end { [start, end] } else { [end, start] }
    }

    fn excludes(&self, [low, high]: &[Float; 2], logs: &[Float]) -> bool {
        let mut shift = Float::new(self.sum.prec());
        self.weights.iter().zip(logs).for_each(|(weight, log)| shift -= weight * log);
        (shift.clone() + low).ceil() > shift + high
    }
}
