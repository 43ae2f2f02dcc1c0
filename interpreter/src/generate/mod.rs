//! Resolved program to P-code.

mod expressions;
mod semaphores;
mod statements;
mod traits;

use crate::pcode::{
    CobeginOp, MAIN, Op, Program, RoutineId, Select, Site, SyncOp, Tables, VariableId,
};
use crate::resolve::tree::Resolved;
use crate::{Settings, Source, Span};

pub(crate) fn generate(resolved: Resolved, source: Source, settings: Settings) -> Program {
    let Resolved { tables, bodies, traits } = resolved;
    let mut generator = Generator {
        tables,
        code: Vec::new(),
        sites: Vec::new(),
        selects: Vec::new(),
        routine: MAIN,
        span: bodies[MAIN as usize].end,
        starts_statement: false,
        labels: Vec::new(),
        gotos: Vec::new(),
    };
    generator.emit(Op::Sync(SyncOp::Cobegin(CobeginOp::Finish)));
    // The main block comes last, as in the source.
    for routine in (1..bodies.len() as RoutineId).chain([MAIN]) {
        let (body, start) = (&bodies[routine as usize], generator.here());
        generator.routine = routine;
        generator.statements(&body.statements);
        generator.begin_statement(body.end);
        generator.emit(Op::Return(routine));
        generator.link_gotos();
        generator.tables.routines[routine as usize].code = start..generator.here();
    }
    let Generator { tables, code, sites, selects, .. } = generator;
    let semaphore_uses = Default::default();
    let mut program =
        Program { source, settings, code, sites, selects, tables, traits, semaphore_uses };
    program.traits = traits::survey(&program);
    program.semaphore_uses = semaphores::uses(&program);
    program
}

struct Generator {
    tables: Tables,
    code: Vec<Op>,
    sites: Vec<Site>,
    selects: Vec<Select>,
    routine: RoutineId,
    /// The statement in hand.
    span: Span,
    starts_statement: bool,
    /// The address of each label of the routine.
    labels: Vec<u32>,
    /// Jumps that wait for a label.
    gotos: Vec<(u32, u32)>,
}

impl Generator {
    fn here(&self) -> u32 {
        self.code.len() as u32
    }

    fn begin_statement(&mut self, span: Span) {
        (self.span, self.starts_statement) = (span, true);
    }

    fn emit(&mut self, op: Op) -> u32 {
        self.emit_at(op, self.span, None)
    }

    fn emit_at(&mut self, op: Op, span: Span, variable: Option<VariableId>) -> u32 {
        let starts_statement = std::mem::take(&mut self.starts_statement);
        self.sites.push(Site { span, routine: self.routine, variable, starts_statement });
        self.code.push(op);
        self.here() - 1
    }

    fn aim(&mut self, jump: u32, destination: u32) {
        if let Op::Jump(target) | Op::JumpIfFalse(target) | Op::ShortCircuit { target, .. } =
            &mut self.code[jump as usize]
        {
            *target = destination;
        }
    }

    /// Makes earlier jumps come to the next instruction.
    fn land(&mut self, jumps: impl IntoIterator<Item = u32>) {
        for jump in jumps {
            self.aim(jump, self.here());
        }
    }

    fn link_gotos(&mut self) {
        for (jump, label) in std::mem::take(&mut self.gotos) {
            self.aim(jump, self.labels[label as usize]);
        }
    }

    /// How many static links lead from the current routine's frame to that of `outer`.
    fn hops_to(&self, outer: RoutineId) -> u8 {
        let chain = std::iter::successors(Some(self.routine), |&routine| {
            self.tables.routines[routine as usize].parent
        });
        chain.take_while(|&routine| routine != outer).count() as u8
    }
}
