//! A table that numbers 64-bit keys in the order that they come. It is cut into regions by hash, so that
//! threads can each look up and add the keys of one.

/// With fewer entries than this, a region might fill up although the table does not.
const REGION_ENTRIES: usize = 4096;
/// Look-ups that are started together.
const BURST: usize = 32;

pub struct KeyTable {
    pub keys: Vec<u64>,
    /// Open addressing. An entry is a key's number plus one, with more of its hash in the spare high bits.
    entries: Vec<u32>,
    /// A power of two.
    regions: usize,
}

#[inline(always)]
fn hash(key: u64) -> u64 {
    let mixed = (key ^ key >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 29).wrapping_mul(0xd6e8_feb8_6659_fd93)
}

#[inline(always)]
fn region_of(key: u64, regions: usize) -> usize {
    (((hash(key) >> 32) * regions as u64) >> 32) as usize
}

/// Where the search for a key starts in a table of this size, and the tag of its entry.
#[inline(always)]
fn start(key: u64, size: usize) -> (usize, u32) {
    let hash = hash(key);
    ((((hash >> 32) * size as u64) >> 32) as usize, hash as u32 & !(size as u32 - 1))
}

/// The key's number, or else the free entry of its region where it would go, and its tag.
#[inline(always)]
fn probe(
    region: &[u32],
    size: usize,
    key: u64,
    key_of: impl Fn(usize) -> u64,
) -> Result<u32, (usize, u32)> {
    let ((mut at, tag), mask) = (start(key, size), size as u32 - 1);
    loop {
        at &= region.len() - 1;
        match region[at] {
            0 => return Err((at, tag)),
            entry if entry & !mask == tag && key_of((entry & mask) as usize - 1) == key => {
                return Ok((entry & mask) - 1);
            }
            _ => at += 1,
        }
    }
}

fn size_for(keys: usize) -> usize {
    (keys * 8 / 5 + 1).next_power_of_two().max(64)
}

/// What one region made of its share of a batch of keys.
#[derive(Default)]
#[repr(align(128))]
pub struct Claims {
    /// For each key, its number; or if it is new, the table's length plus its place among the `new`.
    answers: Vec<u32>,
    new: Vec<(u64, u32)>,
    answered: usize,
    /// The numbers that the new keys have got so far.
    numbers: Vec<u32>,
    known: u32,
}

impl KeyTable {
    pub fn new(threads: usize) -> Self {
        let regions = 1 << threads.max(1).ilog2();
        Self {
            keys: Vec::new(),
            entries: vec![0; if regions > 1 { regions * REGION_ENTRIES } else { 64 }],
            regions,
        }
    }

    pub fn regions(&self) -> usize {
        self.regions
    }

    /// The same for any number of regions.
    pub fn bytes(&self) -> u64 {
        8 * self.keys.len() as u64 + 4 * size_for(self.keys.len()) as u64
    }

    #[inline(always)]
    fn probe(&self, key: u64) -> Result<u32, (usize, u32)> {
        let (size, span) = (self.entries.len(), self.entries.len() / self.regions);
        let first = start(key, size).0 & !(span - 1);
        probe(&self.entries[first..first + span], size, key, |number| self.keys[number])
            .map_err(|(at, tag)| (first + at, tag))
    }

    #[inline]
    pub fn find(&self, key: u64) -> Option<u32> {
        self.probe(key).ok()
    }

