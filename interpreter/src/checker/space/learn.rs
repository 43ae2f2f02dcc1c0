//! Running the machine to find out what a process's next step is.

use super::attempt::Attempt;
use super::cache::{Asker, Cache, flag};
use super::slots::Slots;
use super::view::View;
use crate::Budget;
use crate::checker::dead::DeadVariables;
use crate::checker::reduction::Reductions;
use crate::machine::{Machine, Process, World, judge_claims};
use crate::pcode::Program;
use std::sync::Arc;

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
    /// A wait inside `atomic` was met, so the search must start again with fewer reductions.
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
            let judgement = judge_claims(program, &mut view);
            self.instructions += view.events.len() as u64;
            self.cache.add_judgement(&view.path, judgement);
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
                step.text = view.text.clone().unwrap_or_default();
                let writes =
                    if step.failure.is_none() { view.writes(id, me, tidy) } else { Vec::new() };
                steps.push((step, writes));
            }
            pick += 1;
        }
        let exclusive = if before.exclusive { flag::EXCLUSIVE } else { 0 };
        let waits = if steps.len() < picks as usize { flag::CAN_BLOCK } else { 0 };
        self.cache.add_steps(id, &view.path, steps, exclusive | waits);
        true
    }
}
