//! `measure`: a `thue` certificate, which rests on an irrationality measure, lists the solutions.

use super::{Method, Task, Visit};
use crate::kernel::{Assumption, Fields, Link, Reference, Result, UBig, require};
use crate::lists::problem::Letters;
use crate::lists::thue::{Scope, Thue};
use crate::lists::values::Sizes;

pub struct Measured {
    pub thue: Link<Thue>,
}

impl Measured {
    pub fn read(f: &mut Fields) -> Result<Measured> {
        Ok(Measured { thue: f.get("thue", Link::read)? })
    }
}

impl Method for Measured {
    fn name(&self) -> &'static str {
        "measure"
    }

    fn serves(&self, degree: usize, _: &Sizes) -> bool {
        degree == 3
    }

    fn search(&self, task: Task, visit: Visit) -> Result {
        let thue = task.setting.store.get(&self.thue)?;
        let entries = thue.entries();
        let is_complete = matches!(thue.scope, Scope::All { .. });
        require("MEASURED-1", is_complete, || "the `thue` certificate has a `y_limit`".into())?;
        require("MEASURED-1", entries.form == *task.form, || {
            format!("the `thue` certificate is for {}", Letters::XY.spell(&entries.form))
        })?;
        let Sizes { least, most } = task.sizes;
        let k = UBig::from(thue.problem.k.unsigned_abs());
        let is_covered = *most <= k && (!thue.problem.equals || *least == k);
        require("MEASURED-2", is_covered, || {
            format!("the `thue` certificate does not cover the sizes from {least} to {most}")
        })?;
        entries.solutions.iter().for_each(|entry| visit(entry.point()));
        Ok(())
    }

    fn assumes(&self) -> Vec<Assumption> {
        Vec::new()
    }

    fn rests_on(&self) -> Option<Reference<'_>> {
        Some(self.thue.reference())
    }
}
