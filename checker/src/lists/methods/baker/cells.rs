//! The tree of cells, and the bounds B_j at its leaves (Lemma 28).
//!
//! ln B_j is ln w plus the largest value of Σ s_l·L_j(ε_l) on the cell. A split takes the old w_l
//! off one end of the range of s_l. That lowers B_j by the factor exp(w_l·|L_j(ε_l)|) if it is the end
//! where the sum is largest, and else leaves it. These factors are repeated square roots.

use crate::kernel::{IBig, Real, Result, each, require};
use crate::lists::methods::near::rough;

pub const MAX_DEPTH: usize = 200;

/// A record of `cells`: some inner nodes, and then a leaf.
pub struct Record {
    /// The l of each node, from 1.
    pub splits: Vec<u8>,
    pub step: Vec<Vec<IBig>>,
}

/// Tests BAKER-7.
pub fn check_tree(records: &[Record], rank: usize) -> Result {
    // The depths of the nodes that are still to come.
    let mut open = vec![0];
    each("cells", records, |_, Record { splits, .. }| {
        require("BAKER-7", !open.is_empty(), || "the tree has ended before this record".into())?;
        let start = open.pop().unwrap_or(0);
        let depth = start + splits.len();
        require("BAKER-7", depth <= MAX_DEPTH, || format!("its depth {depth} passes {MAX_DEPTH}"))?;
        open.extend(start + 1..=depth);
        let are_units = splits.iter().all(|&l| usize::from(l) <= rank);
        require("BAKER-7", are_units, || format!("a split passes the {rank} units"))
    })?;
    require("BAKER-7", open.is_empty(), || {
        format!("the records leave out {} of the cells", open.len())
    })
}

#[derive(Clone)]
struct Cell {
    /// 1/B_j at each place.
    reciprocals: Vec<Real>,
    /// For each l, how often w_l has been halved.
    halvings: Vec<usize>,
}

/// The factors by which one split lowers each B_j.
struct Split {
    /// For the first child, exp(w_l·max(L_j(ε_l), 0)).
    first: Vec<Real>,
    /// For the second, exp(w_l·max(−L_j(ε_l), 0)).
    second: Vec<Real>,
}

impl Split {
    /// The same for half of w_l.
    fn halved(&self) -> Split {
        let roots = |factors: &[Real]| factors.iter().map(Real::sqrt).collect();
        Split { first: roots(&self.first), second: roots(&self.second) }
    }
}

/// A walk through the tree in preorder.
pub struct Tree {
    open: Vec<Cell>,
    /// For each l, the splits at w_l = 1/2, 1/4, … as far as they have been needed.
    splits: Vec<Vec<Split>>,
}

impl Tree {
    /// `unit_sizes` has |ε_l| at the place j in row l and column j. Here w = (K/|a|)^(1/n).
    pub fn new(w: &Real, unit_sizes: &[Vec<Real>]) -> Tree {
        let one = rough(1);
        let mut bounds = vec![w.clone(); unit_sizes.len() + 1];
        let mut splits = Vec::new();
        for sizes in unit_sizes {
            let first = sizes.iter().map(|size| size.max(&one)).collect();
            let second = sizes.iter().map(|size| (&one / size).max(&one)).collect();
            let split = Split { first, second }.halved();
            // The first cell has the factor exp(|L_j(ε_l)|/2).
            bounds = products(&products(&bounds, &split.first), &split.second);
            splits.push(vec![split]);
        }
        let reciprocals = bounds.iter().map(|bound| &one / bound).collect();
        Tree { open: vec![Cell { reciprocals, halvings: vec![0; splits.len()] }], splits }
    }

    /// Goes down by the splits of the next record, and gives each 1/B_j at its leaf.
    pub fn leaf(&mut self, splits: &[u8]) -> Option<Vec<Real>> {
        let mut cell = self.open.pop()?;
        for &node in splits {
            let l = usize::from(node) - 1;
            let known = self.splits.get_mut(l)?;
            let level = cell.halvings[l];
            if level == known.len() {
                known.push(known[level - 1].halved());
            }
            cell.halvings[l] += 1;
            let reciprocals = products(&cell.reciprocals, &known[level].second);
            self.open.push(Cell { reciprocals, halvings: cell.halvings.clone() });
            cell.reciprocals = products(&cell.reciprocals, &known[level].first);
        }
        Some(cell.reciprocals)
    }
}

fn products(left: &[Real], right: &[Real]) -> Vec<Real> {
    left.iter().zip(right).map(|(x, y)| x * y).collect()
}
