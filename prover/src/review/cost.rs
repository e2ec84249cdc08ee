//! A rough estimate of the checker's work.

use crate::collection::Entry;
use crate::kinds::Certificate;
use crate::kinds::growth::{Method, Piece};

// In core-seconds.
const PER_NUMBER_SIEVED: f64 = 2.5e-10;
const PER_R_SWEPT: f64 = 3e-8;
const PER_QUOTIENT: f64 = 2e-6;
const PER_PAIR_TRIED: f64 = 1e-4;

fn of_one(certificate: &Certificate) -> f64 {
    use Certificate::*;
    match certificate {
        Theta(it) => it.to.saturating_sub(it.from) as f64 * PER_NUMBER_SIEVED,
        Violation(it) => it.x as f64 * PER_NUMBER_SIEVED,
        Growth(it) => {
            let fine = it.pieces.iter().filter(|piece| piece.method == Method::Fine);
            let last = fine.filter_map(|piece: &Piece| piece.to.as_ref()?.0.to_u64()).max();
            it.sweep_to as f64 * PER_R_SWEPT + last.unwrap_or(0) as f64 * 3.0 * PER_NUMBER_SIEVED
        }
        Denominators(it) => it.rows.len() as f64 * it.to as f64 * PER_R_SWEPT,
        Excess(it) => it.r as f64 * PER_R_SWEPT,
        Fraction(it) => it.terms as f64 * PER_QUOTIENT,
        Search(it) => it.to as f64 * f64::from(it.digits) * PER_PAIR_TRIED,
        _ => 0.0,
    }
}

/// Core-seconds for all of these.
pub fn core_seconds(entries: &[Entry]) -> f64 {
    entries.iter().map(|entry| of_one(&entry.certificate)).sum()
}
