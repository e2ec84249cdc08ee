//! `cofactor`: near a root of one factor, another factor is large wherever y is (Lemma 27).

use super::near::{Near, rough};
use super::search::Bounded;
use super::{Method, Task, Visit};
use crate::algebra::form::{Change, Form};
use crate::kernel::{
    Assumption, Fields, IBig, Real, Result, each, int, lemmas, list, object, require, signed,
    such_that, wide,
};
use crate::lists::fields::{MAX_DEGREE, form};
use crate::lists::roots::{MAX_BITS, Place, ROUGH};
use crate::lists::values::Sizes;

pub struct Cofactor {
    pub bounded: Bounded,
    pub factors: Vec<Factor>,
}

/// G_i and e_i.
pub struct Factor {
    pub form: Form,
    pub power: usize,
}

impl Cofactor {
    pub fn read(f: &mut Fields) -> Result<Cofactor> {
        let factor = object(|f| {
            Ok(Factor { form: f.get("form", form)?, power: f.get("power", int(1..=MAX_DEGREE))? })
        });
        let fit = |all: &Vec<Factor>| {
            let degree: usize = all.iter().map(|factor| factor.power * factor.form.degree()).sum();
            all.len() >= 2 && degree <= MAX_DEGREE
        };
        let factors =
            such_that(list(factor), "2 or more factors, of degree at most 32 in all", fit);
        Ok(Cofactor { bounded: Bounded::read(f, MAX_BITS)?, factors: f.get("factors", factors)? })
    }

    /// Π G_i^exponent(i).
    fn product(&self, exponent: impl Fn(&Factor) -> usize) -> Form {
        let powers = self.factors.iter().map(|factor| factor.form.power(exponent(factor)));
        powers.fold(Form::one(), |product, power| product.times(&power))
    }
}

/// |G(α,1)|·(Y/2)^g, which |G(x,y)| passes if |y| > Y and α is the root nearest to x/y.
fn least_size(factor: &Form, place: &Place, y_bound: &IBig) -> Real {
    let g = factor.degree();
    let value = place.root.horner(&factor.0)[g].with_precision(ROUGH);
    value.size_squared().sqrt() * rough(y_bound.clone()).powi(wide(g)).scaled(-signed(g))
}

impl Method for Cofactor {
    fn name(&self) -> &'static str {
        "cofactor"
    }

    fn serves(&self, _: usize, _: &Sizes) -> bool {
        true
    }

    fn change(&self) -> Option<&Change> {
        Some(&self.bounded.change)
    }

    fn search(&self, task: Task, visit: Visit) -> Result {
        let Bounded { y_bound, search, .. } = &self.bounded;
        let whole = self.product(|factor| factor.power);
        let agrees = whole == *task.form || whole.negated() == *task.form;
        require("COFACTOR-1", agrees, || {
            let [made, given] = [&whole, task.form].map(|form| format!("{:?}", form.0));
            format!("the factors make {made:.200}, but the changed form is {given:.200}")
        })?;

        let simple = self.product(|_| 1);
        let least_power = self.factors.iter().map(|factor| factor.power).min().unwrap_or(1);
        let most = task.sizes.most.nth_root(least_power);
        let near = Near::new(&simple, &most, &search.roots)?;
        each("roots.centres", &near.places, |_, place| {
            let is_large =
                |factor: &Factor| rough(most.clone()).lt(&least_size(&factor.form, place, y_bound));
            require("COFACTOR-2", self.factors.iter().any(is_large), || {
                format!("no factor has |G(alpha,1)|*(Y/2)^g above {most} at this root")
            })
        })?;
        self.bounded.run(&near, visit)
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas(25..=27)
    }
}
