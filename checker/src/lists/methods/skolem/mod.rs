//! `skolem`: Skolem's method, for an irreducible cubic form with one real root (Lemma 30).
//!
//! Each solution is ±ε^k·μ for one of finitely many μ, which the slices find. The primes then show
//! that each class of exponents k holds no solution but a listed one.

pub mod classes;
pub mod cycle;
pub mod lattice;
pub mod slice;

use super::{Method, Task, Visit};
use crate::algebra::form::Change;
use crate::algebra::matrix3::{Matrix, Vector, dot};
use crate::kernel::{
    Assumption, Fields, IBig, Result, UBig, any_list, array, decided, each, lemmas, object,
    require, short_big, short_list,
};
use crate::lists::cubic::check_one_real_root;
use crate::lists::fields::{DIGITS, change};
use crate::lists::values::Sizes;
use classes::Prime;
use cycle::Cycle;
use lattice::Lattice;

pub struct Skolem {
    change: Change,
    /// J.
    pub lattice: Matrix,
    pub zeros: Vec<Vector>,
    pub cycle: Cycle,
}

impl Skolem {
    pub fn read(f: &mut Fields) -> Result<Skolem> {
        let vector = || array(short_big(DIGITS));
        Ok(Skolem {
            change: f.get("change", change)?,
            lattice: Matrix(f.get("lattice", array(vector()))?),
            zeros: f.get("zeros", short_list(100_000, any_list(vector())))?,
            cycle: Cycle::read(f, any_list(object(Prime::read)))?,
        })
    }

    /// SKOLEM-10.
    fn check_zeros(&self, lattice: &Lattice, [least, most]: [u64; 2]) -> Result {
        each("zeros", &self.zeros, |i, zero| {
            let test = |holds, fault| require("SKOLEM-10", holds, || format!("{zero:?} {fault}"));
            test(dot(&lattice.functional, zero).is_zero(), "is no zero")?;
            let norm = lattice.norm(&lattice.theta, zero);
            test((least.into()..=IBig::from(most)).contains(&norm), "has no wanted positive norm")?;
            test(i == 0 || self.zeros[i - 1] < *zero, "is out of order")
        })
    }
}

impl Method for Skolem {
    fn name(&self) -> &'static str {
        "skolem"
    }

    fn serves(&self, degree: usize, sizes: &Sizes) -> bool {
        degree == 3 && sizes.most <= UBig::from(10u64.pow(15))
    }

    fn change(&self) -> Option<&Change> {
        Some(&self.change)
    }

    fn search(&self, task: Task, visit: Visit) -> Result {
        let form: [IBig; 4] = decided("METHOD-1", task.form.0.clone().try_into().ok())?;
        let sizes @ [least, most] = decided("METHOD-1", task.sizes.words())?;
        let a = &form[0];
        require("SKOLEM-1", *a > IBig::ZERO, || {
            format!("the first coefficient {a} is not positive")
        })?;
        check_one_real_root(&form)?;
        let lattice = Lattice::new(form, self.lattice.clone(), most)?;
        let cycle = self.cycle.close(&lattice)?;
        self.check_zeros(&lattice, sizes)?;
        cycle.check_orbits(&self.zeros, i128::from(least)..=i128::from(most))?;
        self.zeros.iter().filter_map(|zero| lattice.point(zero)).for_each(visit);
        Ok(())
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([16, 17, 18, 19, 20, 30])
    }
}
