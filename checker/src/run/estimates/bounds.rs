//! The cost of the kinds that bound θ and ψ.

use super::{Context, Estimate, cost};
use crate::bounds::{envelope::Bound, table, violation::Violation};
use crate::kernel::{Result, W};

impl<const ALONE: bool> Estimate for Bound<ALONE> {
    fn work(&self, context: &Context) -> Result<u128> {
        let coverage = context.store.get(&self.coverage)?;
        let mut work = cost::per_entry(1000, context.size(&self.coverage.0));
        // Anything but an ascending list of starts breaks the third condition before any walk.
        for &a in self.walked.chunk_by(|a, b| a < b).next().unwrap_or_default() {
            let Ok(a) = a.try_into() else { break };
            let Some(b) = table::segment_end(coverage, a, context.store) else { break };
            work += cost::sieving(a, b, 1) + 5 * u128::from(b - a);
        }
        Ok(work)
    }
}

impl Estimate for Violation {
    fn work(&self, _: &Context) -> Result<u128> {
        Ok(cost::sieving(0, self.x, W) + 20_000)
    }
}
