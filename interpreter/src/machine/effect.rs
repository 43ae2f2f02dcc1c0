//! What the next instruction does that others could notice: the ground of every reduction.

#![deny(clippy::wildcard_enum_match_arm)]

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
    /// Every instruction is named: one that was private by default could hide an error.
    pub fn effect(&self) -> Effect {
        let access = |address, write| {
            if self.is_own(address) { Effect::Private } else { Effect::Access { address, write } }
        };
        match self.op() {
            Op::LoadGlobal(offset) => access(Address::global(offset), false),
            Op::StoreGlobal(offset) => access(Address::global(offset), true),
            Op::Load(_) => access(Address(self.peek(0)), false),
            Op::Store(cells) => access(Address(self.peek(cells)), true),
            Op::Fill { .. } => access(Address(self.peek(1)), true),
            Op::Io(IoOp::Write { .. } | IoOp::WriteLine) => Effect::Output,
            // No program can look at the canvas.
            Op::Io(IoOp::Draw(_)) => Effect::Private,
            Op::Io(IoOp::Read(_) | IoOp::ReadLine | IoOp::Eof | IoOp::Eoln | IoOp::Scan { .. }) => {
                Effect::Visible
            }
            Op::Sync(op) => self.sync_effect(op),
            // On an ancestor's stack, these read only links and references, which never change.
            Op::FrameAddress { .. } | Op::Reference { .. } | Op::Call { .. } => Effect::Private,
            Op::Push(_)
            | Op::LoadLocal(_)
            | Op::StoreLocal(_)
            | Op::Index { .. }
            | Op::IndexOpen { .. }
            | Op::Offset(_)
            | Op::Tuck(_)
            | Op::Drop(_)
            | Op::Dup
            | Op::Replica(_)
            | Op::Share
            | Op::Integer(_)
            | Op::Real(_)
            | Op::Compare(_)
            | Op::CompareReal(_)
            | Op::Function(_)
            | Op::Text(_)
            | Op::Set(_)
            | Op::CheckRange { .. }
            | Op::Jump(_)
            | Op::JumpIfFalse(_)
            | Op::ShortCircuit { .. }
            | Op::NoCase(_)
            | Op::TailCall(_)
            | Op::Return(_)
            | Op::Assert
            | Op::Abort
            | Op::Random => Effect::Private,
        }
    }
}
