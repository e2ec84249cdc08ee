//! The cubic forms (a, 3b, 3c, d) of Y² = X³ + k (Lemma 33).

use super::squares::square_values;
use super::{Listing, exactly};
use crate::arith::form::{Form, Pair};
use crate::progress::Progress;
use rug::Integer;
use std::collections::BTreeSet;

pub(super) struct Cubics {
    k: Integer,
    /// The largest a with 27a⁴ ≤ 256|k|.
    most_a: Integer,
    /// The largest h with 3h² ≤ 4|k|.
    most_h: Integer,
}

impl Cubics {
    pub fn new(k: &Integer) -> Self {
        let most_a = (k.clone().abs() * 256u32 / 27u32).root(4);
        let most_h = (k.clone().abs() * 4u32 / 3u32).sqrt();
        Self { k: k.clone(), most_a, most_h }
    }

    /// With h = b² − ac, the number a²d − 3abc + 2b³ is 2s, where s² = h³ + ka².
    fn with_first(&self, a: i64, most_h: i64) -> Vec<Form> {
        let polynomial = [1.into(), Integer::ZERO, Integer::ZERO, self.k.clone() * (a * a)];
        let mut forms = Vec::new();
        for (h, s) in square_values(&polynomial, -most_h, most_h) {
            for b in (0..a).filter(|b| (b * b - h) % a == 0) {
                let c = (b * b - h) / a;
                let d = exactly(s.clone() * 2u32 + Integer::from(3 * a * c - 2 * b * b) * b, a * a);
                forms.extend(d.map(|d| Form::new([a.into(), (3 * b).into(), (3 * c).into(), d])));
            }
        }
        forms
    }

    /// With a = 0, b²·(4bd − 3c²) = 4k.
    fn with_second(&self, b: i64) -> Vec<Form> {
        let Some(quotient) = exactly(self.k.clone() * 4u32, b * b) else { return Vec::new() };
        let form = |c: i64| {
            let d = exactly(quotient.clone() + 3 * c * c, 4 * b)?;
            Some(Form::new([Integer::ZERO, (3 * b).into(), (3 * c).into(), d]))
        };
        (0..2 * b).filter_map(form).collect()
    }
}

impl Listing for Cubics {
    fn trials(&self) -> Integer {
        let most_b = self.most_h.clone().sqrt();
        (self.most_h.clone() * 2u32 + 1u32) * &self.most_a + (most_b.clone() + 1u32) * most_b
    }

    fn forms(&self, progress: &dyn Progress) -> BTreeSet<Form> {
        let [most_a, most_h] = [&self.most_a, &self.most_h].map(Integer::to_i64_wrapping);
        let mut forms: BTreeSet<_> =
            (1..=most_h.isqrt()).flat_map(|b| self.with_second(b)).collect();
        progress.stage("forms", most_a as u64);
        for a in 1..=most_a {
            forms.extend(self.with_first(a, most_h));
            progress.advance(1);
        }
        forms
    }

    /// The Hessian (b² − ac, bc − ad, c² − bd).
    fn abscissa(&self, form: &Form, [s, t]: &Pair) -> Option<Integer> {
        let [a, b, c, d] = form.coefficients() else { return None };
        let (b, c) = (b.clone() / 3u32, c.clone() / 3u32);
        let hessian = [b.clone() * &b - a * &c, b.clone() * &c - a * d, c.square() - &b * d];
        Some(Form::new(hessian).at(s, t))
    }
}
