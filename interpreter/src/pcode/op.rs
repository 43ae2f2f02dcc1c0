//! The instruction set. Operands are on the stack, and are listed here in the order pushed.

use super::format::Conversion;
use super::{Cell, RoutineId, TypeId, Types};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Push(Cell),
    LoadGlobal(u32),
    StoreGlobal(u32),
    /// Parameters have negative offsets.
    LoadLocal(i32),
    StoreLocal(i32),
    /// The address of a cell in the frame that is `hops` static links away.
    FrameAddress {
        hops: u8,
        offset: i32,
    },
    /// The address held by a `var` parameter of that frame.
    Reference {
        hops: u8,
        offset: i32,
    },
    /// address, index
    Index {
        low: i32,
        high: i32,
        size: u32,
    },
    /// address, index, last index
    IndexOpen {
        size: u32,
    },
    /// Adds to an address.
    Offset(Cell),
    /// address; pushes so many cells.
    Load(u32),
    /// address, so many cells
    Store(u32),
    /// address, value; stores it `count` times.
    Fill {
        count: u32,
        stride: u32,
    },
    /// Moves the top cell below so many others.
    Tuck(u32),
    Drop(u32),
    /// Pushes the top cell again.
    Dup,
    /// Pushes the number of a replicated alternative, within the limit on memory.
    Replica(u32),
    /// Makes the address on top fit to hand to another process.
    Share,
    Integer(Arithmetic),
    Real(Arithmetic),
    Compare(Comparison),
    CompareReal(Comparison),
    Function(Function),
    Text(TextOp),
    Set(SetOp),
    CheckRange {
        low: i32,
        high: i32,
    },
    Jump(u32),
    JumpIfFalse(u32),
    /// Jumps and keeps the top if it equals `when`; drops it otherwise.
    ShortCircuit {
        when: bool,
        target: u32,
    },
    /// selector
    NoCase(TypeId),
    /// arguments; the callee's static link is `hops` links away, if it needs one.
    Call {
        routine: RoutineId,
        hops: Option<u8>,
    },
    /// arguments; the callee takes the place of the current call.
    TailCall(RoutineId),
    Return(RoutineId),
    /// condition
    Assert,
    Abort,
    /// bound
    Random,
    Io(IoOp),
    Sync(SyncOp),
}

/// The instructions of the mechanisms, each run by its own file of the machine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SyncOp {
    Cobegin(CobeginOp),
    Hardware(HardwareOp),
    Semaphore(SemaphoreOp),
    Tagged(TaggedOp),
    Monitor(MonitorOp, u32),
    Region(RegionOp, u32),
    Rendezvous(RendezvousOp),
    Select(u32),
    Timer(TimerOp),
    Section(SectionOp),
    Linda(LindaOp),
    Control(ControlOp),
    /// Pushes the next item of input, or else a value that says that none has come.
    Poll(TypeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    /// Standard Pascal's `mod`.
    Residue,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Not,
    Negate,
    Abs,
    Sqr,
    Odd,
    Float,
    NegateReal,
    AbsReal,
    SqrReal,
    Trunc,
    Round,
    Sqrt,
    Sin,
    Cos,
    Arctan,
    Exp,
    Ln,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IoOp {
    /// value, then `format` of width and decimals
    Write {
        ty: TypeId,
        format: u8,
    },
    WriteLine,
    Read(TypeId),
    ReadLine,
    Eof,
    Eoln,
    /// string, so many addresses; the format is a number among the texts
    Scan {
        format: u32,
        variables: u32,
    },
    Draw(Stroke),
}

/// What can be done to the canvas. Each takes a handle first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Create,
    ChangeColour,
    MakeVisible,
    MoveTo,
    MoveBy,
}

