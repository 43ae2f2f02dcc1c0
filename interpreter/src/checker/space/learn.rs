//! Running the machine to find out what a process's next step is.

use super::cache::{Asker, Cache, Leaf};
use super::slots::Slots;
use super::step::{Access, Footprint, Loop, Step};
use super::view::View;
use crate::checker::dead::DeadVariables;
use crate::checker::reduction::{Reductions, Role};
use crate::machine::{
    Effect, Event, Halt, Machine, Process, QueueKind, Status, World, judge_claims,
};
use crate::pcode::{CobeginOp, Op, Program, SyncOp};
use crate::{Budget, ProcessId};
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// A step ends at the first backward jump or call after this many instructions.
const STEP_LENGTH: usize = 100_000;
/// For how many backward jumps a step looks out for a loop that changes nothing.
const SPINS_WATCHED: u32 = 16;

/// The steps of a program under some reductions, as far as they are known.
pub struct System {
    pub program: Arc<Program>,
    pub input: String,
    pub reductions: Reductions,
    pub slots: Slots,
    pub cache: Cache,
    raced: Vec<bool>,
    dead: DeadVariables,
    /// Which instructions some step has run.
    pub reached: Vec<bool>,
    pub instructions: u64,
    /// A wait inside `atomic` was met, so the search must start again without lazy arrival.
    pub waits_atomically: bool,
}

impl System {
    pub fn new(
        program: &Arc<Program>,
        input: &str,
        reductions: Reductions,
        raced: Vec<bool>,
    ) -> Self {
        Self {
            slots: Slots::new(program, &reductions.groups),
            dead: DeadVariables::new(program, reductions.output_matters),
            reached: vec![false; program.code.len()],
            program: program.clone(),
            input: input.to_owned(),
            cache: Cache::new(),
            reductions,
            raced,
            instructions: 0,
            waits_atomically: false,
        }
    }

    /// False if that would take more than the budget.
    pub fn learn(&mut self, ids: &[u32], asker: Asker, budget: &Budget) -> bool {
        if self.instructions > budget.steps || self.cache.bytes + self.slots.bytes > budget.memory {
            return false;
        }
        let program = &*self.program;
        let Asker::Process(id) = asker else {
            let mut view = View::new(program, &self.input, &mut self.slots, ids, None);
            let judgement = Some(Box::new(judge_claims(program, &mut view)));
            self.instructions += view.events.len() as u64;
            self.cache.add(asker, &view.path, Leaf { judgement, ..Leaf::default() }, Vec::new());
            return true;
        };
        let mut view = View::new(program, &self.input, &mut self.slots, ids, Some(id));
        view.text = self.reductions.output_matters.then(String::new);
        let before = view.process(id).clone();
        let (mut steps, mut pick, mut picks) = (Vec::new(), 0, 1);
        while pick < picks {
            let mut limit = u32::MAX;
            let (attempt, me) = loop {
                view.rewind();
                let mut me = before.clone();
                let mut attempt = Attempt::new(id, pick, &self.reductions, &self.raced);
                let machine = Machine { program, world: &mut view, id, me: &mut me };
                let cut = attempt.run(machine, limit, &mut self.reached);
                self.instructions +=
                    u64::from(attempt.step.instructions) + before.stack.len() as u64 / 8 + 1;
                match cut {
                    Some(instructions) => {
                        (limit, self.waits_atomically) =
                            (instructions, self.waits_atomically | attempt.waits_atomically)
                    }
                    None => break (attempt, me),
                }
            };
            self.waits_atomically |= attempt.waits_atomically;
            picks = picks.max(attempt.picks);
            if u64::from(picks) * 200 > budget.memory || self.instructions > budget.steps {
                return false;
            }
            let mut step = attempt.finish(&me, limit);
            if step.instructions > 0 {
                let tidy = |process: &mut Process| {
                    if self.reductions.merge {
                        self.dead.clear(program, process)
                    }
                };
                if step.fault.is_none() {
                    step.writes = view.writes(id, me, tidy);
                }
                step.text = view.text.clone().unwrap_or_default();
                steps.push(step);
            }
            pick += 1;
        }
        let leaf = Leaf {
            free: !steps.is_empty() && steps.iter().all(|step| step.free),
            exclusive: before.exclusive,
            can_block: steps.len() < picks as usize || steps.iter().any(|step| step.stalls),
            footprint: steps
                .iter()
                .flat_map(|step| &step.accesses)
                .map(Footprint::of)
                .reduce(Footprint::with),
            ..Leaf::default()
        };
        self.cache.add(asker, &view.path, leaf, steps);
        true
    }
}

