//! `excess`: a lower bound for γ_r·D(1,3,r) at one r.

use crate::kernel::{
    Assumption, Claim, Decimal, Fields, Kind, Real, Result, Sieve, Store, WINDOW, cut, decided,
    decimal, floor_log, int, lemmas, read_rate, require,
};

const SCALE: u64 = 1_000_000_000;

pub struct Excess {
    rate: Decimal,
    pub r: u64,
    constant: Decimal,
}

/// v_p(x), for x ≥ 1.
fn valuation(p: u64, x: u64) -> i64 {
    if x.is_multiple_of(p) { 1 + valuation(p, x / p) } else { 0 }
}

/// −min v_p(c_h) over 0 ≤ h ≤ r, where c_(h+1)/c_h = (r−h)(3(r−h)+1)/((h+1)(3h+2)).
fn exponent(p: u64, r: u64) -> u64 {
    let factors = |h: u64| [r - h, 3 * (r - h) + 1, h + 1, 3 * h + 2];
    // Whether p divides one of the four factors depends only on h mod p.
    let offsets: Vec<_> =
        (0..p.min(r)).filter(|&h| factors(h).iter().any(|x| x % p == 0)).collect();
    let (mut now, mut least) = (0, 0);
    for (start, end) in cut(0, r, p) {
        for h in offsets.iter().map(|offset| start + offset).filter(|&h| h < end) {
            let [a, b, c, d] = factors(h).map(|x| valuation(p, x));
            now += a + b - c - d;
            least = now.min(least);
        }
    }
    least.unsigned_abs()
}

/// Σ e_p·⌊10^9·ln p⌋ over the primes p ≡ 2 mod 3. Those above 3r + 1 have e_p = 0.
fn log_sum(r: u64) -> Option<u64> {
    let x = 3 * r + 1;
    let (sieve, mut sum) = (Sieve::reaching(x)?, 0);
    for (a, b) in cut(0, x, WINDOW) {
        for p in sieve.window(a, b)?.primes(a, b).filter(|p| p % 3 == 2) {
            let e = if p * p <= x / p { exponent(p, r) } else { u64::from(x / p % 3 == 1) };
            sum += e * floor_log(SCALE, p)?;
        }
    }
    Some(sum)
}

impl Kind for Excess {
    const NAME: &'static str = "excess";

    fn read(f: &mut Fields) -> Result<Excess> {
        let (rate, r) = (read_rate(f)?, f.get("r", int(1..=200_000_000))?);
        Ok(Excess { rate, r, constant: f.get("constant", decimal)? })
    }
}

impl Claim for Excess {
    fn check(&self, _: &Store) -> Result {
        let sum = Real::ratio(decided("EXCESS-1", log_sum(self.r))?, SCALE);
        let found = sum + (Real::int(self.r).cbrt() / 3).ln();
        let needed = self.constant.real().ln() + self.rate.real() * self.r;
        require("EXCESS-1", needed.lt(&found), || {
            format!("the left side is {found}, not above {needed}")
        })
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Excess { rate, r, constant } = self;
        Ok(format!("gamma_r*D(1,3,r) > {constant}*e^({rate}*r) at r = {r}"))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([13])
    }
}
