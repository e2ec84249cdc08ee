//! The ways to prove that a list is complete.
//!
//! A [`Proof`] is for a form and a set of values. If its conditions hold, it shows every solution
//! at which the form is not 0. A new method implements [`Method`], and has a variant here and an
//! estimate in `run/estimates`.

pub mod baker;
pub mod cofactor;
pub mod congruence;
pub mod convergents;
pub mod definite;
pub mod limit;
pub mod linear;
pub mod measure;
pub mod near;
pub mod search;
pub mod skolem;
pub mod sublattices;

use super::values::{Sizes, Values};
use crate::algebra::form::{Change, Form, Point};
use crate::kernel::{
    Assumption, Fault, Fields, IBig, Json, Reference, Result, Store, expected, require,
};
use baker::Baker;
use cofactor::Cofactor;
use congruence::Congruence;
use dashu_int::ops::Abs;
use definite::Definite;
use limit::Limit;
use linear::Linear;
use measure::Measured;
use skolem::Skolem;
use std::collections::BTreeSet;
use sublattices::Sublattices;

/// What a method is to solve.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    /// F, of degree at least 2, after the method's change of variables.
    pub form: &'a Form,
    pub values: &'a Values,
    /// The sizes of the values.
    pub sizes: &'a Sizes,
    pub setting: Setting<'a>,
}

/// What a proof takes from the certificate around it.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    /// The `y_limit`. There is one just if the method is `limit`.
    pub limit: Option<&'a IBig>,
    pub store: &'a Store<'a>,
}

/// Takes the points that a method finds.
pub type Visit<'a> = &'a mut dyn FnMut(Point);

pub trait Method {
    /// The value of `method`.
    fn name(&self) -> &'static str;

    /// METHOD-1.
    fn serves(&self, degree: usize, sizes: &Sizes) -> bool;

    /// The field `change`, if there is one. [`Proof::solve`] tests it and applies it.
    fn change(&self) -> Option<&Change> {
        None
    }

    /// Tests the method's conditions. If they hold, it has visited one of ±(x,y) for each solution
    /// with F ≠ 0. It may visit any other point, and a point more than once.
    fn search(&self, task: Task, visit: Visit) -> Result;

    /// Its lemmas, and what it cites.
    fn assumes(&self) -> Vec<Assumption>;

    /// The proofs that it holds.
    fn inner(&self) -> Vec<&Proof> {
        Vec::new()
    }

    /// The certificate that it rests on.
    fn rests_on(&self) -> Option<Reference<'_>> {
        None
    }
}

/// A method with its evidence.
pub enum Proof {
    Congruence(Congruence),
    Linear(Linear),
    Skolem(Box<Skolem>),
    Sublattices(Sublattices),
    Measure(Measured),
    Definite(Definite),
    Cofactor(Cofactor),
    Limit(Limit),
    Baker(Box<Baker>),
}

impl Proof {
    /// Reads the proof of a whole certificate.
    pub fn read(f: &mut Fields) -> Result<Proof> {
        match read_name(f)?.as_str() {
            "sublattices" => Sublattices::read(f).map(Proof::Sublattices),
            "measure" => Measured::read(f).map(Proof::Measure),
            "limit" => Limit::read(f).map(Proof::Limit),
            name => Proof::read_inner(name, f),
        }
    }

    /// Reads the other fields of a proof that may be that of a node or of a curve's form.
    pub fn read_inner(name: &str, f: &mut Fields) -> Result<Proof> {
        match name {
            "congruence" => Congruence::read(f).map(Proof::Congruence),
            "linear" => Linear::read(f).map(Proof::Linear),
            "skolem" => Skolem::read(f).map(Box::new).map(Proof::Skolem),
            "definite" => Definite::read(f).map(Proof::Definite),
            "cofactor" => Cofactor::read(f).map(Proof::Cofactor),
            "baker" => Baker::read(f).map(Box::new).map(Proof::Baker),
            _ => Err(Fault::new("FORM-4", format!("no method \"{name:.60}\" may stand here"))),
        }
    }

    pub fn method(&self) -> &dyn Method {
        match self {
            Proof::Congruence(method) => method,
            Proof::Linear(method) => method,
            Proof::Skolem(method) => &**method,
            Proof::Sublattices(method) => method,
            Proof::Measure(method) => method,
            Proof::Definite(method) => method,
            Proof::Cofactor(method) => method,
            Proof::Limit(method) => method,
            Proof::Baker(method) => &**method,
        }
    }

    /// Its method, and those of the proofs within it.
    pub fn methods(&self) -> impl Iterator<Item = &dyn Method> {
        let inner = self.method().inner().into_iter().map(Proof::method);
        std::iter::once(self.method()).chain(inner)
    }

    /// Tests the proof. If it holds, it has visited one of ±(x,y) for each solution with F ≠ 0,
    /// perhaps more than once, and no other point.
    pub fn solve(&self, form: &Form, values: &Values, setting: Setting, visit: Visit) -> Result {
        let method = self.method();
        let (name, degree) = (method.name(), form.degree());
        let Some(sizes) = &values.sizes() else {
            let served = matches!(self, Proof::Congruence(_));
            return require("METHOD-1", served, || format!("{name} needs a value other than 0"));
        };
        require("METHOD-1", method.serves(degree, sizes), || {
            let Sizes { least, most } = sizes;
            format!("{name} does not serve the degree {degree} with sizes from {least} to {most}")
        })?;
        let change = method.change();
        change.map_or(Ok(()), |change| check_unimodular("METHOD-2", change))?;
        let changed = change.map(|change| form.changed(change));
        let task = Task { form: changed.as_ref().unwrap_or(form), values, sizes, setting };
        method.search(task, &mut |point| {
            let value = task.form.value(&point);
            let solves = values.contains(&value) || values.contains(&form.at_negative(&value));
            if solves && !value.is_zero() {
                visit(change.map(|change| change.apply(&point)).unwrap_or(point));
            }
        })
    }
}

/// The names of some methods, each once, in the order of the alphabet.
pub fn names<'a>(methods: impl Iterator<Item = &'a dyn Method>) -> String {
    Vec::from_iter(BTreeSet::from_iter(methods.map(Method::name))).join(", ")
}

/// What some methods take on trust.
pub fn assumptions<'a>(methods: impl Iterator<Item = &'a dyn Method>) -> Vec<Assumption> {
    Vec::from_iter(BTreeSet::from_iter(methods.flat_map(Method::assumes)))
}

/// Reads the field `method`.
pub fn read_name(f: &mut Fields) -> Result<String> {
    f.get("method", |json: &Json| {
        json.text().map(String::from).ok_or_else(|| expected("a string", json))
    })
}

/// Requires the determinant ±1.
pub fn check_unimodular(label: &'static str, change: &Change) -> Result {
    let determinant = change.determinant();
    let is_unit = (&determinant).abs().is_one();
    require(label, is_unit, || format!("the determinant of `change` is {determinant}, not 1 or -1"))
}
