//! Clearing local variables that will not be read again, so that states which differ only in them are one.

use crate::machine::Process;
use crate::pcode::{IoOp, Op, Program, Routine, frame};
use rustc_hash::FxHashSet;

/// A set of a routine's candidates. Those past its width are never cleared.
type Set = u128;

pub struct DeadVariables {
    /// For each routine, the offsets that are only ever loaded and stored by name.
    candidates: Vec<Vec<i32>>,
    /// For each instruction, the candidates that may be read before they are next written.
    live: Vec<Set>,
}

impl DeadVariables {
    /// Unless `output_matters`, printing a variable does not count as reading it.
    pub fn new(program: &Program, output_matters: bool) -> Self {
        let taken = |(op, site): (&Op, &crate::pcode::Site)| {
            site.variable.filter(|_| matches!(op, Op::FrameAddress { .. } | Op::Reference { .. }))
        };
        let pinned: FxHashSet<_> =
            program.code.iter().zip(&program.sites).filter_map(taken).collect();
        let mut dead = Self { candidates: Vec::new(), live: vec![0; program.code.len()] };
        for routine in &program.tables.routines {
            let result = frame::HEADER as i32..frame::HEADER as i32 + routine.result_cells as i32;
            let variables = routine
                .variables
                .iter()
                .filter(|id| !pinned.contains(id))
                .map(|&id| program.variable(id));
            let cells = variables.flat_map(|it| {
                it.offset
                    ..it.offset
                        + if it.by_reference { 1 } else { program.types().size(it.ty) as i32 }
            });
            let candidates: Vec<_> =
                cells.take(Set::BITS as usize).filter(|cell| !result.contains(cell)).collect();
            dead.flow(program, routine, &candidates, output_matters);
            dead.candidates.push(candidates);
        }
        dead
    }

    fn flow(
        &mut self,
        program: &Program,
        routine: &Routine,
        candidates: &[i32],
        output_matters: bool,
    ) {
        let bit = |offset| {
            candidates.iter().position(|&it| it == offset).map_or(0, |at| (1 as Set) << at)
        };
        let first = routine.code.start;
        let mut predecessors = vec![Vec::new(); routine.code.len()];
        for address in routine.code.clone() {
            program
                .successors(address)
                .into_iter()
                .for_each(|next| predecessors[(next - first) as usize].push(address));
        }
        let mut pending: Vec<u32> = routine.code.clone().collect();
        while let Some(address) = pending.pop() {
            let after = program
                .successors(address)
                .iter()
                .fold(0, |live, &next| live | self.live[next as usize]);
            let live = match program.code[address as usize..] {
                [Op::LoadLocal(_), Op::Io(IoOp::Write { format: 0, .. }), ..]
                    if !output_matters =>
                {
                    after
                }
                [Op::LoadLocal(offset), ..] => after | bit(offset),
                [Op::StoreLocal(offset), ..] => after & !bit(offset),
                _ => after,
            };
            if std::mem::replace(&mut self.live[address as usize], live) != live {
                pending.extend(&predecessors[(address - first) as usize]);
            }
        }
    }

    pub fn clear(&self, program: &Program, process: &mut Process) {
        for (pc, base) in process.frames().collect::<Vec<_>>() {
            for (at, &offset) in
                self.candidates[program.site(pc).routine as usize].iter().enumerate()
            {
                if self.live[pc as usize] >> at & 1 == 0 {
                    process.stack[base.wrapping_add_signed(offset as isize)] = 0;
                }
            }
        }
    }
}
