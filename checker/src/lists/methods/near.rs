//! How near a point with |F| ≤ K lies to a root (Lemma 26).

use crate::algebra::form::Form;
use crate::kernel::{IBig, Real, Result, UBig, above, signed, wide};
use crate::lists::roots::{Place, ROUGH, Roots};
use dashu_int::ops::{BitTest, UnsignedAbs};

/// A form with distinct roots and a ≠ 0, and a bound on its size.
pub struct Near<'a> {
    pub form: &'a Form,
    /// K.
    pub most: &'a UBig,
    pub places: Vec<Place>,
    /// w = (K/|a|)^(1/n).
    pub w: Real,
}

impl<'a> Near<'a> {
    /// Tests ROOTS-1.
    pub fn new(form: &'a Form, most: &'a UBig, roots: &Roots) -> Result<Near<'a>> {
        let places = roots.enclose(form)?;
        let n = form.degree();
        let lead = (&form.0[0]).unsigned_abs().max(UBig::ONE);
        let shift = ROUGH + lead.bit_len() / n;
        let w_down = IBig::from(((most << (n * shift)) / lead).nth_root(n));
        let w = Real::new_at(w_down.clone(), w_down + 1, -signed(shift), ROUGH);
        Ok(Near { form, most, places, w })
    }

    /// c_i = 2^(n−1)·K/|f′(α_i)|.
    pub fn c(&self, place: &Place) -> Real {
        rough(self.most.clone()).scaled(signed(self.form.degree() - 1)) / &place.slope
    }

    /// An upper bound on δ_i(y) = min(w, c_i/y^(n−1)), for y ≥ 1.
    pub fn delta(&self, place: &Place, y: &IBig) -> Real {
        let falling = self.c(place) / rough(y.clone()).powi(wide(self.form.degree() - 1));
        if falling.lt(&self.w) { falling.upper() } else { self.w.upper() }
    }

    /// Yⁿ.
    pub fn power(&self, y_bound: &IBig) -> Real {
        rough(y_bound.clone()).powi(wide(self.form.degree()))
    }

    /// Requires c_i < |Im α_i|·Yⁿ, so that no point with |y| > Y is nearest to this root.
    pub fn check_complex(&self, label: &'static str, place: &Place, y_bound: &IBig) -> Result {
        let height = place.root.im.with_precision(ROUGH).abs();
        above(label, "|Im alpha|*Y^n", height * self.power(y_bound), self.c(place))
    }
}

/// An integer at the precision of bounds.
pub fn rough(n: impl Into<IBig>) -> Real {
    Real::int_at(n, ROUGH)
}
