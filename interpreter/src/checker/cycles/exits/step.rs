//! One instruction among unknown values. The machine runs whatever touches only known and private data.
//! Any other instruction takes its operands and gives unknown results, and none of them ever waits.

#![deny(clippy::wildcard_enum_match_arm)]

use super::Family;
use super::values::{Stretch, Stretches, Unknown, joined};
use crate::checker::space::Overlay;
use crate::machine::{Address, Hold, Machine, Process, Status, World, offered};
use crate::pcode::*;
use crate::{MonitorKind, ProcessId, limits};

pub enum Flow {
    Next,
    /// It has been round a loop, or another process may come next.
    Pause,
    /// With the unknown value that decides, unless the process itself can go each way.
    Fork {
        ways: Vec<Way>,
        on: Option<Unknown>,
    },
    Fails,
    Exits,
}

/// One way for a process to go on.
pub struct Way {
    pc: u32,
    /// The height of the stack, before so many shared values and then this one are put on it.
    height: usize,
    receives: u32,
    top: Option<Cell>,
}

impl Way {
    pub fn take(&self, process: &mut Process) {
        process.stack.truncate(self.height);
        process.stack.resize(self.height + self.receives as usize, Unknown::Shared.cell());
        process.stack.extend(self.top);
        process.pc = self.pc;
    }
}

pub fn runnable(program: &Program, family: &Family) -> Vec<ProcessId> {
    let is_at_rest = |id: &ProcessId| {
        family.processes.get(id).is_none_or(|it| it.status != Status::Ready || it.daemon)
    };
    let can_run = |process: &Process| {
        let joins =
            program.code[process.pc as usize] == Op::Sync(SyncOp::Cobegin(CobeginOp::Coend));
        process.status == Status::Ready && (!joins || process.children.iter().all(is_at_rest))
    };
    family.processes.iter().filter(|(_, process)| can_run(process)).map(|(&id, _)| id).collect()
}

pub struct Stepper<'a> {
    pub program: &'a Program,
    pub world: Overlay<'a>,
    pub stretches: Stretches,
    /// How many values of one thing are followed one by one.
    pub most_values: usize,
}

impl Stepper<'_> {
    pub fn step(&mut self, family: &mut Family, id: ProcessId) -> Flow {
        let mut me = family.processes.remove(&id).unwrap_or_default();
        std::mem::swap(&mut self.world.processes, &mut family.processes);
        std::mem::swap(&mut self.world.cells, &mut family.globals);
        self.world.running = id;
        let machine = Machine { program: self.program, world: &mut self.world, id, me: &mut me };
        let flow =
            Instruction { machine, stretches: &mut self.stretches, most_values: self.most_values }
                .run();
        self.world.events.clear();
        std::mem::swap(&mut self.world.processes, &mut family.processes);
        std::mem::swap(&mut self.world.cells, &mut family.globals);
        family.processes.insert(id, me);
        flow
    }
}

struct Instruction<'a, 'w> {
    machine: Machine<'a, Overlay<'w>>,
    stretches: &'a mut Stretches,
    most_values: usize,
}

