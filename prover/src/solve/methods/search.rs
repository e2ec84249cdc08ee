//! The search for all solutions with |y| ≤ Y, in thin shells about the roots (Lemma 26).

use super::Task;
use super::trier::Trier;
use crate::arith::field::complex::{fixed, integer_log, rough_log};
use crate::arith::field::places::Places;
use crate::arith::form::{Form, Pair};
use crate::data::proof::Roots;
use crate::error::Refusal;
use crate::progress::announce;
use rug::ops::{DivRounding, Pow};
use rug::{Float, Integer};
use std::f64::consts::LN_2;

const MOST_TRIALS: f64 = 2e8;
const SECONDS_PER_TRIAL: f64 = 3e-7;
/// Rough logarithms are raised by this before they serve as bounds.
const ROUNDING: f64 = 1e-6;

/// The roots of a form, and how near to one of them a solution of |F| ≤ K must be.
pub(super) struct Search {
    pub places: Places,
    bound: Integer,
    /// ln c_i, where c_i = 2^(n−1)·K/|f′(α_i)|.
    pub log_nearness: Vec<f64>,
}

/// What the search finds.
pub(super) struct Found {
    pub pairs: Vec<Pair>,
    /// What a checker is allowed for the same search.
    pub trials: u64,
}

impl Search {
    /// For a form with a_0 ≠ 0 and distinct roots.
    pub fn new(form: &Form, bound: &Integer) -> Result<Self, Refusal> {
        let places = Places::of(form).ok_or_else(|| {
            Refusal::limit("the roots of the form are too close to tell apart with 8,192 bits")
        })?;
        let log_top = (form.degree() - 1) as f64 * LN_2 + integer_log(bound) + ROUNDING;
        let log_nearness = places.log_slopes().iter().map(|slope| log_top - slope).collect();
        Ok(Self { places, bound: bound.clone(), log_nearness })
    }

    /// ln w, where w = (K/|a|)^(1/n).
    pub fn log_width(&self) -> f64 {
        let log_ratio = integer_log(&self.bound) - integer_log(self.places.form.leading());
        log_ratio / self.places.degree() as f64 + ROUNDING
    }

    /// ln of a bound on y for the solutions that are nearest to a complex root.
    pub fn log_complex_reach(&self) -> f64 {
        let complex = self.places.roots.iter().zip(&self.log_nearness).skip(self.places.real);
        let reach = complex.map(|(root, c)| c - rough_log(&root.im));
        reach.fold(0.0, f64::max) / self.places.degree() as f64
    }

    /// The precision that the search to Y needs.
    fn bits(&self, limit: &Integer) -> u32 {
        2 * limit.significant_bits() + self.places.form.bits() + self.places.scale() + 32
    }

    /// The roots as a certificate gives them, for a search to Y and any other need of so many bits.
    pub fn evidence(&self, limit: &Integer, bits: u32) -> Roots {
        Roots::new(&self.places, self.bits(limit).max(bits))
    }

    /// The solutions of the task with |y| ≤ Y. Its form is the one searched, or has just the same factors.
    pub fn up_to(&mut self, limit: &Integer, task: Task) -> Result<Found, Refusal> {
        let places = self.bits(limit);
        self.places.refine(places);
        let shells: Vec<_> =
            (0..self.places.roots.len()).map(|i| self.shells(i, limit, places)).collect();
        let on_the_axis = Integer::from(&self.bound / &*self.places.form.leading().as_abs())
            .root(self.places.degree() as u32);
        let estimate = on_the_axis.to_f64()
            + shells.iter().flatten().map(|shell| shell.size(places)).sum::<f64>();
        if estimate > MOST_TRIALS {
            let message = format!(
                "the search would try about {estimate:.0e} points, and the limit is {MOST_TRIALS:e}"
            );
            return Err(Refusal::limit(message));
        }
        announce(task.progress, "the search for small solutions", estimate * SECONDS_PER_TRIAL);

        let mut trier = Trier::new(task);
        trier.row([1.into(), 0.into()], &[1.into(), 0.into()], on_the_axis)?;
        for (root, shells) in self.places.roots.iter().zip(shells) {
            let centre = fixed(&root.re, places);
            let mut convergents = Convergents::of(centre.clone(), places);
            for shell in shells {
                convergents.advance_to(&shell.last);
                trier.trials += 2 * shell.last_row(&convergents.last, places).unsigned_abs();
                if shell.reach.significant_bits() > places {
                    try_each_y(&shell, &centre, places, &mut trier)?;
                } else {
                    self.try_multiples(&shell, &convergents.last, &mut trier)?;
                    try_rows(&shell, &convergents, places, &mut trier)?;
                }
            }
        }
        Ok(Found { pairs: trier.pairs.into_iter().collect(), trials: 2 * trier.trials + 1000 })
    }

    fn shells(&self, place: usize, limit: &Integer, places: u32) -> Vec<Shell> {
        let scaled = |log: f64| fixed(&Float::with_val(53, log).exp(), places) + 1u32;
        let (width, nearness) = (scaled(self.log_width()), scaled(self.log_nearness[place]));
        let height = fixed(&self.places.roots[place].im, places) - 2u32;
        let mut shells = Vec::new();
        let mut first = Integer::from(1);
        while first <= *limit {
            let power = first.clone().pow(self.places.degree() as u32 - 1);
            let reach = (&nearness / power + 1u32).min(width.clone());
            if Integer::from(&first * &height) > reach {
                break;
            }
            let thin_until = (Integer::from(1) << places) / &reach;
            let last = thin_until.max(first.clone() * 2u32 - 1u32).min(limit.clone());
            let next = last.clone() + 1u32;
            shells.push(Shell { first, reach: reach + last.clone() * 4u32, last });
            first = next;
        }
        shells
    }

