//! Baker's method, for an irreducible form with a real root and at least three places (Lemmas 28 and 29).
//!
//! Units bring every x − αy of small norm to one of finitely many representatives (`cells`, `representatives`).
//! Matveev's theorem bounds ln |y| (`first_bound`), and one character of the units then bounds y (`gap`).

mod cells;
mod first_bound;
mod gap;
mod representatives;

use super::search::Search;
use super::{Outcome, Proved, Task, mapped_back};
use crate::arith::field::complex::{bits_of, integer_log};
use crate::arith::field::order::{Lattice, Order};
use crate::arith::field::places::Places;
use crate::arith::field::{reduction, units};
use crate::arith::matrix::{self, Matrix, Vector};
use crate::data::proof::{BakerProof, Proof};
use crate::error::{Reason, Refusal};
use crate::format::Big;

/// Above this, even the fewest cells have too many points.
const MOST_DEGREE: usize = 16;
/// The integers of a certificate have at most 1,000 digits.
const MOST_BITS: u32 = 3300;

/// A lattice that holds every x − αy, and r independent units that keep it.
struct Field {
    lattice: Lattice,
    /// In the lattice's basis.
    units: Matrix,
    /// L_j(ε_l), roughly, with a row for each unit.
    logs: Vec<Vec<f64>>,
    log_discriminant: f64,
}

impl Field {
    fn of(places: &mut Places, task: Task) -> Result<Self, Refusal> {
        let degree = places.degree();
        let order = Order::of(places, task.known_primes);
        // A step costs about n³, so this takes a second or two.
        let most_steps = 1_000_000 / degree.pow(3).max(100);
        let logs = units::logarithms(&order, places, most_steps).ok_or_else(|| {
            Refusal::limit(format!("the regulator is too large: the limit of {most_steps} steps does not find the units"))
        })?;
        let lattice = order.lattice(places);
        let mut units = Vec::new();
        for logs in &logs {
            if bits_of(spread(logs)) > MOST_BITS {
                return Err(too_large_a_regulator());
            }
            let unit = units::recover(&order, places, logs)
                .ok_or_else(|| gave_up("a unit was not recovered from its logarithms"))?;
            units.push(matrix::combination(&unit, &lattice.order));
        }
        Ok(Self { lattice, units, logs, log_discriminant: order.log_discriminant() })
    }

    /// The lattice's basis at the places, with so many binary places.
    fn embedding(&self, places: &mut Places, binary_places: u32) -> Matrix {
        places.embed(&self.lattice.basis.numerators, &self.lattice.basis.denominator, binary_places)
    }

    /// The bits that are lost between the coordinates of a unit or representative, and its size at the smallest place.
    fn lost_bits(&self, log_bound: f64) -> u32 {
        let spreads = || self.logs.iter().map(|logs| spread(logs));
        let in_a_cell = spreads().sum::<f64>() / 2.0 + log_bound;
        bits_of(spreads().fold(in_a_cell, f64::max) + self.log_discriminant)
            + matrix::bits(&self.lattice.smaller)
            + 32
    }
}

/// The largest less the least.
fn spread(logs: &[f64]) -> f64 {
    logs.iter().fold(0.0, |most: f64, &log| most.max(log))
        - logs.iter().fold(0.0, |least: f64, &log| least.min(log))
}

fn too_large_a_regulator() -> Refusal {
    Refusal::limit(
        "the regulator is too large: the proof would pass the limit of 5 MB, or of 1,000 digits for a unit",
    )
}

fn gave_up(why: &str) -> Refusal {
    Refusal::new(Reason::Unprovable, format!("Baker's method gave up: {why}"))
}

fn bigs(rows: impl IntoIterator<Item = Vector>) -> Vec<Vec<Big>> {
    rows.into_iter().map(|row| row.into_iter().map(Big).collect()).collect()
}

pub(in crate::solve) fn prove(task: Task) -> Outcome {
    if task.form.degree() > MOST_DEGREE {
        return Err(Refusal::limit(format!(
            "an irreducible form with a real root is solved up to degree {MOST_DEGREE} at most"
        )));
    }
    let change = reduction::small(task.form);
    let form = task.form.after(&change);
    let task = Task { form: &form, ..task };
    let mut search = Search::new(&form, &task.sizes.largest)?;
    let field = Field::of(&mut search.places, task)?;
    let cover = cells::cover(&field, &mut search)?;
    let representatives = representatives::find(&field, &mut search.places, &cover, task)?;
    let first_bound = first_bound::of(&field, &search, task.sizes);
    let gap = gap::find(&field, &mut search, &first_bound, &representatives.distinct, task.sizes)?;
    let found = search.up_to(&gap.y_bound, task)?;

    let lost = field.lost_bits(integer_log(&task.sizes.largest));
    let bits = gap.log_bits
        + lost
        + 2 * matrix::bits(&field.lattice.smaller)
        + form.degree() as u32 * form.bits();
    let pairs = mapped_back(&change, &found.pairs);
    let proof = BakerProof {
        change,
        roots: search.evidence(&gap.y_bound, bits),
        log_bits: gap.log_bits,
        lattice: bigs(field.lattice.smaller),
        units: bigs(field.units),
        log_bound: Big(first_bound.log_bound),
        y_bound: Big(gap.y_bound),
        characters: bigs(gap.characters),
        points: cover.points,
        representatives: representatives.count,
        trials: found.trials,
        cells: cover.leaves.into_iter().map(cells::Leaf::into_record).collect(),
    };
    Ok(Proved { proof: Proof::Baker(Box::new(proof)), pairs })
}
