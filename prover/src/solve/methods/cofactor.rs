//! Reducible forms: near a root of one factor, another is large unless y is small (Lemma 27).

use super::search::{Search, power_of_ten_above};
use super::{Outcome, Proved, Task, mapped_back};
use crate::arith::field::complex::{bits_of, integer_log};
use crate::arith::field::reduction;
use crate::arith::form::Form;
use crate::data::proof::{Power, Proof};
use crate::format::Big;
use std::f64::consts::LN_2;

/// For two or more coprime factors with no repeated root, whose powers multiply to the form or its negative.
pub(in crate::solve) fn prove(task: Task, factors: &[Power]) -> Outcome {
    let product =
        factors.iter().fold(Form::new([1]), |product, factor| product.times(&factor.form));
    let change = reduction::small(&product);
    let changed =
        |Power { form, power }: &Power| Power { form: form.after(&change), power: *power };
    let factors: Vec<_> = factors.iter().map(changed).collect();
    let least_power = factors.iter().map(|factor| factor.power).min().unwrap_or(1);
    let bound = task.sizes.largest.clone().root(least_power);
    let mut search = Search::new(&product.after(&change), &bound)?;

    // With these places, a factor's value at a root of its own is far below that of any other factor there.
    let bits = 64 + 4 * product.degree() as u32 * search.places.form.bits();
    search.places.refine(bits);
    let mut log_y = 0.0f64;
    for root in &search.places.roots {
        let needed = |Power { form, .. }: &Power| {
            let log_value = root.value_of(form.coefficients()).log_size();
            LN_2 + (integer_log(&bound) - log_value) / form.degree() as f64
        };
        log_y = log_y.max(factors.iter().map(needed).fold(f64::INFINITY, f64::min));
    }
    let y_bound = power_of_ten_above(log_y);
    let found = search.up_to(&y_bound, Task { form: &task.form.after(&change), ..task })?;
    let roots = search.evidence(&y_bound, bits + bits_of(log_y));
    let pairs = mapped_back(&change, &found.pairs);
    let proof =
        Proof::Cofactor { change, factors, roots, y_bound: Big(y_bound), trials: found.trials };
    Ok(Proved { proof, pairs })
}
