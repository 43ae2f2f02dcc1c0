//! A run, told line by line.

use crate::checker::{Counterexample, StoryLine};
use crate::pcode::FINISH_ADDRESS;
use crate::{Choice, ProcessId, Run, Schedule, Turn};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// A long story keeps its first and its last lines.
const FIRST_LINES: usize = 60;
const LAST_LINES: usize = 340;
/// A process that does more than this on one source line gets several lines of story.
const PHRASES_PER_LINE: usize = 6;
/// Of a very long run, only this many instructions at each end are looked at.
const STEPS_AT_EACH_END: u64 = 100_000;

/// A counterexample with no victims named, and the run at its end.
pub fn tell(run: Run, schedule: Schedule, cycle: Schedule) -> (Counterexample, Run) {
    let mut teller = Teller {
        run,
        first: Vec::new(),
        last: VecDeque::new(),
        gap: None,
        in_cycle: false,
        lines: FxHashMap::default(),
    };
    let untold =
        STEPS_AT_EACH_END..(schedule.steps() + cycle.steps()).saturating_sub(STEPS_AT_EACH_END);
    for (part, in_cycle) in [(&schedule, false), (&cycle, true)] {
        teller.in_cycle = in_cycle;
        for &Turn { choice, steps } in part.turns() {
            let end = teller.run.steps() + u64::from(steps);
            while teller.run.steps() < end {
                let went_on = match untold.contains(&teller.run.steps()) {
                    true => teller.skip(choice, end.min(untold.end)),
                    false => teller.step(choice),
                };
                if !went_on {
                    break;
                }
            }
        }
    }
    let Teller { run, first, last, gap, .. } = teller;
    let omitted = gap.map_or(0, |end| end - first.last().map_or(0, |line| line.step));
    let (omitted_before, story) = (first.len(), first.into_iter().chain(last).collect());
    (Counterexample { schedule, cycle, victims: Vec::new(), story, omitted, omitted_before }, run)
}

struct Teller {
    run: Run,
    first: Vec<StoryLine>,
    last: VecDeque<StoryLine>,
    /// Where what is left out ends.
    gap: Option<u64>,
    in_cycle: bool,
    /// Where each process last was.
    lines: FxHashMap<ProcessId, u32>,
}

impl Teller {
    fn skip(&mut self, choice: Choice, until: u64) -> bool {
        while self.gap.is_none() && self.first.len() < FIRST_LINES && !self.last.is_empty() {
            self.first.extend(self.last.pop_front());
        }
        self.last.clear();
        self.gap = Some(until);
        self.run.take_output();
        self.run.turn(Turn { choice, steps: (until - self.run.steps()) as u32 }).is_ok()
    }

    fn step(&mut self, choice: Choice) -> bool {
        let process = choice.process;
        // The instruction that ends a process belongs to no line of its own.
        let line = self.lines.entry(process).or_insert_with(|| self.run.line(process));
        if self.run.state.get(process).pc != FINISH_ADDRESS {
            *line = self.run.line(process);
        }
        let line = *line;
        let Ok(happening) = self.run.step_told(choice) else { return false };
        if happening.told.is_empty() {
            return true;
        }
        // How the main block sets the scene is plain from its text.
        if self.run.state.processes.len() > 1
            && self.run.ending().is_none()
            && self.last.iter().all(|line| line.process == 0)
            && self.first.is_empty()
        {
            self.last.retain(|line| {
                line.told
                    .iter()
                    .any(|phrase| phrase.id != "told-reads" && phrase.id != "told-writes")
            });
        }
        let (step, in_cycle) = (self.run.steps(), self.in_cycle);
        match self.last.back_mut() {
            Some(last)
                if (last.process, last.line, last.in_cycle) == (process, line, in_cycle)
                    && last.told.len() < PHRASES_PER_LINE =>
            {
                last.told.extend(happening.told);
                last.step = step;
            }
            _ => {
                let process_name = self.run.process_name(process).to_owned();
                self.last.push_back(StoryLine {
                    step,
                    process,
                    process_name,
                    line,
                    told: happening.told,
                    in_cycle,
                });
            }
        }
        if self.last.len() > LAST_LINES
            && let Some(oldest) = self.last.pop_front()
        {
            match self.gap.is_none() && self.first.len() < FIRST_LINES {
                true => self.first.push(oldest),
                false => self.gap = Some(oldest.step),
            }
        }
        true
    }
}
