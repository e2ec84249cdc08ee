//! All that a verdict on a measure rests on. Nothing here imports from outside this folder, and
//! `main.rs` builds `surdcheck-kernel` from it alone. `docs/auditing.md` gives a reading order.
//!
//! Other modules take the kernel's names from the list below, which says where each is defined.

pub mod arith;
mod assumption;
mod claim;
mod condition;
mod fault;
mod format;
pub mod kinds;
pub mod print;

pub use arith::decimal::Decimal;
pub use arith::integer::{cube_root, gcd, index, primes_to, wide};
pub(crate) use arith::integer::{div_down, div_up, signed};
pub use arith::log::{LOG_BITS, floor_log, ln_bounds};
pub use arith::quotients::{Ball, expand};
pub use arith::real::Real;
pub use arith::sieve::{SIEVE_LIMIT, Sieve, WINDOW, cut};
pub(crate) use arith::surd::written;
pub use arith::surd::{Convergent, Map, Surd, lowest_terms, sum};
pub(crate) use arith::tally::RUNS_FROM;
pub use arith::tally::Tallier;
pub use assumption::{Assumption, lemmas, merged, page_of, standing};
pub use claim::{Claim, Kind, Link, Reference, Store, missing};
pub use condition::{above, at_most, cover, decided, each, equal, equal_lists, record};
pub use dashu_int::{IBig, UBig};
pub use fault::{Fault, Result, require};
pub use format::digest::Digest;
pub use format::fields::{
    Fields, Reader, any_list, array, expected, list, nullable, object, only_if, short_list,
    such_that,
};
pub use format::file::{MAX_FILE, read_bytes, read_certificate, read_past, unreadable};
pub use format::json::{Json, text};
pub use format::values::{
    Bounds, big, boolean, decimal, decimal_in, digest, int, map, number, short_big, word,
};
pub use kinds::analytic::{
    Analytic, Setting, check_cited_height, check_least_height, ramare_rumely, zero_count_constants,
};
pub use kinds::approximants::{Approximants, D};
pub use kinds::class::{Class, PAIRS};
pub use kinds::coverage::{Coverage, Row, W};
pub use kinds::denominators::Denominators;
pub use kinds::fraction::{Block, Emit, Fraction, Largest, MAX_DIRECT, check_blocks, floors};
pub use kinds::growth::pieces::{End, M, Piece, RateMethod, fine_reach};
pub use kinds::growth::sweep::numerator_exponent;
pub use kinds::growth::{Growth, read_rate};
pub use kinds::measure::Measure;
pub use kinds::theta::{Segment, Theta, read_range};
