//! The verdict on each statement that changed. It is held against its partner, and against the whole other side.

use super::pairing::{Item, Pairing};
use super::{Change, Version};
use serde::Serialize;

/// How the new statement stands to the old. Those that a referee must not miss come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// They cannot both be true.
    Contradictory,
    /// The old one implies the new.
    Weaker,
    /// A part of one is in a certificate that is not at hand.
    Undecided,
    /// Neither is seen to imply the other.
    Incomparable,
    Removed,
    /// The new one implies the old.
    Stronger,
    Added,
}

impl Verdict {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Contradictory => "contradictory",
            Self::Weaker => "weaker",
            Self::Undecided => "undecided",
            Self::Incomparable => "incomparable",
            Self::Removed => "removed",
            Self::Stronger => "stronger",
            Self::Added => "added",
        }
    }

    fn change(self) -> Change {
        match self {
            Self::Weaker => Change::Weaker,
            Self::Contradictory | Self::Undecided | Self::Incomparable => Change::Incomparable,
            Self::Removed => Change::Removed,
            Self::Stronger => Change::Stronger,
            Self::Added => Change::Added,
        }
    }
}

impl From<Change> for Verdict {
    fn from(change: Change) -> Self {
        match change {
            Change::Weaker => Self::Weaker,
            Change::Incomparable => Self::Incomparable,
            Change::Removed => Self::Removed,
            Change::Stronger => Self::Stronger,
            Change::Added => Self::Added,
        }
    }
}

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Judgement {
    /// The nearest of the five words to the verdict.
    pub change: Change,
    pub verdict: Verdict,
    /// That of the old certificate, if there is one.
    pub kind: &'static str,
    pub old: Option<Version>,
    pub new: Option<Version>,
    /// Where the two conflict, or what else on either side bears on the verdict.
    pub remark: Option<String>,
    /// Whether other certificates rest on it, on each side that has it.
    pub supporting: bool,
    /// Whether the old statement follows from one of the new side, though not from its partner.
    #[serde(skip)]
    pub(super) is_kept: bool,
}

impl Judgement {
    fn on(
        verdict: Verdict,
        old: Option<&Item>,
        new: Option<&Item>,
        remark: Option<String>,
    ) -> Self {
        Self {
            change: verdict.change(),
            verdict,
            kind: old.or(new).map_or("", Item::kind),
            old: old.map(Item::version),
            new: new.map(Item::version),
            remark,
            supporting: !old.iter().chain(&new).any(|it| it.is_result),
            is_kept: false,
        }
    }
}

fn contradiction<'a>(old: &Item<'a>, new: &Item<'a>) -> Option<Judgement> {
    let point = old.statement.conflict(&new.statement)?;
    Some(Judgement::on(Verdict::Contradictory, Some(old), Some(new), Some(point.text())))
}

impl<'a> Pairing<'_, 'a> {
    fn still_implied(&self, old: &Item<'a>) -> Option<String> {
        self.new.implying(old).map(|it| format!("the old statement still follows from {}", it.file))
    }

    fn already_implied(&self, new: &Item<'a>) -> Option<String> {
        self.old.implying(new).map(|it| format!("it already followed from {}", it.file))
    }

    fn judge_pair(&self, old: &Item<'a>, new: &Item<'a>) -> Judgement {
        let unknown = old.statement.unknown_beside(&new.statement);
        let (verdict, remark) = match (old.implies(new), new.implies(old), unknown) {
            (true, ..) => (Verdict::Weaker, self.still_implied(old)),
            (_, true, _) => (Verdict::Stronger, self.already_implied(new)),
            (.., Some(reason)) => (Verdict::Undecided, Some(reason.text())),
            _ => (Verdict::Incomparable, self.still_implied(old)),
        };
        let hidden = (old.statement.sentence() == new.statement.sentence())
            .then(|| "the difference is in the listed records".to_owned());
        let is_kept = verdict != Verdict::Stronger && self.new.implying(old).is_some();
        Judgement { is_kept, ..Judgement::on(verdict, Some(old), Some(new), remark.or(hidden)) }
    }

    /// A statement that went, and left a part of itself behind, has become weaker.
    fn judge_removed(&self, old: &Item<'a>) -> Judgement {
        let kept = self.still_implied(old);
        match self.new.best_part_of(old).filter(|_| kept.is_none()) {
            Some(best) => {
                let remark =
                    format!("{} is gone, and this is the most that remains of it", old.file);
                Judgement::on(Verdict::Weaker, Some(old), Some(best), Some(remark))
            }
            None => {
                let rival = self.new.first_on_topic_of(old);
                let lost =
                    rival.map(|it| format!("it is lost: nothing implies it, not even {}", it.file));
                let is_kept = kept.is_some();
                Judgement {
                    is_kept,
                    ..Judgement::on(Verdict::Removed, Some(old), None, kept.or(lost))
                }
            }
        }
    }

    /// With any old statement, whether or not that changed.
    fn any_contradiction(&self, new: &Item<'a>) -> Option<Judgement> {
        self.old.near(new).find_map(|old| contradiction(old, new))
    }
}

pub(super) fn all(pairing: &Pairing) -> Vec<Judgement> {
    let mut all = Vec::new();
    for &(old, new) in pairing.pairs.iter().filter(|(old, new)| !old.says_the_same_as(new)) {
        match contradiction(old, new) {
            Some(judgement) => all.push(judgement),
            None => {
                all.push(pairing.judge_pair(old, new));
                all.extend(pairing.any_contradiction(new));
            }
        }
    }
    all.extend(pairing.removed.iter().map(|old| pairing.judge_removed(old)));
    for new in &pairing.added {
        all.push(Judgement::on(Verdict::Added, None, Some(new), pairing.already_implied(new)));
        all.extend(pairing.any_contradiction(new));
    }
    all.sort_by_key(|it| it.change);
    all
}
