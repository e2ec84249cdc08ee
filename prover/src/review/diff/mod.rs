//! What changed in the mathematics between two sets of certificates.

mod evidence;
mod pairing;
mod render;
mod strength;

pub use render::Style;

use super::assumptions::Assumptions;
use super::statement::statement;
use super::words::some_of;
use super::{NOTICE, Selection};
use crate::collection::Entry;
use crate::error::Result;
use crate::format::Digest;
use crate::kinds::Certificate;
use pairing::Pairing;
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::path::Path;

/// How the new statement stands to the old. The changes that a referee must not miss come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Change {
    /// The old one implies the new.
    Weaker,
    /// Neither is seen to imply the other.
    Incomparable,
    Removed,
    /// The new one implies the old.
    Stronger,
    Added,
}

#[derive(Debug, Serialize)]
pub struct Version {
    pub file: String,
    pub digest: Digest,
    pub statement: String,
}

#[derive(Debug, Serialize)]
pub struct StatementChange {
    pub change: Change,
    pub kind: &'static str,
    pub old: Option<Version>,
    pub new: Option<Version>,
}

#[derive(Debug, Serialize)]
pub struct AssumptionChange {
    /// `added` or `removed`.
    pub change: Change,
    pub assumption: String,
    /// The certificates for which it changed.
    pub files: Vec<String>,
}

#[derive(Debug, Serialize)]
pub struct EvidenceChange {
    pub file: String,
    pub kind: &'static str,
    pub differences: Vec<String>,
    /// The certificates in which nothing changed but digests, because this one did.
    pub followers: Vec<String>,
}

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

impl Diff {
    /// Compares files or folders. Two files are compared with what they rest on, if all of that is at hand.
    pub fn of_paths(old: &Path, new: &Path) -> Result<Self> {
        let read = |path| {
            if path == Path::new("/dev/null") {
                Ok(Selection::default())
            } else {
                Selection::read(path)
            }
        };
        let (before, after) = (read(old)?, read(new)?);
        let missing = gaps(&before, &after);
        if missing.is_empty() || !old.is_file() || !new.is_file() {
            return Ok(Self::between(&before, &after));
        }
        let alone = |path| Entry::read(path).map(Selection::alone);
        Ok(Self { missing, ..Self::between(&alone(old)?, &alone(new)?) })
    }

    pub fn between(old: &Selection, new: &Selection) -> Self {
        let pairing = Pairing::of(old, new);
        let Pairing { pairs, removed, added } = &pairing;
        let (unchanged, changed) = (
            new.entries().len() - pairs.len() - added.len(),
            pairs.len() + added.len() + removed.len() > 0,
        );
        let successors =
            pairs.iter().map(|&(before, after)| (&before.digest, &after.digest)).collect();
        let sides = Sides { old, new, pairing: &pairing, successors };
        Self {
            notice: NOTICE,
            changed,
            statements: sides.statements(),
            assumptions: sides.assumptions(),
            evidence: sides.evidence(),
            missing: gaps(old, new),
            unchanged,
        }
    }
}

fn gaps(old: &Selection, new: &Selection) -> Vec<String> {
    let on = |(name, side): (&'static str, &Selection)| {
        side.gaps().into_iter().map(move |gap| format!("{name}: {gap}"))
    };
    [("old", old), ("new", new)].into_iter().flat_map(on).collect()
}

struct Sides<'a> {
    old: &'a Selection,
    new: &'a Selection,
    pairing: &'a Pairing<'a>,
    /// The new digest of each old certificate that changed.
    successors: HashMap<&'a Digest, &'a Digest>,
}

