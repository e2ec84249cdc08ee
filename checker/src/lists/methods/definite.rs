//! `definite`: a form with no real root is large wherever y is (Lemma 27).

use super::near::Near;
use super::search::Bounded;
use super::{Method, Task, Visit};
use crate::algebra::form::Change;
use crate::kernel::{Assumption, Fields, IBig, Result, UBig, each, lemmas, require};
use crate::lists::roots::MAX_BITS;
use crate::lists::values::Sizes;

pub struct Definite(pub Bounded);

impl Definite {
    pub fn read(f: &mut Fields) -> Result<Definite> {
        Bounded::read(f, MAX_BITS).map(Definite)
    }
}

impl Method for Definite {
    fn name(&self) -> &'static str {
        "definite"
    }

    fn serves(&self, _: usize, _: &Sizes) -> bool {
        true
    }

    fn change(&self) -> Option<&Change> {
        Some(&self.0.change)
    }

    fn search(&self, Task { form, values, .. }: Task, visit: Visit) -> Result {
        let Bounded { y_bound, search, .. } = &self.0;
        let taken = if form.0[0] > IBig::ZERO { values.positive() } else { values.negative() };
        let most = taken.sizes().map_or(UBig::ONE, |sizes| sizes.most);
        let near = Near::new(form, &most, &search.roots)?;
        // The real places come first, so this keeps the order of the conditions.
        each("roots.centres", &near.places, |_, place| {
            if place.is_real {
                require("DEFINITE-1", false, || "this root is real".into())
            } else {
                near.check_complex("DEFINITE-2", place, y_bound)
            }
        })?;
        self.0.run(&near, visit)
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas(25..=27)
    }
}
