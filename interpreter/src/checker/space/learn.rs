//! Running the machine to find out what a process's next step is.

use super::attempt::Attempt;
use super::cache::{Asker, Cache, flag};
use super::slots::{Change, Slots};
use super::view::View;
use crate::Budget;
use crate::checker::dead::DeadVariables;
use crate::checker::reduction::Reductions;
use crate::machine::{Machine, Process, World, judge_claims};
use crate::pcode::Program;
use std::sync::Arc;

/// A leaf that the cache lacks, in the state that `changes` lead to.
pub struct Gap {
    pub changes: Vec<Change>,
    pub asker: Asker,
}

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
    /// The most ways that one instruction could go.
    pub widest_choice: u32,
    /// An `atomic` block waits or takes several steps, so the search must start again with fewer reductions.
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
            widest_choice: 1,
            waits_atomically: false,
        }
    }

    /// Fills gaps that were met on expanding the state `ids`. False if that is over the budget.
    pub fn fill(&mut self, ids: &[u32], gaps: &[Gap], budget: &Budget) -> bool {
        let mut ids = ids.to_vec();
        self.instructions += ids.len() as u64 / 8;
        gaps.iter().all(|Gap { changes, asker }| {
            let flip =
                |ids: &mut [u32]| changes.iter().for_each(|&(slot, by)| ids[slot as usize] ^= by);
            ids.resize(self.slots.slots.len(), 0);
            flip(&mut ids);
            let is_known = self.cache.find(&self.slots, &ids, *asker).is_some()
                || self.learn(&ids, *asker, budget);
            flip(&mut ids);
            is_known
        })
    }

    fn learn(&mut self, ids: &[u32], asker: Asker, budget: &Budget) -> bool {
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
            // The rest of an atomic block would not be compared with what others do after taking a lock.
            self.waits_atomically |= self.reductions.lazy_arrival
                && me.exclusive
                && limit == u32::MAX
                && attempt.step.failure.is_none();
            picks = picks.max(attempt.picks);
            self.widest_choice = self.widest_choice.max(picks);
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
        self.instructions += view.path.len() as u64;
        let exclusive = if before.exclusive { flag::EXCLUSIVE } else { 0 };
        let waits = if steps.len() < picks as usize { flag::CAN_BLOCK } else { 0 };
        self.cache.add_steps(id, &view.path, steps, exclusive | waits);
        true
    }
}