impl Stroke {
    pub fn operands(self) -> u32 {
        match self {
            Self::Create => 7,
            Self::ChangeColour | Self::MakeVisible => 2,
            Self::MoveTo | Self::MoveBy => 3,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextOp {
    /// Makes a string of a value of this type.
    From(TypeId),
    Format(Conversion),
    Concatenate,
    /// Pushes -1, 0 or 1.
    Compare,
    Length,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetOp {
    Union,
    Intersection,
    Difference,
    /// set, member
    Insert,
    /// member, set
    Contains,
    Inclusion(Comparison),
}

/// board, character, two integers; all but `Post` push the integers of the note that matched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LindaOp {
    Post,
    Read,
    Remove,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ControlOp {
    WhichProcess,
    Suspend,
    /// number
    Revive,
    Exit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CobeginOp {
    /// identity, arguments
    Spawn {
        routine: RoutineId,
        hops: Option<u8>,
        daemon: bool,
    },
    /// Starts the children.
    Start,
    Coend,
    /// Where the first call of every process returns to.
    Finish,
    /// Pushes the identity of the process.
    Myself,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HardwareOp {
    /// address
    TestAndSet,
    /// address, address
    Swap,
    /// address, expected, new
    CompareAndSwap,
    /// address, amount
    FetchAndAdd,
    DisableInterrupts,
    EnableInterrupts,
    BeginAtomic,
    EndAtomic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SemaphoreOp {
    /// address
    Wait,
    /// so many addresses
    WaitAll(u32),
    /// address
    Signal { binary: bool },
    /// address, count
    Initialise { binary: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TaggedOp {
    /// tag, address
    Wait(TypeId),
    /// address
    Signal,
    /// address, units
    Initialise,
}

/// These come with the number of their module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MonitorOp {
    Enter,
    Leave,
    /// condition, priority
    Wait,
    /// condition
    Signal {
        all: bool,
    },
    /// condition
    Empty,
}

/// These come with the number of their module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RegionOp {
    Enter,
    /// The guard was false: wait, then go on to try it again.
    Await,
    /// The guard was true, so the data may change from here on.
    Admit,
    /// Leaves the innermost region, which after a `requeue` is not the one entered.
    Leave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RendezvousOp {
    /// process, entry offset, so many cells of arguments
    Call(u32),
    /// Releases the caller of the entry at this offset.
    EndAccept(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimerOp {
    /// ticks
    Sleep,
    Clock,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionOp {
    /// address, then a group if it has a type
    Enter(Option<TypeId>),
    Leave,
    /// address
    Inside,
    Noncritical,
    Trying,
    Progress,
}

/// A `select`, or a lone communication. Before it runs, the stack holds [`Select::NO_MORE`], and then
/// for each open alternative its replicate index (if any), its operands and its number.
#[derive(Clone, Debug, Default)]
pub struct Select {
    pub priority: bool,
    pub alternatives: Vec<Alternative>,
    pub otherwise: Option<u32>,
}

impl Select {
    pub const NO_MORE: Cell = -1;
    /// In place of a sender, as no `processid` can be.
    pub const ANYONE: Cell = -1;
}

#[derive(Clone, Copy, Debug)]
pub struct Alternative {
    pub offer: Offer,
    pub replicated: bool,
    /// The cells of the item or the arguments that it receives.
    pub receives: u32,
    /// Goes on here, with what was received and then the replicate index on the stack.
    pub resume: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offer {
    /// address, item; for a mailbox or channel of this type
    Send(TypeId),
    /// address
    Receive(TypeId),
    /// process, item of this type
    SendTo(TypeId),
    /// process, or 0 for any; receives the item and then its sender
    ReceiveFrom,
    /// The entry at this offset; receives the arguments.
    Accept(u32),
    /// ticks
    Timeout,
    Terminate,
}

impl Offer {
    pub fn operands(self, types: &Types) -> u32 {
        match self {
            Self::Send(ty) => 1 + types.mailbox(ty).map_or(0, |mailbox| types.size(mailbox.item)),
            Self::SendTo(item) => 1 + types.size(item),
            Self::Receive(_) | Self::ReceiveFrom | Self::Timeout => 1,
            Self::Accept(_) | Self::Terminate => 0,
        }
    }
}
