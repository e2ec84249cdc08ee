//! The irreducible factors of a binary form.
//!
//! Small primes show most cubics and quartics to be irreducible. Any other form is factored modulo one prime that is
//! above twice any coefficient of a factor, and the products of those factors are tried (Zassenhaus).

use super::integers::primes_to;
use super::modular::Modulo;
use crate::arith::form::Form;
use crate::arith::polynomial::Polynomial;
use rug::Integer;
use std::iter::successors;

/// The subsets of so many factors are quickly tried.
const FEW_FACTORS: usize = 16;
/// Where each prime gives more factors, the best of so many is taken.
const PRIMES_COMPARED: usize = 4;

/// The irreducible factors of a form that is not 0, with their powers, in ascending order of (degree, coefficients).
/// Each is primitive, and its first coefficient that is not 0 is positive.
pub fn irreducible_factors(form: &Form) -> Vec<(Form, u32)> {
    let form = form.primitive();
    if is_plainly_irreducible(&form) {
        return vec![(form, 1)];
    }
    let mut rest = form.polynomial();
    let power_of_y = (form.degree() - rest.degree()) as u32;
    let mut factors = Vec::from_iter((power_of_y > 0).then(|| (Form::new([0, 1]), power_of_y)));
    let distinct = rest.divide(&rest.gcd(&rest.derivative())).0.primitive();
    for factor in squarefree_factors(distinct) {
        let mut power = 0;
        while let Some(quotient) = exact_quotient(&rest, &factor) {
            (rest, power) = (quotient, power + 1);
        }
        factors.push((Form::new(factor.coefficients().iter().rev()), power));
    }
    factors.sort_by(|(f, _), (g, _)| (f.degree(), f).cmp(&(g.degree(), g)));
    factors
}

/// The least prime up to `bound` modulo which the form has no root, not even (1,0).
pub fn rootless_prime(form: &Form, bound: u32) -> Option<u32> {
    primes_to(bound).find(|&p| {
        let residues = form.modulo(p);
        residues.at(1, 0) != 0 && (0..p).all(|t| residues.at(t, 1) != 0)
    })
}

/// Whether small primes rule out a linear factor, and for a quartic a quadratic one.
fn is_plainly_irreducible(form: &Form) -> bool {
    const BOUND: u32 = 60;
    // Beside one simple root there is an irreducible cubic, which divides no quadratic.
    let leaves_a_cubic = |discriminant: &Integer, p: u32| {
        let residues = form.modulo(p);
        let roots = (0..p).filter(|&t| residues.at(t, 1) == 0).count();
        residues.at(1, 0) != 0 && !discriminant.is_divisible_u(p) && roots == 1
    };
    match form.degree() {
        1 => true,
        2 | 3 => rootless_prime(form, BOUND).is_some(),
        4 if rootless_prime(form, BOUND).is_some() => {
            let discriminant = form.discriminant();
            primes_to(BOUND).any(|p| leaves_a_cubic(&discriminant, p))
        }
        _ => false,
    }
}

fn exact_quotient(f: &Polynomial, divisor: &Polynomial) -> Option<Polynomial> {
    let (quotient, rest) = f.divide(divisor);
    rest.is_zero().then_some(quotient)
}

/// Of a primitive squarefree polynomial.
fn squarefree_factors(f: Polynomial) -> Vec<Polynomial> {
    if f.degree() <= 1 {
        return Vec::from_iter((f.degree() == 1).then_some(f));
    }
    let (modulo, modular) = modular_factors(&f);
    let mut search = Recombination { modulo, rest: f, modular };
    let (mut factors, mut size) = (Vec::new(), 1);
    while 2 * size <= search.modular.len() {
        let leading = search.rest.leading().clone();
        match search.take(&mut Vec::new(), size, leading) {
            Some(factor) => factors.push(factor),
            None => size += 1,
        }
    }
    factors.push(search.rest);
    factors
}

/// A large prime, and the monic irreducible factors of f modulo it.
fn modular_factors(f: &Polynomial) -> (Modulo, Vec<Polynomial>) {
    // Mignotte: a factor, scaled to the leading coefficient of f, has none above 2^n·‖f‖.
    let norm = f.coefficients().iter().map(|c| Integer::from(c.abs_ref())).sum::<Integer>();
    let bound = norm << (f.degree() + 1).max(10);
    let primes = successors(Some(bound.next_prime()), |p| Some(p.clone().next_prime()));
    let mut tried = Vec::new();
    for modulo in primes.map(Modulo) {
        let monic = modulo.monic(f);
        if modulo.is_squarefree(&monic) {
            let parts = modulo.by_degree(&monic);
            let count: usize = parts.iter().map(|(degree, part)| part.degree() / degree).sum();
            tried.push((count, modulo, parts));
            if count <= FEW_FACTORS || tried.len() == PRIMES_COMPARED {
                break;
            }
        }
    }
    let (_, modulo, parts) =
        tried.into_iter().min_by_key(|(count, ..)| *count).expect("one is tried");
    let factors = parts.iter().flat_map(|(degree, part)| modulo.split(part, *degree)).collect();
    (modulo, factors)
}

