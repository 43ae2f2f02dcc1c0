//! Frames: calling and returning.

use super::{Machine, Process, Status, Step, World, fault};
use crate::pcode::{Cell, FINISH_ADDRESS, Program, RoutineId, frame};
use crate::{FailureKind, limits, message};

/// Stacks up to this size are not worth counting against the memory limit.
const SMALL_STACK: usize = 256;

impl Process {
    /// A process at the start of a routine.
    pub fn starting(
        program: &Program,
        routine: RoutineId,
        arguments: Vec<Cell>,
        link: Cell,
    ) -> Self {
        let mut process = Self { status: Status::Ready, stack: arguments, ..Self::default() };
        process.enter(program, routine, link, FINISH_ADDRESS);
        process
    }

    #[inline(always)]
    fn enter(&mut self, program: &Program, routine: RoutineId, link: Cell, return_address: u32) {
        let (routine, base) = (program.routine(routine), self.stack.len());
        self.stack.extend_from_slice(&[link, return_address.into(), self.base.into()]);
        self.stack.resize(base + frame::HEADER + routine.local_cells as usize, 0);
        (self.pc, self.base) = (routine.code.start, base as u32);
    }

    /// Ends the current call, and leaves its result where its arguments were.
    #[inline(always)]
    pub(super) fn leave(&mut self, program: &Program, routine: RoutineId) {
        let (routine, base) = (program.routine(routine), self.base as usize);
        let (bottom, result) =
            (base - routine.parameter_cells as usize, routine.result_cells as usize);
        self.pc = self.stack[base + frame::RETURN_ADDRESS] as u32;
        self.base = self.stack[base + frame::CALLER_BASE] as u32;
        for at in 0..result {
            self.stack[bottom + at] = self.stack[base + frame::HEADER + at];
        }
        self.stack.truncate(bottom + result);
    }

    /// Ends every call that was made from the frame at `base`.
    pub(crate) fn return_to(&mut self, program: &Program, base: u32) {
        while self.base != base {
            self.leave(program, program.site(self.pc).routine);
        }
    }
}

impl<W: World> Machine<'_, W> {
    #[inline(always)]
    pub(super) fn make_room(&mut self, cells: u32) -> Step {
        self.world.spend(cells as usize);
        let own = self.me.stack.len() + cells as usize;
        // The slack covers the hidden cells and the main block's frame.
        let limit = limits::MEMORY_CELLS + SMALL_STACK;
        if own > SMALL_STACK
            && own + self.program.tables.initial_memory.len() + self.world.others_cells() > limit
        {
            return fault(
                FailureKind::OverLimit,
                message!("fault-out-of-memory", limit = limits::MEMORY_CELLS),
            );
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn call(&mut self, routine: RoutineId, hops: Option<u8>) -> Step {
        self.make_room(self.program.routine(routine).local_cells)?;
        let link = hops.map_or(0, |hops| self.frame(hops).0);
        self.me.enter(self.program, routine, link, self.me.pc + 1);
        Ok(())
    }

    pub(super) fn tail_call(&mut self, routine: RoutineId) -> Step {
        self.make_room(self.program.routine(routine).local_cells)?;
        let arguments = self.pop_cells(self.program.routine(routine).parameter_cells);
        self.me.leave(self.program, self.program.site(self.me.pc).routine);
        self.me.stack.extend(arguments);
        self.me.enter(self.program, routine, 0, self.me.pc);
        Ok(())
    }
}
