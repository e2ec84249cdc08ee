//! The lattice M′, and the test that a number is a unit that keeps it. All here is exact.

use crate::algebra::form::Form;
use crate::algebra::matrix::Matrix;
use crate::kernel::{IBig, Result, require};
use crate::lists::condition::existing;
use crate::lists::methods::near::rough;
use dashu_int::ops::Abs;

/// M′. Its basis is J⁻¹·ω, where the rows of J are the ω_k in that basis.
pub struct Lattice<'a> {
    pub form: &'a Form,
    omegas: Matrix,
    /// The adjugate of J.
    pub adjugate: Matrix,
    /// The determinant of J.
    pub index: IBig,
}

impl<'a> Lattice<'a> {
    /// Tests BAKER-2.
    pub fn new(form: &'a Form, omegas: Matrix) -> Result<Lattice<'a>> {
        let adjugate = existing("BAKER-2", omegas.adjugate(), "`lattice` has the determinant 0")?;
        Ok(Lattice { form, index: omegas.determinant(), adjugate, omegas })
    }

    /// Tests BAKER-3.
    pub fn check_unit(&self, unit: &[IBig]) -> Result {
        let Some(matrix) = self.multiplication(unit) else {
            let message = || "multiplication by it does not map the lattice into itself".into();
            return require("BAKER-3", false, message);
        };
        let norm = matrix.determinant();
        require("BAKER-3", (&norm).abs().is_one(), || {
            format!("its norm is {}, not 1 or -1", rough(norm))
        })
    }

    /// The matrix of multiplication by a number of M′, if it has integer entries.
    ///
    /// That is J⁻¹·U·J, where the rows of U are the number's products with the ω_k, in the basis ω.
    /// Here U has the factor a·det J, which makes it whole, and J⁻¹ has the factor det J.
    pub fn multiplication(&self, number: &[IBig]) -> Option<Matrix> {
        let a = &self.form.0;
        let n = self.form.degree();
        let first = Vec::from_iter(self.adjugate.combine(number).iter().map(|entry| entry * &a[0]));
        let mut rows = vec![first.clone(), self.times_alpha(&first)?];
        for k in 1..n - 1 {
            // ω_2 = a·α·ω_1 + a_1·ω_1, and after it ω_(k+1) = α·ω_k + a_k·ω_1.
            let factor = if k == 1 { &a[0] } else { &IBig::ONE };
            let raised = self.times_alpha(&Vec::from_iter(rows[k].iter().map(|x| x * factor)))?;
            rows.push(raised.into_iter().zip(&rows[1]).map(|(x, y)| x + &a[k] * y).collect());
        }
        let scaled = self.adjugate.times(&Matrix::square(&rows, n)?).times(&self.omegas);
        scaled.divided(&(&a[0] * &self.index * &self.index))
    }

    /// α·v, in the basis ω, if it is whole. It is for the v above, which lie in aM, since
    /// each ω_k with k ≥ 2 maps M into itself.
    fn times_alpha(&self, v: &[IBig]) -> Option<Vec<IBig>> {
        let a = &self.form.0;
        let n = v.len();
        // α·ω_0 = ω_1. And α·ω_k = ω_(k+1) − a_k·ω_1, which for k = 1 is to be divided by a.
        let mut product = vec![IBig::ZERO; n + 1];
        product[1] = v[0].clone();
        let second = (&v[1] % &a[0]).is_zero().then(|| &v[1] / &a[0])?;
        for k in 1..n {
            let weight = if k == 1 { &second } else { &v[k] };
            product[k + 1] += weight;
            product[1] -= &a[k] * weight;
        }
        // ω_n = −a_n.
        product[0] = -(product.pop()? * &a[n]);
        Some(product)
    }
}
