//! BACI's direct control of processes: their numbers, `suspend`, `revive` and `exit`.

use super::Then;
use crate::machine::*;
use crate::pcode::ControlOp;

pub fn effect(op: ControlOp) -> Effect {
    if op == ControlOp::WhichProcess { Effect::Private } else { Effect::Visible }
}

impl<W: World> Machine<'_, W> {
    pub(super) fn control(&mut self, op: ControlOp) -> Then {
        let suspended = QueueKind::Suspended.of(Address::NONE);
        match op {
            ControlOp::WhichProcess => self.push(self.me.number.into()),
            ControlOp::Suspend => self.block(suspended, vec![self.me.number.into()]),
            ControlOp::Revive => {
                let number = self.pop();
                match self.find_waiter(suspended, |wait| wait.data[0] == number) {
                    Some((id, wait)) => self.wake(id, &wait, &[]),
                    None => self.world.note(Event::RevivedNobody(number)),
                }
            }
            ControlOp::Exit => self.exit(),
        }
        Then::Next
    }

    /// Leaves the processes as a run that ends by itself does: the main one finished, and no others.
    fn exit(&mut self) {
        let mut pending = vec![0];
        while let Some(id) = pending.pop() {
            let process = if id == self.id { &mut *self.me } else { self.world.process_mut(id) };
            pending.extend(std::mem::take(process).children);
            if id == 0 {
                process.status = Status::Finished;
            }
        }
        self.world.note(Event::Exited);
    }
}
