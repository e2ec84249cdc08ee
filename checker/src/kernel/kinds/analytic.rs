//! `analytic`: Ramaré and Rumely's bound for θ and ψ from x0 on.

use crate::kernel::{
    Assumption, Claim, Decimal, Fields, Kind, Real, Result, Store, at_most, big, decimal,
    decimal_in, gcd, int, lemmas, primes_to, require, wide,
};

pub struct Analytic {
    pub setting: Setting,
    pub epsilon: Decimal,
    pub height: Decimal,
}

/// The parameters of the theorem that all characters share.
pub struct Setting {
    pub modulus: u64,
    pub x0: u128,
    pub m: u64,
    pub delta: Decimal,
}

/// The constants C2 and C3 in the count of zeros.
pub fn zero_count_constants() -> (Real, Real) {
    (Real::ratio(9185, 10_000), Real::ratio(5512, 1000))
}

fn phi(k: u64) -> u64 {
    wide((1..=k).filter(|&l| gcd(l, k) == 1).count())
}

/// φ*(d), from Σ_{e|d} φ*(e) = φ(d).
fn primitive_characters(d: u64) -> u64 {
    phi(d) - (1..d).filter(|&e| d.is_multiple_of(e)).map(primitive_characters).sum::<u64>()
}

/// A result of Ramaré and Rumely.
pub fn ramare_rumely(result: &str) -> Assumption {
    Assumption::Cited(format!("Ramare and Rumely, Math. Comp. 65 (1996), {result}"))
}

/// E, which bounds Σ 1/|ρ| over the zeros up to height H of a character of conductor d.
fn zero_sum(d: u64, h: &Real) -> Real {
    let (c2, c3) = zero_count_constants();
    let ln_ratio = (Real::int(d) / Real::pi() / 2).ln();
    let near = (&ln_ratio - 1) / Real::pi() + &c2 * Real::int(d).ln() + c3;
    h.ln().powi(2) / Real::pi() / 2 + ln_ratio * h.ln() / Real::pi() + c2 + near * 2
}

/// Requires H ≥ 1000.
pub fn check_least_height(label: &'static str, h: &Decimal) -> Result {
    require(label, h.compare(1000u64, 1u8).is_ge(), || format!("the height {h} is below 1000"))
}

/// Requires that a cited result puts the zeros for the conductor d on the line, up to H.
pub fn check_cited_height(label: &'static str, d: u64, h: &Decimal) -> Result {
    let cited = if d == 1 { 3_000_000_000_000u64 } else { 100_000_000 };
    require(label, h.compare(cited, d).is_le(), || {
        format!("the height {h} is above {cited}/{d}, the cited one for conductor {d}")
    })
}

impl Kind for Analytic {
    const NAME: &'static str = "analytic";

    fn read(f: &mut Fields) -> Result<Analytic> {
        let modulus = f.get("modulus", int(1..=72))?;
        let setting = Setting::read(modulus, f)?;
        let epsilon = f.get("epsilon", decimal)?;
        let height = f.get("height", decimal_in("1e-100000", "100000000000000000000"))?;
        Ok(Analytic { setting, epsilon, height })
    }
}

impl Claim for Analytic {
    fn check(&self, _: &Store) -> Result {
        let Analytic { setting, epsilon, height } = self;
        check_least_height("ANALYTIC-1", height)?;
        for conductor in self.conductors() {
            check_cited_height("ANALYTIC-2", conductor, height)?;
        }
        setting.check_delta("ANALYTIC-3")?;
        let mut tails = Real::int(0);
        let mut zeros = Real::int(0);
        for conductor in self.conductors() {
            let count = primitive_characters(conductor);
            let (c, d) = setting.tails(conductor, &height.real());
            tails = tails + (c + d) * (Real::int(1) / Real::int(setting.x0).sqrt() + 1) * count;
            zeros = zeros + zero_sum(conductor, &height.real()) * count;
        }
        setting.check_epsilon("ANALYTIC-4", &setting.z(tails, zeros), epsilon)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Analytic { setting: Setting { m, delta, .. }, epsilon, height } = self;
        let method = format!(" (by m = {m}, delta = {delta}, H = {height})");
        Ok(self.setting.claim(epsilon) + &method)
    }

