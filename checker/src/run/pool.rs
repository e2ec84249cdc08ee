//! Runs tasks on several threads.

use crate::kernel::{Fault, Result};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// The outcome of every task, in order. Tasks start in order too, and each is told its place.
pub fn run_all<T: Sync, R: Send + Sync>(
    tasks: &[T],
    threads: usize,
    run: impl Fn(usize, &T) -> R + Sync,
) -> Result<Vec<R>> {
    let outcomes: Vec<OnceLock<R>> = tasks.iter().map(|_| OnceLock::new()).collect();
    let next = AtomicUsize::new(0);
    let work = || {
        loop {
            let i = next.fetch_add(1, SeqCst);
            let Some(task) = tasks.get(i) else { return };
            outcomes[i].get_or_init(|| run(i, task));
        }
    };
    std::thread::scope(|scope| {
        for _ in 1..threads.min(tasks.len()) {
            // If a thread cannot be started, the others do its share.
            let _ = std::thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
    let outcomes: Option<Vec<R>> = outcomes.into_iter().map(OnceLock::into_inner).collect();
    outcomes.ok_or_else(|| Fault::usage("a task did not run"))
}
