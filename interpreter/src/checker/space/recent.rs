//! The successors that one thread has passed on lately. Neighbouring states share most of theirs, and
//! dropping the repeats here spares the one thread that records them.

const BITS: u32 = 13;

/// An empty place holds key 0, which is the first state's and so is always a repeat.
#[derive(Default)]
pub struct Recent {
    keys: Vec<u64>,
    words: usize,
}

impl Recent {
    /// Keys mean something else once the layout widens.
    pub fn suit(&mut self, words: usize) {
        if self.words != words {
            *self = Self { keys: vec![0; 1 << BITS], words };
        }
    }

    /// Remembers the key. False may be wrong, true never is.
    #[inline(always)]
    pub fn repeats(&mut self, key: u64) -> bool {
        let place = key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - BITS);
        std::mem::replace(&mut self.keys[place as usize], key) == key
    }
}
