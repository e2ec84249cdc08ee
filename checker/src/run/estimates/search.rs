//! The cost of the discs about roots, of the search, and of the methods that end in it.

use super::cost::per_entry;
use super::methods::{Shape, operation};
use crate::algebra::discs::most_steps;
use crate::algebra::form::bits;
use crate::kernel::wide;
use crate::lists::methods::baker::leaf::inverting_precision;
use crate::lists::methods::baker::{Baker, LOG_GUARD, Vector};
use crate::lists::methods::cofactor::Cofactor;
use crate::lists::methods::search::{Bounded, Search};
use crate::lists::roots::Roots;
use dashu_int::ops::BitTest;

/// To take a logarithm at this precision.
fn logarithm(bits: usize) -> u128 {
    3000 + per_entry(operation(bits), 4 * bits.isqrt())
}

/// Newton's method is counted as if it took all the steps allowed, each at the full precision.
pub fn roots(roots: &Roots, Shape { degree, bits }: Shape) -> u128 {
    let places = roots.binary_places(degree, bits);
    let longest = roots.centres.iter().map(|centre| centre.scale).fold(places, usize::max);
    // Horner's rule multiplies numbers of up to `degree` times that length by one of that length.
    let step = per_entry(operation(longest), 3 * degree * degree + 12);
    per_entry(per_entry(step, most_steps(places)) + per_entry(3000, degree), roots.centres.len())
}

/// Each trial is counted as a row, and as a point with y near Y.
pub fn search(search: &Search, shape: Shape, y_bits: usize) -> u128 {
    let Shape { degree, bits } = shape;
    let places = search.roots.binary_places(degree, bits);
    // Euclid's algorithm takes under 3 steps for 2 bits, and a step is a few passes over its numbers.
    let euclid = per_entry(500 + per_entry(1, places / 8), 3 * y_bits.min(places) / 2 + 1);
    // A shell takes a few products, and y_0 at least doubles. Each has a row, so they are trials.
    let shells = u128::from(search.trials.min(wide(search.roots.centres.len() * y_bits)));
    let row = per_entry(operation(y_bits) / 4, 8 * (places / y_bits.max(64) + 1));
    let point = per_entry(operation(y_bits + bits) / 2, degree * degree);
    let walk = u128::from(search.trials) * (row + point) + shells * (5000 + 4 * row);
    roots(&search.roots, shape) + per_entry(euclid, search.roots.centres.len()) + walk
}

/// The shape is that of the form before the method's change.
pub fn bounded(method: &Bounded, shape: Shape) -> u128 {
    search(&method.search, shape.changed(&method.change), method.y_bound.bit_len())
}

pub fn cofactor(method: &Cofactor, shape: Shape) -> u128 {
    // The factors are multiplied out before they are known to be those of the form.
    let sizes = method.factors.iter().map(|factor| factor.power * (factor.form.bits() + 6));
    let bits = sizes.sum::<usize>();
    let roots = &method.bounded.search.roots;
    let values = per_entry(operation(roots.binary_places(shape.degree, bits)), 16 * shape.degree);
    let shape = Shape { bits: shape.bits.max(bits), ..shape };
    per_entry(operation(bits), 2000)
        + per_entry(values, roots.centres.len())
        + bounded(&method.bounded, shape)
}

pub fn baker(method: &Baker, shape: Shape) -> u128 {
    let changed = shape.changed(&method.bounded.change);
    let n = shape.degree;
    let places = method.bounded.search.roots.binary_places(n, changed.bits);
    // The value of a vector at each place, or its product with a basis.
    let embedding = per_entry(operation(places), n * n) + per_entry(500, n);
    let precision = method.log_bits + LOG_GUARD;
    let logs = per_entry(logarithm(precision), n);

    // Each real place has r more logarithms, and a matrix to invert.
    let branch = logs + per_entry(4 * operation(precision), n * n * n) + 10 * logarithm(64);
    let setup = per_entry(embedding * 4 + logs + branch, n) + lattice(method, changed);

    let inverse = per_entry(4 * operation(inverting_precision(n)), n * n * n);
    let leaves = method.cells.iter().map(|cell| {
        let splits = per_entry(1000, n * cell.splits.len());
        per_entry(2 * embedding, n) + inverse + determinant(n, longest(&cell.step)) + splits
    });
    // The sieve is counted as if it skipped no row.
    let strays = u128::from(method.strays().min(method.points)) * 2 * embedding;
    let points = per_entry(5 * u128::from(method.points), n + 2) + strays;
    let gaps = 2 * (embedding + logs + per_entry(4 * operation(precision), n * n));
    let representatives = u128::from(method.representatives.min(method.points)) * gaps;
    setup + leaves.sum::<u128>() + points + representatives + bounded(&method.bounded, shape)
}

/// The adjugate of `lattice`, and the matrix of each unit with its determinant.
fn lattice(method: &Baker, Shape { degree: n, bits }: Shape) -> u128 {
    let lattice_bits = longest(&method.lattice);
    let entry_bits = longest(&method.units) + 2 * bits + 2 * n * (lattice_bits + 3);
    let unit = per_entry(3 * operation(entry_bits), n * n * n) + determinant(n, entry_bits);
    6 * determinant(n, lattice_bits) + per_entry(unit, method.units.len())
}

/// Bareiss's elimination, whose k-th round has (n − k)² entries that are k times as long.
fn determinant(n: usize, bits: usize) -> u128 {
    (1..n).map(|k| per_entry(5 * operation(k * bits), (n - k) * (n - k))).sum()
}

fn longest(vectors: &[Vector]) -> usize {
    vectors.iter().map(|vector| bits(vector)).max().unwrap_or(0)
}
