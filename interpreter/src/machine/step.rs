//! The step function.

use super::{
    Address, Event, FailureKind, Machine, Status, Step, World, computed, fault, runtime_error,
};
use crate::message;
use crate::pcode::arithmetic::{self, Error};
use crate::pcode::values::show;
use crate::pcode::{Cell, Op};

impl<W: World> Machine<'_, W> {
    /// In how many ways the next instruction can go; 0 if the process must wait. Changes nothing.
    #[inline(always)]
    pub fn options(&mut self) -> u32 {
        match (self.me.status, self.op()) {
            // An atomic process that has to wait first takes a step to let the others run.
            (Status::Ready, Op::Sync(op)) => self.sync_options(op).max(self.me.exclusive.into()),
            (Status::Ready, Op::Random) => self.peek(0).max(1) as u32,
            (Status::Ready, _) => 1,
            (Status::Blocked, _) => self.can_time_out().into(),
            _ => 0,
        }
    }

    /// Runs the next instruction. `pick` is below [`Self::options`].
    #[inline(always)]
    pub fn step(&mut self, pick: u32) -> Step {
        match self.op() {
            Op::Sync(op) => return self.sync_step(op, pick),
            op => self.execute(op, pick)?,
        }
        self.me.exclusive = self.me.is_atomic();
        Ok(())
    }

    #[inline(always)]
    fn execute(&mut self, op: Op, pick: u32) -> Step {
        let mut next = self.me.pc + 1;
        match op {
            Op::Push(value) => self.push(value),
            Op::LoadGlobal(offset) => self.load(Address::global(offset), 1),
            Op::StoreGlobal(offset) => self.store(Address::global(offset), 1),
            Op::LoadLocal(offset) => {
                self.push(self.me.stack[self.me.base.wrapping_add_signed(offset) as usize])
            }
            Op::StoreLocal(offset) => {
                let value = self.pop();
                self.me.stack[self.me.base.wrapping_add_signed(offset) as usize] = value;
            }
            Op::FrameAddress { hops, offset } => {
                let base = self.frame(hops);
                self.push(base.0 + Cell::from(offset));
            }
            Op::Reference { hops, offset } => {
                let parameter = Address(self.frame(hops).0 + Cell::from(offset));
                let address = self.address_at(parameter);
                self.push(address.0);
            }
            Op::Index { low, high, size } => {
                let index = self.pop();
                if index < low.into() || index > high.into() {
                    return self.bad_index(index, low, high);
                }
                self.replace_top(|address| {
                    Ok(address + (index - Cell::from(low)) * Cell::from(size))
                })?;
            }
            Op::Offset(cells) => self.replace_top(|address| Ok(address + cells))?,
            Op::Load(cells) => {
                if cells > 1 {
                    self.make_room(cells)?;
                }
                let address = Address(self.pop());
                self.load(address, cells);
            }
            Op::Store(cells) => {
                self.store(Address(self.peek(cells)), cells);
                self.pop();
            }
            Op::Integer(op) => {
                let right = self.pop();
                self.replace_top(|left| arithmetic::integer(op, left, right))?;
            }
            Op::Compare(comparison) => {
                let right = self.pop();
                self.replace_top(|left| Ok(arithmetic::compare(comparison, left, right)))?;
            }
            Op::Jump(target) => next = target,
            Op::JumpIfFalse(target) => next = if self.pop() == 0 { target } else { next },
            Op::ShortCircuit { when, target } if (self.peek(0) != 0) == when => next = target,
            Op::ShortCircuit { .. } => drop(self.pop()),
            Op::Call { routine, hops } => return self.call(routine, hops),
            Op::TailCall(routine) => return self.tail_call(routine),
            Op::Return(routine) => {
                self.me.leave(self.program, routine);
                return Ok(());
            }
            _ => self.execute_rare(op, pick)?,
        }
        self.me.pc = next;
        Ok(())
    }

    /// Kept out of line, so that the common instructions stay in a tight loop.
    #[inline(never)]
    fn execute_rare(&mut self, op: Op, pick: u32) -> Step {
        match op {
            Op::Text(op) => self.text(op)?,
            Op::Real(_) | Op::CompareReal(_) | Op::Set(_) => {
                let right = self.pop();
                self.replace_top(|left| arithmetic::binary(op, left, right))?;
            }
            Op::Function(_) | Op::CheckRange { .. } => {
                self.replace_top(|value| arithmetic::unary(op, value))?
            }
            Op::IndexOpen { size } => {
                let (last, index) = (self.pop(), self.pop());
                if !(0..=last).contains(&index) {
                    return self.bad_index(index, 0, last as i32);
                }
                self.replace_top(|address| Ok(address + index * Cell::from(size)))?;
            }
            Op::Fill { count, stride } => self.fill(count, stride),
            Op::Tuck(cells) => {
                self.world.spend(cells as usize);
                let from = self.me.stack.len() - cells as usize - 1;
                self.me.stack[from..].rotate_right(1);
            }
            Op::Drop(cells) => drop(self.pop_cells(cells)),
            Op::Replica(number) => {
                self.make_room(1)?;
                self.push(number.into());
            }
            Op::Dup => self.push(self.peek(0)),
            Op::Share => {
                let address = self.pop_address();
                self.push(address.0);
            }
            Op::NoCase(ty) => {
                return runtime_error(message!(
                    "fault-no-case",
                    value = show(self.program, ty, self.peek(0))
                ));
            }
            Op::Abort => return runtime_error(message!("fault-abort")),
            Op::Assert if self.pop() == 0 => {
                let check = self.program.source.slice(self.program.site(self.me.pc).span);
                return fault(FailureKind::Assertion, message!("fault-assertion", check = check));
            }
            Op::Random => {
                let bound = self.pop();
                if bound < 1 {
                    return runtime_error(message!("fault-random-bound", bound = bound));
                }
                self.push(pick.into());
                self.world.note(Event::Drew(pick.into()));
            }
            Op::Io(op) => self.io(op)?,
            _ => {}
        }
        Ok(())
    }

    #[inline(always)]
    fn replace_top(&mut self, compute: impl FnOnce(Cell) -> Result<Cell, Error>) -> Step {
        if let Some(top) = self.me.stack.last_mut() {
            *top = computed(compute(*top))?;
        }
        Ok(())
    }

    #[cold]
    fn bad_index(&self, index: Cell, low: i32, high: i32) -> Step {
        let array = self
            .program
            .site(self.me.pc)
            .variable
            .map_or("", |array| &self.program.variable(array).name);
        runtime_error(message!("fault-index", index = index, array = array, low = low, high = high))
    }
}
