//! A compiled program: its P-code, and the tables that tie the code back to the source.

pub mod arithmetic;
pub mod format;
mod listing;
mod names;
mod op;
mod stack_effect;
mod types;
pub mod values;

pub use listing::ListedInstruction;
pub use names::Part;
pub use op::*;
pub use types::*;

use crate::{Settings, Source, Span};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// An integer, an ordinal value, the bits of a real, or an address.
pub type Cell = i64;
pub type RoutineId = u32;
pub type VariableId = u32;

/// The hidden cells at the start of global memory.
pub mod reserved {
    /// 1 from the first `cobegin` on, in programs that make claims.
    pub const STARTED: u32 = 0;
    pub const INPUT_POSITION: u32 = 1;
    pub const CLOCK: u32 = 2;
    pub const COUNT: u32 = 3;
}

/// The cells at a frame's base. Parameters lie below them and locals above.
pub mod frame {
    pub const STATIC_LINK: usize = 0;
    pub const RETURN_ADDRESS: usize = 1;
    pub const CALLER_BASE: usize = 2;
    pub const HEADER: usize = 3;
}

/// The priority of a `waitc` that gives none.
pub const DEFAULT_PRIORITY: Cell = 10;
pub const STRING_CELLS: u32 = (crate::limits::STRING_BYTES / size_of::<Cell>()) as u32;
/// A Linda note is a character and two integers.
pub const NOTE_CELLS: u32 = 3;
/// jBACI's integer for "none": in a note, and from `nbread`.
pub const UNSET: Cell = -32767;
pub const BITSET_SIZE: i32 = 8;
/// The main block's routine.
pub const MAIN: RoutineId = 0;
/// The address of the `Finish` that every process returns to.
pub const FINISH_ADDRESS: u32 = 0;

#[derive(Debug)]
pub struct Program {
    pub(crate) source: Source,
    pub(crate) settings: Settings,
    pub(crate) code: Vec<Op>,
    /// One for each instruction.
    pub(crate) sites: Vec<Site>,
    pub(crate) selects: Vec<Select>,
    pub(crate) tables: Tables,
    pub(crate) traits: Traits,
    /// By the address of each global variable that holds semaphores.
    pub(crate) semaphore_uses: FxHashMap<u32, SemaphoreUse>,
}

/// What the code of the processes does with a semaphore.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SemaphoreUse {
    /// Each process that signals it also waits on it.
    Returned,
    NeverReturned,
    /// Some process signals it, and never waits on it.
    Signalling,
}

/// What the resolver declares and the machine still needs.
#[derive(Debug)]
pub struct Tables {
    pub types: Types,
    pub texts: Vec<String>,
    pub variables: Vec<Variable>,
    /// The global variables, by rising address.
    pub globals: Vec<VariableId>,
    pub initial_memory: Vec<Cell>,
    pub routines: Vec<Routine>,
    pub modules: Vec<Module>,
    pub claims: Vec<Claim>,
    /// The global cells that claims read, by rising address.
    pub watched: Vec<Range<u32>>,
    pub terminates: Option<Span>,
}

/// Facts about the whole program, which say what there is to check and which reductions are sound.
#[derive(Clone, Copy, Debug, Default)]
pub struct Traits {
    pub reads_input: bool,
    /// It has `nbread`.
    pub polls_input: bool,
    pub draws: bool,
    /// It has `which_proc` or `suspend`.
    pub numbers_processes: bool,
    pub reads_clock: bool,
    pub has_timers: bool,
    pub has_daemons: bool,
    /// It has `noncritical` or `trying`.
    pub has_trying: bool,
    /// It looks at a semaphore's count other than by waiting on that semaphore alone.
    pub reads_semaphores: bool,
    /// It calls `inside`.
    pub reads_sections: bool,
    /// A process other than the main one may run a `cobegin`.
    pub nests_cobegin: bool,
    /// A process other than the main one may run an `initialsem`.
    pub resets_semaphores: bool,
    /// A process's number may end up in memory, as part of the address of one of its locals.
    pub shares_stacks: bool,
    /// A binary semaphore is given to a parameter for a general one.
    pub passes_binary_semaphores: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub span: Span,
    pub routine: RoutineId,
    /// The variable through which a load or store is made.
    pub variable: Option<VariableId>,
    pub starts_statement: bool,
}

