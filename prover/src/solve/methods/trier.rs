//! Tests the points of a search, and keeps the solutions.

use super::Task;
use crate::arith::form::Pair;
use crate::data::cubic::MAX_LISTED;
use crate::error::Refusal;
use crate::solve::listing::too_many;
use rug::Integer;
use std::collections::BTreeSet;

pub(super) struct Trier<'a> {
    task: Task<'a>,
    /// The form's coefficients and K, modulo 2^64. None if K is too large for that to tell anything.
    words: Option<(Vec<i64>, u64)>,
    pub pairs: BTreeSet<Pair>,
    pub trials: u64,
}

impl<'a> Trier<'a> {
    pub fn new(task: Task<'a>) -> Self {
        let coefficients = task.form.coefficients().iter().map(Integer::to_i64_wrapping);
        let words = task.sizes.largest.to_i64().map(|k| (coefficients.collect(), k.unsigned_abs()));
        Self { task, words, pairs: BTreeSet::new(), trials: 0 }
    }

    /// Tries so many points, from `start` on.
    pub fn row(&mut self, start: Pair, step: &Pair, count: Integer) -> Result<(), Refusal> {
        let Task { form, values, .. } = self.task;
        let count = count.to_i64().unwrap_or(0).max(0);
        self.trials += count.unsigned_abs();
        let [first, stride] =
            [&start, step].map(|pair| pair.each_ref().map(Integer::to_i64_wrapping));
        for place in 0..count {
            if !self
                .may_be_small([0, 1].map(|i| first[i].wrapping_add(stride[i].wrapping_mul(place))))
            {
                continue;
            }
            let point = [0, 1].map(|i| step[i].clone() * place + &start[i]);
            let value = form.at(&point[0], &point[1]);
            let is_wanted = values.contains(&value)
                || form.degree() % 2 == 1 && values.contains(&value.as_neg());
            if is_wanted && value != 0 {
                self.pairs.insert(point);
            }
        }
        if self.pairs.len() > MAX_LISTED { Err(too_many()) } else { Ok(()) }
    }

    /// If |F| ≤ K, then F is its own residue modulo 2^64, which machine words give.
    fn may_be_small(&self, [x, y]: [i64; 2]) -> bool {
        let Some((coefficients, bound)) = &self.words else { return true };
        let (mut value, mut power) = (0i64, 1i64);
        for coefficient in coefficients {
            value = value.wrapping_mul(x).wrapping_add(coefficient.wrapping_mul(power));
            power = power.wrapping_mul(y);
        }
        value.unsigned_abs() <= *bound
    }
}
