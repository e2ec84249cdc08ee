//! `measure`: |α − p/q| > c/|q|^(κ+1) for all integers p and q ≠ 0.

use crate::kernel::{
    Approximants, Assumption, Claim, Convergent, D, Decimal, Fields, Fraction, Growth, Kind, Link,
    MAX_DIRECT, Map, Real, Reference, Result, Store, Surd, UBig, above, big, decided, decimal,
    decimal_in, equal, floors, index, lemmas, map, number, object, require, word,
};

pub struct Measure {
    pub number: Surd,
    pub kappa: Decimal,
    pub c: Decimal,
    pair: Pair,
    link: Map,
    pub growth: Link<Growth>,
    pub fraction: Link<Fraction>,
}

/// The integers a > b > 0, and the d that the certificate gives for them.
struct Pair {
    a: UBig,
    b: UBig,
    d: D,
}

impl Pair {
    fn read(f: &mut Fields) -> Result<Pair> {
        let b = f.get("b", big(UBig::ONE..))?;
        let a = f.get("a", big(&b + 1u8..))?;
        let d = f.get("d", word(D::ALL.map(|d| (d.word(), d))))?;
        Ok(Pair { a, b, d })
    }
}

impl Kind for Measure {
    const NAME: &'static str = "measure";

    fn read(f: &mut Fields) -> Result<Measure> {
        Ok(Measure {
            pair: f.get("pair", object(Pair::read))?,
            number: f.get("number", object(number))?,
            kappa: f.get("kappa", decimal_in("1", "10"))?,
            c: f.get("c", decimal)?,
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

    fn check(&self, store: &Store) -> Result {
        let Measure { number, kappa, c, pair: Pair { a, b, d }, link, .. } = self;
        let growth = store.get(&self.growth)?;
        let fraction = store.get(&self.fraction)?;
        require("MEASURE-1", fraction.number == *number, || {
            format!("the fraction is of {}, not {number}", fraction.number)
        })?;
        let pair = Approximants::new(a, b, &growth.rate.real().exp());
        equal("MEASURE-2", "d", d.word(), pair.d.word())?;
        require("MEASURE-3", self.link_holds(), || {
            format!("the link {:?} does not take {number} to ({a}/{b})^(1/3)", link.0)
        })?;
        require("MEASURE-4", c.compare(1u8, 2u8).is_le(), || format!("c = {c} is above 1/2"))?;
        above("MEASURE-5", "E", pair.e.clone(), Real::int(1))?;
        above("MEASURE-6", "kappa", kappa.real(), pair.kappa())?;
        self.check_large(&pair, growth, fraction.last_bits())?;
        self.check_small(fraction)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Measure { number, kappa, c, pair: Pair { a, b, .. }, .. } = self;
        let exponent = kappa.linear(1, 1).map_or(format!("({kappa} + 1)"), |sum| sum.to_string());
        let bound = format!("|{number} - p/q| > {c} / |q|^{exponent}");
        Ok(format!("{bound} for all integers p and q != 0 (by the pair {a}, {b})"))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas(7..=10)
    }
}

impl Measure {
    /// Whether the link takes α to ∛(a/b): as a map of ∛R, it must be S′·∛R/V′ or T′/(U′·∛R).
    fn link_holds(&self) -> bool {
        let [s, t, u, v] = self.link.after(&self.number.map).0;
        let (top, bottom) = &self.number.radicand;
        let Pair { a, b, .. } = &self.pair;
        let multiple = t.is_zero() && u.is_zero() && b * s.cubic() * top == a * v.cubic() * bottom;
        let inverse = s.is_zero() && v.is_zero() && b * t.cubic() * bottom == a * u.cubic() * top;
        multiple || inverse
    }

    /// w = |Uα + V|, the ratio of the denominators of the two maps of ∛R.
    fn weight(&self) -> Real {
        let denominator = |Map([_, _, u, v]): &Map| self.number.linear(u, v);
        (denominator(&self.link.after(&self.number.map)) / denominator(&self.number.map)).abs()
    }

    /// MEASURE-7: w·q^κ > c·|SV−TU|·C·max((w + |U|/2)·q, q_min)^κ0 at q = 2^bits.
    fn check_large(&self, pair: &Approximants, growth: &Growth, bits: u64) -> Result {
        let (k0, k1) = growth.constants(pair.d);
        let lambda = Real::ratio(9, 10);
        let kappa0 = pair.kappa();
        let l0 = k1 * &pair.excess;
        let q_min = &lambda * pair.e.powi(growth.from) / &pair.e / &l0;
        let big_c = k0 * (l0 * &pair.e / &lambda).pow(&kappa0) * pair.loss(&lambda);
        let q = Real::int(2).powi(bits);
        let w = self.weight();
        let Map([_, _, u, _]) = &self.link;
        let u = Real::int(u.clone()).abs();
        let determinant = Real::int(self.link.determinant()).abs();
        let reach = ((&w + u / 2) * &q).max(&q_min);
        let left = w * q.pow(&self.kappa.real());
        let right = self.c.real() * determinant * big_c * reach.pow(&kappa0);
        above("MEASURE-7", &format!("at q = 2^{bits}, w*q^kappa"), left, right)
    }

    /// MEASURE-8: floor^(κ−1) > c·(largest + 2) in each block, or else the claim at each convergent.
    fn check_small(&self, fraction: &Fraction) -> Result {
        let kappa = self.kappa.real();
        let slope = (&kappa - 1) * Real::int(2).ln();
        let mut direct = Vec::new();
        for (block, floor_bits) in floors(&fraction.blocks) {
            let left = (&slope * floor_bits).exp();
            let right = self.c.real() * Real::int(&block.largest.value + 2u8);
            if block.to > MAX_DIRECT || right.lt(&left) {
                let name = format!("in the block that ends at {}, floor^(kappa-1)", block.to);
                above("MEASURE-8", &name, left, right)?;
            } else {
                direct.extend(block.from - 1..block.to);
            }
        }
        let convergents = self.number.convergents(direct.last().map_or(0, |last| last + 1));
        for i in direct {
            let Convergent { p, q, distance } = decided("MEASURE-8", convergents.get(index(i)))?;
            let name = format!("at {p}/{q}, |alpha - p/q|*q^(kappa+1)");
            above("MEASURE-8", &name, distance * Real::int(q.clone()).pow(&kappa), self.c.real())?;
        }
        Ok(())
    }
}
