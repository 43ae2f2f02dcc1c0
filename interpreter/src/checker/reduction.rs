//! Which reductions a search may use. docs/checker.md says why each is sound.

use super::dead::DeadVariables;
use super::delays::idle_draws;
use crate::machine::{Effect, Machine, Status, World};
use crate::pcode::{CobeginOp, MonitorOp, Op, Program, RegionOp, SemaphoreOp, SyncOp};
use crate::{Choice, MonitorKind, ProcessId, Run, SemaphoreKind};
use rustc_hash::FxHashMap;
use std::cell::OnceCell;
use std::sync::Arc;

/// How far to run the main block in search of its first `cobegin`.
const SETUP_STEPS: u64 = 200_000;
const SETUP_WORK: u64 = 20_000_000;

/// What a search must keep, each keeping more than the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Preserve {
    /// Whether anything fails, whether everyone can be blocked, and the outputs of runs that end.
    Safety,
    /// Also the cycles, up to a renaming of processes, of a program in which nothing fails.
    Cycles,
    /// Also who is who, and whether a cycle is fair.
    Fairness,
    /// Also each kind of failure, and all that goes on beside it.
    Failures,
    /// Every instruction is a step.
    Everything,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reductions {
    /// Instructions are merged into steps, dead variables cleared, and free steps taken first.
    pub merge: bool,
    merge_signals: bool,
    merge_releases: bool,
    /// Also merge what commutes unless something fails: sections, and signals of binary semaphores.
    merge_fallible: bool,
    /// Nobody queues for a semaphore or lock, and states just after taking one are not stored.
    pub lazy_arrival: bool,
    /// The `random`s that only feed a delay, each with the most options for which that is sure.
    pub idle_draws: FxHashMap<u32, u32>,
    /// Sets of processes that are interchangeable.
    pub groups: Vec<Vec<ProcessId>>,
    pub output_matters: bool,
}

/// The part that an instruction can play in a step, whose form is `Optional? Early* Pivot? Late*`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Fits anywhere.
    Silent,
    Optional,
    /// Can be put off until the pivot, as long as no race on it is found.
    Early,
    Pivot,
    /// A pivot that can itself be put off.
    Acquire,
    /// Can be brought forward to just after the pivot.
    Late,
}

/// What the reductions need to know of a program, worked out once for all the searches of a check.
pub struct Analyses {
    pub dead: Arc<DeadVariables>,
    idle_draws: FxHashMap<u32, u32>,
    twins: OnceCell<Vec<Vec<ProcessId>>>,
    output_matters: bool,
}

impl Analyses {
    pub fn new(program: &Program, output_matters: bool) -> Self {
        Self {
            dead: Arc::new(DeadVariables::new(program, output_matters)),
            idle_draws: idle_draws(program, output_matters),
            twins: OnceCell::new(),
            output_matters,
        }
    }
}

impl Reductions {
    pub fn new(
        program: &Arc<Program>,
        input: &str,
        preserve: Preserve,
        analyses: &Analyses,
    ) -> Self {
        let (traits, settings) = (program.traits, program.settings);
        let fairness = traits.has_trying || program.tables.terminates.is_some();
        let plain_semaphores = !traits.reads_semaphores && !traits.resets_semaphores;
        // Waking another cobegin's daemon races with the coend that would end it.
        let merge_releases = !(traits.has_daemons && traits.nests_cobegin);
        let signals_commute = match settings.semaphores {
            SemaphoreKind::Fifo => true,
            SemaphoreKind::Busy => preserve == Preserve::Safety || !fairness,
            SemaphoreKind::Weak => false,
        };
        let acquires = program.code.iter().any(|op| match op {
            Op::Sync(SyncOp::Monitor(MonitorOp::Enter, _)) => {
                settings.monitors != MonitorKind::Mesa
            }
            op => matches!(
                op,
                Op::Sync(SyncOp::Semaphore(SemaphoreOp::Wait) | SyncOp::Region(RegionOp::Enter, _))
            ),
        });
        let lazy_arrival =
            preserve == Preserve::Safety && acquires && plain_semaphores && !traits.has_daemons;
        let symmetric = preserve <= Preserve::Cycles && !traits.shares_stacks;
        Self {
            merge: preserve < Preserve::Everything,
            // With nobody in its queue, a weak semaphore is like the others.
            merge_signals: merge_releases && plain_semaphores && (signals_commute || lazy_arrival),
            merge_releases,
            merge_fallible: preserve <= Preserve::Fairness,
            lazy_arrival,
            idle_draws: if preserve < Preserve::Everything {
                analyses.idle_draws.clone()
            } else {
                FxHashMap::default()
            },
            groups: if symmetric {
                analyses.twins.get_or_init(|| twins(program, input, &analyses.dead)).clone()
            } else {
                Vec::new()
            },
            output_matters: analyses.output_matters,
        }
    }

