//! What a step does that might be work, found by running it again.

#![deny(clippy::wildcard_enum_match_arm)]

use crate::ProcessId;
use crate::checker::space::{Loop, Overlay, Step, System};
use crate::machine::{Address, Event, Glimpse, Machine, Queue, QueueKind, World, glimpse};
use crate::pcode::{Cell, HardwareOp, LindaOp, MailboxKind, Op, Program, RegionOp, SyncOp, Type};

/// How far before a store the load of a hand-written test-and-set is looked for.
const LONGEST_TEST_AND_SET: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub enum Act {
    Work,
    /// It takes a semaphore's unit, a message or a note, or with -1 gives one.
    Takes {
        source: Source,
        count: i64,
        item: Glimpse,
    },
    Changes {
        address: Address,
        before: Cell,
        after: Cell,
        manner: Manner,
    },
    /// A change of several cells at once.
    Copies(Address),
    /// It ends another's wait on a condition, or for `revive`.
    Wakes(ProcessId),
    Passes(Point),
}

/// A semaphore or a mailbox, or the notes of one letter on the board.
pub type Source = (Address, Cell);

#[derive(Clone, Copy, PartialEq)]
pub enum Manner {
    Plain,
    Atomic,
    /// It tests the cell and sets it with nobody in between, as a lock is taken.
    TestAndSet,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Point {
    /// A backward jump.
    Round(Loop),
    /// Others may run again.
    EndOfAtomic,
    /// Others may get into a monitor or region again.
    Release,
}

/// In order, each with the process that does it: a unit that is handed over is taken by the one woken.
/// `ids` is a state from which the step is taken. Also gives the work that this took, in cells.
pub fn acts_of(system: &System, ids: &[u32], step: &Step) -> (Vec<(ProcessId, Act)>, u64) {
    let (program, id) = (&*system.program, step.process);
    let world = &mut Overlay::new(system, ids, id);
    let me = &mut world.process(id).clone();
    world.spend(me.cells());
    let mut tracer = Tracer { machine: Machine { program, world, id, me }, acts: Vec::new() };
    for _ in 0..step.instructions {
        if !tracer.trace(step.pick) {
            break;
        }
    }
    (tracer.acts, tracer.machine.world.spent)
}

struct Tracer<'a, 'w> {
    machine: Machine<'a, Overlay<'w>>,
    acts: Vec<(ProcessId, Act)>,
}

impl Tracer<'_, '_> {
    fn trace(&mut self, pick: u32) -> bool {
        let machine = &mut self.machine;
        let (program, id) = (machine.program, machine.id);
        let (pc, base, is_atomic) = (machine.me.pc, machine.me.base, machine.me.is_atomic());
        let pick = if machine.options() > 1 { pick } else { 0 };
        if machine.step(pick).is_err() {
            return false;
        }
        let mut sent = Act::Work;
        for event in std::mem::take(&mut self.machine.world.events) {
            let act = self.act_of(event, pc, is_atomic);
            if let Event::Sent { .. } = event {
                sent = act.unwrap_or(sent);
            } else if let Event::Woke(woken, queue) = event {
                let woken_act = self.on_waking(woken, queue, sent);
                self.acts.extend(woken_act.map(|it| (woken, it)));
            }
            self.acts.extend(act.map(|act| (id, act)));
        }
        let me = &self.machine.me;
        let was_atomic =
            is_atomic || matches!(program.code[pc as usize], Op::Sync(SyncOp::Hardware(_)));
        let round = Loop::taken(program, pc, base, me).map(Point::Round);
        for point in
            round.into_iter().chain((was_atomic && !me.exclusive).then_some(Point::EndOfAtomic))
        {
            if self.acts.last() != Some(&(id, Act::Passes(point))) {
                self.acts.push((id, Act::Passes(point)));
            }
        }
        true
    }

