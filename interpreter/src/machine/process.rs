//! Everything that one process knows. It names no other process but its parent and children, which
//! is what lets the checker treat processes in the same state as interchangeable.

use super::Address;
use crate::pcode::{Cell, Program, Variable, frame};
use rustc_hash::FxHashSet;

/// The main block is process 0. A number is used again once its `cobegin` has ended.
pub type ProcessId = u32;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Process {
    pub status: Status,
    /// While it is blocked, the instruction that blocked it.
    pub pc: u32,
    /// The base of the current frame.
    pub base: u32,
    pub stack: Vec<Cell>,
    /// The queues that it is in: several during a `select`.
    pub waits: Vec<Wait>,
    /// What it has entered, or is waiting to enter, and has yet to leave; innermost last.
    pub holds: Vec<Hold>,
    pub parent: ProcessId,
    pub children: Vec<ProcessId>,
    /// Until it starts, the parent's frame, which tells its `cobegin` from one inside an argument.
    pub creator_base: u32,
    /// Its `processid`, or 0.
    pub identity: Cell,
    /// What `which_proc` gives; 0 in programs that never ask, so that it sets no processes apart.
    pub number: ProcessId,
    pub atomic_depth: u32,
    pub interrupts_off: bool,
    /// No other process may run. An atomic process gives this up while it waits.
    pub exclusive: bool,
    pub daemon: bool,
    pub trying: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Status {
    /// There is no process with this number.
    #[default]
    Vacant,
    Created,
    /// In no queue. Its next instruction may still have to wait, as `coend` does.
    Ready,
    Blocked,
    Finished,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Wait {
    pub queue: Queue,
    /// How many are ahead of it.
    pub rank: u32,
    /// A tag, priority, deadline, message or argument list.
    pub data: Vec<Cell>,
    pub resume: u32,
    /// The replicate index of the alternative.
    pub index: Option<Cell>,
}

/// A queue is not stored anywhere: it is the processes that say they are in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Queue {
    pub kind: QueueKind,
    pub object: Address,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum QueueKind {
    Semaphore,
    WeakSemaphore,
    Tagged,
    /// To get a module's lock.
    Entry,
    Urgent,
    Condition,
    /// For a region's data to change.
    Guard,
    /// To try a guard again.
    Retry,
    Senders,
    Receivers,
    Callers,
    Acceptor,
    Served,
    Timer,
    Terminate,
    Suspended,
}

impl QueueKind {
    pub fn of(self, object: Address) -> Queue {
        Queue { kind: self, object }
    }

    /// In the others everyone has rank 0, so that the order of arrival is not part of the state.
    pub fn is_ordered(self) -> bool {
        !matches!(self, Self::WeakSemaphore | Self::Timer | Self::Terminate | Self::Suspended)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hold {
    /// With the caller's frame and atomic depth, to go back to if a signal ends the call.
    Monitor {
        module: u32,
        base: u32,
        atomic_depth: u32,
    },
    Region {
        module: u32,
    },
    Section(Address),
    /// Lies under a `Section` that was entered again with another group, and keeps the earlier one.
    EarlierGroup(Cell),
}

impl Process {
    pub fn is_atomic(&self) -> bool {
        self.atomic_depth > 0 || self.interrupts_off
    }

    /// Its stack, and the messages that it waits to send.
    pub fn cells(&self) -> usize {
        self.stack.len() + self.waits.iter().map(|wait| wait.data.len()).sum::<usize>()
    }

    pub fn is_alive(&self) -> bool {
        matches!(self.status, Status::Ready | Status::Blocked)
    }

    /// What it is inside: each section once, and not the lock that it waits to get or to get back.
    pub fn held(&self) -> Vec<Hold> {
        use QueueKind::{Condition, Entry, Guard, Retry, Urgent};
        let is_outside = self
            .waits
            .iter()
            .any(|wait| matches!(wait.queue.kind, Entry | Urgent | Condition | Guard | Retry));
        let awaited = self.holds.iter().rposition(|hold| {
            is_outside && matches!(hold, Hold::Monitor { .. } | Hold::Region { .. })
        });
        let mut seen = FxHashSet::default();
        let is_held = |&(at, &hold): &(usize, &Hold)| seen.insert(hold) && Some(at) != awaited;
        self.holds.iter().enumerate().filter(is_held).map(|(_, &hold)| hold).collect()
    }

    pub fn wait_in(&self, queue: Queue) -> Option<&Wait> {
        self.waits.iter().find(|wait| wait.queue == queue)
    }

    pub fn wait_of_kind(&self, kind: QueueKind) -> Option<&Wait> {
        self.waits.iter().find(|wait| wait.queue.kind == kind)
    }

    /// The variable that holds a cell of its stack, and where that variable starts.
    pub(crate) fn variable_at<'a>(
        &self,
        program: &'a Program,
        offset: u32,
    ) -> Option<(&'a Variable, u32)> {
        let routine = |pc| program.routine(program.site(pc).routine);
        let holds_it =
            |&(pc, base): &(u32, usize)| base as u32 - routine(pc).parameter_cells <= offset;
        let (pc, base) = self.frames().find(holds_it)?;
        let (variables, start) = (&routine(pc).variables, |it: &Variable| base as i32 + it.offset);
        let after = variables.partition_point(|&id| start(program.variable(id)) <= offset as i32);
        let variable = program.variable(*variables[..after].last()?);
        let end = start(variable) as u32 + program.types().size(variable.ty);
        (!variable.by_reference && offset < end).then_some((variable, start(variable) as u32))
    }

    /// The next instruction and the base of each frame, innermost first.
    pub fn frames(&self) -> impl Iterator<Item = (u32, usize)> + '_ {
        let is_call = |&(pc, _): &(u32, usize)| pc != crate::pcode::FINISH_ADDRESS;
        let caller = move |&(_, base): &(u32, usize)| {
            let header = self.stack.get(base..base + frame::HEADER)?;
            Some((header[frame::RETURN_ADDRESS] as u32, header[frame::CALLER_BASE] as usize))
                .filter(is_call)
        };
        std::iter::successors(Some((self.pc, self.base as usize)).filter(is_call), caller)
    }
}
