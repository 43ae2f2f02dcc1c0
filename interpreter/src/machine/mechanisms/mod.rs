//! One file for each mechanism. Each says, for its instructions, in how many ways they can go
//! (`options`, where that is not always one), what others can notice (`effect`), and what they do.

mod cobegin;
mod control;
mod hardware;
mod linda;
mod mailbox;
mod monitor;
mod region;
mod rendezvous;
mod section;
mod select;
mod semaphore;
mod tagged;
mod timer;

pub(crate) use select::offered;

use super::{Effect, Machine, Status, Step, World};
use crate::pcode::{CobeginOp, SyncOp};

/// Where a process that has not blocked goes on.
enum Then {
    Next,
    /// The instruction has set the program counter.
    Jumped,
}

impl<W: World> Machine<'_, W> {
    #[inline(never)]
    pub(super) fn sync_options(&mut self, op: SyncOp) -> u32 {
        match op {
            SyncOp::Cobegin(CobeginOp::Coend) => self.children_at_rest().into(),
            SyncOp::Semaphore(op) => self.semaphore_options(op),
            SyncOp::Select(select) => self.select_ways(select).len().max(1) as u32,
            SyncOp::Linda(op) => self.linda_options(op),
            SyncOp::Poll(_) => self.poll_options(),
            _ => 1,
        }
    }

    pub(super) fn sync_effect(&self, op: SyncOp) -> Effect {
        match op {
            SyncOp::Cobegin(op) => self.cobegin_effect(op),
            SyncOp::Semaphore(op) => self.semaphore_effect(op),
            SyncOp::Monitor(op, module) => self.monitor_effect(op, module),
            SyncOp::Region(op, module) => self.region_effect(op, module),
            SyncOp::Timer(op) => self.timer_effect(op),
            SyncOp::Section(op) => self.section_effect(op),
            SyncOp::Control(op) => control::effect(op),
            SyncOp::Linda(_)
            | SyncOp::Poll(_)
            | SyncOp::Hardware(_)
            | SyncOp::Tagged(_)
            | SyncOp::Rendezvous(_)
            | SyncOp::Select(_) => Effect::Visible,
        }
    }

    #[inline(never)]
    pub(super) fn sync_step(&mut self, op: SyncOp, pick: u32) -> Step {
        if self.me.exclusive && self.sync_options(op) == 0 {
            self.me.exclusive = false;
            return Ok(());
        }
        let next = |result: Step| result.map(|()| Then::Next);
        let then = match op {
            _ if self.me.status == Status::Blocked => self.time_out(),
            SyncOp::Cobegin(op) => next(self.cobegin(op))?,
            SyncOp::Hardware(op) => next(self.hardware(op))?,
            SyncOp::Semaphore(op) => next(self.semaphore(op, pick))?,
            SyncOp::Tagged(op) => next(self.tagged(op))?,
            SyncOp::Monitor(op, module) => next(self.monitor(op, module))?,
            SyncOp::Region(op, module) => next(self.region(op, module))?,
            SyncOp::Rendezvous(op) => next(self.rendezvous(op))?,
            SyncOp::Select(select) => self.select(select, pick)?,
            SyncOp::Timer(op) => self.timer(op),
            SyncOp::Section(op) => next(self.section(op))?,
            SyncOp::Linda(op) => next(self.linda(op))?,
            SyncOp::Control(op) => self.control(op),
            SyncOp::Poll(ty) => next(self.poll(ty, pick))?,
        };
        let ready = self.me.status == Status::Ready;
        self.me.pc += u32::from(ready && matches!(then, Then::Next));
        self.me.exclusive = ready && self.me.is_atomic();
        Ok(())
    }
}
