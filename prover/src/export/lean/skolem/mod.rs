//! A cubic form with one real root (`Skolem/Check.lean`).
//!
//! The search is in the `lattice` of the reduced form. A cycle of `nodes` finds a leader in each orbit of the unit, and
//! a sieve finds the zeros of those `orbits`.

mod lattice;
mod nodes;
mod orbits;
mod quadratic;

use super::forms::Evidence;
use super::tasks::{INTEGER_STEP, NATURAL_STEP, Tasks};
use super::term;
use crate::arith::cubic::matrix::Vector;
use crate::arith::form::Form;
use crate::data::problem::Sizes;
use crate::error::Refusal;
use lattice::Lattice;
use nodes::{Cycle, Node};
use orbits::{Orbit, Sieve};

/// To multiply two matrices.
const PRODUCT_SECONDS: f64 = 60.0 * INTEGER_STEP;
/// To change the basis of a norm.
const SUBSTITUTION_SECONDS: f64 = 250.0 * INTEGER_STEP;
/// One power of the unit, modulo some number.
const POWER_SECONDS: f64 = 30.0 * NATURAL_STEP;

/// For the positive values with these sizes. `accepting` is the time that Lean takes over each solution.
pub(super) fn evidence(
    name: &str,
    form: &Form,
    sizes: &Sizes,
    accepting: f64,
) -> Result<Evidence, Refusal> {
    let lattice = Lattice::of(form)?;
    let cycle = Cycle::find(&lattice, sizes)?;
    let sieve = Sieve::new(&lattice.unit);

    let mut orbit_tasks = Tasks::default();
    let mut touring = cycle.nodes.len() as f64 * PRODUCT_SECONDS;
    let (mut definitions, mut names) = (Vec::new(), Vec::new());
    for (number, node) in (1..).zip(&cycle.nodes) {
        let mut leaders = Vec::new();
        for leader in &node.leaders {
            let orbit = sieve.orbit(node.basis.apply(leader))?;
            touring += (orbit.ahead + 1) as f64 * PRODUCT_SECONDS / 3.0;
            orbit_tasks.push(orbit_seconds(&orbit, accepting))?;
            leaders.push(leader_term(&lattice, leader, &orbit));
        }
        let name = format!("{name}.node{number}");
        definitions.push(node_definition(&name, node, leaders));
        names.push(name);
    }

    let mut tasks = Tasks::default();
    tasks.push(SUBSTITUTION_SECONDS)?;
    tasks.push(touring)?;
    cycle.nodes.iter().try_for_each(|node| tasks.push(node.seconds))?;
    tasks.append(&orbit_tasks)?;

    let to_pairs = &lattice.to_pairs;
    let fields = [
        ("constants", term::integers(cycle.constants.in_order())),
        ("unit", term::matrix(&to_pairs.times(&lattice.unit).times(&to_pairs.adjugate()))),
        ("basis", term::matrix(&to_pairs.times(&cycle.basis))),
        ("first", names.remove(0)),
        ("rest", term::list(names)),
    ];
    definitions.push(term::definition(name, "Skolem", &fields));
    Ok(Evidence { name: name.into(), definitions, module: "Skolem.Check", tasks })
}

/// Each known zero takes four walks of its own.
fn orbit_seconds(orbit: &Orbit, accepting: f64) -> f64 {
    let isolating = orbit.zeros.iter().map(|zero| {
        let reaching = (zero.exponent + 2) as f64 * PRODUCT_SECONDS / 3.0;
        reaching + 4.0 * f64::from(zero.period) * POWER_SECONDS + accepting
    });
    PRODUCT_SECONDS + f64::from(orbit.period) * POWER_SECONDS + isolating.sum::<f64>()
}

fn leader_term(lattice: &Lattice, leader: &Vector, orbit: &Orbit) -> String {
    let Orbit { start, ahead, modulus, period, zeros } = orbit;
    let zeros = zeros.iter().map(|it| format!("⟨{}, {}, {}⟩", it.exponent, it.p, it.period));
    let (leader, start) = (term::integers(leader), term::integers(lattice.to_pairs.apply(start)));
    format!("⟨{leader}, {ahead}, ⟨{start}, {modulus}, {period}, {}⟩⟩", term::list(zeros))
}

fn node_definition(name: &str, node: &Node, leaders: Vec<String>) -> String {
    let [x, y, z] = node.sides.map(|side| side.to_string());
    let fields = [
        ("step", term::matrix(&node.step)),
        ("norm", term::integers(&node.norm)),
        ("size", term::integers(node.size.entries())),
        ("real", term::integers(&node.real)),
        ("sideX", x),
        ("sideY", y),
        ("sideZ", z),
        ("leaders", term::list(leaders)),
    ];
    term::definition(name, "Node", &fields)
}
