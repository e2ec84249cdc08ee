//! Estimates of work (FORM-6), in nanoseconds on the slower machine of `docs/performance.md`.
//! They decide only whether a check starts, and in which order: never whether it passes.

mod bounds;
mod cost;
mod curves;
pub mod kernel;
mod lists;
mod methods;
mod paper;
mod search;

use crate::kernel::{Claim, Digest, Result, Store};
use std::collections::BTreeMap;

/// What a claim costs. Each method must be quick itself, whatever the fields hold. All but the first
/// run only after the [`Claim::structure`] of this claim, and of all that it rests on, has passed.
pub trait Estimate: Claim {
    /// Roughly how long [`Claim::structure`] takes, if that may be longer than to read the file.
    fn structure_work(&self) -> u128 {
        0
    }

    /// Roughly how long [`Claim::check`] takes.
    fn work(&self, context: &Context) -> Result<u128>;

    /// How many entries another certificate goes through to read this one.
    fn entries(&self, _context: &Context) -> usize {
        0
    }
}

/// What an estimate can look up.
pub struct Context<'a> {
    pub store: &'a Store<'a>,
    sizes: BTreeMap<&'a Digest, usize>,
}

impl<'a> Context<'a> {
    /// Takes each claim after those that it rests on.
    pub fn new(
        store: &'a Store<'a>,
        claims: impl Iterator<Item = (&'a Digest, &'a dyn Estimate)>,
    ) -> Context<'a> {
        let mut context = Context { store, sizes: BTreeMap::new() };
        for (digest, claim) in claims {
            context.sizes.insert(digest, claim.entries(&context));
        }
        context
    }

    /// The [`Estimate::entries`] of a certificate. It is found once, since any number may ask.
    pub fn size(&self, digest: &Digest) -> usize {
        self.sizes.get(digest).copied().unwrap_or(0)
    }
}
