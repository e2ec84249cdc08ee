//! How the evidence changed. A certificate in which only digests changed is listed under the cause.

use super::pairing::{Item, Pairing};
use super::{EvidenceChange, fields};
use crate::format::Digest;
use crate::prose::words::some_of;
use crate::review::Selection;
use std::collections::{BTreeSet, HashMap, HashSet};

/// The new digest of each old certificate that changed.
type Successors<'a> = HashMap<&'a Digest, &'a Digest>;

fn links<'a>(item: &Item<'a>) -> Vec<&'a Digest> {
    item.entry.certificate.claim().rests_on()
}

/// Whether every certificate that came into a chain, or left one, is at hand.
pub(super) fn is_complete(pairing: &Pairing) -> bool {
    let (old, new) = (pairing.old.selection, pairing.new.selection);
    let at_hand = |digest: &&Digest| {
        [old, new].iter().any(|side| side.certificates().entry(digest).is_some())
    };
    let relinked_in_view = |(before, after): &(&Item, &Item)| {
        let [was, now] = [links(before), links(after)].map(HashSet::<_>::from_iter);
        was.symmetric_difference(&now).all(at_hand)
    };
    let mut unpaired = pairing.added.iter().chain(&pairing.removed);
    pairing.pairs.iter().all(relinked_in_view) && unpaired.all(|it| links(it).iter().all(at_hand))
}

/// How the links differ, apart from following a certificate that changed.
fn relinking(
    pairing: &Pairing,
    successors: &Successors,
    before: &Item,
    after: &Item,
) -> Option<String> {
    let (old, new) = (links(before), links(after));
    let kept: HashSet<_> = new.iter().copied().collect();
    let follow = |digest| {
        successors.get(digest).copied().filter(|_| !kept.contains(digest)).unwrap_or(digest)
    };
    let followed: Vec<_> = old.iter().copied().map(follow).collect();
    if followed == new {
        return None;
    }
    let name = |side: &Selection, digest: &Digest| match side.certificates().entry(digest) {
        Some(entry) => side.file(entry),
        None => format!("{} (not at hand)", digest.short()),
    };
    let known: HashSet<_> = followed.into_iter().collect();
    let gained = new.iter().filter(|it| !known.contains(*it));
    let gained: Vec<_> = gained.map(|it| name(pairing.new.selection, it)).collect();
    let lost = old.iter().filter(|it| !kept.contains(follow(it)));
    let lost: Vec<_> = lost.map(|it| name(pairing.old.selection, it)).collect();
    Some(match (gained.is_empty(), lost.is_empty()) {
        (true, true) => "what it rests on is reordered or repeated".into(),
        (true, false) => format!("no longer rests on {}", some_of(&lost)),
        (false, true) => format!("now also rests on {}", some_of(&gained)),
        (false, false) => format!("rests on {} in place of {}", some_of(&gained), some_of(&lost)),
    })
}

pub(super) fn changes(pairing: &Pairing) -> Vec<EvidenceChange> {
    let successors =
        pairing.pairs.iter().map(|(x, y)| (&x.entry.digest, &y.entry.digest)).collect();
    let (mut causes, mut followers) = (Vec::new(), Vec::new());
    for &(before, after) in &pairing.pairs {
        let restated = !before.says_the_same_as(after);
        let mut differences =
            fields::differences(&before.entry.certificate, &after.entry.certificate, restated);
        differences.extend(relinking(pairing, &successors, before, after));
        if restated || !differences.is_empty() {
            let (file, kind) = (after.file.clone(), after.kind());
            causes.push((
                &after.entry.digest,
                EvidenceChange { file, kind, differences, followers: Vec::new() },
            ));
        } else {
            followers.push(after);
        }
    }
    let following: HashSet<_> = followers.iter().map(|it| &it.entry.digest).collect();
    let places: HashMap<_, usize> = causes.iter().map(|&(digest, _)| digest).zip(0..).collect();
    for follower in followers {
        let (mut reached, mut open) = (BTreeSet::new(), vec![follower.entry]);
        while let Some(entry) = open.pop() {
            let supports = pairing.new.selection.supports(entry);
            let fresh = supports.into_iter().filter(|it| reached.insert(&it.digest));
            open.extend(fresh.filter(|it| following.contains(&it.digest)));
        }
        for &place in reached.iter().filter_map(|digest| places.get(digest)) {
            causes[place].1.followers.push(follower.file.clone());
        }
    }
    let changes = causes.into_iter().map(|(_, change)| change);
    changes.filter(|it| !it.differences.is_empty() || !it.followers.is_empty()).collect()
}
