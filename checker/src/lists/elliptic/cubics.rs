//! The cubic forms (a, 3b, 3c, d) of the curve Y² = X³ + k (Lemma 33).

use super::Family;
use super::squares::each_square;
use crate::algebra::form::{Form, Point, quotient};
use crate::algebra::polynomial::Polynomial;
use crate::kernel::{IBig, Result, UBig, decided};
use crate::lists::cubic::discriminant;
use dashu_int::ops::UnsignedAbs;

pub struct Cubics {
    pub k: IBig,
}

impl Cubics {
    /// The largest a with 27a⁴ ≤ 256|k|, h with 3h² ≤ 4|k|, and b with 3b⁴ ≤ 4|k|.
    pub fn bounds(&self) -> [UBig; 3] {
        let k = (&self.k).unsigned_abs();
        let third = &k * 4u8 / 3u8;
        [(k * 256u16 / 27u8).nth_root(4), third.nth_root(2), third.nth_root(4)]
    }

    /// The form with a > 0, b² − ac = h and a²d − 3abc + 2b³ = 2s, if it is whole.
    fn with_seminvariants(a: &IBig, b: &IBig, h: &IBig, s: &IBig) -> Option<Form> {
        let c = quotient(&(b * b - h), a)?;
        let d = quotient(&(2u8 * s + 3u8 * a * b * &c - 2u8 * b.pow(3)), &(a * a))?;
        Some(Form(vec![a.clone(), 3u8 * b, 3u8 * c, d]))
    }

    /// The form with a = 0 and b²·(4bd − 3c²) = 4k, if it is whole.
    fn with_root_at_infinity(&self, b: &IBig, c: &IBig) -> Option<Form> {
        let d = quotient(&(4u8 * &self.k + 3u8 * (b * c).pow(2)), &(4u8 * b.pow(3)))?;
        Some(Form(vec![IBig::ZERO, 3u8 * b, 3u8 * c, d]))
    }
}

impl Family for Cubics {
    fn trials(&self, _: u64) -> Result<IBig> {
        let [a, h, b] = self.bounds();
        Ok((a * (2u8 * h + 1u8) + &b * (&b + 1u8)).into())
    }

    fn each_required(&self, visit: &mut dyn FnMut(Form) -> Result) -> Result {
        let [last_a, last_h, last_b] =
            self.bounds().map(|bound| decided("ELLIPTIC-3", u64::try_from(bound).ok()));
        let last_h = last_h?;
        for a in 1..=last_a? {
            let cubic = Polynomial(vec![IBig::ONE, IBig::ZERO, IBig::ZERO, &self.k * a * a]);
            each_square(&cubic, &-IBig::from(last_h), 2 * last_h + 1, |h, s| {
                let form = |b: u64| Cubics::with_seminvariants(&a.into(), &b.into(), &h, &s);
                (0..a).filter_map(form).try_for_each(&mut *visit)
            })?;
        }
        for b in 1..=last_b? {
            let form = |c: u64| self.with_root_at_infinity(&b.into(), &c.into());
            (0..2 * b).filter_map(form).try_for_each(&mut *visit)?;
        }
        Ok(())
    }

    /// The discriminant of (a, 3b, 3c, d) is −27·(a²d² − 3b²c² + 4ac³ + 4b³d − 6abcd).
    fn fits(&self, Form(form): &Form) -> bool {
        let has_thirds = form[1..3].iter().all(|coefficient| coefficient % 3i8 == 0);
        has_thirds && discriminant(&[0, 1, 2, 3].map(|i| form[i].clone())) == -108 * &self.k
    }

    fn abscissa(&self, Form(form): &Form, solution: &Point) -> Option<IBig> {
        let (a, b, c, d) = (&form[0], &(&form[1] / 3u8), &(&form[2] / 3u8), &form[3]);
        Some(Form(vec![b * b - a * c, b * c - a * d, c * c - b * d]).value(solution))
    }
}