    fn assumes(&self) -> Vec<Assumption> {
        let zeros = self.conductors().map(|d| Assumption::Zeros(d, self.height.clone()));
        let cited = ["Theorem 5.1.1", "Theorem 3.6.3", "Lemma 4.1.2"].map(ramare_rumely);
        zeros.chain(cited).chain(lemmas([2])).collect()
    }
}

impl Analytic {
    /// The conductors of the characters mod k.
    pub fn conductors(&self) -> impl Iterator<Item = u64> {
        let k = self.setting.modulus;
        (1..=k).filter(move |&d| k.is_multiple_of(d) && primitive_characters(d) > 0)
    }
}

impl Setting {
    /// Reads `x0`, `m` and `delta`.
    pub fn read(modulus: u64, f: &mut Fields) -> Result<Setting> {
        let x0 = f.get("x0", big(10..=10u128.pow(20)))?;
        let m = f.get("m", int(1..=100))?;
        let delta = f.get("delta", decimal_in("1e-30", "1"))?;
        Ok(Setting { modulus, x0, m, delta })
    }

    /// Requires δ·m·x0 < x0 − 2.
    pub fn check_delta(&self, label: &'static str) -> Result {
        let Setting { x0, m, delta, .. } = self;
        require(label, delta.compare(x0 - 2, u128::from(*m) * x0).is_lt(), || {
            format!("delta*m*x0 = {delta}*{m}*{x0} is not below x0 - 2 = {}", x0 - 2)
        })
    }

    /// A = δ^(−m)·Σ binom(m,j)·(1 + jδ)^(m+1).
    pub fn amplifier(&self) -> Real {
        let delta = self.delta.real();
        let mut sum = Real::int(0);
        let mut binomial = Real::int(1);
        for j in 0..=self.m {
            sum = sum + &binomial * (&delta * j + 1).powi(self.m + 1);
            binomial = binomial * (self.m - j) / (j + 1);
        }
        sum / delta.powi(self.m)
    }

    /// R = (φ(k)/x0)·((1/2 + Σ_{p|k} 1/(p−1))·ln x0 + 4 ln k + 13.4).
    pub fn remainder(&self) -> Real {
        let Setting { modulus: k, x0, .. } = *self;
        let divisors = primes_to(k).into_iter().filter(|&p| k.is_multiple_of(p));
        let factor = divisors.fold(Real::ratio(1, 2), |sum, p| sum + Real::ratio(1, p - 1));
        let bracket = factor * Real::int(x0).ln() + Real::int(k).ln() * 4 + Real::ratio(134, 10);
        Real::ratio(phi(k), x0) * bracket
    }

    /// C and D for a character of conductor d.
    pub fn tails(&self, d: u64, h: &Real) -> (Real, Real) {
        let m = self.m;
        let (c2, c3) = zero_count_constants();
        let c = ((h * d / Real::pi() / 2).ln() + Real::ratio(1, m)) / (Real::pi() * m * h.powi(m));
        let d = (&c2 * 2 * (h * d).ln() + c3 * 2 + &c2 / (m + 1)) / h.powi(m + 1);
        (c, d)
    }

    /// Z = (A/2)·`tails` + (1 + mδ/2)·`zeros`/√x0 + mδ/2 + R, from two sums over the characters.
    pub fn z(&self, tails: Real, zeros: Real) -> Real {
        let half = self.delta.real() * self.m / 2;
        let root = Real::int(self.x0).sqrt();
        self.amplifier() / 2 * tails + (&half + 1) * zeros / root + half + self.remainder()
    }

    /// Requires Z/φ(k) + g ≤ ε, where g = 1.0012/√x0 + 3/x0^(2/3).
    pub fn check_epsilon(&self, label: &'static str, z: &Real, epsilon: &Decimal) -> Result {
        let x0 = Real::int(self.x0);
        let g = Real::ratio(10_012, 10_000) / x0.sqrt() + Real::int(3) / x0.cbrt().powi(2);
        at_most(label, "Z/phi(k) + g", z / phi(self.modulus) + g, epsilon.real())
    }

    /// The theorem's conclusion.
    pub fn claim(&self, epsilon: &Decimal) -> String {
        let Setting { modulus: k, x0, .. } = self;
        let bound = format!("are within {epsilon}*x of x/{}", phi(*k));
        format!("theta(x;{k},l) and psi(x;{k},l) {bound} for all real x >= {x0} and l prime to {k}")
    }
}
