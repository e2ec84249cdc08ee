//! `elliptic`: every integer point of a curve, from the forms that take the value 1 (Lemmas 31 to 33).
//!
//! The curve is taken to a Weierstrass [`Model`]. Each point of that comes from a solution of
//! F(s,t) = 1, for one of finitely many forms, which the checker lists. The certificate holds a proof
//! for each.

pub mod cubics;
pub mod model;
pub mod quartics;
pub mod squares;

use super::fields::{DIGITS, change, form, letter, letters};
use super::list::{List, Listing, Member};
use super::methods::{Method, Proof, Setting, assumptions, check_unimodular, names, read_name};
use super::problem::{Curve, Problem};
use super::roots::{MAX_BITS, Roots, roots};
use super::values::Values;
use crate::algebra::form::{Change, Form, Point};
use crate::kernel::{
    Assumption, Claim, Fields, IBig, Kind, Result, Store, any_list, array, big, each, equal_lists,
    int, lemmas, list, object, only_if, require, short_big, short_list, such_that,
};
use cubics::Cubics;
use model::{Model, pull_back};
use quartics::Quartics;
use std::collections::BTreeSet;

pub struct Elliptic {
    pub curve: Curve,
    pub points: Vec<Point>,
    /// κ and λ.
    pub scale: [IBig; 2],
    /// There are none just for a Mordell curve.
    pub roots: Option<Roots>,
    pub trials: u64,
    pub forms: Vec<Record>,
}

/// A form, and what shows all the solutions of form = 1.
pub struct Record {
    pub form: Form,
    pub evidence: Evidence,
}

pub enum Evidence {
    Proof(Proof),
    Equivalent { to: usize, change: Change },
}

/// The forms from which the points of a model come.
pub trait Family {
    /// The number of trials, or some number above `most` if there are more than that.
    fn trials(&self, most: u64) -> Result<IBig>;

    /// Makes the trials, and visits each required form.
    fn each_required(&self, visit: &mut dyn FnMut(Form) -> Result) -> Result;

    fn fits(&self, form: &Form) -> bool;

    /// X, for a solution of form = 1 or its negative, if it is whole. The form must fit.
    fn abscissa(&self, form: &Form, solution: &Point) -> Option<IBig>;
}

impl Record {
    fn read(f: &mut Fields, degree: usize) -> Result<Record> {
        let what = format!("a form of degree {degree}");
        let form = f.get("form", such_that(form, &what, |form| form.degree() == degree))?;
        Ok(Record { form, evidence: f.get("proof", object(Evidence::read))? })
    }

    fn proof(&self) -> Option<&Proof> {
        if let Evidence::Proof(proof) = &self.evidence { Some(proof) } else { None }
    }

    /// ELLIPTIC-6, given the records before this one.
    fn check_equivalent(&self, to: usize, change: &Change, earlier: &[Record]) -> Result {
        let other = earlier.get(to);
        let is_proved = other.is_some_and(|other| other.proof().is_some());
        require("ELLIPTIC-6", is_proved, || {
            format!("{to} is no earlier record with its own proof")
        })?;
        check_unimodular("ELLIPTIC-6", change)?;
        let changed = self.form.changed(change);
        require("ELLIPTIC-6", other.is_some_and(|other| other.form == changed), || {
            format!("the change gives {:?}, which is not the form of record {to}", changed.0)
        })
    }
}

impl Evidence {
    fn read(f: &mut Fields) -> Result<Evidence> {
        match read_name(f)?.as_str() {
            "equivalent" => Ok(Evidence::Equivalent {
                to: f.get("to", int(0..))?,
                change: f.get("change", change)?,
            }),
            name => Proof::read_inner(name, f).map(Evidence::Proof),
        }
    }
}

impl Elliptic {
    fn methods(&self) -> impl Iterator<Item = &dyn Method> {
        self.forms.iter().filter_map(Record::proof).flat_map(Proof::methods)
    }

    /// ELLIPTIC-3 to ELLIPTIC-5.
    fn check_forms(&self, family: &dyn Family) -> Result {
        let trials = family.trials(self.trials)?;
        require("ELLIPTIC-3", trials <= self.trials.into(), || {
            format!("there are at least {trials} trials, and `trials` is {}", self.trials)
        })?;
        each("forms", &self.forms, |_, Record { form, .. }| {
            let message = || format!("{:?} does not have the invariants of the curve", form.0);
            require("ELLIPTIC-4", family.fits(form), message)
        })?;
        family.each_required(&mut |form| {
            let is_listed = self.forms.binary_search_by(|record| record.form.cmp(&form)).is_ok();
            require("ELLIPTIC-5", is_listed, || format!("the form {:?} is not in `forms`", form.0))
        })
    }

