//! Running one process for as many instructions as the reductions let it take in one step.

use super::cache::Course;
use super::step::{Access, Footprint, Lock, Loop, Step};
use super::view::View;
use crate::ProcessId;
use crate::checker::reduction::{Reductions, Role};
use crate::machine::{
    CELLS_PER_STEP, Effect, Event, Halt, Machine, Process, QueueKind, Status, World,
};
use crate::pcode::{
    CobeginOp, ControlOp, LindaOp, MonitorOp, Op, RegionOp, SectionOp, SemaphoreOp, SyncOp, TimerOp,
};
use rustc_hash::FxHashSet;

/// A step ends at the first backward jump or call after this many instructions.
const STEP_LENGTH: usize = 100_000;
/// For how many backward jumps a step looks out for a loop that changes nothing.
const SPINS_WATCHED: u32 = 512;
/// With a larger stack than this, it looks out for only so many.
const SMALL_STACK: usize = 64;
const SPINS_OF_LARGE_STACKS: u32 = 16;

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
        while machine.me.is_alive() && !machine.world.is_spent() {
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
            machine.world.spend(CELLS_PER_STEP as usize);
            let height = machine.me.stack.len();
            let result = machine.step(if options > 1 { self.step.pick } else { 0 });
            if machine.world.is_spent() {
                break;
            }
            let has_queued = role == Role::Acquire && machine.me.status == Status::Blocked;
            if has_queued || (result.is_err() && done > 0) {
                return Some(done);
            }
            self.step.instructions += 1;
            if role == Role::Acquire {
                self.step.lock = lock_taken(&mut machine);
            }
            self.step.enters |= matches!(op, Op::Sync(SyncOp::Section(SectionOp::Enter(_))));
            self.absorb(&mut machine, if exclusive { Role::Pivot } else { role }, effect, pc);
            if let Err(Halt::Fault(fault)) = result {
                self.step.failure = Some(fault.kind);
                break;
            }
            debug_assert!(has_its_stack_effect(&machine, pc, height), "{op:?}");
            let looped = Loop::taken(machine.program, pc, base, machine.me);
            self.step.looped = Loop::outermost(self.step.looped, looped);
            self.repeats |= looped.is_some();
            let is_long =
                done as usize > longest && (looped.is_some() || matches!(op, Op::Call { .. }));
            let starts_children = op == Op::Sync(SyncOp::Cobegin(CobeginOp::Start));
            if !self.reductions.merge
                || is_long
                || starts_children
                || (looped.is_some() && self.is_spinning(&mut machine))
            {
                break;
            }
        }
        None
    }

    /// Brent's test for a cycle, which keeps a busy wait from running to the length limit.
    fn is_spinning(&mut self, Machine { me, world, .. }: &mut Machine<View>) -> bool {
        self.jumps += 1;
        let most = if me.stack.len() > SMALL_STACK { SPINS_OF_LARGE_STACKS } else { SPINS_WATCHED };
        if self.jumps > most {
            return false;
        }
        world.spend(me.cells() / 4);
        let spinning = self.landmark.as_ref() == Some(me);
        if self.jumps.is_power_of_two() {
            self.landmark = Some(me.clone());
        }
        spinning
    }

    fn absorb(&mut self, machine: &mut Machine<View>, role: Role, effect: Effect, pc: u32) {
        match role {
            Role::Early | Role::Optional => self.early = true,
            Role::Silent if self.early => {}
            _ => self.pivot = self.pivot.or(Some(role)),
        }
        self.releases |= role == Role::Late && effect != Effect::EnterSection;
        let step = &mut self.step;
        step.optional |= effect == Effect::Optional;
        let mut events = std::mem::take(&mut machine.world.events);
        for event in events.drain(..) {
            let (address, cells, write) = match event {
                Event::Read { address, cells } => (address, cells, false),
                Event::Wrote { address, cells, changed, .. } => {
                    if changed {
                        self.landmark = None;
                    }
                    (address, cells, true)
                }
                event => {
                    observe(step, event, machine);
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
                step.widest_access = step.widest_access.max(cells);
            }
        }
        machine.world.events = events;
        machine.world.kept_for_step = 48 * self.accesses.len() + step.bytes();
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
        step.supplies.sort_unstable();
        step.supplies.dedup();
        step.supplies.shrink_to_fit();
        step.footprint =
            step.accesses.iter().map(Footprint::of).fold(Footprint::default(), Footprint::with);
        step
    }
}

/// Notes what the analysis of cycles needs to know of every step.
#[deny(clippy::wildcard_enum_match_arm)]
fn observe(step: &mut Step, event: Event, machine: &mut Machine<View>) {
    match event {
        Event::Exited => step.exits = true,
        Event::EndedTrying(id) => step.gives_up = Some(id),
        Event::Progressed => step.progresses = true,
        Event::Finished { trying } => {
            step.finishes = true;
            step.gives_up = step.gives_up.or(trying.then_some(step.process));
        }
        Event::Spawned(id) => step.spawns.push(id),
        Event::Gave(address) | Event::Noted { board: address, op: LindaOp::Post, .. } => {
            step.supplies.push((address, false))
        }
        Event::Initialised(address) => {
            step.supplies.extend((machine.get(address) > 0).then_some((address, true)))
        }
        Event::Read { .. }
        | Event::Wrote { .. }
        | Event::Noted { .. }
        | Event::Woke(..)
        | Event::Took(_)
        | Event::Sent { .. }
        | Event::Received { .. }
        | Event::Accepted { .. }
        | Event::Joined
        | Event::Queued(_)
        | Event::Moved(..)
        | Event::Entered(_)
        | Event::Left(_)
        | Event::Signalled { .. }
        | Event::Lost(_)
        | Event::RevivedNobody(_)
        | Event::NobodyReady
        | Event::Started
        | Event::Atomic { .. }
        | Event::Interrupts { .. }
        | Event::Drew(_)
        | Event::TimeUp
        | Event::LeftNoncritical
        | Event::Trying => {}
    }
}

/// Whether the stack has grown as [`Program::stack_effect`](crate::Program::stack_effect) says, if the
/// instruction is one that goes on at the next.
fn has_its_stack_effect(machine: &Machine<View>, pc: u32, height: usize) -> bool {
    let (op, me) = (machine.program.code[pc as usize], &machine.me);
    let jumps = matches!(
        op,
        Op::Call { .. }
            | Op::TailCall(_)
            | Op::Return(_)
            | Op::ShortCircuit { .. }
            | Op::Sync(SyncOp::Select(_) | SyncOp::Timer(TimerOp::Sleep))
    );
    let growth = me.stack.len() as i64 - height as i64;
    jumps || me.pc != pc + 1 || growth == machine.program.stack_effect(op).growth()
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