impl Instruction<'_, '_> {
    fn run(mut self) -> Flow {
        let op = self.machine.op();
        match op {
            Op::Push(_)
            | Op::LoadLocal(_)
            | Op::StoreLocal(_)
            | Op::FrameAddress { .. }
            | Op::Reference { .. }
            | Op::Tuck(_)
            | Op::Drop(_)
            | Op::Dup
            | Op::Replica(_)
            | Op::Share
            | Op::Jump(_)
            | Op::Call { .. }
            | Op::TailCall(_)
            | Op::Return(_) => self.on_machine(),
            Op::Integer(_)
            | Op::Real(_)
            | Op::Compare(_)
            | Op::CompareReal(_)
            | Op::Function(_)
            | Op::Text(_)
            | Op::Set(_)
            | Op::CheckRange { .. }
            | Op::Assert => match Unknown::among(self.operands()) {
                Some(unknown) => self.give(unknown),
                None => self.on_machine(),
            },
            Op::JumpIfFalse(_) | Op::ShortCircuit { .. } => match Unknown::among(self.operands()) {
                Some(unknown) => self.fork(0..2, self.machine.me.pc, Some(unknown)),
                None => self.on_machine(),
            },
            Op::Random => match (Unknown::among(self.operands()), self.operands()[0]) {
                (None, bound) if bound <= self.most_values as Cell => {
                    self.fork(0..bound, self.machine.me.pc + 1, None)
                }
                (unknown, _) => self.give(unknown.unwrap_or(Unknown::Private)),
            },
            Op::LoadGlobal(offset) => self.load(offset.into(), 1),
            Op::Load(cells) => self.load(self.operands()[0], cells),
            Op::StoreGlobal(offset) => {
                self.write(offset.into(), &[self.operands()[0]]);
                self.after_access()
            }
            Op::Store(_) => {
                let operands = self.operands().to_vec();
                self.write(operands[0], &operands[1..]);
                self.after_access()
            }
            Op::Fill { count, stride } => {
                let [address, value] = [0, 1].map(|at| self.operands()[at]);
                for at in 0..if Unknown::of(address).is_some() { 1 } else { count } {
                    self.write(address + Cell::from(at * stride), &[value]);
                }
                self.after_access()
            }
            Op::Index { low, high, size } => self.index(Cell::from(high) - Cell::from(low), size),
            Op::IndexOpen { size } => self.index(self.operands()[2], size),
            Op::Offset(_) if Unknown::among(self.operands()).is_some() => {
                self.replace(&[self.operands()[0]])
            }
            Op::Offset(_) => self.on_machine(),
            Op::NoCase(_) | Op::Abort => Flow::Fails,
            Op::Io(IoOp::Eof | IoOp::Eoln) => self.on_machine(),
            Op::Io(IoOp::Scan { variables, .. }) => {
                self.update(STRING_CELLS as usize..(STRING_CELLS + variables) as usize)
            }
            Op::Io(IoOp::Write { .. } | IoOp::WriteLine | IoOp::Draw(_)) => self.replace(&[]),
            // Others can take input too.
            Op::Io(IoOp::Read(_) | IoOp::ReadLine) => self.give(Unknown::Shared),
            Op::Sync(op) => self.synchronise(op),
        }
    }

    fn synchronise(&mut self, op: SyncOp) -> Flow {
        use HardwareOp::*;
        let (program, me) = (self.machine.program, &mut *self.machine.me);
        match op {
            SyncOp::Cobegin(CobeginOp::Spawn { routine, .. }) => {
                // Without an identity, starting and ending it changes nothing shared.
                let identity =
                    me.stack.len() - 1 - program.routine(routine).parameter_cells as usize;
                me.stack[identity] = 0;
                self.on_machine()
            }
            SyncOp::Cobegin(CobeginOp::Start | CobeginOp::Finish) => match self.on_machine() {
                Flow::Fails => Flow::Fails,
                Flow::Next | Flow::Pause | Flow::Fork { .. } | Flow::Exits => Flow::Pause,
            },
            SyncOp::Cobegin(CobeginOp::Coend) => self.join(),
            SyncOp::Hardware(TestAndSet | CompareAndSwap | FetchAndAdd) => self.update(0..1),
            SyncOp::Hardware(Swap) => self.update(0..2),
            SyncOp::Monitor(MonitorOp::Enter, module) => {
                me.holds.push(Hold::Monitor { module, base: me.base, atomic_depth: 0 });
                self.replace(&[])
            }
            SyncOp::Monitor(MonitorOp::Leave, _) => {
                me.holds.pop();
                self.replace(&[])
            }
            SyncOp::Monitor(MonitorOp::Signal { .. }, _)
                if program.settings.monitors == MonitorKind::Hansen =>
            {
                if let Some(Hold::Monitor { base, .. }) = me.holds.pop() {
                    me.return_to(program, base);
                }
                me.pc += 1;
                Flow::Next
            }
            SyncOp::Rendezvous(RendezvousOp::Call(_)) => {
                self.operands().to_vec().into_iter().for_each(|argument| self.lend(argument));
                self.after_access()
            }
            SyncOp::Select(select) => self.select(&program.selects[select as usize]),
            SyncOp::Control(ControlOp::Exit) => Flow::Exits,
            // In a trap the input has run out, or taking it would lead out of the trap.
            SyncOp::Control(ControlOp::WhichProcess) | SyncOp::Poll(_) => self.on_machine(),
            SyncOp::Cobegin(CobeginOp::Myself) => self.replace(&[self.machine.me.identity]),
            SyncOp::Hardware(DisableInterrupts | EnableInterrupts | BeginAtomic | EndAtomic)
            | SyncOp::Monitor(MonitorOp::Wait | MonitorOp::Signal { .. } | MonitorOp::Empty, _)
            | SyncOp::Rendezvous(RendezvousOp::EndAccept(_))
            | SyncOp::Control(ControlOp::Suspend | ControlOp::Revive)
            | SyncOp::Semaphore(_)
            | SyncOp::Tagged(_)
            | SyncOp::Region(..)
            | SyncOp::Timer(_)
            | SyncOp::Section(_)
            | SyncOp::Linda(_) => self.give(Unknown::Shared),
        }
    }

