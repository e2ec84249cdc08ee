//! Cuts certificates into tasks, chooses those that the user wants, and puts them in order.

use super::certificate::Certificate;
use super::estimates::Context;
use super::options::{Options, Sample};
use crate::kernel::{Digest, Kind, Result, Theta, require};
use std::collections::BTreeSet;

/// Estimates count nanoseconds.
pub const SECOND: u128 = 1_000_000_000;

/// One part of a certificate.
pub struct Task<'a> {
    pub certificate: &'a Certificate,
    pub part: usize,
    /// The estimate for this part.
    pub work: u128,
    /// The estimate for all the chosen parts of its certificate.
    pub whole_work: u128,
}

/// Which parts are to be checked.
pub struct Choice<'a> {
    options: &'a Options,
    /// The lots of the segments in the sample, which are the least of all.
    drawn: BTreeSet<Digest>,
}

impl<'a> Choice<'a> {
    pub fn new(certificates: &[&Certificate], options: &'a Options) -> Choice<'a> {
        let mut lots = BTreeSet::new();
        for certificate in certificates.iter().filter(|c| !options.given.contains(&c.digest)) {
            lots.extend(
                (0..certificate.parts()).filter_map(|part| lot(certificate, part, options)),
            );
        }
        let size = options.sample.map_or(0, |sample| sample.size);
        Choice { options, drawn: lots.into_iter().take(size).collect() }
    }

    /// The chosen parts of a certificate.
    pub fn tasks<'c>(
        &self,
        certificate: &'c Certificate,
        context: &Context,
    ) -> Result<Vec<Task<'c>>> {
        let mut tasks = Vec::new();
        if self.options.given.contains(&certificate.digest) {
            return Ok(tasks);
        }
        for part in 0..certificate.parts() {
            if lot(certificate, part, self.options).is_none_or(|lot| self.drawn.contains(&lot)) {
                let work = certificate.work(part, context)?;
                tasks.push(Task { certificate, part, work, whole_work: 0 });
            }
        }
        let whole_work = total(tasks.iter().map(|task| task.work));
        for task in &mut tasks {
            task.whole_work = whole_work;
        }
        Ok(tasks)
    }
}

/// The SHA-256 of "seed digest index", for a part that a sample may leave out.
fn lot(certificate: &Certificate, part: usize, options: &Options) -> Option<Digest> {
    let Sample { seed, .. } = options.sample.filter(|_| certificate.kind() == Theta::NAME)?;
    Some(Digest::of(format!("{seed} {} {part}", certificate.digest)))
}

pub fn total(estimates: impl IntoIterator<Item = u128>) -> u128 {
    estimates.into_iter().fold(0, u128::saturating_add)
}

/// The limit on work (FORM-6). `measure` says how well the work is known, such as "about".
pub fn afford(work: u128, measure: &str, options: &Options) -> Result {
    let seconds = work.div_ceil(SECOND);
    let limit = options.max_work;
    require("FORM-6", seconds <= limit.into(), || {
        format!(
            "this would take {measure} {seconds} core-seconds; the limit is {limit} (see --max-work)"
        )
    })
}
