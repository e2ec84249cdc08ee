//! The evidence that a list is complete, by each of the methods of `schema/lists.md`.

use super::profile::{Assumption, lemmas};
use super::skolem::{Prime, Slice};
use crate::arith::field::complex::{Complex, fixed};
use crate::arith::field::places::Places;
use crate::arith::form::{Change, Form};
use crate::format::{Big, Digest};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// A way to prove a list complete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Method {
    Congruence,
    Linear,
    Definite,
    Cofactor,
    Limit,
    Skolem,
    Baker,
    Sublattices,
    Measure,
}

impl Method {
    /// As a certificate spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Congruence => "congruence",
            Self::Linear => "linear",
            Self::Definite => "definite",
            Self::Cofactor => "cofactor",
            Self::Limit => "limit",
            Self::Skolem => "skolem",
            Self::Baker => "baker",
            Self::Sublattices => "sublattices",
            Self::Measure => "measure",
        }
    }

    /// The published result that it takes on trust. What a measure cites is in its own certificates.
    pub fn cites(self) -> Option<&'static str> {
        (self == Self::Baker).then_some(
            "Matveev's bound on linear forms in logarithms, as quoted at second hand: Izv. Math. 64 (2000), Corollary 2.3",
        )
    }

    /// Its lemmas, and what it cites.
    pub(super) fn assumes(self) -> Vec<Assumption> {
        let mut assumed = match self {
            Self::Congruence | Self::Measure => Vec::new(),
            Self::Linear => lemmas([24]),
            Self::Definite | Self::Cofactor => lemmas(25..=27),
            Self::Limit => lemmas([25, 26]),
            Self::Skolem => lemmas((16..=20).chain([30])),
            Self::Baker => lemmas([25, 26, 28, 29]),
            Self::Sublattices => lemmas([34]),
        };
        assumed.extend(self.cites().map(Assumption::Cited));
        assumed
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "method", rename_all = "lowercase", deny_unknown_fields)]
pub(crate) enum Proof {
    Congruence {
        modulus: u32,
    },
    Linear {
        factor: [Big; 2],
    },
    Definite {
        change: Change,
        roots: Roots,
        y_bound: Big,
        trials: u64,
    },
    Cofactor {
        change: Change,
        factors: Vec<Power>,
        roots: Roots,
        y_bound: Big,
        trials: u64,
    },
    Limit {
        roots: Roots,
        trials: u64,
    },
    Skolem(Box<SkolemProof>),
    Baker(Box<BakerProof>),
    Sublattices {
        nodes: Vec<Node>,
    },
    Measure {
        thue: Digest,
    },
    /// Only of a curve's form: `change` takes it to the form with the place `to`.
    Equivalent {
        to: usize,
        change: Change,
    },
}

/// Approximate roots of a polynomial: the real ones, and then those above the real line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Roots {
    /// The precision to which a checker refines them.
    pub bits: u32,
    pub scale: u32,
    /// Real and imaginary parts, times 2^scale.
    pub centres: Vec<[Big; 2]>,
}

impl Roots {
    pub fn new(places: &Places, bits: u32) -> Self {
        let scale = places.scale();
        let centre = |root: &Complex| [&root.re, &root.im].map(|part| Big(fixed(part, scale)));
        Self { bits, scale, centres: places.roots.iter().map(centre).collect() }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Power {
    pub form: Form,
    pub power: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SkolemProof {
    pub change: Change,
    /// 1, α and aα², in the basis of the larger lattice.
    pub lattice: [[Big; 3]; 3],
    /// The vectors of wanted norm in the plane of 1 and α.
    pub zeros: Vec<[Big; 3]>,
    pub primes: Vec<Prime>,
    pub slices: Vec<Slice>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BakerProof {
    pub change: Change,
    pub roots: Roots,
    pub log_bits: u32,
    /// ω_0, …, ω_(n−1), in the basis of the larger lattice.
    pub lattice: Vec<Vec<Big>>,
    pub units: Vec<Vec<Big>>,
    /// T, which bounds ln |y| by Matveev's theorem.
    pub log_bound: Big,
    /// Y, which bounds |y|.
    pub y_bound: Big,
    /// One for each real root.
    pub characters: Vec<Vec<Big>>,
    /// This and the next two bound the checker's work.
    pub points: u64,
    pub representatives: u64,
    pub trials: u64,
    pub cells: Vec<Cell>,
}

/// A leaf of the tree of cells, with the inner nodes just before it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Cell {
    /// The units whose range is halved, counted from 1.
    pub splits: Vec<usize>,
    /// The vectors of its basis, in the basis before.
    pub step: Vec<Vec<Big>>,
}

/// A node of the tree of sublattices.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged, deny_unknown_fields)]
pub(crate) enum Node {
    Split { prime: u64, residues: Vec<u64> },
    Leaf(Proof),
}

impl Proof {
    /// Its own method, and those of the proofs within it.
    pub fn methods(&self) -> BTreeSet<Method> {
        let own = match self {
            Self::Congruence { .. } => Method::Congruence,
            Self::Linear { .. } => Method::Linear,
            Self::Definite { .. } => Method::Definite,
            Self::Cofactor { .. } => Method::Cofactor,
            Self::Limit { .. } => Method::Limit,
            Self::Skolem(_) => Method::Skolem,
            Self::Baker(_) => Method::Baker,
            Self::Sublattices { .. } => Method::Sublattices,
            Self::Measure { .. } => Method::Measure,
            Self::Equivalent { .. } => return BTreeSet::new(),
        };
        self.leaves().flat_map(Self::methods).chain([own]).collect()
    }

    /// A coarse figure for checking it.
    pub(super) fn nanoseconds(&self) -> f64 {
        let search = |trials: u64| 2e5 + 500.0 * trials as f64;
        match self {
            Self::Congruence { modulus } => 10.0 * f64::from(*modulus).powi(2),
            Self::Definite { trials, .. }
            | Self::Cofactor { trials, .. }
            | Self::Limit { trials, .. } => search(*trials),
            Self::Skolem(it) => it.slices.iter().map(Slice::nanoseconds).sum(),
            Self::Baker(it) => {
                search(it.trials) + 2e5 * it.cells.len() as f64 + 2e4 * it.representatives as f64
            }
            Self::Sublattices { .. } => self.leaves().map(Self::nanoseconds).sum(),
            Self::Linear { .. } | Self::Measure { .. } | Self::Equivalent { .. } => 1e4,
        }
    }

    /// The proofs within it.
    pub fn leaves(&self) -> impl Iterator<Item = &Self> {
        let nodes = if let Self::Sublattices { nodes } = self { &nodes[..] } else { &[] };
        nodes.iter().filter_map(|node| match node {
            Node::Leaf(proof) => Some(proof),
            Node::Split { .. } => None,
        })
    }
}
