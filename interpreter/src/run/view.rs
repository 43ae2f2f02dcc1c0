//! A run in source terms, as plain data for whoever shows it.

use crate::{FailureKind, Message, MonitorKind, ProcessId, SemaphoreKind, Span};
use serde::{Deserialize, Serialize};

/// Why a run stopped for good.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Ending {
    Finished,
    /// Nobody can run, and the main block has not ended.
    Deadlock,
    Failed(Box<Failure>),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Failure {
    pub kind: FailureKind,
    pub process: ProcessId,
    pub process_name: String,
    pub span: Span,
    pub line: u32,
    pub message: Message,
}

/// Why a step was not taken. The run is unchanged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Ended,
    /// The process does not exist, has finished, is blocked, or must wait for an `atomic`.
    CannotRun,
    /// The instruction has only this many options.
    NoSuchPick {
        options: u32,
    },
    /// It reads, and the input so far is used up.
    NeedsInput,
}

/// What one instruction did that others could notice. Most do nothing of the kind.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Happening {
    /// Phrases with the process as their unspoken subject: "reads total = 0".
    pub told: Vec<Message>,
    /// Shared variables, named as in [`VariableView::name`].
    pub read: Vec<String>,
    pub written: Vec<String>,
    /// The object that it acted on, named as in [`ObjectView::name`].
    pub object: Option<String>,
    /// The process that it met in a rendezvous or handed a message to, or took one from.
    pub partner: Option<ProcessId>,
    /// Whether it did no more than read or set variables.
    pub is_plain: bool,
    /// Whether it entered a critical section or passed `progress`.
    pub progresses: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Snapshot {
    pub processes: Vec<ProcessView>,
    /// Shared data, one entry per scalar: `total`, `slot[2]`, `buffer.count`.
    pub variables: Vec<VariableView>,
    pub objects: Vec<ObjectView>,
    /// Whether large arrays were cut short.
    pub abridged: bool,
    /// Virtual time, in programs that sleep.
    pub clock: Option<i64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ProcessState {
    /// Its `cobegin` has yet to start it.
    Created,
    Ready,
    /// Ready, and it took the latest step.
    Running,
    /// In a queue of some object.
    Blocked,
    Sleeping,
    /// At `coend`, waiting for its children.
    Joining,
    Finished,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ProcessView {
    pub id: ProcessId,
    /// Unique among the living: `main`, `worker(1)`, `consumer#2`.
    pub name: String,
    pub state: ProcessState,
    /// Whether a step of it would be accepted now. A sleep or a timeout can be ended early.
    pub can_step: bool,
    /// The next instruction, and where it comes from.
    pub address: u32,
    pub span: Span,
    pub line: u32,
    /// "waits on the semaphore mutex".
    pub waiting: Option<Message>,
    pub daemon: bool,
    pub trying: bool,
    pub noncritical: bool,
    pub critical: bool,
    pub atomic: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct VariableView {
    pub name: String,
    /// The declared variable that this is, or is part of: `slot` for `slot[2]`.
    pub root: String,
    pub value: String,
}

/// Something that processes wait on or stand inside.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ObjectView {
    pub name: String,
    pub kind: ObjectKind,
    pub queues: Vec<QueueView>,
    /// Who is inside; for a semaphore, who has taken more than they gave back.
    pub holders: Vec<ProcessId>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ObjectKind {
    Semaphore {
        count: i64,
        binary: bool,
        kind: SemaphoreKind,
    },
    /// `free` is R and `tag` is T; P is the length of the queue.
    TaggedSemaphore {
        free: i64,
        units: i64,
        tag: Option<String>,
    },
    /// Its conditions are among its queues.
    Monitor {
        kind: MonitorKind,
    },
    /// A shared variable's region, or a resource.
    Region,
    /// A mailbox, or the inbox of a process. The oldest item is first.
    Mailbox {
        capacity: u32,
        items: Vec<String>,
        lost: u32,
        may_lose: u32,
    },
    Channel,
    /// Linda's notes, the oldest first.
    Board {
        notes: Vec<String>,
    },
    Entry,
    /// A critical section; no capacity means any number of one group.
    Section {
        capacity: Option<i64>,
        group: Option<String>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct QueueView {
    pub role: QueueRole,
    /// The next to be served is first.
    pub waiters: Vec<Waiter>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum QueueRole {
    /// The one queue of a semaphore.
    Waiting,
    /// To get into a monitor or region.
    Entry,
    Urgent,
    Condition(String),
    /// For a region's `when` to come true.
    Guard,
    Senders,
    Receivers,
    Callers,
    /// The owner of an entry, at its `accept`.
    Acceptor,
    /// Callers whose `accept` is under way.
    Served,
}

/// A process in a `select`, or taking several semaphores at once, is in several queues.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Waiter {
    pub process: ProcessId,
    /// Its tag, priority or message.
    pub detail: Option<String>,
}

/// One call on a process's stack.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FrameView {
    pub routine: String,
    pub line: u32,
    pub variables: Vec<VariableView>,
    /// Values part-way through an expression, the top last.
    pub operands: Vec<String>,
}

/// `waiter` waits on `object`, which `holder` has.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WaitLink {
    pub waiter: ProcessId,
    pub object: String,
    pub holder: ProcessId,
}
