//! The cost of the kind `elliptic`.

use super::methods::{self, Job, Shape};
use super::{Context, Estimate, search};
use crate::algebra::form::bits;
use crate::kernel::{Result, UBig};
use crate::lists::elliptic::model::Model;
use crate::lists::elliptic::{Elliptic, Evidence};
use crate::lists::values::Sizes;
use dashu_int::ops::UnsignedAbs;

impl Estimate for Elliptic {
    fn work(&self, context: &Context) -> Result<u128> {
        let curve_bits = bits(&self.curve.left) + bits(&self.curve.right) + bits(&self.scale);
        let mut work = 20_000 + 100 * methods::operation(12 * curve_bits);
        // Without a model the check ends there.
        let Ok(model) = Model::new(&self.curve, &self.scale) else { return Ok(work) };
        let invariants = Shape { degree: 3, bits: bits(&[3 * &model.i, model.j.clone()]) };
        work += self.roots.as_ref().map_or(0, |roots| 2 * search::roots(roots, invariants));
        work += listing(self, &model);

        let sizes = &Sizes { least: UBig::ONE, most: UBig::ONE };
        for record in &self.forms {
            let shape = Shape::of(&record.form);
            work += 2 * shape.change(shape.bits);
            work += match &record.evidence {
                Evidence::Proof(proof) => {
                    methods::proof(proof, Job { shape, sizes, limit_bits: 0, context })?
                }
                Evidence::Equivalent { change, .. } => shape.change(change.bits()),
            };
        }
        let points = self.points.iter().map(|point| 10 * invariants.value(bits(point)));
        Ok(work + points.sum::<u128>())
    }
}

/// The trials. Most are struck out by a sieve, which is set up anew for each a.
fn listing(curve: &Elliptic, Model { a6, i, j, .. }: &Model) -> u128 {
    // The bound on a is below twice this.
    let scale = match curve.roots {
        None => a6.unsigned_abs().nth_root(4),
        Some(_) => i.unsigned_abs().nth_root(2).max(j.unsigned_abs().nth_root(3)),
    };
    let rows = u128::from(u64::try_from(2u8 * (scale + 1u8)).unwrap_or(u64::MAX).min(curve.trials));
    let trials = u128::from(curve.trials);
    // A square takes a step for each b. Its multiples by squares give more, about √a in all.
    let squares = 20 * rows * rows.isqrt();
    let at_infinity = 200 * trials.min(3 * rows * rows);
    trials + 10_000 * rows + squares + at_infinity
}
