//! Running the machine to find out what a process's next step is.

use super::attempt::Attempt;
use super::cache::{Asker, Cache, flag};
use super::slots::{Change, Slots};
use super::view::{Allowance, View};
use crate::Budget;
use crate::checker::dead::DeadVariables;
use crate::checker::reduction::Reductions;
use crate::machine::{CELLS_PER_STEP, Machine, Process, World, judge_claims};
use crate::pcode::{MAIN, Program};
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
    dead: Arc<DeadVariables>,
    /// Which instructions some step has run.
    pub reached: Vec<bool>,
    /// The work of learning steps.
    pub instructions: u64,
    /// The work of making a successor beyond the usual: of sorting many processes, and of a long state.
    pub move_cost: u64,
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
        dead: Arc<DeadVariables>,
    ) -> Self {
        // A search may start again once for each variable, so even this is counted.
        let tables = program.code.len() + raced.len() + 8 * reductions.idle_draws.len();
        let grouped: usize = reductions.groups.iter().map(Vec::len).sum();
        let setup =
            tables + program.routine(MAIN).local_cells as usize + input.len() + 64 * grouped;
        Self {
            slots: Slots::new(program, &reductions.groups),
            dead,
            reached: vec![false; program.code.len()],
            program: program.clone(),
            input: input.to_owned(),
            cache: Cache::new(),
            reductions,
            raced,
            instructions: setup as u64 / CELLS_PER_STEP,
            move_cost: 0,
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
        let (Some(steps), Some(bytes)) = (
            budget.steps.checked_sub(self.instructions),
            budget.memory.checked_sub(self.cache.bytes),
        ) else {
            return false;
        };
        let (program, allowance) = (&*self.program, Allowance { steps, bytes });
        let Asker::Process(id) = asker else {
            let mut view = View::new(program, &self.input, &mut self.slots, ids, None, allowance);
            let judgement = judge_claims(program, &mut view);
            self.instructions += view.steps_spent();
            if view.is_spent() {
                return false;
            }
            self.cache.add_judgement(&view.path, judgement);
            return true;
        };
        let queue_scan = self.slots.queue_scan();
        let mut view = View::new(program, &self.input, &mut self.slots, ids, Some(id), allowance);
        view.text = self.reductions.output_matters.then(String::new);
        let before = view.process(id).clone();
        let (mut steps, mut pick, mut picks) = (Vec::new(), 0, 1);
        while pick < picks && !view.is_spent() {
            let mut limit = u32::MAX;
            let (attempt, me) = loop {
                view.rewind();
                view.spend(before.cells() + before.children.len() + CELLS_PER_STEP as usize);
                let mut me = before.clone();
                let mut attempt = Attempt::new(id, pick, &self.reductions, &self.raced);
                let machine = Machine { program, world: &mut view, id, me: &mut me };
                let cut = attempt.run(machine, limit, &mut self.reached);
                self.waits_atomically |= attempt.waits_atomically;
                match cut {
                    Some(instructions) => limit = instructions,
                    None => break (attempt, me),
                }
            };
            picks = picks.max(attempt.picks);
            self.widest_choice = self.widest_choice.max(picks);
            if u64::from(picks) * 200 > budget.memory || view.is_spent() {
                break;
            }
            // The rest of an atomic block would not be compared with what others do after taking a lock.
            self.waits_atomically |= self.reductions.lazy_arrival
                && me.exclusive
                && limit == u32::MAX
                && attempt.step.failure.is_none();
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
                view.kept_for_picks += step.bytes() + size_of_val(&writes[..]);
                steps.push((step, writes));
            }
            pick += 1;
        }
        self.instructions += view.steps_spent() + view.path.len() as u64;
        if pick < picks {
            return false;
        }
        let exclusive = if before.exclusive { flag::EXCLUSIVE } else { 0 };
        let waits = if steps.len() < picks as usize { flag::CAN_BLOCK } else { 0 };
        self.cache.add_steps(id, &view.path, queue_scan, steps, exclusive | waits);
        true
    }
}
