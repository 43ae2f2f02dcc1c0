//! What each instruction does to the operand stack. The analyses that reason about code read it here,
//! and debug builds of the checker compare it with what the machine does.

#![deny(clippy::wildcard_enum_match_arm)]

use super::*;

/// Cells taken off the stack, and cells put on it, by the time that the next instruction is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StackEffect {
    pub takes: u32,
    pub gives: u32,
}

impl StackEffect {
    pub fn growth(self) -> i64 {
        i64::from(self.gives) - i64::from(self.takes)
    }
}

impl Program {
    /// A `select` takes as many cells as it has open alternatives, which this does not count.
    pub(crate) fn stack_effect(&self, op: Op) -> StackEffect {
        let (takes, gives) = match op {
            Op::Push(_)
            | Op::LoadGlobal(_)
            | Op::LoadLocal(_)
            | Op::FrameAddress { .. }
            | Op::Reference { .. }
            | Op::Replica(_) => (0, 1),
            Op::StoreGlobal(_)
            | Op::StoreLocal(_)
            | Op::JumpIfFalse(_)
            | Op::ShortCircuit { .. }
            | Op::NoCase(_)
            | Op::Assert => (1, 0),
            Op::Offset(_) | Op::Share | Op::Function(_) | Op::CheckRange { .. } | Op::Random => {
                (1, 1)
            }
            Op::Index { .. }
            | Op::Integer(_)
            | Op::Real(_)
            | Op::Compare(_)
            | Op::CompareReal(_)
            | Op::Set(_) => (2, 1),
            Op::IndexOpen { .. } => (3, 1),
            Op::Load(cells) => (1, cells),
            Op::Store(cells) => (cells + 1, 0),
            Op::Fill { .. } => (2, 0),
            Op::Tuck(cells) => (cells + 1, cells + 1),
            Op::Drop(cells) => (cells, 0),
            Op::Dup => (1, 2),
            Op::Jump(_) | Op::Return(_) | Op::Abort => (0, 0),
            Op::Call { routine, .. } | Op::TailCall(routine) => {
                (self.routine(routine).parameter_cells, self.routine(routine).result_cells)
            }
            Op::Text(op) => text(op),
            Op::Io(op) => io(op),
            Op::Sync(op) => self.sync_stack_effect(op),
        };
        StackEffect { takes, gives }
    }

    fn sync_stack_effect(&self, op: SyncOp) -> (u32, u32) {
        use {CobeginOp as C, HardwareOp as H, SectionOp as S};
        match op {
            SyncOp::Cobegin(C::Spawn { routine, .. }) => {
                (1 + self.routine(routine).parameter_cells, 0)
            }
            SyncOp::Cobegin(C::Start | C::Coend | C::Finish) => (0, 0),
            SyncOp::Cobegin(C::Myself) => (0, 1),
            SyncOp::Hardware(H::TestAndSet) => (1, 1),
            SyncOp::Hardware(H::Swap) => (2, 0),
            SyncOp::Hardware(H::CompareAndSwap) => (3, 1),
            SyncOp::Hardware(H::FetchAndAdd) => (2, 1),
            SyncOp::Hardware(H::DisableInterrupts | H::EnableInterrupts) => (0, 0),
            SyncOp::Hardware(H::BeginAtomic | H::EndAtomic) => (0, 0),
            SyncOp::Semaphore(SemaphoreOp::Wait | SemaphoreOp::Signal { .. }) => (1, 0),
            SyncOp::Semaphore(SemaphoreOp::WaitAll(count)) => (count, 0),
            SyncOp::Semaphore(SemaphoreOp::Initialise { .. }) => (2, 0),
            SyncOp::Tagged(TaggedOp::Wait(_) | TaggedOp::Initialise) => (2, 0),
            SyncOp::Tagged(TaggedOp::Signal) => (1, 0),
            SyncOp::Monitor(MonitorOp::Enter | MonitorOp::Leave, _) => (0, 0),
            SyncOp::Monitor(MonitorOp::Wait, _) => (2, 0),
            SyncOp::Monitor(MonitorOp::Signal { .. }, _) => (1, 0),
            SyncOp::Monitor(MonitorOp::Empty, _) => (1, 1),
            SyncOp::Region(RegionOp::Enter | RegionOp::Await, _) => (0, 0),
            SyncOp::Region(RegionOp::Admit | RegionOp::Leave, _) => (0, 0),
            SyncOp::Rendezvous(RendezvousOp::Call(cells)) => (2 + cells, 0),
            SyncOp::Rendezvous(RendezvousOp::EndAccept(_)) | SyncOp::Select(_) => (0, 0),
            SyncOp::Timer(TimerOp::Sleep) => (1, 0),
            SyncOp::Timer(TimerOp::Clock) | SyncOp::Poll(_) => (0, 1),
            SyncOp::Section(S::Enter(group)) => (1 + u32::from(group.is_some()), 0),
            SyncOp::Section(S::Inside) => (1, 1),
            SyncOp::Section(S::Leave | S::Noncritical | S::Trying | S::Progress) => (0, 0),
            SyncOp::Linda(LindaOp::Post) => (1 + NOTE_CELLS, 0),
            SyncOp::Linda(LindaOp::Read | LindaOp::Remove) => (1 + NOTE_CELLS, NOTE_CELLS - 1),
            SyncOp::Control(ControlOp::WhichProcess) => (0, 1),
            SyncOp::Control(ControlOp::Revive) => (1, 0),
            SyncOp::Control(ControlOp::Suspend | ControlOp::Exit) => (0, 0),
        }
    }
}

/// The cells of a value that can be read or written.
fn cells(ty: TypeId) -> u32 {
    if ty == TypeId::STRING { STRING_CELLS } else { 1 }
}

fn text(op: TextOp) -> (u32, u32) {
    match op {
        TextOp::From(ty) => (cells(ty), STRING_CELLS),
        TextOp::Format(conversion) if b"sq".contains(&conversion.letter) => {
            (STRING_CELLS, STRING_CELLS)
        }
        TextOp::Format(_) => (1, STRING_CELLS),
        TextOp::Concatenate => (2 * STRING_CELLS, STRING_CELLS),
        TextOp::Compare => (2 * STRING_CELLS, 1),
        TextOp::Length => (STRING_CELLS, 1),
    }
}

fn io(op: IoOp) -> (u32, u32) {
    match op {
        IoOp::Write { ty, format } => (cells(ty) + u32::from(format), 0),
        IoOp::WriteLine | IoOp::ReadLine => (0, 0),
        IoOp::Read(ty) => (0, cells(ty)),
        IoOp::Eof | IoOp::Eoln => (0, 1),
        IoOp::Scan { variables, .. } => (STRING_CELLS + variables, 1),
        IoOp::Draw(stroke) => (stroke.operands(), 0),
    }
}
