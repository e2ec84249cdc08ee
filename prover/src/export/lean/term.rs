//! Lean's spelling of data. Nothing but integers and our own words passes through here.

use crate::arith::cubic::matrix::Matrix;
use crate::arith::form::Pair;
use rug::Integer;
use std::fmt::Display;

const LINE_BYTES: usize = 90;

/// Items with commas between, on as many lines as they need.
fn joined(items: impl IntoIterator<Item = impl Display>) -> String {
    let (mut text, mut line_start) = (String::new(), 0);
    for item in items.into_iter().map(|item| item.to_string()) {
        let is_full = text.len() - line_start + item.len() > LINE_BYTES;
        if !text.is_empty() {
            text += if is_full { ",\n    " } else { ", " };
            line_start = if is_full { text.len() } else { line_start };
        }
        text += &item;
    }
    text
}

pub(super) fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    format!("[{}]", joined(items))
}

/// A structure, by its fields in their order.
pub(super) fn record(fields: impl IntoIterator<Item = impl Display>) -> String {
    format!("⟨{}⟩", joined(fields))
}

pub(super) fn pairs<'a>(pairs: impl IntoIterator<Item = &'a Pair>) -> String {
    list(pairs.into_iter().map(|[x, y]| format!("({x}, {y})")))
}

/// A structure of integers, in the library's own spelling, which Lean reads in half the time.
pub(super) fn integers(fields: impl IntoIterator<Item = impl Into<Integer>>) -> String {
    record(fields.into_iter().map(integer))
}

pub(super) fn integer(n: impl Into<Integer>) -> String {
    let n = n.into();
    format!("{}{}", if n < 0 { '⁻' } else { '⁺' }, n.abs())
}

pub(super) fn matrix(matrix: &Matrix) -> String {
    record(matrix.0.iter().map(integers))
}

/// A value of one of the library's structures. The kernel reads it, and nothing compiles it.
pub(super) fn definition(name: &str, structure: &str, fields: &[(&str, String)]) -> String {
    let fields = fields.iter().map(|(field, value)| format!("\n  {field} := {value}"));
    format!("noncomputable def {name} : Surd.{structure} where{}", String::from_iter(fields))
}
