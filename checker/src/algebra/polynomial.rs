//! Integer polynomials: shifts, Sturm's theorem and Newton's method.

use crate::kernel::{IBig, UBig};
use dashu_int::ops::{Abs, Gcd, UnsignedAbs};

/// The coefficients, from the highest power down. The first is not 0.
#[derive(Clone)]
pub struct Polynomial(pub Vec<IBig>);

impl Polynomial {
    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    /// The coefficient of x^i.
    pub fn coefficient(&self, i: usize) -> &IBig {
        &self.0[self.degree() - i]
    }

    /// 2^(sn)·P((m+z)/2^s), as a polynomial in z.
    pub fn shifted(&self, m: &IBig, s: usize) -> Polynomial {
        let mut shifted: Vec<_> = self.0.iter().enumerate().map(|(i, c)| c << (s * i)).collect();
        for end in (1..shifted.len()).rev() {
            for i in 1..=end {
                shifted[i] = &shifted[i] + &shifted[i - 1] * m;
            }
        }
        Polynomial(shifted)
    }

    pub fn at(&self, x: &IBig) -> IBig {
        self.0.iter().fold(IBig::ZERO, |sum, c| sum * x + c)
    }

    /// P(x + 1) − P(x). P must not be constant.
    pub fn difference(&self) -> Polynomial {
        let next = self.shifted(&IBig::ONE, 0);
        Polynomial(next.0.into_iter().zip(&self.0).skip(1).map(|(next, c)| next - c).collect())
    }

    fn derivative(&self) -> Polynomial {
        Polynomial((1..=self.degree()).rev().map(|i| self.coefficient(i) * i).collect())
    }

    /// A positive multiple of −(self mod divisor), unless that is 0.
    fn negative_remainder(&self, Polynomial(divisor): &Polynomial) -> Option<Polynomial> {
        let mut rest = self.0.clone();
        while rest.len() >= divisor.len() {
            let factor = rest.remove(0) * divisor[0].signum();
            rest.iter_mut().for_each(|c| *c *= divisor[0].clone().abs());
            rest.iter_mut().zip(&divisor[1..]).for_each(|(c, d)| *c -= &factor * d);
        }
        let rest: Vec<_> = rest.into_iter().skip_while(IBig::is_zero).collect();
        let content = rest.iter().fold(UBig::ZERO, |content, c| c.unsigned_abs().gcd(content));
        (!rest.is_empty()).then(|| Polynomial(rest.iter().map(|c| -c / &content).collect()))
    }

    /// The number of distinct real roots below m/2^s, which must not be one itself (Sturm).
    pub fn roots_below(&self, m: &IBig, s: usize) -> usize {
        let mut chain = vec![self.clone(), self.derivative()];
        while let Some(next) = chain[chain.len() - 2].negative_remainder(&chain[chain.len() - 1]) {
            chain.push(next);
        }
        let far_left = chain.iter().map(|p| &p.0[0] * IBig::NEG_ONE.pow(p.degree()));
        let at_point = chain.iter().map(|p| p.shifted(m, s).coefficient(0).clone());
        sign_changes(far_left) - sign_changes(at_point)
    }

    /// 2^scale·Q(z/2^places), to within the degree if 0 ≤ z ≤ 2^places: each floor loses under 1.
    fn value(&self, z: &IBig, places: usize, scale: usize) -> IBig {
        self.0.iter().fold(IBig::ZERO, |sum, c| ((sum * z) >> places) + (c << scale))
    }

    /// An integer from 0 to 2^places that is close to 2^places·ζ. No verdict rests on how close.
    fn newton(&self, places: usize) -> IBig {
        if places <= 2 {
            return IBig::ZERO;
        }
        let half = places / 2 + 1;
        let z = self.newton(half);
        let step = (self.value(&z, half, places) << half) / self.derivative().value(&z, half, half);
        ((z << (places - half)) - step).clamp(IBig::ZERO, IBig::ONE << places)
    }

    /// The centre and radius of an interval that holds 2^places·ζ, where ζ is the root in [0,1].
    /// Requires ALGEBRAIC-1 and ALGEBRAIC-2. Then |Q′| > |c_1|/2 there, so |z − ζ| ≤ 2·|Q(z)/c_1|.
    pub fn root(&self, places: usize) -> (IBig, UBig) {
        let z = self.newton(places);
        let residue = self.value(&z, places, places).unsigned_abs() + self.degree();
        (z, residue * 2u8 / self.coefficient(1).unsigned_abs() + 1u8)
    }
}

fn sign_changes(values: impl Iterator<Item = IBig>) -> usize {
    let signs = Vec::from_iter(values.filter(|value| !value.is_zero()).map(|value| value.sign()));
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}
