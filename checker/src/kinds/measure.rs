//! `measure`: |α − p/q| > c/|q|^(κ+1) for all integers p and q ≠ 0.

use super::approximants::{Approximants, D};
use super::fraction::{Fraction, MAX_DIRECT, power_of_two};
use super::growth::Growth;
use crate::arith::decimal::Decimal;
use crate::arith::integer::index;
use crate::arith::surd::{Map, Surd};
use crate::arith::{Real, UBig};
use crate::claim::{Assumption, Claim, Kind, Link, Reference, Store, lemmas};
use crate::fault::{Result, decided, require};
use crate::format::fields::{Fields, object};
use crate::format::values::{big, decimal, decimal_in, map, number, word};

pub struct Measure {
    pub number: Surd,
    pub kappa: Decimal,
    pub c: Decimal,
    a: UBig,
    b: UBig,
    d: D,
    link: Map,
    growth: Link<Growth>,
    fraction: Link<Fraction>,
}

impl Measure {
    /// Whether the link takes α to ∛(a/b): as a map of ∛R, it must be S′·∛R/V′ or T′/(U′·∛R).
    fn link_holds(&self) -> bool {
        let ([s, t, u, v], (top, bottom)) =
            (self.link.after(self.number.map()).0, self.number.radicand());
        let (a, b) = (&self.a, &self.b);
        t.is_zero() && u.is_zero() && b * s.cubic() * top == a * v.cubic() * bottom
            || s.is_zero() && v.is_zero() && b * t.cubic() * bottom == a * u.cubic() * top
    }

    /// w = |Uα + V|, the ratio of the denominators of the two maps of ∛R.
    fn weight(&self) -> Real {
        let denominator = |Map([_, _, u, v]): &Map| self.number.linear(u, v);
        (denominator(&self.link.after(self.number.map())) / denominator(self.number.map())).abs()
    }

    /// MEASURE-7.
    fn check_large(&self, pair: &Approximants, growth: &Growth, bits: u64) -> Result {
        let ((k0, k1), lambda, kappa0) =
            (growth.constants(pair.d), Real::ratio(9, 10), pair.kappa());
        let l0 = k1 * &pair.excess;
        let q_min = &lambda * pair.e.powi(growth.from) / &pair.e / &l0;
        let constant = k0 * (l0 * &pair.e / &lambda).pow(&kappa0) * pair.loss(&lambda);
        let (q, w, u) =
            (power_of_two(bits), self.weight(), Real::int(self.link.0[2].clone()).abs());
        let reach = ((&w + u / 2) * &q).max(&q_min);
        let left = w * q.pow(&self.kappa.real());
        let right = self.c.real()
            * Real::int(self.link.determinant()).abs()
            * constant
            * reach.pow(&kappa0);
        require("MEASURE-7", right.lt(&left), || {
            format!("at q = 2^{bits}, w*q^kappa is {left}, not above {right}")
        })
    }

    /// MEASURE-8.
    fn check_small(&self, fraction: &Fraction) -> Result {
        let (kappa, c) = (self.kappa.real(), self.c.real());
        let (slope, mut direct) = ((&kappa - 1) * Real::int(2).ln(), Vec::new());
        for block in fraction.governed() {
            let (left, right) = ((&slope * block.floor_bits).exp(), &c * Real::int(block.factor));
            if right.lt(&left) {
                continue;
            }
            let to = block.indices.end;
            require("MEASURE-8", to <= MAX_DIRECT, || {
                format!(
                    "in the block that ends at {to}, floor^(kappa-1) is {left}, not above {right}"
                )
            })?;
            direct.extend(block.indices);
        }
        let convergents = self.number.convergents(direct.last().map_or(0, |last| last + 1));
        for i in direct {
            let convergent = decided("MEASURE-8", convergents.get(index(i)))?;
            let (p, q) = (&convergent.p, &convergent.q);
            let found = &convergent.distance * Real::int(q.clone()).pow(&kappa);
            require("MEASURE-8", c.lt(&found), || {
                format!(
                    "at {p}/{q}, |alpha - p/q|*q^(kappa+1) is {found}, not above c = {}",
                    self.c
                )
            })?;
        }
        Ok(())
    }
}

impl Kind for Measure {
    const NAME: &'static str = "measure";

    fn read(f: &mut Fields) -> Result<Measure> {
        let pair = object(|f| {
            let b = f.get("b", big(UBig::ONE..))?;
            Ok((f.get("a", big(&b + 1u8..))?, b, f.get("d", word(D::WORDS))?))
        });
        let (a, b, d) = f.get("pair", pair)?;
        Ok(Measure {
            number: f.get("number", number)?,
            kappa: f.get("kappa", decimal_in("1", "10"))?,
            c: f.get("c", decimal)?,
            a,
            b,
            d,
            link: f.get("link", map)?,
            growth: f.get("growth", Link::read)?,
            fraction: f.get("fraction", Link::read)?,
        })
    }
}

impl Claim for Measure {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        vec![self.growth.reference(), self.fraction.reference()]
    }

    fn work(&self, _: usize, store: &Store) -> Result<u128> {
        Ok(store.get(&self.fraction)?.reading_work())
    }

    fn check(&self, _: usize, store: &Store) -> Result {
        let Measure { number, kappa, c, a, b, d, link, .. } = self;
        let (growth, fraction) = (store.get(&self.growth)?, store.get(&self.fraction)?);
        require("MEASURE-1", fraction.number == *number, || {
            format!("the fraction is of {}, not {number}", fraction.number)
        })?;
        let pair = Approximants::new(a, b, &growth.rate.real().exp());
        require("MEASURE-2", *d == pair.d, || {
            format!("d is given as {}, but is {}", d.word(), pair.d.word())
        })?;
        require("MEASURE-3", self.link_holds(), || {
            format!("the link {:?} does not take {number} to ({a}/{b})^(1/3)", link.0)
        })?;
        require("MEASURE-4", c.compare(1u8, 2u8).is_le(), || format!("c = {c} is above 1/2"))?;
        require("MEASURE-5", Real::int(1).lt(&pair.e), || format!("E is {}, not above 1", pair.e))?;
        require("MEASURE-6", pair.kappa().lt(&kappa.real()), || {
            format!("kappa0 is {}, not below kappa = {kappa}", pair.kappa())
        })?;
        self.check_large(&pair, growth, fraction.last_bits())?;
        self.check_small(fraction)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Measure { number, c, a, b, .. } = self;
        let exponent = decided("MEASURE-6", self.kappa.linear(1, 1))?;
        Ok(format!(
            "|{number} - p/q| > {c} / |q|^{exponent} for all integers p and q != 0 (by the pair {a}, {b})"
        ))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas(7..=10)
    }
}
