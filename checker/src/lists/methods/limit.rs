//! `limit`: the search alone, which finds the solutions up to the certificate's `y_limit`.

use super::near::Near;
use super::search::Search;
use super::{Method, Task, Visit};
use crate::kernel::{Assumption, Fields, IBig, Result, lemmas, require};
use crate::lists::condition::existing;
use crate::lists::roots::MAX_BITS;
use crate::lists::values::Sizes;

/// A quadratic form may have solutions of every length, so its limit is at most 10 to this power.
const QUADRATIC_DIGITS: usize = 1000;

pub struct Limit(pub Search);

impl Limit {
    pub fn read(f: &mut Fields) -> Result<Limit> {
        Search::read(f, MAX_BITS).map(Limit)
    }
}

impl Method for Limit {
    fn name(&self) -> &'static str {
        "limit"
    }

    fn serves(&self, _: usize, _: &Sizes) -> bool {
        true
    }

    fn search(&self, task: Task, visit: Visit) -> Result {
        let y_limit = existing("METHOD-1", task.setting.limit, "limit needs a `y_limit`")?;
        let is_served = task.form.degree() > 2 || *y_limit <= IBig::from(10).pow(QUADRATIC_DIGITS);
        require("METHOD-1", is_served, || {
            format!("limit serves the degree 2 only up to 1e{QUADRATIC_DIGITS}")
        })?;
        let near = Near::new(task.form, &task.sizes.most, &self.0.roots)?;
        self.0.run(&near, y_limit, visit)
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas(25..=26)
    }
}
