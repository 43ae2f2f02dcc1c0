//! The one machine. [`Machine::step`] runs one instruction of one process, and is all the semantics
//! there is: runs and the checker differ only in the [`World`] that they give it.

mod calls;
mod claims;
mod effect;
mod io;
mod mechanisms;
mod memory;
mod process;
mod queue;
mod step;
mod text;
mod work;
mod world;

pub(crate) use claims::{Judgement, judge_claims};
pub(crate) use effect::Effect;
pub(crate) use mechanisms::offered;
pub(crate) use memory::Address;
pub use process::*;
pub(crate) use work::CELLS_PER_STEP;
pub(crate) use world::{Event, Glimpse, World, glimpse};

use crate::pcode::{Cell, Op, Program, arithmetic};
use crate::{Message, Span};
use serde::{Deserialize, Serialize};

/// One process, taken out of its world to be run.
pub(crate) struct Machine<'a, W> {
    pub program: &'a Program,
    pub world: &'a mut W,
    pub id: ProcessId,
    pub me: &'a mut Process,
}

/// Why an instruction did not complete.
#[derive(Clone, Debug)]
pub(crate) enum Halt {
    /// Nothing has changed, and the instruction can be tried again.
    NeedsInput,
    Fault(Box<Fault>),
}

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub kind: FailureKind,
    pub message: Message,
    /// Set when the blame lies elsewhere than on the instruction.
    pub span: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FailureKind {
    Assertion,
    MutualExclusion,
    RuntimeError,
    /// The input ran out or is not what `read` expects: no fault of the program.
    BadInput,
    /// Too many processes, or too much memory.
    OverLimit,
}

type Step<T = ()> = Result<T, Halt>;

#[cold]
fn fault<T>(kind: FailureKind, message: Message) -> Step<T> {
    Err(Halt::Fault(Box::new(Fault { kind, message, span: None })))
}

fn runtime_error<T>(message: Message) -> Step<T> {
    fault(FailureKind::RuntimeError, message)
}

#[inline(always)]
fn computed(result: Result<Cell, arithmetic::Error>) -> Step<Cell> {
    result.or_else(|error| runtime_error(error.message()))
}

impl<W: World> Machine<'_, W> {
    #[inline(always)]
    pub fn op(&self) -> Op {
        self.program.code[self.me.pc as usize]
    }

    #[inline(always)]
    fn push(&mut self, cell: Cell) {
        self.me.stack.push(cell);
    }

    /// The compiler never lets the stack run dry.
    #[inline(always)]
    fn pop(&mut self) -> Cell {
        self.me.stack.pop().unwrap_or_default()
    }

    #[inline(always)]
    fn peek(&self, depth: u32) -> Cell {
        self.me.stack[self.me.stack.len() - 1 - depth as usize]
    }

    fn pop_cells(&mut self, cells: u32) -> Vec<Cell> {
        self.world.spend(cells as usize);
        self.me.stack.split_off(self.me.stack.len() - cells as usize)
    }
}
