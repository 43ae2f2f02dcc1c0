//! Virtual time. The machine lets a sleep or a timeout end at any moment, and moves the clock on to
//! its deadline; keeping deadlines in order is the scheduler's business.

use super::Then;
use crate::machine::*;
use crate::pcode::{Cell, TimerOp, reserved};

impl<W: World> Machine<'_, W> {
    pub(super) fn timer_effect(&self, op: TimerOp) -> Effect {
        let unnoticed = op == TimerOp::Sleep && !self.program.traits.reads_clock && !self.me.daemon;
        if unnoticed { Effect::Private } else { Effect::Visible }
    }

    pub(super) fn timer(&mut self, op: TimerOp) -> Then {
        match op {
            TimerOp::Sleep => {
                let ticks = self.pop();
                let deadline = self.deadline(ticks);
                self.block(QueueKind::Timer.of(Address::NONE), vec![deadline]);
            }
            TimerOp::Clock => {
                let now = self.world.global(reserved::CLOCK);
                self.push(now);
            }
        }
        Then::Next
    }

    pub(super) fn deadline(&mut self, ticks: Cell) -> Cell {
        (self.world.global(reserved::CLOCK) + ticks.max(0)).min(i32::MAX.into())
    }

    /// A daemon sleeps on once the others are done, or it could keep its `cobegin` going for ever.
    pub(in crate::machine) fn can_time_out(&mut self) -> bool {
        self.me.wait_of_kind(QueueKind::Timer).is_some()
            && !(self.me.daemon && self.siblings_done())
    }

    pub(super) fn time_out(&mut self) -> Then {
        if let Some(timer) = self.me.wait_of_kind(QueueKind::Timer) {
            let now = self.world.global(reserved::CLOCK).max(timer.data[0]);
            self.world.set_global(reserved::CLOCK, now);
            (self.me.status, self.me.pc) = (Status::Ready, timer.resume);
        }
        let left = std::mem::take(&mut self.me.waits);
        self.close_ranks(&left);
        self.world.note(Event::TimeUp);
        Then::Jumped
    }
}
