//! Running one process for as many instructions as the reductions let it take in one step.

use super::cache::Course;
use super::step::{Access, Footprint, Lock, Loop, Step};
use super::view::View;
use crate::ProcessId;
use crate::checker::reduction::{Reductions, Role};
use crate::machine::{Effect, Event, Halt, Machine, Process, QueueKind, Status};
use crate::pcode::{
    CobeginOp, ControlOp, LindaOp, MonitorOp, Op, RegionOp, SectionOp, SemaphoreOp, SyncOp,
};
use rustc_hash::FxHashSet;

/// A step ends at the first backward jump or call after this many instructions.
const STEP_LENGTH: usize = 100_000;
/// For how many backward jumps a step looks out for a loop that changes nothing.
const SPINS_WATCHED: u32 = 16;

/// One try at a step.
pub struct Attempt<'a> {
    reductions: &'a Reductions,
    raced: &'a [bool],
    pub step: Step,
    /// In how many ways the step's one choice can go.
    pub picks: u32,
    accesses: FxHashSet<Access>,
    early: bool,
    /// The role of the instruction after which only silent and late ones may follow.
    pivot: Option<Role>,
    releases: bool,
    repeats: bool,
    /// It ended in front of an instruction that the next step must start with, so that step is not free.
    reached_barrier: bool,
    held_up: bool,
    pub waits_atomically: bool,
    jumps: u32,
    /// The process at an earlier backward jump, if nothing shared has changed since.
    landmark: Option<Process>,
}

impl<'a> Attempt<'a> {
    pub fn new(
        process: ProcessId,
        pick: u32,
        reductions: &'a Reductions,
        raced: &'a [bool],
    ) -> Self {
        Self {
            reductions,
            raced,
            step: Step { process, pick, ..Step::default() },
            picks: 1,
            accesses: FxHashSet::default(),
            early: false,
            pivot: None,
            releases: false,
            repeats: false,
            reached_barrier: false,
            held_up: false,
            waits_atomically: false,
            jumps: 0,
            landmark: None,
        }
    }

    /// Runs at most `limit` instructions. If it went one too far, gives the limit to try again with.
    pub fn run(
        &mut self,
        mut machine: Machine<View>,
        limit: u32,
        reached: &mut [bool],
    ) -> Option<u32> {
        let longest = STEP_LENGTH.max(8 * machine.me.stack.len());
        let mut has_chosen = false;
        while matches!(machine.me.status, Status::Ready | Status::Blocked) {
            let (done, exclusive) = (self.step.instructions, machine.me.exclusive);
            let role = if machine.me.status == Status::Blocked
                && machine.me.wait_of_kind(QueueKind::Timer).is_none()
            {
                break;
            } else {
                self.reductions.role(&machine, self.raced)
            };
            let fits = match role {
                Role::Optional => done == 0,
                Role::Silent | Role::Late => true,
                _ => exclusive || self.pivot.is_none(),
            };
            if !fits {
                self.reached_barrier = true;
                break;
            }
            if done == limit {
                self.held_up = role == Role::Acquire;
                break;
            }
            let options = machine.options();
            self.held_up = options == 0;
            // A turn has one pick, which a replay gives to every choice in it, even an idle one.
            if options == 0 || (options > 1 && std::mem::replace(&mut has_chosen, true)) {
                break;
            }
            if options > 1 && self.reductions.idle_draws.get(&machine.me.pc) < Some(&options) {
                self.picks = options;
            }
            let (op, pc, base, effect) =
                (machine.op(), machine.me.pc, machine.me.base, machine.effect());
            self.waits_atomically |=
                machine.me.is_atomic() && takes_lock(op) && self.reductions.hides_held_locks();
            if op == Op::Sync(SyncOp::Control(ControlOp::Exit)) && machine.me.trying {
                self.step.gives_up = Some(machine.id);
            }
            reached[pc as usize] = true;
            let result = machine.step(if options > 1 { self.step.pick } else { 0 });
            let has_queued = role == Role::Acquire && machine.me.status == Status::Blocked;
            if has_queued || (result.is_err() && done > 0) {
                return Some(done);
            }
            self.step.instructions += 1;
            if role == Role::Acquire {
                self.step.lock = lock_taken(&mut machine);
            }
            self.step.enters |= matches!(op, Op::Sync(SyncOp::Section(SectionOp::Enter(_))));
            self.absorb(
                &mut machine.world.events,
                if exclusive { Role::Pivot } else { role },
                effect,
                pc,
            );
            if let Err(Halt::Fault(fault)) = result {
                self.step.failure = Some(fault.kind);
                break;
            }
            let jumped_back = matches!(op, Op::Jump(_) | Op::JumpIfFalse(_)) && machine.me.pc <= pc;
            let looped = match op {
                Op::TailCall(routine) => {
                    let code = &machine.program.routine(routine).code;
                    Some(Loop { base: machine.me.base, first: code.start, last: code.end - 1 })
                }
                _ => jumped_back.then_some(Loop { base, first: machine.me.pc, last: pc }),
            };
            self.step.looped = Loop::outermost(self.step.looped, looped);
            self.repeats |= looped.is_some();
            let is_long = done as usize > longest
                && (jumped_back || matches!(op, Op::Call { .. } | Op::TailCall(_)));
            let starts_children = op == Op::Sync(SyncOp::Cobegin(CobeginOp::Start));
            if !self.reductions.merge
                || is_long
                || starts_children
                || (looped.is_some() && self.is_spinning(machine.me))
            {
                break;
            }
        }
        None
    }

