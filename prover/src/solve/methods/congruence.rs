//! Looks for a modulus at which the form takes none of the values.

use super::{Proved, Task};
use crate::arith::factor::integers::primes_to;
use crate::arith::form::Form;
use crate::data::proof::Proof;
use rug::Integer;
use rug::ops::Pow;
use std::collections::BTreeSet;
use std::iter::successors;

/// Some of the values, as one bit for each. No modulus is sought for more than it holds.
type Members = u64;

/// The proof, if a modulus up to `largest` is found.
pub(crate) fn prove(task: Task, largest: u32) -> Option<Proved> {
    let values = task.values.members().filter(|value| *value != 0);
    let values: Vec<_> = values.take(Members::BITS as usize).collect();
    let all = Members::checked_shl(1, values.len() as u32)? - 1;
    let found = |modulus| Proved { proof: Proof::Congruence { modulus }, pairs: Vec::new() };
    // Different primes may rule out different values.
    let (mut product, mut left) = (1, all);
    for p in primes_that_can_matter(task.form, &values, largest) {
        let powers = successors(Some(p), |q| Some(q * p)).take_while(|&q| q <= largest);
        let powers: Vec<_> = powers.take(deciding_power(task.form, &values, p)).collect();
        let highest = *powers.last()?;
        let most = missed(task.form, &values, p, highest);
        if most == all || most & left != 0 {
            let is_enough = |&q: &u32| missed(task.form, &values, p, q) == most;
            let q = powers.into_iter().find(is_enough)?;
            if most == all {
                return Some(found(q));
            } else if product * q <= largest {
                (product, left) = (product * q, left & !most);
            }
        }
    }
    (left == 0).then(|| found(product))
}

/// By Weil's bound, a large prime matters only if it divides a value, or if the form is a constant times a power
/// modulo it. Then its power n/2 divides the discriminant. They ascend.
fn primes_that_can_matter(form: &Form, values: &[Integer], largest: u32) -> BTreeSet<u32> {
    let degree = form.degree() as u32;
    let mut primes: BTreeSet<_> = primes_to(largest.min(2 * degree * degree)).collect();
    let multiples = values.iter().map(|value| (value.clone().abs(), 1));
    for (multiple, power) in multiples.chain([(form.discriminant().abs(), degree.div_ceil(2))]) {
        let bound = multiple.clone().root(power).to_u32().map_or(largest, |root| root.min(largest));
        let divides = |&p: &u32| {
            multiple.is_divisible_u(p) && multiple.is_divisible(&Integer::from(p).pow(power))
        };
        primes.extend(primes_to(bound).filter(divides));
    }
    primes
}

/// As x·F_x + y·F_y = n·F, Hensel's lemma lifts a solution modulo this power of p to every higher one.
fn deciding_power(form: &Form, values: &[Integer], p: u32) -> usize {
    let valuation = |value: &Integer| (value.clone() * form.degree()).remove_factor(&p.into()).1;
    2 * values.iter().map(valuation).max().unwrap_or(0) as usize + 1
}

/// The values that the form does not take modulo q, a power of p. Each pair is a multiple of (t,1) or of (1,pt).
fn missed(form: &Form, values: &[Integer], p: u32, q: u32) -> Members {
    let residues = form.modulo(q);
    let powers = (0..q).map(|z| (0..form.degree()).fold(1, |power, _| power * z % q));
    let powers: Vec<_> = powers.collect();
    let wanted: Vec<_> = values.iter().map(|value| value.mod_u(q) as usize).collect();
    let mut is_taken = vec![false; q as usize];
    let pairs = (0..q).map(|t| (t, 1)).chain((0..q).step_by(p as usize).map(|y| (1, y)));
    for value in pairs.map(|(x, y)| residues.at(x, y)) {
        if !is_taken[value as usize] {
            powers.iter().for_each(|power| is_taken[(power * value % q) as usize] = true);
            if wanted.iter().all(|&residue| is_taken[residue]) {
                return 0;
            }
        }
    }
    wanted.iter().enumerate().map(|(i, &residue)| Members::from(!is_taken[residue]) << i).sum()
}

#[test]
fn a_modulus_is_found_where_trying_every_pair_finds_one() {
    use crate::data::problem::Values;
    let is_never = |form: &Form, values: &Values, q: u32| {
        let (residues, mut pairs) = (form.modulo(q), (0..q * q).map(|n| (n / q, n % q)));
        let wanted: Vec<_> = values.members().filter(|v| *v != 0).map(|v| v.mod_u(q)).collect();
        pairs.all(|(x, y)| !wanted.contains(&residues.at(x, y)))
    };
    let (mut random, mut settled) = (fastrand::Rng::with_seed(6), 0);
    for _ in 0..600 {
        let form = Form::new((0..random.usize(3..7)).map(|_| random.i32(-12..=12)));
        let (value, width) = (random.i32(1..60), random.i32(0..2));
        let values = Values::between(value, value + width);
        let sizes = &values.sizes().unwrap();
        let task = Task { form: &form, values: &values, sizes, known_primes: &[], progress: &() };
        match prove(task, 50).map(|proved| proved.proof) {
            Some(Proof::Congruence { modulus }) => {
                assert!(is_never(&form, &values, modulus), "{form:?} {values:?}");
                settled += 1;
            }
            _ if width == 0 && form.discriminant() != 0 => {
                assert!((1..=50).all(|q| !is_never(&form, &values, q)), "{form:?} {values:?}")
            }
            _ => (),
        }
    }
    assert!(settled > 50);
}
