//! Which statements can bear on each other, so that a comparison need not try every pair.

use crate::data::profile::Key;
use rug::Integer;
use std::collections::BTreeMap;

/// One statement implies or contradicts another only if they have the same matter, and their ranges meet.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    matter: Matter,
    from: Integer,
    to: Integer,
}

type Matter = (&'static str, Key);

impl Scope {
    /// The ends may come in either order.
    pub fn new(
        sort: &'static str,
        key: Key,
        end: impl Into<Integer>,
        other_end: impl Into<Integer>,
    ) -> Self {
        let (end, other_end) = (end.into(), other_end.into());
        let (from, to) = if end <= other_end { (end, other_end) } else { (other_end, end) };
        Self { matter: (sort, key), from, to }
    }
}

/// Finds the scopes of a list that meet a given one.
pub struct Index(BTreeMap<Matter, Vec<Node>>);

/// A slice of these ascends in `from`, and is a tree: its middle is the root, and its halves are the subtrees.
struct Node {
    from: Integer,
    to: Integer,
    /// The largest `to` in its subtree.
    reach: Integer,
    place: usize,
}

/// Sets each `reach`, and gives that of the root.
fn spread(tree: &mut [Node]) -> Option<Integer> {
    let (left, rest) = tree.split_at_mut(tree.len() / 2);
    let (root, right) = rest.split_first_mut()?;
    root.reach = spread(left).max(spread(right)).max(Some(root.to.clone()))?;
    Some(root.reach.clone())
}

fn gather(tree: &[Node], scope: &Scope, places: &mut Vec<usize>) {
    let middle = tree.len() / 2;
    let Some(root) = tree.get(middle).filter(|root| root.reach >= scope.from) else { return };
    gather(&tree[..middle], scope, places);
    if root.from <= scope.to {
        places.extend((root.to >= scope.from).then_some(root.place));
        gather(&tree[middle + 1..], scope, places);
    }
}

impl Index {
    pub fn of<'a>(scopes: impl Iterator<Item = &'a Scope>) -> Self {
        let mut trees = BTreeMap::<_, Vec<_>>::new();
        for (place, Scope { matter, from, to }) in scopes.cloned().enumerate() {
            trees.entry(matter).or_default().push(Node { from, to, reach: Integer::ZERO, place });
        }
        for tree in trees.values_mut() {
            tree.sort_by(|x, y| x.from.cmp(&y.from));
            spread(tree);
        }
        Self(trees)
    }

    /// Their places in the list, in order.
    pub fn meeting(&self, scope: &Scope) -> Vec<usize> {
        let mut places = Vec::new();
        gather(self.0.get(&scope.matter).map_or(&[], Vec::as_slice), scope, &mut places);
        places.sort_unstable();
        places
    }
}

#[test]
fn the_index_finds_what_trying_each_scope_finds() {
    let mut random = fastrand::Rng::with_seed(3);
    for count in 0..60 {
        let mut scope = || {
            let (sort, end, width) =
                (["a", "b"][random.usize(..2)], random.i32(0..50), 1 << random.u32(..6));
            Scope::new(sort, Vec::new(), end, end + random.i32(-width..width))
        };
        let scopes = Vec::from_iter((0..count).map(|_| scope()));
        let index = Index::of(scopes.iter());
        for x in (0..30).map(|_| scope()) {
            let meets = |y: &Scope| x.matter == y.matter && x.from <= y.to && y.from <= x.to;
            assert_eq!(
                index.meeting(&x),
                Vec::from_iter((0..count).filter(|&i| meets(&scopes[i])))
            );
        }
    }
}
