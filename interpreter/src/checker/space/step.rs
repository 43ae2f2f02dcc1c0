//! A step: a run of one process's instructions that no other process needs to come between.

use super::cache::Course;
use crate::machine::{Address, Process};
use crate::pcode::{Op, Program};
use crate::{Choice, FailureKind, ProcessId, Turn};

pub type StepId = u32;

#[derive(Debug, Default)]
pub struct Step {
    pub process: ProcessId,
    pub pick: u32,
    pub instructions: u32,
    pub course: Course,
    pub failure: Option<FailureKind>,
    /// It commutes with every step of the others, and cannot recur for ever.
    pub free: bool,
    /// What it takes, if nobody queues for locks.
    pub lock: Option<Lock>,
    /// It enters a critical section.
    pub enters: bool,
    /// Fairness does not force it.
    pub optional: bool,
    pub progresses: bool,
    pub finishes: bool,
    /// It ends the program with `exit`.
    pub exits: bool,
    /// A process that it ends while that is trying.
    pub gives_up: Option<ProcessId>,
    pub spawns: Vec<ProcessId>,
    /// What it puts a unit or a note into, and whether that is by setting a first value.
    pub supplies: Vec<(Address, bool)>,
    pub looped: Option<Loop>,
    /// By rising address.
    pub accesses: Vec<Access>,
    /// The most cells of any one of them.
    pub widest_access: u32,
    pub footprint: Footprint,
    pub text: String,
}

/// A semaphore, monitor or region.
#[derive(Clone, Copy, Debug)]
pub struct Lock {
    pub address: Address,
    /// How many it had before this one was taken.
    pub units: u32,
}

impl Step {
    /// Each pair starts with an early access. Adds the accesses that it looked at to `looks`.
    pub fn races_with(&self, other: &Step, looks: &mut u64) -> Vec<(Access, Access)> {
        *looks += 1 + self.accesses.len() as u64;
        let racing = |a: &Access| {
            let ends_before = |b: &Access| b.address.plus(other.widest_access) <= a.address;
            let near = other.accesses[other.accesses.partition_point(ends_before)..].iter();
            near.take_while(|b| b.address < a.address.plus(a.cells))
                .inspect(|_| *looks += 1)
                .find(|b| a.races_with(b))
                .map(|b| if a.early { (*a, *b) } else { (*b, *a) })
        };
        self.accesses
            .iter()
            .filter(|&a| Footprint::of(a).may_race(&other.footprint))
            .filter_map(racing)
            .collect()
    }

    pub fn bytes(&self) -> usize {
        let lists = 4 * self.spawns.len() + 16 * self.supplies.len() + 24 * self.accesses.len();
        220 + lists + self.text.len()
    }

    pub fn turn(&self) -> Turn {
        Turn { choice: Choice { process: self.process, pick: self.pick }, steps: self.instructions }
    }
}

/// The code spanned by the backward jumps taken in the outermost frame that took any.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Loop {
    pub base: u32,
    pub first: u32,
    pub last: u32,
}

impl Loop {
    /// The loop that the instruction at `pc`, in the frame at `base`, has just taken the process round.
    pub fn taken(program: &Program, pc: u32, base: u32, after: &Process) -> Option<Loop> {
        match program.code[pc as usize] {
            Op::TailCall(routine) => {
                let code = &program.routine(routine).code;
                Some(Loop { base: after.base, first: code.start, last: code.end - 1 })
            }
            Op::Jump(_) | Op::JumpIfFalse(_) if after.pc <= pc => {
                Some(Loop { base, first: after.pc, last: pc })
            }
            _ => None,
        }
    }

    pub fn outermost(one: Option<Loop>, other: Option<Loop>) -> Option<Loop> {
        let (Some(a), Some(b)) = (one, other) else { return one.or(other) };
        Some(match a.base.cmp(&b.base) {
            std::cmp::Ordering::Less => a,
            std::cmp::Ordering::Greater => b,
            std::cmp::Ordering::Equal => {
                Loop { base: a.base, first: a.first.min(b.first), last: a.last.max(b.last) }
            }
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Access {
    pub address: Address,
    pub cells: u32,
    pub write: bool,
    /// It was merged into the step on the assumption that it is in no race.
    pub early: bool,
    pub pc: u32,
}

impl Access {
    pub fn races_with(&self, other: &Access) -> bool {
        let overlap = self.address < other.address.plus(other.cells)
            && other.address < self.address.plus(self.cells);
        overlap && (self.write || other.write) && (self.early || other.early)
    }
}

/// A summary of accesses, a bit for each cell modulo 64, that rules out most races at a glance.
#[derive(Clone, Copy, Debug, Default)]
pub struct Footprint {
    all: u64,
    written: u64,
    early: u64,
    early_written: u64,
}

impl Footprint {
    pub fn of(access: &Access) -> Self {
        let all = (u64::MAX >> (64 - access.cells.clamp(1, 64)))
            .rotate_left(access.address.offset() % 64);
        let only = |wanted: bool| if wanted { all } else { 0 };
        Self {
            all,
            written: only(access.write),
            early: only(access.early),
            early_written: only(access.early && access.write),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.all == 0
    }

    #[inline(always)]
    pub fn with(self, other: Self) -> Self {
        Self {
            all: self.all | other.all,
            written: self.written | other.written,
            early: self.early | other.early,
            early_written: self.early_written | other.early_written,
        }
    }

    #[inline(always)]
    pub fn may_race(&self, other: &Self) -> bool {
        let one_way = |a: &Self, b: &Self| a.early_written & b.all | a.early & b.written;
        one_way(self, other) | one_way(other, self) != 0
    }
}
