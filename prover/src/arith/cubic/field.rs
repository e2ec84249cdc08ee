//! The field of θ = aα, where α is the one real root of a form, and its two embeddings (Lemma 17).

use super::matrix::{Matrix, Vector};
use crate::arith::form::Form;
use rug::ops::Pow;
use rug::{Float, Integer};
use std::array::from_fn;

/// With coefficients of more bits, an image could overflow a double.
pub const MOST_BITS: u32 = 100;

/// y_0 + y_1·θ + y_2·θ².
pub type Triple<'a> = [&'a Integer; 3];

/// A number's real value, and the real and imaginary parts of a conjugate.
pub type Image = [f64; 3];

pub struct Field {
    /// Irreducible, with a > 0 and a negative discriminant.
    form: Form,
    /// f = t³ + bt² + act + a²d is the minimal polynomial of θ.
    b: Integer,
    ac: Integer,
    /// The images of θ and of θ², to enough places for the numbers met so far.
    powers: [[Float; 3]; 2],
}

impl Field {
    pub fn new(form: &Form) -> Self {
        let [a, b, c] = from_fn(|i| form.coefficients()[i].clone());
        Self { form: form.clone(), b, ac: a * c, powers: powers(form, 192) }
    }

    /// The columns e″, e′ and e. Row i is the triple of f′(θ)·δ_i·e, for the dual basis δ (Lemma 18).
    pub fn projection(&self, theta: &Matrix, e: Vector) -> Matrix {
        let mut once = theta.apply(&e);
        once.iter_mut().zip(&e).for_each(|(sum, e)| *sum += e * &self.b);
        let mut twice = theta.apply(&once);
        twice.iter_mut().zip(&e).for_each(|(sum, e)| *sum += e * &self.ac);
        Matrix([twice, once, e])
    }

    /// f′(θ).
    pub fn derivative(&mut self) -> Image {
        self.image([&self.ac.clone(), &(self.b.clone() * 2), &Integer::from(3)])
    }

    /// The real value and the conjugate of y ≠ 0, each with a relative error below 2^−50.
    pub fn image(&mut self, y: Triple) -> Image {
        loop {
            let [theta, square] = &self.powers;
            let precision = theta[0].prec();
            let image: Image = from_fn(|part| {
                let mut sum = Float::with_val(precision, &theta[part] * y[1]);
                sum += Float::with_val(precision, &square[part] * y[2]);
                if part < 2 {
                    sum += y[0];
                }
                sum.to_f64()
            });
            // The powers are right to 2^(4 − precision) of the largest, and so each sum is to 2^error.
            let largest = square.iter().filter_map(Float::get_exp).fold(1, i32::max) + 2;
            let length = y.iter().map(|n| n.significant_bits()).fold(0, u32::max);
            let error = largest + length as i32 + 8 - precision as i32;
            let least = image[0].abs().min(image[1].abs().max(image[2].abs()));
            if least > 2f64.powi(error + 52) {
                return image;
            }
            self.powers = powers(&self.form, 2 * precision);
        }
    }
}

/// The images of θ and θ².
fn powers(form: &Form, precision: u32) -> [[Float; 3]; 2] {
    // Cardano's formula for s = 3θ + b, which is the root of s³ − 3hs + 2q. Cancellation costs less
    // than the spare places: f has coefficients of three times the form's bits, and a discriminant of at least 1.
    let float = |n: Integer| Float::with_val(precision + 64 + 20 * form.bits(), n);
    let [a, b, c, d] = from_fn(|i| form.coefficients()[i].clone());
    let h = b.clone().square() - a.clone() * &c * 3u32;
    let twice_q = b.clone().pow(3) * 2u32 - a.clone() * &b * &c * 9u32 + a.square() * d * 27u32;
    let radical = float(twice_q.clone().square() - h.clone().pow(3) * 4u32).sqrt();
    let u = -((radical.copysign(&float(twice_q.clone())) + &twice_q) / 2u32).cbrt();
    let v = float(h) / &u;
    let real = (u.clone() + &v - &b) / 3u32;
    let re = -(real.clone() + &b) / 2u32;
    let im = (u - v) / float(12.into()).sqrt();
    let square =
        [real.clone().square(), re.clone().square() - im.clone().square(), re.clone() * &im * 2u32];
    [[real, re, im], square].map(|parts| parts.map(|part| Float::with_val(precision, part)))
}

#[test]
fn the_images_multiply_to_the_norm_even_where_they_cancel() {
    use super::matrix::vector;
    let big = 10i64.pow(15);
    for coefficients in
        [[1, 0, 0, -14], [1, 0, -1, -1], [7, -3, 11, 20], [big, 0, 1, 1 - big], [1, -big, 2, -3]]
    {
        let mut field = Field::new(&Form::new(coefficients));
        let [a, b, c, d] = coefficients;
        let last = [Integer::from(-a) * a * d, Integer::from(-a) * c, Integer::from(-b)];
        let companion = Matrix([vector([0, 1, 0]), vector([0, 0, 1]), last]);
        // The powers of 1/θ, times the norm of θ, are far smaller in one embedding than their coefficients.
        let mut y = vector([1, 1, 0]);
        for _ in 0..2 {
            y = companion.adjugate().apply(&y);
            let [real, re, im] = field.image(y.each_ref());
            let norm = companion.powers_on(y.clone()).determinant().to_f64();
            assert!((real * (re * re + im * im) / norm - 1.0).abs() < 1e-14, "{coefficients:?}");
        }
    }
}
