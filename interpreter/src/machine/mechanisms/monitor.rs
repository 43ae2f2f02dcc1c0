//! Monitors. The lock cell is 1 while someone has the monitor, which passes from hand to hand.

use crate::MonitorKind;
use crate::machine::claims::judge;
use crate::machine::*;
use crate::pcode::MonitorOp;

impl<W: World> Machine<'_, W> {
    pub(super) fn lock_of(&self, module: u32) -> Address {
        Address::global(self.program.tables.modules[module as usize].lock)
    }

    /// An invariant may read anything, which makes the release that checks it visible.
    pub(super) fn release_effect(&self, module: u32) -> Effect {
        if self.program.tables.modules[module as usize].invariants.is_empty() {
            Effect::Release
        } else {
            Effect::Visible
        }
    }

    pub(super) fn check_invariants(&mut self, module: u32) -> Step {
        let invariants = &self.program.tables.modules[module as usize].invariants;
        invariants.iter().try_for_each(|&claim| judge(self.program, self.world, claim).map(drop))
    }

    pub(super) fn monitor_effect(&self, op: MonitorOp, module: u32) -> Effect {
        match op {
            MonitorOp::Empty => Effect::Private,
            // A newcomer and a woken process race for a place in the entry queue.
            MonitorOp::Enter | MonitorOp::Signal { .. }
                if self.program.settings.monitors == MonitorKind::Mesa =>
            {
                Effect::Visible
            }
            // It also leaves whatever was entered inside the monitor.
            MonitorOp::Signal { .. }
                if self.program.settings.monitors == MonitorKind::Hansen
                    && !matches!(self.me.holds.last(), Some(Hold::Monitor { .. })) =>
            {
                Effect::Visible
            }
            MonitorOp::Enter => Effect::Acquire,
            MonitorOp::Leave | MonitorOp::Wait | MonitorOp::Signal { .. } => {
                self.release_effect(module)
            }
        }
    }

    pub(super) fn monitor(&mut self, op: MonitorOp, module: u32) -> Step {
        let lock = self.lock_of(module);
        match op {
            MonitorOp::Enter => {
                self.me.holds.push(Hold::Monitor {
                    module,
                    base: self.me.base,
                    atomic_depth: self.me.atomic_depth,
                });
                self.take_lock(lock);
            }
            MonitorOp::Leave => {
                self.check_invariants(module)?;
                self.me.holds.pop();
                self.world.note(Event::Left(lock));
                self.pass_monitor(lock);
            }
            MonitorOp::Wait => {
                self.check_invariants(module)?;
                self.wait_on_condition();
                self.pass_monitor(lock);
            }
            MonitorOp::Signal { all } => self.signal_condition(module, all)?,
            MonitorOp::Empty => {
                let queue = QueueKind::Condition.of(self.pop_address());
                let empty = self.world.members(queue).is_empty();
                self.push(empty.into());
            }
        }
        Ok(())
    }

    pub(super) fn take_lock(&mut self, lock: Address) {
        if self.get(lock) == 0 {
            self.set(lock, 1);
            self.world.note(Event::Entered(lock));
        } else {
            self.block(QueueKind::Entry.of(lock), Vec::new());
        }
    }

    pub(super) fn pass_monitor(&mut self, lock: Address) {
        if !self.wake_first(QueueKind::Urgent.of(lock))
            && !self.wake_first(QueueKind::Entry.of(lock))
        {
            self.set(lock, 0);
        }
    }

    /// The lowest priority number goes first, and equals go in order of arrival.
    fn wait_on_condition(&mut self) {
        let priority = self.pop();
        let queue = QueueKind::Condition.of(self.pop_address());
        let overtaken = self.find_waiter(queue, |wait| wait.data[0] > priority);
        self.block(queue, vec![priority]);
        if let Some((_, Wait { rank, .. })) = overtaken {
            self.shift_ranks(queue, rank, 1);
            self.me.waits[0].rank = rank;
        }
    }

    fn signal_condition(&mut self, module: u32, all: bool) -> Step {
        let (lock, condition, kind) =
            (self.lock_of(module), self.pop_address(), self.program.settings.monitors);
        let queue = QueueKind::Condition.of(condition);
        let mut woken = self.waiters(queue);
        woken.truncate(if all { usize::MAX } else { 1 });
        self.world.note(Event::Signalled { condition, anyone: !woken.is_empty() });
        if kind == MonitorKind::Mesa {
            woken.into_iter().for_each(|id| self.transfer(id, QueueKind::Entry.of(lock)));
            return Ok(());
        }
        if kind == MonitorKind::Hansen {
            self.abandon_call(lock)?;
        }
        if kind == MonitorKind::Hansen || !woken.is_empty() {
            self.check_invariants(module)?;
        }
        let handed_over = self.wake_first(queue);
        woken.iter().skip(1).for_each(|&id| self.transfer(id, QueueKind::Urgent.of(lock)));
        match (kind, handed_over) {
            (MonitorKind::Hansen, false) => self.pass_monitor(lock),
            (MonitorKind::Hoare, true) => self.block(QueueKind::Urgent.of(lock), Vec::new()),
            _ => {}
        }
        Ok(())
    }

    /// Returns from the monitor's routines, leaving whatever was entered in them. That brings the
    /// process to its `Leave`, which is then stepped over.
    fn abandon_call(&mut self, lock: Address) -> Step {
        while let Some(&hold) = self.me.holds.last() {
            match hold {
                Hold::Section(_) | Hold::EarlierGroup(_) => self.leave_section(),
                Hold::Region { .. } => self.leave_region()?,
                Hold::Monitor { base, atomic_depth, .. } => {
                    self.me.return_to(self.program, base);
                    self.me.atomic_depth = atomic_depth;
                    self.me.holds.pop();
                    break;
                }
            }
        }
        self.world.note(Event::Left(lock));
        Ok(())
    }
}
