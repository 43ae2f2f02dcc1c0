//! A table that numbers 64-bit keys in the order that they come.

/// Look-ups that are started together.
pub const BURST: usize = 32;

pub struct KeyTable {
    pub keys: Vec<u64>,
    /// Open addressing. An entry is a key's number plus one, with more of its hash in the spare high bits.
    entries: Vec<u32>,
}

#[inline(always)]
fn hash(key: u64) -> u64 {
    let mixed = (key ^ key >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 29).wrapping_mul(0xd6e8_feb8_6659_fd93)
}

/// Where the search for a key starts in a table of this size, and the tag of its entry.
#[inline(always)]
fn start(key: u64, size: usize) -> (usize, u32) {
    let hash = hash(key);
    ((((hash >> 32) * size as u64) >> 32) as usize, hash as u32 & !(size as u32 - 1))
}

impl KeyTable {
    /// Key 0 is number 0.
    pub fn new() -> Self {
        let mut table = Self { keys: Vec::new(), entries: vec![0; 64] };
        table.insert(0);
        table
    }

    pub fn bytes(&self) -> u64 {
        8 * self.keys.len() as u64 + 4 * self.entries.len() as u64
    }

    /// The key's number, or else the free entry where it would go, and its tag.
    #[inline(always)]
    fn probe(&self, key: u64) -> Result<u32, (usize, u32)> {
        let size = self.entries.len();
        let ((mut at, tag), mask) = (start(key, size), size as u32 - 1);
        loop {
            at &= size - 1;
            match self.entries[at] {
                0 => return Err((at, tag)),
                entry if entry & !mask == tag && self.keys[(entry & mask) as usize - 1] == key => {
                    return Ok((entry & mask) - 1);
                }
                _ => at += 1,
            }
        }
    }

    #[inline]
    pub fn find(&self, key: u64) -> Option<u32> {
        self.probe(key).ok()
    }

    /// Starts fetching the entries of several keys at once, which look-ups one by one could not overlap.
    #[inline(always)]
    pub fn warm(&self, keys: impl Iterator<Item = u64>) {
        warm(&self.entries, keys);
    }

    /// Its number, and whether it is new.
    #[inline(always)]
    pub fn insert(&mut self, key: u64) -> (u32, bool) {
        let (at, tag) = match self.probe(key) {
            Ok(number) => return (number, false),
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
        // The old entries go first, so that the two are never in memory together.
        self.entries = Vec::new();
        // Zeros that are written cost one page fault; those that are first read cost two.
        self.entries.resize(size, std::hint::black_box(0));
        for (burst, keys) in self.keys.chunks(BURST).enumerate() {
            warm(&self.entries, keys.iter().copied());
            for (number, &key) in (burst * BURST + 1..).zip(keys) {
                let (mut at, tag) = start(key, size);
                while self.entries[at] != 0 {
                    at = (at + 1) & (size - 1);
                }
                self.entries[at] = tag | number as u32;
            }
        }
    }
}

#[inline(always)]
fn warm(entries: &[u32], keys: impl Iterator<Item = u64>) {
    std::hint::black_box(keys.fold(0, |sum, key| sum ^ entries[start(key, entries.len()).0]));
}
