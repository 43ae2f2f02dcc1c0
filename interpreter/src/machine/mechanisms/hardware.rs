//! What a processor offers: read-modify-write instructions, and turning preemption off.

use crate::machine::*;
use crate::pcode::{Cell, HardwareOp};

impl<W: World> Machine<'_, W> {
    pub(super) fn hardware(&mut self, op: HardwareOp) -> Step {
        match op {
            HardwareOp::TestAndSet => {
                let lock = self.pop_address();
                self.load(lock, 1);
                self.put(lock, 1);
            }
            HardwareOp::Swap => {
                let (one, other) = (self.pop_address(), self.pop_address());
                self.load(one, 1);
                self.load(other, 1);
                self.store(one, 1);
                self.store(other, 1);
            }
            HardwareOp::CompareAndSwap => {
                let (new, expected, word) = (self.pop(), self.pop(), self.pop_address());
                self.load(word, 1);
                let matches = self.pop() == expected;
                if matches {
                    self.put(word, new);
                }
                self.push(matches.into());
            }
            HardwareOp::FetchAndAdd => {
                let (amount, counter) = (self.pop(), self.pop_address());
                self.load(counter, 1);
                let sum = computed(arithmetic::checked(self.peek(0) + amount))?;
                self.put(counter, sum);
            }
            HardwareOp::DisableInterrupts | HardwareOp::EnableInterrupts => {
                self.me.interrupts_off = op == HardwareOp::DisableInterrupts;
                self.world.note(Event::Interrupts { off: self.me.interrupts_off });
            }
            HardwareOp::BeginAtomic | HardwareOp::EndAtomic => {
                let begins = op == HardwareOp::BeginAtomic;
                self.me.atomic_depth =
                    if begins { self.me.atomic_depth + 1 } else { self.me.atomic_depth - 1 };
                self.world.note(Event::Atomic { begins });
            }
        }
        Ok(())
    }

    fn put(&mut self, address: Address, value: Cell) {
        self.push(value);
        self.store(address, 1);
    }
}