    /// The row s = 0: the multiples of the convergent.
    fn try_multiples(
        &self,
        shell: &Shell,
        convergent: &Convergent,
        trier: &mut Trier,
    ) -> Result<(), Refusal> {
        let [p, q] = &convergent.point;
        let value = self.places.form.at(p, q).abs();
        if value == 0 {
            return Ok(());
        }
        let first = shell.first.clone().div_ceil(q);
        let last =
            (&self.bound / value).root(self.places.degree() as u32).min(shell.last.clone() / q);
        trier.row([p.clone() * &first, q.clone() * &first], &convergent.point, last - first + 1u32)
    }
}

/// The points with first ≤ y ≤ last and |x − ρy| ≤ δ.
struct Shell {
    first: Integer,
    last: Integer,
    /// δ, with the binary places of ρ.
    reach: Integer,
}

impl Shell {
    /// About the number of its rows and points.
    fn size(&self, places: u32) -> f64 {
        3.0 * ((self.reach.clone() * &self.last) >> places).to_f64()
    }

    /// The bound qδ + y_1·|p − ρq| on |s|.
    fn last_row(&self, Convergent { point: [_, q], error }: &Convergent, places: u32) -> i64 {
        let bound = (q.clone() * &self.reach + error.clone().abs() * &self.last) >> places;
        bound.to_i64().unwrap_or(i64::MAX)
    }
}

/// Where δ ≥ 1 the same points lie in fewer and longer rows, one for each y.
fn try_each_y(
    shell: &Shell,
    centre: &Integer,
    places: u32,
    trier: &mut Trier,
) -> Result<(), Refusal> {
    let mut y = shell.first.clone();
    while y <= shell.last {
        let middle = centre.clone() * &y;
        let low = -((shell.reach.clone() - &middle) >> places);
        let count = ((middle + &shell.reach) >> places) - &low + 1u32;
        trier.row([low, y.clone()], &[1.into(), 0.into()], count)?;
        y += 1;
    }
    Ok(())
}

/// The rows s ≠ 0 of the points r·P + s·P′.
fn try_rows(
    shell: &Shell,
    convergents: &Convergents,
    places: u32,
    trier: &mut Trier,
) -> Result<(), Refusal> {
    let Convergents { last, before } = convergents;
    let ([p, q], [p_before, q_before]) = (&last.point, &before.point);
    let most = shell.last_row(last, places);
    for s in (-most..=most).filter(|&s| s != 0) {
        let (y, error) = (q_before.clone() * s, before.error.clone() * s);
        let mut low = (shell.first.clone() - &y).div_ceil(q);
        let mut high = (shell.last.clone() - &y).div_floor(q);
        if last.error != 0 {
            // |r·e + error| ≤ δ, with the sign of e taken out.
            let (centre, size) = (-error * last.error.clone().signum(), last.error.clone().abs());
            low = low.max((centre.clone() - &shell.reach).div_ceil(&size));
            high = high.min((centre + &shell.reach).div_floor(&size));
        }
        let start = [p_before.clone() * s + p * &low, y + q * &low];
        trier.row(start, &last.point, high - low + 1u32)?;
    }
    Ok(())
}

struct Convergent {
    point: Pair,
    /// p − ρq, with the binary places of ρ.
    error: Integer,
}

/// Two successive convergents of ρ.
struct Convergents {
    last: Convergent,
    before: Convergent,
}

impl Convergents {
    fn of(numerator: Integer, places: u32) -> Self {
        let whole = numerator.clone() >> places;
        let error = (whole.clone() << places) - numerator;
        let before = Convergent { point: [1.into(), 0.into()], error: Integer::from(1) << places };
        Self { last: Convergent { point: [whole, 1.into()], error }, before }
    }

    /// Goes on to the last with q at most `limit`.
    fn advance_to(&mut self, limit: &Integer) {
        let Self { last, before } = self;
        while last.error != 0 {
            let quotient = Integer::from(&before.error / &last.error).abs();
            before.point[1] += &quotient * &last.point[1];
            if before.point[1] > *limit {
                before.point[1] -= &quotient * &last.point[1];
                return;
            }
            before.point[0] += &quotient * &last.point[0];
            before.error += &quotient * &last.error;
            std::mem::swap(last, before);
        }
    }
}

/// The least power of ten that is safely above e^log.
pub(super) fn power_of_ten_above(log: f64) -> Integer {
    Integer::from(10).pow(((log + 0.01) / std::f64::consts::LN_10).ceil().max(0.0) as u32)
}

#[test]
fn the_search_finds_what_trying_every_point_does() {
    use crate::data::problem::Values;
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..150 {
        let form = Form::new((0..=random.usize(2..7)).map(|_| random.i32(-4..=4)));
        let values = Values::sized(0, random.u32(1..300));
        let sizes = values.sizes().unwrap();
        let polynomial = form.polynomial();
        if *form.leading() == 0 || polynomial.gcd(&polynomial.derivative()).degree() > 0 {
            continue;
        }
        let task =
            Task { form: &form, values: &values, sizes: &sizes, known_primes: &[], progress: &() };
        let found = Search::new(&form, &sizes.largest).unwrap().up_to(&25.into(), task).unwrap();
        let points = (-150..=150)
            .flat_map(|x| (i32::from(x <= 0)..=25).map(move |y| [x, y].map(Integer::from)));
        let solves = |[x, y]: &Pair| form.at(x, y) != 0 && values.contains(&form.at(x, y));
        assert_eq!(found.pairs, points.filter(solves).collect::<Vec<_>>(), "{form:?}");
    }
}
