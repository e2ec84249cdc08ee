//! Products of Euclidean steps.
//!
//! The step with quotient k is the matrix (k 1; 1 0). A product of steps is (p p′; q q′), where p/q
//! and p′/q′ are the last two convergents. Its determinant is −1 for an odd number of steps, else 1.

use std::mem::swap;

use rug::ops::NegAssign;
use rug::{Assign, Complete, Integer};

use super::bit_length;
use super::word::WordMatrix;

/// From this size of entry on, one product costs more than eleven additions.
const WINOGRAD_BITS: usize = 2000;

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
        Self {
            p: entry(1),
            p_before: entry(0),
            q: entry(0),
            q_before: entry(1),
            odd: false,
        }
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
        let Self {
            p: a,
            p_before: b,
            q: c,
            q_before: d,
            odd,
        } = self;
        let Self {
            p: e,
            p_before: f,
            q: g,
            q_before: h,
            ..
        } = &next;
        let (row_sum, column_difference) = ((&*c + &*d).complete(), (f - e).complete());
        let (left, right) = (
            (&row_sum - &*a).complete(),
            (h - &column_difference).complete(),
        );
        let ae = (&*a * e).complete();
        // ae + (c + d − a)(h − f + e), (a − c)(h − f) and (c + d)(f − e) each serve twice.
        let shared = (&left * &right).complete() + &ae;
        let lower = (&*a - &*c).complete() * (h - f).complete() + &shared;
        let second_column = row_sum * column_difference;
        *a = ae + &*b * g;
        *b = (&*b - left) * h + shared + &second_column;
        *c = (g - right) * &*d + &lower;
        *d = lower + second_column;
        *odd ^= next.odd;
    }

    /// The inverse applied to (a, b): ±(q′·a − p′·b, p·b − q·a).
    pub fn solve(&self, a: &Integer, b: &Integer) -> (Integer, Integer) {
        let first = (&self.q_before * a).complete() - &self.p_before * b;
        let second = (&self.p * b).complete() - &self.q * a;
        if self.odd {
            (-first, -second)
        } else {
            (first, second)
        }
    }

    fn rows(&mut self) -> [(&mut Integer, &mut Integer); 2] {
        [
            (&mut self.p, &mut self.p_before),
            (&mut self.q, &mut self.q_before),
        ]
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
