//! Which old certificate became which new one. File names play no part.

use super::strength::{implies, same};
use crate::collection::Entry;
use crate::format::Digest;
use crate::review::Selection;
use crate::review::subject::Subject;
use std::collections::{BTreeMap, HashMap};

/// The certificates that are not the same on both sides.
pub struct Pairing<'a> {
    /// Old and new, in the order of the new side.
    pub pairs: Vec<(&'a Entry, &'a Entry)>,
    pub removed: Vec<&'a Entry>,
    pub added: Vec<&'a Entry>,
}

impl<'a> Pairing<'a> {
    /// Pairs within one case of a topic first, and then within the topic. Each time, equal statements go first,
    /// then those of which one implies the other, and then the last two if just one is left on each side.
    pub fn of(old: &'a Selection, new: &'a Selection) -> Self {
        let only_in = |side: &'a Selection, other: &Selection| {
            side.entries()
                .iter()
                .filter(|it| other.certificates().get(&it.digest).is_none())
                .collect()
        };
        let mut pairing =
            Self { pairs: Vec::new(), removed: only_in(old, new), added: only_in(new, old) };
        let fits = |strict: bool, x: &Entry, y: &Entry| {
            let (x, y) =
                ((&x.certificate, old.certificates()), (&y.certificate, new.certificates()));
            if strict { same(x, y) } else { implies(x, y) || implies(y, x) }
        };
        pairing.pair_within(|subject| subject, fits);
        pairing.pair_within(Subject::topic, fits);
        let place: HashMap<&Digest, usize> =
            new.entries().iter().map(|it| &it.digest).zip(0..).collect();
        pairing.pairs.sort_by_key(|(_, it)| place[&it.digest]);
        pairing
    }

    fn pair_within(
        &mut self,
        widen: fn(Subject) -> Subject,
        fits: impl Fn(bool, &Entry, &Entry) -> bool,
    ) {
        let mut groups: BTreeMap<Subject, [Vec<&Entry>; 2]> = BTreeMap::new();
        for (side, entries) in [&mut self.removed, &mut self.added].into_iter().enumerate() {
            for entry in entries.drain(..) {
                groups.entry(widen(Subject::of(&entry.certificate))).or_default()[side].push(entry);
            }
        }
        for [mut old, mut new] in groups.into_values() {
            for strict in [true, false] {
                old.retain(|&before| {
                    let partner = new.iter().position(|after| fits(strict, before, after));
                    self.pairs.extend(partner.map(|index| (before, new.remove(index))));
                    partner.is_none()
                });
            }
            if let ([before], [after]) = (&old[..], &new[..]) {
                self.pairs.push((before, after));
            } else {
                self.removed.extend(old);
                self.added.extend(new);
            }
        }
    }
}
