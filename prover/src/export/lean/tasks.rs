//! What a check will cost Lean, and where to cut it into theorems (`Base/Tasks.lean`).
//!
//! The kernel frees nothing until a theorem ends, so its memory grows with its time.

use crate::error::Refusal;

/// One sum or product of integers in the kernel, in seconds.
pub(super) const INTEGER_STEP: f64 = 5e-5;
/// The same for natural numbers, with its share of the loop around it.
pub(super) const NATURAL_STEP: f64 = 8e-6;

/// What one theorem aims at. Short ones keep to the processor's cache.
const THEOREM_SECONDS: f64 = 0.2;
/// Each theorem passes over the tasks before its own, so a long check takes longer ones.
const USUAL_CUTS: f64 = 60.0;
/// A task cannot be cut. This many seconds keep Lean under 4 GB.
const MOST_TASK_SECONDS: f64 = 40.0;
const MOST_SECONDS: f64 = 1200.0;
/// The kernel walks along the list of tasks by recursion.
const MOST_TASKS: usize = 20_000;

/// The seconds for each task of a check, in the library's order.
#[derive(Default)]
pub(super) struct Tasks {
    each: Vec<f64>,
    seconds: f64,
}

/// Refuses work that passes the budget for one list.
pub(super) fn afford(seconds: f64) -> Result<(), Refusal> {
    match seconds <= MOST_SECONDS {
        true => Ok(()),
        false => {
            Err(Refusal::limit("Lean's check would pass the budget of 20 minutes for one list"))
        }
    }
}

/// Refuses a task that passes the budget for memory.
pub(super) fn afford_at_once(seconds: f64) -> Result<(), Refusal> {
    match seconds <= MOST_TASK_SECONDS {
        true => Ok(()),
        false => Err(Refusal::limit("a step of Lean's check would pass the budget of 4 GB")),
    }
}

impl Tasks {
    pub fn push(&mut self, seconds: f64) -> Result<(), Refusal> {
        afford_at_once(seconds)?;
        if self.each.len() == MOST_TASKS {
            return Err(Refusal::limit("Lean's check would pass the budget of 20,000 steps"));
        }
        self.each.push(seconds);
        self.seconds += seconds;
        afford(self.seconds)
    }

    /// A first task that tests a few identities, and then `count` that are alike.
    pub fn rows(count: u64, seconds: f64) -> Result<Self, Refusal> {
        let mut tasks = Self::default();
        tasks.push(100.0 * INTEGER_STEP)?;
        (0..count).try_for_each(|_| tasks.push(seconds))?;
        Ok(tasks)
    }

    pub fn append(&mut self, later: &Self) -> Result<(), Refusal> {
        later.each.iter().try_for_each(|&seconds| self.push(seconds))
    }

    pub fn seconds(&self) -> f64 {
        self.seconds
    }

    /// How many tasks each theorem takes, but for the last.
    fn cuts(&self) -> Vec<usize> {
        let (mut cuts, mut count, mut seconds) = (Vec::new(), 0, 0.0);
        let aim = THEOREM_SECONDS.max(self.seconds / USUAL_CUTS);
        for task in &self.each {
            if count > 0 && seconds + task > aim {
                cuts.push(count);
                (count, seconds) = (0, 0.0);
            }
            count += 1;
            seconds += task;
        }
        cuts
    }

    /// The term that proves `Pass` of them.
    pub fn proof(&self) -> String {
        let cut = |count| format!(".cut {count} (by decide +kernel) <|\n      ");
        format!(
            "({}.last (by decide +kernel))",
            String::from_iter(self.cuts().into_iter().map(cut))
        )
    }
}

#[test]
fn a_long_task_has_a_theorem_to_itself() {
    let mut tasks = Tasks::default();
    for share in [0.4, 0.4, 0.4, 5.0, 0.1, 0.1] {
        tasks.push(share * THEOREM_SECONDS).unwrap();
    }
    assert_eq!(tasks.cuts(), [2, 1, 1]);
    assert!(tasks.push(MOST_TASK_SECONDS + 1.0).unwrap_err().message.contains("4 GB"));
    assert!(Tasks::rows(u64::MAX, 1.0).is_err_and(|it| it.message.contains("20 minutes")));
}
