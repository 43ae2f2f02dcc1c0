//! Entries: the caller waits until the owner has accepted the call and run its body.

use crate::machine::memory::process_object;
use crate::machine::*;
use crate::message;
use crate::pcode::{Cell, RendezvousOp, TypeId};

/// The states of a process object, after the 0 of one that was never started.
pub(super) const RUNNING: Cell = 1;
pub(super) const ENDED: Cell = 2;

impl<W: World> Machine<'_, W> {
    pub(super) fn own_entry(&self, offset: u32) -> Address {
        process_object(self.me.identity).0.plus(offset)
    }

    pub(super) fn rendezvous(&mut self, op: RendezvousOp) -> Step {
        match op {
            RendezvousOp::Call(cells) => {
                let (arguments, offset, process) =
                    (self.pop_cells(cells), self.pop(), self.pop_address());
                let entry = process.plus(offset as u32);
                if self.get(process) == ENDED {
                    let entry = self.program.global_name(entry.offset(), TypeId::ENTRY);
                    return runtime_error(message!("fault-callee-finished", entry = entry));
                }
                match self.first_waiter(QueueKind::Acceptor.of(entry)) {
                    Some((owner, wait)) => {
                        self.block(QueueKind::Served.of(entry), Vec::new());
                        self.wake(owner, &wait, &arguments);
                    }
                    None => self.block(QueueKind::Callers.of(entry), arguments),
                }
            }
            RendezvousOp::EndAccept(offset) => {
                // Accepts nest, so the latest caller is released first.
                if let Some(&caller) =
                    self.waiters(QueueKind::Served.of(self.own_entry(offset))).last()
                {
                    let wait = self.world.process(caller).waits[0].clone();
                    self.wake(caller, &wait, &[]);
                }
            }
        }
        Ok(())
    }

    /// Takes the oldest call, and gives its arguments.
    pub(super) fn accept(&mut self, entry: Address) -> Vec<Cell> {
        let Some((caller, wait)) = self.first_waiter(QueueKind::Callers.of(entry)) else {
            return Vec::new();
        };
        self.transfer(caller, QueueKind::Served.of(entry));
        self.world.note(Event::Accepted { entry, caller });
        wait.data
    }
}
