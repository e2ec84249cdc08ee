//! The cost of a proof that a list is complete, by its method.

use super::cost::{per_entry, product};
use super::{Context, search};
use crate::algebra::form::{Change, Form, bits};
use crate::kernel::{Result, index};
use crate::lists::methods::skolem::{cycle::Cycle, slice::Slice};
use crate::lists::methods::sublattices::{Node, Split, Sublattices};
use crate::lists::methods::{Proof, linear};
use crate::lists::values::Sizes;
use dashu_int::ops::{BitTest, CubicRoot};
use std::collections::BTreeSet;

/// The most divisors of a number below 2^64.
const MOST_DIVISORS: u128 = 184_320;

/// The degree of a form, and a bound on the bits of its coefficients.
#[derive(Clone, Copy)]
pub struct Shape {
    pub degree: usize,
    pub bits: usize,
}

impl Shape {
    pub fn of(form: &Form) -> Shape {
        Shape { degree: form.degree(), bits: form.bits() }
    }

    /// After a change of variables whose entries have so many bits.
    pub fn stretched(self, bits: usize) -> Shape {
        Shape { bits: self.bits + self.degree * (bits + 1) + 6, ..self }
    }

    pub fn changed(self, change: &Change) -> Shape {
        self.stretched(change.bits())
    }

    /// To take the form's value at a point whose coordinates have so many bits.
    pub fn value(self, bits: usize) -> u128 {
        per_entry(operation(self.stretched(bits).bits), 2 * self.degree)
    }

    /// To make such a change of variables.
    pub fn change(self, bits: usize) -> u128 {
        per_entry(self.value(bits), self.degree + 2)
    }
}

/// What the cost of a proof depends on, besides its own fields.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    /// Before the method's change of variables.
    pub shape: Shape,
    pub sizes: &'a Sizes,
    /// The bits of the `y_limit`, or 0.
    pub limit_bits: usize,
    pub context: &'a Context<'a>,
}

/// To multiply two integers of so many bits and add the product to another, with what that allocates.
pub fn operation(bits: usize) -> u128 {
    100 + product(bits)
}

pub fn proof(proof: &Proof, job: Job) -> Result<u128> {
    let Job { shape, .. } = job;
    let change = proof.method().change().map_or(0, |change| shape.change(change.bits()));
    let own = match proof {
        Proof::Congruence(method) => {
            let q = u128::from(method.modulus);
            q * (200 + per_entry(5 * q + 10, shape.degree + 1))
        }
        Proof::Linear(method) => linear(method.factor.bits(), job),
        Proof::Skolem(method) => {
            let changed = proof.method().change().map_or(shape, |change| shape.changed(change));
            let bits = 3 * (changed.bits + bits(method.lattice.0.as_flattened()));
            100_000 + cycle(&method.cycle, method.zeros.len(), bits)
        }
        Proof::Sublattices(method) => sublattices(method, job)?,
        Proof::Measure(method) => per_entry(3000, job.context.size(&method.thue.0)),
        Proof::Definite(method) => search::bounded(&method.0, shape),
        Proof::Cofactor(method) => search::cofactor(method, shape),
        Proof::Limit(method) => search::search(&method.0, shape, job.limit_bits),
        Proof::Baker(method) => search::baker(method, shape),
    };
    Ok(change + own)
}

fn linear(factor_bits: usize, Job { shape, sizes, .. }: Job) -> u128 {
    let served = |[least, most]: &[u64; 2]| most - least <= linear::MAX_WIDTH;
    let Some([least, most]) = sizes.words().filter(served) else {
        // Such sizes are refused at once. But a leaf of `sublattices` has only a part of the one
        // size, and that part may be a prime near 10^18. Its polynomials are not counted: at their
        // worst, for each leaf, they would refuse true lists that are quick to check.
        return if sizes.least == sizes.most { 5 * 10u128.pow(9) } else { 0 };
    };
    let count = u128::from(most - least + 1);
    let root = u128::from(most.isqrt());
    // The products t·n among the sizes. No number has more divisors than 4 times its cube root.
    let products = count * u128::from(most.ilog2() + 1) + 2 * root;
    let products = products.min(count * MOST_DIVISORS.min(4 * u128::from(most.cbrt() + 1)));
    // A bisection has a step for each bit of s.
    let bits = shape.stretched(factor_bits).bits + 2 * index(most.ilog2().into());
    let value = shape.value(bits);
    let bisections = if shape.degree > 3 { shape.degree.pow(2) / 2 } else { 0 };
    let polynomial = per_entry(value / 4, 1 + bisections * bits);
    shape.change(factor_bits)
        + 5 * root
        + products.min(most.into()) * polynomial
        + products * value / 4
}

/// Skolem's method with so many zeros, where a coefficient of det [T_0; v] has `lattice_bits`. The
/// sieve is counted at its mean, where a prime p leaves one class in p open.
pub fn cycle(cycle: &Cycle, zeros: usize, lattice_bits: usize) -> u128 {
    let Cycle { primes, slices, points, orbits, .. } = cycle;
    let bits = slices.iter().map(|slice| bits(slice.step.0.as_flattened())).sum::<usize>();
    let rows = |slice: &Slice| slice.points() / u128::from(2 * slice.sides[0].unsigned_abs() + 1);
    let conditions = 50_000 + 500 * (product(lattice_bits) - product(0));
    let mut work: u128 = slices.iter().map(|slice| conditions + 90 * rows(slice)).sum();
    let mut open = 1;
    let mut modulus = 1;
    for prime in primes {
        let tests = open * prime.refine(modulus) / modulus;
        open = tests / prime.p.unsigned_abs() + 1;
        modulus = prime.refine(modulus);
        work += u128::from(50 * prime.period) + orbits * u128::from(5 * tests + 50);
    }
    // Each step and each μ takes products with B_j.
    work += per_entry(orbits + per_entry(2, slices.len()), bits / 4);
    work + per_entry(10_000 + 20 * product(bits + lattice_bits), zeros) + 15 * points
}

/// Each leaf is counted with the whole of m, and with the largest lattice that there can be.
fn sublattices(method: &Sublattices, job: Job) -> Result<u128> {
    let Job { shape, sizes, .. } = job;
    // A split multiplies A or C, or both, by p, and c by at least that.
    let lattice_bits = sizes.most.bit_len();
    let leaf = Job { shape: shape.stretched(lattice_bits), ..job };
    let mut primes = BTreeSet::new();
    let mut work = shape.change(0);
    for node in &method.nodes {
        work += match node {
            Node::Leaf(inner) => proof(inner, leaf)?,
            Node::Split(Split { prime, residues }) => {
                let division = if primes.insert(prime) { 5 * prime.isqrt() } else { 0 };
                let powers = per_entry(150 * u128::from(prime.ilog2()), (shape.degree + 1).pow(2));
                let children = per_entry(shape.change(lattice_bits), residues.len() + 1);
                u128::from(division) + powers + children
            }
        };
    }
    Ok(work)
}
