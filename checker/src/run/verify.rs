//! From certificates to a verdict. [`verify`] is the only source of a [`Report`].

use super::certificate::Certificate;
use super::estimates::{self, Context};
use super::pool::run_all;
use crate::kernel::{
    Assumption, Digest, Fault, Kind, Result, Store, Theta, merged, missing, record, require,
};
use std::any::Any;
use std::collections::{BTreeMap, BTreeSet};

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

/// The claim of one certificate in which no condition was found broken.
#[derive(Clone, Debug)]
pub struct Statement {
    /// The certificate's file.
    pub file: String,
    /// Its kind.
    pub kind: &'static str,
    /// Its digest.
    pub digest: Digest,
    /// The claim in words.
    pub text: String,
    /// Whether this certificate and all that it rests on were checked in full.
    pub complete: bool,
    /// What it and all that it rests on take on trust.
    pub assumes: Vec<Assumption>,
}

/// The outcome of a check in which nothing failed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// One for each certificate, after those that it rests on.
    pub statements: Vec<Statement>,
    /// What was not checked, at the user's request.
    pub skipped: Vec<String>,
    /// The certificates on which another rests.
    pub(crate) supports: BTreeSet<Digest>,
}

impl Report {
    /// Whether every claim, and all that it rests on, was rechecked and holds.
    pub fn is_verified(&self) -> bool {
        self.statements.iter().all(|statement| statement.complete)
    }

    /// All that the statements take on trust.
    pub fn assumptions(&self) -> Vec<Assumption> {
        merged(self.statements.iter().flat_map(|s| &s.assumes))
    }
}

/// One part of a certificate.
type Task<'a> = (&'a Certificate, usize);

/// A `theta` certificate, whose segments are checked apart.
fn theta(certificate: &Certificate) -> Option<&Theta> {
    <dyn Any>::downcast_ref(&*certificate.claim)
}

fn parts(certificate: &Certificate) -> usize {
    theta(certificate).map_or(1, |theta| theta.segments.len())
}

fn work(certificate: &Certificate, part: usize, context: &Context) -> Result<u128> {
    match theta(certificate) {
        Some(theta) => Ok(estimates::kernel::segment(&theta.segments[part])),
        None => certificate.claim.work(context),
    }
}

fn check(certificate: &Certificate, part: usize, store: &Store) -> Result {
    match theta(certificate) {
        Some(theta) => record("segments", part, theta.segments[part].check()),
        None => certificate.claim.check(store),
    }
}

/// Checks these certificates, which must include all that they rest on. After each part that
/// passes, `progress` gets that part's share of the work and the total.
pub fn verify(
    certificates: &[Certificate],
    options: &Options,
    progress: impl Fn(u128, u128) + Sync,
) -> Result<Report> {
    let certificates = in_order(certificates)?;
    let mut store = Store::default();
    for c in &certificates {
        store.insert(&c.digest, &*c.claim);
    }
    let context = Context::new(&store, certificates.iter().map(|c| (&c.digest, &*c.claim)));
    if let Some(digest) =
        options.given.iter().find(|digest| certificates.iter().all(|c| c.digest != **digest))
    {
        return Err(Fault::usage(format!("the given {digest} is not among those to be checked")));
    }
    for c in &certificates {
        c.claim.structure(&store).map_err(|fault| fault.in_file(&c.file))?;
    }
    let (mut tasks, mut total) = (Vec::new(), 0u128);
    for (c, part) in choose(&certificates, options) {
        let work = work(c, part, &context).map_err(|fault| fault.in_file(&c.file))?;
        total = total.saturating_add(work);
        tasks.push((c, part, work));
    }
    let (seconds, limit) = (total.div_ceil(1_000_000_000), options.max_work);
    require("FORM-6", seconds <= limit.into(), || {
        format!(
            "this would take about {seconds} core-seconds; the limit is {limit} (see --max-work)"
        )
    })?;
    // Cheap certificates go first, so that a false theorem does not wait for a long sieve.
    let mut costs = BTreeMap::new();
    tasks.iter().for_each(|(c, _, work)| *costs.entry(&c.digest).or_insert(0) += work);
    tasks.sort_by_key(|(c, ..)| costs.get(&c.digest).copied());
    run_all(&tasks, options.threads, |&(c, part, work)| {
        check(c, part, &store).map_err(|fault| fault.in_file(&c.file))?;
        progress(work, total);
        Ok(())
    })
    .map_err(|fault| with_seed(fault, options.sample))?;
    let mut checked = BTreeMap::new();
    tasks.iter().for_each(|(c, ..)| *checked.entry(&c.digest).or_insert(0) += 1);
    report(&certificates, &checked, &store, options)
}

