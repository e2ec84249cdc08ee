//! From certificates to a verdict. [`verify_all`] is the only source of one.
//!
//! A fault does not end the run, so that every bad file is named. But once there is one, nothing
//! can remove it, and there is a verdict only if there is none.

use super::certificate::{Certificate, check_part};
use super::estimates::Context;
use super::options::{Options, Sample};
use super::pool::run_all;
use super::report::{Failure, Passed, Report, Says, Verdict};
use super::schedule::{Choice, SECOND, Task, afford, total};
use crate::kernel::{Digest, Fault, Result, Store, missing, require};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// Checks these certificates, which must include all that they rest on. After each part that
/// passes, `progress` gets that part's share of the work and the total.
pub fn verify(
    certificates: &[Certificate],
    options: &Options,
    progress: impl Fn(u128, u128) + Sync,
) -> Result<Report> {
    match verify_all(certificates, Vec::new(), options, 0, progress) {
        Ok(verdict) => Ok(verdict.report),
        Err(failure) => Err(failure.first()),
    }
}

/// The same, with every fault. `faults` are those of the files that could not be read. After the
/// first fault, only a certificate whose estimate is at most `patience` is still checked.
pub fn verify_all(
    certificates: &[Certificate],
    faults: Vec<Fault>,
    options: &Options,
    patience: u128,
    progress: impl Fn(u128, u128) + Sync,
) -> std::result::Result<Verdict, Failure> {
    let mut run = Run {
        standing: in_order(certificates),
        fallen: BTreeSet::new(),
        failure: faults.into(),
        options,
    };
    match run.check(patience, progress) {
        Ok(Some(verdict)) => return Ok(verdict),
        Ok(None) => {}
        Err(fault) => run.failure.faults.push(fault),
    }
    Err(run.failure)
}

/// Each certificate once, after those that it may rest on.
fn in_order(certificates: &[Certificate]) -> Vec<&Certificate> {
    let mut ordered = Vec::from_iter(certificates);
    ordered.sort_by_key(|c| (c.rank, &c.file));
    let mut seen = BTreeSet::new();
    ordered.retain(|c| seen.insert(&c.digest));
    ordered
}

struct Run<'a> {
    /// The certificates that are still to be checked, in order.
    standing: Vec<&'a Certificate>,
    /// Those that have a fault, or rest on one that has.
    fallen: BTreeSet<&'a Digest>,
    failure: Failure,
    options: &'a Options,
}

impl<'a> Run<'a> {
    /// `None` if some file has a fault. An error is a fault of the run as a whole.
    fn check(
        &mut self,
        patience: u128,
        progress: impl Fn(u128, u128) + Sync,
    ) -> Result<Option<Verdict>> {
        let options = self.options;
        let has_files = !self.standing.is_empty() || !self.failure.faults.is_empty();
        require("FORM-7", has_files, || "there is nothing to check".into())?;
        let store = self.resolve()?;

        let structure_work = total(self.standing.iter().map(|c| c.structure_work()));
        // A limit of 0 is a way to ask for the whole estimate, so a second of this is always allowed.
        if structure_work > SECOND {
            afford(structure_work, "at least", options)?;
        }
        self.sift(|c| c.held().map_or(Ok(()), |claim| claim.structure(&store)));

        let held = self.standing.iter().filter_map(|c| Some((&c.digest, c.held()?)));
        let context = Context::new(&store, held);
        let choice = Choice::new(&self.standing, options);
        let mut tasks = Vec::new();
        self.sift(|c| choice.tasks(c, &context).map(|own| tasks.extend(own)));
        let work = total(tasks.iter().map(|task| task.work));
        afford(total([structure_work, work]), "about", options)?;

        // Cheap certificates go first, so that a false theorem does not wait for a long sieve.
        tasks.sort_by_key(|task| task.whole_work);
        let passed = self.run_tasks(&tasks, &store, patience, |part| progress(part, work))?;
        if !self.failure.faults.is_empty() {
            return Ok(None);
        }
        Verdict::new(&self.standing, passed, &store, options).map(Some)
    }

