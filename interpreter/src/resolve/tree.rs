//! The resolved program: names bound, types checked, and every construct reduced to a few forms.

use crate::Span;
use crate::pcode::{Cell, Offer, Op, RoutineId, SyncOp, Tables, Traits, TypeId, VariableId};

pub struct Resolved {
    pub tables: Tables,
    /// One for each routine.
    pub bodies: Vec<Body>,
    /// Those that the code does not show.
    pub traits: Traits,
}

#[derive(Clone, Debug, Default)]
pub struct Body {
    pub statements: Vec<Statement>,
    pub end: Span,
}

/// Expressions are in postfix order: operands come before what uses them.
pub type Code = Vec<Item>;

#[derive(Clone, Debug)]
pub enum Item {
    Constant(Cell),
    Load(Place),
    Address(Place),
    Op(Op, Span),
    Call(RoutineId, Span),
    Spawn {
        routine: RoutineId,
        daemon: bool,
        span: Span,
    },
    /// Evaluates `rest` in place of the value so far, unless that equals `when`.
    ShortCircuit {
        when: bool,
        rest: Code,
    },
    /// Takes a condition off the stack, and evaluates one of the two.
    Choose {
        then: Code,
        otherwise: Code,
    },
    Update(Box<Update>),
}

/// An assignment within an expression. The address is worked out once.
#[derive(Clone, Debug)]
pub struct Update {
    pub place: Place,
    /// Whether `code` starts with the old value on the stack.
    pub reads: bool,
    pub code: Code,
    pub keep: Keep,
}

/// Which value of the place is left on the stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep {
    Nothing,
    Old,
    New,
}

impl Item {
    pub fn sync(op: SyncOp, span: Span) -> Self {
        Self::Op(Op::Sync(op), span)
    }
}

#[derive(Clone, Debug)]
pub struct Value {
    pub ty: TypeId,
    pub code: Code,
}

impl Value {
    pub fn constant(ty: TypeId, value: Cell) -> Self {
        Self { ty, code: vec![Item::Constant(value)] }
    }

    pub fn unknown() -> Self {
        Self::constant(TypeId::UNKNOWN, 0)
    }

    pub fn nothing(code: Code) -> Self {
        Self { ty: TypeId::NOTHING, code }
    }
}

pub fn as_constant(code: &[Item]) -> Option<Cell> {
    match code {
        [Item::Constant(value)] => Some(*value),
        _ => None,
    }
}

/// A variable, or a part of one.
#[derive(Clone, Debug)]
pub struct Place {
    pub variable: VariableId,
    /// The sum of the fields and the constant indices.
    pub offset: u32,
    /// Code that takes an address and indexes it.
    pub indexing: Code,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Do(Code),
    Assign(Place, Code),
    /// Stores the value that is already on the stack.
    Take(Place),
    Block(Vec<Statement>),
    If(Vec<(Code, Span, Statement)>, Vec<Statement>),
    While(Code, Vec<Statement>),
    Repeat(Vec<Statement>, Code, Span),
    For(Box<Count>, Box<Statement>),
    Label(u32),
    Goto(u32),
    Select {
        priority: bool,
        alternatives: Vec<Alternative>,
        otherwise: Option<Vec<Statement>>,
    },
}

impl Kind {
    pub fn at(self, span: Span) -> Statement {
        Statement { kind: self, span }
    }
}

#[derive(Clone, Debug)]
pub struct Count {
    pub variable: Place,
    pub first: Code,
    pub last: Code,
    /// Temporaries for the bounds that are not constant.
    pub kept_first: Option<Place>,
    pub kept_last: Option<Place>,
    pub downward: bool,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Alternative {
    pub replicate: Option<Count>,
    pub guard: Option<Code>,
    pub offer: Offer,
    pub operands: Code,
    /// The cells of the item or the arguments that it receives.
    pub receives: u32,
    pub span: Span,
    /// Begins by taking what was received off the stack.
    pub body: Vec<Statement>,
}
