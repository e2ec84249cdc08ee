//! Finds the zeros of k ↦ ℓ(U^k·μ), and shows that there are no others (Lemma 20).

use super::primes::Residues;
use crate::arith::cubic::matrix::{IDENTITY, Matrix, Vector, dot, vector};
use crate::arith::cubic::norm::Point;
use crate::arith::integers::gcd;
use crate::data::skolem::Prime;
use std::iter::successors;

/// Zeros are sought where x − αy is within about this many bits of 1.
const REACH_BITS: u32 = 160;

/// One prime's tables.
struct Stage {
    prime: Prime,
    /// The least common multiple of the periods up to this one.
    modulus: u32,
    /// ℓ·U^k mod p, for k below the period.
    rows: Vec<[u32; 3]>,
    /// ℓ·U^period mod p².
    slope: [u32; 3],
    /// The slice's basis mod p.
    basis: Residues,
    /// Whether it has closed a class that the primes before it left open.
    is_needed: bool,
}

impl Stage {
    /// Whether the class of the zero w has no other.
    fn isolates(&self, w: &Vector) -> bool {
        let modulus = self.prime.p.pow(2);
        let terms =
            w.iter().zip(self.slope).map(|(n, s)| u64::from(n.mod_u(modulus)) * u64::from(s));
        !terms.sum::<u64>().is_multiple_of(modulus.into())
    }
}

pub struct Sieve<'a> {
    stages: Vec<Stage>,
    functional: &'a Vector,
    /// The slice's basis.
    basis: Matrix,
    /// U^k for k from −reach to reach.
    powers: &'a [Matrix],
    /// The classes that are still open, and room for the next stage's.
    open: [Vec<u32>; 2],
}

impl<'a> Sieve<'a> {
    pub fn new(
        unit: &Matrix,
        powers: &'a [Matrix],
        functional: &'a Vector,
        primes: &[Prime],
    ) -> Self {
        let mut modulus = 1;
        let stage = |&prime: &Prime| {
            let Prime { p, period } = prime;
            modulus *= period / gcd(modulus.into(), period.into()) as u32;
            let step = Residues::of(unit, p);
            let row = |modulus| functional.each_ref().map(|entry| entry.mod_u(modulus));
            let rows = successors(Some(row(p)), |&row| Some(step.after(row)));
            Stage {
                prime,
                modulus,
                rows: rows.take(period as usize).collect(),
                slope: Residues::of(unit, p * p).power(period).after(row(p * p)),
                basis: Residues::identity(p),
                is_needed: false,
            }
        };
        let stages = primes.iter().map(stage).collect();
        Self { stages, functional, basis: Matrix::of(IDENTITY), powers, open: Default::default() }
    }

    /// The primes that have done all the work so far.
    pub fn needed(&self) -> Vec<Prime> {
        self.stages.iter().filter(|stage| stage.is_needed).map(|stage| stage.prime).collect()
    }

    /// L, the least common multiple of the periods.
    pub fn period(&self) -> u32 {
        self.stages.last().map_or(1, |stage| stage.modulus)
    }

    /// Moves on to the next slice.
    pub fn step(&mut self, step: &Matrix) {
        self.basis = self.basis.times(step);
        for stage in &mut self.stages {
            stage.basis = stage.basis.times(&Residues::of(step, stage.prime.p));
        }
    }

    /// Leaves open the k mod L at which every prime divides ℓ(U^k·μ).
    fn sift(&mut self, v: Point) {
        let [open, next] = &mut self.open;
        open.clear();
        open.push(0);
        let mut modulus = 1;
        for stage in &mut self.stages {
            let ([x, y, z], Prime { p, period }) = (stage.basis.apply(v), stage.prime);
            next.clear();
            for shift in (0..stage.modulus).step_by(modulus as usize) {
                next.extend(open.iter().map(|k| k + shift).filter(|k| {
                    let [r, s, t] = stage.rows[(k % period) as usize];
                    (r * x + s * y + t * z).is_multiple_of(p)
                }));
            }
            stage.is_needed |= next.len() < open.len() * (stage.modulus / modulus) as usize;
            std::mem::swap(open, next);
            modulus = stage.modulus;
            if open.is_empty() {
                return;
            }
        }
    }

    /// Every vector of the orbit of `v` with ℓ = 0, or None if a class stays open.
    pub fn zeros(&mut self, v: Point) -> Option<Vec<Vector>> {
        self.sift(v);
        let open = &self.open[0];
        if open.is_empty() {
            return Some(Vec::new());
        }
        let (number, period) = (self.basis.apply(&vector(v)), self.period() as usize);
        let reach = self.powers.len() / 2;
        let indices =
            open.iter().flat_map(|&k| ((k as usize + reach) % period..=2 * reach).step_by(period));
        let images = indices.map(|i| (i as i64 - reach as i64, self.powers[i].apply(&number)));
        let zeros: Vec<_> = images.filter(|(_, w)| dot(self.functional, w) == 0).collect();
        for &k in open {
            let closes = |stage: &&mut Stage| {
                zeros.iter().any(|(exponent, w)| {
                    (i64::from(k) - exponent) % i64::from(stage.prime.period) == 0
                        && stage.isolates(w)
                })
            };
            self.stages.iter_mut().find(closes)?.is_needed = true;
        }
        Some(zeros.into_iter().map(|(_, w)| w).collect())
    }
}

/// U^−reach to U^reach, where U^reach is the first power whose trace has `REACH_BITS`.
pub fn powers_within_reach(unit: &Matrix) -> Vec<Matrix> {
    let is_short = |power: &Matrix| power.trace().significant_bits() < REACH_BITS;
    let next = |power: &Matrix| is_short(power).then(|| power.times(unit));
    let upward: Vec<_> = successors(Some(Matrix::of(IDENTITY)), next).collect();
    let downward: Vec<_> = upward[1..].iter().rev().map(Matrix::adjugate).collect();
    [downward, upward].concat()
}