    /// Keeps the certificates that pass a test, and rest only on others that are kept.
    fn sift(&mut self, mut test: impl FnMut(&'a Certificate) -> Result) {
        self.standing.retain(|&certificate| {
            if certificate.rests_on().iter().any(|(digest, _)| self.fallen.contains(digest)) {
                self.failure.unsupported += 1;
            } else if let Err(fault) = test(certificate) {
                self.failure.faults.push(fault.in_file(&certificate.file));
            } else {
                return true;
            }
            self.fallen.insert(&certificate.digest);
            false
        });
    }

    /// Tests FORM-5, and that what is given is at hand. Returns the claims that others can name.
    fn resolve(&mut self) -> Result<Store<'a>> {
        let mut kinds = BTreeMap::new();
        let mut store = Store::default();
        self.sift(|certificate| {
            for reference @ (digest, kind) in certificate.rests_on() {
                if kinds.get(digest) != Some(&kind) {
                    return Err(missing(reference));
                }
            }
            kinds.insert(&certificate.digest, certificate.kind());
            if let Some(claim) = certificate.held() {
                store.insert(&certificate.digest, claim);
            }
            Ok(())
        });
        let is_absent =
            |digest: &&Digest| !kinds.contains_key(digest) && !self.fallen.contains(digest);
        match self.options.given.iter().find(is_absent) {
            Some(digest) => {
                Err(Fault::usage(format!("the given {digest} is not among those to be checked")))
            }
            None => Ok(store),
        }
    }

    /// Runs the tasks, and notes their faults. These do not depend on the number of threads.
    fn run_tasks(
        &mut self,
        tasks: &[Task<'a>],
        store: &Store,
        patience: u128,
        progress: impl Fn(u128) + Sync,
    ) -> Result<BTreeMap<&'a Digest, Passed>> {
        // The tasks from this place on come after a fault.
        let after_fault = if self.failure.faults.is_empty() { usize::MAX } else { 0 };
        let after_fault = AtomicUsize::new(after_fault);
        let is_dropped =
            |i, task: &Task| i >= after_fault.load(SeqCst) && task.whole_work > patience;
        let outcomes = run_all(tasks, self.options.threads, |i, task| {
            if is_dropped(i, task) {
                return None;
            }
            let outcome = run_task(task, store);
            match outcome {
                Ok(_) => progress(task.work),
                Err(_) => _ = after_fault.fetch_min(i + 1, SeqCst),
            }
            Some(outcome.map_err(Box::new))
        })?;

        let mut passed = BTreeMap::<_, Passed>::new();
        for (i, (task, outcome)) in tasks.iter().zip(outcomes).enumerate() {
            let digest = &task.certificate.digest;
            match outcome.filter(|_| !is_dropped(i, task)) {
                Some(Ok(says)) => {
                    let passed = passed.entry(digest).or_default();
                    passed.parts += 1;
                    passed.says = says;
                }
                // Another part of this certificate has spoken for it.
                _ if !self.fallen.insert(digest) => {}
                Some(Err(fault)) => {
                    self.failure.faults.push(with_seed(*fault, self.options.sample))
                }
                None => self.failure.slow += 1,
            }
        }
        Ok(passed)
    }
}

/// Tests the conditions of one part. A certificate that is not held is read only once more, so
/// what it says is taken now. It has one part and rests on nothing, so it is then complete.
fn run_task(task: &Task, store: &Store) -> Result<Option<Box<Says>>> {
    let Task { certificate, part, .. } = *task;
    certificate.with_claim(|claim| {
        check_part(claim, part, store)?;
        match certificate.held() {
            Some(_) => Ok(None),
            None => Ok(Some(Box::new(Says::of(claim, store, true)?))),
        }
    })
}

/// A failure in a sampled run can be repeated only with its seed.
fn with_seed(mut fault: Fault, sample: Option<Sample>) -> Fault {
    if let Some(Sample { size, seed }) = sample {
        fault.message += &format!(" (in a sample of {size}, seed {seed})");
    }
    fault
}
