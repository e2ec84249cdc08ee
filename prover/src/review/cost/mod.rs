//! An estimate of the checker's work. It has the large terms of the checker's own model, by which `--max-work` admits a
//! run, and a test compares the two. All amounts are nanoseconds on one core.

mod denominators;
mod primes;
mod quotients;
mod solutions;

use crate::collection::Collection;
use crate::data::AnyCertificate;
use crate::data::theta::FINEST_SCALE;

/// ⌊log2 x⌋, and 0 below 1.
fn log2(x: f64) -> f64 {
    x.max(1.0).log2().floor()
}

/// To multiply two integers of so many bits.
fn product(bits: f64) -> f64 {
    let words = (bits / 64.0).floor() + 1.0;
    words * (8.0 * words.sqrt()).min(25.0 * (log2(words) + 1.0))
}

fn nanoseconds(certificate: &AnyCertificate, at_hand: &Collection) -> f64 {
    use AnyCertificate::*;
    match certificate {
        Theta(it) => it.segments.iter().map(primes::segment).sum(),
        Envelope(it) => primes::walks(&it.coverage, &it.walked, at_hand),
        Corridor(it) => primes::walks(&it.coverage, &it.walked, at_hand),
        Violation(it) => primes::sieve(0, it.x, FINEST_SCALE),
        Denominators(it) => denominators::table(it),
        Growth(it) => denominators::growth(it, at_hand),
        Excess(it) => 50.0 * it.r as f64,
        Fraction(it) => quotients::of_surd(it),
        Algebraic(it) => quotients::of_root(it),
        Thue(it) => solutions::thue(it),
        Skolem(it) => solutions::skolem(it),
        Reducible(it) => solutions::reducible(it),
        Limited(it) => solutions::limited(it),
        Uniform(it) => 1e5 * it.split as f64 * (it.split.isqrt() + 10) as f64,
        Search(it) => 5e4 * it.to as f64 * (f64::from(it.digits) + 10.0),
        Measure(_) | Ingredients(_) => 4e6,
        Analytic(_) | Binary(_) | Elliptic(_) => 2e6,
        Coverage(_) | Minimum(_) | Numerators(_) => 1e6,
    }
}

/// For all of these.
pub fn core_seconds(certificates: &Collection) -> f64 {
    let each = certificates.list().iter().map(|it| nanoseconds(&it.certificate, certificates));
    each.sum::<f64>() / 1e9
}
