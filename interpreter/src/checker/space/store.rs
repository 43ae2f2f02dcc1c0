//! The visited set. It is exact: a state of one word is its own key, and a longer one is a binary
//! tree of words whose shared subtrees are stored once, so a step adds only the path that it changed.

use super::layout::{Flip, Layout};

/// Numbers 64-bit keys in the order that they come.
pub struct KeyTable {
    pub keys: Vec<u64>,
    /// Open addressing. An entry is a key's number plus one, with more of its hash in the spare high bits.
    entries: Vec<u32>,
}

#[inline(always)]
fn hash(key: u64) -> u64 {
    let product = u128::from(key ^ 0x2545_f491_4f6c_dd1d) * 0x9e37_79b9_7f4a_7c15;
    ((product >> 64) as u64 ^ product as u64).wrapping_mul(0xd6e8_feb8_6659_fd93)
}

impl Default for KeyTable {
    fn default() -> Self {
        Self { keys: Vec::new(), entries: vec![0; 64] }
    }
}

impl KeyTable {
    #[inline(always)]
    fn start(&self, key: u64) -> (usize, u32) {
        let (hash, mask) = (hash(key), self.entries.len() - 1);
        ((hash >> 32) as usize & mask, hash as u32 & !(mask as u32))
    }

    /// The key's number, or else the free entry where it would go.
    #[inline(always)]
    fn probe(&self, key: u64) -> Result<u32, (usize, u32)> {
        let ((mut at, tag), mask) = (self.start(key), self.entries.len() - 1);
        loop {
            let entry = self.entries[at];
            if entry == 0 {
                return Err((at, tag));
            }
            let id = (entry & mask as u32) - 1;
            if entry & !(mask as u32) == tag && self.keys[id as usize] == key {
                return Ok(id);
            }
            at = (at + 1) & mask;
        }
    }

    #[inline]
    pub fn find(&self, key: u64) -> Option<u32> {
        self.probe(key).ok()
    }

    /// Starts fetching the entries of several keys at once, which look-ups one by one could not overlap.
    pub fn warm(&self, keys: impl Iterator<Item = u64>) {
        std::hint::black_box(keys.fold(0, |sum, key| sum ^ self.entries[self.start(key).0]));
    }

    /// Its number, and whether it is new.
    #[inline(always)]
    pub fn insert(&mut self, key: u64) -> (u32, bool) {
        let (at, tag) = match self.probe(key) {
            Ok(id) => return (id, false),
            Err(free) => free,
        };
        self.keys.push(key);
        self.entries[at] = tag | self.keys.len() as u32;
        if self.keys.len() * 8 > self.entries.len() * 5 {
            self.grow();
        }
        (self.keys.len() as u32 - 1, true)
    }

    #[cold]
    fn grow(&mut self) {
        let size = self.entries.len() * 2;
        self.entries = Vec::new();
        self.entries = vec![0; size];
        for (number, &key) in (1..).zip(&self.keys) {
            let (mut at, tag) = self.start(key);
            while self.entries[at] != 0 {
                at = (at + 1) & (size - 1);
            }
            self.entries[at] = tag | number;
        }
    }

    fn bytes(&self) -> u64 {
        8 * self.keys.len() as u64 + 4 * self.entries.len() as u64
    }
}

/// One state, unpacked. Moving to another costs only as much as they differ.
#[derive(Default)]
pub struct Cursor {
    pub ids: Vec<u32>,
    pub tree: Tree,
}

/// The key at each node of a state's tree: the root at 1, the children of n at 2n and 2n + 1.
pub type Tree = Vec<u64>;

pub struct Store {
    pub roots: KeyTable,
    /// Key 0 is number 0, so that a subtree of zeros is 0 all the way up.
    inner: KeyTable,
}

impl Store {
    pub fn new() -> Self {
        let mut inner = KeyTable::default();
        inner.insert(0);
        Self { roots: KeyTable::default(), inner }
    }

    pub fn bytes(&self) -> u64 {
        self.roots.bytes() + self.inner.bytes()
    }

    #[inline]
    pub fn load(&self, layout: &Layout, slots: usize, state: u32, cursor: &mut Cursor) {
        if cursor.tree.len() != 2 * layout.words() {
            *cursor = Cursor { ids: Vec::new(), tree: vec![0; 2 * layout.words()] };
        }
        cursor.ids.resize(slots, 0);
        let Cursor { ids, tree } = cursor;
        let mut flip = |flip| layout.unpack(flip, |slot, bit| ids[slot as usize] ^= bit);
        match tree.as_mut_slice() {
            [_, word] => {
                flip((0, std::mem::replace(word, self.roots.keys[state as usize]) ^ *word))
            }
            _ => self.descend(tree, 1, self.roots.keys[state as usize], &mut flip),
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
    pub fn repacked(&self, before: &Layout, after: &Layout) -> Store {
        let mut store = Store::new();
        let (mut old, mut new) = (vec![0; 2 * before.words()], vec![0; 2 * after.words()]);
        let mut flips = Vec::new();
        for &key in &self.roots.keys {
            flips.clear();
            self.descend(&mut old, 1, key, &mut |flip| {
                before.unpack(flip, |slot, bit| after.flips(slot, bit, &mut flips, 0))
            });
            flips.sort_unstable();
            let key = store.intern_after(&new, &flips);
            store.roots.insert(key);
            store.descend(&mut new, 1, key, &mut |_| {});
        }
        store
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
