//! Semaphores. The one cell is the count, never negative. A fifo or weak semaphore hands a unit
//! straight to a waiter; a busy one has no queue, and its `wait` cannot run until there is a unit.

use crate::machine::*;
use crate::pcode::{Cell, Op, SemaphoreOp, SyncOp, TypeId};
use crate::{ProcessId, SemaphoreKind, message};

impl<W: World> Machine<'_, W> {
    pub(super) fn semaphore_effect(&self, op: SemaphoreOp) -> Effect {
        match op {
            SemaphoreOp::Wait => Effect::Acquire,
            SemaphoreOp::Signal { binary } => {
                Effect::Signal { binary: binary || self.program.traits.passes_binary_semaphores }
            }
            SemaphoreOp::WaitAll(_) | SemaphoreOp::Initialise { .. } => Effect::Visible,
        }
    }

    /// A parameter that is declared as a general semaphore may have been given a binary one.
    fn is_binary(&mut self, semaphore: Address, declared: bool) -> bool {
        declared
            || (self.program.traits.passes_binary_semaphores
                && self.type_at(semaphore) == Some(TypeId::BINARY_SEMAPHORE))
    }

    fn semaphore_queue(&self, semaphore: Address) -> Queue {
        let weak = self.program.settings.semaphores == SemaphoreKind::Weak;
        if weak { QueueKind::WeakSemaphore } else { QueueKind::Semaphore }.of(semaphore)
    }

    /// The semaphores that the next instruction takes without queueing, if it is of that kind.
    pub fn polled_semaphores(&self) -> Vec<Address> {
        let count = match self.op() {
            Op::Sync(SyncOp::Semaphore(SemaphoreOp::WaitAll(count))) => count,
            Op::Sync(SyncOp::Semaphore(SemaphoreOp::Wait)) => {
                (self.program.settings.semaphores == SemaphoreKind::Busy).into()
            }
            _ => 0,
        };
        (0..count).rev().map(|depth| self.peek_address(depth)).collect()
    }

    /// Those whom the signal that is about to run chooses from.
    pub fn signal_candidates(&mut self) -> Vec<ProcessId> {
        let semaphore = self.peek_address(0);
        let chooses =
            self.program.settings.semaphores == SemaphoreKind::Weak && self.get(semaphore) == 0;
        if chooses { self.waiters(self.semaphore_queue(semaphore)) } else { Vec::new() }
    }

    pub(super) fn semaphore_options(&mut self, op: SemaphoreOp) -> u32 {
        if let SemaphoreOp::Signal { .. } = op {
            return self.signal_candidates().len().max(1) as u32;
        }
        let mut wanted = self.polled_semaphores();
        wanted.sort_unstable();
        wanted.chunk_by(Address::eq).all(|units| self.get(units[0]) >= units.len() as Cell).into()
    }

    pub(super) fn semaphore(&mut self, op: SemaphoreOp, pick: u32) -> Step {
        match op {
            SemaphoreOp::Wait => self.take_unit(),
            SemaphoreOp::WaitAll(count) => (0..count).for_each(|_| self.take_unit()),
            SemaphoreOp::Signal { binary } => return self.give_unit(binary, pick),
            SemaphoreOp::Initialise { binary } => {
                let (count, semaphore) = (self.pop(), self.pop_address());
                if count < 0 || (count > 1 && self.is_binary(semaphore, binary)) {
                    return runtime_error(message!("fault-semaphore-value", value = count));
                }
                if !self.world.members(self.semaphore_queue(semaphore)).is_empty() {
                    return runtime_error(message!("fault-initialised-in-use"));
                }
                self.set(semaphore, count);
                self.world.note(Event::Initialised(semaphore));
            }
        }
        Ok(())
    }

    fn take_unit(&mut self) {
        let semaphore = self.pop_address();
        match self.get(semaphore) {
            0 => self.block(self.semaphore_queue(semaphore), Vec::new()),
            count => {
                self.set(semaphore, count - 1);
                self.world.note(Event::Took(semaphore));
            }
        }
    }

    fn give_unit(&mut self, binary: bool, pick: u32) -> Step {
        let semaphore = self.pop_address();
        let (count, queue) = (self.get(semaphore), self.semaphore_queue(semaphore));
        if count == 1 && self.is_binary(semaphore, binary) {
            return runtime_error(message!("fault-binary-signalled"));
        }
        let raised = computed(arithmetic::checked(count + 1))?;
        self.world.note(Event::Gave(semaphore));
        let may_have_waiters =
            count == 0 && self.program.settings.semaphores != SemaphoreKind::Busy;
        let waiters = if may_have_waiters { self.waiters(queue) } else { Vec::new() };
        match waiters.get(pick as usize) {
            Some(&id) => {
                let wait = self.world.process(id).waits[0].clone();
                self.wake(id, &wait, &[]);
            }
            None => self.set(semaphore, raised),
        }
        Ok(())
    }
}