impl Sides<'_> {
    /// None if the statement is the same.
    fn compare(&self, before: &Entry, after: &Entry) -> Option<Change> {
        let old = (&before.certificate, self.old.certificates());
        let new = (&after.certificate, self.new.certificates());
        match (strength::implies(new, old), strength::implies(old, new)) {
            _ if strength::same(old, new) => None,
            (true, true) => None,
            (true, false) => Some(Change::Stronger),
            (false, true) => Some(Change::Weaker),
            (false, false) => Some(Change::Incomparable),
        }
    }

    fn statements(&self) -> Vec<StatementChange> {
        let version = |side: &Selection, entry: &Entry| Version {
            file: side.name(entry),
            digest: entry.digest.clone(),
            statement: statement(&entry.certificate, side.certificates()).plain(),
        };
        let record = |change, old: Option<&Entry>, new: Option<&Entry>| {
            Some(StatementChange {
                change,
                kind: old.or(new)?.certificate.kind(),
                old: old.map(|it| version(self.old, it)),
                new: new.map(|it| version(self.new, it)),
            })
        };
        let Pairing { pairs, removed, added } = self.pairing;
        let paired =
            pairs.iter().filter_map(|&(x, y)| record(self.compare(x, y)?, Some(x), Some(y)));
        let removed = removed.iter().filter_map(|it| record(Change::Removed, Some(it), None));
        let added = added.iter().filter_map(|it| record(Change::Added, None, Some(it)));
        let mut all: Vec<_> = paired.chain(removed).chain(added).collect();
        all.sort_by_key(|it| it.change);
        all
    }

    /// A paired certificate is held against its partner, with all that each rests on. Any other is held against
    /// the whole of the other side.
    fn assumptions(&self) -> Vec<AssumptionChange> {
        let mut found: BTreeMap<(Change, String), Vec<String>> = BTreeMap::new();
        let mut note = |change, ours: &Assumptions, theirs: &Assumptions, file: String| {
            for assumption in ours.beyond(theirs) {
                found.entry((change, assumption)).or_default().push(file.clone());
            }
        };
        for &(before, after) in &self.pairing.pairs {
            let (old, new) = (self.old.closure(before), self.new.closure(after));
            let whole =
                |side: &Selection, all: &[&Entry]| all.iter().all(|it| side.missing(it).is_empty());
            let [old, new] = match whole(self.old, &old) && whole(self.new, &new) {
                true => [old, new].map(Assumptions::of),
                false => [[before], [after]].map(Assumptions::of),
            };
            note(Change::Added, &new, &old, self.new.name(after));
            note(Change::Removed, &old, &new, self.new.name(after));
        }
        for (change, entries, side, other) in [
            (Change::Added, &self.pairing.added, self.new, self.old),
            (Change::Removed, &self.pairing.removed, self.old, self.new),
        ] {
            let (known, whole) =
                (Assumptions::of(other.entries()), Assumptions::of(entries.iter().copied()));
            for &entry in entries {
                note(
                    change,
                    &Assumptions::of([entry]).decisive_in(&whole),
                    &known,
                    side.name(entry),
                );
            }
        }
        let record = |((change, assumption), files)| AssumptionChange { change, assumption, files };
        let mut all: Vec<_> = found.into_iter().map(record).collect();
        all.sort_by_key(|it| it.change != Change::Added);
        all
    }

    /// How the links differ, apart from following a certificate that changed.
    fn relinking(&self, before: &Entry, after: &Entry) -> Vec<String> {
        let [old, new] = [before, after].map(|it| it.certificate.claim().rests_on());
        let kept: HashSet<_> = new.iter().copied().collect();
        let follow = |digest| {
            self.successors
                .get(digest)
                .copied()
                .filter(|_| !kept.contains(digest))
                .unwrap_or(digest)
        };
        let followed: Vec<_> = old.iter().copied().map(follow).collect();
        if followed == new {
            return Vec::new();
        }
        let name = |side: &Selection, digest: &Digest| match side.certificates().get(digest) {
            Some(entry) => side.name(entry),
            None => format!("{} (not at hand)", digest.short()),
        };
        let known: HashSet<_> = followed.into_iter().collect();
        let gained: Vec<_> =
            new.iter().filter(|it| !known.contains(*it)).map(|it| name(self.new, it)).collect();
        let lost: Vec<_> = old
            .iter()
            .filter(|it| !kept.contains(follow(it)))
            .map(|it| name(self.old, it))
            .collect();
        let mut lines = vec![match (gained.is_empty(), lost.is_empty()) {
            (true, true) => "what it rests on is reordered or repeated".into(),
            (true, false) => format!("no longer rests on {}", some_of(&lost)),
            (false, true) => format!("now also rests on {}", some_of(&gained)),
            (false, false) => {
                format!("rests on {} in place of {}", some_of(&gained), some_of(&lost))
            }
        }];
        if let (Certificate::Thue(x), Certificate::Thue(y)) =
            (&before.certificate, &after.certificate)
            && x.measure != y.measure
            && y.measure.as_ref().is_some_and(|it| self.new.certificates().get(it).is_none())
        {
            lines.push("the measure sets the exponent of the general bound, which may have changed with it".into());
        }
        lines
    }

    fn evidence(&self) -> Vec<EvidenceChange> {
        let (mut causes, mut followers) = (Vec::new(), Vec::new());
        for &(before, after) in &self.pairing.pairs {
            let restated = self.compare(before, after).is_some();
            let mut differences =
                evidence::differences(&before.certificate, &after.certificate, restated);
            differences.extend(self.relinking(before, after));
            if restated || !differences.is_empty() {
                let (file, kind) = (self.new.name(after), after.certificate.kind());
                causes.push((
                    &after.digest,
                    EvidenceChange { file, kind, differences, followers: Vec::new() },
                ));
            } else {
                followers.push(after);
            }
        }
        let following: HashSet<_> = followers.iter().map(|it| &it.digest).collect();
        for follower in followers {
            let (mut reached, mut open) = (BTreeSet::new(), vec![follower]);
            while let Some(entry) = open.pop() {
                let fresh =
                    self.new.supports(entry).into_iter().filter(|it| reached.insert(&it.digest));
                open.extend(fresh.filter(|it| following.contains(&it.digest)));
            }
            for (_, cause) in causes.iter_mut().filter(|(digest, _)| reached.contains(digest)) {
                cause.followers.push(self.new.name(follower));
            }
        }
        let changes = causes.into_iter().map(|(_, change)| change);
        changes.filter(|it| !it.differences.is_empty() || !it.followers.is_empty()).collect()
    }
}
