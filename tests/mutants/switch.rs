//! Chooses a mutant at run time. `switches.py` adds this module to a copy of the checker.

use std::io::Write;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

const UNREAD: usize = usize::MAX;
static CHOSEN: AtomicUsize = AtomicUsize::new(UNREAD);
static REACHED: [AtomicBool; 1 << 16] = [const { AtomicBool::new(false) }; 1 << 16];

/// The number of the mutant in force, or 0. A site is named after the first of its mutants.
#[inline(always)]
pub fn at(site: usize) -> usize {
    if !REACHED[site].load(Relaxed) {
        reach(site);
    }
    CHOSEN.load(Relaxed)
}

/// The items of a mutant, if there is one, in place of those of an iterator.
pub fn instead<T>(own: impl Iterator<Item = T>, mutant: Option<Vec<T>>) -> impl Iterator<Item = T> {
    let count = if mutant.is_some() { 0 } else { usize::MAX };
    own.take(count).chain(mutant.into_iter().flatten())
}

/// Reads `MUTANT` once, and adds the site to the file `MUTANT_SITES` if there is one.
#[cold]
fn reach(site: usize) {
    if CHOSEN.load(Relaxed) == UNREAD {
        CHOSEN.store(std::env::var("MUTANT").map_or(0, |n| n.parse().unwrap()), Relaxed);
    }
    if let Some(path) = std::env::var_os("MUTANT_SITES") {
        let mut file = std::fs::OpenOptions::new().append(true).open(path).unwrap();
        file.write_all(format!("{site}\n").as_bytes()).unwrap();
    }
    REACHED[site].store(true, Relaxed);
}
