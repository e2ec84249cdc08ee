//! The cost of the kinds that serve the audit of the paper.

use super::{Context, Estimate, cost};
use crate::kernel::Result;
use crate::paper::excess::Excess;
use crate::paper::ingredients::Ingredients;
use crate::paper::minimum::Minimum;
use crate::paper::numerators::Numerators;
use crate::paper::search::Search;
use crate::paper::uniform::Uniform;

impl Estimate for Excess {
    fn work(&self, _: &Context) -> Result<u128> {
        Ok(50 * u128::from(self.r) + 300_000)
    }
}

impl Estimate for Ingredients {
    fn work(&self, _: &Context) -> Result<u128> {
        let heights: u128 = self.characters.iter().take(2).map(|c| cost::exact(&c.height)).sum();
        Ok(cost::per_entry(2_000_000, self.characters.len().min(2)) + heights)
    }
}

impl Estimate for Minimum {
    fn work(&self, context: &Context) -> Result<u128> {
        Ok(cost::per_entry(500, context.size(&self.denominators.0)))
    }
}

impl Estimate for Numerators {
    fn work(&self, _: &Context) -> Result<u128> {
        Ok(100 * u128::from(self.to))
    }
}

impl Estimate for Search {
    fn work(&self, _: &Context) -> Result<u128> {
        Ok(50_000 * u128::from(self.to * (self.digits + 10)))
    }
}

impl Estimate for Uniform {
    fn work(&self, _: &Context) -> Result<u128> {
        Ok(100_000 * u128::from(self.split * (self.split.isqrt() + 10)))
    }
}
