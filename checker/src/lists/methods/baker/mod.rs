//! `baker`: a bound on |y| from linear forms in logarithms (Lemmas 28 and 29).
//!
//! For a solution, x − αy is a product of given units and of one of finitely many representatives.
//! Matveev's bound gives ln |y| ≤ T. For each representative, a combination of the exponents of the
//! units then cannot be an integer unless |y| ≤ Y. The search does the rest.

pub mod branch;
mod budget;
pub mod cells;
pub mod embedding;
mod gap;
pub mod lattice;
pub mod leaf;
pub mod matveev;
pub mod sieve;

use super::near::{Near, rough};
use super::search::Bounded;
use super::{Method, Task, Visit};
use crate::algebra::form::{Change, bits};
use crate::algebra::matrix::Matrix;
use crate::algebra::reals::smaller;
use crate::kernel::{
    Assumption, Fields, IBig, Reader, Real, Result, any_list, at_most, big, decided, each, int,
    lemmas, list, object, record, require, short_big, short_list, wide,
};
use crate::lists::condition::existing;
use crate::lists::fields::{DIGITS, MAX_DEGREE};
use crate::lists::values::Sizes;
use branch::Branch;
use budget::Budget;
use cells::{MAX_DEPTH, Record, Tree, check_tree};
use dashu_int::ops::Abs;
use embedding::Embedding;
use gap::{Gap, Gaps};
use lattice::Lattice;
use leaf::{Leaf, Norms, Sifted, inverting_precision};
use matveev::Matveev;
use std::collections::HashSet;

/// The largest `bits` and `log_bits`.
const MAX_BITS: usize = 100_000;

const MAX_CELLS: usize = 200_000;

/// The bits that logarithms carry beyond `log_bits`.
pub const LOG_GUARD: usize = 16;

/// About the most bytes spent on remembering which representatives have been tested.
const MEMORY: usize = 16 << 20;

/// A number of M′, in its basis.
pub type Vector = Vec<IBig>;

pub struct Baker {
    pub bounded: Bounded,
    pub log_bits: usize,
    pub lattice: Vec<Vector>,
    pub units: Vec<Vector>,
    /// T.
    pub log_bound: IBig,
    pub characters: Vec<Vector>,
    pub points: u64,
    pub representatives: u64,
    pub cells: Vec<Record>,
}

fn vectors(most: usize, entry: impl Reader<IBig>) -> impl Reader<Vec<Vector>> {
    short_list(most, list(short_list(MAX_DEGREE, list(entry))))
}

impl Baker {
    pub fn read(f: &mut Fields) -> Result<Baker> {
        let splits = short_list(MAX_DEPTH, any_list(int(1..=31)));
        let step = vectors(MAX_DEGREE, big(..));
        let cell = object(|f| {
            Ok(Record { splits: f.get("splits", &splits)?, step: f.get("step", &step)? })
        });
        Ok(Baker {
            bounded: Bounded::read(f, MAX_BITS)?,
            log_bits: f.get("log_bits", int(64..=MAX_BITS))?,
            lattice: f.get("lattice", vectors(MAX_DEGREE, short_big(DIGITS)))?,
            units: f.get("units", vectors(MAX_DEGREE - 1, big(..)))?,
            log_bound: f.get("log_bound", big(IBig::ONE..))?,
            characters: f.get("characters", vectors(MAX_DEGREE, big(..)))?,
            points: f.get("points", int(0..))?,
            representatives: f.get("representatives", int(0..))?,
            cells: f.get("cells", short_list(MAX_CELLS, list(cell)))?,
        })
    }

    /// The most strays that BAKER-9 allows.
    pub fn strays(&self) -> u64 {
        1000 * (100 + wide(self.cells.len())) + self.points / 1000
    }

    /// Tests BAKER-1.
    fn check_shape(&self, near: &Near) -> Result {
        let (n, r) = (near.form.degree(), near.places.len() - 1);
        let real = near.places.iter().filter(|place| place.is_real).count();
        require("BAKER-1", r >= 2 && real >= 1, || {
            format!("it needs 3 places or more, and a real one, but {real} of {} are real", r + 1)
        })?;
        let shape = |name: &str, vectors: &[Vector], count: usize, length: usize| {
            let fits = vectors.len() == count && vectors.iter().all(|v| v.len() == length);
            require("BAKER-1", fits, || format!("`{name}` must be {count} vectors of {length}"))
        };
        shape("lattice", &self.lattice, n, n)?;
        shape("units", &self.units, r, n)?;
        shape("characters", &self.characters, real, r)?;
        each("cells", &self.cells, |_, cell| shape("step", &cell.step, n, n))
    }

    /// Tests BAKER-2 and BAKER-3.
    pub fn embedding(&self, near: &Near) -> Result<Embedding> {
        let omegas = decided("BAKER-1", Matrix::square(&self.lattice, near.form.degree()))?;
        let lattice = Lattice::new(near.form, omegas)?;
        each("units", &self.units, |_, unit| lattice.check_unit(unit))?;
        decided("BAKER-2", Embedding::new(&lattice, &near.places))
    }

