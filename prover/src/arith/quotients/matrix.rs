//! Products of Euclidean steps.
//!
//! The step with quotient k is the matrix (k 1; 1 0). A product of steps is (p p′; q q′), where p/q
//! and p′/q′ are the last two convergents. Its determinant is −1 for an odd number of steps, else 1.

use std::mem::swap;

use rayon::prelude::*;
use rug::ops::NegAssign;
use rug::{Assign, Complete, Integer};

use super::bit_length;
use super::word::WordMatrix;

/// From this size of entry on, one product costs more than eleven additions.
const WINOGRAD_BITS: usize = 2000;

/// From this size of factor on, a product is worth handing to another thread.
const PARALLEL_BITS: usize = 100_000;

/// (p p′; q q′), and the parity of its number of steps.
pub struct Matrix {
    p: Integer,
    p_before: Integer,
    q: Integer,
    q_before: Integer,
    odd: bool,
}

impl Matrix {
    /// The empty product, with room for entries of `bits` bits.
    pub fn identity(bits: usize) -> Self {
        let entry = |value: u32| Integer::with_capacity(bits + 128) + value;
        Self { p: entry(1), p_before: entry(0), q: entry(0), q_before: entry(1), odd: false }
    }

    pub fn is_identity(&self) -> bool {
        self.q.is_zero()
    }

    /// Multiplies on the right by one step.
    pub fn append_step(&mut self, quotient: &Integer) {
        for (last, before) in self.rows() {
            *before += &*last * quotient;
            swap(last, before);
        }
        self.odd = !self.odd;
    }

    /// Multiplies on the right by `next`.
    pub fn append_word(&mut self, next: &WordMatrix, scratch: &mut Integer) {
        for (last, before) in self.rows() {
            scratch.assign(&*last * next.p_before);
            *last *= next.p;
            *last += &*before * next.q;
            *before *= next.q_before;
            *before += &*scratch;
        }
        self.odd ^= next.odd;
    }

    /// Multiplies on the right by `next`.
    pub fn append(&mut self, next: Self) {
        if self.is_identity() {
            *self = next;
        } else if bit_length(&self.p).min(bit_length(&next.p)) < WINOGRAD_BITS {
            self.append_by_eight_products(&next);
        } else {
            self.append_by_seven_products(next);
        }
    }

    fn append_by_eight_products(&mut self, next: &Self) {
        for (last, before) in self.rows() {
            (*last, *before) = (
                (&*last * &next.p).complete() + &*before * &next.q,
                (&*last * &next.p_before).complete() + &*before * &next.q_before,
            );
        }
        self.odd ^= next.odd;
    }

    /// Winograd's form of Strassen's product (a b; c d)·(e f; g h).
    fn append_by_seven_products(&mut self, next: Self) {
        let Self { p: a, p_before: b, q: c, q_before: d, odd } = self;
        let Self { p: e, p_before: f, q: g, q_before: h, .. } = &next;
        let s1 = (&*c + &*d).complete();
        let s2 = (&s1 - &*a).complete();
        let s3 = (&*a - &*c).complete();
        let s4 = (&*b - &s2).complete();
        let t1 = (f - e).complete();
        let t2 = (h - &t1).complete();
        let t3 = (h - f).complete();
        let t4 = (&t2 - g).complete();
        let [ae, bg, s1_t1, s2_t2, s3_t3, s4_h, d_t4] = products([
            (&*a, e),
            (&*b, g),
            (&s1, &t1),
            (&s2, &t2),
            (&s3, &t3),
            (&s4, h),
            (&*d, &t4),
        ]);
        let shared = s2_t2 + &ae;
        let lower_row = s3_t3 + &shared;
        *a = ae + bg;
        *b = shared + &s1_t1 + s4_h;
        *c = &lower_row - d_t4;
        *d = lower_row + s1_t1;
        *odd ^= next.odd;
    }

    /// The inverse applied to (a, b): ±(q′·a − p′·b, p·b − q·a).
    pub fn solve(&self, a: &Integer, b: &Integer) -> (Integer, Integer) {
        let [q_before_a, p_before_b, p_b, q_a] =
            products([(&self.q_before, a), (&self.p_before, b), (&self.p, b), (&self.q, a)]);
        if self.odd {
            (p_before_b - q_before_a, q_a - p_b)
        } else {
            (q_before_a - p_before_b, p_b - q_a)
        }
    }

    fn rows(&mut self) -> [(&mut Integer, &mut Integer); 2] {
        [(&mut self.p, &mut self.p_before), (&mut self.q, &mut self.q_before)]
    }
}

impl WordMatrix {
    /// As `Matrix::solve`, in place.
    pub fn solve(&self, a: &mut Integer, b: &mut Integer, scratch: &mut Integer) {
        scratch.assign(&*a * self.q_before);
        *scratch -= &*b * self.p_before;
        *b *= self.p;
        *b -= &*a * self.q;
        swap(a, scratch);
        if self.odd {
            a.neg_assign();
            b.neg_assign();
        }
    }
}

/// The product of each pair. The first factor stands for the size of all.
fn products<const N: usize>(factors: [(&Integer, &Integer); N]) -> [Integer; N] {
    if bit_length(factors[0].0) < PARALLEL_BITS || rayon::current_num_threads() == 1 {
        return factors.map(|(x, y)| (x * y).complete());
    }
    let mut products = [Integer::ZERO; N];
    products.par_iter_mut().zip(factors).for_each(|(product, (x, y))| product.assign(x * y));
    products
}
