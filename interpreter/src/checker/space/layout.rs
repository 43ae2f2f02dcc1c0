//! Which bit of a packed state belongs to which slot. A slot gets one more bit, anywhere, each time its
//! dictionary doubles; stored states have a 0 there, so they stay valid.

use super::slots::{SlotId, Slots};

/// A word of a packed state, and the bits to flip in it.
pub type Flip = (u32, u64);

#[derive(Clone)]
pub struct Layout {
    /// For each slot, the positions of its bits, lowest first.
    positions: Vec<Vec<u32>>,
    /// For each position, its slot and the bit of the slot's number.
    owners: Vec<(SlotId, u32)>,
    /// The bits in use in each word. The number of words is a power of two.
    used: Vec<u32>,
    /// While there is one word: each slot's bits for each of its values.
    codes: Vec<Vec<u64>>,
    total: usize,
}

impl Layout {
    pub fn new(words: usize) -> Self {
        Self {
            positions: Vec::new(),
            owners: vec![(0, 0); words * 64],
            used: vec![0; words],
            codes: Vec::new(),
            total: 0,
        }
    }

    pub fn words(&self) -> usize {
        self.used.len()
    }

    /// Gives every slot the bits that it needs. If that takes more words, all bits move, and the layout
    /// from before is returned.
    pub fn fit(&mut self, slots: &mut Slots) -> Option<Layout> {
        let bits = |slots: &Slots, slot| {
            slots.value_count(slot).next_power_of_two().trailing_zeros() as usize
        };
        self.positions.resize(slots.slots.len(), Vec::new());
        let mut grown = std::mem::take(&mut slots.grown);
        grown.sort_unstable();
        grown.dedup();
        let missing: usize =
            grown.iter().map(|&slot| bits(slots, slot) - self.positions[slot as usize].len()).sum();
        let total = self.total + missing;
        let before = (total > self.words() * 64)
            .then(|| std::mem::replace(self, Self::new(total.div_ceil(64).next_power_of_two())));
        if before.is_some() {
            self.positions.resize(slots.slots.len(), Vec::new());
            grown = (0..slots.slots.len() as SlotId).collect();
        }
        for slot in grown {
            // A slot's bits are kept together, so that a step changes few words.
            let spread = self.total * self.words() / total.max(1);
            let home = self.positions[slot as usize]
                .last()
                .map_or(spread, |&position| position as usize / 64);
            while self.positions[slot as usize].len() < bits(slots, slot) {
                self.add_bit(slot, home);
            }
        }
        before
    }

    fn add_bit(&mut self, slot: SlotId, home: usize) {
        let words = self.words();
        let word = (0..words)
            .map(|ahead| (home + ahead) % words)
            .find(|&word| self.used[word] < 64)
            .unwrap_or(home);
        let position = word as u32 * 64 + self.used[word];
        self.used[word] += 1;
        self.total += 1;
        self.owners[position as usize] = (slot, 1 << self.positions[slot as usize].len());
        self.positions[slot as usize].push(position);
        if words == 1 {
            self.codes.resize(self.positions.len(), vec![0]);
            let codes = &mut self.codes[slot as usize];
            codes.extend(codes.clone().into_iter().map(|code| code | 1 << position));
        }
    }

    /// The bits of a one-word state that flip when a slot's number changes by `difference`, an XOR.
    #[inline(always)]
    pub fn code(&self, slot: SlotId, difference: u32) -> u64 {
        self.codes[slot as usize][difference as usize]
    }

    /// The same for a state of any width, added to the flips from `first` on.
    pub fn flips(&self, slot: SlotId, mut difference: u32, flips: &mut Vec<Flip>, first: usize) {
        while difference != 0 {
            let position = self.positions[slot as usize][difference.trailing_zeros() as usize];
            match flips[first..].last_mut() {
                Some((word, bits)) if *word == position / 64 => *bits ^= 1 << (position % 64),
                _ => flips.push((position / 64, 1 << (position % 64))),
            }
            difference &= difference - 1;
        }
    }

    /// Calls `change` with the slot, and the bit of its number, behind each flipped bit.
    #[inline(always)]
    pub fn unpack(&self, (word, mut bits): Flip, mut change: impl FnMut(SlotId, u32)) {
        while bits != 0 {
            let (slot, bit) = self.owners[(word * 64 + bits.trailing_zeros()) as usize];
            change(slot, bit);
            bits &= bits - 1;
        }
    }
}
