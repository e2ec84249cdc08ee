//! A way to state a condition, besides those of the kernel.

use crate::kernel::{Result, decided, require};

/// A value that must exist, since the conditions that follow speak of it.
pub fn existing<T>(label: &'static str, value: Option<T>, message: &str) -> Result<T> {
    require(label, value.is_some(), || message.into())?;
    decided(label, value)
}