/// What is left of a polynomial, and its factors modulo a prime.
struct Recombination {
    modulo: Modulo,
    rest: Polynomial,
    modular: Vec<Polynomial>,
}

impl Recombination {
    /// The residue that is least in size.
    fn balanced(&self, residue: &Integer) -> Integer {
        residue.clone().div_rem_round(self.modulo.0.clone()).1
    }

    /// Takes out a true factor that is made of the `chosen` modular ones and so many `more` later ones.
    /// `constant` is the constant term of the product so far, which starts from the leading coefficient.
    fn take(
        &mut self,
        chosen: &mut Vec<usize>,
        more: usize,
        constant: Integer,
    ) -> Option<Polynomial> {
        if more == 0 {
            let multiple = Integer::from(self.rest.leading() * &self.rest.coefficients()[0]);
            return multiple
                .is_divisible(&self.balanced(&constant))
                .then(|| self.take_product(chosen))?;
        }
        for next in chosen.last().map_or(0, |last| last + 1)..self.modular.len() {
            let constant =
                constant.clone() * &self.modular[next].coefficients()[0] % &self.modulo.0;
            chosen.push(next);
            if let Some(factor) = self.take(chosen, more - 1, constant) {
                return Some(factor);
            }
            chosen.pop();
        }
        None
    }

    fn take_product(&mut self, chosen: &[usize]) -> Option<Polynomial> {
        let leading = Polynomial::new(vec![self.rest.leading().clone()]);
        let product =
            chosen.iter().fold(leading, |f, &i| self.modulo.product(&f, &self.modular[i]));
        let coefficients = product.coefficients().iter().map(|c| self.balanced(c));
        let factor = Polynomial::new(coefficients.collect()).primitive();
        // This spares most divisions, where the constant terms tell little.
        let two = Integer::from(2);
        if !self.rest.scaled_value(&two, 0).is_divisible(&factor.scaled_value(&two, 0)) {
            return None;
        }
        self.rest = exact_quotient(&self.rest, &factor)?;
        for &index in chosen.iter().rev() {
            self.modular.remove(index);
        }
        Some(factor)
    }
}

#[cfg(test)]
mod tests {
    use super::irreducible_factors;
    use crate::arith::form::{Change, Form};
    use std::collections::BTreeMap;

    fn degrees(form: &Form) -> Vec<usize> {
        irreducible_factors(form).iter().map(|(factor, _)| factor.degree()).collect()
    }

    #[test]
    fn products_of_eisenstein_forms_are_taken_apart() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..150 {
            let (mut product, mut expected) = (Form::new([-6]), BTreeMap::new());
            for _ in 0..random.u32(1..4) {
                let (degree, power) = (random.usize(1..6), random.u32(1..3));
                let middle: Vec<_> = (1..degree).map(|_| 2 * random.i32(-9..9)).collect();
                let ends = [vec![2 * random.i32(0..5) + 1], vec![4 * random.i32(-5..5) + 2]];
                let factor = Form::new([&ends[0][..], &middle, &ends[1]].concat());
                let factor = factor.after(&Change::new([[2, 1], [-1, -1]])).primitive();
                (0..power).for_each(|_| product = product.times(&factor));
                *expected.entry((degree, factor)).or_insert(0) += power;
            }
            let expected = expected.into_iter().map(|((_, factor), power)| (factor, power));
            assert_eq!(irreducible_factors(&product), Vec::from_iter(expected));
        }
    }

    #[test]
    fn forms_with_many_factors_modulo_every_prime() {
        let binomial = |last: i32| Form::new([1].into_iter().chain([0; 31]).chain([last]));
        assert_eq!(degrees(&binomial(-1)), [1, 1, 2, 4, 8, 16]);
        assert_eq!(degrees(&binomial(1)), [32]);
        assert_eq!(degrees(&Form::new([1, 0, 0, 0, 4])), [2, 2]);
        assert_eq!(degrees(&Form::new([0, 0, 3, 0])), [1, 1]);
        // Swinnerton-Dyer: the product of x ± √2·y ± √3·y ± …. With f(x + √p·y) = A + √p·B, the next is A² − p·B².
        let mut form = Form::new([1, 0]);
        for p in [2, 3, 5, 7, 11] {
            let zero = || vec![rug::Integer::new(); form.degree() + 1];
            let (mut a, mut b) = (zero(), zero());
            for (k, c) in form.coefficients().iter().enumerate() {
                a[k] += c;
                for j in (1..=k + 1).rev().filter(|_| k < form.degree()) {
                    let (by_b, by_a) = (b[j - 1].clone() * p, a[j - 1].clone());
                    a[j] += by_b;
                    b[j] += by_a;
                }
            }
            let [a, b] = [a, b].map(Form::new).map(|part| part.times(&part));
            let terms = a.coefficients().iter().zip(b.coefficients());
            form = Form::new(terms.map(|(a, b)| a - b.clone() * p));
            assert_eq!(degrees(&form), [form.degree()]);
        }
        assert_eq!(form.coefficients()[2], -448);
    }
}
