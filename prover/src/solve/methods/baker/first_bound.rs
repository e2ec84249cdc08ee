//! The bound T on ln |y| that Matveev's theorem gives (Lemma 28).

use super::Field;
use super::representatives::dual_of;
use crate::arith::field::complex::integer_log;
use crate::data::problem::Sizes;
use crate::solve::methods::search::Search;
use rug::ops::Pow;
use rug::{Float, Integer};
use std::f64::consts::{LN_2, LN_10};

pub(super) struct FirstBound {
    /// T, rounded up to two digits.
    pub log_bound: Integer,
    /// h, which bounds the heights.
    pub height: f64,
    /// ln H, where H = |a| + max |a_k|.
    pub log_coefficients: f64,
    /// The largest ‖A‖ at a real place.
    pub inverse_norm: f64,
}

/// ln E at a real place, where E = 2c_i/d_i.
pub(super) fn log_error(search: &Search, place: usize) -> f64 {
    LN_2 + search.log_nearness[place] - search.places.log_gap(place)
}

pub(super) fn of(field: &Field, search: &Search, sizes: &Sizes) -> FirstBound {
    let form = &search.places.form;
    let (n, r) = (form.degree() as f64, field.logs.len() as f64);
    let largest = form.coefficients().iter().map(|c| c.clone().abs()).max().unwrap_or_default();
    let log_coefficients = integer_log(&(largest + &*form.leading().as_abs()));
    let largest_log = |logs: &Vec<f64>| logs.iter().fold(0.0, |most: f64, log| most.max(log.abs()));
    let height = LN_2
        + log_coefficients
        + integer_log(&sizes.largest)
        + field.logs.iter().map(largest_log).sum::<f64>();
    let inverse_norm =
        (0..search.places.real).map(|place| inverse_norm(field, place)).fold(0.0, f64::max);

    // C = 2^(6r+26)·D²·(1 + ln D)·(8Dh)^(r+1), with D = n!.
    let log_degree = integer_log(&Integer::from(Integer::factorial(form.degree() as u32)));
    let log_constant = (6.0 * r + 26.0) * LN_2
        + 2.0 * log_degree
        + libm::log1p(log_degree)
        + (r + 1.0) * (3.0 * LN_2 + log_degree + libm::log(height));
    // n·T = C·(1 + ln((1 + ‖A‖)·T)). The other terms are far below the 2% that is added.
    let improved =
        |log_t: f64| log_constant + libm::log((1.0 + libm::log1p(inverse_norm) + log_t) / n);
    let log_t = improved(improved(improved(log_constant))) + 0.02;

    let zeros = (log_t / LN_10).floor() - 1.0;
    let digits = Float::with_val(53, libm::exp(log_t - zeros * LN_10))
        .ceil()
        .to_integer()
        .unwrap_or_default();
    FirstBound {
        log_bound: digits * Integer::from(10).pow(zeros as u32),
        height,
        log_coefficients,
        inverse_norm,
    }
}

/// ‖A‖ at a real place.
fn inverse_norm(field: &Field, place: usize) -> f64 {
    let others = |logs: &Vec<f64>| [&logs[..place], &logs[place + 1..]].concat();
    let inverse = dual_of(&field.logs.iter().map(others).collect::<Vec<_>>());
    inverse.iter().map(|row| row.iter().map(|entry| entry.abs()).sum()).fold(0.0, f64::max)
}