    /// Tests ELLIPTIC-6 and the proofs.
    fn abscissas(&self, family: &dyn Family, store: &Store) -> Result<BTreeSet<IBig>> {
        let (one, setting) = (Values::between(1, 1), Setting { limit: None, store });
        let mut abscissas = BTreeSet::new();
        each("forms", &self.forms, |i, record @ Record { form, evidence }| {
            let outcome = match evidence {
                Evidence::Proof(proof) => proof.solve(form, &one, setting, &mut |solution| {
                    abscissas.extend(family.abscissa(form, &solution));
                }),
                Evidence::Equivalent { to, change } => {
                    record.check_equivalent(*to, change, &self.forms[..i])
                }
            };
            outcome.map_err(|fault| fault.within("proof"))
        })?;
        Ok(abscissas)
    }
}

fn read_curve(f: &mut Fields) -> Result<Curve> {
    let letters = f.get("letters", letters)?;
    let squared = such_that(letter, "one of `letters`", |squared| letters.0.contains(squared));
    let y_is_first = f.get("squared", squared)? == letters.0[0];
    let is_left = |[a, ..]: &[IBig; 3]| *a > IBig::ZERO;
    let left = such_that(array(short_big(DIGITS)), "three bigs, the first positive", is_left);
    let left = f.get("left", left)?;
    let is_right = |right: &Vec<IBig>| match right.as_slice() {
        [d, _, _, _] => !d.is_zero(),
        [d, cube, _, first, _] => {
            !d.is_zero() && [cube, first, &left[1], &left[2]].into_iter().all(IBig::is_zero)
        }
        _ => false,
    };
    let what = "a cubic, or a quartic where no letter has an odd power on either side";
    let right = f.get("right", such_that(list(short_big(DIGITS)), what, is_right))?;
    Ok(Curve { letters, y_is_first, left, right })
}

impl Kind for Elliptic {
    const NAME: &'static str = "elliptic";

    fn read(f: &mut Fields) -> Result<Elliptic> {
        let curve = read_curve(f)?;
        let point = object(|f| Ok([f.get("x", big(..))?, f.get("y", big(..))?]));
        let points = f.get("points", short_list(100_000, any_list(point)))?;
        let factor = such_that(short_big(300), "a big that is not 0", |n| !n.is_zero());
        let scale = f.get("scale", array(factor))?;
        let is_mordell = model::is_mordell(&curve);
        let roots = f.get("roots", only_if(!is_mordell, roots(MAX_BITS)))?;
        let trials = f.get("trials", int(0..))?;
        let record = object(|f| Record::read(f, if is_mordell { 3 } else { 4 }));
        let ascend = |forms: &Vec<Record>| forms.is_sorted_by(|a, b| a.form < b.form);
        let forms = such_that(short_list(100_000, any_list(record)), "forms that ascend", ascend);
        Ok(Elliptic { curve, points, scale, roots, trials, forms: f.get("forms", forms)? })
    }
}

impl Claim for Elliptic {
    fn check(&self, store: &Store) -> Result {
        let model = Model::new(&self.curve, &self.scale)?;
        let family: &dyn Family = match &self.roots {
            Some(roots) => &Quartics::new(model, roots)?,
            None => &Cubics { k: model.a6 },
        };
        self.check_forms(family)?;
        let points = pull_back(&self.curve, &self.scale[0], &self.abscissas(family, store)?);
        equal_lists("ELLIPTIC-7", "points", &self.points, &points)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Elliptic { curve, points, forms, .. } = self;
        let plural = if points.len() == 1 { "" } else { "s" };
        let list = format!("has exactly {} integer solution{plural}: those listed", points.len());
        let degree = if self.roots.is_none() { "cubic" } else { "quartic" };
        let methods = if forms.is_empty() { "none".into() } else { names(self.methods()) };
        Ok(format!(
            "{curve} {list} (by {degree} forms; forms: {}, methods: {methods})",
            forms.len()
        ))
    }

    fn assumes(&self) -> Vec<Assumption> {
        let listing = if self.roots.is_none() { 33 } else { 32 };
        [lemmas([31, listing]), assumptions(self.methods())].concat()
    }
}

impl Listing for Elliptic {
    fn list(&self, _: &Store) -> Result<List> {
        let members = self.points.iter().map(|point| Member { point: point.clone(), value: None });
        let problem = Problem::Curve(self.curve.clone());
        Ok(List { problem, members: members.collect(), lines: Vec::new(), limit: None })
    }
}
