//! A run, told line by line.

use crate::checker::{Counterexample, StoryLine};
use crate::{Choice, Run, Schedule, Turn};
use std::collections::VecDeque;

/// A long story keeps its first and its last lines.
const FIRST_LINES: usize = 60;
const LAST_LINES: usize = 340;
/// A process that does more than this on one source line gets several lines of story.
const PHRASES_PER_LINE: usize = 6;
/// Of a very long run, only this many instructions at each end are looked at.
const STEPS_AT_EACH_END: u64 = 100_000;

pub struct Told {
    /// It names no victims yet.
    pub example: Counterexample,
    pub end: Run,
    /// Whether anyone enters a critical section, or passes `progress`, in the cycle.
    pub cycle_progresses: bool,
}

pub fn tell(run: Run, schedule: Schedule, cycle: Schedule) -> Told {
    let mut teller = Teller {
        run,
        first: Vec::new(),
        last: VecDeque::new(),
        gap: None,
        in_cycle: false,
        cycle_progresses: false,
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
    let Teller { run, first, last, gap, cycle_progresses, .. } = teller;
    let omitted = gap.map_or(0, |end| end - first.last().map_or(0, |line| line.step));
    let omitted_before = first.len();
    let story = first.into_iter().chain(last.into_iter().map(|it| it.line)).collect();
    let example =
        Counterexample { schedule, cycle, victims: Vec::new(), story, omitted, omitted_before };
    Told { example, end: run, cycle_progresses }
}

struct Recent {
    line: StoryLine,
    is_plain: bool,
}

struct Teller {
    run: Run,
    first: Vec<StoryLine>,
    last: VecDeque<Recent>,
    /// Where what is left out ends.
    gap: Option<u64>,
    in_cycle: bool,
    cycle_progresses: bool,
}

impl Teller {
    fn skip(&mut self, choice: Choice, until: u64) -> bool {
        while self.gap.is_none() && self.first.len() < FIRST_LINES && !self.last.is_empty() {
            self.first.extend(self.last.pop_front().map(|it| it.line));
        }
        self.last.clear();
        self.gap = Some(until);
        self.run.take_output();
        self.run.turn(Turn { choice, steps: (until - self.run.steps()) as u32 }).is_ok()
    }

    fn step(&mut self, choice: Choice) -> bool {
        let process = choice.process;
        let line = self.run.line(process);
        let Ok(happening) = self.run.step_told(choice) else { return false };
        self.cycle_progresses |= self.in_cycle && happening.progresses;
        if happening.told.is_empty() {
            return true;
        }
        // How the main block sets the scene is plain from its text.
        if self.run.state.processes.len() > 1
            && self.run.ending().is_none()
            && self.last.iter().all(|it| it.line.process == 0)
            && self.first.is_empty()
        {
            self.last.retain(|it| !it.is_plain);
        }
        let (step, in_cycle) = (self.run.steps(), self.in_cycle);
        match self.last.back_mut() {
            Some(Recent { line: last, is_plain })
                if (last.process, last.line, last.in_cycle) == (process, line, in_cycle)
                    && last.told.len() < PHRASES_PER_LINE =>
            {
                last.told.extend(happening.told);
                last.step = step;
                *is_plain &= happening.is_plain;
            }
            _ => {
                let process_name = self.run.process_name(process).to_owned();
                let told = happening.told;
                let line = StoryLine { step, process, process_name, line, told, in_cycle };
                self.last.push_back(Recent { line, is_plain: happening.is_plain });
            }
        }
        if self.last.len() > LAST_LINES
            && let Some(Recent { line: oldest, .. }) = self.last.pop_front()
        {
            match self.gap.is_none() && self.first.len() < FIRST_LINES {
                true => self.first.push(oldest),
                false => self.gap = Some(oldest.step),
            }
        }
        true
    }
}
