//! `uniform`: the paper's Theorem 2.1, for all a > b > 0 at once.

use crate::kernel::{
    Approximants, Assumption, Claim, D, Decimal, Fields, Growth, Kind, Link, Real, Reference,
    Result, Store, decimal_in, int, lemmas, read_rate, require,
};

pub struct Uniform {
    rate: Decimal,
    exponent: Decimal,
    lambda: Decimal,
    pub split: u64,
    growth: Link<Growth>,
}

/// Whether √a − √b < 1.46. Squared, that is 10^4·(a − b) − 146² < 29200·√b.
fn is_close(a: u64, b: u64) -> bool {
    (10_000 * (a - b)).saturating_sub(146 * 146).pow(2) < 29_200 * 29_200 * b
}

impl Uniform {
    /// UNIFORM-2 for one pair. `ten_k` is 10^K.
    fn check_pair(
        &self,
        (a, b): (u64, u64),
        exp_rate: &Real,
        ten_k: &Real,
        growth: &Growth,
    ) -> Result {
        let pair = Approximants::new(&a.into(), &b.into(), exp_rate);
        if pair.e.powi(2).lt(&pair.q) {
            return Ok(());
        }
        let (one, lambda, kappa) = (Real::int(1), self.lambda.real(), pair.kappa());
        require("UNIFORM-2", one.lt(&pair.e), || {
            format!("for ({a}, {b}), E is {}, not above 1", pair.e)
        })?;
        let (k0, k1) = growth.constants(pair.d);
        let left =
            k0 * one.max(&(k1 * &pair.excess * &pair.e / &lambda)).pow(&kappa) * pair.loss(&lambda);
        let right = ten_k.pow(&(kappa + 1)) * a;
        require("UNIFORM-2", left.lt(&right), || {
            format!("for ({a}, {b}) the constant is {left}, not below {right}")
        })
    }

    /// UNIFORM-3 for one d, of which a − b is at least g.
    fn check_tail(
        &self,
        (d, g): (D, u64),
        exp_rate: &Real,
        ten_k: &Real,
        growth: &Growth,
    ) -> Result {
        let (one, b, lambda) = (Real::int(1), Real::int(self.split), self.lambda.real());
        let ((k0, k1), p, name) = (growth.constants(d), exp_rate * 4 / d.power(), d.word());
        require("UNIFORM-3", one.lt(&(&p * &b)), || {
            format!("for d = {name}, P*B is {}, not above 1", &p * &b)
        })?;
        let spread = (Real::ratio(146, 100) / b.sqrt() + 2).powi(2);
        let x = one.max(&(k1 / exp_rate * d.power() * spread / (&lambda * g))) / ten_k;
        let loss = (&one / ((&one - &lambda) * &b)).max(&(&p / (&one - lambda / (&p * b).sqrt())));
        let product = k0 * loss / ten_k * x.max(&x.powi(2));
        require("UNIFORM-3", product.lt(&one), || {
            format!("for d = {name}, Y*max(X, X^2) is {product}, not below 1")
        })
    }
}

impl Kind for Uniform {
    const NAME: &'static str = "uniform";

    fn read(f: &mut Fields) -> Result<Uniform> {
        Ok(Uniform {
            rate: read_rate(f)?,
            exponent: f.get("exponent", decimal_in("1", "100000"))?,
            lambda: f.get("lambda", decimal_in("0.01", "0.999"))?,
            split: f.get("split", int(1..=10_000))?,
            growth: f.get("growth", Link::read)?,
        })
    }
}

impl Claim for Uniform {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        vec![self.growth.reference()]
    }

    fn check(&self, store: &Store) -> Result {
        let growth @ Growth { rate, from, .. } = store.get(&self.growth)?;
        require("UNIFORM-1", *rate == self.rate, || {
            format!("the growth rate is {rate}, not {}", self.rate)
        })?;
        require("UNIFORM-1", *from == 0, || {
            format!("the growth bounds start at r = {from}, not 0")
        })?;
        let (exp_rate, ten_k) = (rate.real().exp(), Real::int(10).pow(&self.exponent.real()));
        for b in 1..self.split {
            for a in (b + 1..).take_while(|&a| is_close(a, b)) {
                self.check_pair((a, b), &exp_rate, &ten_k, growth)?;
            }
        }
        let mut cases = D::ALL.into_iter().zip([1, 3, 9]);
        cases.try_for_each(|case| self.check_tail(case, &exp_rate, &ten_k, growth))
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Uniform { rate, exponent, lambda, split, .. } = self;
        Ok(format!(
            "for all integers a > b > 0, with E and kappa = ln Q/ln E at the rate {rate}: if E > 1, \
             then |(a/b)^(1/3) - p/q| > 1/(10^({exponent}*(kappa+1))*a*|q|^(kappa+1)) for all \
             integers p and q != 0 (by lambda = {lambda}, split = {split})"
        ))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([7, 8, 14])
    }
}

#[test]
fn closeness_follows_its_definition() {
    for b in (1..60).chain([9_999]) {
        let bound = Real::int(b).sqrt() + Real::ratio(146, 100);
        assert!((b + 1..b + 400).all(|a| is_close(a, b) == Real::int(a).sqrt().lt(&bound)), "{b}");
    }
}
