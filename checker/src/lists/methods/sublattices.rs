//! `sublattices`: each solution of F = ±m is in a lattice on which a part of m divides F (Lemma 34).

use super::{Method, Proof, Task, Visit, read_name};
use crate::algebra::divisors::is_prime;
use crate::algebra::form::{Change, Form, content};
use crate::algebra::modular::Modular;
use crate::kernel::{
    Assumption, Fields, IBig, Result, any_list, int, lemmas, object, record, require, short_list,
};
use crate::lists::fields::MAX_DEGREE;
use crate::lists::values::Sizes;
use std::collections::BTreeSet;

pub struct Sublattices {
    pub nodes: Vec<Node>,
}

pub enum Node {
    Split(Split),
    Leaf(Box<Proof>),
}

pub struct Split {
    pub prime: u64,
    pub residues: Vec<u64>,
}

/// The pairs (As + Bt, Ct), with 0 ≤ B < A. No other A, B and C give the same lattice.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Lattice {
    a: IBig,
    b: IBig,
    c: IBig,
}

impl Lattice {
    const WHOLE: Lattice = Lattice { a: IBig::ONE, b: IBig::ZERO, c: IBig::ONE };

    fn basis(&self) -> Change {
        Change([[self.a.clone(), self.b.clone()], [IBig::ZERO, self.c.clone()]])
    }
}

impl Node {
    fn read(f: &mut Fields) -> Result<Node> {
        if !f.has("prime") {
            let name = read_name(f)?;
            return Ok(Node::Leaf(Box::new(Proof::read_inner(&name, f)?)));
        }
        let prime = f.get("prime", int(2..))?;
        let residues = f.get("residues", short_list(MAX_DEGREE, any_list(int(0..))))?;
        Ok(Node::Split(Split { prime, residues }))
    }
}

impl Split {
    /// SUBLATTICES-2, where `rest` is m/c. `known` holds the numbers that have been shown prime.
    fn check_prime(&self, rest: &IBig, known: &mut BTreeSet<u64>) -> Result {
        let p = self.prime;
        let divides = (rest % IBig::from(p)).is_zero();
        require("SUBLATTICES-2", divides, || format!("{p} does not divide {rest}"))?;
        require("SUBLATTICES-2", !known.insert(p) || is_prime(p), || format!("{p} is not prime"))
    }

    /// SUBLATTICES-3 and SUBLATTICES-4: the residues are all the roots of G(X,1) mod p.
    fn check_residues(&self, form: &Form) -> Result {
        let Split { prime: p, residues } = self;
        let in_order = residues.is_sorted() && residues.iter().all(|residue| residue < p);
        require("SUBLATTICES-3", in_order, || format!("the residues descend, or reach {p}"))?;
        let mut rest = Modular::new(&form.0, *p);
        for residue in residues {
            let (quotient, is_exact) = rest.over_root(*residue);
            require("SUBLATTICES-3", is_exact, || format!("X - {residue} is no factor mod {p}"))?;
            rest = quotient;
        }
        require("SUBLATTICES-4", !rest.has_root(), || format!("a root mod {p} is left out"))
    }

    /// The sublattices on which p divides G: s ≡ ρt for a root ρ, t ≡ 0, or else s ≡ t ≡ 0.
    fn children(&self, Lattice { a, b, c }: &Lattice, form: &Form) -> Vec<Lattice> {
        let p = &IBig::from(self.prime);
        let at_root = |root: &u64| Lattice { a: a * p, b: (a * root + b) % (a * p), c: c.clone() };
        let mut children = Vec::from_iter(self.residues.iter().map(at_root));
        children.dedup();
        if (&form.0[0] % p).is_zero() {
            children.push(Lattice { a: a.clone(), b: b * p % a, c: c * p });
        }
        if children.is_empty() {
            children.push(Lattice { a: a * p, b: b * p, c: c * p });
        }
        children
    }
}

impl Sublattices {
    pub fn read(f: &mut Fields) -> Result<Sublattices> {
        Ok(Sublattices {
            nodes: f.get("nodes", short_list(200_000, any_list(object(Node::read))))?,
        })
    }
}

impl Method for Sublattices {
    fn name(&self) -> &'static str {
        "sublattices"
    }

    fn serves(&self, _: usize, sizes: &Sizes) -> bool {
        sizes.least == sizes.most
    }

    fn search(&self, task: Task, visit: Visit) -> Result {
        let m = IBig::from(task.sizes.most.clone());
        let mut records = self.nodes.iter().enumerate();
        let mut waiting = vec![Lattice::WHOLE];
        let mut met = BTreeSet::new();
        let mut primes = BTreeSet::new();
        while let Some(lattice) = waiting.pop() {
            let basis = lattice.basis();
            let restricted = task.form.changed(&basis);
            let c = IBig::from(content(&restricted.0));
            if !(&m % &c).is_zero() || !met.insert(lattice.clone()) {
                continue;
            }
            let form = restricted.divided(&c);
            let Some((i, node)) = records.next() else {
                return require("SUBLATTICES-1", false, || {
                    let Lattice { a, b, c } = &lattice;
                    format!("no record is left for the lattice with A = {a}, B = {b}, C = {c}")
                });
            };
            match node {
                Node::Leaf(proof) => {
                    let values = task.values.divided(&c);
                    let map_back = &mut |point| visit(basis.apply(&point));
                    record("nodes", i, proof.solve(&form, &values, task.setting, map_back))?;
                }
                Node::Split(split) => {
                    record("nodes", i, split.check_prime(&(&m / c), &mut primes))?;
                    record("nodes", i, split.check_residues(&form))?;
                    waiting.extend(split.children(&lattice, &form).into_iter().rev());
                }
            }
        }
        let left = records.len();
        require("SUBLATTICES-1", left == 0, || format!("{left} of the records follow a whole tree"))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([34])
    }

    fn inner(&self) -> Vec<&Proof> {
        let leaves = self.nodes.iter().filter_map(|node| match node {
            Node::Leaf(proof) => Some(&**proof),
            Node::Split(_) => None,
        });
        leaves.collect()
    }
}