/// One try at a step.
struct Attempt<'a> {
    reductions: &'a Reductions,
    raced: &'a [bool],
    step: Step,
    /// In how many ways the step's one choice can go.
    picks: u32,
    accesses: FxHashSet<Access>,
    early: bool,
    /// The role of the instruction after which only silent and late ones may follow.
    pivot: Option<Role>,
    releases: bool,
    repeats: bool,
    /// It ended in front of an instruction that the next step must start with, so that step is not free.
    reached_barrier: bool,
    held_up: bool,
    waits_atomically: bool,
    jumps: u32,
    /// The process at an earlier backward jump, if nothing shared has changed since.
    landmark: Option<Process>,
}

impl<'a> Attempt<'a> {
    fn new(process: ProcessId, pick: u32, reductions: &'a Reductions, raced: &'a [bool]) -> Self {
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
    fn run(&mut self, mut machine: Machine<View>, limit: u32, reached: &mut [bool]) -> Option<u32> {
        let longest = STEP_LENGTH.max(8 * machine.me.stack.len());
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
            if options == 0 || (options > 1 && self.picks > 1) {
                break;
            }
            self.picks = self.picks.max(options);
            let (op, pc, base, effect) =
                (machine.op(), machine.me.pc, machine.me.base, machine.effect());
            self.waits_atomically |=
                self.reductions.lazy_arrival && effect == Effect::Acquire && machine.me.is_atomic();
            reached[pc as usize] = true;
            let result = machine.step(if options > 1 { self.step.pick } else { 0 });
            let has_queued = role == Role::Acquire && machine.me.status == Status::Blocked;
            if has_queued || (result.is_err() && done > 0) {
                return Some(done);
            }
            self.step.instructions += 1;
            self.absorb(
                &mut machine.world.events,
                if exclusive { Role::Pivot } else { role },
                effect,
                pc,
            );
            if let Err(Halt::Fault(fault)) = result {
                self.step.fault = Some(fault);
                break;
            }
            let jumped_back = matches!(op, Op::Jump(_) | Op::JumpIfFalse(_)) && machine.me.pc <= pc;
            if jumped_back {
                self.step.looped = Loop::outermost(
                    self.step.looped,
                    Some(Loop { base, first: machine.me.pc, last: pc }),
                );
            }
            self.repeats |= jumped_back || matches!(op, Op::TailCall(_));
            let is_long = done as usize > longest
                && (jumped_back || matches!(op, Op::Call { .. } | Op::TailCall(_)));
            let starts_children = op == Op::Sync(SyncOp::Cobegin(CobeginOp::Start));
            if !self.reductions.merge
                || is_long
                || starts_children
                || (jumped_back && self.is_spinning(machine.me))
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

    fn finish(self, me: &Process, limit: u32) -> Step {
        let mut step = self.step;
        let commutes = !self.early
            && matches!(self.pivot, Some(Role::Silent | Role::Late))
            && step.fault.is_none();
        let cannot_recur = self.reached_barrier || !self.repeats || me.status == Status::Finished;
        step.free = self.reductions.merge && commutes && cannot_recur;
        step.acquires = self.pivot == Some(Role::Acquire) && !self.releases && step.fault.is_none();
        step.stalls = self.reductions.lazy_arrival && self.held_up && self.pivot.is_none();
        step.free &= limit == u32::MAX || !self.repeats;
        step.accesses = self.accesses.into_iter().collect();
        step.accesses.sort_unstable();
        step
    }
}

/// Notes what the analysis of cycles needs to know.
fn observe(step: &mut Step, event: Event) {
    use QueueKind::{Acceptor, Receivers, Semaphore, Senders, Served, Tagged, WeakSemaphore};
    match event {
        Event::Progressed => (step.progresses, step.changes_shared) = (true, true),
        Event::Finished { trying } => {
            (step.finishes, step.gives_up, step.changes_shared) = (true, trying, true)
        }
        Event::Woke(id, queue)
            if matches!(
                queue.kind,
                Semaphore | WeakSemaphore | Tagged | Senders | Receivers | Acceptor | Served
            ) =>
        {
            if !step.serves.contains(&id) {
                step.serves.push(id);
            }
        }
        Event::Took(_)
        | Event::Gave(_)
        | Event::Sent { .. }
        | Event::Received { .. }
        | Event::Accepted { .. }
        | Event::Joined => {
            step.changes_shared = true;
        }
        _ => {}
    }
}
