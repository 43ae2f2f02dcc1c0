//! The budget of whatever reads a search's graph afterwards: the analysis of cycles, the outputs, and
//! the way to a counterexample. These may pass over the graph once for each process, or more.

use crate::Budget;
use std::cell::Cell;

/// Looking at an edge again costs about this small a part of a step.
pub const LOOKS_PER_STEP: u64 = 16;

pub struct Effort {
    looks: Cell<u64>,
    bytes: Cell<u64>,
    has_given_up: Cell<bool>,
    budget: Budget,
}

impl Effort {
    pub fn new(budget: Budget) -> Self {
        Self { looks: Cell::new(0), bytes: Cell::new(0), has_given_up: Cell::new(false), budget }
    }

    pub fn budget(&self) -> Budget {
        self.budget
    }

    #[inline]
    pub fn look(&self, times: usize) {
        self.looks.set(self.looks.get() + times as u64);
    }

    pub fn keep(&self, bytes: usize) {
        self.bytes.set(self.bytes.get() + bytes as u64);
        self.look(bytes / 8);
    }

    /// For a question that cannot be settled within any budget.
    pub fn give_up(&self) {
        self.has_given_up.set(true);
    }

    /// Runs something whose memory is given back when it ends.
    pub fn briefly<T>(&self, work: impl FnOnce() -> T) -> T {
        let before = self.bytes.get();
        let result = work();
        if !self.is_spent() {
            self.bytes.set(before);
        }
        result
    }

    /// Once it is, every answer is void, and loops may end early with any.
    #[inline]
    pub fn is_spent(&self) -> bool {
        self.looks.get() / LOOKS_PER_STEP > self.budget.steps
            || self.bytes.get() > self.budget.memory
            || self.has_given_up.get()
    }
}