/// A failure in a sampled run can be repeated only with its seed.
fn with_seed(mut fault: Fault, sample: Option<Sample>) -> Fault {
    if let Some(Sample { size, seed }) = sample {
        fault.message += &format!(" (in a sample of {size}, seed {seed})");
    }
    fault
}

/// Each certificate once, after those that it rests on (FORM-5).
fn in_order(certificates: &[Certificate]) -> Result<Vec<&Certificate>> {
    require("FORM-7", !certificates.is_empty(), || "there is nothing to check".into())?;
    let mut sorted: Vec<_> = certificates.iter().collect();
    sorted.sort_by_key(|c| (c.rank, &c.file));
    let (mut kinds, mut ordered) = (BTreeMap::new(), Vec::new());
    for c in sorted {
        let absent = |(digest, kind): &(&Digest, &str)| kinds.get(digest) != Some(kind);
        if let Some((digest, kind)) = c.claim.rests_on().into_iter().find(|r| absent(r)) {
            return Err(missing((digest, kind)).in_file(&c.file));
        }
        if kinds.insert(&c.digest, c.kind()).is_none() {
            ordered.push(c);
        }
    }
    Ok(ordered)
}

/// The parts to check. A sample is the segments with the least SHA-256 of "seed digest index".
fn choose<'a>(certificates: &[&'a Certificate], options: &Options) -> Vec<Task<'a>> {
    let wanted = certificates.iter().filter(|c| !options.given.contains(&c.digest));
    let mut tasks: Vec<Task> = wanted.flat_map(|&c| (0..parts(c)).map(move |i| (c, i))).collect();
    if let Some(Sample { size, seed }) = options.sample {
        let lot = |(c, i): &Task| {
            (c.kind() == Theta::NAME).then(|| Digest::of(format!("{seed} {} {i}", c.digest)))
        };
        let lots: BTreeSet<Digest> = tasks.iter().filter_map(lot).collect();
        let drawn: BTreeSet<Digest> = lots.into_iter().take(size).collect();
        tasks.retain(|task| lot(task).is_none_or(|lot| drawn.contains(&lot)));
    }
    tasks
}

/// The statements, given how many parts of each certificate have passed.
fn report(
    certificates: &[&Certificate],
    checked: &BTreeMap<&Digest, usize>,
    store: &Store,
    options: &Options,
) -> Result<Report> {
    let (mut statements, mut skipped) = (Vec::<Statement>::new(), Vec::new());
    let mut places: BTreeMap<&Digest, usize> = BTreeMap::new();
    let mut supports = BTreeSet::new();
    for c in certificates {
        let (file, parts) = (c.file.clone(), parts(c));
        let left = parts - checked.get(&c.digest).unwrap_or(&0);
        if options.given.contains(&c.digest) {
            skipped.push(format!("{file}: taken as given"));
        } else if let Some(Sample { seed, .. }) = options.sample.filter(|_| left > 0) {
            skipped.push(format!(
                "{file}: {left} of {parts} segments not in the sample (seed {seed})"
            ));
        }
        let (mut complete, mut assumes) = (left == 0, BTreeSet::from_iter(c.claim.assumes()));
        for (digest, kind) in c.claim.rests_on() {
            let support =
                &statements[*places.get(digest).ok_or_else(|| missing((digest, kind)))?];
            supports.insert(digest.clone());
            complete &= support.complete;
            assumes.extend(support.assumes.iter().cloned());
        }
        let text = c.claim.statement(store).map_err(|fault| fault.in_file(&file))?;
        let digest = c.digest.clone();
        let assumes = merged(assumes.iter());
        places.insert(&c.digest, statements.len());
        statements.push(Statement { file, kind: c.kind(), digest, text, complete, assumes });
    }
    Ok(Report { statements, skipped, supports })
}