    /// Every event is named: a loop whose only work was passed over here would be called a deadlock.
    fn act_of(&mut self, event: Event, pc: u32, is_atomic: bool) -> Option<Act> {
        use QueueKind::*;
        let unit = |address, count| Act::Takes { source: (address, 0), count, item: [0; 4] };
        Some(match event {
            Event::Wrote { changed: false, .. } => return None,
            Event::Wrote { address, cells: 1, before, .. } => {
                let manner = manner_of(self.machine.program, pc, is_atomic);
                Act::Changes { address, before, after: self.machine.get(address), manner }
            }
            Event::Wrote { address, .. } => Act::Copies(address),
            Event::Initialised(address) => {
                let stored = address
                    .owner(0)
                    .is_none()
                    .then(|| self.machine.world.stored_cell(address.offset()));
                (stored != Some(self.machine.get(address))).then_some(Act::Copies(address))?
            }
            Event::Took(semaphore) => unit(semaphore, 1),
            Event::Gave(semaphore) => unit(semaphore, -1),
            Event::Sent { mailbox, item, .. } => self.message(mailbox, -1, item),
            Event::Received { mailbox, item, .. } => self.message(mailbox, 1, item),
            Event::Noted { op: LindaOp::Read, .. } => return None,
            Event::Noted { board, op, note: [letter, first, second] } => Act::Takes {
                source: (board, letter.into()),
                count: if op == LindaOp::Post { -1 } else { 1 },
                item: [first.into(), second.into(), 0, 0],
            },
            Event::Progressed | Event::Accepted { .. } | Event::Exited => Act::Work,
            Event::Left(lock) => {
                let ty = self.machine.type_at(lock)?;
                (self.machine.program.types()[ty] != Type::Section)
                    .then_some(Act::Passes(Point::Release))?
            }
            Event::Queued(queue) => match queue.kind {
                Callers | Served => Act::Work,
                Condition | Urgent | Guard | Retry => Act::Passes(Point::Release),
                Semaphore | WeakSemaphore | Tagged | Entry | Senders | Receivers | Acceptor
                | Timer | Terminate | Suspended => return None,
            },
            Event::Woke(id, queue) => {
                matches!(queue.kind, Condition | Suspended).then_some(Act::Wakes(id))?
            }
            Event::Moved(id, queue) => {
                matches!(queue.kind, Entry | Urgent).then_some(Act::Wakes(id))?
            }
            // What the children of a `cobegin` do is judged, and starting and joining them is no more.
            Event::Spawned(_)
            | Event::Started
            | Event::Joined
            | Event::Finished { .. }
            | Event::EndedTrying(_)
            | Event::Read { .. }
            | Event::Entered(_)
            | Event::Signalled { .. }
            | Event::Lost(_)
            | Event::RevivedNobody(_)
            | Event::NobodyReady
            | Event::Atomic { .. }
            | Event::Interrupts { .. }
            | Event::Drew(_)
            | Event::TimeUp
            | Event::LeftNoncritical
            | Event::Trying => return None,
        })
    }

    /// Only a mailbox that keeps its messages can serve as a lock, and only with one that a glimpse shows whole.
    fn message(&mut self, address: Address, count: i64, item: Glimpse) -> Act {
        let types = self.machine.program.types();
        match self.machine.type_at(address).and_then(|ty| types.mailbox(ty)) {
            Some(it)
                if it.kind == MailboxKind::Mailbox
                    && it.capacity > 0
                    && types.size(it.item) as usize <= item.len() =>
            {
                Act::Takes { source: (address, 0), count, item }
            }
            _ => Act::Work,
        }
    }

    /// What a process has done by being woken from a queue. `sent` is the waker's message, if it had one.
    fn on_waking(&mut self, id: ProcessId, queue: Queue, sent: Act) -> Option<Act> {
        use QueueKind::*;
        Some(match (queue.kind, sent) {
            (Semaphore | WeakSemaphore | Tagged, _) => {
                Act::Takes { source: (queue.object, 0), count: 1, item: [0; 4] }
            }
            (Receivers, Act::Takes { source, item, .. }) => Act::Takes { source, count: 1, item },
            (Senders, _) => {
                let item = glimpse(&self.machine.world.stored_process(id).wait_in(queue)?.data);
                self.message(queue.object, -1, item)
            }
            (Receivers | Acceptor | Served, _) => Act::Work,
            (
                Entry | Urgent | Condition | Guard | Retry | Callers | Timer | Terminate
                | Suspended,
                _,
            ) => return None,
        })
    }
}

fn manner_of(program: &Program, pc: u32, is_atomic: bool) -> Manner {
    use HardwareOp::{
        BeginAtomic, CompareAndSwap, DisableInterrupts, FetchAndAdd, Swap, TestAndSet,
    };
    let op = |pc: u32| program.code[pc as usize];
    if let Op::Sync(SyncOp::Hardware(instruction)) = op(pc) {
        let sets = matches!(instruction, TestAndSet | Swap | CompareAndSwap);
        debug_assert!(sets || instruction == FetchAndAdd);
        return if sets { Manner::TestAndSet } else { Manner::Atomic };
    }
    // Written by hand, inside `atomic` or a monitor, it loads the variable in an earlier statement.
    let site = program.site(pc);
    let is_guarded = site.variable.is_some_and(|it| program.variable(it).module.is_some());
    let earlier = (program.routine(site.routine).code.start..pc).rev().take(LONGEST_TEST_AND_SET);
    let shuts_others_out = |at| {
        matches!(
            op(at),
            Op::Sync(
                SyncOp::Hardware(BeginAtomic | DisableInterrupts)
                    | SyncOp::Region(RegionOp::Enter, _)
            )
        )
    };
    let earlier = earlier.take_while(|&at| !shuts_others_out(at));
    let mut earlier = earlier.skip_while(|&at| !program.site(at + 1).starts_statement);
    let loads_it = |at| {
        matches!(op(at), Op::LoadGlobal(_) | Op::Load(_))
            && program.site(at).variable == site.variable
    };
    match is_atomic {
        _ if (is_atomic || is_guarded) && earlier.any(loads_it) => Manner::TestAndSet,
        true => Manner::Atomic,
        false => Manner::Plain,
    }
}