    fn on_machine(&mut self) -> Flow {
        let (pc, op) = (self.machine.me.pc, self.machine.op());
        match self.machine.step(0) {
            Err(_) => Flow::Fails,
            Ok(()) if matches!(op, Op::Call { .. } | Op::Return(_)) => Flow::Next,
            Ok(()) if self.machine.me.pc <= pc || matches!(op, Op::TailCall(_)) => Flow::Pause,
            Ok(()) => Flow::Next,
        }
    }

    fn operands(&self) -> &[Cell] {
        let (takes, stack) =
            (self.machine.program.stack_effect(self.machine.op()).takes, &self.machine.me.stack);
        &stack[stack.len() - takes as usize..]
    }

    /// Ends the instruction with these in place of its operands.
    fn replace(&mut self, results: &[Cell]) -> Flow {
        let height = self.machine.me.stack.len() - self.operands().len();
        self.machine.world.spend(self.operands().len() + results.len());
        self.machine.me.stack.truncate(height);
        self.machine.me.stack.extend(results);
        self.machine.me.pc += 1;
        Flow::Next
    }

    fn give(&mut self, unknown: Unknown) -> Flow {
        let gives = self.machine.program.stack_effect(self.machine.op()).gives;
        self.replace(&vec![unknown.cell(); gives as usize])
    }

    /// Goes on at `pc` with each of the values in place of the top of the stack.
    fn fork(&self, values: std::ops::Range<Cell>, pc: u32, on: Option<Unknown>) -> Flow {
        let height = self.machine.me.stack.len() - 1;
        let ways = values.map(|value| Way { pc, height, receives: 0, top: Some(value) }).collect();
        Flow::Fork { ways, on }
    }

    fn select(&mut self, select: &Select) -> Flow {
        let (open, height) = offered(self.machine.program, select, &self.machine.me.stack);
        let taken =
            open.iter().filter(|it| it.alternative.offer != Offer::Terminate).map(|it| Way {
                pc: it.alternative.resume,
                height,
                receives: it.alternative.receives,
                top: it.index,
            });
        let otherwise = select.otherwise.map(|pc| Way { pc, height, receives: 0, top: None });
        let ways: Vec<_> = taken.chain(otherwise).collect();
        // One that is willing to terminate need not hold up its parent.
        self.machine.me.daemon |= open.iter().any(|it| it.alternative.offer == Offer::Terminate);
        Flow::Fork { on: (ways.len() > 1).then_some(Unknown::Shared), ways }
    }

    fn join(&mut self) -> Flow {
        let processes = &mut self.machine.world.processes;
        let is_created =
            |id: &ProcessId| processes.get(id).is_some_and(|it| it.status == Status::Created);
        let (created, mut ended): (_, Vec<_>) =
            self.machine.me.children.iter().partition(|id| is_created(id));
        self.machine.me.children = created;
        while let Some(id) = ended.pop() {
            ended.extend(processes.remove(&id).into_iter().flat_map(|child| child.children));
        }
        self.replace(&[])
    }

