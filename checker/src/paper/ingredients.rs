//! `ingredients`: the quantities of Ramaré and Rumely's theorem, as in the paper's Table 3.

use super::range::Range;
use crate::kernel::{
    Assumption, Claim, Decimal, Fields, Kind, Reader, Real, Result, Setting, Store,
    check_cited_height, check_least_height, decimal, decimal_in, equal_lists, int, lemmas, list,
    object, ramare_rumely, record, require, such_that, zero_count_constants,
};

pub struct Ingredients {
    setting: Setting,
    amplifier: Range,
    remainder: Range,
    z: Range,
    epsilon: Decimal,
    pub characters: Vec<Character>,
}

pub struct Character {
    conductor: u64,
    pub height: Decimal,
    zero_sum: Decimal,
    /// For Ã, B̃, C and D.
    ranges: [Range; 4],
}

/// digits/10^places.
fn constant(digits: u64, places: u32) -> Real {
    Real::ratio(digits, 10u64.pow(places))
}

/// R0, of the zero-free region.
fn r0() -> Real {
    constant(9_645_908_801, 9)
}

/// C1(d,H) of Theorem 3.6.3, for d = 1, 3 or 4.
fn c1(d: u64, h: &Real) -> Real {
    let (a0, a1) = (constant(111_859_355_312_082_048, 16), constant(19_073_344_004_352, 12));
    let (c0, one, root_5) = (constant(4_171_838_431, 9), Real::int(1), Real::int(5).sqrt());
    let (w, alpha) = (a1 / &a0, (&root_5 + 1) / 5);
    let xi = w.sqrt() - 1;
    let t = &one / (&xi * r0() * (h * d / &c0).ln());
    let (sigma, root_t) = (&t + 1, t.sqrt());
    let kappa = (constant(8, 1) * &root_t + 1) / root_5;
    let sigma1 = (((&one - (&sigma * &t).sqrt()).powi(2) * 4 + 1).sqrt() + 1) / 2;
    let s = &kappa * (&one / &sigma1 + &one / (&sigma1 - 1)) - &one / &sigma;
    let mut g = constant(108_699, 5) + constant(140_018, 5) * &root_t + constant(186_576, 5) * &t;
    g = g + constant(232_244, 5) * &t * &root_t - &w * s;
    for (p, b) in [(2, constant(599, 2)), (3, constant(5467, 3))] {
        if d.is_multiple_of(p) {
            let term = |power: &Real| &one / (Real::int(p).pow(power) - 1);
            g = g + Real::int(p).ln() * b * (term(&sigma) - &kappa * term(&sigma1)) / &a0;
        }
    }
    let top = &alpha / (&xi * root_t) + &g / xi.powi(2);
    let bottom = r0() * (alpha * (&t / &w).sqrt() + t * g / (xi * w.sqrt()) + 1);
    c0 * (top / bottom).exp()
}

fn conductor() -> impl Reader<u64> {
    such_that(int(..), "1, 3 or 4", |d| [1, 3, 4].contains(d))
}

impl Character {
    fn read(f: &mut Fields) -> Result<Character> {
        let mut range = |name| f.get(name, Range::read);
        Ok(Character {
            ranges: [range("a")?, range("b")?, range("c")?, range("d")?],
            conductor: f.get("conductor", conductor())?,
            height: f.get("height", decimal_in("1e-100000", "100000000000000000000"))?,
            zero_sum: f.get("zero_sum", decimal)?,
        })
    }

    /// Requires the ranges to contain the quantities, and returns those.
    fn check(&self, setting: &Setting) -> Result<[Real; 4]> {
        let found = self.quantities(setting)?;
        for (j, name) in ["a", "b", "c", "d"].into_iter().enumerate() {
            self.ranges[j].confirm("INGREDIENTS-3", name, &found[j])?;
        }
        Ok(found)
    }