    /// Whether a wait inside `atomic` could go unnoticed. Having to wait there lets the others in, so
    /// it shows exactly when a lock is held.
    pub fn hides_held_locks(&self) -> bool {
        self.merge && (self.lazy_arrival || self.merge_signals || self.merge_releases)
    }

    pub fn show_held_locks(&mut self) {
        (self.lazy_arrival, self.merge_signals, self.merge_releases) = (false, false, false);
    }

    pub fn give_up_lazy_arrival(&mut self, program: &Program) {
        self.lazy_arrival = false;
        self.merge_signals &= program.settings.semaphores != SemaphoreKind::Weak;
    }

    /// `raced` says, for each variable, whether a race on it has been found.
    pub fn role(&self, machine: &Machine<impl World>, raced: &[bool]) -> Role {
        let (program, effect) = (machine.program, machine.effect());
        let watched = |address: crate::machine::Address| {
            address.owner(0).is_none() && program.tables.is_watched(address.offset())
        };
        let holds_object =
            |variable| program.types().object_in(program.variable(variable).ty).is_some();
        // The main block runs only when it has no children, so only a claim can watch it.
        let alone = machine.id == 0 && machine.op() != Op::Sync(SyncOp::Cobegin(CobeginOp::Coend));
        match effect {
            Effect::Optional => Role::Optional,
            _ if machine.me.is_atomic() && !machine.me.exclusive => Role::Pivot,
            Effect::Private => Role::Silent,
            Effect::Access { address, write: true } if watched(address) => Role::Pivot,
            Effect::Access { .. } | Effect::Output if alone => Role::Silent,
            _ if alone && program.tables.claims.is_empty() => Role::Silent,
            Effect::Access { .. } => match program.site(machine.me.pc).variable {
                // Waits and signals are no plain accesses, so no race with them would be found.
                Some(variable) if program.traits.reads_semaphores && holds_object(variable) => {
                    Role::Pivot
                }
                Some(variable) if program.variable(variable).module.is_some() => Role::Silent,
                Some(variable) if !raced[variable as usize] => Role::Early,
                _ => Role::Pivot,
            },
            Effect::Output if !self.output_matters => Role::Silent,
            Effect::Acquire if self.lazy_arrival => Role::Acquire,
            Effect::Signal { binary } if self.merge_signals && (!binary || self.merge_fallible) => {
                Role::Late
            }
            Effect::Release if self.merge_releases => Role::Late,
            Effect::EnterSection if self.merge_fallible => Role::Late,
            Effect::LeaveSection if self.merge_fallible => Role::Early,
            _ => Role::Pivot,
        }
    }
}

/// The children of the first `cobegin` that start out alike. Any grouping would be sound, since no
/// state mentions a child's number; this one is likely to pay.
fn twins(program: &Arc<Program>, input: &str, dead: &DeadVariables) -> Vec<Vec<ProcessId>> {
    let mut run = Run::with_input(program.clone(), input).limited_to(SETUP_WORK);
    let started = |run: &Run| run.state.get(1).status == Status::Ready;
    while run.steps() < SETUP_STEPS
        && !started(&run)
        && run.step(Choice { process: 0, pick: 0 }).is_ok()
    {}
    let mut groups: rustc_hash::FxHashMap<_, Vec<ProcessId>> = Default::default();
    for (id, process) in run.state.present().skip(1) {
        let mut process = process.clone();
        dead.clear(program, &mut process);
        groups.entry(process).or_default().push(id);
    }
    let mut groups: Vec<_> = groups.into_values().filter(|group| group.len() > 1).collect();
    groups.sort();
    groups
}
