//! Xu Baowen's tagged semaphores: N units, all held under one tag at a time. The cells are N, the
//! number in use, and the tag.

use crate::machine::*;
use crate::message;
use crate::pcode::TaggedOp;
use crate::pcode::values::tagged_cell;

impl<W: World> Machine<'_, W> {
    pub(super) fn tagged(&mut self, op: TaggedOp) -> Step {
        let new_units = if op == TaggedOp::Initialise { self.pop() } else { 0 };
        let semaphore = self.pop_address();
        let queue = QueueKind::Tagged.of(semaphore);
        let [mut units, mut used, mut tag] = [0, 1, 2].map(|at| self.get(semaphore.plus(at)));
        match op {
            TaggedOp::Initialise if new_units < 1 => {
                return runtime_error(message!("fault-tagged-without-units"));
            }
            TaggedOp::Initialise if used > 0 => {
                return runtime_error(message!("fault-initialised-in-use"));
            }
            TaggedOp::Initialise => {
                units = new_units;
                self.world.note(Event::Initialised(semaphore));
            }
            TaggedOp::Wait(_) if units == 0 => {
                return runtime_error(message!("fault-tagged-without-units"));
            }
            TaggedOp::Wait(ty) => {
                let mine = tagged_cell(ty, self.pop());
                if used == 0 || (used < units && tag == mine) {
                    (used, tag) = (used + 1, mine);
                    self.world.note(Event::Took(semaphore));
                } else {
                    self.block(queue, vec![mine]);
                }
            }
            TaggedOp::Signal if used == 0 => {
                return runtime_error(message!("fault-tagged-all-free"));
            }
            TaggedOp::Signal => {
                used -= 1;
                self.world.note(Event::Gave(semaphore));
                if used == 0 {
                    tag = self.first_waiter(queue).map_or(0, |(_, wait)| wait.data[0]);
                }
                while used < units
                    && let Some((id, wait)) = self.find_waiter(queue, |wait| wait.data[0] == tag)
                {
                    self.wake(id, &wait, &[]);
                    used += 1;
                }
            }
        }
        self.set_cells(semaphore, &[units, used, tag]);
        Ok(())
    }
}
