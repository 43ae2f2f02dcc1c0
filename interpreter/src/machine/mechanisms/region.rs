//! Conditional critical regions and resources. A guard may mention the waiter's own variables, so
//! after each change the lock is passed down the waiters, oldest first, for each to try its guard.

use crate::machine::*;
use crate::pcode::{Cell, RegionOp};

const FREE: Cell = 0;
/// Held by a process that has only tried its guard.
const TESTING: Cell = 1;
const CHANGING: Cell = 2;

impl<W: World> Machine<'_, W> {
    pub(super) fn region_effect(&self, op: RegionOp, module: u32) -> Effect {
        match (op, self.me.holds.last()) {
            (RegionOp::Enter, _) => Effect::Acquire,
            (RegionOp::Admit, _) => Effect::Private,
            (_, Some(&Hold::Region { module })) => self.release_effect(module),
            _ => self.release_effect(module),
        }
    }

    pub(super) fn region(&mut self, op: RegionOp, module: u32) -> Step {
        let lock = self.lock_of(module);
        match op {
            RegionOp::Enter => {
                self.me.holds.push(Hold::Region { module });
                self.take_lock(lock);
            }
            RegionOp::Admit => self.set(lock, CHANGING),
            RegionOp::Leave => self.leave_region()?,
            RegionOp::Await => {
                self.check_invariants(module)?;
                // A requeued call is the youngest waiter, so it goes behind those who are about to retry.
                let is_requeued = self.get(lock) == CHANGING;
                let queue = if self.pass_region(lock) && is_requeued {
                    QueueKind::Retry
                } else {
                    QueueKind::Guard
                };
                self.block(queue.of(lock), Vec::new());
            }
        }
        Ok(())
    }

    pub(super) fn leave_region(&mut self) -> Step {
        if let Some(Hold::Region { module }) = self.me.holds.pop() {
            self.check_invariants(module)?;
            self.world.note(Event::Left(self.lock_of(module)));
            self.pass_region(self.lock_of(module));
        }
        Ok(())
    }

    /// Whether the lock went to a waiter, and not to a newcomer or nobody.
    pub(super) fn pass_region(&mut self, lock: Address) -> bool {
        let retry = QueueKind::Retry.of(lock);
        if self.get(lock) == CHANGING {
            let oldest_first =
                [self.waiters(QueueKind::Guard.of(lock)), self.waiters(retry)].concat();
            for (rank, id) in (0..).zip(oldest_first) {
                let wait = &mut self.world.process_mut(id).waits[0];
                (wait.queue, wait.rank) = (retry, rank);
            }
        }
        let to_waiter = self.wake_first(retry);
        let taken = to_waiter || self.wake_first(QueueKind::Entry.of(lock));
        self.set(lock, if taken { TESTING } else { FREE });
        to_waiter
    }
}
