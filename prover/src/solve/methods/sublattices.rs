//! One large value. Each of its primes confines the solutions to a few sublattices, on which the form is a multiple
//! of that prime, and so has a smaller value left to take (Lemma 34).

use super::{Outcome, Proved, Task, mapped_back};
use crate::arith::factor::integers::prime_factors;
use crate::arith::factor::modular::Modulo;
use crate::arith::form::{Change, Form};
use crate::data::proof::{Node, Proof};
use crate::data::thue::MAX_COEFFICIENT;
use crate::error::Refusal;
use crate::progress::announce;
use crate::solve::listing::{MAX_FILE_BYTES, too_large};
use rug::Integer;
use std::cmp::Reverse;
use std::collections::HashSet;

/// No file has room for more.
const MOST_LEAVES: usize = 10_000;
const MOST_NODES: usize = 50_000;
/// For each unit of the square of the degree.
const SECONDS_PER_LEAF: f64 = 5e-4;

/// The pairs (x,y) = (As + Bt, Ct), with 0 ≤ B < A.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Sublattice {
    a: Integer,
    b: Integer,
    c: Integer,
}

/// A sublattice on which F = content·G, and the content divides the value.
struct Restriction {
    lattice: Sublattice,
    form: Form,
    content: Integer,
}

/// A record of the tree, before any leaf is proved.
enum Planned {
    Split { prime: Integer, residues: Vec<Integer> },
    Leaf(Restriction),
}

impl Sublattice {
    fn change(&self) -> Change {
        Change([[self.a.clone(), self.b.clone()], [Integer::ZERO, self.c.clone()]])
    }

    /// None if the form cannot take the value there.
    fn restricting(self, task: Task) -> Option<Restriction> {
        let form = task.form.after(&self.change());
        let content = form.signed_content().abs();
        let may_be_taken = task.sizes.largest.is_divisible(&content);
        may_be_taken.then(|| Restriction {
            lattice: self,
            form: form.divided_by(&content),
            content,
        })
    }
}

impl Restriction {
    /// The sublattices that hold every (s,t) with G(s,t) ≡ 0 mod p, from the roots of G(X,1).
    fn children(&self, p: &Integer, residues: &[Integer]) -> Vec<Sublattice> {
        let Sublattice { a, b, c } = &self.lattice;
        let [ap, bp, cp] = [a, b, c].map(|n| Integer::from(n * p));
        let mut children = Vec::new();
        for residue in residues {
            children.push(Sublattice { a: ap.clone(), b: b.clone() + a * residue, c: c.clone() });
        }
        children.dedup();
        if self.form.leading().is_divisible(p) {
            children.push(Sublattice { a: a.clone(), b: bp % a, c: cp });
        } else if children.is_empty() {
            children.push(Sublattice { a: ap, b: bp, c: cp });
        }
        children
    }

    fn residues(&self, p: &Integer) -> Vec<Integer> {
        Modulo(p.clone()).roots(&self.form.polynomial())
    }
}

/// For a set of one size. `prove_leaf` finds the proof for a value up to `largest_leaf` in about the time of any other.
pub(in crate::solve) fn prove(
    task: Task,
    largest_leaf: &Integer,
    prove_leaf: impl Fn(Task) -> Outcome,
) -> Outcome {
    let primes = primes(&task.sizes.largest)?;
    let tree = tree(task, &primes, largest_leaf)?;
    let leaves = tree.iter().filter(|node| matches!(node, Planned::Leaf(_))).count();
    let seconds = (leaves * task.form.degree().pow(2)) as f64 * SECONDS_PER_LEAF;
    announce(task.progress, &format!("{leaves} sublattices"), seconds);

    let known_primes = [task.known_primes, &primes].concat();
    let (mut nodes, mut pairs, mut bytes) = (Vec::new(), Vec::new(), 0);
    for node in tree {
        let node = match node {
            Planned::Split { prime, residues } => Node::Split {
                prime: prime.to_u64_wrapping(),
                residues: residues.iter().map(Integer::to_u64_wrapping).collect(),
            },
            Planned::Leaf(Restriction { lattice, form, content }) => {
                let values = task.values.solving(&content, 1);
                let sizes = values.sizes().expect("the content divides the value");
                let (form, values, sizes, known_primes) = (&form, &values, &sizes, &known_primes);
                let proved = prove_leaf(Task { form, values, sizes, known_primes, ..task })?;
                pairs.extend(mapped_back(&lattice.change(), &proved.pairs));
                Node::Leaf(proved.proof)
            }
        };
        bytes += serde_json::to_vec(&node).expect("a proof is JSON").len();
        if bytes > MAX_FILE_BYTES {
            return Err(too_large());
        }
        nodes.push(node);
    }
    Ok(Proved { proof: Proof::Sublattices { nodes }, pairs })
}

