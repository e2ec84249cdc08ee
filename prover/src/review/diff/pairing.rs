//! Which old certificate became which new one. File names play no part.

use super::Version;
use crate::collection::AnyEntry;
use crate::review::Selection;
use crate::review::statement::{Index, Scope, Statement};
use crate::review::subject::Subject;
use std::cmp::Ordering;
use std::collections::HashSet;

/// A certificate with what it claims.
pub struct Item<'a> {
    pub entry: &'a AnyEntry,
    pub file: String,
    pub statement: Statement<'a>,
    /// Whether nothing on its side rests on it.
    pub is_result: bool,
    subject: Subject,
    scope: Scope,
    /// Its place on its side.
    place: usize,
}

impl Item<'_> {
    pub fn kind(&self) -> &'static str {
        self.entry.certificate.kind()
    }

    pub fn implies(&self, other: &Self) -> bool {
        self.statement.implies(&other.statement)
    }

    pub fn says_the_same_as(&self, other: &Self) -> bool {
        self.statement.is_equivalent_to(&other.statement)
    }

    pub fn version(&self) -> Version {
        let (file, digest) = (self.file.clone(), self.entry.digest.clone());
        Version { file, digest, statement: self.statement.sentence().text() }
    }
}

/// The old certificates, or the new ones.
pub struct Side<'a> {
    pub selection: &'a Selection,
    /// In the order of their subjects.
    items: Vec<Item<'a>>,
    index: Index,
}

impl<'a> Side<'a> {
    pub fn of(selection: &'a Selection) -> Self {
        let tops: HashSet<_> = selection.tops().into_iter().map(|it| &it.digest).collect();
        let item = |(place, entry): (usize, &'a AnyEntry)| {
            let statement = selection.statement(entry);
            Item {
                entry,
                file: selection.file(entry),
                is_result: tops.contains(&entry.digest),
                subject: Subject::of(&entry.certificate),
                scope: statement.scope(),
                statement,
                place,
            }
        };
        let items: Vec<_> = selection.list().iter().enumerate().map(item).collect();
        Self { selection, index: Index::of(items.iter().map(|it| &it.scope)), items }
    }

    /// Among these are all that imply `item`, follow from it or contradict it.
    pub fn near<'s>(&'s self, item: &Item) -> impl Iterator<Item = &'s Item<'a>> + use<'s, 'a> {
        self.index.meeting(&item.scope).into_iter().map(|place| &self.items[place])
    }

    /// A statement here from which that of `item` follows.
    pub fn implying(&self, item: &Item<'a>) -> Option<&Item<'a>> {
        self.near(item).find(|it| it.implies(item))
    }

    /// The most that is stated here of what `item` implies.
    pub fn best_part_of(&self, item: &Item<'a>) -> Option<&Item<'a>> {
        strongest(self.near(item).filter(|it| item.implies(it)))
    }

    pub fn first_on_topic_of(&self, item: &Item) -> Option<&Item<'a>> {
        let topic = item.subject.topic();
        let first = self.items.get(self.items.partition_point(|it| it.subject.topic() < topic));
        first.filter(|it| it.subject.topic() == topic)
    }

    fn not_in(&self, other: &Self) -> Vec<&Item<'a>> {
        let is_absent =
            |it: &&Item| other.selection.certificates().entry(&it.entry.digest).is_none();
        self.items.iter().filter(is_absent).collect()
    }
}

/// One than which none is stronger.
fn strongest<'s, 'a>(items: impl Iterator<Item = &'s Item<'a>>) -> Option<&'s Item<'a>> {
    items.reduce(|best, next| if next.implies(best) && !best.implies(next) { next } else { best })
}

/// How alike in subject two certificates must be to be tried as a pair.
#[derive(Clone, Copy)]
enum Reach {
    Case,
    Topic,
    /// Also across kinds.
    Any,
}

impl Reach {
    fn order(self, x: &Item, y: &Item) -> Ordering {
        match self {
            Self::Case => x.subject.cmp(&y.subject),
            Self::Topic => x.subject.topic().cmp(&y.subject.topic()),
            Self::Any => Ordering::Equal,
        }
    }

