//! The zeros of an orbit, and a period that shows that it has no others (`Skolem/Sieve.lean`).
//!
//! The method `skolem` of a certificate takes periods up to a scalar. Lean needs true ones, and the shortest for each
//! orbit, since it walks through them.

use crate::arith::cubic::matrix::{Matrix, Vector};
use crate::arith::factor::integers::primes_to;
use crate::error::Refusal;
use crate::solve::methods::skolem::{Residues, powers_within_reach};
use rug::Integer;
use std::collections::BTreeSet;
use std::iter::successors;

/// Every period divides this.
const ALL_PERIODS: u32 = 720_720;
const LONGEST_PERIOD: u32 = 55_440;
const MOST_MODULUS: u32 = 5000;

/// As in Lean. The leader is `ahead` steps from the start.
pub(super) struct Orbit {
    pub start: Vector,
    pub ahead: usize,
    pub modulus: Integer,
    pub period: u32,
    pub zeros: BTreeSet<KnownZero>,
}

/// As in Lean.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct KnownZero {
    pub exponent: usize,
    pub p: u32,
    pub period: u32,
}

/// A power of a prime, and the unit modulo it.
struct Modulus {
    q: u32,
    unit: Residues,
    period: u32,
}

pub(super) struct Sieve<'a> {
    unit: &'a Matrix,
    /// U^k for k from −reach to reach.
    powers: Vec<Matrix>,
    /// The divisors of `ALL_PERIODS`, ascending.
    periods: Vec<u32>,
    /// In ascending order of their periods.
    moduli: Vec<Modulus>,
}

fn residues(v: &Vector, q: u32) -> [i64; 3] {
    v.each_ref().map(|entry| entry.mod_u(q).into())
}

impl Modulus {
    fn new(unit: &Matrix, q: u32, periods: &[u32]) -> Option<Self> {
        let (unit, identity) = (Residues::of(unit, q), Residues::identity(q));
        let returns = |&period: &u32| unit.power(period).columns == identity.columns;
        let period = returns(&ALL_PERIODS).then(|| periods.iter().copied().find(returns))??;
        Some(Self { q, unit, period })
    }

    /// Whether the third entry is 0, at each exponent below the period.
    fn vanishing(&self, start: &Vector) -> Vec<bool> {
        let next = |&v: &[i64; 3]| Some(self.unit.apply(v).map(i64::from));
        let orbit = successors(Some(residues(start, self.q)), next);
        orbit.take(self.period as usize).map(|[_, _, third]| third == 0).collect()
    }

    /// Whether this zero is alone in its class.
    fn isolates(&self, unit: &Matrix, zero: &Vector) -> bool {
        let square = self.q * self.q;
        let [_, _, third] =
            Residues::of(unit, square).power(self.period).apply(residues(zero, square));
        self.q % 2 == 1 && Integer::from(third).gcd_u(square) == self.q
    }
}

impl<'a> Sieve<'a> {
    pub fn new(unit: &'a Matrix) -> Self {
        let periods =
            Vec::from_iter((1..=LONGEST_PERIOD).filter(|&it| ALL_PERIODS.is_multiple_of(it)));
        let powers_of =
            |p: u32| successors(Some(p), move |q| Some(q * p).filter(|&q| q <= MOST_MODULUS));
        let candidates = primes_to(MOST_MODULUS).flat_map(powers_of);
        let mut moduli = Vec::from_iter(candidates.filter_map(|q| Modulus::new(unit, q, &periods)));
        moduli.sort_by_key(|modulus| modulus.period);
        Self { unit, powers: powers_within_reach(unit), periods, moduli }
    }

    pub fn orbit(&self, leader: Vector) -> Result<Orbit, Refusal> {
        let reach = self.powers.len() / 2;
        let near = self.powers.iter().map(|power| power.apply(&leader)).enumerate();
        let mut zeros = Vec::from_iter(near.filter(|(_, v)| v[2] == 0));
        let (first, start) =
            zeros.first().filter(|zero| zero.0 < reach).cloned().unwrap_or((reach, leader));
        zeros.iter_mut().for_each(|(exponent, _)| *exponent -= first);
        let closing = |&period: &u32| {
            let (modulus, open) = self.sift(&start, period);
            let known = open.into_iter().map(|class| self.known_zero(&zeros, class, period));
            let zeros = known.collect::<Option<_>>()?;
            Some(Orbit { start: start.clone(), ahead: reach - first, modulus, period, zeros })
        };
        self.periods.iter().find_map(closing).ok_or_else(|| {
            Refusal::limit("no period up to 55,440 closes every class of Skolem's method for Lean")
        })
    }

    fn dividing(&self, period: u32) -> impl Iterator<Item = &Modulus> {
        self.moduli.iter().filter(move |modulus| period.is_multiple_of(modulus.period))
    }

    /// A modulus with this period, and the exponents below the period that it leaves open.
    fn sift(&self, start: &Vector, period: u32) -> (Integer, Vec<u32>) {
        let (mut product, mut open) = (Integer::from(1), Vec::from_iter(0..period));
        for modulus in self.dividing(period) {
            let (vanishing, before) = (modulus.vanishing(start), open.len());
            open.retain(|exponent| vanishing[(exponent % modulus.period) as usize]);
            if open.len() < before {
                product.lcm_u_mut(modulus.q);
            }
        }
        (product, open)
    }

    /// The zero that is alone in an open class, if there is one.
    fn known_zero(&self, zeros: &[(usize, Vector)], class: u32, period: u32) -> Option<KnownZero> {
        self.dividing(period).find_map(|modulus| {
            let shares =
                |exponent: usize| exponent as u32 % modulus.period == class % modulus.period;
            let mut sharing = zeros.iter().filter(|(exponent, _)| shares(*exponent));
            let (exponent, _) = sharing.find(|(_, zero)| modulus.isolates(self.unit, zero))?;
            Some(KnownZero { exponent: *exponent, p: modulus.q, period: modulus.period })
        })
    }
}
