//! A view of a comparison that knows only the five words of [`Change`].

use super::{AssumptionChange, Change, Comparison, EvidenceChange, Judgement, Style, Version};
use crate::error::Result;
use crate::review::Selection;
use serde::Serialize;
use std::path::Path;

#[derive(Debug, Serialize)]
pub struct StatementChange {
    pub change: Change,
    pub kind: &'static str,
    pub old: Option<Version>,
    pub new: Option<Version>,
}

/// A [`Comparison`] in which statements that contradict each other are only called incomparable.
#[derive(Debug, Serialize)]
pub struct Diff {
    pub notice: &'static str,
    pub changed: bool,
    pub statements: Vec<StatementChange>,
    pub assumptions: Vec<AssumptionChange>,
    pub evidence: Vec<EvidenceChange>,
    /// Dependencies that are missing on either side.
    pub missing: Vec<String>,
    /// The number of certificates that are the same on both sides.
    pub unchanged: usize,
}

impl From<Comparison> for Diff {
    fn from(comparison: Comparison) -> Self {
        let Comparison {
            notice,
            changed,
            statements,
            assumptions,
            evidence,
            missing,
            unchanged,
            ..
        } = comparison;
        let coarse =
            |Judgement { change, kind, old, new, .. }| StatementChange { change, kind, old, new };
        let statements = statements.into_iter().map(coarse).collect();
        Self { notice, changed, statements, assumptions, evidence, missing, unchanged }
    }
}

impl Diff {
    /// See [`Comparison::of_paths`].
    pub fn of_paths(old: &Path, new: &Path) -> Result<Self> {
        Comparison::of_paths(old, new).map(Self::from)
    }

    pub fn between(old: &Selection, new: &Selection) -> Self {
        Comparison::between(old, new).into()
    }

    /// The statements, then the assumptions, then the evidence.
    pub fn lines(&self, style: Style) -> Vec<String> {
        let judgement = |it: &StatementChange| Judgement {
            change: it.change,
            verdict: it.change.into(),
            kind: it.kind,
            old: it.old.clone(),
            new: it.new.clone(),
            remark: None,
            supporting: false,
            is_kept: false,
        };
        let comparison = Comparison {
            notice: self.notice,
            changed: self.changed,
            statements: self.statements.iter().map(judgement).collect(),
            assumptions: self.assumptions.clone(),
            evidence: self.evidence.clone(),
            missing: self.missing.clone(),
            unchanged: self.unchanged,
            complete: self.missing.is_empty(),
        };
        comparison.lines(style)
    }
}
