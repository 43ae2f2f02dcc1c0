//! What the next instruction does that others could notice: the ground of every reduction.

use super::{Address, Machine, World};
use crate::pcode::{IoOp, Op};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Nothing, or only on data whose lock it holds.
    Private,
    /// A plain load or store of a variable that is not on its own stack.
    Access {
        address: Address,
        write: bool,
    },
    Output,
    /// Takes a semaphore's unit or a lock, and if it has to queue, nobody can tell until it has it.
    Acquire,
    /// Returns a semaphore's unit.
    Signal {
        binary: bool,
    },
    /// Gives up a lock, or ends the process: it can enable others, but never hinder them.
    Release,
    EnterSection,
    LeaveSection,
    /// The process is free never to run it.
    Optional,
    /// Anything else.
    Visible,
}

impl<W: World> Machine<'_, W> {
    pub fn effect(&self) -> Effect {
        let access = |address, write| {
            if self.is_own(address) { Effect::Private } else { Effect::Access { address, write } }
        };
        match self.op() {
            Op::LoadGlobal(offset) => access(Address::global(offset), false),
            Op::StoreGlobal(offset) => access(Address::global(offset), true),
            Op::Load(_) => access(Address(self.peek(0)), false),
            Op::Store(cells) => access(Address(self.peek(cells)), true),
            Op::Io(IoOp::Write { .. } | IoOp::WriteLine) => Effect::Output,
            Op::Io(IoOp::Draw(_)) => Effect::Private,
            Op::Io(_) => Effect::Visible,
            Op::Sync(op) => self.sync_effect(op),
            _ => Effect::Private,
        }
    }
}
