//! What the user may choose about a check.

use crate::kernel::Digest;
use std::collections::BTreeSet;

/// How to check. The default checks everything, on all cores.
#[derive(Clone, Debug)]
pub struct Options {
    /// How many threads to use.
    pub threads: usize,
    /// Certificates of which only the conditions marked † are tested.
    pub given: BTreeSet<Digest>,
    /// Test only some `theta` segments.
    pub sample: Option<Sample>,
    /// The limit on estimated work, in core-seconds.
    pub max_work: u64,
}

impl Default for Options {
    fn default() -> Options {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        Options { threads, given: BTreeSet::new(), sample: None, max_work: 86_400 }
    }
}

/// A choice of `theta` segments.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    /// How many to test.
    pub size: usize,
    /// Decides which.
    pub seed: u64,
}