    /// Those of `items`, which are in the order of their subjects, that are so alike to `item`.
    fn alike<'l, 's, 'a>(self, items: &'l [&'s Item<'a>], item: &Item) -> &'l [&'s Item<'a>] {
        let end = items.partition_point(|it| self.order(it, item).is_le());
        &items[items.partition_point(|it| self.order(it, item).is_lt())..end]
    }
}

/// The certificates that are not the same on both sides.
pub struct Pairing<'s, 'a> {
    pub old: &'s Side<'a>,
    pub new: &'s Side<'a>,
    /// Old and new, in the order of the new side.
    pub pairs: Vec<(&'s Item<'a>, &'s Item<'a>)>,
    /// This and the next are in the order of their sides.
    pub removed: Vec<&'s Item<'a>>,
    pub added: Vec<&'s Item<'a>>,
}

impl<'s, 'a> Pairing<'s, 'a> {
    pub fn of(old: &'s Side<'a>, new: &'s Side<'a>) -> Self {
        let (removed, added) = (old.not_in(new), new.not_in(old));
        let is_lost = |it: &&&Item<'a>| new.implying(it).is_none();
        let lost: HashSet<_> = removed.iter().filter(is_lost).map(|it| it.place).collect();
        let is_gained = |it: &&&Item<'a>| old.implying(it).is_none();
        let gained: HashSet<_> = added.iter().filter(is_gained).map(|it| it.place).collect();
        let mut pairing = Self { old, new, pairs: Vec::new(), removed, added };
        let reaches = [Reach::Case, Reach::Topic, Reach::Any];
        for reach in reaches {
            pairing.pair(reach, |x, y| x.says_the_same_as(y));
        }
        // True losses choose first and true gains next, so that neither hides behind a change in a lesser statement.
        for reach in reaches {
            pairing.pair(reach, |x, y| lost.contains(&x.place) && x.implies(y));
        }
        for reach in reaches {
            pairing.pair(reach, |x, y| gained.contains(&y.place) && y.implies(x));
        }
        for reach in reaches {
            pairing.pair(reach, |x, y| x.statement.conflict(&y.statement).is_some());
            pairing.pair(reach, |x, y| x.implies(y) || y.implies(x));
            if !matches!(reach, Reach::Any) {
                pairing.pair_the_only_two(reach);
            }
        }
        pairing.pairs.sort_by_key(|(_, it)| it.place);
        pairing
    }

    /// Gives each old certificate the strongest new one that `fits`.
    fn pair(&mut self, reach: Reach, fits: impl Fn(&Item<'a>, &Item<'a>) -> bool) {
        let mut free: HashSet<_> = self.added.iter().map(|it| it.place).collect();
        let mut found = Vec::new();
        for &before in &self.removed {
            let near = self.new.near(before).filter(|it| free.contains(&it.place));
            let fitting = near.filter(|it| reach.order(before, it).is_eq() && fits(before, it));
            if let Some(after) = strongest(fitting) {
                free.remove(&after.place);
                found.push((before, after));
            }
        }
        self.settle(found);
    }

    /// Where each side has just one certificate left on a subject, they are partners.
    fn pair_the_only_two(&mut self, reach: Reach) {
        let subjects = self.removed.chunk_by(|x, y| reach.order(x, y).is_eq());
        let partners = |old: &[&'s Item<'a>]| match (old, reach.alike(&self.added, old[0])) {
            (&[before], &[after]) => Some((before, after)),
            _ => None,
        };
        self.settle(subjects.filter_map(partners).collect());
    }

    fn settle(&mut self, pairs: Vec<(&'s Item<'a>, &'s Item<'a>)>) {
        let (old, new): (HashSet<_>, HashSet<_>) =
            pairs.iter().map(|(x, y)| (x.place, y.place)).unzip();
        self.removed.retain(|it| !old.contains(&it.place));
        self.added.retain(|it| !new.contains(&it.place));
        self.pairs.extend(pairs);
    }
}
