//! Runs tasks on several threads.

use crate::kernel::{Fault, Result};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

/// Succeeds only if every task ran and succeeded. Tasks start in order, and none starts after a
/// failure, so the fault returned is the first in that order whatever the number of threads.
pub fn run_all<T: Sync>(tasks: &[T], threads: usize, run: impl Fn(&T) -> Result + Sync) -> Result {
    let results: Vec<OnceLock<Result>> = tasks.iter().map(|_| OnceLock::new()).collect();
    let (next, failed) = (AtomicUsize::new(0), AtomicBool::new(false));
    let work = || {
        while !failed.load(SeqCst) {
            let i = next.fetch_add(1, SeqCst);
            let Some(task) = tasks.get(i) else { return };
            failed.fetch_or(results[i].get_or_init(|| run(task)).is_err(), SeqCst);
        }
    };
    std::thread::scope(|scope| {
        for _ in 1..threads.min(tasks.len()) {
            // If a thread cannot be started, the others do its share.
            let _ = std::thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
    let not_run = || Err(Fault::usage("a check did not run"));
    results.into_iter().try_for_each(|result| result.into_inner().unwrap_or_else(not_run))
}