    /// Starts fetching the entries of several keys at once, which look-ups one by one could not overlap.
    pub fn warm(&self, keys: impl Iterator<Item = u64>) {
        std::hint::black_box(
            keys.fold(0, |sum, key| sum ^ self.entries[start(key, self.entries.len()).0]),
        );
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

    fn clear_to(&mut self, size: usize) {
        // The old entries go first, so that the two are never in memory together.
        self.entries = Vec::new();
        self.entries = vec![0; size];
    }

    #[cold]
    fn grow(&mut self) {
        let size = self.entries.len() * 2;
        self.clear_to(size);
        for (region, entries) in self.entries.chunks_mut(size / self.regions).enumerate() {
            refill(entries, size, region, &self.keys);
        }
    }

    /// Has each region, on a thread of its own, look up or make room for its share of `count` keys.
    /// [`Self::number`] must then be asked for the same keys in the same order.
    pub fn claim<K: Iterator<Item = u64>>(
        &mut self,
        count: usize,
        keys: impl Fn() -> K + Sync,
        claims: &mut [Claims],
    ) {
        let size =
            size_for(self.keys.len()).max(((self.keys.len() + count) * 5 / 4).next_power_of_two());
        let is_empty = size > self.entries.len();
        if is_empty {
            self.clear_to(size);
        }
        let (size, known) = (self.entries.len(), &self.keys[..]);
        let regions = self.entries.chunks_mut(size / self.regions).zip(claims).enumerate();
        super::in_parallel(regions, |(region, (entries, claims))| {
            if is_empty {
                refill(entries, size, region, known);
            }
            claims.start(known.len());
            share_of(keys(), region, size / entries.len(), |burst| {
                let first = |key| entries[start(key, size).0 & (entries.len() - 1)];
                std::hint::black_box(burst.iter().fold(0, |sum, &key| sum ^ first(key)));
                burst.iter().for_each(|&key| claims.claim(entries, size, known, key));
            });
        });
    }

    /// Its number, and whether it is new.
    #[inline(always)]
    pub fn number(&mut self, key: u64, claims: &mut [Claims]) -> (u32, bool) {
        let region = region_of(key, self.regions);
        let claims = &mut claims[region];
        let answer = claims.answers[claims.answered];
        claims.answered += 1;
        let Some(place) = answer.checked_sub(claims.known) else { return (answer, false) };
        if let Some(&number) = claims.numbers.get(place as usize) {
            return (number, false);
        }
        let (number, size) = (self.keys.len() as u32, self.entries.len());
        self.keys.push(key);
        claims.numbers.push(number);
        self.entries[region * (size / self.regions) + claims.new[place as usize].1 as usize] =
            start(key, size).1 | (number + 1);
        (number, true)
    }
}

impl Claims {
    fn start(&mut self, known: usize) {
        self.answers.clear();
        self.new.clear();
        self.numbers.clear();
        (self.answered, self.known) = (0, known as u32);
    }

    #[inline(always)]
    fn claim(&mut self, entries: &mut [u32], size: usize, known: &[u64], key: u64) {
        let key_of = |number: usize| {
            known.get(number).copied().unwrap_or_else(|| self.new[number - known.len()].0)
        };
        let answer = probe(entries, size, key, key_of).unwrap_or_else(|(at, tag)| {
            self.new.push((key, at as u32));
            entries[at] = tag | (known.len() + self.new.len()) as u32;
            (known.len() + self.new.len() - 1) as u32
        });
        self.answers.push(answer);
    }
}

/// Hands over the keys of one region, a few at a time. It does not branch on each, which would be a coin toss.
#[inline(always)]
fn share_of(
    keys: impl Iterator<Item = u64>,
    region: usize,
    regions: usize,
    mut take: impl FnMut(&[u64]),
) {
    let (mut burst, mut count) = ([0; BURST], 0);
    keys.for_each(|key| {
        burst[count % BURST] = key;
        count += usize::from(region_of(key, regions) == region);
        if count == BURST {
            take(&burst);
            count = 0;
        }
    });
    take(&burst[..count]);
}

fn refill(entries: &mut [u32], size: usize, region: usize, keys: &[u64]) {
    let (mask, regions) = (entries.len() - 1, size / entries.len());
    let mut own = [(0, 0); BURST];
    for (block, keys) in keys.chunks(BURST).enumerate() {
        let mut count = 0;
        for (number, &key) in (block * BURST + 1..).zip(keys) {
            let (at, tag) = start(key, size);
            own[count % BURST] = (at & mask, tag | number as u32);
            count += usize::from(region_of(key, regions) == region);
        }
        std::hint::black_box(own[..count].iter().fold(0, |sum, &(at, _)| sum ^ entries[at]));
        for &(mut at, entry) in &own[..count] {
            while entries[at] != 0 {
                at = (at + 1) & mask;
            }
            entries[at] = entry;
        }
    }
}