    /// Requires μ > 0. Returns [Ã⁻, Ã⁺], B̃, C and D.
    fn quantities(&self, setting: &Setting) -> Result<[Real; 4]> {
        let (d, h, m, pi) = (self.conductor, self.height.real(), setting.m, Real::pi());
        let (a, ell) = (Real::int(setting.x0).ln() / r0(), (&h * d / c1(d, &h)).ln());
        let (lambda, mu) = ((&h * d / &pi / 2).ln(), Real::int(m) - &a / ell.powi(2));
        require("INGREDIENTS-2", Real::int(0).lt(&mu), || format!("mu is {mu}, not above 0"))?;
        let (factor, (c2, c3)) = ((-&(&a / &ell)).exp() / h.powi(m), zero_count_constants());
        let upper = (&lambda / &mu + Real::int(1) / mu.powi(2)) / &pi + &c2 / (&h * (&mu + 1));
        let bend = (lambda * 2 / mu.powi(3) + Real::int(6) / mu.powi(4)) / pi
            + &c2 * 2 / (&h * (mu + 1).powi(3));
        let tilde_a = (&upper - a / ell.powi(3) * bend).up_to(&upper) * &factor;
        let tilde_b = (c2 * (&h * d).ln() + c3) * 2 * factor / &h;
        let (c, d) = setting.tails(d, &h);
        Ok([tilde_a, tilde_b, c, d])
    }
}

impl Kind for Ingredients {
    const NAME: &'static str = "ingredients";

    fn read(f: &mut Fields) -> Result<Ingredients> {
        Ok(Ingredients {
            setting: Setting::read(f.get("modulus", conductor())?, f)?,
            amplifier: f.get("amplifier", Range::read)?,
            remainder: f.get("remainder", Range::read)?,
            z: f.get("z", Range::read)?,
            epsilon: f.get("epsilon", decimal)?,
            characters: f.get("characters", list(object(Character::read)))?,
        })
    }
}

impl Claim for Ingredients {
    fn check(&self, _: &Store) -> Result {
        let (setting, characters) = (&self.setting, &self.characters);
        let expected = if setting.modulus == 1 { vec![1] } else { vec![1, setting.modulus] };
        let conductors = Vec::from_iter(characters.iter().map(|c| c.conductor));
        equal_lists("INGREDIENTS-1", "`conductor` of characters", &conductors, &expected)?;
        for character in characters {
            check_least_height("INGREDIENTS-2", &character.height)?;
            check_cited_height("INGREDIENTS-2", character.conductor, &character.height)?;
        }
        setting.check_delta("INGREDIENTS-2")?;
        let (mut tails, mut zeros) = (Real::int(0), Real::int(0));
        for (i, character) in characters.iter().enumerate() {
            let [a, b, c, d] = record("characters", i, character.check(setting))?;
            tails = tails + a + b + (c + d) / Real::int(setting.x0).sqrt();
            zeros = zeros + character.zero_sum.real();
        }
        let z = setting.z(tails, zeros);
        self.amplifier.confirm("INGREDIENTS-3", "amplifier", &setting.amplifier())?;
        self.remainder.confirm("INGREDIENTS-3", "remainder", &setting.remainder())?;
        self.z.confirm("INGREDIENTS-3", "z", &z)?;
        setting.check_epsilon("INGREDIENTS-4", &z, &self.epsilon)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Ingredients { setting, amplifier, remainder, z, epsilon, .. } = self;
        let Setting { m, delta, .. } = setting;
        let mut text =
            format!("with m = {m}, delta = {delta}: A in {amplifier}, R~ in {remainder}, Z in {z}");
        for Character { conductor, height, zero_sum, ranges: [a, b, c, d] } in &self.characters {
            text += &format!(
                "; for conductor {conductor}, H = {height} and E~ = {zero_sum}: \
                 A~ in {a}, B~ in {b}, C~ in {c}, D~ in {d}"
            );
        }
        Ok(format!("{text}; if each E~ bounds its sum over zeros, then {}", setting.claim(epsilon)))
    }

    fn assumes(&self) -> Vec<Assumption> {
        let own = self.characters.iter().flat_map(|Character { conductor, height, zero_sum, .. }| {
            let sum = format!(
                "the sum of 1/|rho| over the zeros of conductor {conductor} up to height {height} is at most {zero_sum}"
            );
            [Assumption::Zeros(*conductor, height.clone()), Assumption::Named(sum)]
        });
        own.chain(["Theorem 5.1.1", "Theorem 3.6.3"].map(ramare_rumely))
            .chain(lemmas([12]))
            .collect()
    }
}