#[derive(Clone, Debug)]
pub struct Variable {
    /// Empty for a temporary.
    pub name: String,
    pub span: Span,
    pub ty: TypeId,
    /// None for a global.
    pub routine: Option<RoutineId>,
    pub offset: i32,
    pub by_reference: bool,
    /// Declared `const`, but with a value that has to lie in memory.
    pub is_constant: bool,
    /// Declared inside C's `main`. It lies among the globals, so that claims can read it.
    pub is_mains_own: bool,
    /// The module whose lock guards it.
    pub module: Option<u32>,
}

#[derive(Clone, Debug, Default)]
pub struct Routine {
    pub name: String,
    /// The routine that it is nested in.
    pub parent: Option<RoutineId>,
    pub code: Range<u32>,
    /// Parameters first.
    pub variables: Vec<VariableId>,
    pub parameter_cells: u32,
    pub local_cells: u32,
    /// The result is the first of the locals.
    pub result_cells: u32,
}

/// A monitor, a resource or a shared variable: data under a lock.
#[derive(Clone, Debug)]
pub struct Module {
    pub name: String,
    pub lock: u32,
    pub invariants: Vec<Claim>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClaimKind {
    Invariant,
    Possible,
}

/// A condition, compiled as a function without parameters or side effects.
#[derive(Clone, Copy, Debug)]
pub struct Claim {
    pub kind: ClaimKind,
    pub routine: RoutineId,
    pub span: Span,
}

impl Tables {
    pub fn is_watched(&self, offset: u32) -> bool {
        lies_in(&self.watched, offset)
    }
}

/// The ranges must rise, and not overlap.
pub fn lies_in(ranges: &[Range<u32>], offset: u32) -> bool {
    ranges.get(ranges.partition_point(|it| it.end <= offset)).is_some_and(|it| it.start <= offset)
}

impl Program {
    pub fn source(&self) -> &Source {
        &self.source
    }

    pub fn settings(&self) -> Settings {
        self.settings
    }

    pub fn reads_input(&self) -> bool {
        self.traits.reads_input
    }

    /// Whether it looks for input without waiting for it, so that a run may never ask for any.
    pub fn polls_input(&self) -> bool {
        self.traits.polls_input
    }

    pub(crate) fn site(&self, address: u32) -> Site {
        self.sites[address as usize]
    }

    pub(crate) fn line_at(&self, address: u32) -> u32 {
        self.source.line_of(self.site(address).span)
    }

    pub(crate) fn types(&self) -> &Types {
        &self.tables.types
    }

    pub(crate) fn routine(&self, id: RoutineId) -> &Routine {
        &self.tables.routines[id as usize]
    }

    pub(crate) fn variable(&self, id: VariableId) -> &Variable {
        &self.tables.variables[id as usize]
    }

    pub(crate) fn global_at(&self, offset: u32) -> Option<&Variable> {
        let globals = &self.tables.globals;
        let after = globals.partition_point(|&id| self.variable(id).offset as u32 <= offset);
        Some(self.variable(globals[after.checked_sub(1)?]))
    }

    /// Where control can go from an instruction, within its routine.
    pub(crate) fn successors(&self, address: u32) -> Vec<u32> {
        match self.code[address as usize] {
            Op::Jump(target) => vec![target],
            Op::JumpIfFalse(target) | Op::ShortCircuit { target, .. } => vec![address + 1, target],
            Op::Return(_)
            | Op::TailCall(_)
            | Op::NoCase(_)
            | Op::Sync(SyncOp::Control(ControlOp::Exit))
            | Op::Sync(SyncOp::Cobegin(CobeginOp::Finish)) => Vec::new(),
            Op::Sync(SyncOp::Select(select)) => {
                let select = &self.selects[select as usize];
                select
                    .alternatives
                    .iter()
                    .map(|alternative| alternative.resume)
                    .chain(select.otherwise)
                    .collect()
            }
            _ => vec![address + 1],
        }
    }
}
