//! The counts that keep the walk through the boxes within its estimate (BAKER-9 and BAKER-10).

use super::Baker;
use crate::kernel::{IBig, Result, require};
use crate::lists::methods::near::rough;

/// What the leaves so far have used of what a proof allows.
pub struct Budget<'a> {
    proof: &'a Baker,
    points: IBig,
    representatives: u64,
    strays: u64,
}

impl<'a> Budget<'a> {
    pub fn new(proof: &'a Baker) -> Budget<'a> {
        Budget { proof, points: IBig::ZERO, representatives: 0, strays: 0 }
    }

    /// Counts a box, before it is walked.
    pub fn add_points(&mut self, count: IBig) -> Result {
        self.points += count;
        let most = self.proof.points;
        require("BAKER-9", self.points <= IBig::from(most), || {
            let points = rough(self.points.clone());
            format!("the boxes so far have {points} points, but `points` is {most}")
        })
    }

    pub fn add_stray(&mut self) -> Result {
        self.strays += 1;
        let most = self.proof.strays();
        require("BAKER-9", self.strays <= most, || {
            format!("the cells are too large to sieve: they leave more than {most} strays")
        })
    }

    pub fn add_representative(&mut self) -> Result {
        self.representatives += 1;
        let most = self.proof.representatives;
        require("BAKER-10", self.representatives <= most, || {
            format!("there are more than the {most} `representatives`")
        })
    }
}