    /// Tests BAKER-4 to BAKER-6, and prepares BAKER-11.
    fn gaps(&self, near: &Near, embedding: &Embedding) -> Result<Gaps> {
        let y_bound = &self.bounded.y_bound;
        let power = near.power(y_bound);
        each("roots.centres", &near.places, |_, place| {
            if place.is_real {
                at_most("BAKER-4", "E", branch::e(near, place), power.clone())
            } else {
                near.check_complex("BAKER-4", place, y_bound)
            }
        })?;

        let precision = self.log_bits + LOG_GUARD;
        let logs = |unit: &Vector| embedding.logs(unit, precision);
        let unit_logs = Vec::from_iter(self.units.iter().map(logs));
        let matveev = Matveev::new(near, &unit_logs);
        // [min(ln Y, T), T].
        let high = Real::int_at(self.log_bound.clone(), precision);
        let range = smaller(rough(y_bound.clone()).ln(), high.clone()).up_to(&high);

        let gap = |i: usize, character: &Vector| {
            let branch = Branch::new(near, i, &unit_logs, precision)?;
            matveev.check(&branch, &self.log_bound)?;
            Ok(Gap::new(&branch, character, &range, &power))
        };
        let real_places = self.characters.iter().enumerate();
        let gaps = real_places.map(|(i, character)| record("roots.centres", i, gap(i, character)));
        Ok(Gaps::new(gaps.collect::<Result<_>>()?, precision))
    }

    /// Tests BAKER-7 to BAKER-10, and each representative of each leaf as it comes.
    pub fn walk(
        &self,
        near: &Near,
        sizes: &Sizes,
        embedding: &Embedding,
        mut test: impl FnMut(Vector) -> Result,
    ) -> Result {
        check_tree(&self.cells, self.units.len())?;
        let n = near.form.degree();
        let unit_sizes = |unit: &Vector| embedding.sizes(unit, inverting_precision(n));
        let mut tree = Tree::new(&near.w, &Vec::from_iter(self.units.iter().map(unit_sizes)));
        let norms = Norms::new(sizes, &near.form.0[0]);
        let mut basis = Matrix::identity(n);
        let mut budget = Budget::new(self);
        each("cells", &self.cells, |_, Record { splits, step }| {
            basis = self.next_basis(step, &basis)?;
            let reciprocals = decided("BAKER-7", tree.leaf(splits))?;
            let leaf = Leaf::new(embedding, &basis, reciprocals);
            let leaf = existing("BAKER-9", leaf, "its box has no useful bound")?;
            budget.add_points(leaf.points())?;
            leaf.sift(&basis, &norms, |point| match point {
                Sifted::Kept(mu) => budget.add_representative().and_then(|()| test(mu)),
                Sifted::Stray => budget.add_stray(),
            })
        })
    }

    /// Tests BAKER-8, and that the basis is not too long for the roots.
    fn next_basis(&self, step: &[Vector], basis: &Matrix) -> Result<Matrix> {
        let step = decided("BAKER-1", Matrix::square(step, basis.rows().len()))?;
        let determinant = step.determinant();
        require("BAKER-8", (&determinant).abs().is_one(), || {
            format!("the determinant of `step` is {}, not 1 or -1", rough(determinant))
        })?;
        let next = step.times(basis);
        let most = self.bounded.search.roots.bits;
        let is_short = next.rows().iter().all(|vector| bits(vector) <= most);
        require("BAKER-9", is_short, || format!("its basis has an entry of over {most} bits"))?;
        Ok(next)
    }
}

/// The representatives that have passed lately, up to sign. Neighbouring leaves share many.
#[derive(Default)]
struct Tested {
    vectors: HashSet<Vector>,
    bytes: usize,
}

impl Tested {
    /// Notes μ, and says whether it is new.
    fn insert(&mut self, mu: &[IBig]) -> bool {
        if self.bytes > MEMORY {
            *self = Tested::default();
        }
        let negative = Vector::from_iter(mu.iter().map(|coordinate| -coordinate));
        let is_new = self.vectors.insert(negative.max(mu.to_vec()));
        if is_new {
            self.bytes += 64 + mu.len() * (32 + bits(mu) / 8);
        }
        is_new
    }
}

impl Method for Baker {
    fn name(&self) -> &'static str {
        "baker"
    }

    fn serves(&self, degree: usize, _: &Sizes) -> bool {
        degree >= 3
    }

    fn change(&self) -> Option<&Change> {
        Some(&self.bounded.change)
    }

    fn search(&self, Task { form, sizes, .. }: Task, visit: Visit) -> Result {
        let near = Near::new(form, &sizes.most, &self.bounded.search.roots)?;
        self.check_shape(&near)?;
        let embedding = self.embedding(&near)?;
        let gaps = self.gaps(&near, &embedding)?;
        let mut tested = Tested::default();
        self.walk(&near, sizes, &embedding, |mu| {
            if tested.insert(&mu) { gaps.check(&embedding, &mu) } else { Ok(()) }
        })?;
        self.bounded.run(&near, visit)
    }

    fn assumes(&self) -> Vec<Assumption> {
        let mut assumptions = lemmas([25, 26, 28, 29]);
        assumptions.push(Assumption::Cited(matveev::CITED.into()));
        assumptions
    }
}
