//! The ways to state a condition. Each takes its label in the specification, and ends in `require`.

use crate::kernel::{Fault, Real, Result, require};
use std::fmt::{Debug, Display};

type Label = &'static str;

/// A value of a certificate must be the right one.
pub fn equal<T: PartialEq + Debug>(label: Label, name: impl Display, given: T, right: T) -> Result {
    require(label, given == right, || format!("{name} is {given:?} here, but should be {right:?}"))
}

/// The same for a list. The fault names the first difference.
pub fn equal_lists<T: Eq + Debug>(label: Label, name: &str, given: &[T], right: &[T]) -> Result {
    let i = given.iter().zip(right).take_while(|(given, right)| given == right).count();
    let show = |list: &[T]| list.get(i).map_or("absent".into(), |entry| format!("{entry:?}"));
    let message = || format!("{name}[{i}] is {} here, but should be {}", show(given), show(right));
    require(label, given == right, message)
}

/// value > bound, across both enclosures.
pub fn above(label: Label, name: &str, value: Real, bound: Real) -> Result {
    require(label, bound.lt(&value), || format!("{name} is {value}, not above {bound}"))
}

/// value ≤ bound, across both enclosures.
pub fn at_most(label: Label, name: &str, value: Real, bound: Real) -> Result {
    require(label, value.le(&bound), || format!("{name} is {value}, above {bound}"))
}

/// The ranges (a, b] of a list must cover (from, to] once, in order.
pub fn cover(label: Label, list: &str, (from, to): (u64, u64), ranges: &[(u64, u64)]) -> Result {
    let meet = |end: u64, a: u64| {
        require(label, a <= end, || format!("there is a gap: ({end}, {a}] is not covered"))?;
        require(label, a >= end, || format!("there is an overlap: ({a}, {end}] is out of place"))
    };
    let mut end = from;
    for (i, &(a, b)) in ranges.iter().enumerate() {
        record(list, i, meet(end, a))?;
        end = b;
    }
    meet(end, to)
}

/// Names one record of a list in the fault, if there is one.
pub fn record<T>(list: &str, i: usize, outcome: Result<T>) -> Result<T> {
    outcome.map_err(|fault| fault.within(format_args!("{list}[{i}]")))
}

/// Turns arithmetic that gave no answer into a broken condition.
pub fn decided<T>(label: Label, value: Option<T>) -> Result<T> {
    value.ok_or_else(|| Fault::new(label, "the arithmetic cannot decide this"))
}

/// Tests each record of a list, which gets its place too. A fault names the record.
pub fn each<T>(name: &str, list: &[T], mut test: impl FnMut(usize, &T) -> Result) -> Result {
    for (i, entry) in list.iter().enumerate() {
        record(name, i, test(i, entry))?;
    }
    Ok(())
}
