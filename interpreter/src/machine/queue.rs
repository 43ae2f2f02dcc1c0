//! Joining, leaving and serving queues.

use super::{Event, Machine, Queue, Status, Wait, World};
use crate::ProcessId;
use crate::pcode::Cell;
use rustc_hash::FxHashSet;

impl<W: World> Machine<'_, W> {
    /// Those in a queue, the first to be served first.
    pub(super) fn waiters(&mut self, queue: Queue) -> Vec<ProcessId> {
        let mut members = self.world.members(queue);
        if members.len() > 1 && queue.kind.is_ordered() {
            members.sort_by_key(|&id| self.world.process(id).wait_in(queue).map(|wait| wait.rank));
        }
        members
    }

    /// The first wait in a queue that `suits`.
    pub(super) fn find_waiter(
        &mut self,
        queue: Queue,
        suits: impl Fn(&Wait) -> bool,
    ) -> Option<(ProcessId, Wait)> {
        let found = self.waiters(queue).into_iter().find_map(|id| {
            let mut waits = self.world.process(id).waits.iter();
            waits.find(|wait| wait.queue == queue && suits(wait)).map(|wait| (id, wait.clone()))
        })?;
        self.world.spend(found.1.data.len());
        Some(found)
    }

    pub(super) fn first_waiter(&mut self, queue: Queue) -> Option<(ProcessId, Wait)> {
        self.find_waiter(queue, |_| true)
    }

    fn last_rank(&mut self, queue: Queue) -> u32 {
        if queue.kind.is_ordered() { self.world.members(queue).len() as u32 } else { 0 }
    }

    /// Blocks at the back of a queue, to go on at the next instruction.
    pub(super) fn block(&mut self, queue: Queue, data: Vec<Cell>) {
        self.block_until(queue, data, self.me.pc + 1, None);
    }

    pub(super) fn block_until(
        &mut self,
        queue: Queue,
        data: Vec<Cell>,
        resume: u32,
        index: Option<Cell>,
    ) {
        let rank = self.last_rank(queue);
        self.me.waits.push(Wait { queue, rank, data, resume, index });
        self.me.status = Status::Blocked;
        self.world.note(Event::Queued(queue));
    }

    /// Moves everyone in a queue from `rank` on one place back, or forward.
    pub(super) fn shift_ranks(&mut self, queue: Queue, rank: u32, by: i32) {
        for id in self.world.members(queue) {
            for wait in &mut self.world.process_mut(id).waits {
                if wait.queue == queue && wait.rank >= rank {
                    wait.rank = wait.rank.wrapping_add_signed(by);
                }
            }
        }
    }

    /// Closes the gaps that a process leaves in its queues.
    pub(super) fn close_ranks(&mut self, left: &[Wait]) {
        let mut closed = FxHashSet::default();
        for wait in left {
            if wait.queue.kind.is_ordered() && (left.len() == 1 || closed.insert(wait.queue)) {
                self.shift_ranks(wait.queue, wait.rank + 1, -1);
            }
        }
    }

    pub(super) fn unqueue(&mut self, id: ProcessId) {
        let left = std::mem::take(&mut self.world.process_mut(id).waits);
        self.close_ranks(&left);
    }

    /// Lets a process go on from one of its waits, with what it `receives` on its stack.
    pub(super) fn wake(&mut self, id: ProcessId, wait: &Wait, receives: &[Cell]) {
        self.unqueue(id);
        let process = self.world.process_mut(id);
        process.stack.extend(receives.iter().copied().chain(wait.index));
        (process.status, process.pc) = (Status::Ready, wait.resume);
        self.world.note(Event::Woke(id, wait.queue));
    }

    /// Whether there was anyone to wake.
    pub(super) fn wake_first(&mut self, queue: Queue) -> bool {
        self.first_waiter(queue).map(|(id, wait)| self.wake(id, &wait, &[])).is_some()
    }

    /// Moves a waiter to the back of another queue.
    pub(super) fn transfer(&mut self, id: ProcessId, queue: Queue) {
        let resume = self.world.process(id).waits[0].resume;
        self.unqueue(id);
        let rank = self.last_rank(queue);
        self.world.process_mut(id).waits.push(Wait {
            queue,
            rank,
            data: Vec::new(),
            resume,
            index: None,
        });
        self.world.note(Event::Moved(id, queue));
    }
}
