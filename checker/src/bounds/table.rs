//! What a table says of θ and ψ, for the kinds that need more of it than `growth` does.

use crate::kernel::{self, Class, Coverage, Link, Result, Store, Theta, W};

/// What a table says of one class in one segment (a, b], in units of 1/W. The limits on fields
/// and files keep every entry below 10^37, true or not.
pub struct Row {
    pub a: u64,
    pub b: u64,
    /// θ⁻(a) and θ⁺(a).
    pub theta: [i128; 2],
    /// ψ⁻(a) and ψ⁺(a).
    pub psi: [i128; 2],
    /// W·low.
    pub low: i128,
    /// W·high.
    pub high: i128,
    /// (power_log_sum + powers)·W/S.
    pub powers: i128,
}

/// The rows for a class. They speak of θ and ψ only if `from` is 0, which the caller tests.
pub fn rows(coverage: &Coverage, class: Class, store: &Store) -> Result<Vec<Row>> {
    let Class(i) = class;
    let (mut powers_low, mut powers_high) = (0, 0);
    let mut rows = Vec::new();
    for kernel::Row { segment, theta_low, theta_high } in coverage.table(class, store)? {
        let (sums, unit) = (&segment.sums, i128::from(W / segment.scale));
        let powers = (sums.power_log_sum[i] + sums.powers[i]) * unit;
        rows.push(Row {
            a: segment.from,
            b: segment.to,
            theta: [theta_low, theta_high],
            psi: [theta_low + powers_low, theta_high + powers_high],
            low: sums.low[i] * i128::from(W),
            high: sums.high[i] * i128::from(W),
            powers,
        });
        powers_low += sums.power_log_sum[i] * unit;
        powers_high += powers;
    }
    Ok(rows)
}

/// The end of the segment that starts at a, if there is one.
pub fn segment_end(coverage: &Coverage, a: u64, store: &Store) -> Option<u64> {
    let part = |link: &Link<Theta>| store.get(link).ok();
    let place = coverage.parts.partition_point(|link| part(link).is_some_and(|p| p.to <= a));
    let segments = &part(coverage.parts.get(place)?)?.segments;
    segments.binary_search_by_key(&a, |segment| segment.from).ok().map(|i| segments[i].to)
}