    /// Brent's test for a cycle, which keeps a busy wait from running to the length limit.
    fn is_spinning(&mut self, me: &Process) -> bool {
        self.jumps += 1;
        if self.jumps > SPINS_WATCHED {
            return false;
        }
        let spinning = self.landmark.as_ref() == Some(me);
        if self.jumps.is_power_of_two() {
            self.landmark = Some(me.clone());
        }
        spinning
    }

    fn absorb(&mut self, events: &mut Vec<Event>, role: Role, effect: Effect, pc: u32) {
        match role {
            Role::Early | Role::Optional => self.early = true,
            Role::Silent if self.early => {}
            _ => self.pivot = self.pivot.or(Some(role)),
        }
        self.releases |= role == Role::Late && effect != Effect::EnterSection;
        let step = &mut self.step;
        step.optional |= effect == Effect::Optional;
        for event in events.drain(..) {
            let (address, cells, write) = match event {
                Event::Read { address, cells } => (address, cells, false),
                Event::Wrote { address, cells, changed } => {
                    if changed {
                        (step.changes_shared, self.landmark) = (true, None);
                    }
                    (address, cells, true)
                }
                event => {
                    observe(step, event);
                    continue;
                }
            };
            if role != Role::Silent && step.process != 0 && self.reductions.merge {
                self.accesses.insert(Access {
                    address,
                    cells,
                    write,
                    early: role == Role::Early,
                    pc,
                });
            }
        }
    }

    pub fn finish(self, me: &Process, limit: u32) -> Step {
        let mut step = self.step;
        let commutes = !self.early
            && matches!(self.pivot, Some(Role::Silent | Role::Late))
            && step.failure.is_none();
        let cannot_recur = self.reached_barrier || !self.repeats || me.status == Status::Finished;
        step.free = self.reductions.merge && commutes && cannot_recur;
        step.course = match self.pivot {
            _ if step.failure.is_some() => Course::Fails,
            Some(Role::Acquire) if !self.releases => Course::Acquires,
            None if self.reductions.lazy_arrival && self.held_up => Course::Stalls,
            _ => Course::GoesOn,
        };
        step.free &= limit == u32::MAX || !self.repeats;
        step.accesses = self.accesses.into_iter().collect();
        step.accesses.sort_unstable();
        step.footprint =
            step.accesses.iter().map(Footprint::of).fold(Footprint::default(), Footprint::with);
        step
    }
}

/// Notes what the analysis of cycles needs to know. There is no catch-all arm: a loop whose only work
/// is an event that is passed over here may be called a deadlock.
fn observe(step: &mut Step, event: Event) {
    match event {
        Event::Exited => (step.exits, step.changes_shared) = (true, true),
        Event::EndedTrying(id) => step.gives_up = Some(id),
        Event::Noted { op, .. } => step.changes_shared |= op != LindaOp::Read,
        Event::Progressed => step.progresses = true,
        Event::Finished { trying } => {
            (step.finishes, step.changes_shared) = (true, true);
            step.gives_up = step.gives_up.or(trying.then_some(step.process));
        }
        Event::Woke(id, queue) => {
            if is_served_from(queue.kind) && !step.serves.contains(&id) {
                step.serves.push(id);
            }
        }
        Event::Took(_)
        | Event::Gave(_)
        | Event::Sent { .. }
        | Event::Received { .. }
        | Event::Accepted { .. }
        | Event::Joined => step.changes_shared = true,
        // What these do to shared memory, the view has seen.
        Event::Read { .. } | Event::Wrote { .. } | Event::Initialised(_) => {}
        Event::Queued(_)
        | Event::Moved(..)
        | Event::Entered(_)
        | Event::Left(_)
        | Event::Signalled { .. }
        | Event::Lost(_)
        | Event::RevivedNobody(_)
        | Event::NobodyReady
        | Event::Spawned(_)
        | Event::Started
        | Event::Atomic { .. }
        | Event::Interrupts { .. }
        | Event::Drew(_)
        | Event::TimeUp
        | Event::LeftNoncritical
        | Event::Trying => {}
    }
}

/// Whether a process that is woken from such a queue has got what it waited for, and not just a turn.
fn is_served_from(queue: QueueKind) -> bool {
    use QueueKind::*;
    match queue {
        Semaphore | WeakSemaphore | Tagged | Senders | Receivers | Acceptor | Served
        | Suspended => true,
        Entry | Urgent | Condition | Guard | Retry | Callers | Timer | Terminate => false,
    }
}

fn lock_taken(machine: &mut Machine<View>) -> Option<Lock> {
    match *machine
        .world
        .events
        .iter()
        .find(|event| matches!(event, Event::Took(_) | Event::Entered(_)))?
    {
        Event::Took(address) => Some(Lock { address, units: machine.get(address) as u32 + 1 }),
        Event::Entered(address) => Some(Lock { address, units: 1 }),
        _ => None,
    }
}

fn takes_lock(op: Op) -> bool {
    use SyncOp::{Monitor, Region, Semaphore};
    matches!(
        op,
        Op::Sync(
            Semaphore(SemaphoreOp::Wait)
                | Monitor(MonitorOp::Enter, _)
                | Region(RegionOp::Enter, _)
        )
    )
}
