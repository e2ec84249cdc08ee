//! No certificate may panic the checker, or take far longer than its estimate of one second.
//! It may rest on the fixtures, which are taken as given.
#![no_main]

use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use std::cell::RefCell;
use surdcheck::{Certificate, Options, load, verify};

thread_local! {
    static FIXTURES: RefCell<Vec<Certificate>> = {
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/fixtures/v1");
        RefCell::new(load(&[folder.into()]).unwrap().certificates)
    };
}

fuzz_target!(|bytes: &[u8]| {
    let Ok(certificate) = Certificate::parse("input", bytes) else { return };
    FIXTURES.with_borrow_mut(|all| {
        let given = all.iter().map(|fixture| fixture.digest().clone()).collect();
        all.push(certificate);
        let _ = verify(all, &Options { threads: 1, given, sample: None, max_work: 1 }, |_, _| ());
        all.pop();
    });
});

/// Values at the edges of the fields' bounds.
const EDGES: &str = "0 1 2 3 9 10 72 100 999 1000 2001 10000 100000 1000000 4294967296 -1 \
    -1000000000 1000000000 100000000000000 1000000000000000 -1000000000000000 \
    100000000000000000000 1000000000000000000000000 0.01 0.5 0.9 0.999 1e-30 1e-100000 1e100000";

// Most changes to bytes would not get past the parser, so most changes here replace a number.
fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let in_number = |c: &u8| c.is_ascii_digit() || b".e-".contains(c);
    let opens = |&i: &usize| b" :[,\"".contains(&data[i - 1]) && data[i].is_ascii_digit();
    let starts: Vec<usize> = (1..size).filter(opens).collect();
    let (seed, edges) = (seed as usize, Vec::from_iter(EDGES.split(' ')));
    if seed.is_multiple_of(4) || starts.is_empty() {
        return fuzzer_mutate(data, size, max_size);
    }
    let start = starts[seed / 4 % starts.len()];
    let end = start + data[start..size].iter().take_while(|c| in_number(c)).count();
    let edge = edges[(seed >> 16) % edges.len()].as_bytes();
    let changed = [&data[..start], edge, &data[end..size]].concat();
    let size = changed.len().min(max_size);
    data[..size].copy_from_slice(&changed[..size]);
    size
});