fn primes(value: &Integer) -> Result<Vec<Integer>, Refusal> {
    let factors = prime_factors(value).ok_or_else(|| {
        Refusal::limit("the value has prime factors past the limit of about 10^12 on finding them")
    })?;
    if factors.iter().any(|(p, _)| *p > MAX_COEFFICIENT) {
        return Err(Refusal::limit("a prime factor of the value passes the limit of 10^15"));
    }
    Ok(factors.into_iter().map(|(p, _)| p).collect())
}

/// In preorder. It splits where that makes no more leaves, and then at the largest primes until the value is small.
fn tree(task: Task, primes: &[Integer], largest_leaf: &Integer) -> Result<Vec<Planned>, Refusal> {
    let whole = Sublattice { a: 1.into(), b: 0.into(), c: 1.into() };
    let mut primes = primes.to_vec();
    if let Some(root) = whole.clone().restricting(task) {
        let branches = |p: &Integer| root.children(p, &root.residues(p)).len() > 1;
        primes.sort_by_cached_key(|p| (branches(p), Reverse(p.clone())));
    }
    let (mut open, mut met) = (vec![whole], HashSet::new());
    let (mut nodes, mut leaves) = (Vec::new(), 0);
    while let Some(lattice) = open.pop() {
        let is_new = met.insert(lattice.clone());
        let Some(node) = is_new.then(|| lattice.restricting(task)).flatten() else { continue };
        let left = Integer::from(&task.sizes.largest / &node.content);
        if let Some(prime) = primes.iter().find(|p| left.is_divisible(p)) {
            let residues = node.residues(prime);
            let children = node.children(prime, &residues);
            if children.len() == 1 || left > *largest_leaf {
                open.extend(children.into_iter().rev());
                nodes.push(Planned::Split { prime: prime.clone(), residues });
                continue;
            }
        }
        nodes.push(Planned::Leaf(node));
        leaves += 1;
        if leaves > MOST_LEAVES || nodes.len() > MOST_NODES {
            return Err(Refusal::limit(
                "the value has too many prime factors: the proof would pass the limit of 10,000 sublattices",
            ));
        }
    }
    Ok(nodes)
}

#[test]
fn each_solution_is_in_a_leaf() {
    use crate::data::problem::Values;
    let mut random = fastrand::Rng::with_seed(9);
    for _ in 0..200 {
        let form = Form::new((0..random.usize(3..7)).map(|_| random.i32(-9..=9)));
        let common = random.i32(1..7);
        let [x, y] = [(); 2].map(|()| Integer::from(common * random.i32(-12..=12)));
        let values = Values::one(form.at(&x, &y));
        let Some(sizes) = &values.sizes() else { continue };
        let task = Task { form: &form, values: &values, sizes, known_primes: &[], progress: &() };
        let tree = tree(task, &primes(&sizes.largest).unwrap(), &30.into()).unwrap();
        let holds_it = |node: &Planned| {
            let Planned::Leaf(Restriction { lattice: Sublattice { a, b, c }, content, .. }) = node
            else {
                return false;
            };
            assert!(sizes.largest <= content.clone() * 30);
            y.is_divisible(c) && (x.clone() - y.clone() / c * b).is_divisible(a)
        };
        assert!(tree.iter().any(holds_it), "{form:?} at {x}, {y}");
    }
}