    fn index(&mut self, last: Cell, size: u32) -> Flow {
        let [address, index] = [0, 1].map(|at| self.operands()[at]);
        let stretch = match (self.stretches.around(address), Unknown::of(index)) {
            (Some(it), index) => {
                Stretch { index: index.map_or(it.index, |index| index.max(it.index)), ..it }
            }
            _ if Unknown::among(&[address, last]).is_some() => return self.give(Unknown::Shared),
            (None, None) => return self.on_machine(),
            (None, Some(index)) => {
                let start = Address(address).absolute(self.machine.id);
                Stretch { start, cells: (last as u32 + 1) * size, index }
            }
        };
        let address = self.stretches.address_in(stretch);
        self.replace(&[address])
    }

    fn is_private(&self, address: Address) -> bool {
        let Machine { id, world, .. } = &self.machine;
        match address.owner(*id) {
            Some(owner) => owner == *id || world.processes.contains_key(&owner),
            None => world.cells.contains_key(&address.offset()),
        }
    }

    fn read(&mut self, address: Cell, cells: u32) -> Vec<Cell> {
        let stretch = self.stretches.around(address);
        let (start, length) = stretch.map_or((Address(address), cells), |it| (it.start, it.cells));
        let is_unshared = Unknown::of(start.0).is_none()
            && (self.is_private(start)
                || self.machine.variable_at(start).is_some_and(|it| it.0.is_constant));
        if !is_unshared {
            return vec![Unknown::Shared.cell(); cells as usize];
        }
        let values: Vec<_> = (0..length).map(|at| self.machine.get(start.plus(at))).collect();
        match stretch {
            None => values,
            Some(it) => {
                vec![
                    Unknown::among(&values).map_or(it.index, |most| most.max(it.index)).cell();
                    cells as usize
                ]
            }
        }
    }

    /// What goes to shared memory is forgotten, since anyone may change it before it is read.
    fn write(&mut self, address: Cell, values: &[Cell]) {
        match self.stretches.around(address) {
            Some(Stretch { start, cells, index }) if self.is_private(start) => {
                let value = values.iter().copied().reduce(joined).unwrap_or_default();
                for cell in (0..cells).map(|at| start.plus(at)) {
                    let before = self.machine.get(cell);
                    if before != value {
                        self.machine.set(cell, joined(joined(before, value), index.cell()));
                    }
                }
            }
            None if Unknown::of(address).is_none() && self.is_private(Address(address)) => {
                self.machine.set_cells(Address(address), values)
            }
            Some(_) | None => {}
        }
    }

    fn load(&mut self, address: Cell, cells: u32) -> Flow {
        let values = self.read(address, cells);
        self.replace(&values);
        self.let_others_run()
    }

    /// Those of the family, who may use the same variables.
    fn let_others_run(&self) -> Flow {
        if self.machine.world.processes.len() < 2 { Flow::Next } else { Flow::Pause }
    }

    /// Ends an instruction that has written through its operands, and gives unknown results.
    fn after_access(&mut self) -> Flow {
        self.give(Unknown::Shared);
        self.let_others_run()
    }

    /// An instruction that reads and sets the variables whose addresses are these of its operands.
    fn update(&mut self, addresses: std::ops::Range<usize>) -> Flow {
        let operands = self.operands().to_vec();
        let mut inputs = operands.clone();
        for &address in &operands[addresses.clone()] {
            inputs.extend(self.read(address, 1));
        }
        let Some(unknown) = Unknown::among(&inputs) else { return self.on_machine() };
        operands[addresses].iter().for_each(|&address| self.write(address, &[unknown.cell()]));
        self.give(unknown)
    }

    /// The acceptor of a call may put anything into a variable whose address it is given.
    fn lend(&mut self, argument: Cell) {
        let shared = Unknown::Shared.cell();
        let may_be_address = (1..=limits::PROCESSES as Cell + 2).contains(&(argument >> 32));
        if self.stretches.around(argument).is_some() {
            self.write(argument, &[shared]);
        } else if may_be_address && self.is_private(Address(argument)) {
            let types = self.machine.program.types();
            let end = self
                .machine
                .variable_at(Address(argument))
                .map(|(it, start)| start + types.size(it.ty));
            let cells = end.unwrap_or(0).saturating_sub(Address(argument).offset());
            self.write(argument, &vec![shared; cells as usize]);
        }
    }
}
