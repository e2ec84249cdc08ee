//! The cost of a proof that a list is complete, by its method.

use super::Context;
use super::cost::{per_entry, product};
use crate::algebra::form::{Change, Form};
use crate::kernel::Result;
use crate::lists::methods::Proof;
use crate::lists::values::Sizes;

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
    let search = match proof {
        Proof::Congruence(method) => {
            let q = u128::from(method.modulus);
            q * (200 + per_entry(5 * q + 10, shape.degree + 1))
        }
    };
    Ok(change + search)
}
