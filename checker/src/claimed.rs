//! Values that a certificate states, and their comparison with what the checker finds.

use crate::fault::{Result, require};
use std::fmt::{self, Debug};

/// A value that a certificate states and the checker must recompute.
#[derive(Clone)]
pub(crate) struct Claimed<T>(pub(crate) T);

impl<T: PartialEq + Debug> Claimed<T> {
    /// Requires the claim to equal the computed value.
    pub fn confirm(&self, label: &'static str, name: impl fmt::Display, computed: &T) -> Result {
        let claimed = &self.0;
        require(label, claimed == computed, || {
            format!("{name} is given as {claimed:?}, but is {computed:?}")
        })
    }
}

impl<T: PartialEq + Debug> Claimed<Vec<T>> {
    /// Requires the claimed list to equal the computed one, and names the first difference.
    pub fn confirm_list(&self, label: &'static str, name: &str, computed: &[T]) -> Result {
        let show = |entry: Option<&T>| entry.map_or("absent".into(), |entry| format!("{entry:?}"));
        for i in 0..self.0.len().max(computed.len()) {
            let (claimed, computed) = (self.0.get(i), computed.get(i));
            require(label, claimed == computed, || {
                format!("{name}[{i}] is {} here, but should be {}", show(claimed), show(computed))
            })?;
        }
        Ok(())
    }
}
