//! The cost of the kinds that state lists.

use super::methods::{self, Job, Shape};
use super::{Context, Estimate, cost};
use crate::algebra::form::bits;
use crate::kernel::{Block, MAX_DIRECT, Real, Result, index, wide};
use crate::lists::algebraic::{Algebraic, precision};
use crate::lists::binary::Binary;
use crate::lists::limited::Limited;
use crate::lists::methods::convergents::last_low;
use crate::lists::reducible::Reducible;
use crate::lists::skolem::Skolem;
use crate::lists::thue::{Scope, Thue};
use dashu_int::ops::{BitTest, CubicRoot};

impl Estimate for Binary {
    fn work(&self, context: &Context) -> Result<u128> {
        let shape = Shape::of(&self.entries.form);
        // The factors are multiplied out before they are known to be those of the form.
        let mut work = 20_000 + shape.change(400);
        let moduli = self.factors.iter().filter_map(|factor| factor.modulus);
        work += cost::per_entry(5 * u128::from(moduli.max().unwrap_or(0)), 2 * shape.degree);
        // Each entry is tested, and met again, with its negative, among what the proof yields.
        let entries = self.entries.solutions.iter();
        work += entries.map(|entry| 4 * shape.value(bits(&entry.point()))).sum::<u128>();
        let mut limit_bits = 0;
        if let Some(limit) = &self.y_limit {
            let (digits, exponent) = limit.parts();
            limit_bits = digits.bit_len() + index(exponent.unsigned_abs()) * 10 / 3;
            work += cost::exact(limit);
        }
        let (form, values) = self.essence();
        if let (Some(proof), Some(sizes)) = (&self.proof, &values.sizes()) {
            work +=
                methods::proof(proof, Job { shape: Shape::of(&form), sizes, limit_bits, context })?;
        }
        Ok(work)
    }
}

impl Estimate for Thue {
    fn work(&self, context: &Context) -> Result<u128> {
        let fraction = context.store.get(&self.fraction)?;
        let (lead, alpha) = self.factors();
        let mut last = Real::int(self.problem.y0());
        let mut work = 200_000 + cost::per_entry(200, fraction.blocks.len());
        if let Scope::UpTo(limit) = &self.scope {
            last = if limit.real().lt(&last) { limit.real() } else { last };
            work += 3 * cost::exact(limit);
        }
        // The scan moves y up to `last` and x up to α times that. An inequality has about
        // (K/|A|)^(2/3)/α points.
        let points = (Real::int(self.problem.k).abs() / lead).cbrt().powi(2) / &alpha;
        work += u128::from(cost::whole(last * (alpha + 1), 5));
        work += if self.problem.equals { 0 } else { u128::from(cost::whole(points, 5000)) };
        let y0_bits = wide(self.problem.y0().bit_len());
        Ok(work + 10_000 * cost::convergents(fraction, |floor, largest| floor <= largest + y0_bits))
    }

    fn entries(&self, _: &Context) -> usize {
        self.solutions.len()
    }
}

impl Estimate for Algebraic {
    /// The shift takes n²/2 products of the numerator and a coefficient of Q, on average a third
    /// as long as the longest. Each goes piece by piece.
    fn structure_work(&self) -> u128 {
        let degree = self.polynomial.degree();
        let piece = self.numerator.bit_len().max(self.places);
        let own = self.polynomial.0.iter().map(BitTest::bit_len).max().unwrap_or(0);
        let pieces = degree / 3 + own / (piece + 64) + 1;
        cost::per_entry(50 + cost::product(piece), pieces * degree.pow(2) / 2)
    }

    fn work(&self, _: &Context) -> Result<u128> {
        // Sturm's chain has about n² coefficients, each about as long as all of P's together.
        let bits = self.polynomial.0.iter().map(BitTest::bit_len).sum::<usize>();
        let each = 1000 + 4 * cost::product(bits) + 4 * cost::product(self.numerator.bit_len());
        let sturm = cost::per_entry(each, self.polynomial.degree().pow(2));
        Ok(sturm + expansion(self, self.last_bits()))
    }
}

impl Estimate for Skolem {
    fn work(&self, _: &Context) -> Result<u128> {
        Ok(methods::cycle(&self.cycle, self.problem.entries.solutions.len(), 0))
    }
}

impl Estimate for Reducible {
    fn work(&self, _: &Context) -> Result<u128> {
        let [least, most] = self.problem.wanted();
        let size = self.problem.size();
        let singles = 5 * size.isqrt() + 200 * (most.abs_diff(least) + 1) * u64::from(size.ilog2());
        let lines = 400 * u64::from(size.cbrt());
        Ok((20_000 + if self.split().is_power() { lines } else { singles }).into())
    }
}

impl Estimate for Limited {
    fn work(&self, context: &Context) -> Result<u128> {
        let candidates = self.candidates();
        let bisection = 300 * candidates.reach(self.last_row.into()).ilog2();
        let side = u64::from(self.problem.size().cbrt());
        let points = side * side.min(self.last_row + 1);
        let mut work = u128::from(u64::from(bisection) * (self.last_row + 1) + 2000 * points);
        for link in &self.fractions {
            let fraction @ Algebraic { blocks, .. } = context.store.get(link)?;
            let direct = blocks.partition_point(|block| block.to <= MAX_DIRECT);
            work += cost::per_entry(50, blocks.len());
            if let Some(&Block { to, bits, .. }) =
                last_low(&blocks[..direct], &candidates.y0.into())
            {
                work += expansion(fraction, bits) + u128::from(to) * cost::product(index(bits));
            }
        }
        Ok(work + cost::exact(&self.y_limit))
    }
}

/// The work of [`Algebraic::expand`]: Euclid's algorithm, and Newton's method on Q.
fn expansion(root: &Algebraic, bits: u64) -> u128 {
    let places = precision(bits);
    let degree = root.polynomial.degree();
    let newton = cost::per_entry(2 * cost::product(places + degree * root.places), degree);
    cost::per_entry(places.ilog2().pow(2).into(), places) + newton
}
