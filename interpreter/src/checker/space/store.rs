//! Keys for states. They are exact: a state of one word is its own key, and a longer one is a binary
//! tree of words whose shared subtrees are stored once, so a step adds only the path that it changed.

use super::layout::{Flip, Layout};
use super::table::KeyTable;

/// One state, unpacked. Moving to another costs only as much as they differ.
#[derive(Default)]
pub struct Cursor {
    pub ids: Vec<u32>,
    pub tree: Tree,
}

/// The key at each node of a state's tree: the root at 1, the children of n at 2n and 2n + 1.
pub type Tree = Vec<u64>;

pub struct Store {
    /// Key 0 is number 0, so that a subtree of zeros is 0 all the way up.
    inner: KeyTable,
}

impl Store {
    pub fn new() -> Self {
        Self { inner: KeyTable::new() }
    }

    pub fn bytes(&self) -> u64 {
        self.inner.bytes()
    }

    #[inline]
    pub fn load(&self, layout: &Layout, slots: usize, key: u64, cursor: &mut Cursor) {
        if cursor.tree.len() != 2 * layout.words() {
            *cursor = Cursor { ids: Vec::new(), tree: vec![0; 2 * layout.words()] };
        }
        cursor.ids.resize(slots, 0);
        let Cursor { ids, tree } = cursor;
        let mut flip = |flip| layout.unpack(flip, |slot, bit| ids[slot as usize] ^= bit);
        match tree.as_mut_slice() {
            [_, word] => flip((0, std::mem::replace(word, key) ^ *word)),
            _ => self.descend(tree, 1, key, &mut flip),
        }
    }

    fn descend(&self, tree: &mut Tree, node: usize, key: u64, flip: &mut impl FnMut(Flip)) {
        let (before, words) = (std::mem::replace(&mut tree[node], key), tree.len() / 2);
        if before != key && node >= words {
            flip(((node - words) as u32, before ^ key));
        } else if before != key {
            self.descend(tree, 2 * node, self.inner.keys[(key >> 32) as usize], flip);
            self.descend(tree, 2 * node + 1, self.inner.keys[key as u32 as usize], flip);
        }
    }

    /// The root key of a state with `flips`, sorted, applied; None if it has a subtree not yet stored.
    pub fn key_after(&self, tree: &Tree, flips: &[Flip]) -> Option<u64> {
        fold(tree, 1, flips, &mut |key| self.inner.find(key))
    }

    pub fn intern_after(&mut self, tree: &Tree, flips: &[Flip]) -> u64 {
        fold(tree, 1, flips, &mut |key| Some(self.inner.insert(key).0)).unwrap_or_default()
    }

    /// The same states under the same numbers, in a wider layout.
    pub fn repacked(&self, roots: &KeyTable, before: &Layout, after: &Layout) -> (Store, KeyTable) {
        let (mut store, mut new_roots) = (Store::new(), KeyTable::new());
        let (mut old, mut new) = (vec![0; 2 * before.words()], vec![0; 2 * after.words()]);
        let mut flips = Vec::new();
        for &key in &roots.keys {
            flips.clear();
            self.descend(&mut old, 1, key, &mut |flip| {
                before.unpack(flip, |slot, bit| after.flips(slot, bit, &mut flips, 0))
            });
            flips.sort_unstable();
            let key = store.intern_after(&new, &flips);
            new_roots.insert(key);
            store.descend(&mut new, 1, key, &mut |_| {});
        }
        (store, new_roots)
    }
}

fn fold(
    tree: &Tree,
    node: usize,
    flips: &[Flip],
    number: &mut impl FnMut(u64) -> Option<u32>,
) -> Option<u64> {
    let words = tree.len() / 2;
    if node >= words {
        return Some(flips.iter().fold(tree[node], |word, flip| word ^ flip.1));
    }
    let first_on_right = ((2 * node + 1) << (words.ilog2() - node.ilog2() - 1)) - words;
    let (left, right) =
        flips.split_at(flips.partition_point(|flip| (flip.0 as usize) < first_on_right));
    let mut half = |child, flips: &[Flip], unchanged: u32| match flips {
        [] => Some(unchanged),
        _ => fold(tree, child, flips, number).and_then(&mut *number),
    };
    let (left, right) = (
        half(2 * node, left, (tree[node] >> 32) as u32)?,
        half(2 * node + 1, right, tree[node] as u32)?,
    );
    Some(u64::from(left) << 32 | u64::from(right))
}
