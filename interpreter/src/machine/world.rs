//! All that a process can see or touch beyond itself. The checker learns what a step depends on by
//! watching these calls, so no mechanism can forget to declare an access.

use super::{Address, Process, Queue};
use crate::ProcessId;
use crate::pcode::{Cell, LindaOp, Stroke, TypeId};

pub trait World {
    fn global(&mut self, offset: u32) -> Cell;
    fn set_global(&mut self, offset: u32, value: Cell);
    /// Any process but the running one. Past the last, a vacant one.
    fn process(&mut self, id: ProcessId) -> &Process;
    fn process_mut(&mut self, id: ProcessId) -> &mut Process;
    /// The processes in a queue, the running one aside, by rising number.
    fn members(&mut self, queue: Queue) -> Vec<ProcessId>;
    /// The cells of other processes, as far as they are at hand.
    fn others_cells(&mut self) -> usize;
    /// The input so far, and whether that is all of it.
    fn input(&self) -> (&str, bool);
    fn write(&mut self, text: &str);
    /// Only a run that is watched has a canvas.
    fn draw(&mut self, _: Stroke, _operands: &[Cell]) {}
    fn note(&mut self, event: Event);
    /// Counts the work of touching so many cells.
    fn spend(&mut self, cells: usize);
    /// Whether more has been spent than was allowed. From then on, nothing that happens is used.
    fn is_spent(&self) -> bool;
}

/// The first cells of a message: enough to show a small record.
pub type Glimpse = [Cell; 4];

pub fn glimpse(item: &[Cell]) -> Glimpse {
    std::array::from_fn(|at| item.get(at).copied().unwrap_or_default())
}

/// Something worth telling. Addresses are absolute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A shared variable.
    Read {
        address: Address,
        cells: u32,
    },
    Wrote {
        address: Address,
        cells: u32,
        changed: bool,
        /// What the first cell held.
        before: Cell,
    },
    Queued(Queue),
    Woke(ProcessId, Queue),
    Moved(ProcessId, Queue),
    /// A semaphore's unit.
    Took(Address),
    Gave(Address),
    Initialised(Address),
    /// A module or a critical section.
    Entered(Address),
    Left(Address),
    Signalled {
        condition: Address,
        anyone: bool,
    },
    Sent {
        mailbox: Address,
        item: Glimpse,
        ty: TypeId,
    },
    Received {
        mailbox: Address,
        item: Glimpse,
        ty: TypeId,
    },
    Lost(Address),
    Noted {
        board: Address,
        op: LindaOp,
        note: [i32; 3],
    },
    RevivedNobody(Cell),
    Exited,
    Accepted {
        entry: Address,
        caller: ProcessId,
    },
    /// A `select` took its `else`.
    NobodyReady,
    Spawned(ProcessId),
    Started,
    Joined,
    /// A `coend` ended a child that was willing to terminate, but still trying.
    EndedTrying(ProcessId),
    Finished {
        trying: bool,
    },
    Atomic {
        begins: bool,
    },
    Interrupts {
        off: bool,
    },
    Drew(Cell),
    TimeUp,
    LeftNoncritical,
    Trying,
    Progressed,
}
