//! The random scheduler. A seed gives the same run on every platform and in every release.

use super::{Choice, ProcessId, Refusal, Run, Schedule, Turn};
use crate::machine::QueueKind;
use crate::pcode::{Cell, reserved};
use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

/// A time slice is up to 2 to this power instructions, short ones being the likelier.
const SLICE_BITS: u32 = 5;
/// The slice of the main block, which only runs when it is alone.
const SOLO_SLICE: u64 = 1 << 20;
/// Slices for each tick of the clock, when processes are too busy to let time pass by itself.
const SLICES_PER_TICK: u32 = 40;
/// Blind draws to make before listing who can run.
const DRAWS: u32 = 4;

#[derive(Clone, Debug)]
pub struct Scheduler {
    random: SplitMix64,
    current: ProcessId,
    slice_left: u64,
    busy_slices: u64,
    /// A choice that was made and is waiting for input.
    pending: Option<Choice>,
}

impl Scheduler {
    pub fn new(seed: u64) -> Self {
        Self {
            random: SplitMix64::seed_from_u64(seed),
            current: 0,
            slice_left: 0,
            busy_slices: 0,
            pending: None,
        }
    }

    fn below(&mut self, bound: u32) -> u32 {
        (((self.random.next_u64() >> 32) * u64::from(bound)) >> 32) as u32
    }

    /// The next step to take, or None once the run has ended.
    pub fn next(&mut self, run: &Run) -> Option<Choice> {
        if self.slice_left == 0 || !self.may_run(run, self.current) {
            self.current = self.choose_process(run)?;
            let longest = 1 << self.below(SLICE_BITS + 1);
            self.slice_left =
                if self.current == 0 { SOLO_SLICE } else { 1 + u64::from(self.below(longest)) };
        }
        self.slice_left -= 1;
        self.pick(run, self.current)
    }

    /// A step of the given process, if it can take one.
    pub fn pick(&mut self, run: &Run, process: ProcessId) -> Option<Choice> {
        match run.options(process) {
            0 => None,
            1 => Some(Choice { process, pick: 0 }),
            options => Some(Choice { process, pick: self.below(options) }),
        }
    }

    /// Takes up to `max_steps` steps, the same ones as `next` would give. It may stop early, to let the
    /// caller take the output.
    pub fn advance(
        &mut self,
        run: &mut Run,
        max_steps: u64,
        mut record: Option<&mut Schedule>,
    ) -> Result<(), Refusal> {
        let target = run.steps().saturating_add(max_steps);
        let may_pause = !run.has_output_to_take();
        while run.steps() < target && !run.is_spent() && !(may_pause && run.has_output_to_take()) {
            let Some(choice) = self.pending.take().or_else(|| self.next(run)) else { break };
            let before = run.steps();
            if let Err(refusal) = run.burst(choice, (self.slice_left + 1).min(target - before)) {
                self.pending = Some(choice);
                return Err(refusal);
            }
            let steps = run.steps() - before;
            self.slice_left -= steps - 1;
            if let Some(schedule) = &mut record {
                schedule.push_turn(Turn { choice, steps: steps as u32 });
            }
        }
        Ok(())
    }

    fn may_run(&self, run: &Run, id: ProcessId) -> bool {
        run.ticks_to_go(id) == 0 && run.options(id) > 0
    }

    fn choose_process(&mut self, run: &Run) -> Option<ProcessId> {
        let count = run.state.processes.len() as u32;
        run.state.meter.look(count as usize);
        let sleepers = || (0..count).filter(|&id| run.ticks_to_go(id) > 0 && run.options(id) > 0);
        let earliest = run
            .program
            .traits
            .has_timers
            .then(|| sleepers().min_by_key(|&id| run.deadline(id)))
            .flatten();
        if let Some(sleeper) = earliest {
            self.busy_slices += 1;
            if self.busy_slices / u64::from(SLICES_PER_TICK) >= run.ticks_to_go(sleeper) as u64 {
                self.busy_slices = 0;
                return Some(sleeper);
            }
        }
        for _ in 0..DRAWS {
            let id = self.below(count);
            if self.may_run(run, id) {
                return Some(id);
            }
        }
        let ready: Vec<_> = (0..count).filter(|&id| self.may_run(run, id)).collect();
        if ready.is_empty() {
            self.busy_slices = 0;
            return earliest;
        }
        Some(ready[self.below(ready.len() as u32) as usize])
    }
}

impl Run {
    pub(super) fn deadline(&self, id: ProcessId) -> Option<Cell> {
        self.state.get(id).wait_of_kind(QueueKind::Timer).map(|timer| timer.data[0])
    }

    fn ticks_to_go(&self, id: ProcessId) -> Cell {
        self.deadline(id)
            .map_or(0, |deadline| (deadline - self.state.globals[reserved::CLOCK as usize]).max(0))
    }
}
