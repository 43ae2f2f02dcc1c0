//! The work that a run has done, for callers that must not do more than so much.

use super::Run;
use crate::machine::{CELLS_PER_STEP, Process};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// In cells.
pub(crate) struct Meter {
    pub stepping: u64,
    /// Asking what a process could do changes nothing else, so it needs no exclusive access.
    looking: AtomicU64,
    allowed: u64,
}

impl Meter {
    pub fn new() -> Self {
        Self { stepping: 0, looking: AtomicU64::new(0), allowed: u64::MAX }
    }

    pub fn look(&self, cells: usize) {
        self.looking.store(self.looking.load(Relaxed) + cells as u64, Relaxed);
    }

    fn spent(&self) -> u64 {
        self.stepping + self.looking.load(Relaxed)
    }

    #[inline(always)]
    pub fn is_spent(&self) -> bool {
        self.spent() > self.allowed
    }
}

impl Clone for Meter {
    fn clone(&self) -> Self {
        Self { stepping: self.spent(), looking: AtomicU64::new(0), allowed: self.allowed }
    }
}

impl Run {
    /// The steps that its work amounts to: one for each instruction, and more for one that moves many
    /// cells or has invariants judged.
    pub fn work(&self) -> u64 {
        self.state.meter.spent() / CELLS_PER_STEP
    }

    /// Lets it do so much more work. After that it [is spent](Self::is_spent).
    #[must_use]
    pub fn limited_to(mut self, work: u64) -> Self {
        let meter = &mut self.state.meter;
        meter.allowed = meter.spent().saturating_add(work.saturating_mul(CELLS_PER_STEP));
        self
    }

    /// If so it takes no further step, and its last one may not have been checked against the invariants.
    pub fn is_spent(&self) -> bool {
        self.state.meter.is_spent()
    }

    /// The work of making a copy of it.
    pub(crate) fn size(&self) -> u64 {
        let stacks: usize = self.state.processes.iter().map(Process::cells).sum();
        let parts = self.state.processes.len() + self.state.holders.len();
        (self.state.globals.len() + stacks) as u64 / CELLS_PER_STEP + 20 * parts as u64
    }
}
