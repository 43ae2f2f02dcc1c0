//! Starting, finishing and joining processes. A parent does nothing while its children run, so its
//! stack is shared exactly when it is not using it.

use super::rendezvous::{ENDED, RUNNING};
use crate::machine::memory::process_object;
use crate::machine::*;
use crate::pcode::values::show;
use crate::pcode::{Cell, CobeginOp, RoutineId, TypeId, reserved};
use crate::{FailureKind, ProcessId, limits, message};

impl<W: World> Machine<'_, W> {
    pub(super) fn cobegin_effect(&self, op: CobeginOp) -> Effect {
        match op {
            CobeginOp::Myself => Effect::Private,
            // Callers notice the end of a process with entries, and daemons that of their siblings.
            CobeginOp::Finish if self.me.identity == 0 && !self.program.traits.has_daemons => {
                Effect::Release
            }
            _ => Effect::Visible,
        }
    }

    pub(super) fn cobegin(&mut self, op: CobeginOp) -> Step {
        match op {
            CobeginOp::Spawn { routine, hops, daemon } => return self.spawn(routine, hops, daemon),
            CobeginOp::Start => {
                for &child in &self.me.children {
                    let child = self.world.process_mut(child);
                    if child.creator_base == self.me.base {
                        (child.status, child.creator_base) = (Status::Ready, 0);
                    }
                }
                if !self.program.tables.claims.is_empty() {
                    self.world.set_global(reserved::STARTED, 1);
                }
                self.world.note(Event::Started);
            }
            CobeginOp::Coend => {
                let mut left_behind = Vec::new();
                for id in std::mem::take(&mut self.me.children) {
                    if self.world.process(id).status == Status::Created {
                        self.me.children.push(id);
                        continue;
                    }
                    left_behind.extend(self.world.process(id).held());
                    self.unqueue(id);
                    let child = std::mem::take(self.world.process_mut(id));
                    self.mark(child.identity, ENDED);
                    if child.trying && !child.daemon {
                        self.world.note(Event::EndedTrying(id));
                    }
                }
                // Only now, so that no lock is passed to a child that is about to be ended.
                left_behind.into_iter().for_each(|hold| self.give_up(hold));
                self.world.note(Event::Joined);
            }
            CobeginOp::Finish => {
                self.mark(self.me.identity, ENDED);
                self.world.note(Event::Finished { trying: self.me.trying });
                *self.me = Process { status: Status::Finished, ..Process::default() };
            }
            CobeginOp::Myself if self.me.identity == 0 => {
                return runtime_error(message!("fault-no-identity"));
            }
            CobeginOp::Myself => self.push(self.me.identity),
        }
        Ok(())
    }

    fn give_up(&mut self, hold: Hold) {
        match hold {
            Hold::Section(section) => self.vacate(section),
            Hold::EarlierGroup(_) => {}
            Hold::Monitor { module, .. } => self.pass_monitor(self.lock_of(module)),
            Hold::Region { module } => _ = self.pass_region(self.lock_of(module)),
        }
    }

    /// Records the state of a process that can be called or sent to, and gives the state before.
    fn mark(&mut self, identity: Cell, state: Cell) -> Option<Cell> {
        let (object, ty) = process_object(identity);
        (identity != 0 && self.program.types().size(ty) > 1).then(|| {
            let before = self.get(object);
            self.set(object, state);
            before
        })
    }

    fn spawn(&mut self, routine: RoutineId, hops: Option<u8>, daemon: bool) -> Step {
        let after = self.me.children.last().map_or(1, |last| last + 1);
        let mut numbers = (after..=limits::PROCESSES as ProcessId).chain(1..after);
        let Some(id) =
            numbers.find(|&id| id != self.id && self.world.process(id).status == Status::Vacant)
        else {
            return fault(
                FailureKind::OverLimit,
                message!("fault-too-many-processes", limit = limits::PROCESSES),
            );
        };
        self.make_room(self.program.routine(routine).local_cells)?;
        let arguments = self.pop_cells(self.program.routine(routine).parameter_cells);
        let identity = self.pop();
        if self.mark(identity, RUNNING) == Some(RUNNING) {
            return runtime_error(message!(
                "fault-started-twice",
                process = show(self.program, TypeId::PROCESS_ID, identity)
            ));
        }
        let link = hops.map_or(0, |hops| self.frame(hops).absolute(self.id).0);
        let child = Process::starting(self.program, routine, arguments, link);
        let number = if self.program.traits.numbers_processes { id } else { 0 };
        *self.world.process_mut(id) = Process {
            status: Status::Created,
            parent: self.id,
            creator_base: self.me.base,
            identity,
            number,
            daemon,
            ..child
        };
        self.me.children.push(id);
        self.world.note(Event::Spawned(id));
        Ok(())
    }

    /// Whether each child has finished, or waits and may be left waiting.
    pub(super) fn children_at_rest(&mut self) -> bool {
        (0..self.me.children.len()).all(|at| {
            let id = self.me.children[at];
            let child = self.world.process(id);
            match child.status {
                Status::Blocked if child.daemon => {
                    let served = child.wait_of_kind(QueueKind::Served);
                    served.map(|wait| wait.queue.object).is_none_or(|it| self.is_childs_entry(it))
                }
                Status::Ready if child.daemon && child.children.is_empty() => {
                    let me = &mut child.clone();
                    self.world.spend(me.cells());
                    Machine { program: self.program, world: &mut *self.world, id, me }.options()
                        == 0
                }
                _ => is_done(child),
            }
        })
    }

    /// A caller cannot be ended in mid-rendezvous without its acceptor, which may be using its stack.
    fn is_childs_entry(&mut self, entry: Address) -> bool {
        self.me.children.iter().any(|&child| {
            let identity = self.world.process(child).identity;
            let (object, ty) = process_object(identity);
            identity != 0 && (object..object.plus(self.program.types().size(ty))).contains(&entry)
        })
    }

    /// Whether the only siblings still at work are daemons.
    pub(super) fn siblings_done(&mut self) -> bool {
        let siblings = self.world.process(self.me.parent).children.clone();
        siblings.into_iter().filter(|&id| id != self.id).all(|id| {
            let sibling = self.world.process(id);
            sibling.daemon || is_done(sibling)
        })
    }
}

/// One that is only created belongs to an outer `cobegin`, whose arguments are being evaluated.
fn is_done(process: &Process) -> bool {
    matches!(process.status, Status::Finished | Status::Created)
        || process.wait_of_kind(QueueKind::Terminate).is_some()
}
